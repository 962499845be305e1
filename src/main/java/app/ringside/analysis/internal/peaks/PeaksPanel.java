package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.DaysFitted;
import app.ringside.analysis.internal.center.TargetSettings;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.settings.TableFiles;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.ModelText;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Seasons;
import app.ringside.report.internal.values.Wording;
import java.util.List;

/** The settings of Peaks. */
public final class PeaksPanel {
    static final Panel PANEL = new Panel("peaks");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group WHAT_IF = PANEL.open("What if we add a unit to…");
    private static final Panel.Group AGENTS = PANEL.folded("Agents");
    private static final Panel.Group CHARTED = PANEL.folded("Groups to chart");
    private static final Panel.Group MODEL = PANEL.folded("Model");
    private static final Panel.Group PAPERS = PANEL.folded("The paper's model");
    private static final Panel.Group BY_HAND = PANEL.open("");

    static final Setting<Boolean> ENTERED = BY_HAND.add(Declaration.toggle(
                    "entered",
                    "--entered",
                    "Enter a model's parameters",
                    "Takes the model from its parameters, not from data.")
            .ofTheData());
    static final Setting<PeakModel> PARAMETERS = BY_HAND.add(Declaration.of(
                    "parameters",
                    "--parameter-table",
                    "Parameters",
                    Codecs.text("TEXT", ModelText::parse),
                    "Gamma margins per customer, and correlations; paste them from a spreadsheet.")
            .byDefault(ModelText.PAPER)
            .suchAs(ModelText.PAPER.replace("35552", "40000"))
            .lines(6)
            .onlyIf(ENTERED, true));
    static final Setting<Double> PERCENTILE = MAIN.add(Declaration.of(
                    "percentile",
                    "--percentile",
                    "Percentile",
                    Codecs.number("", PeakQuestion::checkPercentile),
                    "99 is the level that one period in a hundred exceeds.")
            .byDefault("99")
            .suchAs("95"));
    static final Setting<Interval> EVERY = MAIN.add(fitted(Declaration.of(
                    "every",
                    "--every",
                    "Calls per",
                    Codecs.interval(Interval.HOUR, Interval.DAY, Interval.WEEK, Interval.MONTH),
                    "The period whose peak is wanted."))
            .orBlank("automatic")
            .suchAs("1d")
            .ofTheData());
    static final Setting<Integer> AHEAD = MAIN.add(fitted(Declaration.of(
                    "ahead",
                    "--ahead",
                    "Periods ahead",
                    Codecs.whole(1, 10_000),
                    "Gives the percentile of each of so many coming periods, from the forecast and its past errors."))
            .orBlank("automatic")
            .suchAs("3")
            .ofTheData());
    static final Setting<Boolean> USES_PAPER = MAIN.add(fitted(Declaration.toggle(
                    "paper",
                    "--paper",
                    "The paper's model",
                    "Fits the past volumes by season or hour, with no forecast, unless periods ahead are asked for."))
            .byDefault("true", Defaults.COMMAND)
            .neededFor("percentiles", "parameters", "margin", "scatter")
            .withoutControl());
    static final Panel.Action EXCLUDE = MAIN.put(new Panel.Action(
            "exclude-outage",
            "Exclude that outage",
            "Marks the day that the note names as excluded, on every screen. Undo brings it back.",
            ""));

    static {
        PAPERS.hint("Setting any of these puts the paper's model in the place of the forecast.");
    }

    static final Setting<DaysFitted> DAYS = PAPERS.add(fitted(DaysFitted.declare(
            "Like days are the busiest weekdays of like volume, less their holidays. They count for hours and days.")));
    static final Setting<Boolean> REMOVE_TREND = PAPERS.add(fitted(Declaration.toggle(
            "remove-trend",
            "--remove-trend",
            "Remove the trend",
            "Restates every period at each group's latest level.")));
    static final Panel.Action PAPER = MAIN.put(new Panel.Action(
            "paper-model",
            "Use the paper's model",
            "A Gaussian copula of the past volumes, by season or hour, with no forecast and the trend left in.",
            ""));
    static final Panel.Action BEST = MAIN.put(new Panel.Action(
            "best-model",
            "Show the peaks to come",
            "Each coming period's forecast, with the groups' past errors joined by the copula that fits better.",
            ""));
    public static final Setting<List<NewUnit>> UNITS = WHAT_IF.add(Declaration.of(
                    "units",
                    "--add",
                    "New units",
                    Codecs.text("GROUP=N", NewUnit::parse)
                            .editedAs(Editor.AMOUNTS)
                            .readingFlags(flag -> flag.replaceAll("(=[^=,\n]*),", "$1\n")),
                    "Adds a unit of N customers, or of N% of the group.")
            .suchAs("Sales=20%")
            .orBlank("none")
            .repeatable("\n")
            .ofTheData());
    static final Setting<Double> UNIT_CORRELATION = WHAT_IF.add(Declaration.of(
                    "unit-correlation",
                    "--unit-correlation",
                    "Unit's correlation",
                    Codecs.number("", PeakQuestion::checkCorrelation),
                    "1 means that a new unit is busy exactly when its group is.")
            .byDefault("1")
            .suchAs("0.5"));
    static final Setting<Double> HANDLE_TIME =
            AGENTS.add(Declaration.following(CallSettings.HANDLE_TIME, "handle-time"));
    static final Setting<Double> PATIENCE = AGENTS.add(Declaration.following(CallSettings.PATIENCE, "patience"));
    static final TargetSettings TARGETS = new TargetSettings("", AGENTS, AGENTS);

    static final Setting<String> FIRST_GROUP = CHARTED.add(group("first"));
    static final Setting<String> SECOND_GROUP = CHARTED.add(group("second"));
    static final Setting<FitSettings.Margins> MARGINS = PAPERS.add(fitted(Declaration.of(
                    "margins",
                    "--margins",
                    "Margins",
                    Codecs.constant(FitSettings.Margins.class, PeaksPanel::describe),
                    "Each group's own law."))
            .orBlank("automatic")
            .suchAs("lognormal"));
    static final Setting<FitSettings.Dependence> COPULA = MODEL.add(fitted(Declaration.of(
                    "copula",
                    "--copula",
                    "Copula",
                    Codecs.constant(
                            FitSettings.Dependence.class,
                            kind -> kind == FitSettings.Dependence.T ? "Student t" : "Gaussian"),
                    "How groups move together."))
            .orBlank("by fit")
            .byDefault("gaussian", Defaults.COMMAND)
            .suchAs("t"));
    static final Setting<Boolean> CLEAR_TREND = PAPERS.add(fitted(Declaration.toggle(
                    "clear-trend",
                    "--remove-clear-trend",
                    "Remove a trend that is clear",
                    "Restates the periods at today's level if the total has clearly moved."))
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT));
    static final Setting<Boolean> FOLD = PAPERS.add(fitted(Declaration.toggle(
                    "fold",
                    "--fold-small-groups",
                    "Fold small groups into one",
                    "Those with under 0.5% of the calls each."))
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT));
    static final Setting<FitSettings.Method> METHOD = PAPERS.add(fitted(Declaration.of(
                    "fit",
                    "--fit",
                    "Fitted to",
                    Codecs.constant(FitSettings.Method.class, PeaksPanel::describe),
                    "What the copula is fitted to."))
            .byDefault("ifm"));
    static final Setting<Seasons> SEASONS = PAPERS.add(fitted(Declaration.of(
                    "seasons",
                    "--seasons",
                    "Seasons and their months",
                    Codecs.text("TEXT", Seasons::parse),
                    "Every month belongs to one season."))
            .byDefault(Seasons.USUAL.replace("; ", "\n"))
            .suchAs("wet=11,12,1,2,3,4; dry=5,6,7,8,9,10")
            .lines(4));
    static final Setting<Integer> REFITS = MODEL.add(fitted(Declaration.of(
                    "bootstrap",
                    "--bootstrap",
                    "Bootstrap samples",
                    Codecs.number(
                                    "",
                                    samples -> InputException.unless(
                                            samples == 0
                                                    || (samples >= 10
                                                            && samples <= 5_000
                                                            && samples == Math.rint(samples)),
                                            "The bootstrap takes 0 samples, or from 10 to 5,000."))
                            .map(Double::intValue),
                    "Refits that give the paper's percentile an interval; 0 skips them."))
            .byDefault("0")
            .byDefault("100", Defaults.WINDOW)
            .suchAs("20"));
    static final Setting<Boolean> CHECK_FIT = MODEL.add(Declaration.toggle(
                    "check-fit", "--check-fit", "Check the fit", "Compares the margins and copulas with the data.")
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
            .neededFor("margin", "copulas", "qq_", "scatter", "ranks", "draws", "together")
            .withoutControl());
    static final Setting<Long> SEED = MODEL.add(Declaration.seed());

    /** Those that only the paper's model reads. Its intervals can be set without asking for it. */
    static final List<Setting<?>> OF_THE_PAPER =
            List.of(DAYS, REMOVE_TREND, MARGINS, CLEAR_TREND, FOLD, METHOD, SEASONS);

    static {
        PANEL.add(new Shorthand(
                "--pair",
                "A,B",
                "The groups whose fit is charted.",
                List.of(FIRST_GROUP, SECOND_GROUP),
                Codecs::commaParts));
        PANEL.add(new Shorthand(
                "--parameters",
                "FILE",
                "Take the model from a table of its parameters, not from data.",
                List.of(PARAMETERS, ENTERED),
                file -> List.of(TableFiles.textFor(PARAMETERS, file), "true")));
    }

    private PeaksPanel() {}

    private static <T> Declaration<T> fitted(Declaration<T> declaration) {
        return declaration.onlyIf(ENTERED, false);
    }

    private static Declaration<String> group(String place) {
        return fitted(Declaration.of(
                        place + "-group",
                        "--" + place + "-group",
                        "The " + place + " group",
                        Codecs.name("GROUP"),
                        "One of the two groups whose fit is charted."))
                .orBlank("automatic")
                .ofTheData();
    }

    private static String describe(FitSettings.Margins kind) {
        return kind == FitSettings.Margins.BEST
                ? "Best by AIC"
                : kind == FitSettings.Margins.PARETO ? "Empirical with a Pareto tail" : Wording.name(kind);
    }

    private static String describe(FitSettings.Method method) {
        return switch (method) {
            case IFM -> "The margins (IFM)";
            case CML -> "Ranks (CML)";
            case JOINT -> "Both at once (joint)";
        };
    }
}
