package app.ringside.data;

import java.util.Arrays;
import java.util.BitSet;

/** Calls in consecutive intervals, less those that the filter leaves out. */
public final class VolumeSeries {
    private final Interval interval;
    private final long[] starts;
    private final double[] calls;
    private final BitSet partFilled;

    VolumeSeries(Interval interval, long[] starts, double[] calls, BitSet partFilled) {
        this.interval = interval;
        this.starts = starts;
        this.calls = calls;
        this.partFilled = partFilled;
    }

    /** From the interval of the first selected row to that of the last. */
    public static VolumeSeries of(Selection selection, Interval interval) {
        return new VolumeCounter(selection, interval, selection.first(), selection.last()).count();
    }

    /** Through the whole of the first and last day, so that their quiet hours count as any other day's do. */
    public static VolumeSeries ofWholeDays(Selection selection, Interval interval) {
        long from = WallTime.day(selection.first()) * WallTime.DAY;
        long to = (WallTime.day(selection.last()) + 1) * WallTime.DAY - 1;
        return new VolumeCounter(selection, interval, from, to).count();
    }

    public Interval interval() {
        return interval;
    }

    public int size() {
        return starts.length;
    }

    public long start(int index) {
        return starts[index];
    }

    /** NaN where the data is missing, which is not the same as no calls. */
    public double calls(int index) {
        return calls[index];
    }

    /** Whether the count is low because the data covers only part of the interval. */
    public boolean isPartFilled(int index) {
        return partFilled.get(index);
    }

    /** Whether the count is known and covers the whole interval, and so is fit to estimate from. */
    public boolean isComplete(int index) {
        return !Double.isNaN(calls[index]) && !partFilled.get(index);
    }

    public int partFilledCount() {
        return partFilled.cardinality();
    }

    public double total() {
        return Arrays.stream(calls).filter(count -> !Double.isNaN(count)).sum();
    }
}
