package app.ringside.engine.hiring.internal;

import com.google.common.collect.Range;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Which classes may be added. At most one starts in a week.
 *
 * @param atOnce the most that may be in training together
 * @param firstWeek the first in which a new one can start, from 0
 * @param fixed the analyst's own, by week; a size of 0 keeps that week free
 */
public record ClassRules(int smallest, int largest, int atOnce, int firstWeek, Map<Integer, Integer> fixed) {
    private static final int USUAL_CLASS = 15;
    private static final int STAFF_FOR_EACH_OF_THE_SMALLEST = 15;
    private static final int STAFF_FOR_EACH_OF_THE_LARGEST = 4;

    /** With no smallest size, the cheapest plan would start one person nearly every week. */
    public static Range<Integer> usualSizes(double staff) {
        return Range.closed(
                (int) Math.max(1, Math.min(USUAL_CLASS, Math.ceil(staff / STAFF_FOR_EACH_OF_THE_SMALLEST))),
                (int) Math.max(USUAL_CLASS, Math.ceil(staff / STAFF_FOR_EACH_OF_THE_LARGEST)));
    }

    /** Whether one more may start in this week. The analyst's own may break the limit among themselves. */
    boolean allow(int week, Collection<Integer> otherStarts, int trainingWeeks) {
        if (week < firstWeek || fixed.containsKey(week) || otherStarts.contains(week)) {
            return false;
        }
        for (int during = week; during < week + trainingWeeks && atOnce < trainingWeeks; during++) {
            int training = 0;
            for (int start : otherStarts) {
                training += start <= during && during < start + trainingWeeks ? 1 : 0;
            }
            if (training >= atOnce) {
                return false;
            }
        }
        return true;
    }

    List<Integer> fixedStarts() {
        return fixed.entrySet().stream()
                .filter(own -> own.getValue() > 0)
                .map(Map.Entry::getKey)
                .toList();
    }
}
