package app.ringside.importing.internal.detection;

import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.Row;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A log's sampled rows, with each column as numbers, to test what the columns are to one another. */
public record SampledLog(SampledStamps stamps, DateStyle style, ValueFormats formats) {
    /** Clocks and rounded durations disagree by this many seconds. */
    public static final double SLACK = 2;

    private static final double NEARLY_ALL = 0.9;

    public List<Row> rows() {
        return stamps.rows();
    }

    /** A duration column's seconds; NaN where it has none. */
    public double[] seconds(ColumnProfile column) {
        DurationFormat format = formats.durationFormat(column);
        return rows().stream()
                .mapToDouble(row -> format.seconds(row.cell(column.index())))
                .toArray();
    }

    /** The columns' sum, with 0 for what is missing. */
    public double[] sum(List<ColumnProfile> columns) {
        double[] sum = new double[rows().size()];
        for (ColumnProfile column : columns) {
            double[] part = seconds(column);
            Arrays.setAll(sum, i -> sum[i] + (part[i] > 0 ? part[i] : 0));
        }
        return sum;
    }

    /** The seconds from each arrival to the time in a column; NaN where that is not soon after it. */
    public double[] offsets(ColumnProfile column) {
        LaterTime time = new LaterTime(column.index(), style);
        return IntStream.range(0, rows().size())
                .mapToDouble(i -> time.secondsAfter(stamps.times()[i], rows().get(i)))
                .toArray();
    }

    public long count(IntPredicate test) {
        return IntStream.range(0, rows().size()).filter(test).count();
    }

    /** Whether some rows are of the kind, and nearly all of those pass. */
    boolean holds(IntPredicate kind, IntPredicate test) {
        long among = count(kind);
        return among > 0 && count(kind.and(test)) >= NEARLY_ALL * among;
    }

    static boolean agree(double first, double second) {
        return Math.abs(first - second) <= SLACK;
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).average().orElse(Double.NaN);
    }

    public static double median(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
