package app.ringside.data;

import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * The time that a call log was watching. A log has no row for a quiet interval, so silence counts as no calls, except
 * for a week or more of it (a missing export) and for the parts of the first and last day that the export cut off.
 */
final class LogCoverage {
    private static final int DAYS_THAT_MAKE_A_GAP = 7;
    private static final double USUAL_SHARE_CUT_OFF = 0.1;
    private static final int CALLS_EXPECTED_IN_CUT = 10;
    private static final int ROWS_SAMPLED = 20_000;

    private final long firstDay;
    private final BitSet gapDays = new BitSet();
    private final long from;
    private final long until;

    LogCoverage(CallLog log) {
        firstDay = WallTime.day(log.first());
        long day = firstDay;
        for (int row = 0; row < log.size(); row = log.firstRowFrom((day + 1) * WallTime.DAY)) {
            long next = WallTime.day(log.time(row));
            if (next - day > DAYS_THAT_MAKE_A_GAP) {
                gapDays.set((int) (day + 1 - firstDay), (int) (next - firstDay));
            }
            day = next;
        }
        int opening = WallTime.secondOfDay(log.first());
        int closing = WallTime.secondOfDay(log.last());
        from = isCutOff(log, log.first(), second -> second < opening) ? log.first() : firstDay * WallTime.DAY;
        until = isCutOff(log, log.last(), second -> second > closing) ? log.last() + 1 : (day + 1) * WallTime.DAY;
    }

    /** Whether the log was watching at some moment from {@code start} until {@code end}, within one day. */
    boolean touches(long start, long end) {
        return end > from && start < until && !gapDays.get((int) (WallTime.day(start) - firstDay));
    }

    /** Whether like days take too many calls in the part that this day lacks for it to have been merely quiet. */
    private static boolean isCutOff(CallLog log, long time, IntPredicate inLackingPart) {
        int stride = Math.max(1, log.size() / ROWS_SAMPLED);
        boolean byWeekday = log.last() - log.first() >= WallTime.WEEK;
        int others = 0;
        int lacking = 0;
        for (int row = 0; row < log.size(); row += stride) {
            long other = log.time(row);
            if (WallTime.day(other) != WallTime.day(time)
                    && (!byWeekday || WallTime.weekdayIndex(other) == WallTime.weekdayIndex(time))) {
                others++;
                lacking += inLackingPart.test(WallTime.secondOfDay(other)) ? 1 : 0;
            }
        }
        double days = WallTime.day(log.last()) - WallTime.day(log.first());
        double likeDays = byWeekday ? days / 7 : days;
        return lacking > USUAL_SHARE_CUT_OFF * others && (double) lacking * stride >= CALLS_EXPECTED_IN_CUT * likeDays;
    }
}
