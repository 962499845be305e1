package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.Assumptions;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Notices an interval that has lately closed or opened, on one weekday or on all, so that its earlier days are dropped. */
public final class OpeningHours {
    /** So many calls do not stay away by chance. */
    static final double CALLS_THAT_PROVE_IT = 12;

    private static final int DAYS_THAT_PROVE_IT = 3;

    /** A holiday and its eve are short days too, and leaving an open hour unstaffed is the graver fault. */
    private static final int DAYS_THAT_PROVE_A_CLOSING = 7;

    private static final int LIKE_DAYS_THAT_PROVE_IT = 2;

    /** An interval keeps at most this share of its calls while closed. */
    private static final double STRAY = 0.03;

    /** An interval that is open has calls on at least this share of the days. */
    private static final double CUSTOMARY = 0.4;

    /** The calls of so many days on each side of a change show its size. */
    private static final int DAYS_COMPARED = 28;

    private final DayGrid grid;
    private final double[] totals;
    private final int[] onAll;
    private final int[][] since = new int[7][];

    /** {@code days} are the ordinary ones, in order. */
    OpeningHours(DayGrid grid, int[] days) {
        this.grid = grid;
        totals = Stream.of(grid.calls()).mapToDouble(DayGrid::sum).toArray();
        onAll = IntStream.range(0, grid.slots())
                .map(slot -> change(days, slot, DAYS_THAT_PROVE_IT))
                .toArray();
        for (int weekday = 0; weekday < 7; weekday++) {
            int own = weekday;
            int[] like =
                    IntStream.of(days).filter(day -> grid.weekday(day) == own).toArray();
            since[weekday] = IntStream.range(0, grid.slots())
                    .map(slot -> Math.max(onAll[slot], change(like, slot, LIKE_DAYS_THAT_PROVE_IT)))
                    .toArray();
        }
    }

    /** The first day that shows the interval as it now is; 0 if it has not changed. */
    int since(int weekday, int slot) {
        return since[weekday][slot];
    }

    Optional<LocalDate> changed() {
        return latest(Stream.of(since).flatMapToInt(IntStream::of).toArray());
    }

    /** With the change in log calls that it makes if no caller moves to another hour. */
    Optional<Assumptions.NewHours> changedOnAllDays() {
        return latest(onAll).map(date -> {
            int day = (int) ChronoUnit.DAYS.between(grid.first(), date);
            return new Assumptions.NewHours(
                    date,
                    Math.log(steadyShare(day, day - DAYS_COMPARED, day) / steadyShare(day, day, day + DAYS_COMPARED)));
        });
    }

    /** The share of some days' calls in the intervals that have not changed since {@code change}. */
    private double steadyShare(int change, int from, int to) {
        int[] days = IntStream.range(Math.max(0, from), Math.min(totals.length, to))
                .filter(day -> totals[day] > 0)
                .toArray();
        return IntStream.range(0, onAll.length)
                        .filter(slot -> onAll[slot] < change)
                        .mapToDouble(slot -> IntStream.of(days)
                                .mapToDouble(day -> grid.calls()[day][slot])
                                .sum())
                        .sum()
                / IntStream.of(days).mapToDouble(day -> totals[day]).sum();
    }

    /** Each weekday shows one change on its own day, so the first of the last week of them is its date. */
    private Optional<LocalDate> latest(int[] changes) {
        int last = IntStream.of(changes).max().orElse(0);
        return IntStream.of(changes)
                .filter(day -> day > Math.max(0, last - 7))
                .boxed()
                .min(Comparator.naturalOrder())
                .map(grid::date);
    }

    /** The split at which the interval's share of the calls is next to none on one side, and well proved on the other. */
    private int change(int[] days, int slot, int fewestDays) {
        double[] own = new double[days.length + 1];
        double[] all = new double[days.length + 1];
        for (int i = 0; i < days.length; i++) {
            own[i + 1] = own[i] + grid.calls()[days[i]][slot];
            all[i + 1] = all[i] + totals[days[i]];
        }
        int best = 0;

        double most = CALLS_THAT_PROVE_IT;
        for (int split = fewestDays; split + fewestDays <= days.length; split++) {
            double before = own[split] / all[split];
            double after = (own[days.length] - own[split]) / (all[days.length] - all[split]);
            boolean closed = after <= STRAY * before;
            double missing = closed
                    ? before * (all[days.length] - all[split])
                    : before <= STRAY * after ? after * all[split] : 0;
            if (missing > most
                    && (closed
                            ? grid.days() - days[split] >= DAYS_THAT_PROVE_A_CLOSING
                                    && isUsual(days, slot, 0, split)
                                    && grid.calls()[days[split]][slot] <= STRAY * before * totals[days[split]]
                            : own[split] - own[split - 1] <= STRAY * after * totals[days[split - 1]]
                                    && isUsual(days, slot, split, days.length))) {
                most = missing;
                best = days[split];
            }
        }
        return best;
    }

    /** One outage or one late evening is not a custom, and a day that is always short proves nothing of the others. */
    private boolean isUsual(int[] days, int slot, int from, int to) {
        long with = IntStream.range(from, to)
                .filter(i -> grid.calls()[days[i]][slot] > 0)
                .count();
        long weekdays = IntStream.range(from, to)
                .filter(i -> grid.calls()[days[i]][slot] > 0)
                .map(i -> grid.weekday(days[i]))
                .distinct()
                .count();
        long contrary = IntStream.range(0, days.length)
                .filter(i -> i < from || i >= to)
                .filter(i -> IntStream.range(from, to)
                        .anyMatch(j -> (days[j] - days[i]) % 7 == 0 && grid.calls()[days[j]][slot] > 0))
                .limit(DAYS_THAT_PROVE_IT)
                .count();
        return with >= Math.max(2, CUSTOMARY * (to - from))
                && contrary >= (weekdays > 1 ? DAYS_THAT_PROVE_IT : LIKE_DAYS_THAT_PROVE_IT);
    }

    /** The assumptions, also knowing when the opening hours last changed, if the data has times of day. */
    public static Assumptions addedTo(Assumptions known, Selection selection, History.Daily daily, MarkedDays marked) {
        Interval resolution = selection.data().resolution();
        if (!resolution.isWithinDay() || WallTime.DAY % resolution.seconds() != 0) {
            return known;
        }
        DayGrid grid = DayGrid.of(
                selection,
                daily,
                Interval.HALF_HOUR.isMultipleOf(resolution) ? Interval.HALF_HOUR : resolution,
                marked.excluded());
        return new Assumptions(
                known.growth(),
                known.drivers(),
                new OpeningHours(grid, DayShares.ordinaryDays(grid, Set.of()))
                        .changedOnAllDays()
                        .orElse(null));
    }
}
