package app.ringside.report.internal.peaks;

import app.ringside.data.Interval;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.Trend;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.SeriesColor;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The paper's model: how bad a bad month or hour is across groups, and what new units would do. */
public final class PeaksPresenter {
    private static final int FEW_PERIODS = 24;

    private final Peaks peaks;
    private final PeakModel model;
    private final SectionBuilder section = new SectionBuilder("Peaks");
    private final Scale calls;

    private PeaksPresenter(Peaks peaks) {
        this.peaks = peaks;
        model = peaks.model();
        calls = Scales.of("Calls per " + model.interval().label(), Scale.Kind.COUNT);
    }

    /**
     * {@code pair} names the two groups whose fit is drawn, and {@code ranks} are theirs. With an {@code outlook} the
     * coming periods lead.
     */
    public static Section of(
            Peaks peaks,
            @Nullable FitCheck check,
            List<String> pair,
            PeakEvidence evidence,
            CopulaCheck.@Nullable Pair ranks,
            @Nullable PeakOutlook outlook) {
        return new PeaksPresenter(peaks).build(check, pair, evidence, ranks, outlook);
    }

    private Section build(
            @Nullable FitCheck check,
            List<String> pair,
            PeakEvidence evidence,
            CopulaCheck.@Nullable Pair ranks,
            @Nullable PeakOutlook outlook) {
        Peaks.Percentile top = peaks.highest();
        String name = Wording.ordinal(peaks.question().percentile()) + " percentile";
        model.warnings().forEach(section::warn);
        describeTrend();
        String history = history(evidence);
        String headline;
        if (outlook == null) {
            addFigures(top, name);
            headline = headline(top, evidence)
                    + history
                    + (model.trend().isSteep() && !model.settings().removeTrend()
                            ? " Lately calls have been far " + (model.trend().changeOverall() > 0 ? "higher" : "lower")
                                    + " than these periods' usual."
                            : "");
        } else {
            OutlookReport coming = new OutlookReport(outlook, model.groups().size(), section);
            coming.addFigures("Usual");
            coming.addChart("Usual");
            headline = coming.headline();
        }
        percentiles(name, outlook == null ? "Percentile" : PeakFitReport.PAGE);
        PeakFitReport fit = new PeakFitReport(model, section);
        fit.addCorrelations();
        List<String> strata = model.strata();
        new ExpansionReport(
                        model.interval(),
                        strata(),
                        Values.positions(strata.size()),
                        stratum -> periodKey(model, strata.get(stratum)),
                        stratum -> (model.interval().isWithinDay() ? "at " : "in ") + strata.get(stratum))
                .addTo(section, peaks.expansions());
        fit.addFit(check, pair, ranks);
        return section.build(headline);
    }

    private void addFigures(Peaks.Percentile top, String name) {
        section.figure(
                name,
                Wording.count(top.copula()),
                "Exceeded in " + Wording.percent(1 - peaks.question().percentile() / 100) + " of such periods.");
        section.figure(
                "95% interval",
                Double.isNaN(top.lower()) ? "" : Wording.about(top.lower()) + " to " + Wording.about(top.upper()),
                "How far the percentile could be off, given so much data.");
        section.figure(
                "If independent",
                Wording.count(top.independent()),
                "The same percentile if the groups' busy periods did not coincide.");
        section.figure("Highest seen", Wording.count(top.max()), "The largest total of such a period in the data.");
        section.figure("Mean", Wording.count(top.mean()), "The mean total of such a period in the data.");
        section.figure("Groups", Wording.count(model.groups().size()), String.join(", ", model.groups()));
    }

    private String history(PeakEvidence evidence) {
        if (evidence.periods() == 0) {
            return "";
        }
        String seen = " " + (model.settings().removeTrend() ? "At today's level, " : "So far ")
                + (evidence.exceeded() == 0 ? "none" : evidence.exceeded()) + " of " + Wording.count(evidence.periods())
                + " exceeded that" + (evidence.periods() < FEW_PERIODS ? "; from so few it may be too low." : ".");
        PeakEvidence.Outlier outlier = evidence.outlier();
        if (outlier == null) {
            return seen;
        }
        String when =
                (model.interval().isLongerThanDay() ? "the " + model.interval().label() + " from " : "")
                        + Wording.date(outlier.date());
        section.warn("The percentile rests on " + when + ", with " + Wording.about(outlier.calls()) + " calls where "
                + Wording.about(outlier.usual())
                + " are usual. If that was an outage that you need not staff for, plan for the lower figure.");
        return seen + " Without " + when + " the peak is " + Wording.about(outlier.without()) + ".";
    }

    private String headline(Peaks.Percentile top, PeakEvidence evidence) {
        String unit = model.interval().label();
        String when = model.interval().isWithinDay()
                ? "the " + unit + " from " + top.stratum()
                : (top.stratum().matches("(?i)[aeiou].*") ? "an " : "a ") + top.stratum() + " " + unit;
        double missed = top.copula() - top.independent();
        String plan = "Plan for " + Wording.about(top.copula()) + " calls in " + when
                + (evidence.weekdays().isEmpty() ? "" : " (" + Wording.weekdays(evidence.weekdays()) + ")");
        return model.groups().size() > 1 && evidence.dependent() && missed > Math.max(0.5, 3 * top.error())
                ? plan + "; treating groups as independent would miss " + Wording.about(missed, top.copula()) + "."
                : plan + ".";
    }

    private void describeTrend() {
        Trend trend = model.trend();
        if (model.settings().removeTrend()) {
            section.note("Each group's trend is removed: all periods are restated at its latest level.");
        } else if (trend.isSteep()) {
            section.warn(
                    "The total has a trend: it more than " + (trend.changeOverall() > 0 ? "doubled" : "halved")
                            + " over these periods, so the figure mixes old levels with new. Filter to dates like those ahead.");
        } else if (trend.isClear()) {
            section.warn(
                    "The total has a trend: it " + (trend.changeOverall() > 0 ? "rose" : "fell") + " by "
                            + Wording.percent(Math.abs(trend.changeOverall()))
                            + " over the data. A shared trend passes for dependence, and mixes old levels with new. Remove it to plan for today.");
        }
    }

    private void percentiles(String name, String page) {
        List<Peaks.Percentile> rows = peaks.percentiles();
        double[] positions = Values.positions(rows.size());
        XyBuilder chart = XyBuilder.of(
                "percentiles", "The " + name + " of the total", strata(), Scales.of(calls.label(), Scale.Kind.NUMBER));
        if (!Double.isNaN(rows.get(0).lower())) {
            chart.range(
                    "95% interval",
                    XyChart.Style.BAND,
                    0,
                    positions,
                    Values.of(rows, Peaks.Percentile::lower),
                    Values.of(rows, Peaks.Percentile::upper));
        }
        chart.add("With the copula", XyChart.Style.DOTTED_LINE, 0, positions, Values.of(rows, Peaks.Percentile::copula))
                .add(
                        "If independent",
                        XyChart.Style.DOTTED_LINE,
                        1,
                        positions,
                        Values.of(rows, Peaks.Percentile::independent));
        if (model.periods() > 0) {
            chart.add("Observed", XyChart.Style.POINTS, 2, positions, Values.of(rows, Peaks.Percentile::observed))
                    .add("Highest seen", XyChart.Style.POINTS, 3, positions, Values.of(rows, Peaks.Percentile::max))
                    .add(
                            "Mean",
                            XyChart.Style.DASHED,
                            SeriesColor.MUTED,
                            positions,
                            Values.of(rows, Peaks.Percentile::mean));
        }
        section.chart(page, chart.build());
        double customers = model.groups().stream().mapToDouble(model::size).sum();
        section.table(TableMaker.of("percentiles", "Percentiles", rows)
                .text("period", "Period", row -> periodKey(model, row.stratum()))
                .column("observed", "Observed", Format.COUNT, Peaks.Percentile::observed)
                .column("copula", "With the copula", Format.COUNT, Peaks.Percentile::copula)
                .column("independent", "If independent", Format.COUNT, Peaks.Percentile::independent)
                .column("mean", "Mean", Format.COUNT, Peaks.Percentile::mean)
                .column("max", "Highest", Format.COUNT, Peaks.Percentile::max)
                .column("monte_carlo_error", "Simulation error", Format.COUNT, Peaks.Percentile::error)
                .column("lower", "95% from", Format.COUNT, Peaks.Percentile::lower)
                .column("upper", "95% to", Format.COUNT, Peaks.Percentile::upper)
                .column("per_customer", "Per customer", Format.NUMBER, row -> row.copula() / customers)
                .build());
    }

    /** A season by its name, an hour by its number, and any other time of day by the clock. */
    static Object periodKey(PeakModel model, String stratum) {
        return model.interval().equals(Interval.HOUR) ? (Object) Integer.valueOf(stratum.substring(0, 2)) : stratum;
    }

    private Scale strata() {
        return Scales.categories(model.interval().isWithinDay() ? "Time of day" : "Season", model.strata());
    }
}
