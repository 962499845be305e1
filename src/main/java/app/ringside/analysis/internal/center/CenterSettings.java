package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.data.InputException;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.staffing.Costs;
import app.ringside.engine.staffing.StaffingInput;
import java.util.stream.Collectors;

/** What describes the center: typed once, and followed by every screen that does not override it. */
public final class CenterSettings {

    private static final Panel.Group ALL = newGroup();

    public static final Setting<Double> SERVICE_LEVEL = ALL.add(Declaration.staffing(
                    "service-level",
                    "--target",
                    "Service level",
                    StaffingInput.SERVICE_LEVEL,
                    "The share of calls to answer in time.")
            .byDefault("80")
            .suchAs("90"));
    public static final Setting<Double> ANSWER_WITHIN = ALL.add(Declaration.staffing(
                    "answer-within",
                    "--answer-within",
                    "Answered within",
                    StaffingInput.ANSWER_WITHIN,
                    "The time that the service level counts up to.")
            .byDefault("20")
            .suchAs("30"));
    public static final Setting<Double> SHRINKAGE = ALL.add(Declaration.staffing(
                    "shrinkage",
                    "--shrinkage",
                    "Shrinkage",
                    StaffingInput.SHRINKAGE,
                    "The share of paid time spent off the phones: breaks, training, absence.")
            .orBlank("none")
            .suchAs("30"));
    public static final Setting<ShrinkageTable> SHRINKAGE_PARTS = ALL.add(Declaration.table(
                    "shrinkage-parts",
                    "--shrinkage-table",
                    "Shrinkage by category",
                    ShrinkageColumns.TABLE,
                    table -> table.parts().stream()
                            .map(ShrinkageTable.Part::category)
                            .distinct()
                            .collect(Collectors.joining(", ")),
                    "The rows that apply at a time add up, and take the place of the one figure for shrinkage.")
            .orBlank("none")
            .suchAs("category,share,weekdays,hours,months\nBreaks,12%,,,\nTraining,20%,Tue-Thu,10:00-11:00,")
            .lines(4)
            .withoutControl());
    static final Setting<Double> MAX_OCCUPANCY = ALL.add(Declaration.staffing(
                    "max-occupancy",
                    "--max-occupancy",
                    "Occupancy cap",
                    StaffingInput.MAX_OCCUPANCY,
                    "The most of their time that agents should spend on calls.")
            .orBlank("none")
            .suchAs("85"));
    static final Setting<Double> MAX_BLOCKING = ALL.add(Declaration.staffing(
                    "max-blocking",
                    "--max-block",
                    "Blocked, at most",
                    StaffingInput.MAX_BLOCKING,
                    "With this limit on P(block), the fewest lines are found too.")
            .orBlank("any")
            .suchAs("2"));
    static final Setting<Double> MAX_ABANDONMENT = ALL.add(Declaration.staffing(
                    "max-abandonment",
                    "--max-abandon",
                    "Abandoned, at most",
                    StaffingInput.MAX_ABANDONMENT,
                    "The share of calls that may hang up while waiting.")
            .orBlank("any")
            .suchAs("3"));
    static final Setting<Double> MAX_WAITING = ALL.add(Declaration.staffing(
                    "max-wait-probability",
                    "--max-wait-share",
                    "Waiting, at most",
                    StaffingInput.MAX_WAIT_PROBABILITY,
                    "The highest P(W>0).")
            .orBlank("any")
            .suchAs("25"));
    static final Setting<Double> MAX_ASA = ALL.add(Declaration.staffing(
                    "max-asa",
                    "--max-asa",
                    "ASA, at most",
                    StaffingInput.MAX_ASA,
                    "The longest average speed of answer.")
            .orBlank("any")
            .suchAs("15"));
    public static final Setting<Double> AGENT_COST = ALL.add(Declaration.of(
                    "agent-cost",
                    "--agent-cost",
                    "An agent-hour",
                    Codecs.number("", cost -> new Wages(cost, 1)),
                    "Plan costs every scheduled hour, and Staffing the agents on the phones.")
            .orBlank("unknown")
            .suchAs("25"));
    public static final Setting<Double> LINE_COST = ALL.add(Declaration.of(
                    "line-cost",
                    "--line-cost",
                    "A line-hour",
                    Codecs.number("", cost -> new Costs(1, cost, 0)),
                    "What a line costs an hour.")
            .byDefault("0")
            .byDefault("0.5", Defaults.WINDOW)
            .suchAs("1.5"));
    public static final Setting<Double> LOST_CALL_COST = ALL.add(Declaration.of(
                    "lost-call-cost",
                    "--lost-call-cost",
                    "A lost call",
                    Codecs.number("", cost -> new Costs(1, 0, cost)),
                    "What each blocked or abandoned call costs.")
            .byDefault("0")
            .byDefault("5", Defaults.WINDOW)
            .suchAs("12"));
    public static final Setting<Double> WEEKLY_HOURS = ALL.add(Declaration.of(
                    "weekly-hours",
                    "--weekly-hours",
                    "Full-time week",
                    Codecs.number("h", hours -> new Wages(0, hours)),
                    "The hours of one FTE.")
            .byDefault("40")
            .suchAs("37.5"));
    public static final Setting<Double> CHAT_SLOWDOWN = ALL.add(Declaration.of(
                    "chat-slowdown",
                    "--chat-slowdown",
                    "Chat slowdown",
                    Codecs.number(
                            "%",
                            share -> InputException.unless(
                                    share >= 0 && share <= 1, "The slowdown must be from 0% to 100%.")),
                    "How much longer each open chat takes for every other one. Leave it blank if the handle time was measured with others open.")
            .orBlank("nothing")
            .suchAs("20"));
    public static final Setting<OpenHours> OPEN = ALL.add(Declaration.of(
                    "open",
                    "--open",
                    "Opening hours",
                    Codecs.text("DAYS HH:MM-HH:MM;…", OpenHours::parse),
                    "When the center takes calls, such as Mon-Fri 08:00-18:00; Sat 09:00-13:00; 2024-12-24 08:00-12:00.")
            .orBlank("the data's")
            .suchAs("08:00-18:00"));

    private CenterSettings() {}

    /** For declaring more of the center's settings. A screen shows one by putting it in a group of its own. */
    static Panel.Group newGroup() {
        return new Panel(Setting.CENTER).open("");
    }
}
