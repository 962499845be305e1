package app.ringside.data;

/** Rows of calls in time order: one call a row in a log, one interval of one group in a table. */
public sealed interface CallData permits CallLog, VolumeTable {
    int size();

    /** The arrival, or the start of the interval, as {@link WallTime}. */
    long time(int row);

    /** The finest interval that the rows can be told apart by. */
    Interval resolution();

    Category groups();

    /** Calls offered; this and every figure below is NaN where it is not known. */
    double calls(int row);

    double answered(int row);

    double abandoned(int row);

    /** Mean seconds in the queue. */
    double waitSeconds(int row);

    /** Mean seconds that an answered call took an agent. */
    double handleSeconds(int row);

    default long first() {
        return time(0);
    }

    default long last() {
        return time(size() - 1);
    }

    /** The first row at or after the time, or {@link #size()} if there is none. */
    default int firstRowFrom(long time) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
