package app.ringside.report.internal.peaks;

import app.ringside.data.Interval;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.ErrorModel;
import app.ringside.engine.peaks.internal.coming.GroupPeriods;
import app.ringside.engine.peaks.internal.coming.PeakBacktest;
import app.ringside.engine.peaks.internal.coming.PeakFindings;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.report.Chart;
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
import com.google.common.primitives.Doubles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How high the coming periods could go, how such figures fared, and how the groups move together. */
public final class ComingPresenter {
    private static final String BACKTEST = "Backtest";
    private static final double LOWEST_CHARTED = 90;

    private final PeakFindings found;
    private final Interval every;
    private final String periods;
    private final double percentile;
    private final SectionBuilder section = new SectionBuilder("Peaks");

    private ComingPresenter(PeakFindings found) {
        this.found = found;
        every = found.outlook().every();
        periods = PeriodWords.plural(every);
        percentile = found.outlook().percentile();
    }

    public static Section of(PeakFindings found) {
        return new ComingPresenter(found).build();
    }

    private Section build() {
        GroupPeriods.Period outage = found.outage();
        if (outage != null) {
            section.note("There were " + Wording.about(outage.total()) + " calls "
                    + PeriodWords.when(outage.start(), every) + ", where " + Wording.about(outage.expected())
                    + " were expected. It may have been an outage.");
        }
        OutlookReport outlook =
                new OutlookReport(found.outlook(), found.groups().size(), section);
        outlook.addFigures("Forecast");
        int place = found.backtest().percentiles().indexOf(percentile);
        outlook.addChart("Forecast");
        addBacktest(place);
        addDependence();
        List<ComingPeaks.Peak> peaks = found.outlook().peaks();
        new ExpansionReport(
                        every,
                        Scales.of("Date", Scale.Kind.DATE),
                        Values.of(peaks, ComingPeaks.Peak::start),
                        period -> Wording.start(peaks.get(period).start(), every),
                        period -> PeriodWords.when(peaks.get(period).start(), every))
                .addTo(section, found.expansions());
        return section.build(outlook.headline());
    }

    private void addBacktest(int place) {
        PeakBacktest backtest = found.backtest();
        PeakBacktest.Tally own = backtest.tally(percentile);
        String due = Wording.decimals(own.expected(), own.expected() < 10 ? 1 : 0);
        String fared =
                "The " + Wording.ordinal(percentile) + " percentile was exceeded in " + Wording.count(own.exceeded())
                        + " of " + Wording.count(own.periods()) + " past " + periods + ", where " + due + " were due";
        section.figure(
                "Exceeded in the backtest",
                Wording.count(own.exceeded()) + " of " + Wording.count(own.periods()) + " " + periods,
                fared + ".");
        if (own.isTooLow()) {
            section.warn(fared + ", so the peak may be too low.");
        }
        section.describe(
                BACKTEST,
                fared
                        + (found.groups().size() > 1
                                ? "; with independent groups, in " + Wording.count(own.exceededIfIndependent())
                                : "")
                        + ". Each "
                        + (every.isLongerThanDay()
                                ? "was forecast as it began"
                                : "was forecast up to about a week before")
                        + ", and its percentile came from earlier errors.");
        section.chart(BACKTEST, trials(place));
        section.chart(BACKTEST, exceedances());
        CopulaCheck.Pair pair = found.pair();
        (pair == null ? IntStream.of(0) : IntStream.of(pair.first(), pair.second())).forEach(this::addQuantiles);
        section.table(TableMaker.of(
                        "backtest",
                        "The percentiles in the backtest",
                        backtest.percentiles().stream().map(backtest::tally).toList())
                .column("percentile", "Percentile", Format.NUMBER, PeakBacktest.Tally::percentile)
                .column("periods", "Periods", Format.COUNT, PeakBacktest.Tally::periods)
                .column("exceeded", "Exceeded", Format.COUNT, PeakBacktest.Tally::exceeded)
                .column(
                        "exceeded_if_independent",
                        "…if independent",
                        Format.COUNT,
                        PeakBacktest.Tally::exceededIfIndependent)
                .column("due", "Due", Format.COUNT, PeakBacktest.Tally::expected)
                .column("pinball_loss", "Pinball loss", Format.NUMBER, PeakBacktest.Tally::loss)
                .column(
                        "pinball_loss_if_independent",
                        "…if independent",
                        Format.NUMBER,
                        PeakBacktest.Tally::lossIfIndependent)
                .build());
    }

    /** Months of hours would make a blot of a line, so they are set against their percentiles. */
    private Chart trials(int place) {
        List<PeakBacktest.Trial> trials = found.backtest().trials();
        List<PeakBacktest.Trial> above = trials.stream()
                .filter(trial -> trial.period().total() > trial.copula()[place])
                .toList();
        String name = Wording.ordinal(percentile) + " percentile";
        ToDoubleFunction<PeakBacktest.Trial> across = trial -> every.isWithinDay()
                ? trial.copula()[place]
                : (double) trial.period().start();
        double[] calls = Values.of(trials, trial -> trial.period().total());
        double[] levels = Values.of(trials, trial -> trial.copula()[place]);
        XyBuilder chart = XyBuilder.of(
                "backtest",
                "Each past " + every.label() + " against its percentile",
                every.isWithinDay() ? Scales.of("Its " + name, Scale.Kind.NUMBER) : Scales.of("Date", Scale.Kind.DATE),
                Scales.of("Calls", Scale.Kind.NUMBER));
        if (every.isWithinDay()) {
            double[] ends = {0, Doubles.max(levels)};
            chart.add("Calls", XyChart.Style.POINTS, SeriesColor.MUTED, levels, calls)
                    .add(name, XyChart.Style.THIN, 1, ends, ends);
        } else {
            double[] starts = Values.of(trials, across);
            chart.add("Calls", XyChart.Style.THIN, SeriesColor.MUTED, starts, calls)
                    .add(name, XyChart.Style.THIN, 1, starts, levels);
        }
        if (!above.isEmpty()) {
            chart.add(
                    "Exceeded",
                    XyChart.Style.POINTS,
                    0,
                    Values.of(above, across),
                    Values.of(above, trial -> trial.period().total()));
        }
        return chart.build();
    }

    private Chart exceedances() {
        List<PeakBacktest.Tally> tallies = found.backtest().percentiles().stream()
                .filter(level -> level >= Math.min(percentile, LOWEST_CHARTED))
                .map(found.backtest()::tally)
                .toList();
        double[] places = Values.positions(tallies.size());
        XyBuilder chart = XyBuilder.of(
                        "exceeded",
                        "How often each percentile was exceeded",
                        Scales.categories(
                                "",
                                tallies.stream()
                                        .map(tally -> Wording.ordinal(tally.percentile()))
                                        .toList()),
                        Scales.of("Number of " + periods, Scale.Kind.COUNT))
                .add("Due", XyChart.Style.BARS, 5, places, Values.of(tallies, PeakBacktest.Tally::expected))
                .add(
                        "Exceeded",
                        XyChart.Style.DOTTED_LINE,
                        1,
                        places,
                        Values.of(tallies, PeakBacktest.Tally::exceeded));
        if (found.groups().size() > 1) {
            chart.add(
                    "If groups were independent",
                    XyChart.Style.DASHED,
                    2,
                    places,
                    Values.of(tallies, PeakBacktest.Tally::exceededIfIndependent));
        }
        return chart.build();
    }

    private void addQuantiles(int group) {
        double[] scores = found.backtest().trials().stream()
                .mapToDouble(trial -> trial.scores()[group])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (scores.length == 0) {
            return;
        }
        double[] promised = Values.of(scores.length, i -> Normal.quantile((i + 0.5) / scores.length));
        double[] ends = {promised[0], promised[scores.length - 1]};
        String name = found.groups().get(group);
        section.chart(
                BACKTEST,
                XyBuilder.of(
                                "qq_" + name,
                                name + ": Q–Q plot of unseen " + periods,
                                Scales.of("Error promised, in deviations", Scale.Kind.NUMBER),
                                Scales.of("Error that came", Scale.Kind.NUMBER))
                        .add("", XyChart.Style.DASHED, SeriesColor.MUTED, ends, ends)
                        .add("", XyChart.Style.POINTS, 0, promised, scores)
                        .build());
    }

    private void addDependence() {
        CopulaReport report = new CopulaReport(found.groups(), section);
        List<ErrorModel.Tier> tiers = found.model().tiers();
        Map<Object, double[][]> byTier = new LinkedHashMap<>();
        tiers.forEach(tier -> byTier.put(
                tiers.size() == 1 ? "all" : "from " + Format.NUMBER.display(tier.least()) + " calls",
                tier.copula().inUse().correlations()));
        report.addTable(byTier);
        CopulaCheck.Pair pair = found.pair();
        if (pair != null) {
            CopulaCheck copula = found.model().busiest().copula();
            report.addMap(
                    "Correlations of the forecasts' errors", copula.inUse().correlations());
            report.addPair(pair, "Against their forecasts, ", (tiers.size() > 1 ? "busy " : "") + periods);
            report.addComparison(copula.gaussian(), copula.student());
        }
    }
}
