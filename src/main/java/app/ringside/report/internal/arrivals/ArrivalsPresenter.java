package app.ringside.report.internal.arrivals;

import app.ringside.data.WallTime;
import app.ringside.engine.arrivals.ArrivalModel;
import app.ringside.engine.arrivals.ArrivalsResult;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.HeldOutScore;
import app.ringside.engine.arrivals.Ranking;
import app.ringside.engine.arrivals.internal.DayShape;
import app.ringside.engine.arrivals.internal.OrdinaryDays;
import app.ringside.engine.arrivals.internal.VariationCost;
import app.ringside.engine.numerics.Statistics;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.plan.PlanPresenter;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How much a day varies beyond what Erlang C assumes. */
public final class ArrivalsPresenter {
    private static final double POOR_COVERAGE_ERROR = 0.1;
    private static final double PREDICTIVE = 0.4;

    private final ArrivalsResult result;
    private final DayCounts days;
    private final SectionBuilder section = new SectionBuilder("Arrivals");

    private ArrivalsPresenter(ArrivalsResult result) {
        this.result = result;
        days = result.ranking().days();
    }

    public static Section of(ArrivalsResult result, @Nullable VariationCost cost) {
        return new ArrivalsPresenter(result).build(cost);
    }

    private Section build(@Nullable VariationCost cost) {
        Ranking.Entry best = result.ranking().best();
        DayShape shape = DayShape.of(days);
        section.figure(
                "Best model",
                best.kind().meaning(),
                "In flags and tables it is " + best.kind().key() + ".");
        section.figure(
                "Days", Wording.count(days.days()), "Open, complete days of " + days.periods() + " periods each.");
        section.figure(
                "A day's total varies by",
                Format.PERCENT.display(shape.variation()),
                "Its standard deviation over its mean.");
        section.figure(
                "By chance alone",
                Format.PERCENT.display(shape.poissonVariation()),
                "The same if calls were Poisson, as Erlang C assumes.");
        section.figure(
                "Its 90% band covers",
                Format.PERCENT.display(best.score().coverage()[2]),
                "Of the counts of days that the best model had not seen.");
        if (result.likeDays().size() > 1) {
            section.warn("Weekdays differ in volume, and pooled they pass for randomness. Fit like days apart: "
                    + result.likeDays().stream().map(Wording::weekdays).collect(Collectors.joining(" | "))
                    + ".");
        }
        if (result.ranking().hasExtraVariation() && best.score().coverageError() > POOR_COVERAGE_ERROR) {
            section.warn("Even the best model fits loosely: its intervals miss their stated coverage by "
                    + Wording.percent(best.score().coverageError()) + ".");
        }
        result.ranking().entries().stream()
                .filter(entry -> !entry.model().converged())
                .forEach(entry -> section.warn("The fit of " + nameOf(entry) + " did not converge."));
        List<String> held = result.ranking().entries().stream()
                .filter(entry -> entry.model().ratesHeld())
                .map(ArrivalsPresenter::nameOf)
                .toList();
        if (!held.isEmpty()) {
            section.note("The days differ too much in shape for " + Wording.list(held)
                    + ", whose rates are therefore held at the observed means.");
        }
        ArrivalsCharts charts = new ArrivalsCharts(result, section);
        charts.addOverview();
        section.describe(
                "Models",
                "Ranked by how near their 50%, 75% and 90% intervals come to that coverage on days held out of the fit. The charts show "
                        + nameOf(result.shown()) + ".");
        section.show("Models", models());
        section.table(parameters());
        charts.addMaps();
        today(charts);
        section.table(TableMaker.ofRows("diagnostics", "Diagnostics of the data", days.periods())
                .text("time", "Time", period -> WallTime.clock(days.starts()[period]))
                .column(
                        "dispersion",
                        "Variance over mean",
                        Format.NUMBER,
                        period -> result.dispersions().values()[period])
                .column(
                        "correlation",
                        "Before with after",
                        Format.NUMBER,
                        period -> result.splitCorrelations().values()[period])
                .build());
        return section.build(headline(shape) + (cost == null ? "" : addCost(cost, shape.busiest())));
    }

    private static String nameOf(Ranking.Entry entry) {
        return '"' + entry.kind().meaning() + '"';
    }

    /** Returns what the headline adds. */
    private String addCost(VariationCost cost, int busiest) {
        String page = "Cost in agents";
        double[] times = Values.of(days.periods(), period -> days.starts()[period]);
        section.describe(
                page,
                "To answer " + PlanPresenter.goal(cost.targets()) + " over many days, at a handle time of "
                        + Format.SECONDS.display(cost.handleTime())
                        + " and with callers who never hang up. At " + WallTime.clock(days.starts()[busiest])
                        + " that takes "
                        + Wording.counted(cost.varying()[busiest], "agent") + ", and Erlang C asks "
                        + Wording.count(cost.steady()[busiest])
                        + " for the mean of these days. Staffing starts from the last weeks instead, and can allow for hang-ups. A forecast foresees some of this variation; Plan allows for that.");
        section.chart(
                page,
                XyBuilder.of(
                                "cost",
                                "Agents needed",
                                Scales.of("Time of day", Scale.Kind.TIME_OF_DAY),
                                Scales.of("Agents", Scale.Kind.WHOLE))
                        .add(
                                "Erlang C at the mean",
                                XyChart.Style.DASHED,
                                1,
                                times,
                                Values.of(times.length, period -> cost.steady()[period]))
                        .add(
                                "With the variation",
                                XyChart.Style.LINE,
                                0,
                                times,
                                Values.of(times.length, period -> cost.varying()[period]))
                        .build());
        section.table(TableMaker.ofRows("cost", page, days.periods())
                .text("time", "Time", period -> WallTime.clock(days.starts()[period]))
                .column("erlang_c", "Erlang C at the mean", Format.COUNT, period -> cost.steady()[period])
                .column("with_variation", "With the variation", Format.COUNT, period -> cost.varying()[period])
                .build());
        ToDoubleFunction<int[]> hours =
                agents -> IntStream.of(agents).sum() * (double) days.interval().seconds() / WallTime.HOUR;
        return cost.extraShare() < 0.005
                ? " It costs next to no agents."
                : " It costs " + Wording.percent(cost.extraShare()) + " more agent-hours a day: "
                        + Wording.exactly(hours.applyAsDouble(cost.varying())) + ", not "
                        + Wording.exactly(hours.applyAsDouble(cost.steady())) + ".";
    }

    private String headline(DayShape shape) {
        if (result.likeDays().size() > 1) {
            double net = OrdinaryDays.dispersionWithinWeekdays(days, shape.busiest());
            return "Net of the differences between weekdays, volume at "
                    + WallTime.clock(days.starts()[shape.busiest()])
                    + (net < 1.2
                            ? " varies about as Erlang C assumes."
                            : " has " + Wording.decimals(net, net < 10 ? 1 : 0)
                                    + " times the variance that Erlang C assumes.");
        }
        if (!result.ranking().hasExtraVariation()) {
            return "There is no extra variation: calls arrive by pure chance, as Erlang C assumes.";
        }
        double dispersion = result.dispersions().values()[shape.busiest()];
        String variation = dispersion >= 1.2
                ? "Volume at " + WallTime.clock(days.starts()[shape.busiest()]) + " has "
                        + Wording.decimals(dispersion, dispersion < 10 ? 1 : 0)
                        + " times the variance that Erlang C assumes"
                : "Volume varies somewhat more than Erlang C assumes";
        return variation
                + (result.splitCorrelations().values()[shape.middle()] > PREDICTIVE
                        ? "; a busy morning predicts a busy afternoon."
                        : "; the morning says little about the afternoon.");
    }

    private Table models() {
        List<Ranking.Entry> entries = result.ranking().entries();
        TableMaker<Ranking.Entry> table = TableMaker.of("models", "Models, the best first", entries)
                .text("model", "Model", entry -> entry.kind().key())
                .column("log_likelihood", "Log-likelihood", Format.NUMBER, Ranking.Entry::logLikelihood)
                .column("aic", "AIC", Format.NUMBER, Ranking.Entry::aic)
                .column(
                        "coverage_error",
                        "Coverage off by",
                        Format.PERCENT,
                        entry -> entry.score().coverageError());
        IntStream.range(0, HeldOutScore.LEVELS.size()).forEach(level -> {
            long percent = Math.round(100 * HeldOutScore.LEVELS.get(level));
            table.column(
                    "coverage_" + percent,
                    percent + "% band",
                    Format.PERCENT,
                    entry -> entry.score().coverage()[level]);
        });
        return table.column(
                        "aic_rank",
                        "Rank by AIC",
                        Format.COUNT,
                        entry -> Double.isNaN(entry.aic())
                                ? ""
                                : 1
                                        + entries.stream()
                                                .filter(other -> other.aic() < entry.aic())
                                                .count())
                .text("meaning", "Meaning", entry -> entry.kind().meaning())
                .build();
    }

    private Table parameters() {
        List<Map.Entry<String, ArrivalModel.Parameter>> rows = result.ranking().entries().stream()
                .flatMap(entry -> entry.model().parameters().stream()
                        .map(parameter -> Map.entry(entry.kind().key(), parameter)))
                .toList();
        return TableMaker.of("parameters", "Parameters", rows)
                .text("model", "Model", Map.Entry::getKey)
                .text("parameter", "Parameter", row -> row.getValue().name())
                .text(
                        "time",
                        "Period",
                        row -> row.getValue().period() < 0
                                ? ""
                                : WallTime.clock(days.starts()[row.getValue().period()]))
                .column("value", "Value", Format.NUMBER, row -> row.getValue().value())
                .text(
                        "remark",
                        "Remark",
                        row -> Double.isInfinite(row.getValue().value()) ? "absent: no such variation" : "")
                .build();
    }

    private void today(ArrivalsCharts charts) {
        String page = "Today so far";
        int seen = result.today().length;
        if (seen == 0) {
            section.describe(
                    page,
                    "Give today's counts per " + days.interval().label() + ", from " + WallTime.clock(days.starts()[0])
                            + " on, to see the rest of the day.");
            return;
        }
        DayCounts rest = result.restOfToday();
        double[] toCome = rest.sums(seen, days.periods());
        section.describe(
                page,
                "From " + WallTime.clock(days.starts()[seen]) + ", expect " + Wording.about(Statistics.mean(toCome))
                        + " more calls, and nine times in ten between "
                        + Wording.about(Statistics.quantile(toCome, 0.05)) + " and "
                        + Wording.about(Statistics.quantile(toCome, 0.95)) + ". An ordinary day brings "
                        + Wording.about(Statistics.mean(days.sums(seen, days.periods()))) + ".");
        section.chart(page, charts.today());
        section.table(TableMaker.of(
                        "today",
                        "The rest of today",
                        IntStream.range(seen, days.periods()).boxed().toList())
                .text("time", "Time", period -> WallTime.clock(days.starts()[period]))
                .column("calls", "Expected", Format.COUNT, period -> Statistics.mean(rest.period(period)))
                .column("lower_90", "90% from", Format.COUNT, period -> Statistics.quantile(rest.period(period), 0.05))
                .column("upper_90", "90% to", Format.COUNT, period -> Statistics.quantile(rest.period(period), 0.95))
                .build());
    }
}
