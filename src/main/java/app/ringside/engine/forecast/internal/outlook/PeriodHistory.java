package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.Periods;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The history of data that is counted per week or longer, with each period's calls spread evenly over its days. */
public final class PeriodHistory {
    private PeriodHistory() {}

    /** By day for any data. */
    public static History.Daily of(Selection selection) {
        Interval period = selection.data().resolution();
        if (!period.isLongerThanDay()) {
            return History.Daily.of(selection);
        }
        InputException.unless(
                period.months() <= 3 && period.seconds() % WallTime.DAY == 0 && period.seconds() <= 4 * WallTime.WEEK,
                "Forecasts need data per quarter or finer; this is counted per " + period.label() + ".");
        VolumeSeries series = VolumeSeries.of(selection, period);
        int[] known =
                IntStream.range(0, series.size()).filter(series::isComplete).toArray();
        InputException.unless(known.length > 0, "The selection has no whole " + period.label() + ".");
        LocalDate first = WallTime.date(series.start(known[0]));
        LocalDate last = WallTime.date(series.start(known[known.length - 1]));
        double[] calls = new double[(int) ChronoUnit.DAYS.between(first, last) + Periods.daysIn(last, period)];
        Arrays.fill(calls, Double.NaN);
        for (int index : known) {
            LocalDate start = WallTime.date(series.start(index));
            int from = (int) ChronoUnit.DAYS.between(first, start);
            Arrays.fill(
                    calls,
                    from,
                    from + Periods.daysIn(start, period),
                    series.calls(index) / Periods.daysIn(start, period));
        }
        return new History.Daily(first, calls);
    }
}
