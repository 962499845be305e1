package app.ringside.engine.seasonality;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.CallTotals;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One group's totals, and the spread of its calls per day (or per row, for data coarser than days).
 *
 * @param share of all selected calls
 */
public record GroupSummary(String group, double share, Spread perPeriod, Service service) {

    /** The groups, largest first. */
    static List<GroupSummary> of(Selection selection, VolumeSeries periods, IntPredicate counts) {
        CallData data = selection.data();
        List<String> names = data.groups().levels();
        CallTotals[] totals = new CallTotals[names.size()];
        double[][] calls = new double[names.size()][];
        int[] period = {0};
        selection.forEachRow(row -> {
            int group = data.groups().code(row);
            if (totals[group] == null) {
                totals[group] = new CallTotals(data);
                calls[group] = new double[periods.size()];
                // A log has no row for a quiet day, whereas a table's absent row is unknown.
                Arrays.fill(calls[group], data instanceof CallLog ? 0 : Double.NaN);
            }
            while (period[0] + 1 < periods.size() && periods.start(period[0] + 1) <= data.time(row)) {
                period[0]++;
            }
            totals[group].add(row);
            double before = calls[group][period[0]];
            if (!Double.isNaN(data.calls(row))) {
                calls[group][period[0]] = (Double.isNaN(before) ? 0 : before) + data.calls(row);
            }
        });
        double all = CallTotals.of(selection).calls();
        return IntStream.range(0, names.size())
                .filter(group -> totals[group] != null)
                .mapToObj(group -> new GroupSummary(
                        names.get(group),
                        totals[group].calls() / all,
                        Spread.of(IntStream.range(0, periods.size())
                                .filter(counts)
                                .mapToDouble(i -> calls[group][i])
                                .filter(Double::isFinite)
                                .toArray()),
                        Service.of(totals[group])))
                .sorted(Comparator.comparingDouble(summary -> -summary.share))
                .toList();
    }
}
