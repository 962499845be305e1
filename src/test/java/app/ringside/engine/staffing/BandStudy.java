package app.ringside.engine.staffing;

import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.plan.internal.NeediestTime;
import app.ringside.engine.staffing.internal.curves.VolumeSpread;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/** How often the next like day fell outside Staffing's band, on the real data sets. */
public final class BandStudy {
    private static final int MOST_WEEKS = 52;
    private static final int FEWEST_WEEKS_KNOWN = 4;
    /** A count has Poisson chance on top of its rate's spread; on the scale of square roots the two add. */
    private static final double Z =
            NormalDistribution.of(0, 1).inverseCumulativeProbability((1 + VolumeSpread.COVERAGE) / 2);

    private BandStudy() {}

    public static void print() {
        System.out.println("| Data | Days | Below | Within | Above | Within, by Poisson chance alone |");
        print("bank-1999", RealData.read(RealData.BANK_MONTHS));
        for (String file : List.of(
                "us-bank-5min.csv",
                "us-service-30min.csv",
                "county-office-hourly.csv",
                "bank-1999-daily.csv",
                "vancouver-311-daily.csv",
                "ambulance-regions-daily.csv",
                "turkish-daily.xlsx")) {
            print(file, RealData.read(file));
        }
    }

    /** Each day's busiest time is staffed from the days before it. */
    private static void print(String name, Dataset data) {
        Selection all = Selection.all(data);
        LocalDate last = WallTime.date(all.last());
        LocalDate first = WallTime.date(all.first());
        int[] sides = new int[3];
        int byChance = 0;
        // Every third day, so that all weekdays take turns.
        for (LocalDate day = last.minusDays(1);
                day.isAfter(last.minusWeeks(MOST_WEEKS)) && day.isAfter(first.plusWeeks(FEWEST_WEEKS_KNOWN));
                day = day.minusDays(3)) {
            Selection before = new Selection(
                    data,
                    new Filter(null, day.minusDays(1), Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(), Set.of()),
                    Progress.NONE);
            if (calls(all, day, null) == 0) {
                continue;
            }
            ObservedTraffic then;
            try {
                then = NeediestTime.of(before, Set.of(), day.getDayOfWeek(), null);
            } catch (InputException usuallyClosed) {
                continue;
            }
            VolumeSpread spread = VolumeSpread.of(before, then).orElse(null);
            if (spread != null) {
                HourRange hours = then.hours();
                double expected = then.callsPerHour()
                        * (hours == null
                                ? 1 / ObservedTraffic.BUSY_HOUR_SHARE
                                : (hours.end() - hours.start()) / (double) WallTime.HOUR);
                double miss = 2 * (Math.sqrt(calls(all, day, hours)) - Math.sqrt(expected));
                double limit = Z * Math.sqrt(1 + spread.relative() * spread.relative() * expected);
                sides[miss < -limit ? 0 : miss > limit ? 2 : 1]++;
                byChance += Math.abs(miss) <= Z ? 1 : 0;
            }
        }
        double days = IntStream.of(sides).sum();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f%% | %.0f%% | %.0f%% | %.0f%% |%n",
                name,
                days,
                100 * sides[0] / days,
                100 * sides[1] / days,
                100 * sides[2] / days,
                100 * byChance / days);
    }

    private static double calls(Selection all, LocalDate day, @Nullable HourRange hours) {
        CallTotals totals = new CallTotals(all.data());
        all.forEachRow(row -> {
            long time = all.data().time(row);
            int second = WallTime.secondOfDay(time);
            if (WallTime.day(time) == day.toEpochDay()
                    && (hours == null || (second >= hours.start() && second < hours.end()))) {
                totals.add(row);
            }
        });
        return totals.calls();
    }
}
