package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import java.util.List;
import java.util.stream.Stream;

/** Every setting that describes the center, as the Center screen lays them out. */
public final class CenterPanel {
    static final Panel PANEL = new Panel(Setting.CENTER);

    /** These are edited in the main area, and the other groups in the side panel. */
    public static final Panel.Group MAIN_AREA = PANEL.open("");

    private static final Panel.Group TARGET = PANEL.open("Target");
    private static final Panel.Group STAFF = PANEL.open("Staff");
    private static final Panel.Group PLACE = PANEL.open("Place");
    private static final Panel.Group CALLS = PANEL.folded("Handle time and patience");
    private static final Panel.Group LIMITS = PANEL.folded("Counting, and more targets");
    private static final Panel.Group COSTS = PANEL.folded("Other costs, and chat");

    static final Panel.Hint SHRINKAGE_IN_USE = new Panel.Hint("shrinkage-in-use", "");

    static {
        Stream.of(CenterSettings.OPEN, CenterSettings.SHRINKAGE_PARTS).forEach(MAIN_AREA::put);
        QueueSettings.all().forEach(MAIN_AREA::put);
        Stream.of(CalendarSettings.HOLIDAYS, CalendarSettings.MARKS).forEach(MAIN_AREA::put);
        Stream.of(CenterSettings.SERVICE_LEVEL, CenterSettings.ANSWER_WITHIN).forEach(TARGET::put);
        CountingSettings.all().forEach(LIMITS::put);
        Stream.of(CenterSettings.SHRINKAGE, SHRINKAGE_IN_USE, CenterSettings.WEEKLY_HOURS, CenterSettings.AGENT_COST)
                .forEach(STAFF::put);
        PANEL.add(QueueSettings.FILE);
        PLACE.put(CalendarSettings.WEEK_START);
        LocalSettings.all().forEach(PLACE::put);
        CallSettings.all().forEach(CALLS::put);
        Stream.of(
                        CenterSettings.MAX_OCCUPANCY,
                        CenterSettings.MAX_BLOCKING,
                        CenterSettings.MAX_ABANDONMENT,
                        CenterSettings.MAX_WAITING,
                        CenterSettings.MAX_ASA)
                .forEach(LIMITS::put);
        Stream.of(CenterSettings.LINE_COST, CenterSettings.LOST_CALL_COST, CenterSettings.CHAT_SLOWDOWN)
                .forEach(COSTS::put);
    }

    private CenterPanel() {}

    public static List<Setting<?>> settings() {
        return PANEL.settings();
    }
}
