package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.LeastSquares;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How holidays, the days around them and the analyst's events move log calls. All their effects are one regression, in
 * which each {@link Term} is drawn towards what is usual as far as its days are few.
 */
public final class SpecialDays {
    /** A holiday differs from year to year by this share of its effect. */
    private static final double YEAR_TO_YEAR = 0.12;

    private static final int REWEIGHTINGS = 4;
    /** A day is disrupted from so many spreads below its forecast, and from this change in log calls. */
    private static final double DISRUPTED_SPREADS = 3;

    private static final double LEAST_DISRUPTION = 0.2;

    final OpenDays past;
    final WeekPattern weekdays;
    final OddDays odd;
    final NamedDays named;
    final Closures closures;
    final DayTerms terms;
    private final double[] misses;
    private final double[] pastEffects;
    private final Map<Term, Double> effects = new HashMap<>();

    SpecialDays(OpenDays past, WeekPattern weekdays) {
        this.past = past;
        this.weekdays = weekdays;
        odd = new OddDays(
                past,
                weekdays,
                day -> past.marked().events().containsKey(past.date(day)),
                day -> NamedDays.mayBeHoliday(past, past.date(day))
                        || past.marked().events().containsKey(past.date(day)));
        named = new NamedDays(past, weekdays, odd);
        closures = new Closures(past, odd, named);
        terms = new DayTerms(past, weekdays, named, this::wasShut);
        List<List<DayTerms.Part>> parts =
                IntStream.range(0, past.size()).mapToObj(terms::of).toList();
        misses = odd.missesWithout(this::isNamed);
        estimate(parts);
        pastEffects = parts.stream().mapToDouble(this::sum).toArray();
    }

    public double effect(int day) {
        if (day < pastEffects.length) {
            return pastEffects[day];
        }
        // A center that closed on all its other holidays will close on this one or work as usual; half is wrong either
        // way.
        boolean isAllOrNothing =
                closures.mayBeClosed(past.date(day)) && !effects.containsKey(new Term(Term.Kind.HOLIDAY, ""));
        return isAllOrNothing ? 0 : sum(terms.of(day));
    }

    public boolean isClosed(int day) {
        return closures.isClosed(past.date(day));
    }

    public boolean knowsEvent(String name) {
        return effects.containsKey(new Term(Term.Kind.EVENT, name));
    }

    /** A holiday, an event, or another day that comes round. */
    public boolean isNamed(int day) {
        LocalDate date = past.date(day);
        return named.on(date).isPresent()
                || (past.marked().events().containsKey(date) && !past.marked().isOrdinary(date));
    }

    /** A named day, or one that a holiday moves by more than chance does. */
    public boolean isSpecial(int day) {
        return isNamed(day) || Math.abs(effect(day)) > odd.spread(day);
    }

    /** A past day with no name that was far too quiet, as in an outage, or the day after it if that was too busy. */
    public boolean wasDisrupted(int day) {
        return day >= 0 && day < misses.length && (fell(day) || (day > 0 && fell(day - 1) && odd.isOdd(day, 1)));
    }

    /** How far a past day lay from its surroundings. */
    double miss(int day) {
        return misses[day];
    }

    /** Calls must have come back, or the fall may be a new level. */
    private boolean fell(int day) {
        double miss = Math.max(misses[day], odd.missOfTheWeekAfter(day)) - effect(day);
        return !isNamed(day)
                && (odd.isShut(day) || miss < -Math.max(LEAST_DISRUPTION, DISRUPTED_SPREADS * odd.spread(day)));
    }

    private boolean wasShut(LocalDate date) {
        int day = past.daysBefore(date);
        return !date.isBefore(past.date(0)) && day < past.size() && past.opensOn(date) && odd.isShut(day);
    }

    private double sum(List<DayTerms.Part> parts) {
        double sum = 0;
        for (DayTerms.Part part : parts) {
            sum += sizeOf(part) * effects.getOrDefault(part.term(), part.term().priorMean());
        }
        return sum;
    }

    private double sizeOf(DayTerms.Part part) {
        return part.beside() == null ? part.size() : part.size() * lostOn(part.beside());
    }

    /** The share of a working day's calls that a holiday or a closure on this date takes away. */
    private double lostOn(LocalDate date) {
        return !named.isHoliday(date) || closures.isClosed(date) || wasShut(date)
                ? 1
                : Math.max(0, -Math.expm1(sum(terms.ofTheOccasion(date, weekdays.tallest()))));
    }

    /** By reweighted least squares. The first pass has loose priors, so that a holiday unlike the others is not taken for an outlier. */
    private void estimate(List<List<DayTerms.Part>> parts) {
        int[] days = IntStream.range(0, misses.length)
                .filter(day -> !parts.get(day).isEmpty() && !Double.isNaN(misses[day]))
                .toArray();
        Map<Term, Integer> columns = new LinkedHashMap<>();
        IntStream.of(days)
                .forEach(day -> parts.get(day).forEach(part -> columns.putIfAbsent(part.term(), columns.size())));
        List<Term> all = List.copyOf(columns.keySet());
        Set<Term> proven = provenToDiffer(days, parts);
        for (int pass = 0; pass < REWEIGHTINGS && days.length > 0; pass++) {
            LeastSquares regression = new LeastSquares(all.size());
            for (int day : days) {
                double[] row = new double[all.size()];
                double expected = 0;
                for (DayTerms.Part part : parts.get(day)) {
                    double size = sizeOf(part);
                    row[columns.getOrDefault(part.term(), 0)] += size;
                    expected += size * part.term().priorMean();
                }
                double fitted = pass == 0 ? misses[day] : sum(parts.get(day));
                double variance = Math.pow(odd.spread(day), 2)
                        + Math.pow(YEAR_TO_YEAR * fitted, 2)
                        + 1 / (past.recorded(day) + 1);
                regression.add(row, misses[day] - expected, 1 / Robust.tempered(variance, misses[day] - fitted));
            }
            boolean isFirst = pass == 0;
            double[] fitted = regression
                    .solve(column -> 1 / priorVariance(all.get(column), proven, isFirst))
                    .coefficients();
            IntStream.range(0, fitted.length)
                    .forEach(column ->
                            effects.put(all.get(column), all.get(column).priorMean() + fitted[column]));
        }
    }

    /** One quiet day shows that a holiday is unlike the others. One busy day may be a fault that made callers ring again. */
    private Set<Term> provenToDiffer(int[] days, List<List<DayTerms.Part>> parts) {
        Set<Term> seen = new HashSet<>();
        Set<Term> proven = new HashSet<>();
        for (int day : days) {
            for (DayTerms.Part part : parts.get(day)) {
                if (part.term().isHeavyTailed() && (!seen.add(part.term()) || misses[day] < 0)) {
                    proven.add(part.term());
                }
            }
        }
        return proven;
    }

    private double priorVariance(Term term, Set<Term> proven, boolean isFirst) {
        double variance = Math.pow(term.priorSpread(), 2);
        return proven.contains(term)
                ? Robust.tempered(variance, isFirst ? 1 : effects.getOrDefault(term, 0.0))
                : variance;
    }
}
