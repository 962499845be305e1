package app.ringside.engine.hiring.internal;

import app.ringside.work.Progress;
import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that cover a need at the least cost. Week by week it keeps the best few histories for each level of staff
 * and time since the last class; it then shifts and resizes the winner's classes while that helps.
 */
public final class ClassSearch {
    private static final int LEVELS = 120;
    private static final int MOST_SIZES = 24;
    /** Histories times sizes tried in one week. */
    private static final int WORK_A_WEEK = 40_000;

    /** A history that ends with a class. {@code level} is its people, as if all had started in week 0. */
    private record Chain(@Nullable Chain before, int start, int size, double level) {}

    /** {@code cost} counts each hire's wages to the end, and the weeks that no further class can reach. */
    private record History(@Nullable Chain last, double cost, double rank) {}

    private final Workforce force;
    private final ClassRules rules;
    private final ClassCosts costs;
    private final List<Integer> fixedStarts;
    private final double[] left;
    private final int learning;

    private ClassSearch(Workforce force, ClassRules rules, double[] needed) {
        this.force = force;
        this.rules = rules;
        costs = new ClassCosts(force, needed, rules.fixed());
        fixedStarts = rules.fixedStarts();
        left = IntStream.range(0, needed.length)
                .mapToDouble(week -> Math.pow(force.retention(), week))
                .toArray();
        learning = force.trainingWeeks() + force.ramp().size();
    }

    /** The fixed classes and the new ones, by week. */
    public static SortedMap<Integer, Integer> of(
            Workforce force, ClassRules rules, double[] needed, Progress progress) {
        ClassSearch search = new ClassSearch(force, rules, needed);
        int[] sizes = search.polished(search.weekByWeek(progress), progress);
        SortedMap<Integer, Integer> classes = new TreeMap<>(Maps.filterValues(rules.fixed(), size -> size > 0));
        IntStream.range(0, sizes.length)
                .filter(week -> sizes[week] > 0)
                .forEach(week -> classes.put(week, sizes[week]));
        return classes;
    }

    private int[] weekByWeek(Progress progress) {
        int last = costs.weeks - force.trainingWeeks();
        double width = Math.max(
                        1,
                        IntStream.range(0, Math.max(0, last))
                                        .mapToDouble(week -> costs.mostUseful(week) / left[week])
                                        .max()
                                        .orElse(0)
                                + rules.smallest())
                / LEVELS;
        List<History> histories = List.of(new History(null, 0, 0));
        for (int week = 0; week < last; week++) {
            progress.step(week / (double) last, "Choosing the classes");
            double useful = costs.mostUseful(week);
            int largest = (int) Math.min(rules.largest(), Math.max(rules.smallest(), Math.ceil(useful)));
            int[] sizes = IntStream.range(0, MOST_SIZES)
                    .map(step -> rules.smallest() + stepped(step, largest - rules.smallest()))
                    .distinct()
                    .toArray();
            Map<Long, List<History>> alike = new HashMap<>();
            for (History history : histories) {
                keep(alike, after(history, week, 0), week, width);
                if (useful > 0 && mayStart(history.last, week)) {
                    for (int size : sizes) {
                        keep(alike, after(history, week, size), week, width);
                    }
                }
            }
            int kept = Math.max(1, WORK_A_WEEK / (sizes.length + 1) / alike.size());
            histories = alike.values().stream()
                    .flatMap(
                            own -> own.stream()
                                    .collect(Comparators.least(kept, Comparator.comparingDouble(History::rank)))
                                    .stream())
                    .toList();
        }
        int[] sizes = new int[costs.weeks];
        for (Chain own = Collections.min(histories, Comparator.comparingDouble(History::cost)).last;
                own != null;
                own = own.before) {
            sizes[own.start] = own.size;
        }
        return sizes;
    }

    /** Every size of a narrow range. In a wide one the steps grow, since small classes differ most. */
    private static int stepped(int step, int range) {
        return Math.min(range, Math.max(step, (int) Math.round(range * Math.pow(step / (MOST_SIZES - 1.0), 2.5))));
    }

    private History after(History history, int week, int size) {
        Chain last = size == 0
                ? history.last
                : new Chain(
                        history.last, week, size, (history.last == null ? 0 : history.last.level) + size / left[week]);
        int reached = week + force.trainingWeeks();
        double cost = history.cost + size * costs.prices[week] + costs.ofWeek(reached, added(last, reached));
        // People already paid for are worth what they would cost to hire now; a next week that is short still counts.
        double worth = last == null ? 0 : last.level * left[week] * costs.prices[week];
        return new History(
                last,
                cost,
                cost
                        - worth
                        + (reached + 1 < costs.weeks
                                ? Math.min(costs.prices[week], costs.ofWeek(reached + 1, added(last, reached + 1)))
                                : 0));
    }

    private double added(@Nullable Chain last, int week) {
        double added = 0;
        Chain own = last;
        for (; own != null && week - own.start < learning; own = own.before) {
            added += own.size * costs.yields[week - own.start];
        }
        return own == null ? added : added + own.level * left[week];
    }

    private void keep(Map<Long, List<History>> alike, History history, int week, double width) {
        Chain last = history.last;
        long key = last == null
                ? -1
                : ((long) Math.min(2 * LEVELS, last.level / width)) * 64
                        + Math.min(
                                week - last.start,
                                Math.min(force.ramp().size(), 3)
                                        + (rules.atOnce() < force.trainingWeeks() ? force.trainingWeeks() : 0));
        alike.computeIfAbsent(key, unused -> new ArrayList<>()).add(history);
    }

    private boolean mayStart(@Nullable Chain last, int week) {
        List<Integer> starts = new ArrayList<>(fixedStarts);
        for (Chain own = last; own != null && week - own.start < force.trainingWeeks(); own = own.before) {
            starts.add(own.start);
        }
        return rules.allow(week, starts, force.trainingWeeks());
    }

    private int[] polished(int[] start, Progress progress) {
        int[] best = start;
        double least = costs.of(best);
        for (double before = Double.POSITIVE_INFINITY; least < before - 1e-6; ) {
            progress.checkCancelled();
            before = least;
            for (int week = 0; week < costs.weeks; week++) {
                for (int[] other : best[week] == 0 ? List.<int[]>of() : near(best, week)) {
                    double cost = costs.of(other);
                    if (cost < least - 1e-6 && keepsTheRules(other)) {
                        least = cost;
                        best = other;
                    }
                }
            }
        }
        return best;
    }

    /** The class dropped, resized, moved by a week, or with people passed to or from the next. */
    private List<int[]> near(int[] sizes, int week) {
        int next = IntStream.range(week + 1, sizes.length)
                .filter(later -> sizes[later] > 0)
                .findFirst()
                .orElse(week);
        List<int[]> others = new ArrayList<>();
        for (int change : new int[] {-sizes[week], -4, -1, 0, 1, 4}) {
            for (int to = Math.max(0, week - 1); to <= Math.min(sizes.length - 1, week + 1); to++) {
                int[] other = sizes.clone();
                other[week] = 0;
                other[to] += sizes[week] + change;
                others.add(other.clone());
                other[next] -= change;
                others.add(other);
            }
        }
        return others;
    }

    private boolean keepsTheRules(int[] sizes) {
        List<Integer> starts = new ArrayList<>(fixedStarts);
        for (int week = 0; week < sizes.length; week++) {
            if (sizes[week] != 0) {
                if (sizes[week] < rules.smallest()
                        || sizes[week] > rules.largest()
                        || !rules.allow(week, starts, force.trainingWeeks())) {
                    return false;
                }
                starts.add(week);
            }
        }
        return true;
    }
}
