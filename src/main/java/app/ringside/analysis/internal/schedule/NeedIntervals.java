package app.ringside.analysis.internal.schedule;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.schedule.internal.Need;
import com.google.common.primitives.Ints;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out how long each row of a need lasts, since a row gives only its start. */
final class NeedIntervals {
    static final int SHORTEST = 15;
    private static final int LONGEST = 60;

    private final int[] starts;
    private final int step;

    private NeedIntervals(int[] starts) {
        this.starts = starts;
        step = IntStream.of(LONGEST, 30)
                .filter(length -> IntStream.of(starts).allMatch(minute -> minute % length == 0))
                .findFirst()
                .orElse(SHORTEST);
    }

    /** The need at its finest step. One half-hour row among hourly ones leaves the other hours whole. */
    static Need spread(NavigableMap<LocalDateTime, Integer> agents, Consumer<String> note) {
        LocalDate first = agents.firstKey().toLocalDate();
        long days = ChronoUnit.DAYS.between(first, agents.lastKey().toLocalDate()) + 1;
        InputException.unless(
                days <= Need.WEEK_DAYS,
                "A schedule is made for one week at a time; this need covers " + days + " days, from " + first + " to "
                        + agents.lastKey().toLocalDate() + ".");
        NeedIntervals rows = new NeedIntervals(agents.keySet().stream()
                .mapToInt(start -> (int) ChronoUnit.MINUTES.between(first.atStartOfDay(), start))
                .toArray());
        int[] counts = Ints.toArray(agents.values());
        int[] people = new int[(int) days * Need.DAY / rows.step];
        int[] lengths = IntStream.range(0, counts.length).map(rows::lengthOf).toArray();
        for (int row = 0; row < counts.length; row++) {
            int from = rows.starts[row] / rows.step;
            Arrays.fill(people, from, Math.min(people.length, from + lengths[row] / rows.step), counts[row]);
        }
        if (IntStream.of(lengths).distinct().count() > 1) {
            note.accept("The rows are not all as far apart, so each holds until the next, for at most "
                    + IntStream.of(lengths).max().orElseThrow() + " minutes.");
        }
        IntStream.range(0, counts.length - 1)
                .filter(row -> rows.starts[row] / Need.DAY == rows.starts[row + 1] / Need.DAY
                        && rows.gapAfter(row) > lengths[row]
                        && Math.min(counts[row], counts[row + 1]) > 0)
                .findFirst()
                .ifPresent(row -> note.accept("Nobody is needed where a day has no row, as on "
                        + first.plusDays(rows.starts[row] / Need.DAY) + " from "
                        + clock(rows.starts[row] + lengths[row])
                        + " to " + clock(rows.starts[row + 1]) + "."));
        return new Need(first, rows.step, List.copyOf(Ints.asList(people)));
    }

    private int lengthOf(int row) {
        int gap = gapAfter(row);
        boolean isInARun = gap <= LONGEST && (gap == gapAfter(row - 1) || gap == gapAfter(row + 1));
        int day = starts[row] / Need.DAY;
        IntPredicate sameDay = other -> starts[other] / Need.DAY == day;
        int usual = usualGap(sameDay).or(() -> usualGap(other -> true)).orElse(step);
        // A row that stands between the usual starts ends where the usual interval does.
        int anchor = IntStream.range(0, starts.length)
                .filter(other -> sameDay.test(other) && gapAfter(other) == usual)
                .boxed()
                .min(Comparator.comparingInt(other -> Math.abs(other - row)))
                .orElse(row);
        return isInARun ? gap : Math.min(gap, usual - Math.floorMod(starts[row] - starts[anchor], usual));
    }

    /** The gap between rows that covers the most time, of those that are short enough to be an interval. */
    private Optional<Integer> usualGap(IntPredicate rows) {
        return IntStream.range(0, starts.length)
                .filter(rows)
                .map(this::gapAfter)
                .filter(gap -> gap <= LONGEST)
                .boxed()
                .collect(Collectors.groupingBy(gap -> gap, Collectors.summingInt(gap -> gap)))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey);
    }

    private int gapAfter(int row) {
        return row >= 0 && row + 1 < starts.length ? starts[row + 1] - starts[row] : Integer.MAX_VALUE;
    }

    private static String clock(int minute) {
        return WallTime.clock(minute % Need.DAY * WallTime.MINUTE);
    }
}
