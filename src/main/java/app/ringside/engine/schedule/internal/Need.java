package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.center.internal.ShrinkageTable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The people needed in each interval of some whole days; {@code step} is in minutes. */
public record Need(LocalDate first, int step, List<Integer> people) {
    public static final int DAY = 24 * 60;
    public static final int WEEK_DAYS = 7;
    public static final int MOST_AT_ONCE = 5_000;

    public Need {
        InputException.unless(
                people.size() * step <= WEEK_DAYS * DAY,
                "A schedule is made for one week at a time; this need covers " + people.size() * step / DAY + " days.");
        InputException.unless(
                Collections.max(people) > 0, "Nobody is needed in any interval, so there is nothing to schedule.");
        InputException.unless(
                Collections.max(people) <= MOST_AT_ONCE, "A schedule can have at most 5,000 people at once.");
    }

    public int days() {
        return people.size() * step / DAY;
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(first) && date.isBefore(first.plusDays(days()));
    }

    public LocalDateTime at(int minute) {
        return first.atStartOfDay().plusMinutes(minute);
    }

    /** Days that it lacks need nobody. */
    public Need overAWeek() {
        return new Need(
                first,
                step,
                IntStream.range(0, WEEK_DAYS * DAY / step)
                        .mapToObj(slot -> slot < people.size() ? people.get(slot) : Integer.valueOf(0))
                        .toList());
    }

    /** Of a need for agents on the phones, whose steps before that are not known. */
    public HourSteps hours(ShrinkageTable shrinkage) {
        return HourSteps.ofAgents(IntStream.range(0, people.size())
                .mapToObj(slot -> new HourSteps.Slot(people.get(slot), step / 60.0, shrinkage.at(at(slot * step))))
                .toList());
    }
}
