package app.ringside.analysis.internal.patience;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.data.InputException;
import app.ringside.engine.patience.FrailtyBootstrap;
import app.ringside.engine.patience.FrailtyFamily;
import app.ringside.engine.patience.SampleSize;
import app.ringside.engine.patience.TestWeight;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.report.internal.values.Wording;
import java.util.List;

/** The settings of Patience. */
final class PatiencePanel {
    static final Panel PANEL = new Panel("patience");
    private static final SampleSize.Question ASKED = SampleSize.Question.DEFAULT;
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group SERIES = PANEL.folded("Series of calls");
    private static final Panel.Group MODEL = PANEL.folded("Model and tests");
    private static final Panel.Group SIZE = PANEL.folded("Sample size");

    static final Panel.Action USE_IN_STAFFING = MAIN.put(new Panel.Action(
            "use-in-staffing", "Use in Staffing", "Puts the mean patience into the Staffing screen.", "staffing"));
    static final Setting<String> SPLIT_BY = MAIN.add(Declaration.of(
                    "split-by",
                    "--by",
                    "Split the curves by",
                    Codecs.name("HEADER"),
                    "The column whose levels get a curve each.")
            .orBlank("automatic")
            .namingColumns());
    static final Setting<Double> HORIZON = MAIN.add(Declaration.of(
                    "horizon",
                    "--horizon",
                    "Longest wait",
                    Codecs.number("s", Codecs.POSITIVE),
                    "How far the curves and the tests run.")
            .orBlank("automatic")
            .suchAs("120"));
    static final Setting<List<String>> COVARIATES = MAIN.add(Declaration.of(
                    "covariates",
                    "--covariate",
                    "Estimate the effect of",
                    Codecs.text("HEADER", Codecs::lines).editedAs(Editor.CHECKS),
                    "A column whose effect on patience to estimate.")
            .orBlank("nothing")
            .repeatable("\n")
            .namingColumns());
    static final Setting<Double> GAP_HOURS = SERIES.add(Declaration.of(
                    "series-gap",
                    "--series-gap",
                    "Gap between series",
                    Codecs.number("h", Codecs.POSITIVE),
                    "A gap this long starts a new series of calls.")
            .byDefault("72")
            .suchAs("96"));
    static final Setting<Integer> CALLS_KEPT = SERIES.add(Declaration.of(
                    "series-calls",
                    "--series-calls",
                    "Calls kept",
                    Codecs.whole(1, 10),
                    "How many calls of each series are studied.")
            .byDefault("5")
            .suchAs("3"));
    static final Setting<Integer> MONTHLY_LIMIT = SERIES.add(Declaration.of(
                    "monthly-limit",
                    "--monthly-limit",
                    "Calls a month, under",
                    Codecs.whole(2, Integer.MAX_VALUE),
                    "Callers with so many calls in a month are taken for shared ids, and dropped.")
            .byDefault("30")
            .suchAs("20"));
    static final Setting<Integer> QUIET_DAYS = SERIES.add(Declaration.of(
                    "quiet-days",
                    "--quiet-days",
                    "Quiet days before",
                    Codecs.whole(0, Integer.MAX_VALUE),
                    "Takes one series a caller, after so many days with no call.")
            .orBlank("any")
            .suchAs("4"));
    static final Setting<FrailtyFamily> FAMILY = MODEL.add(Declaration.of(
                    "frailty",
                    "--frailty",
                    "Frailty law",
                    Codecs.constant(FrailtyFamily.class, Wording::name),
                    "How callers' own tendencies to hang up are spread.")
            .byDefault("gamma"));
    static final Setting<TestWeight> WEIGHT = MODEL.add(Declaration.of(
                    "weight",
                    "--weight",
                    "Test weight",
                    Codecs.constant(TestWeight.class, TestWeight::label),
                    "Which waits count most when calls are compared.")
            .byDefault("log_rank"));
    static final Setting<Boolean> FULL_VARIANCE = MODEL.add(Declaration.toggle(
            "full-variance",
            "--full-variance",
            "Use the full variance, σ I",
            "Tests pairs by sigma I rather than sigma II."));
    static final Setting<List<Double>> CONTRAST = MODEL.add(Declaration.of(
                    "contrast",
                    "--contrast",
                    "Contrast to test",
                    Codecs.text("C1,C2", PlanSettings::numbers),
                    "Coefficients for calls 1, 2 and so on.")
            .orBlank("none")
            .suchAs("1, -1")
            .repeatable(","));
    static final Setting<Integer> SAMPLES = MODEL.add(Declaration.of(
                    "bootstrap",
                    "--bootstrap",
                    "Bootstrap samples",
                    Codecs.number("", FrailtyBootstrap::checkSamples).map(Double::intValue),
                    "Refits that give the intervals; 0 skips them.")
            .byDefault(String.valueOf(FrailtyBootstrap.USUAL_SAMPLES))
            .suchAs("10"));
    static final Setting<Boolean> INTERVALS = MODEL.add(Declaration.toggle(
                    "intervals",
                    "--intervals",
                    "Work out the intervals",
                    "Runs the bootstrap, whichever table is printed.")
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
            .neededFor("frailty", "baselines")
            .withoutControl());
    static final Setting<Long> SEED = MODEL.add(Declaration.seed());
    static final Setting<Integer> FIRST_CALL = SIZE.add(Declaration.of(
                    "first-call",
                    "--first-call",
                    "Compare call",
                    Codecs.whole(1, 1_000),
                    "The place in the series of one call.")
            .byDefault("1")
            .suchAs("2"));
    static final Setting<Integer> SECOND_CALL = SIZE.add(Declaration.of(
                    "second-call",
                    "--second-call",
                    "With call",
                    Codecs.whole(1, 1_000),
                    "The place in the series of the other.")
            .byDefault("2")
            .suchAs("3"));
    static final Setting<Double> HAZARD_RATIO = SIZE.add(Declaration.of(
                    "hazard-ratio",
                    "--hazard-ratio",
                    "Hazard ratio",
                    Codecs.number("", ASKED::withHazardRatio),
                    "The difference to detect: 1.2 is 20% quicker to hang up.")
            .byDefault("1.2")
            .suchAs("1.4"));
    static final Setting<Double> SIGNIFICANCE = SIZE.add(Declaration.of(
                    "significance",
                    "--significance",
                    "Significance",
                    Codecs.number("%", level -> new SampleSize.Question(0, 1, 2, level, ASKED.power())),
                    "The accepted chance of a false alarm, on either side.")
            .byDefault("5")
            .suchAs("1"));
    static final Setting<Double> POWER = SIZE.add(Declaration.of(
                    "power",
                    "--power",
                    "Power",
                    Codecs.number("%", power -> new SampleSize.Question(0, 1, 2, ASKED.significance(), power)),
                    "The chance of detecting the difference.")
            .byDefault("80")
            .suchAs("90"));

    static final Panel.Hint TERMS = PANEL.open("")
            .put(
                    new Panel.Hint(
                            "terms",
                            "The hazard is the share of those still waiting who hang up in the next second. Frailty is a caller's own tendency to hang up, shared by their calls."));

    static {
        PANEL.add(new Shorthand(
                "--compare",
                "A,B",
                "The two calls that the sample size is for.",
                List.of(FIRST_CALL, SECOND_CALL),
                text -> {
                    List<String> calls = Codecs.commaParts(text);
                    InputException.unless(calls.size() == 2, "Give two call numbers, such as 1,2.");
                    return calls;
                }));
    }

    private PatiencePanel() {}
}
