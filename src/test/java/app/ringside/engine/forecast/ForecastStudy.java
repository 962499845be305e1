package app.ringside.engine.forecast;

import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** WAPE and band coverage over days 1 to 28, from origins 28 days apart, each given at most 1,096 days. */
public final class ForecastStudy {
    /** The share of days inside the 80% band comes second. */
    record Score(double wape, double coverage) {}

    private ForecastStudy() {}

    public static void print() {
        System.out.println("| Series | automatic | Its 80% band covers | With holidays | seasonal_naive | sarmax |");
        for (int year : new int[] {2019, 2014, 2016, 2023}) {
            print(
                    "Vancouver " + year,
                    series("vancouver-311-daily.csv", Set.of(), LocalDate.of(year, 12, 31)),
                    13,
                    "CA-BC");
        }
        for (String region : List.of("Trust", "Cornwall", "Devon", "Wiltshire")) {
            print("Ambulance 2019, " + region, series("ambulance-regions-daily.csv", Set.of(region), null), 13, "GB");
        }
        print("Bank 1999, last 252 days", series("bank-1999-daily.csv", Set.of(), null), 9, "");
        print("US bank, last 140 days", series("us-bank-5min.csv", Set.of(), null), 5, "US");
        System.out.println(EvaluationTest.sizesAtThePapersLength());
    }

    static History.Daily series(String file, Set<String> groups, LocalDate last) {
        return History.Daily.of(new Selection(
                RealData.read(file),
                new Filter(null, last, Filter.NONE.weekdays(), HourRange.ALL_DAY, groups, Set.of()),
                Progress.NONE));
    }

    static Score score(History.Daily daily, int origins, String method, String holidays) {
        double[] sums = new double[4];
        for (int back = origins; back > 0; back--) {
            int origin = daily.calls().length - 28 * back;
            List<Forecast.Total> days = ForecastEngine.forecast(
                            daily.between(Math.max(0, origin - 1_096), origin),
                            new ForecastSettings(28, method, MarkedDays.parse(holidays, ""), false),
                            Progress.NONE)
                    .totals(Interval.DAY);
            for (int step = 0; step < 28; step++) {
                double actual = daily.calls()[origin + step];
                if (actual > 0) {
                    sums[0] += Math.abs(actual - days.get(step).calls());
                    sums[1] += actual;
                    sums[2] += actual >= days.get(step).lower80()
                                    && actual <= days.get(step).upper80()
                            ? 1
                            : 0;
                    sums[3]++;
                }
            }
        }
        return new Score(sums[0] / sums[1], sums[2] / sums[3]);
    }

    private static void print(String name, History.Daily daily, int origins, String holidays) {
        Score automatic = score(daily, origins, Method.AUTOMATIC, "");
        System.out.printf(
                Locale.ROOT,
                "| %s | %.4f | %.0f%% | %s | %.4f | %.4f |%n",
                name,
                automatic.wape,
                100 * automatic.coverage,
                holidays.isEmpty()
                        ? ""
                        : String.format(Locale.ROOT, "%.4f", score(daily, origins, Method.AUTOMATIC, holidays).wape),
                score(daily, origins, Method.BENCHMARK, "").wape,
                score(daily, origins, "sarmax", "").wape);
    }
}
