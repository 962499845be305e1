package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.center.TargetSettings;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.staffing.AgentCount;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;

/** The settings of Staffing. */
public final class StaffingPanel {
    /** What the table {@code curve} holds. */
    enum Curve {
        EXACT,
        QED
    }

    static final Panel PANEL = new Panel("staffing");

    private static final Panel.Group WHEN = PANEL.open("");
    private static final Panel.Group TRAFFIC = PANEL.open("Calls");
    private static final Panel.Group GOALS = PANEL.open("Targets");
    private static final Panel.Group LIMITS = PANEL.folded("More targets");
    private static final Panel.Group LINES_AND_IVR = PANEL.folded("Lines and IVR");
    private static final Panel.Group COSTS = PANEL.folded("Costs");
    private static final Panel.Group DEEPER = PANEL.open("Look deeper");
    private static final Panel.Group PINS = PANEL.open("");

    public static final Setting<DayOfWeek> WEEKDAY = WHEN.add(Declaration.of(
                    "weekday",
                    "--weekday",
                    "Weekday",
                    Codecs.coded("DAY", Codecs::weekday, Codecs::codeOf).offering(List::of, Wording::name),
                    "The weekday to take from the data.")
            .suchAs("tuesday")
            .orBlank("the busiest")
            .ofTheData());
    public static final Setting<Integer> TIME = WHEN.add(Declaration.of(
                    "time",
                    "--time",
                    "Time",
                    Codecs.coded("HH:MM", StaffingPanel::secondOfDay, WallTime::clock)
                            .offering(List::of, WallTime::clock),
                    "The time of day to take from the data.")
            .suchAs("10:00")
            .orBlank("the busiest")
            .ofTheData());
    static final Panel.Hint PROVENANCE = WHEN.put(new Panel.Hint("provenance", ""));
    static final Setting<Interval> PERIOD = TRAFFIC.add(Declaration.of(
                    "period",
                    "--period",
                    "Counted per",
                    Codecs.interval(
                            Interval.HOUR,
                            Interval.HALF_HOUR,
                            Interval.QUARTER_HOUR,
                            Interval.DAY,
                            Interval.WEEK,
                            Interval.MONTH),
                    "The period that the calls are counted over. Those of a day or longer fall in the opening hours.")
            .byDefault("1h"));
    public static final Setting<Double> CALLS = TRAFFIC.add(Declaration.staffing(
                    "calls-per-hour",
                    "--calls-per-period",
                    "Calls",
                    StaffingInput.CALLS_PER_HOUR,
                    "Call attempts in the period.")
            .byDefault("200", Defaults.WINDOW)
            .suchAs("120")
            .slider(0, 500, 1)
            .filledFromData());
    static final Setting<Double> HANDLE_TIME = TRAFFIC.add(Declaration.staffing(
                    "handle-time",
                    "--aht",
                    "Handle time",
                    StaffingInput.HANDLE_TIME,
                    "AHT: talk, hold and after-call work.")
            .byDefault(TypedNumber.exact(CallSettings.USUAL_HANDLE_TIME, "s"), Defaults.WINDOW)
            .suchAs("240")
            .slider(10, 600, 1)
            .filledFromData());
    public static final Setting<Double> PATIENCE = TRAFFIC.add(Declaration.staffing(
                    "patience",
                    "--patience",
                    "Mean patience",
                    StaffingInput.PATIENCE,
                    "How long a caller would wait, on average, before hanging up.")
            .orBlank("endless")
            .suchAs("90")
            .filledFromData());
    static final Setting<Boolean> PATIENCE_CURVE = TRAFFIC.add(MeasuredPatience.toggle("patience-curve"));
    static final Setting<Integer> CONCURRENCY = TRAFFIC.add(Declaration.of(
                    "concurrency",
                    "--concurrency",
                    "Chats at once",
                    Codecs.whole(1, 20),
                    "Staffs the queue as chat, with up to so many open for each agent.")
            .orBlank("calls")
            .suchAs("3"));
    static final Setting<Double> CHAT_SLOWDOWN = TRAFFIC.add(
            Declaration.following(CenterSettings.CHAT_SLOWDOWN, "chat-slowdown").onlyIf(CONCURRENCY, true));
    static final Panel.Action USE_DATA = TRAFFIC.put(new Panel.Action(
            "use-data", "Use the data's values again", "Drops what was typed over the data's figures.", ""));
    static final Panel.Action SHARE = TRAFFIC.put(new Panel.Action(
            "share-times",
            "Use on all screens",
            "Makes the handle time and the patience that are typed here the center's.",
            ""));

    static final TargetSettings TARGETS = new TargetSettings("", GOALS, LIMITS);

    static {
        QueueSettings.all().forEach(LIMITS::put);
        PANEL.add(QueueSettings.FILE);
    }

    static final Setting<Boolean> AVAILABILITY = GOALS.add(Declaration.toggle(
                    "availability",
                    "--availability",
                    "Measure availability",
                    "Estimates from a log how much of their shifts agents were available.")
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
            .neededFor("availability")
            .withoutControl());
    static final Panel.Action USE_AVAILABILITY = GOALS.put(new Panel.Action(
            "use-availability",
            "Use the log's shrinkage",
            "Makes the time on shift in which agents were not available the center's shrinkage.",
            ""));
    public static final Setting<AgentRange> AGENTS = GOALS.add(Declaration.of(
                    "agents",
                    "--agents",
                    "Try agents",
                    Codecs.text("N|A..B", StaffingPanel::agents).editedAs(Editor.NUMBER),
                    "See how a number of your own, or a range such as 80..120, would perform.")
            .orBlank("required")
            .suchAs("22")
            .refusedAs(StaffingInput.AGENTS));
    static final Setting<Integer> LINES = LINES_AND_IVR.add(lines("lines").onlyIf(CONCURRENCY, false));
    static final Setting<Double> IVR_TIME = LINES_AND_IVR.add(Declaration.staffing(
                    "ivr-time",
                    "--ivr-time",
                    "IVR time",
                    StaffingInput.IVR_TIME,
                    "Mean time in the IVR, during which a call holds a line.")
            .orBlank("no IVR")
            .suchAs("25")
            .filledFromData());
    static final Setting<Double> AGENT_SHARE = LINES_AND_IVR.add(Declaration.staffing(
                    "agent-share",
                    "--agent-share",
                    "Ask for an agent",
                    StaffingInput.AGENT_SHARE,
                    "The share of calls that go on to an agent.")
            .orBlank("all")
            .suchAs("85")
            .filledFromData());
    static final Setting<Boolean> MEASURED = LINES_AND_IVR.add(measured());
    static final Setting<Double> AGENT_COST = COSTS.add(
            Declaration.following(CenterSettings.AGENT_COST, "agent-cost").onlyIf(CONCURRENCY, false));
    static final Setting<Boolean> CHEAPEST = COSTS.add(Declaration.toggle(
                    "cheapest",
                    "--cheapest",
                    "Insist on the cheapest staffing",
                    "Refuses to go on without an agent's cost.")
            .neededFor("cheapest", "region", "cost")
            .withoutControl());
    static final Setting<Double> LINE_COST = COSTS.add(
            Declaration.following(CenterSettings.LINE_COST, "line-cost").onlyIf(AGENT_COST, true));
    static final Setting<Double> LOST_CALL_COST =
            COSTS.add(Declaration.following(CenterSettings.LOST_CALL_COST, "lost-call-cost")
                    .onlyIf(AGENT_COST, true));
    static final Setting<String> CURRENCY = COSTS.put(LocalSettings.CURRENCY);
    static final Setting<Boolean> QED = DEEPER.add(Declaration.toggle(
                    "qed", "--qed", "QED approximation", "Draws the square-root approximations over the exact curves.")
            .neededFor("qed")
            .onlyIf(CONCURRENCY, false));
    static final Setting<Curve> CURVE = DEEPER.add(Declaration.of(
                    "method",
                    "--method",
                    "The curve's table",
                    Codecs.constant(Curve.class, Codecs::codeOf),
                    "How the measures of the table curve are computed.")
            .byDefault("exact")
            .withoutControl());
    static final Setting<Boolean> SIMULATE = DEEPER.add(
            Declaration.toggle("simulate", "--simulate", "Simulate", "Draws simulated points over the curves.")
                    .neededFor("simulated")
                    .onlyIf(CONCURRENCY, false));
    static final BehaviorSettings BEHAVIOR = new BehaviorSettings(DEEPER, SIMULATE);
    static final Setting<Boolean> VALIDATE = DEEPER.add(Declaration.toggle(
                    "validate",
                    "--validate",
                    "Model against reality",
                    "Compares the formulas with each half hour of a log.")
            .neededFor("validation", "abandonment_by_wait", "handle_times", "ivr_times")
            .onlyIf(CONCURRENCY, false));
    static final Setting<AgentCount> AGENT_COUNT = DEEPER.add(Declaration.of(
                    "count-agents",
                    "--count-agents",
                    "Count agents by",
                    Codecs.constant(AgentCount.class, Wording::name),
                    "How the agents present are told from the log.")
            .orBlank("the best available")
            .suchAs("carried_load")
            .onlyIf(VALIDATE, true));
    static final Setting<Boolean> ESTIMATE_LINES = DEEPER.add(Declaration.toggle(
                    "estimate-lines",
                    "--estimate-lines",
                    "Estimate lines from call time",
                    "Takes the lines as all call time over the interval's length.")
            .onlyIf(VALIDATE, true));
    static final Setting<List<String>> SCENARIOS = PINS.add(Declaration.of(
                    "scenarios",
                    "--scenario",
                    "Pinned scenarios",
                    Codecs.text("VALUES", Codecs::lines).describedAs(pinned -> String.valueOf(pinned.size())),
                    "A scenario to compare with, as a project stores it.")
            .orBlank("none")
            .suchAs("200;180;;;1;0.8;20;;;;;;;;0")
            .repeatable("\n")
            .withoutControl());
    static final Panel.Action PIN =
            PINS.put(new Panel.Action("pin", "Pin scenario", "Keeps the present inputs, to compare with others.", ""));
    static final Panel.Action UNPIN =
            PINS.put(new Panel.Action("unpin", "Clear the scenarios", "Drops every pinned scenario.", ""));
    static final Shorthand CALLS_PER_HOUR = new Shorthand(
            "--calls-per-hour", "N", "Call attempts an hour.", List.of(CALLS, PERIOD), calls -> List.of(calls, "1h"));

    static {
        PANEL.add(CALLS_PER_HOUR);
    }

    private StaffingPanel() {}

    public static Declaration<Integer> lines(String id) {
        return Declaration.of(
                        id,
                        "--lines",
                        "Lines",
                        Codecs.staffing(StaffingInput.LINES).map(Double::intValue),
                        "Calls that can be in the IVR, the queue and service at once.")
                .orBlank("no limit")
                .suchAs("60")
                .refusedAs(StaffingInput.LINES);
    }

    public static Declaration<Boolean> measured() {
        return Declaration.toggle(
                        "measured",
                        "--measured",
                        "Patience and IVR from the data",
                        "Takes the patience from a log or a report, and the IVR time from a log, unless they are given.")
                .byDefault("true", Defaults.WINDOW, Defaults.REPORT);
    }

    private static int secondOfDay(String text) {
        try {
            return LocalTime.parse(text.length() == 4 ? "0" + text : text).toSecondOfDay();
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a time such as 09:30.", e);
        }
    }

    private static AgentRange agents(String text) {
        Function<String, Integer> count =
                Codecs.staffing(StaffingInput.AGENTS).map(Double::intValue).parse();
        List<String> ends = Splitter.on("..").limit(2).splitToList(text);
        return new AgentRange(count.apply(ends.get(0)), count.apply(ends.get(ends.size() - 1)));
    }
}
