package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import com.google.common.collect.Comparators;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How far a forecast strays from what its center has seen.
 *
 * @param figure the highest day, over one call more than the history's busiest
 * @param band the same for the top of the 95% band; NaN if any band is out of order
 * @param growth the multiple that the trend on the screen could reach in the days forecast
 */
record Soundness(double figure, double band, double growth, List<LocalDate> wronglyClosed) {
    static Soundness of(Forecast forecast, Predicate<LocalDate> isOpen) {
        double busiest = 1
                + Arrays.stream(forecast.history().calls())
                        .filter(Double::isFinite)
                        .max()
                        .orElseThrow();
        List<Forecast.Total> days = forecast.totals(Interval.DAY);
        return new Soundness(
                days.stream().mapToDouble(day -> day.calls() / day.days()).max().orElseThrow() / busiest,
                days.stream()
                                .mapToDouble(day -> isInOrder(day) ? day.upper95() / day.days() : Double.NaN)
                                .max()
                                .orElseThrow()
                        / busiest,
                Math.min(
                        3,
                        Math.pow(
                                1 + Math.max(0, forecast.details().growth()),
                                Math.max(1, forecast.days().size() / 365.0))),
                forecast.days().stream()
                        .filter(day -> day.source() == Forecast.Source.CLOSED && isOpen.test(day.date()))
                        .map(Forecast.Day::date)
                        .toList());
    }

    Soundness orWorse(Soundness other) {
        return new Soundness(
                Math.max(figure, other.figure),
                Math.max(band, other.band),
                Math.max(growth, other.growth),
                Stream.concat(wronglyClosed.stream(), other.wronglyClosed.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private static boolean isInOrder(Forecast.Total day) {
        return Comparators.isInOrder(
                List.of(0.0, day.lower95(), day.lower80(), day.upper80(), day.upper95()), Comparator.naturalOrder());
    }
}
