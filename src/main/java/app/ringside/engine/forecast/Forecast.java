package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.internal.Details;
import app.ringside.engine.forecast.internal.Periods;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/**
 * A forecast for each calendar day after the history.
 *
 * @param weights of the models that {@code automatic} combined; empty for another method
 * @param estimates the fitted values of the method's models, by "model" and then by name
 * @param details its type is internal, and may change
 */
public record Forecast(
        History.Daily history,
        String method,
        List<Day> days,
        ForecastErrors errors,
        Map<String, Double> weights,
        Map<String, Map<String, Double>> estimates,
        List<String> warnings,
        Details details) {

    public Forecast(
            History.Daily history,
            String method,
            List<Day> days,
            ForecastErrors errors,
            Map<String, Double> weights,
            Map<String, Map<String, Double>> estimates,
            List<String> warnings) {
        this(history, method, days, errors, weights, estimates, warnings, Details.NONE);
    }

    /** Where a day's figure comes from. */
    public enum Source {
        MODEL,
        CLOSED,
        OVERRIDE
    }

    /**
     * One day.
     *
     * @param step how many open days lie between the history and it
     * @param remark its holiday or event, if any
     */
    public record Day(LocalDate date, double calls, int step, Source source, String remark) {}

    /** The calls of a day, a week or a month, with their bands. */
    public record Total(
            LocalDate start,
            int days,
            double calls,
            double lower80,
            double upper80,
            double lower95,
            double upper95,
            String remark) {}

    /** A week or a month at either end may be only part of one; {@link Total#days} says. */
    public List<Total> totals(Interval every) {
        return totals(every, DayOfWeek.MONDAY);
    }

    /** The same, with weeks from this day. Data that comes by week keeps its own. */
    public List<Total> totals(Interval every, DayOfWeek weekStart) {
        return days.stream()
                .collect(Collectors.groupingBy(
                        day -> Periods.startOf(day.date, every, details.resolution(), history.first(), weekStart),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(this::total)
                .toList();
    }

    /** The same forecast with only these days, or with other figures for them. */
    public Forecast withDays(List<Day> others) {
        return new Forecast(history, method, List.copyOf(others), errors, weights, estimates, warnings, details);
    }

    /** All the days together. */
    public Total whole() {
        return total(days);
    }

    public static LocalDate startOf(LocalDate date, Interval every) {
        return Periods.startOf(date, every);
    }

    private Total total(List<Day> span) {
        List<Day> open =
                span.stream().filter(day -> day.source != Source.CLOSED).toList();
        double calls = open.stream().mapToDouble(Day::calls).sum();
        double shrinkage =
                open.size() < 2 ? 1 : errors.shrinkageOfTotal(open.get(0).step, open.get(open.size() - 1).step + 1);
        // Chance partly cancels over the days. Doubt about the level does not.
        DoubleUnaryOperator bound = share -> open.stream()
                .mapToDouble(day -> {
                    double doubt = errors.doubt(day.step, share);
                    double half = details.resolution().isLongerThanDay() ? 0 : 0.5;
                    double centre = day.calls * Math.exp(doubt);
                    double edge =
                            Math.max(0, (centre + half) * Math.exp(errors.quantile(day.step, share) - doubt) - half);
                    return centre + shrinkage * (edge - centre);
                })
                .sum();
        Day first = span.get(0);
        String remark = span.size() > 1
                ? ""
                : first.source == Source.MODEL
                        ? first.remark
                        : first.source.name().toLowerCase(Locale.ROOT);
        return new Total(
                first.date,
                span.size(),
                calls,
                Math.min(calls, bound.applyAsDouble(0.1)),
                Math.max(calls, bound.applyAsDouble(0.9)),
                Math.min(calls, bound.applyAsDouble(0.025)),
                Math.max(calls, bound.applyAsDouble(0.975)),
                remark);
    }
}
