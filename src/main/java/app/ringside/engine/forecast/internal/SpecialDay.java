package app.ringside.engine.forecast.internal;

import java.time.LocalDate;
import java.util.List;

/**
 * A day that is not forecast as its weekday would be.
 *
 * @param key the same for the like day of every year
 * @param factor its calls over those of an ordinary day; 0 if it is closed
 * @param evidence the comparable days of the history, the latest first; empty for a past day
 */
public record SpecialDay(
        LocalDate date, String key, String name, Basis basis, double factor, boolean mayBeClosed, List<Seen> evidence) {
    /** The mark that makes a special day an ordinary one. */
    public static final String SWITCH_OFF = "ordinary";

    /** Why the day is taken as special. */
    public enum Basis {
        CALENDAR,
        IN_LIEU,
        LEARNT,
        EVENT,
        BESIDE_A_HOLIDAY,
        SWITCHED_OFF
    }

    /** A past day's calls over those of the ordinary days around it; 0 if it was closed. */
    public record Seen(LocalDate date, double factor) {}

    public boolean isClosed() {
        return factor == 0;
    }
}
