package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.data.internal.PastedTable;
import app.ringside.engine.staffing.internal.Shrinkage;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The people needed in each interval of some whole days; {@code step} is in minutes. */
public record Need(LocalDate first, int step, List<Integer> people) {
    public static final int DAY = 24 * 60;
    public static final int WEEK_DAYS = 7;
    private static final int MOST_AT_ONCE = 5_000;

    public Need {
        InputException.unless(
                people.size() * step <= WEEK_DAYS * DAY,
                "A schedule is made for one week at a time; this need covers " + people.size() * step / DAY + " days.");
        InputException.unless(
                Collections.max(people) > 0, "Nobody is needed in any interval, so there is nothing to schedule.");
        InputException.unless(
                Collections.max(people) <= MOST_AT_ONCE, "A schedule can have at most 5,000 people at once.");
    }

    /** Reads a table of start and agents. An interval that it leaves out needs nobody. */
    public static Need parse(String text) {
        SortedMap<LocalDateTime, Integer> rows = new TreeMap<>();
        for (PastedTable.Line line : PastedTable.read(text, "start", "agents")) {
            double agents = line.number("agents");
            InputException.unless(agents >= 0, line.where() + "the agents must be a number of 0 or more.");
            InputException.unless(
                    rows.put(line.dateTime("start"), (int) Math.ceil(agents - 1e-9)) == null,
                    line.where() + "this interval is given twice.");
        }
        LocalDateTime midnight = rows.firstKey().toLocalDate().atStartOfDay();
        int[] minutes = rows.keySet().stream()
                .mapToInt(start -> (int) Math.min(Integer.MAX_VALUE / 2, ChronoUnit.MINUTES.between(midnight, start)))
                .toArray();
        int days = minutes[minutes.length - 1] / DAY + 1;
        InputException.unless(
                days <= WEEK_DAYS, "A schedule is made for one week at a time; this need covers " + days + " days.");
        int step = IntStream.of(60, 30, 15)
                .filter(length -> IntStream.of(minutes).allMatch(minute -> minute % length == 0))
                .findFirst()
                .orElseThrow(() -> new InputException("The need must be given per 15, 30 or 60 minutes."));
        int gap = IntStream.range(1, minutes.length)
                .map(i -> minutes[i] - minutes[i - 1])
                .min()
                .orElse(step);
        int length = Math.max(step, gap <= 60 ? gap : step);
        return new Need(
                midnight.toLocalDate(),
                step,
                IntStream.range(0, days * DAY / step)
                        .mapToObj(slot -> {
                            SortedMap<LocalDateTime, Integer> within = rows.subMap(
                                    midnight.plusMinutes((long) slot * step - length + 1),
                                    midnight.plusMinutes((long) slot * step + 1));
                            return within.isEmpty()
                                    ? Integer.valueOf(0)
                                    : Objects.requireNonNull(within.get(within.lastKey()));
                        })
                        .toList());
    }

    public int days() {
        return people.size() * step / DAY;
    }

    public LocalDateTime at(int minute) {
        return first.atStartOfDay().plusMinutes(minute);
    }

    /** With so much more that the agents remain after this shrinkage. */
    public Need before(double shrinkage) {
        return new Need(
                first,
                step,
                people.stream()
                        .map(agents -> (int) Shrinkage.peopleFor(agents, shrinkage))
                        .toList());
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
}
