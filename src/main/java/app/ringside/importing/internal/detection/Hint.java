package app.ringside.importing.internal.detection;

import java.util.List;

/** What a header suggests that its column holds. The values have the last word. */
public enum Hint {
    NONE,
    /** A row number, a key, a rate, a calendar attribute or some other figure that is never the volume. */
    NOT_VOLUME,
    DATE,
    TIME,
    START,
    END,
    YEAR,
    MONTH,
    DAY,
    OFFERED,
    RECEIVED,
    QUEUED,
    CALLS,
    /** "Count" or "Value": the volume if nothing better is. */
    AMOUNT,
    TOTAL,
    ANSWERED,
    ABANDONED,
    STAFFED,
    SIZE,
    IVR,
    WAIT,
    RINGING,
    HANDLE,
    TALK,
    HOLD,
    WRAP_UP,
    /** A length of the call that does not say which part it covers. */
    DURATION,
    QUEUE,
    AREA,
    TYPE,
    OUTCOME,
    DIRECTION,
    CALLER,
    AGENT,
    CALL_ID,
    /** The id of the leg that led to this one. */
    PARENT_ID,
    CALLED,
    /** The agent's end of a connection, which is empty if no person was reached. */
    CHANNEL,
    /** Not a direction, but it may mark a call as outbound or internal. */
    SCOPE,
    /** A length from arrival to end. */
    WHOLE,
    TALK_WITH_HOLD,
    /** The wait of calls that were not answered, where that has a column of its own. */
    ABANDON_WAIT,
    ABANDON_RATE,
    HELD,
    /** The volume only if nothing else could be. */
    FORECAST,
    VERSION,
    /** A share, or a count, of calls answered in time. */
    SERVICE_LEVEL;

    /** The words for the volume, the best first. */
    public static final List<Hint> VOLUMES = List.of(OFFERED, RECEIVED, QUEUED, CALLS);

    public static final List<Hint> GROUPS = List.of(QUEUE, AREA, TYPE);
    public static final List<Hint> DURATIONS =
            List.of(IVR, WAIT, RINGING, HANDLE, TALK, HOLD, WRAP_UP, DURATION, WHOLE, TALK_WITH_HOLD, ABANDON_WAIT);

    /** Whether a column of counts under such a header could be a queue or a region: "Phone", "Team A", "Sales". */
    public boolean couldNameAGroup() {
        return this == NONE || this == AMOUNT || this == CALLER || this == AGENT || GROUPS.contains(this);
    }
}
