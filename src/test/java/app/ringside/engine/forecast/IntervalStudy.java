package app.ringside.engine.forecast;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.forecast.internal.outlook.IntervalForecast;
import app.ringside.engine.forecast.internal.outlook.OpeningHours;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** A week ahead, each week from earlier days only: the error of intervals and of handle time, beside a spreadsheet's. */
public final class IntervalStudy {
    private static final int WEEKS_TO_LEARN_FROM = 8;

    /** WAPEs, each followed by the spreadsheet's; those of handle time are NaN if the data has none. */
    record Score(
            double intervals,
            double medianOfLikeDays,
            double covered,
            double handleTime,
            double meanOfLikeDays,
            double handleTimeCovered) {}

    private IntervalStudy() {}

    public static void print() {
        System.out.println("bank log " + score(RealData.read(RealData.BANK_MONTHS), Interval.HALF_HOUR, 0, 99));
        System.out.println("US bank " + score(RealData.read("us-bank-5min.csv"), Interval.HALF_HOUR, 0, 99));
        System.out.println(
                "county, earlier " + score(RealData.read("county-office-hourly.csv"), Interval.HOUR, 52, 99));
        System.out.println(
                "county, last year " + score(RealData.read("county-office-hourly.csv"), Interval.HOUR, 0, 52));
        System.out.println("US service center, last year "
                + score(RealData.read("us-service-30min.csv"), Interval.HALF_HOUR, 0, 52));
        System.out.println(
                "US service center, special days " + shapes(RealData.read("us-service-30min.csv"), "US", 26));
    }

    /** Over the special days that were open: the WAPE of their half hours once the day's total is known, by each shape. */
    record Shapes(int days, int withOwnShape, double own, double weekdays) {}

    /** From the last origins, four weeks apart. */
    static Shapes shapes(Dataset dataset, String holidays, int origins) {
        LocalDate end = History.Daily.of(Selection.all(dataset)).last();
        int days = 0;
        int shaped = 0;
        double calls = 0;
        double ownMisses = 0;
        double weekdayMisses = 0;
        for (int back = origins; back > 0; back--) {
            Selection past = upTo(dataset, end.minusWeeks(4L * back));
            Selection later = upTo(dataset, end.minusWeeks(4L * (back - 1)));
            Forecast forecast = SimulatedCenter.forecast(History.Daily.of(past), 28, holidays);
            DayShares shares = DayShares.of(
                    DayGrid.of(past, forecast.history(), Interval.HALF_HOUR, Set.of()),
                    forecast.details().specialDays());
            SpecialShapes special = SpecialShapes.of(past, forecast, Interval.HALF_HOUR);
            DayGrid came = DayGrid.of(later, History.Daily.of(later), Interval.HALF_HOUR, Set.of());
            for (SpecialDay day : forecast.details().named()) {
                int index = (int) ChronoUnit.DAYS.between(came.first(), day.date());
                if (day.date().isAfter(forecast.history().last())
                        && index < came.days()
                        && DayGrid.sum(came.calls()[index]) > 0) {
                    double[] actual = came.calls()[index];
                    double total = DayGrid.sum(actual);
                    double[] usual = shares.of(day.date().getDayOfWeek());
                    days++;
                    shaped += special.days().contains(day) ? 1 : 0;
                    calls += total;
                    ownMisses += MathArrays.distance1(actual, MathArrays.scale(total, special.on(day.date(), usual)));
                    weekdayMisses += MathArrays.distance1(actual, MathArrays.scale(total, usual));
                }
            }
        }
        return new Shapes(days, shaped, ownMisses / calls, weekdayMisses / calls);
    }

    /** Over the weeks that end from {@code fromBack} up to {@code toBack} weeks before the data does. */
    static Score score(Dataset dataset, Interval every, int fromBack, int toBack) {
        LocalDate end = History.Daily.of(Selection.all(dataset)).last();
        double[] sums = new double[10];
        for (int back = fromBack; back < toBack; back++) {
            LocalDate last = end.minusWeeks(back);
            if (!last.minusWeeks(1 + WEEKS_TO_LEARN_FROM)
                    .isBefore(WallTime.date(dataset.data().first()))) {
                addWeek(dataset, every, last, sums);
            }
        }
        return new Score(
                sums[1] / sums[0],
                sums[2] / sums[0],
                sums[3] / sums[4],
                sums[6] / sums[5],
                sums[7] / sums[5],
                sums[8] / sums[9]);
    }

    private static void addWeek(Dataset dataset, Interval every, LocalDate last, double[] sums) {
        Selection past = upTo(dataset, last.minusWeeks(1));
        History.Daily daily = History.Daily.of(past);
        Forecast forecast = SimulatedCenter.forecast(
                daily, 14, "", OpeningHours.addedTo(Assumptions.NONE, past, daily, MarkedDays.NONE));
        DayGrid grid = DayGrid.of(past, forecast.history(), every, Set.of());
        HandleTimes times = HandleTimes.of(grid).orElse(null);
        Map<LocalDateTime, IntervalForecast.Row> rows = Maps.uniqueIndex(
                new IntervalForecast(forecast, grid, SpecialShapes.of(past, forecast, every), times).rows(),
                IntervalForecast.Row::start);
        Selection later = upTo(dataset, last);
        DayGrid came = DayGrid.of(later, History.Daily.of(later), every, Set.of());
        for (int day = 0; day < came.days(); day++) {
            if (!came.date(day).isAfter(last.minusWeeks(1))
                    || !(Arrays.stream(came.calls()[day]).sum() > 0)) {
                continue;
            }
            double[] like = IntervalForecast.likeDaysMedian(came, day);
            for (int slot = 0; slot < came.slots(); slot++) {
                IntervalForecast.Row row = rows.getOrDefault(
                        came.date(day).atStartOfDay().plusSeconds((long) slot * came.seconds()),
                        new IntervalForecast.Row(LocalDateTime.MIN, 0, 0, 0, Double.NaN));
                double actual = came.calls()[day][slot];
                sums[0] += actual;
                sums[1] += Math.abs(actual - row.calls());
                sums[2] += Math.abs(actual - like[slot]);
                sums[3] += row.calls() >= 5 && actual >= row.lower80() && actual <= row.upper80() ? 1 : 0;
                sums[4] += row.calls() >= 5 ? 1 : 0;
            }
            double calls = Arrays.stream(came.handled()[day]).sum();
            if (times != null && calls > 0) {
                double actual = handleTime(came, day);
                double mean = IntStream.iterate(day - 7, other -> other >= 0, other -> other - 7)
                        .mapToDouble(other -> handleTime(came, other))
                        .filter(Double::isFinite)
                        .limit(8)
                        .average()
                        .orElseThrow();
                sums[5] += calls * actual;
                sums[6] += calls * Math.abs(actual - times.on(came.date(day)));
                sums[7] += calls * Math.abs(actual - mean);
                sums[8] +=
                        actual >= times.quantile(came.date(day), 0.1) && actual <= times.quantile(came.date(day), 0.9)
                                ? 1
                                : 0;
                sums[9]++;
            }
        }
    }

    private static double handleTime(DayGrid grid, int day) {
        return Arrays.stream(grid.work()[day]).sum()
                / Arrays.stream(grid.handled()[day]).sum();
    }

    private static Selection upTo(Dataset dataset, LocalDate last) {
        return new Selection(
                dataset,
                new Filter(null, last, Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(), Set.of()),
                Progress.NONE);
    }
}
