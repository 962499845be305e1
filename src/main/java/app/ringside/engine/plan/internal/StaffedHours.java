package app.ringside.engine.plan.internal;

import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The intervals of a weekday in which the center has lately been answering, as whole spans. */
public final class StaffedHours {
    /** What becomes of an interval's calls. */
    public enum State {
        OPEN,
        CLOSED,
        UNANSWERED,
        STRAY
    }

    private static final int DAYS_JUDGED = 56;
    private static final double PRIOR_CALLS = 3;

    /** Beside the share answered at all times. */
    private static final double LEAST_ANSWERED = 0.25;

    /** A run of calls that would all go unanswered less often than this, were the center open, shows that it is closed. */
    private static final double BY_CHANCE = 0.02;

    private static final double SHARE_OF_A_LONE_SPAN = 0.02;
    private static final double STRAY_SHARE = 0.003;
    private static final double STRAY_CALLS = 0.35;

    private StaffedHours() {}

    /** The week that a plan would staff, to half an hour; unknown if the data has no times of day. */
    public static OpenHours seenIn(Selection selection, Set<LocalDate> excluded) {
        Interval resolution = selection.data().resolution();
        if (!resolution.isWithinDay() || WallTime.DAY % resolution.seconds() != 0) {
            return OpenHours.UNKNOWN;
        }
        DayGrid grid = DayGrid.of(
                selection,
                History.Daily.of(selection),
                Interval.HALF_HOUR.isMultipleOf(resolution) ? Interval.HALF_HOUR : resolution,
                excluded);
        DayShares shares = DayShares.of(grid, Set.of());
        Map<DayOfWeek, List<HourRange>> week =
                Maps.toMap(EnumSet.allOf(DayOfWeek.class), weekday -> spans(grid, shares, weekday));
        return week.values().stream().allMatch(List::isEmpty) ? OpenHours.UNKNOWN : new OpenHours(week, Map.of());
    }

    private static List<HourRange> spans(DayGrid grid, DayShares shares, DayOfWeek weekday) {
        int[] like = lately(shares, day -> grid.date(day).getDayOfWeek() == weekday);
        State[] states = of(grid, shares, weekday);
        RangeSet<Integer> open = TreeRangeSet.create();
        IntStream.range(0, states.length)
                .filter(slot -> like.length > 0 && states[slot] == State.OPEN && shares.of(weekday)[slot] > 0)
                .forEach(slot -> open.add(Range.closedOpen(slot * grid.seconds(), (slot + 1) * grid.seconds())));
        return open.asRanges().stream()
                .map(span -> new HourRange(span.lowerEndpoint(), span.upperEndpoint()))
                .toList();
    }

    private static int[] lately(DayShares shares, IntPredicate wanted) {
        int[] all = shares.days();
        return IntStream.of(all)
                .filter(day -> day > all[all.length - 1] - DAYS_JUDGED)
                .filter(wanted)
                .toArray();
    }

    public static State[] of(DayGrid grid, DayShares shares, DayOfWeek weekday) {
        if (shares.days().length == 0) {
            return Collections.nCopies(grid.slots(), State.OPEN).toArray(State[]::new);
        }
        int[] recent = lately(shares, day -> true);
        int[] like = lately(shares, day -> grid.date(day).getDayOfWeek() == weekday);
        double[] own = shares.of(weekday);
        double usualRate = total(grid.answered(), recent) / total(grid.calls(), recent);
        double dayCalls = like.length == 0 ? 0 : total(grid.calls(), like) / like.length;
        State[] states = new State[own.length];
        Arrays.setAll(states, slot -> {
            double pooled = (sum(grid.answered(), recent, slot) + usualRate) / (sum(grid.calls(), recent, slot) + 1);
            // With few calls of its own, an interval goes as its neighbours on that weekday do, and then as on other
            // days.
            double near = IntStream.of(slot - 1, slot + 1)
                    .filter(other -> other >= 0 && other < own.length)
                    .mapToDouble(other -> rate(grid, like, other, pooled))
                    .average()
                    .orElse(pooled);
            return rate(grid, like, slot, Math.min(pooled, near)) < LEAST_ANSWERED * usualRate
                    ? State.UNANSWERED
                    : State.OPEN;
        });
        closeWhereNobodyAnswers(states, grid, like, usualRate);
        IntPredicate isStray = slot -> own[slot] == 0
                || (own[slot] < STRAY_SHARE && own[slot] * dayCalls < STRAY_CALLS * grid.seconds() / 1_800);
        boolean allHours = IntStream.range(0, own.length)
                                .filter(slot -> states[slot] == State.OPEN && sum(grid.answered(), recent, slot) >= 3)
                                .count()
                        > 0.95 * own.length
                && usualRate < 1;
        for (int from = 0, to = 0; from < own.length && !allHours; from = Math.max(to, from + 1)) {
            to = from;
            while (to < own.length && states[to] == State.OPEN && own[to] > 0) {
                to++;
            }
            trim(states, from, to, isStray, own, WallTime.HOUR / grid.seconds());
        }
        return states;
    }

    /** A weekday's own calls outweigh what other days show: an interval has too few of them to tell, but a run of intervals has enough. */
    private static void closeWhereNobodyAnswers(State[] states, DayGrid grid, int[] like, double usualRate) {
        for (int from = 0, to = 0; from < states.length; from = to + 1) {
            double calls = 0;
            for (to = from; to < states.length && sum(grid.answered(), like, to) == 0; to++) {
                calls += sum(grid.calls(), like, to);
            }
            if (calls > 1 && Math.pow(1 - usualRate, calls) < BY_CHANCE) {
                Arrays.fill(states, from, to, State.UNANSWERED);
            }
        }
    }

    private static void trim(State[] states, int from, int to, IntPredicate isStray, double[] shares, int slotsInHour) {
        int first = from;
        int end = to;
        while (first < end && isStray.test(first)) {
            states[first++] = State.STRAY;
        }
        while (end > first && isStray.test(end - 1)) {
            states[--end] = State.STRAY;
        }
        if (end - first <= slotsInHour && Arrays.stream(shares, first, end).sum() < SHARE_OF_A_LONE_SPAN) {
            Arrays.fill(states, first, end, State.STRAY);
        }
    }

    private static double rate(DayGrid grid, int[] days, int slot, double prior) {
        return (sum(grid.answered(), days, slot) + PRIOR_CALLS * prior) / (sum(grid.calls(), days, slot) + PRIOR_CALLS);
    }

    private static double sum(double[][] counts, int[] days, int slot) {
        return IntStream.of(days).mapToDouble(day -> counts[day][slot]).sum();
    }

    private static double total(double[][] counts, int[] days) {
        return IntStream.of(days).mapToDouble(day -> DayGrid.sum(counts[day])).sum();
    }
}
