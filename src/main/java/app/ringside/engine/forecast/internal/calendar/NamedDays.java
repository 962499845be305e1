package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.time.MonthDay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which days are special, and on which of them the center closes. Besides the calendar's holidays it learns any day that
 * has stood out alike in two years, or once if the day is widely kept.
 */
public final class NamedDays {
    private static final double STANDS_OUT = 3;
    private static final double LEAST_CHANGE = 0.08;

    /** A single instance must be this low, in log calls, and twice as clear. */
    private static final double LEAST_LONE_DROP = 0.3;

    private static final Set<MonthDay> MAJOR = Set.of(MonthDay.of(12, 25), MonthDay.of(1, 1));
    private static final int MANY_HOLIDAYS = 6;

    private final OpenDays past;
    private final double[] misses;
    private final IntPredicate isWorking;
    private final double bar;
    private final Map<String, List<Integer>> daysByRule = new LinkedHashMap<>();
    private final Map<String, Boolean> learntIsLow = new HashMap<>();
    private final Set<String> closedRules = new HashSet<>();
    private final Set<Integer> explained = new HashSet<>();
    private final Map<Integer, Optional<String>> names = new ConcurrentHashMap<>();
    private final Set<String> holidays;
    /** How many of the calendar's holidays were closed, if nearly all were. */
    private int closedHolidays;

    /** {@code misses} are log calls less their surroundings. */
    NamedDays(OpenDays past, double[] misses, IntPredicate isWorking) {
        this.past = past;
        this.misses = misses;
        this.isWorking = isWorking;
        bar = Math.max(LEAST_CHANGE, STANDS_OUT * Robust.spread(misses));
        holidays = Set.copyOf(past.holidays().values());
        for (int day = 0; day < past.size(); day++) {
            for (String rule : rulesOf(past.date(day))) {
                daysByRule.computeIfAbsent(rule, unused -> new ArrayList<>()).add(day);
            }
        }
        learnHolidays();
        learnRecurringDays();
    }

    public Optional<String> nameOf(int day) {
        return names.computeIfAbsent(
                day,
                unused -> rulesOf(past.date(day)).stream()
                        .filter(rule -> holidays.contains(rule) || learntIsLow.containsKey(rule))
                        .findFirst());
    }

    /** A day off, rather than a busy day that comes round. */
    boolean isHoliday(int day) {
        return nameOf(day).map(name -> learntIsLow.getOrDefault(name, true)).orElse(false);
    }

    /** Planning nobody for an open day is the graver fault, so a minor holiday that the history lacks is closed only if many others were. */
    public boolean isClosed(int day) {
        return rulesOf(past.date(day)).stream().anyMatch(closedRules::contains)
                || (closedHolidays >= (MAJOR.contains(MonthDay.from(past.date(day))) ? 2 : MANY_HOLIDAYS)
                        && nameOf(day).isPresent()
                        && instances(day).isEmpty());
    }

    public boolean closesOnHolidays() {
        return closedHolidays > 0;
    }

    /** The past days of this day's name that say something of it. */
    public List<Integer> instances(int day) {
        return nameOf(day).map(this::knownDays).orElse(List.of());
    }

    private List<Integer> knownDays(String rule) {
        return daysByRule.getOrDefault(rule, List.of()).stream()
                .filter(day -> isShut(day) || !Double.isNaN(misses[day]))
                .toList();
    }

    private List<String> rulesOf(LocalDate date) {
        String holiday = past.holidays().get(date);
        return holiday == null
                ? RecurringDays.rulesOf(date)
                : Stream.concat(Stream.of(holiday), RecurringDays.rulesOf(date).stream())
                        .toList();
    }

    /** An export may have no row for a closed day. A long run of them is a gap, and says nothing. */
    private boolean isShut(int day) {
        return (past.wasClosed(day) || past.wasAbsent(day))
                && IntStream.rangeClosed(Math.max(0, day - past.week()), day + past.week())
                                .filter(near -> !Double.isNaN(past.observed(near)))
                                .count()
                        >= 0.4 * past.week();
    }

    /** How many of its latest instances in a row were closed, so that a change of custom is followed. */
    private int closedLately(List<Integer> days) {
        return (int) Lists.reverse(days).stream().takeWhile(this::isShut).count();
    }

    private void learnHolidays() {
        int seen = 0;
        for (String holiday : holidays) {
            List<Integer> days = knownDays(holiday);
            explained.addAll(days);
            seen += days.isEmpty() ? 0 : 1;
            if (!days.isEmpty() && closedLately(days) >= Math.min(2, days.size())) {
                closedRules.add(holiday);
            }
        }
        closedHolidays = closedRules.size() >= 0.75 * seen ? closedRules.size() : 0;
    }

    /** Two rules can name the same days for a year or two; the one that explains more keeps them. */
    private void learnRecurringDays() {
        record Evidence(String rule, List<Integer> days, boolean closed, boolean low, double strength) {}
        List<Evidence> found = new ArrayList<>();
        daysByRule.forEach((rule, all) -> {
            if (holidays.contains(rule)
                    || all.stream()
                            .noneMatch(
                                    day -> Math.abs(misses[day]) > bar || (Double.isNaN(misses[day]) && isShut(day)))) {
                return;
            }
            // A quiet weekday has little to lose, so it neither proves nor disproves a holiday.
            List<Integer> seen = knownDays(rule).stream()
                    .filter(day -> isWorking.test(day) || !(Math.abs(misses[day]) <= bar))
                    .toList();
            double mean = seen.stream().mapToDouble(this::size).average().orElse(0);
            List<Integer> clear = seen.stream()
                    .filter(day -> Math.signum(mean) * size(day) > bar)
                    .toList();
            boolean kept = RecurringDays.isWidelyKept(rule);
            boolean lone = kept
                    && seen.size() == 1
                    && mean < -Math.max(LEAST_LONE_DROP, 2 * bar)
                    && (!isForeign(rule) || hasFellows(rule));
            if (lone || (clear.size() >= 2 && clear.size() >= 0.75 * seen.size())) {
                boolean closed = closedLately(seen) >= Math.min(2, seen.size());
                double preference = (kept ? 0.4 : 0)
                        + (rule.startsWith("date") ? 0.1 : 0)
                        + (rule.startsWith("easter") ? 0.2 : 0)
                        - (isForeign(rule) ? 0.3 : 0);
                found.add(new Evidence(rule, clear, closed, mean < 0, clear.size() + preference));
            }
        });
        found.sort(Comparator.comparingDouble(rule -> -rule.strength));
        for (Evidence rule : found) {
            if (rule.days.stream().filter(day -> !explained.contains(day)).count() >= Math.min(2, rule.days.size())) {
                learntIsLow.put(rule.rule, rule.low);
                explained.addAll(rule.days);
                if (rule.closed) {
                    closedRules.add(rule.rule);
                }
            }
        }
    }

    private double size(int day) {
        return Double.isNaN(misses[day]) ? -Math.max(1, 3 * bar) : misses[day];
    }

    /** Of a calendar other than the Gregorian. */
    private static boolean isForeign(String rule) {
        return rule.startsWith("fitr") || rule.startsWith("adha") || rule.startsWith("passover");
    }

    /** A center that keeps one feast of a calendar keeps others, so one alone is chance. */
    private boolean hasFellows(String rule) {
        return daysByRule.keySet().stream()
                        .filter(other ->
                                isForeign(other) && other.startsWith("passover") == rule.startsWith("passover"))
                        .flatMap(other -> knownDays(other).stream())
                        .filter(day -> size(day) < -Math.max(LEAST_LONE_DROP, bar))
                        .count()
                >= 4;
    }
}
