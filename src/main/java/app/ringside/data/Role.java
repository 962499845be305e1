package app.ringside.data;

import java.util.Locale;

/** What a column holds. The names are stored with remembered mappings: add to them, and rename none. */
public enum Role {
    DATE("Date"),
    TIME("Time of day"),
    TIME_END("Interval end"),
    YEAR("Year"),
    MONTH("Month"),
    DAY("Day of month"),
    CALLS("Calls offered"),
    ANSWERED("Calls answered"),
    ABANDONED("Calls abandoned"),
    STAFFED("Agents staffed"),
    GROUP("Group"),
    SIZE("Group size"),
    OUTCOME("Outcome"),
    IVR("IVR time"),
    WAIT("Wait time"),
    HANDLE("Handle time"),
    CALLER("Caller id"),
    AGENT("Agent"),
    CALL_ID("Call id"),
    DIRECTION("Direction"),
    DETAIL("Detail"),
    IGNORE("Not used"),
    ANSWER_TIME("Time answered"),
    END_TIME("Time ended"),
    DURATION("Whole call's length"),
    CALLED("Number called"),
    ABANDON_RATE("Share abandoned"),
    HELD("Calls held"),
    /** Its words say which rows count, where a period has several versions or measures. */
    VERSION("Picks the rows"),
    SERVICE_LEVEL("Service level"),
    IN_TIME("Calls answered in time");

    private final String label;

    Role(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The name on the command line. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether several columns can share the role: queues side by side, or talk, hold and after-call work. */
    public boolean isRepeatable() {
        return switch (this) {
            case CALLS, GROUP, HANDLE, DETAIL, IGNORE, CALLED -> true;
            default -> false;
        };
    }
}
