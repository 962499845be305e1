package app.ringside.engine.hiring.internal;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import com.google.common.collect.Lists;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A forecast in whole weeks, with how far each may be off.
 *
 * @param days seven for each week
 * @param factors by week, the calls over their forecast at each of {@link #SCORES}
 * @param persistence the share of a week's error, in variance, that lasts for months
 */
public record WeeksAhead(List<Forecast.Day> days, double[][] factors, double persistence) {
    public static final int MOST = 104;
    /** Normal scores: the edges of the 95% and 80% bands, and the forecast. */
    static final double[] SCORES = {-1.96, -1.2816, 0, 1.2816, 1.96};

    private static final int QUARTER = 13;

    /** Weeks start on the first {@code weekStart} after the history, or for weekly data on its own day. */
    public static LocalDate firstDay(LocalDate lastKnown, Interval resolution, DayOfWeek weekStart) {
        return resolution.equals(Interval.WEEK)
                ? lastKnown.plusDays(1)
                : lastKnown.with(TemporalAdjusters.next(weekStart));
    }

    /** Data with no days has each week's calls shared among its days by {@code weights}, which start with Monday's. */
    public static WeeksAhead of(Forecast forecast, int weeks, List<Double> weights, DayOfWeek weekStart) {
        Interval resolution = forecast.details().resolution();
        LocalDate first = firstDay(forecast.history().last(), resolution, weekStart);
        List<Forecast.Day> all = new ArrayList<>(forecast.days().stream()
                .filter(day -> !day.date().isBefore(first))
                .limit(7L * weeks)
                .toList());
        while (all.size() < 7 * weeks) {
            // The longest forecast can end a few days short of the last week.
            Forecast.Day like = all.get(Math.max(0, all.size() - 7));
            all.add(new Forecast.Day(first.plusDays(all.size()), like.calls(), like.step(), like.source(), ""));
        }
        double[][] factors = Lists.partition(all, 7).stream()
                .map(week -> factors(forecast, week))
                .toArray(double[][]::new);
        double whole = weights.stream().mapToDouble(Double::doubleValue).sum();
        return new WeeksAhead(
                !resolution.isLongerThanDay()
                        ? all
                        : Lists.partition(all, 7).stream()
                                .flatMap(week -> week.stream()
                                        .map(day -> new Forecast.Day(
                                                day.date(),
                                                calls(week)
                                                        * weights.get(day.date()
                                                                .getDayOfWeek()
                                                                .ordinal())
                                                        / whole,
                                                day.step(),
                                                day.source(),
                                                "")))
                                .toList(),
                factors,
                persistence(forecast, all, factors));
    }

    public int size() {
        return factors.length;
    }

    public LocalDate start(int week) {
        return days.get(0).date().plusWeeks(week);
    }

    /** Below 0 for a date before the first week. */
    public int weekOf(LocalDate date) {
        return (int) Math.floorDiv(ChronoUnit.DAYS.between(start(0), date), 7);
    }

    public double calls(int week) {
        return calls(daysOf(week));
    }

    List<Forecast.Day> daysOf(int week) {
        return days.subList(7 * week, 7 * week + 7);
    }

    public WeeksAhead under(Scenario scenario) {
        return new WeeksAhead(
                days.stream()
                        .map(day -> new Forecast.Day(
                                day.date(),
                                day.calls() * scenario.factor(start(0), day.date()),
                                day.step(),
                                day.source(),
                                day.remark()))
                        .toList(),
                factors,
                persistence);
    }

    private static double calls(List<Forecast.Day> days) {
        return days.stream().mapToDouble(Forecast.Day::calls).sum();
    }

    private static double[] factors(Forecast forecast, List<Forecast.Day> days) {
        Forecast.Total total = new Forecast(
                        forecast.history(),
                        forecast.method(),
                        days,
                        forecast.errors(),
                        Map.of(),
                        Map.of(),
                        List.of(),
                        forecast.details())
                .whole();
        return DoubleStream.of(total.lower95(), total.lower80(), total.calls(), total.upper80(), total.upper95())
                .map(calls -> total.calls() > 0 ? calls / total.calls() : 1)
                .toArray();
    }

    /** From how little a quarter's band is narrower than its weeks'. */
    private static double persistence(Forecast forecast, List<Forecast.Day> days, double[][] weeks) {
        int count = Math.min(QUARTER, weeks.length);
        int from = (weeks.length - count) / 2;
        double[] quarter = factors(forecast, days.subList(7 * from, 7 * (from + count)));
        double ratio = (quarter[3] - quarter[1])
                / Arrays.stream(weeks, from, from + count)
                        .mapToDouble(week -> week[3] - week[1])
                        .average()
                        .orElseThrow();
        double share = (count * ratio * ratio - 1) / (count - 1);
        return Double.isFinite(share) ? Math.max(0.3, Math.min(0.95, share)) : 0.95;
    }
}
