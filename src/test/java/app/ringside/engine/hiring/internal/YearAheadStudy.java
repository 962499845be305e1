package app.ringside.engine.hiring.internal;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.Method;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** Forecasts a year from the start of each quarter that has a year before it, and scores the months and the weeks. */
public final class YearAheadStudy {
    private YearAheadStudy() {}

    public static void print() {
        System.out.println(
                "series, history, origins, monthly WAPE, same month last year, months in the 80% band, weeks in it");
        for (String name : List.of("vancouver-311-daily.csv", "turkish-daily.xlsx")) {
            History.Daily all = History.Daily.of(Selection.all(RealData.read(name)));
            List<LocalDate> origins = Stream.iterate(
                            YearMonth.from(all.last().plusDays(1))
                                    .minusMonths(12)
                                    .atDay(1),
                            origin -> !origin.minusYears(1).isBefore(all.first()),
                            origin -> origin.minusMonths(3))
                    .toList();
            Map<Boolean, List<LocalDate>> byLength = origins.stream()
                    .collect(Collectors.partitioningBy(
                            origin -> origin.minusYears(2).isBefore(all.first())));
            byLength.forEach((isShort, own) -> {
                double[] sums = own.parallelStream()
                        .map(origin -> score(all, origin))
                        .reduce(new double[7], MathArrays::ebeAdd);
                System.out.printf(
                        Locale.ROOT,
                        "%s, %s, %d, %.3f, %.3f, %.0f%%, %.0f%%%n",
                        name,
                        isShort ? "1 to 2 years" : "2 years or more",
                        own.size(),
                        sums[1] / sums[0],
                        sums[2] / sums[0],
                        100 * sums[3] / sums[4],
                        100 * sums[5] / sums[6]);
            });
        }
    }

    /** Calls, our misses, last year's misses, months covered, months, weeks covered, weeks. */
    private static double[] score(History.Daily all, LocalDate origin) {
        int end = (int) ChronoUnit.DAYS.between(all.first(), origin);
        Forecast forecast = ForecastEngine.forecast(
                all.between(0, end),
                new ForecastSettings(370, Method.AUTOMATIC, ForecastSettings.DEFAULT.marked(), false),
                Progress.NONE);
        double[] sums = new double[7];
        for (Forecast.Total month : forecast.totals(Interval.MONTH).subList(0, 12)) {
            double actual = calls(all, month.start(), month.days());
            sums[0] += actual;
            sums[1] += Math.abs(month.calls() - actual);
            sums[2] += Math.abs(calls(
                            all,
                            month.start().minusYears(1),
                            month.start().minusYears(1).lengthOfMonth())
                    - actual);
            sums[3] += actual >= month.lower80() && actual <= month.upper80() ? 1 : 0;
            sums[4]++;
        }
        WeeksAhead weeks = WeeksAhead.of(forecast, 51, Collections.nCopies(7, 1.0), DayOfWeek.MONDAY);
        for (int week = 0; week < weeks.size(); week++) {
            double factor = calls(all, weeks.start(week), 7) / weeks.calls(week);
            sums[5] += factor >= weeks.factors()[week][1] && factor <= weeks.factors()[week][3] ? 1 : 0;
            sums[6]++;
        }
        return sums;
    }

    private static double calls(History.Daily all, LocalDate from, int days) {
        int first = (int) ChronoUnit.DAYS.between(all.first(), from);
        return Arrays.stream(all.calls(), first, first + days)
                .filter(Double::isFinite)
                .sum();
    }
}
