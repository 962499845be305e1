package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.Score;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Forecasts that were kept, set against the calls that have come since. */
public final class Tracking {
    /** A day as it was forecast. A forecast with no band has NaN for it. */
    public record Expected(double calls, double lower80, double upper80) {}

    /** One forecast, by the first date of each of its periods. {@code scope} says which calls it was of. */
    public record Kept(String name, String scope, NavigableMap<LocalDate, Expected> days) {}

    private Tracking() {}

    /** Its scope after a #, and then a line for each day: the date, the calls, and the edges of the 80% band. */
    public static String write(Forecast forecast, String scope) {
        return "#" + scope + "\n"
                + forecast.totals(forecast.details().resolution()).stream()
                        .map(day -> String.format(
                                Locale.ROOT,
                                "%s %.1f %.1f %.1f",
                                day.start(),
                                day.calls(),
                                day.lower80(),
                                day.upper80()))
                        .collect(Collectors.joining("\n"));
    }

    /** The last week before the forecast, repeated; for longer periods the same one a year before, or else the last. */
    public static Kept seasonalNaive(Kept kept, Forecast now) {
        boolean periods = now.details().resolution().isLongerThanDay();
        LocalDate origin = kept.days.firstKey();
        NavigableMap<LocalDate, Expected> days = new TreeMap<>();
        for (LocalDate date : kept.days.keySet()) {
            UnaryOperator<LocalDate> back = day -> !periods
                    ? day.minusWeeks(1)
                    : now.details().resolution().months() > 0 ? day.minusYears(1) : day.minusWeeks(52);
            double calls = Stream.iterate(
                            back.apply(date), day -> !day.isBefore(now.history().first()), back)
                    .filter(day -> day.isBefore(origin))
                    .mapToDouble(day -> actual(now, day))
                    .filter(Double::isFinite)
                    .findFirst()
                    .orElse(actual(
                            now,
                            Periods.startOf(
                                    origin.minusDays(1),
                                    now.details().resolution(),
                                    now.details().resolution(),
                                    now.history().first())));
            days.put(date, new Expected(calls, Double.NaN, Double.NaN));
        }
        return new Kept("Seasonal naive, from " + origin, kept.scope, days);
    }

    /** Over the days of {@code within} that have come; empty if none has. */
    public static Optional<Score> score(Kept kept, Set<LocalDate> within, Forecast now) {
        List<LocalDate> dates = kept.days.keySet().stream()
                .filter(date ->
                        within.contains(date) && Double.isFinite(actual(now, date) + expected(kept, date).calls))
                .toList();
        if (dates.isEmpty()) {
            return Optional.empty();
        }
        double actual = dates.stream().mapToDouble(date -> actual(now, date)).sum();
        double forecast =
                dates.stream().mapToDouble(date -> expected(kept, date).calls).sum();
        double misses = dates.stream()
                .mapToDouble(date -> Math.abs(expected(kept, date).calls - actual(now, date)))
                .sum();
        // A closed day that was forecast as closed tests no band.
        double covered = dates.stream()
                .filter(date -> expected(kept, date).upper80 + actual(now, date) > 0)
                .mapToDouble(date -> actual(now, date) >= expected(kept, date).lower80
                                && actual(now, date) <= expected(kept, date).upper80
                        ? 1
                        : 0)
                .average()
                .orElse(Double.NaN);
        LocalDate last = dates.get(dates.size() - 1);
        return Optional.of(new Score(
                kept.name,
                dates.get(0),
                last.plusDays(Periods.daysIn(last, now.details().resolution()) - 1L),
                forecast,
                actual,
                misses / actual,
                forecast / actual - 1,
                covered));
    }

    /** The calls of the day or period that starts on a date; NaN if they are not known, or are excluded. */
    public static double actual(Forecast now, LocalDate date) {
        History.Daily history = now.history();
        Interval period = now.details().resolution();
        long day = ChronoUnit.DAYS.between(history.first(), date);
        return day < 0
                        || day >= history.calls().length
                        || !Periods.startOf(date, period, now.details().resolution(), history.first())
                                .equals(date)
                        || date.datesUntil(date.plusDays(Periods.daysIn(date, period)))
                                .anyMatch(now.details().excluded()::contains)
                ? Double.NaN
                : history.calls()[(int) day] * Periods.daysIn(date, period);
    }

    private static Expected expected(Kept kept, LocalDate date) {
        return Objects.requireNonNull(kept.days.get(date));
    }
}
