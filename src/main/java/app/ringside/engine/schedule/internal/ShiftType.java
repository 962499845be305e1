package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A kind of shift. Times are in minutes.
 *
 * @param earliest start, of the day; null follows the opening hours, as does {@code latest}, its end
 * @param hourlyCost NaN if it is not given
 * @param most people who start it on one day; null for any number
 */
public record ShiftType(
        String name,
        int minutes,
        double paidHours,
        boolean partTime,
        @Nullable Integer earliest,
        @Nullable Integer latest,
        List<Pause> pauses,
        double hourlyCost,
        @Nullable Integer most) {
    private static final int LONGEST = 13 * 60;

    /** {@code first} and {@code last} bound its start, counted from the shift's. */
    public record Pause(int minutes, int first, int last) {}

    public ShiftType {
        InputException.unless(
                minutes >= 30 && minutes <= LONGEST,
                name + " must last from 0:30 to 13:00, which leaves 11 hours of rest.");
        InputException.unless(
                paidHours > 0 && paidHours <= 24, name + " must be paid for more than 0 hours, and at most 24.");
        InputException.unless(
                !(hourlyCost <= 0) && !Double.isInfinite(hourlyCost),
                "The hourly cost of " + name + " must be above 0.");
        InputException.unless(
                earliest == null || latest == null || Math.floorMod(latest - earliest - 1, Need.DAY) + 1 >= minutes,
                name + " is longer than the time from its earliest start to its latest end.");
        int free = 0;
        for (Pause pause : pauses) {
            InputException.unless(
                    pause.minutes > 0 && pause.first <= pause.last && pause.last + pause.minutes <= minutes,
                    "A pause of " + name + " does not fit in the shift.");
            InputException.unless(
                    pause.first >= free,
                    "The pauses of " + name
                            + " could overlap. Let each window start after the pause before it must have ended.");
            free = pause.last + pause.minutes;
        }
    }

    /** The share of its paid time that is spent on pauses. */
    public double pausedShare() {
        return Math.max(
                0, 1 - (minutes - pauses.stream().mapToInt(Pause::minutes).sum()) / 60.0 / paidHours);
    }
}
