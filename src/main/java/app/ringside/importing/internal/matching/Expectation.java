package app.ringside.importing.internal.matching;

import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.checking.TotalsInWords;
import app.ringside.work.Progress;
import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Booleans;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The totals that the analyst's phone system reports. One that was not given is NaN.
 *
 * @param day null if they are for the whole file
 */
public record Expectation(
        double calls,
        double answered,
        double abandoned,
        @Nullable LocalDate day) {
    static final double TOLERANCE = 0.01;

    public Expectation {
        InputException.unless(
                calls >= 1 || (Double.isNaN(calls) && (answered >= 0 || abandoned >= 0)),
                "Give the number of calls, which is at least 1.");
        InputException.unless(!(answered < 0 || abandoned < 0), "A total cannot be below 0.");
        InputException.unless(
                !(answered > calls || abandoned > calls), "No more calls can be answered or abandoned than there are.");
    }

    /** The data as confirmed by these totals. Without its files no other reading can be tried, so a miss is refused. */
    public Dataset confirm(Dataset dataset, Progress progress) {
        CallTotals totals = measure(dataset, progress);
        InputException.unless(
                isMetBy(totals),
                "The data has " + found(totals) + ", not " + this + ". Open its files again to try other readings.");
        return dataset.withStanding(new Account.Standing(true, agreement(totals)));
    }

    CallTotals measure(Dataset dataset, Progress progress) {
        CallData data = dataset.data();
        CallTotals totals = new CallTotals(data);
        new Selection(dataset, Filter.NONE, progress).forEachRow(row -> {
            if (covers(data.time(row))) {
                totals.add(row);
            }
        });
        return totals;
    }

    boolean covers(long time) {
        return day == null || WallTime.day(time) == day.toEpochDay();
    }

    boolean isMetBy(CallTotals totals) {
        return hasCalls(totals) && agrees(answered, totals.answered()) && agrees(abandoned, totals.abandoned());
    }

    /** A queue's report leaves out the callers who never asked for an agent. */
    boolean hasCalls(CallTotals totals) {
        return agrees(calls, totals.calls()) || agrees(calls, totals.calls() - totals.leftInIvr());
    }

    static boolean agrees(double expected, double found) {
        return Double.isNaN(expected) || Math.abs(found - expected) <= Math.max(0.5, TOLERANCE * expected);
    }

    /** How many totals beside the calls were given. */
    int others() {
        return Booleans.countTrue(!Double.isNaN(answered), !Double.isNaN(abandoned));
    }

    String agreement(CallTotals totals) {
        return "It agrees with your " + this
                + (agrees(calls, totals.calls()) ? "." : ", apart from those that left in the IVR.")
                + TotalsInWords.times(totals)
                        .replaceFirst("^,(.*)", " A total cannot check the times, so compare those too:$1.");
    }

    String found(CallTotals totals) {
        return (Double.isNaN(totals.calls()) ? "no" : TotalsInWords.count(totals.calls())) + " calls"
                + (day == null ? "" : " on " + day) + TotalsInWords.details(totals);
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        ImmutableMap.of(" calls", calls, " answered", answered, " abandoned", abandoned)
                .forEach((name, total) -> {
                    if (!total.isNaN()) {
                        parts.add(TotalsInWords.count(total) + name);
                    }
                });
        return String.join(", ", parts) + (day == null ? "" : " on " + day);
    }
}
