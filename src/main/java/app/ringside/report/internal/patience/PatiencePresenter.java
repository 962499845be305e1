package app.ringside.report.internal.patience;

import app.ringside.engine.patience.FrailtyModel;
import app.ringside.engine.patience.HazardCurve;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.patience.PatienceResult;
import app.ringside.engine.patience.SurvivalCurve;
import app.ringside.engine.patience.internal.LogDetails;
import app.ringside.engine.patience.internal.Margins;
import app.ringside.engine.patience.internal.MeanPatience;
import app.ringside.engine.patience.internal.Spike;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How long callers will wait. */
public final class PatiencePresenter {
    private static final int LAST_SECOND_LISTED = 3_600;
    private static final int POINTS_DRAWN = 400;
    private static final int MOST_COUNTS_AT_RISK = 6;
    private static final int LONGEST_LABEL = 28;
    static final String BY_GROUP = "By group";
    static final Scale WAIT = Scales.of("Seconds waited", Scale.Kind.COUNT);
    static final Scale HAZARD = Scales.of("Hang up per second", Scale.Kind.PERCENT);

    private static final Scale STILL_WAITING = Scales.of("Would still be waiting", Scale.Kind.PERCENT);

    private PatiencePresenter() {}

    public static Section of(PatienceResult result, LogDetails log) {
        SectionBuilder section = new SectionBuilder("Patience");
        PatienceCurves curves = result.curves();
        SurvivalCurve all = curves.all().survival();
        section.figure(
                "Calls that waited", Wording.count(all.calls()), "Answered or abandoned after some time in the queue.");
        section.figure(
                "Abandoned",
                Wording.count(all.abandonments()),
                "Only these show a caller's patience; the rest show that it outlasted their wait.");
        section.figure(
                "Median patience",
                Format.SECONDS.display(all.quantile(0.5)),
                "The wait by which half of callers would have hung up.");
        section.figure(
                "Mean patience, if exponential",
                Format.SECONDS.display(all.exponentialMean()) + " ± "
                        + Wording.count(Math.ceil(Margins.ofExponentialMean(all))),
                "All waiting over the number of abandonments, with its 95% margin. It is callers' real mean only if their hazard is flat.");
        if (!log.spikes().isEmpty()) {
            section.note("Hang-ups spike at "
                    + Wording.list(log.spikes().stream()
                            .map(spike -> Wording.count(spike.seconds())
                                    + (spike.queues().isEmpty() ? "" : " (" + String.join(", ", spike.queues()) + ")"))
                            .toList())
                    + " seconds, as they do after a recorded announcement.");
        }
        if (all.abandonments() < 30) {
            section.warn(
                    "With only " + Wording.counted(all.abandonments(), "abandonment") + ", these estimates are rough.");
        }
        section.chart("Curves", survivalChart(curves));
        section.chart("Curves", hazardChart(curves.all().hazard(), log.spikes()));
        groupCharts(curves, section);
        section.table(survivalTable(all));
        section.table(hazardTable(curves.all().hazard(), log.spikes()));
        section.table(summaryTable(curves));
        section.table(estimate(MeanPatience.of(all)));
        if (!result.whyNoModel().isEmpty()) {
            section.note(result.whyNoModel());
        }
        FrailtyModel model = result.model();
        if (model != null) {
            new RepeatCallsReport(result, model, section).addAll();
        }
        HandleTimesReport.add(log, section);
        return section.build(headline(all));
    }

    private static String headline(SurvivalCurve curve) {
        for (Map.Entry<Double, String> share : List.of(Map.entry(0.25, "A quarter"), Map.entry(0.1, "A tenth"))) {
            double seconds = curve.quantile(share.getKey());
            if (!Double.isNaN(seconds)) {
                return share.getValue() + " of callers would hang up within " + Wording.duration(seconds) + ".";
            }
        }
        return "Only " + Wording.percent(1 - curve.survival(curve.reliableUntil()))
                + " of callers would hang up within " + Wording.duration(curve.reliableUntil()) + ".";
    }

    static double[] waitsUpTo(double seconds) {
        double step = seconds > 20 ? Math.ceil(seconds / POINTS_DRAWN) : Math.max(seconds, 1e-3) / 100;
        return Values.of((int) (seconds / step) + 1, i -> i * step);
    }

    private static Chart survivalChart(PatienceCurves curves) {
        SurvivalCurve all = curves.all().survival();
        XyBuilder chart = XyBuilder.of("survival", "How long callers would wait", WAIT, STILL_WAITING);
        double[] waits = addSurvival(chart, "Estimate, with 95% band", 0, all, curves.horizon());
        chart.add(
                "Exponential",
                XyChart.Style.DASHED,
                1,
                waits,
                Values.map(waits, wait -> Math.exp(-wait / all.exponentialMean())));
        all.weibull()
                .ifPresent(
                        fit -> chart.add("Weibull", XyChart.Style.DASHED, 2, waits, Values.map(waits, fit::survival)));
        double longest = waits[waits.length - 1];
        double step = roundStep(longest / MOST_COUNTS_AT_RISK);
        for (int place = 1; place * step <= longest; place++) {
            chart.label(Wording.count(all.atRisk(place * step)), place * step, 0);
        }
        return chart.caption("Along the foot are the numbers at risk: the calls that waited so long.")
                .build();
    }

    /** The least of 1, 2, 5, 10, 20 and so on that is no less. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
        return DoubleStream.of(1, 2, 5, 10)
                .map(times -> times * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElseThrow();
    }

    private static double[] addSurvival(XyBuilder chart, String name, int color, SurvivalCurve curve, double horizon) {
        double[] waits = waitsUpTo(Math.min(horizon, curve.reliableUntil()));
        chart.range(
                        "",
                        XyChart.Style.BAND,
                        color,
                        waits,
                        Values.map(waits, wait -> curve.band(wait, -1)),
                        Values.map(waits, wait -> curve.band(wait, 1)))
                .add(name, XyChart.Style.LINE, color, waits, Values.map(waits, curve::survival));
        return waits;
    }

    private static Chart hazardChart(HazardCurve hazard, List<Spike> spikes) {
        XyBuilder chart = XyBuilder.of("hazard", "When callers hang up", WAIT, HAZARD);
        addHazard(chart, "Smoothed hazard, with 95% band", 0, hazard, true);
        if (!spikes.isEmpty()) {
            chart.add(
                    "Spike",
                    XyChart.Style.POINTS,
                    1,
                    Values.of(spikes, Spike::seconds),
                    Values.of(spikes, Spike::hazard));
        }
        for (Spike spike : spikes) {
            String text = Format.SECONDS.display(spike.seconds())
                    + (spike.queues().isEmpty() ? "" : ": " + String.join(", ", spike.queues()));
            chart.label(Ascii.truncate(text, LONGEST_LABEL, "…"), spike.seconds(), spike.hazard());
        }
        return chart.build();
    }

    static Table estimate(MeanPatience patience) {
        return TableMaker.of("estimate", "Mean patience", List.of(patience))
                .column("mean_patience", "Mean patience", Format.SECONDS, MeanPatience::seconds)
                .column("lower", "95% from", Format.SECONDS, MeanPatience::lower)
                .column("upper", "95% to", Format.SECONDS, MeanPatience::upper)
                .build();
    }

    static void addHazard(XyBuilder chart, String name, int color, HazardCurve hazard, boolean withBand) {
        double[] waits = Values.of(hazard.size(), hazard::seconds);
        if (withBand) {
            chart.range(
                    "",
                    XyChart.Style.BAND,
                    color,
                    waits,
                    Values.of(waits.length, bin -> hazard.band(bin, -1)),
                    Values.of(waits.length, bin -> hazard.band(bin, 1)));
        }
        chart.add(name, XyChart.Style.LINE, color, waits, Values.of(waits.length, hazard::smoothed));
    }

    private static void groupCharts(PatienceCurves curves, SectionBuilder section) {
        if (curves.groups().isEmpty()) {
            return;
        }
        XyBuilder survival = XyBuilder.of("survival_by_group", "Patience by " + curves.splitBy(), WAIT, STILL_WAITING);
        XyBuilder hazard = XyBuilder.of("hazard_by_group", "Hazard by " + curves.splitBy(), WAIT, HAZARD);
        for (int color = 0; color < curves.groups().size(); color++) {
            PatienceCurves.Curves group = curves.groups().get(color);
            addSurvival(survival, group.name(), color, group.survival(), curves.horizon());
            if (group.survival().abandonments() >= 30) {
                addHazard(hazard, group.name(), color, group.hazard(), true);
            }
        }
        section.chart(BY_GROUP, survival.build());
        section.chart(BY_GROUP, hazard.build());
    }

    /** Each whole second, so that any wait can be looked up, and each other time at which the curve steps. */
    private static Table survivalTable(SurvivalCurve curve) {
        List<Double> waits = DoubleStream.concat(
                        IntStream.rangeClosed(1, (int) Math.min(LAST_SECOND_LISTED, curve.longestWait()))
                                .asDoubleStream(),
                        Arrays.stream(curve.abandonmentTimes()))
                .sorted()
                .distinct()
                .boxed()
                .toList();
        return TableMaker.of("survival", "Survival", waits)
                .column("seconds", "Wait", Format.SECONDS, wait -> wait)
                .column("at_risk", "At risk", Format.COUNT, curve::atRisk)
                .column("survival", "Still waiting", Format.PERCENT, curve::survival)
                .column("se", "Standard error", Format.PERCENT, curve::standardError)
                .column("cumulative_hazard", "Cumulative hazard", Format.NUMBER, curve::cumulativeHazard)
                .column("lower", "95% from", Format.PERCENT, wait -> curve.band(wait, -1))
                .column("upper", "95% to", Format.PERCENT, wait -> curve.band(wait, 1))
                .build();
    }

    private static Table hazardTable(HazardCurve hazard, List<Spike> spikes) {
        Map<Double, List<String>> queues = spikes.stream().collect(Collectors.toMap(Spike::seconds, Spike::queues));
        return TableMaker.ofRows("hazard", "Hazard per second", hazard.size())
                .column("seconds", "Wait", Format.SECONDS, hazard::seconds)
                .column("hazard", "Hazard", Format.NUMBER, hazard::raw)
                .column("smoothed", "Smoothed", Format.NUMBER, hazard::smoothed)
                .column("lower", "95% from", Format.NUMBER, bin -> hazard.band(bin, -1))
                .column("upper", "95% to", Format.NUMBER, bin -> hazard.band(bin, 1))
                .column("abandoned", "Abandoned", Format.COUNT, hazard::abandonments)
                .text("spike", "Spike", bin -> queues.containsKey(hazard.seconds(bin)) ? "yes" : "")
                .text(
                        "spike_queues",
                        "Of the queues",
                        bin -> String.join(", ", queues.getOrDefault(hazard.seconds(bin), List.of())))
                .build();
    }

    private static Table summaryTable(PatienceCurves curves) {
        List<PatienceCurves.Curves> sets =
                Stream.concat(Stream.of(curves.all()), curves.groups().stream()).toList();
        List<Optional<SurvivalCurve.Weibull>> fits =
                sets.stream().map(set -> set.survival().weibull()).toList();
        IntFunction<SurvivalCurve> curve = set -> sets.get(set).survival();
        return TableMaker.ofRows("groups", "Patience by group", sets.size())
                .text("group", "Group", set -> sets.get(set).name())
                .column(
                        "calls",
                        "Calls that waited",
                        Format.COUNT,
                        set -> curve.apply(set).calls())
                .column(
                        "abandoned",
                        "Abandoned",
                        Format.COUNT,
                        set -> curve.apply(set).abandonments())
                .column(
                        "quartile",
                        "A quarter gone",
                        Format.SECONDS,
                        set -> curve.apply(set).quantile(0.25))
                .column(
                        "median",
                        "Median",
                        Format.SECONDS,
                        set -> curve.apply(set).quantile(0.5))
                .column(
                        "mean",
                        "Exponential mean",
                        Format.SECONDS,
                        set -> curve.apply(set).exponentialMean())
                .column(
                        "weibull_shape",
                        "Weibull shape",
                        Format.NUMBER,
                        set -> fits.get(set).map(SurvivalCurve.Weibull::shape).orElse(Double.NaN))
                .column(
                        "weibull_scale",
                        "Weibull scale",
                        Format.SECONDS,
                        set -> fits.get(set).map(SurvivalCurve.Weibull::scale).orElse(Double.NaN))
                .build();
    }
}
