package app.ringside.data;

/** Counts by interval and group, with at most one row for each pair. */
public final class VolumeTable implements CallData {
    private final Columns columns;
    private final Interval resolution;

    /**
     * The table takes these arrays over; nothing may write to them afterwards. NaN marks a missing value, and an absent
     * column is empty.
     *
     * @param starts {@link WallTime}, ascending
     * @param serviceLevels the shares answered in time, by the phone system's own definition
     */
    public record Columns(
            long[] starts,
            Category groups,
            double[] calls,
            double[] answered,
            double[] abandoned,
            double[] waitSeconds,
            double[] handleSeconds,
            double[] staffedAgents,
            double[] serviceLevels) {
        public Columns(
                long[] starts,
                Category groups,
                double[] calls,
                double[] answered,
                double[] abandoned,
                double[] waitSeconds,
                double[] handleSeconds,
                double[] staffedAgents) {
            this(starts, groups, calls, answered, abandoned, waitSeconds, handleSeconds, staffedAgents, new double[0]);
        }
    }

    public VolumeTable(Columns columns, Interval resolution) {
        this.columns = columns;
        this.resolution = resolution;
    }

    @Override
    public int size() {
        return columns.starts.length;
    }

    @Override
    public long time(int row) {
        return columns.starts[row];
    }

    @Override
    public Interval resolution() {
        return resolution;
    }

    @Override
    public Category groups() {
        return columns.groups;
    }

    @Override
    public double calls(int row) {
        return columns.calls[row];
    }

    @Override
    public double answered(int row) {
        return value(columns.answered, row);
    }

    @Override
    public double abandoned(int row) {
        return value(columns.abandoned, row);
    }

    @Override
    public double waitSeconds(int row) {
        return value(columns.waitSeconds, row);
    }

    @Override
    public double handleSeconds(int row) {
        return value(columns.handleSeconds, row);
    }

    /** For storing and joining; nothing may write to them. */
    public Columns columns() {
        return columns;
    }

    public double staffedAgents(int row) {
        return value(columns.staffedAgents, row);
    }

    public double serviceLevel(int row) {
        return value(columns.serviceLevels, row);
    }

    private static double value(double[] column, int row) {
        return column.length == 0 ? Double.NaN : column[row];
    }
}
