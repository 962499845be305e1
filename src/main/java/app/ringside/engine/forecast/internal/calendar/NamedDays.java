package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.calendar.Occasion.Family;
import app.ringside.engine.forecast.internal.holidays.PublicHoliday;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which days come round as special: the calendar's holidays, and any occasion whose past days were too odd for chance. The
 * odds of an occasion start from how many like it are tried, and each of its days multiplies them by how much likelier
 * such a day is on a holiday than on this center's other days.
 */
final class NamedDays {
    /** The share of a kept occasion's days that stand out. */
    private static final double STANDS_OUT = 0.85;

    private static final double ODDS_TO_BELIEVE = 3;
    /** A family's own chance counts as so many members beside those that the history shows. */
    private static final double PRIOR_MEMBERS = 2;

    /** {@code side} is −1 for quiet and 1 for busy. */
    private record Candidate(Occasion occasion, int side, List<Integer> days, double evidence) {}

    private final OpenDays past;
    private final WeekPattern weekdays;
    private final OddDays odd;
    private final Map<Occasion, Integer> learntSides = new HashMap<>();
    private final Map<LocalDate, Optional<Occasion>> occasions = new ConcurrentHashMap<>();
    private final Map<String, List<Integer>> instances = new LinkedHashMap<>();

    NamedDays(OpenDays past, WeekPattern weekdays, OddDays odd) {
        this.past = past;
        this.weekdays = weekdays;
        this.odd = odd;
        learn();
        for (int day = 0; day < past.size(); day++) {
            Occasion occasion = find(past.date(day)).orElse(null);
            if (occasion != null && odd.isKnown(day)) {
                instances
                        .computeIfAbsent(occasion.key(), unused -> new ArrayList<>())
                        .add(day);
            }
        }
    }

    /** Whether some country or faith has a holiday on the date. */
    static boolean mayBeHoliday(OpenDays past, LocalDate date) {
        return past.holidays().containsKey(date)
                || RecurringDays.on(date).stream().anyMatch(Occasion::isWidelyKept);
    }

    Optional<Occasion> on(LocalDate date) {
        return occasions.computeIfAbsent(date, this::find);
    }

    /** A day off, rather than a busy day that comes round. */
    boolean isHoliday(LocalDate date) {
        return on(date).filter(occasion -> learntSides.getOrDefault(occasion, -1) < 0)
                .isPresent();
    }

    boolean isInLieu(LocalDate date) {
        PublicHoliday holiday = past.holidays().get(date);
        return holiday != null && holiday.dayOff() && holiday.inLieu();
    }

    /** The past days of each occasion that say something of it, days in lieu among them. */
    Collection<List<Integer>> instances() {
        return instances.values();
    }

    List<Integer> instancesOf(Occasion occasion) {
        return instances.getOrDefault(occasion.key(), List.of());
    }

    private Optional<Occasion> find(LocalDate date) {
        return past.marked().isOrdinary(date) ? Optional.empty() : evenIfSwitchedOff(date);
    }

    Optional<Occasion> evenIfSwitchedOff(LocalDate date) {
        for (Occasion occasion : possibleOn(date)) {
            if (occasion.family() == Family.CALENDAR || learntSides.containsKey(occasion)) {
                return Optional.of(occasion);
            }
        }
        return Optional.empty();
    }

    private List<Occasion> possibleOn(LocalDate date) {
        PublicHoliday holiday = past.holidays().get(date);
        if (holiday == null) {
            return RecurringDays.on(date);
        }
        Occasion own =
                new Occasion(holiday.key(), holiday.name(), holiday.dayOff() ? Family.CALENDAR : Family.OBSERVANCE);
        return holiday.dayOff()
                ? List.of(own)
                : Stream.concat(Stream.of(own), RecurringDays.on(date).stream()).toList();
    }

    /** A day that one occasion explains is no evidence for another, so the likeliest takes its days first. */
    private void learn() {
        Map<Occasion, List<Integer>> days = new LinkedHashMap<>();
        for (int day = 0; day < past.size(); day++) {
            LocalDate date = past.date(day);
            if (odd.isKnown(day) && !past.marked().events().containsKey(date)) {
                for (Occasion occasion : possibleOn(date)) {
                    days.computeIfAbsent(occasion, unused -> new ArrayList<>()).add(day);
                }
                int madeUp = day;
                madeUpOn(day)
                        .ifPresent(occasion -> days.computeIfAbsent(occasion, unused -> new ArrayList<>())
                                .add(madeUp));
            }
        }
        days.keySet().removeIf(occasion -> occasion.family() == Family.CALENDAR);
        List<Candidate> candidates = new ArrayList<>();
        days.forEach((occasion, own) -> {
            for (int side = -1; side <= 1; side += 2) {
                double evidence = evidence(own, side);
                if (evidence > 1 || (occasion.family().isKeptTogether && side < 0)) {
                    candidates.add(new Candidate(occasion, side, own, evidence));
                }
            }
        });
        Map<Candidate, Double> priors = priorOdds(candidates);
        candidates.sort(Comparator.comparingDouble(one -> -one.evidence * priors.getOrDefault(one, 0.0)));
        Set<Integer> explained = new HashSet<>();
        for (Candidate candidate : candidates) {
            List<Integer> own = candidate.days.stream()
                    .filter(day -> !explained.contains(day) && !isAnotherHolidays(day, candidate.occasion, explained))
                    .toList();
            if (priors.getOrDefault(candidate, 0.0) * evidence(own, candidate.side) >= ODDS_TO_BELIEVE) {
                learntSides.put(candidate.occasion, candidate.side);
                explained.addAll(own);
            }
        }
    }

    /** Some weekday of the month is always among the days around a holiday, and owes its oddness to that. */
    private boolean isAnotherHolidays(int day, Occasion occasion, Set<Integer> explained) {
        Occasion byDate = RecurringDays.on(past.date(day)).get(0);
        return occasion.family() == Family.ANY
                && !occasion.equals(byDate)
                && (byDate.isWidelyKept()
                        || IntStream.of(day - 2, day - 1, day + 1)
                                .anyMatch(near -> explained.contains(near)
                                        || past.holidays().containsKey(past.date(near))));
    }

    /** The widely kept date that fell on the days off before a quiet working day, which may have been given in lieu. */
    private Optional<Occasion> madeUpOn(int day) {
        LocalDate date = past.date(day);
        return !odd.isOdd(day, -1) || past.holidays().containsKey(date) || !weekdays.isWorking(date)
                ? Optional.empty()
                : Stream.iterate(
                                date.minusDays(1), before -> !weekdays.isWorking(before), before -> before.minusDays(1))
                        .filter(before -> !past.holidays().containsKey(before))
                        .map(before -> RecurringDays.on(before).get(0))
                        .filter(Occasion::isWidelyKept)
                        .min(Comparator.comparing(Occasion::family));
    }

    /** A day off has little to lose, so it cannot disprove an occasion, and the quietest prove only a major one. */
    private double evidence(List<Integer> days, int side) {
        double ratio = 1;

        for (int day : days) {
            boolean isWorking = weekdays.isWorking(past.date(day));
            if (odd.isOdd(day, side) && (!weekdays.isQuiet(day) || RecurringDays.isMajor(past.date(day)))) {
                ratio *= STANDS_OUT / odd.chanceOf(day);

            } else if (isWorking) {
                ratio *= 1 - STANDS_OUT;
            }
        }
        return ratio;
    }

    /** Quiet days of one family vouch for each other, unless they lie within a week, as one outage could make them. */
    private Map<Candidate, Double> priorOdds(List<Candidate> candidates) {
        Map<Candidate, Double> odds = new HashMap<>();
        for (Candidate one : candidates) {
            Family family = one.occasion.family();
            double kept = PRIOR_MEMBERS * family.chance;
            double members = PRIOR_MEMBERS;
            for (Candidate other : family.isKeptTogether && one.side < 0 ? candidates : List.<Candidate>of()) {
                if (other.occasion.family() == family
                        && other.side < 0
                        && Math.abs(other.days.get(0) - one.days.get(0)) > past.week()) {
                    double own = family.chance * other.evidence;
                    kept += own / (1 + own);
                    members++;
                }
            }
            odds.put(one, kept / (members - kept));
        }
        return odds;
    }
}
