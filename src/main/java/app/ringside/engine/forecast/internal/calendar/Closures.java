package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.calendar.Occasion.Family;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** On which named days the center closes. Planning nobody for an open day is the graver fault, so the proof must be strong. */
final class Closures {
    private static final double ODDS_TO_CLOSE = 100;
    /** The odds that a center has begun to close on a day on which it used to open. */
    private static final double NEW_CUSTOM = 0.1;
    /** A holiday that the history lacks is closed if all of so many others were; fewer do for a major one. */
    private static final int MANY_HOLIDAYS = 6;

    private static final int FEW_HOLIDAYS = 2;

    private final OpenDays past;
    private final OddDays odd;
    private final NamedDays named;
    private final Set<String> closed = new HashSet<>();
    private final int seenInCalendar;
    private final int shutInCalendar;

    Closures(OpenDays past, OddDays odd, NamedDays named) {
        this.past = past;
        this.odd = odd;
        this.named = named;
        List<List<Integer>> holidays = named.instances().stream()
                .map(days -> days.stream()
                        .filter(day -> standsForTheHoliday(past.date(day)))
                        .toList())
                .filter(days -> !days.isEmpty() && named.isHoliday(past.date(days.get(0))))
                .toList();
        for (List<Integer> days : holidays) {
            List<Integer> lately =
                    Lists.reverse(days).stream().takeWhile(odd::isShut).toList();
            if (lately.isEmpty()) {
                continue;
            }
            List<List<Integer>> others = holidays.stream()
                    .filter(other -> Math.abs(last(other) - lately.get(0)) > past.week())
                    .toList();
            double shut = others.stream().filter(this::wasLastShut).count();
            Family family = occasionOf(days).family();
            // Other closed holidays vouch for a day that is widely kept, and not for any day that two gaps share.
            double odds = !occasionOf(days).isWidelyKept()
                    ? family.chance / ODDS_TO_CLOSE
                    : (shut + Math.min(NEW_CUSTOM, family.chance)) / (others.size() - shut + 1);
            // A day that is only sometimes given off, as beside a feast, needs a second instance.
            odds = lately.size() == 1 && !family.isKeptTogether && family != Family.MAJOR ? 0 : odds;
            odds = lately.size() < days.size() ? Math.min(odds, NEW_CUSTOM) : odds;
            for (int day : lately) {
                odds /= odd.chanceOf(day);
            }
            if (odds >= ODDS_TO_CLOSE) {
                closed.add(occasionOf(days).key());
            }
        }
        List<List<Integer>> inCalendar = holidays.stream()
                .filter(days -> occasionOf(days).family() == Family.CALENDAR)
                .toList();
        seenInCalendar = inCalendar.size();
        shutInCalendar = (int) inCalendar.stream().filter(this::wasLastShut).count();
    }

    boolean isClosed(LocalDate date) {
        Occasion occasion = named.on(date).orElse(null);
        if (occasion == null) {
            return false;
        }
        boolean closes = named.instancesOf(occasion).isEmpty()
                ? occasion.family() == Family.CALENDAR
                        && shutInCalendar == seenInCalendar
                        && shutInCalendar >= (RecurringDays.isMajor(date) ? FEW_HOLIDAYS : MANY_HOLIDAYS)
                : closed.contains(occasion.key());
        return closes && (standsForTheHoliday(date) || closesInLieu());
    }

    /** Whether the history points to a closure without proving one. */
    boolean mayBeClosed(LocalDate date) {
        List<Integer> days = named.on(date).map(named::instancesOf).orElse(List.of());
        return named.isHoliday(date)
                && !isClosed(date)
                && (days.isEmpty() ? 2 * shutInCalendar > seenInCalendar : wasLastShut(days));
    }

    /** A day in lieu stands for its holiday in a center that is not open on the day itself. */
    private boolean standsForTheHoliday(LocalDate date) {
        return !named.isInLieu(date)
                || past.holidayBehind(date).filter(past::opensOn).isEmpty();
    }

    /** Whether the last day in lieu of a closed holiday was closed too. */
    private boolean closesInLieu() {
        return named.instances().stream()
                .filter(days -> closed.contains(occasionOf(days).key()))
                .flatMap(List::stream)
                .filter(day -> named.isInLieu(past.date(day)))
                .max(Comparator.naturalOrder())
                .filter(odd::isShut)
                .isPresent();
    }

    private boolean wasLastShut(List<Integer> days) {
        return odd.isShut(last(days));
    }

    private static int last(List<Integer> days) {
        return days.get(days.size() - 1);
    }

    private Occasion occasionOf(List<Integer> days) {
        return named.on(past.date(days.get(0))).orElseThrow();
    }
}
