package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.center.TargetSettings;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.skills.SkillsPanel;
import app.ringside.analysis.internal.staffing.MeasuredPatience;
import app.ringside.analysis.internal.staffing.StaffingPanel;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.plan.internal.CountsSoFar;
import app.ringside.engine.plan.internal.GivenCalls;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.report.internal.values.Wording;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/** The settings of Plan. */
public final class PlanPanel {
    static final Panel PANEL = new Panel("plan");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group GOALS = PANEL.open("Targets");
    private static final Panel.Group CHECKS = PANEL.open("");
    private static final Panel.Group TODAY = PANEL.folded("Today so far");
    private static final Panel.Group THEIRS = PANEL.folded("Someone else's forecast");
    private static final Panel.Group QUEUES = PANEL.folded("Queues");
    private static final Panel.Group HOURS = PANEL.folded("Hours and profile");
    private static final Panel.Group LIMITS = PANEL.folded("More targets");
    private static final Panel.Group LINES_AND_IVR = PANEL.folded("Lines and IVR");
    private static final Panel.Group COST = PANEL.folded("Cost");
    private static final Panel.Group WHAT_IF = PANEL.folded("What if");

    public static final Setting<Boolean> BY_TEAM = QUEUES.add(Declaration.toggle(
                    "by-team",
                    "--by-team",
                    "Staff each team of Skills",
                    "Finds the cheapest teams for every interval, with the teams, targets and channels of Skills.")
            .ofTheData());
    public static final Setting<LocalDate> START = MAIN.add(Declaration.of(
                    "start",
                    "--start",
                    "First day",
                    Codecs.text("DATE", PlanPanel::date),
                    "Blank is the day after the data, or the first of a forecast that you give.")
            .orBlank("the day after the data")
            .suchAs("2024-04-08")
            .ofTheData());
    public static final Setting<Integer> HORIZON = MAIN.add(Declaration.of(
                    "plan-horizon",
                    "--horizon",
                    "Days",
                    Codecs.whole(1, ForecastSettings.LONGEST_HORIZON),
                    "Holidays, marked days and the method are the forecast's.")
            .byDefault("7")
            .byDefault("28", Defaults.COMMAND)
            .suchAs("3"));
    public static final Setting<Interval> EVERY = MAIN.add(Declaration.of(
                    "every",
                    "--every",
                    "Interval",
                    Codecs.interval(PlanSettings.INTERVALS.toArray(Interval[]::new)),
                    "Half an hour, unless the data is by the hour.")
            .orBlank("automatic")
            .suchAs("1h")
            .ofTheData());
    public static final Setting<Double> HANDLE_TIME =
            MAIN.add(Declaration.following(CallSettings.HANDLE_TIME, "plan-handle-time"));
    public static final Setting<Double> PATIENCE =
            MAIN.add(Declaration.following(CallSettings.PATIENCE, "plan-patience"));
    public static final Setting<Boolean> PATIENCE_CURVE = MAIN.add(MeasuredPatience.toggle("plan-patience-curve"));
    public static final TargetSettings TARGETS = new TargetSettings("plan-", GOALS, LIMITS);
    public static final Setting<Double> CONFIDENCE = GOALS.add(Declaration.of(
                    "confidence",
                    "--confidence",
                    "Confidence",
                    Codecs.number("%", PlanSettings::checkConfidence),
                    "The share of days that are to meet the service level. Blank staffs for the forecast itself.")
            .onlyIf(BY_TEAM, false)
            .orBlank("none")
            .suchAs("90"));
    static final int USUAL_WEEKS = 8;
    static final Panel.Action TRY = CHECKS.put(new Panel.Action(
            "backtest",
            "Backtest on the last weeks",
            "Plans each past week from earlier data only, and replays the calls that came.",
            ""));
    static final Setting<Integer> BACKTEST = CHECKS.add(Declaration.of(
                    "backtest-weeks",
                    "--backtest",
                    "Weeks backtested",
                    Codecs.whole(1, 52),
                    "For the tables backtest and backtest_summary.")
            .orBlank("none")
            .suchAs("1")
            .opening("Backtest")
            .onlyIf(BY_TEAM, false)
            .ofTheData());
    static final Panel.Action RESTORE =
            CHECKS.put(new Panel.Action("restore-grid", "Drop my edits to the grid", "Undo brings them back.", ""));
    public static final Setting<Map<LocalDateTime, Integer>> EDITS = CHECKS.add(Declaration.of(
                    "grid-edits",
                    "--set",
                    "Cells edited",
                    Codecs.text("START=N", GridEdits::parse).describedAs(cells -> String.valueOf(cells.size())),
                    "Your own agents for an interval, such as 2024-05-02T10:00=12.")
            .orBlank("none")
            .suchAs("2024-04-02T10:00=12")
            .repeatable("\n")
            .ofTheData()
            .withoutControl());
    static final Setting<CountsSoFar> SO_FAR = TODAY.add(Declaration.table(
                    "so-far",
                    "--so-far",
                    "Calls so far",
                    TodayTable.TABLE,
                    counts -> Wording.count(counts.total()) + " calls",
                    "Numbers alone are one for each interval from opening.")
            .orBlank("none")
            .suchAs("4 9")
            .lines(4)
            .repeatable("\n")
            .opening("Today")
            .onlyIf(BY_TEAM, false)
            .ofTheData());

    static {
        TODAY.hint("Give times and counts. They are those of the plan's first day, unless they are dated.");
        PANEL.add(Shorthand.fromFile("--today", SO_FAR));
        SkillsPanel.FILES.forEach(PANEL::add);
    }

    static final Setting<GivenCalls> GIVEN = THEIRS.add(Declaration.table(
                    "given-forecast",
                    "--forecast-table",
                    "Forecast",
                    GivenCallsTable.TABLE,
                    given -> "yours, from " + given.first(),
                    "It takes the place of Ringside's, and needs no history.")
            .orBlank("Ringside's")
            .suchAs("start,calls\n2024-04-08 09:00,30\n2024-04-08 10:00,50")
            .lines(4)
            .onlyIf(BY_TEAM, false)
            .ofTheData());
    static final Setting<Double> MONTHLY_CALLS = THEIRS.add(Declaration.of(
                    "monthly-calls",
                    "--monthly-calls",
                    "Or calls a month",
                    Codecs.number("", Codecs.POSITIVE),
                    "They are spread over the opening hours, and need no history.")
            .orBlank("none")
            .suchAs("6600")
            .onlyIf(GIVEN, false)
            .ofTheData());
    public static final Shorthand FORECAST_FILE = Shorthand.fromFile("--forecast", GIVEN);

    static {
        PANEL.add(FORECAST_FILE);
    }

    public static final Setting<Boolean> APART = QUEUES.add(Declaration.toggle(
                    "apart",
                    "--apart",
                    "Staff each queue apart",
                    "Nobody then takes more than one queue. Otherwise everyone takes all.")
            .onlyIf(BY_TEAM, false)
            .ofTheData());

    static {
        QueueSettings.all().forEach(QUEUES::put);
    }

    static final Setting<Boolean> BY_QUEUE = QUEUES.add(
            Declaration.toggle("by-queue", "--by-queue", "Compare pooled and apart", "Whichever table is printed.")
                    .byDefault("true", Defaults.WINDOW)
                    .neededFor("groups", "pooling")
                    .withoutControl());

    public static final Setting<OpenHours> OPEN = HOURS.add(Declaration.following(CenterSettings.OPEN, "open"));
    public static final Setting<List<Double>> PROFILE = HOURS.add(Declaration.of(
                    "profile",
                    "--profile",
                    "Relative calls through them",
                    Codecs.text("N,…", PlanSettings::numbers),
                    "For data with no times of day.")
            .orBlank("the data's")
            .suchAs("2 5 4 4 3 1")
            .lines(2));
    public static final Setting<Integer> LINES = LINES_AND_IVR.add(StaffingPanel.lines("plan-lines"));
    public static final Setting<Double> IVR_TIME = LINES_AND_IVR.add(Declaration.staffing(
                    "plan-ivr-time",
                    "--ivr-time",
                    "IVR time",
                    StaffingInput.IVR_TIME,
                    "Blank takes the log's if the IVR is measured from it; otherwise there is no IVR.")
            .orBlank("the data's")
            .suchAs("25"));
    public static final Setting<Double> AGENT_SHARE = LINES_AND_IVR.add(Declaration.staffing(
                    "plan-agent-share",
                    "--agent-share",
                    "Ask for an agent",
                    StaffingInput.AGENT_SHARE,
                    "The share of calls that go on to an agent.")
            .orBlank("the data's")
            .suchAs("85"));
    public static final Setting<Boolean> MEASURED = LINES_AND_IVR.add(StaffingPanel.measured());
    public static final Setting<Double> HOURLY_COST =
            COST.add(Declaration.following(CenterSettings.AGENT_COST, "hourly-cost"));
    static final Setting<Double> WEEKLY_HOURS =
            COST.add(Declaration.following(CenterSettings.WEEKLY_HOURS, "weekly-hours"));
    static final Setting<Double> IF_VOLUME = WHAT_IF.add(change("if-volume", "--if-volume", "Volume changes by"));
    static final Setting<Double> IF_HANDLE_TIME = WHAT_IF.add(change("if-handle-time", "--if-aht", "AHT changes by"));
    static final Setting<Double> IF_SHRINKAGE = WHAT_IF.add(Declaration.of(
                    "if-shrinkage",
                    "--if-shrinkage",
                    "Shrinkage is",
                    Codecs.staffing(StaffingInput.SHRINKAGE),
                    "Shrinkage other than planned; see the table comparison.")
            .orBlank("the same")
            .suchAs("40"));
    static final Setting<List<List<Double>>> ROSTER = WHAT_IF.add(Declaration.of(
                    "roster",
                    "--roster",
                    "Your own roster",
                    Codecs.text("N,…", text -> new WhatIf(0, 0, null, WhatIf.parseRoster(text)).roster()),
                    "A line a day: agents on the phones by interval.")
            .alsoAs("--agents")
            .orBlank("none")
            .suchAs("9")
            .lines(3)
            .repeatable("\n"));
    static final Setting<Boolean> RISK = WHAT_IF.add(
            Declaration.toggle("risk", "--risk", "Simulate the risk", "Simulates the plan, whichever table is printed.")
                    .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
                    .neededFor("risk", "weakest", "confidence", "comparison")
                    .withoutControl());
    public static final Setting<Long> SEED = WHAT_IF.add(Declaration.seed());

    static {
        PANEL.add(new Shorthand("--calls-per-hour", "N", "", List.of(), calls -> {
            throw new InputException("A plan takes its calls from the forecast. Try --if-volume or --mark.");
        }));
    }

    private PlanPanel() {}

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a date such as 2024-05-06.", e);
        }
    }

    private static Declaration<Double> change(String id, String flag, String label) {
        return change(id, flag, label, "Up or down; see the table comparison.");
    }

    public static Declaration<Double> change(String id, String flag, String label, String help) {
        return Declaration.of(id, flag, label, Codecs.number("%", WhatIf::checkChange), help)
                .orBlank("nothing")
                .suchAs("10");
    }
}
