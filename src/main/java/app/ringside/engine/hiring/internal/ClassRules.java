package app.ringside.engine.hiring.internal;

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
