package app.ringside.report.internal.patience;

import app.ringside.engine.patience.BaselineTests;
import app.ringside.engine.patience.FrailtyBootstrap;
import app.ringside.engine.patience.FrailtyModel;
import app.ringside.engine.patience.PatienceResult;
import app.ringside.engine.patience.SampleSize;
import app.ringside.engine.patience.internal.Margins;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The part of the Patience section that comes from the frailty model, or from Cox's model in its place. */
final class RepeatCallsReport {
    private static final String PAGE = "Repeat callers";
    private static final double SIGNIFICANT = 0.05;

    private final PatienceResult result;
    private final FrailtyModel model;
    private final SectionBuilder section;
    private final @Nullable FrailtyBootstrap bootstrap;
    private final double horizon;

    private record Parameter(
            String name,
            String reference,
            double estimate,
            double error,
            boolean isEffect,
            double lower,
            double upper) {}

    RepeatCallsReport(PatienceResult result, FrailtyModel model, SectionBuilder section) {
        this.result = result;
        this.model = model;
        this.section = section;
        bootstrap = result.bootstrap();
        horizon = result.curves().horizon();
    }

    void addAll() {
        model.notes().forEach(section::note);
        if (bootstrap != null && bootstrap.failures() > 0) {
            section.warn(Wording.counted(bootstrap.failures(), "bootstrap sample")
                    + " had no finite estimate and were left out, so the intervals are too narrow.");
        }
        List<Parameter> parameters = parameters();
        section.table(
                TableMaker.of("frailty", model.hasFrailty() ? "Frailty and covariates" : "Covariates (Cox)", parameters)
                        .text("parameter", "Parameter", Parameter::name)
                        .column("estimate", "Estimate", Format.NUMBER, Parameter::estimate)
                        .column("se", "Standard error", Format.NUMBER, Parameter::error)
                        .column(
                                "hazard_ratio",
                                "Hazard ratio",
                                Format.NUMBER,
                                row -> row.isEffect ? Math.exp(row.estimate) : Double.NaN)
                        .column("lower", "95% from", Format.NUMBER, Parameter::lower)
                        .column("upper", "95% to", Format.NUMBER, Parameter::upper)
                        .text("reference", "Against", Parameter::reference)
                        .build());
        BaselineTests tests = result.tests();
        if (tests != null) {
            section.describe(PAGE, frailtyInWords() + " " + testsInWords(tests) + " " + sampleSizeInWords());
            baselines();
            section.table(testsTable(tests));
            section.show(PAGE, pairsTable(tests));
            sampleSizes();
        }
        effectsChart(parameters.stream().filter(Parameter::isEffect).toList());
    }

    private List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        if (model.hasFrailty()) {
            parameters.add(new Parameter(
                    "theta",
                    "",
                    model.theta(),
                    fromBootstrap(FrailtyBootstrap::thetaError),
                    false,
                    fromBootstrap(refits -> refits.thetaQuantile(0.025)),
                    fromBootstrap(refits -> refits.thetaQuantile(0.975))));
        }
        IntStream.range(0, model.effects().size()).forEach(term -> {
            FrailtyModel.Effect effect = model.effects().get(term);
            double error =
                    model.hasFrailty() ? fromBootstrap(refits -> refits.effectError(term)) : effect.standardError();
            parameters.add(new Parameter(
                    effect.name(),
                    effect.reference(),
                    effect.estimate(),
                    error,
                    true,
                    Margins.hazardRatioBound(effect.estimate(), error, -1),
                    Margins.hazardRatioBound(effect.estimate(), error, 1)));
        });
        return parameters;
    }

    private double fromBootstrap(ToDoubleFunction<FrailtyBootstrap> figure) {
        return bootstrap == null ? Double.NaN : figure.applyAsDouble(bootstrap);
    }

    private String frailtyInWords() {
        String series = "In " + Wording.count(model.seriesCount()) + " series of calls, ";
        if (model.theta() == 0) {
            return series + "nothing suggests that some callers are less patient than others (θ = 0).";
        }
        String degree = model.theta() < 0.2 ? "a little" : model.theta() < 1.5 ? "clearly" : "very much";
        String interval = bootstrap == null
                ? ""
                : ", 95% from " + Wording.decimals(bootstrap.thetaQuantile(0.025), 2) + " to "
                        + Wording.decimals(bootstrap.thetaQuantile(0.975), 2);
        String tau =
                Double.isNaN(model.kendallTau()) ? "" : "; Kendall's τ = " + Wording.decimals(model.kendallTau(), 2);
        return series + "callers differ " + degree + " in patience, so one who hung up early is likely to again (θ = "
                + Wording.decimals(model.theta(), 2) + interval + tau + ").";
    }

    private static String testsInWords(BaselineTests tests) {
        double p = tests.overall().p();
        if (Double.isNaN(p)) {
            return "There are too few abandonments to compare the calls of a series.";
        }
        String verdict = p < SIGNIFICANT
                ? "patience changes from one call of a series to the next"
                : "patience shows no clear change from one call of a series to the next";
        return "Allowing for that, " + verdict + " (" + Wording.pValue(p) + ").";
    }

    private void baselines() {
        XyBuilder cumulative = XyBuilder.of(
                "baselines",
                "Cumulative baseline hazard",
                PatiencePresenter.WAIT,
                Scales.of("Cumulative hazard", Scale.Kind.COUNT));
        XyBuilder smoothed = XyBuilder.of(
                "baseline_hazards", "Baseline hazard, smoothed", PatiencePresenter.WAIT, PatiencePresenter.HAZARD);
        List<double[]> rows = new ArrayList<>();
        IntStream.range(0, model.places()).forEach(place -> {
            double[] waits = PatiencePresenter.waitsUpTo(Math.min(horizon, model.reliableUntil(place)));
            if (bootstrap != null) {
                cumulative.range(
                        "",
                        XyChart.Style.BAND,
                        place,
                        waits,
                        Values.map(waits, wait -> bound(place, wait, 0.025)),
                        Values.map(waits, wait -> bound(place, wait, 0.975)));
            }
            cumulative.add(
                    "Call " + (place + 1),
                    XyChart.Style.LINE,
                    place,
                    waits,
                    Values.map(waits, wait -> model.baseline(place, wait)));
            PatiencePresenter.addHazard(smoothed, "Call " + (place + 1), place, model.hazard(place, horizon), false);
            IntStream.rangeClosed(1, (int) Math.min(horizon, 3_600))
                    .forEach(second -> rows.add(new double[] {place, second}));
        });
        section.chart(PAGE, cumulative.build());
        section.chart(PAGE, smoothed.build());
        section.table(TableMaker.of("baselines", "Baselines", rows)
                .column("call", "Call", Format.COUNT, row -> row[0] + 1)
                .column("seconds", "Wait", Format.SECONDS, row -> row[1])
                .column(
                        "cumulative_hazard",
                        "Cumulative hazard",
                        Format.NUMBER,
                        row -> model.baseline((int) row[0], row[1]))
                .column(
                        "se",
                        "Standard error",
                        Format.NUMBER,
                        row -> fromBootstrap(refits -> refits.baselineError((int) row[0], row[1])))
                .column("lower", "95% from", Format.NUMBER, row -> bound((int) row[0], row[1], 0.025))
                .column("upper", "95% to", Format.NUMBER, row -> bound((int) row[0], row[1], 0.975))
                .build());
        section.table(TableMaker.ofRows("series", "Calls in the series", model.places())
                .column("call", "Call", Format.COUNT, place -> place + 1)
                .column("calls", "Calls", Format.COUNT, model::calls)
                .column("abandoned", "Abandoned", Format.COUNT, model::abandonments)
                .build());
    }

    private double bound(int place, double wait, double share) {
        return fromBootstrap(refits -> refits.baselineQuantile(place, wait, share));
    }

    private void effectsChart(List<Parameter> effects) {
        if (effects.isEmpty()) {
            return;
        }
        double[] positions = Values.positions(effects.size());
        Scale names =
                Scales.categories("", effects.stream().map(Parameter::name).toList());
        String references = effects.stream()
                .filter(effect -> !effect.reference.isEmpty())
                .map(effect -> effect.name.replaceFirst("=.*", "=") + effect.reference)
                .distinct()
                .collect(Collectors.joining(", "));
        section.chart(
                PatiencePresenter.BY_GROUP,
                XyBuilder.of(
                                "effects",
                                "Hazard ratios",
                                names,
                                Scales.of("Times as quick to hang up", Scale.Kind.COUNT))
                        .caption("With 95% intervals" + (references.isEmpty() ? "." : ", against " + references + "."))
                        .add(
                                "",
                                XyChart.Style.BARS,
                                0,
                                positions,
                                Values.of(effects, effect -> Math.exp(effect.estimate)))
                        .range(
                                "",
                                XyChart.Style.WHISKERS,
                                0,
                                positions,
                                Values.of(effects, Parameter::lower),
                                Values.of(effects, Parameter::upper))
                        .markY(1, "No effect")
                        .build());
    }

    private static Table pairsTable(BaselineTests tests) {
        return TableMaker.of(
                        "pairs",
                        "Call against call (" + tests.settings().weight().label() + ", to "
                                + Wording.count(tests.horizon()) + " s)",
                        tests.pairs())
                .text("calls", "Calls", pair -> (pair.first() + 1) + " and " + (pair.second() + 1))
                .text(
                        "verdict",
                        "Quicker to hang up",
                        pair -> pair.adjustedP() < SIGNIFICANT
                                ? "Call " + ((pair.z() > 0 ? pair.first() : pair.second()) + 1)
                                : "No clear difference")
                .column("z", "z", Format.NUMBER, BaselineTests.Pair::z)
                .column("p", "p", Format.NUMBER, BaselineTests.Pair::p)
                .column("p_adjusted", "p, adjusted", Format.NUMBER, BaselineTests.Pair::adjustedP)
                .build();
    }

    private static Table testsTable(BaselineTests tests) {
        double none = Double.NaN;
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of(
                "all",
                tests.overall().chiSquare(),
                none,
                none,
                tests.overall().p(),
                none,
                tests.overall().degrees(),
                none,
                none,
                none));
        tests.pairs()
                .forEach(pair -> rows.add(List.of(
                        (pair.first() + 1) + " vs " + (pair.second() + 1),
                        pair.statistic(),
                        pair.sigmaII(),
                        pair.z(),
                        pair.p(),
                        pair.adjustedP(),
                        none,
                        pair.sigmaI(),
                        pair.naiveSigma(),
                        pair.songSigma())));
        tests.contrasts()
                .forEach(contrast -> rows.add(List.of(
                        contrast.name(),
                        contrast.statistic(),
                        contrast.sigma(),
                        contrast.z(),
                        contrast.p(),
                        none,
                        none,
                        none,
                        none,
                        none)));
        return TableMaker.of("tests", "All tests between calls", rows)
                .text("test", "Test", row -> row.get(0))
                .column("statistic", "Statistic", Format.NUMBER, row -> row.get(1))
                .column("sigma_ii", "σ II", Format.NUMBER, row -> row.get(2))
                .column("z", "z", Format.NUMBER, row -> row.get(3))
                .column("p", "p", Format.NUMBER, row -> row.get(4))
                .column("p_adjusted", "p, adjusted", Format.NUMBER, row -> row.get(5))
                .column("df", "Degrees", Format.COUNT, row -> row.get(6))
                .column("sigma_i", "σ I", Format.NUMBER, row -> row.get(7))
                .column("sigma_naive", "Naive σ", Format.NUMBER, row -> row.get(8))
                .column("sigma_song", "Song's σ", Format.NUMBER, row -> row.get(9))
                .build();
    }

    private String sampleSizeInWords() {
        SampleSize asked = result.sampleSizes().get(0);
        SampleSize.Question question = asked.question();
        String calls = "calls " + (question.first() + 1) + " and " + (question.second() + 1);
        return Double.isNaN(asked.series())
                ? "The data has too few abandonments on " + calls + " to serve as a pilot."
                : "To detect a hazard ratio of " + Wording.decimals(question.hazardRatio(), 2) + " between "
                        + calls + " with " + Wording.percent(question.power()) + " power takes "
                        + Wording.count(asked.series()) + " series; this data has "
                        + Wording.count(model.seriesCount()) + ".";
    }

    private void sampleSizes() {
        section.show(
                PAGE,
                TableMaker.of("sample_size", "Sample size", result.sampleSizes())
                        .column(
                                "hazard_ratio",
                                "Hazard ratio",
                                Format.NUMBER,
                                size -> size.question().hazardRatio())
                        .column("series", "Series needed", Format.COUNT, SampleSize::series)
                        .column(
                                "times_this_data",
                                "Times this data",
                                Format.COUNT,
                                size -> size.series() / model.seriesCount())
                        .column(
                                "schoenfeld_abandonments",
                                "Abandonments, if independent",
                                Format.COUNT,
                                SampleSize::schoenfeldAbandonments)
                        .build());
    }
}
