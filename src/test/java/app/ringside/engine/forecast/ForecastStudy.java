package app.ringside.engine.forecast;

import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Days 1 to 28 from 13 origins 28 days apart, each given at most 1,096 days. */
public final class ForecastStudy {
    private static final double[] QUANTILES = {0.025, 0.1, 0.9, 0.975};

    /** {@code pinball} is the mean over the four edges of the bands, as a share of the calls; the days are open ones, by weekday. */
    record Score(double wape, double pinball, int[] covered, int[] days) {
        double coverage() {
            return IntStream.of(covered).sum() / (double) IntStream.of(days).sum();
        }
    }

    private ForecastStudy() {}

    /** {@code holidays} is the calendar of its country. */
    record Named(String name, History.Daily daily, String holidays) {}

    static List<Named> everySeries() {
        List<Named> all = new ArrayList<>();
        all.add(new Named("US service center", withZeros(series("us-service-30min.csv", Set.of(), null)), "US"));
        all.add(new Named("Turkish", series("turkish-daily.xlsx", Set.of(), null), "TR"));
        all.add(new Named("Vancouver", series("vancouver-311-daily.csv", Set.of(), null), "CA-BC"));
        all.add(new Named("County office", withZeros(series("county-office-hourly.csv", Set.of(), null)), "US"));
        all.add(new Named("Bank, 1999", series("bank-1999-daily.csv", Set.of(), null), "IL"));
        all.add(new Named("US bank", series("us-bank-5min.csv", Set.of(), null), "US"));
        for (String region :
                List.of("Trust", "BNSSG", "Cornwall", "Devon", "Dorset", "Gloucestershire", "Somerset", "Wiltshire")) {
            all.add(new Named(
                    "Ambulance, " + region, series("ambulance-regions-daily.csv", Set.of(region), null), "GB"));
        }
        return all;
    }

    /** The last 364 days of each series, or all that follow its first 60. */
    public static void print() {
        System.out.println("| Series | WAPE | With its calendar | 80% band covers | Pinball loss |");
        List<Score> scores = new ArrayList<>();
        for (Named series : everySeries()) {
            int origins = Math.min(13, (series.daily.calls().length - 60) / 28);
            Score score = score(series.daily, origins, Method.AUTOMATIC, "");
            scores.add(score);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.4f | %.4f | %.0f%% | %.5f |%n",
                    series.name,
                    score.wape,
                    score(series.daily, origins, Method.AUTOMATIC, series.holidays).wape,
                    100 * score.coverage(),
                    score.pinball);
        }
        for (DayOfWeek weekday : DayOfWeek.values()) {
            System.out.printf(
                    Locale.ROOT,
                    "%s %.1f%%%n",
                    weekday,
                    100.0
                            * scores.stream()
                                    .mapToInt(score -> score.covered[weekday.ordinal()])
                                    .sum()
                            / scores.stream()
                                    .mapToInt(score -> score.days[weekday.ordinal()])
                                    .sum());
        }
        System.out.println(EvaluationTest.sizesAtThePapersLength());
    }

    /** These exports have no row for a day with no calls. */
    private static History.Daily withZeros(History.Daily daily) {
        return new History.Daily(
                daily.first(),
                Arrays.stream(daily.calls())
                        .map(calls -> Double.isNaN(calls) ? 0 : calls)
                        .toArray());
    }

    static History.Daily series(String file, Set<String> groups, LocalDate last) {
        return History.Daily.of(new Selection(
                RealData.read(file),
                new Filter(null, last, Filter.NONE.weekdays(), HourRange.ALL_DAY, groups, Set.of()),
                Progress.NONE));
    }

    static Score score(History.Daily daily, int origins, String method, String holidays) {
        double[] sums = new double[3];
        int[] covered = new int[7];
        int[] open = new int[7];
        for (int back = origins; back > 0; back--) {
            int origin = daily.calls().length - 28 * back;
            List<Forecast.Total> days = ForecastEngine.forecast(
                            daily.between(Math.max(0, origin - 1_096), origin),
                            new ForecastSettings(28, method, MarkedDays.parse(holidays, ""), false),
                            Progress.NONE)
                    .totals(Interval.DAY);
            for (int step = 0; step < 28; step++) {
                double actual = daily.calls()[origin + step];
                Forecast.Total day = days.get(step);
                double[] edges = {day.lower95(), day.lower80(), day.upper80(), day.upper95()};
                if (!Double.isNaN(actual)) {
                    sums[0] += Math.abs(actual - day.calls());
                    sums[1] += actual;
                    sums[2] += IntStream.range(0, 4)
                                    .mapToDouble(
                                            i -> (actual - edges[i]) * (QUANTILES[i] - (actual < edges[i] ? 1 : 0)))
                                    .sum()
                            / 4;
                }
                if (actual > 0) {
                    covered[day.start().getDayOfWeek().ordinal()] +=
                            actual >= day.lower80() && actual <= day.upper80() ? 1 : 0;
                    open[day.start().getDayOfWeek().ordinal()]++;
                }
            }
        }
        return new Score(sums[0] / sums[1], sums[2] / sums[1], covered, open);
    }
}
