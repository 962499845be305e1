package app.ringside.data;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A call a row, in primitive columns. A column that the export lacked takes no memory. */
public final class CallLog implements CallData {
    /** In a duration column, a value that was not recorded. */
    public static final int NO_DURATION = -1;

    /** In the caller column, a caller who cannot be identified. */
    public static final long UNKNOWN_CALLER = 0;

    private static final Outcome[] OUTCOMES = Outcome.values();

    private final Columns columns;
    private final Interval resolution;

    /**
     * The log takes these arrays over; nothing may write to them afterwards. An absent column is empty.
     *
     * @param arrivals {@link WallTime}, ascending
     * @param outcomes ordinals of {@link Outcome}
     * @param callers keyed hashes of the caller ids
     * @param details further columns, to split by or to use as covariates
     */
    public record Columns(
            long[] arrivals,
            byte[] outcomes,
            int[] ivrMillis,
            int[] waitMillis,
            int[] handleMillis,
            long[] callers,
            @Nullable Category agents,
            Category groups,
            List<Category> details) {
        public Columns {
            details = List.copyOf(details);
        }
    }

    public CallLog(Columns columns, Interval resolution) {
        this.columns = columns;
        this.resolution = resolution;
    }

    @Override
    public int size() {
        return columns.arrivals.length;
    }

    @Override
    public long time(int row) {
        return columns.arrivals[row];
    }

    @Override
    public Interval resolution() {
        return resolution;
    }

    @Override
    public Category groups() {
        return columns.groups;
    }

    /** For storing and joining; nothing may write to them. */
    public Columns columns() {
        return columns;
    }

    public Outcome outcome(int row) {
        return OUTCOMES[columns.outcomes[row]];
    }

    @Override
    public double calls(int row) {
        return 1;
    }

    @Override
    public double answered(int row) {
        return indicator(row, Outcome.ANSWERED);
    }

    @Override
    public double abandoned(int row) {
        return indicator(row, Outcome.ABANDONED);
    }

    public double ivrSeconds(int row) {
        return seconds(columns.ivrMillis, row);
    }

    @Override
    public double waitSeconds(int row) {
        return seconds(columns.waitMillis, row);
    }

    @Override
    public double handleSeconds(int row) {
        return seconds(columns.handleMillis, row);
    }

    public boolean hasCallers() {
        return columns.callers.length > 0;
    }

    public long caller(int row) {
        return hasCallers() ? columns.callers[row] : UNKNOWN_CALLER;
    }

    public Optional<Category> agents() {
        return Optional.ofNullable(columns.agents);
    }

    public List<Category> details() {
        return columns.details;
    }

    private double indicator(int row, Outcome wanted) {
        Outcome outcome = outcome(row);
        if (outcome == Outcome.OTHER) {
            return Double.NaN;
        }
        return outcome == wanted ? 1 : 0;
    }

    private static double seconds(int[] millis, int row) {
        return millis.length == 0 || millis[row] == NO_DURATION ? Double.NaN : millis[row] / 1000.0;
    }
}
