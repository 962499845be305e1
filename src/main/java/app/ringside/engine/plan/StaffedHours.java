package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The intervals of a weekday in which the center has lately been answering, as whole spans. */
final class StaffedHours {
    /** What becomes of an interval's calls. */
    enum State {
        OPEN,
        UNANSWERED,
        STRAY
    }

    private static final int DAYS_JUDGED = 56;
    private static final double PRIOR_CALLS = 3;

    /** Beside the share answered at all times. */
    private static final double LEAST_ANSWERED = 0.25;

    private static final double SHARE_OF_A_LONE_SPAN = 0.02;
    private static final double STRAY_SHARE = 0.003;
    private static final double STRAY_CALLS = 0.35;

    private StaffedHours() {}

    static State[] of(DayGrid grid, DayShares shares, DayOfWeek weekday) {
        int[] all = shares.days();
        int[] recent = IntStream.of(all)
                .filter(day -> day > all[all.length - 1] - DAYS_JUDGED)
                .toArray();
        int[] like = IntStream.of(recent)
                .filter(day -> grid.date(day).getDayOfWeek() == weekday)
                .toArray();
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
