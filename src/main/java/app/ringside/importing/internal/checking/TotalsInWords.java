package app.ringside.importing.internal.checking;

import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.WallTime;

/** What a reading comes to, for the analyst to compare with the phone system's own report. */
public final class TotalsInWords {
    private TotalsInWords() {}

    public static String of(Dataset dataset, CallTotals totals) {
        return count(totals.calls()) + " calls from "
                + WallTime.date(dataset.data().first()) + details(totals);
    }

    /** The figures beside the calls, each after a comma. */
    public static String details(CallTotals totals) {
        return (Double.isNaN(totals.answered()) ? "" : ", " + count(totals.answered()) + " answered")
                + (Double.isNaN(totals.abandoned()) ? "" : ", " + count(totals.abandoned()) + " abandoned")
                + times(totals);
    }

    /** The mean wait and handle time, each after a comma. */
    public static String times(CallTotals totals) {
        return (Double.isNaN(totals.meanWait()) ? "" : ", mean wait " + Trial.seconds(totals.meanWait()))
                + (Double.isNaN(totals.meanHandle()) ? "" : ", mean handle time " + Trial.seconds(totals.meanHandle()));
    }

    public static String count(double value) {
        return Trial.count(value);
    }
}
