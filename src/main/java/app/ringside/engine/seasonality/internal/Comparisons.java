package app.ringside.engine.seasonality.internal;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.GroupSummary;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Calls per week, or per day or month where that suits better, for laying groups and years side by side.
 *
 * @param total NaN where a period is not whole, as in {@code groups}
 * @param groups the largest first; empty if there is only one
 * @param periodsInYear weeks are 52, so that weekdays fall alike; 0 if there is no earlier year to compare with
 */
public record Comparisons(
        Interval period, double[] starts, double[] total, Map<String, double[]> groups, int periodsInYear) {
    private static final int MOST_GROUPS = 8;
    private static final int DAYS_SHOWN_ONE_BY_ONE = 63;

    public static Comparisons of(Selection selection, List<GroupSummary> largestFirst) {
        CallData data = selection.data();
        long days = WallTime.day(selection.last()) - WallTime.day(selection.first());
        Interval period = data.resolution().isLongerThanDay()
                ? data.resolution()
                : days < DAYS_SHOWN_ONE_BY_ONE ? Interval.DAY : Interval.WEEK;
        VolumeSeries series = VolumeSeries.of(selection, period);
        Map<String, double[]> groups = new LinkedHashMap<>();
        double[][] byCode = new double[data.groups().levels().size()][];
        largestFirst.stream().limit(largestFirst.size() > 1 ? MOST_GROUPS : 0).forEach(group -> {
            double[] calls = new double[series.size()];
            // A log has no row for a quiet period, whereas a table's absent row is unknown.
            Arrays.setAll(calls, i -> data instanceof CallLog && series.isComplete(i) ? 0 : Double.NaN);
            byCode[data.groups().levels().indexOf(group.group())] = calls;
            groups.put(group.group(), calls);
        });
        int[] at = {0};
        selection.forEachRow(row -> {
            while (at[0] + 1 < series.size() && series.start(at[0] + 1) <= data.time(row)) {
                at[0]++;
            }
            double[] calls = byCode[data.groups().code(row)];
            if (calls != null && series.isComplete(at[0]) && !Double.isNaN(data.calls(row))) {
                calls[at[0]] = (Double.isNaN(calls[at[0]]) ? 0 : calls[at[0]]) + data.calls(row);
            }
        });
        int inYear = (int) Math.round(365.25 * WallTime.DAY / period.meanSeconds());
        boolean isUnbroken = series.size() > inYear + 1
                && series.start(series.size() - 1) - series.start(0) < series.size() * period.meanSeconds();
        return new Comparisons(
                period,
                IntStream.range(0, series.size()).mapToDouble(series::start).toArray(),
                IntStream.range(0, series.size())
                        .mapToDouble(i -> series.isComplete(i) ? series.calls(i) : Double.NaN)
                        .toArray(),
                groups,
                isUnbroken && inYear > 1 ? inYear : 0);
    }

    /** The periods of the last year. */
    public int[] lastYear() {
        return IntStream.range(total.length - periodsInYear, total.length).toArray();
    }

    public double yearBefore(int period) {
        return period < periodsInYear ? Double.NaN : total[period - periodsInYear];
    }

    /** Over the periods that are known in both years; NaN if there are none. */
    public double change() {
        int[] both = IntStream.of(lastYear())
                .filter(i -> Double.isFinite(total[i] + yearBefore(i)))
                .toArray();
        return IntStream.of(both).mapToDouble(i -> total[i]).sum()
                        / IntStream.of(both).mapToDouble(this::yearBefore).sum()
                - 1;
    }
}
