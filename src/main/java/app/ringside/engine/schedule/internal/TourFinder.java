package app.ringside.engine.schedule.internal;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the tour of one type that gathers most of a value laid on the slots. Every search here is built on it. */
final class TourFinder {
    private final ShiftGrid grid;
    private final int days;

    /** Running sums of the value, on past the end as far as a shift can reach. */
    private final double[] sums;

    /** By day and start, as last worked out. */
    private final double[][] worth;

    TourFinder(ShiftGrid grid) {
        this.grid = grid;
        days = grid.need.days();
        sums = new double[grid.slots() + grid.perDay + 1];
        worth = new double[days][grid.perDay];
    }

    /** {@code worth} is net of the charges. */
    record Found(Tour tour, double worth) {}

    void setValues(double[] values) {
        for (int slot = 0; slot + 1 < sums.length; slot++) {
            sums[slot + 1] = sums[slot]
                    + (slot < values.length ? values[slot] : grid.rules.repeats() ? values[slot - values.length] : 0);
        }
    }

    /** {@code charges} are for working each day; an infinite one rules it out. Null if no tour is left. */
    @Nullable
    Found best(int type, double[] charges) {
        ShiftType shift = grid.rules.shifts().get(type);
        int[] starts = grid.starts[type];
        for (int day = 0; day < days; day++) {
            fill(shift, starts, day, charges[day]);
        }
        Found best = null;
        for (int first = 0; first < days && starts.length > 0; first++) {
            int[] chosen = new int[grid.rules.tours() == Rules.Tours.NONE ? 1 : Rules.DAYS_ON];
            double total = grid.rules.tours() == Rules.Tours.FREE
                    ? moving(shift, starts, first, chosen)
                    : steady(starts.length, first, chosen);
            if (total > (best == null ? Double.NEGATIVE_INFINITY : best.worth)) {
                best = new Found(tour(type, first, chosen), total);
            }
        }
        return best;
    }

    private void fill(ShiftType shift, int[] starts, int day, double charge) {
        double[] own = worth[day];
        int offset = day * grid.perDay;
        int length = shift.minutes() / grid.step;
        for (int i = 0; i < starts.length; i++) {
            own[i] = sums[offset + starts[i] + length] - sums[offset + starts[i]] - charge;
        }
        for (ShiftType.Pause pause : shift.pauses()) {
            int first = ShiftGrid.up(pause.first(), grid.step);
            int last = pause.last() / grid.step;
            int span = ShiftGrid.up(pause.minutes(), grid.step);
            for (int i = 0; i < starts.length; i++) {
                int start = offset + starts[i];
                int place = cheapest(start, first, last, span, length);
                own[i] -= lost(start, place, span, length);
            }
        }
    }

    private double lost(int start, int place, int span, int length) {
        return sums[start + Math.min(length, place + span)] - sums[start + place];
    }

    private int cheapest(int start, int first, int last, int span, int length) {
        int best = first;
        double least = Double.POSITIVE_INFINITY;
        for (int place = first; place <= last; place++) {
            double own = lost(start, place, span, length);
            if (own < least) {
                least = own;
                best = place;
            }
        }
        return best;
    }

    private double steady(int starts, int first, int[] chosen) {
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < starts; i++) {
            double total = 0;
            for (int day = first; day < first + chosen.length; day++) {
                total += worth[day < days ? day : day - days][i];
            }
            if (total > best) {
                best = total;
                Arrays.fill(chosen, i);
            }
        }
        return best;
    }

    /** By dynamic programming: a start may follow any of the day before's that leaves the rest. */
    private double moving(ShiftType shift, int[] starts, int first, int[] chosen) {
        int slack = (Need.DAY - Rules.REST - shift.minutes()) / grid.step;
        double[] totals = new double[starts.length];
        int[][] from = new int[chosen.length][starts.length];
        for (int day = 0; day < chosen.length; day++) {
            double[] next = new double[starts.length];
            int best = 0;
            for (int i = 0, before = 0; i < starts.length; i++) {
                for (; before < starts.length && starts[before] <= starts[i] + slack; before++) {
                    best = totals[before] > totals[best] ? before : best;
                }
                from[day][i] = best;
                next[i] = totals[best] + worth[(first + day) % days][i];
            }
            totals = next;
        }
        double best = Doubles.max(totals);
        for (int day = chosen.length - 1, at = Math.max(0, Doubles.indexOf(totals, best));
                day >= 0;
                at = from[day--][at]) {
            chosen[day] = at;
        }
        return best;
    }

    private Tour tour(int type, int first, int[] chosen) {
        ShiftType shift = grid.rules.shifts().get(type);
        Tour.Duty[] duties = new Tour.Duty[chosen.length];
        int wrapped = Math.max(0, first + chosen.length - days);
        for (int day = 0; day < chosen.length; day++) {
            int start = (first + day) % days * grid.perDay + grid.starts[type][chosen[day]];
            List<Integer> pauses = new ArrayList<>(shift.pauses().size());
            for (ShiftType.Pause pause : shift.pauses()) {
                pauses.add(grid.step
                        * cheapest(
                                start,
                                ShiftGrid.up(pause.first(), grid.step),
                                pause.last() / grid.step,
                                ShiftGrid.up(pause.minutes(), grid.step),
                                shift.minutes() / grid.step));
            }
            duties[(day + wrapped) % chosen.length] = new Tour.Duty(start * grid.step, pauses);
        }
        return new Tour(type, List.of(duties));
    }
}
