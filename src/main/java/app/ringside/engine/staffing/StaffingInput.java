package app.ringside.engine.staffing;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The inputs of the staffing model, each with the values that it accepts. */
public enum StaffingInput {
    CALLS_PER_HOUR("Calls per hour", Range.RATE),
    HANDLE_TIME("Handle time", Range.DURATION),
    AGENTS("Agents", Range.AGENT_COUNT),
    LINES("Lines", Range.LINE_COUNT),
    PATIENCE("Patience", Range.DURATION),
    IVR_TIME("IVR time", Range.DURATION),
    AGENT_SHARE("The share asking for an agent", Range.SHARE),
    ANSWER_WITHIN("The answer time", Range.DURATION),
    SERVICE_LEVEL("The service level target", Range.SHARE_BELOW_ONE),
    MAX_ASA("The ASA limit", Range.DURATION),
    MAX_WAIT_PROBABILITY("The limit on waiting", Range.POSITIVE_SHARE),
    MAX_ABANDONMENT("The abandonment limit", Range.POSITIVE_SHARE),
    MAX_OCCUPANCY("The occupancy cap", Range.POSITIVE_SHARE),
    MAX_BLOCKING("The blocking limit", Range.POSITIVE_SHARE),
    SHRINKAGE("Shrinkage", Range.SHARE_BELOW_ONE);

    public static final int MOST_AGENTS = 100_000;
    public static final int MOST_LINES = 200_000;

    private enum Range {
        RATE("from 0 to 1,000,000,000"),
        DURATION("above 0: from 0.001 to 1,000,000,000,000 seconds"),
        AGENT_COUNT("a whole number from 1 to 100,000"),
        LINE_COUNT("a whole number from 1 to 200,000"),
        SHARE("from 0% to 100%"),
        SHARE_BELOW_ONE("from 0% to below 100%"),
        POSITIVE_SHARE("above 0% and at most 100%");

        private final String words;

        Range(String words) {
            this.words = words;
        }

        /** Every comparison is false for NaN. */
        boolean contains(double value) {
            return switch (this) {
                case RATE -> value >= 0 && value <= 1e9;
                case DURATION -> value >= 1e-3 && value <= 1e12;
                case AGENT_COUNT -> value >= 1 && value <= MOST_AGENTS && value == Math.rint(value);
                case LINE_COUNT -> value >= 1 && value <= MOST_LINES && value == Math.rint(value);
                case SHARE -> value >= 0 && value <= 1;
                case SHARE_BELOW_ONE -> value >= 0 && value < 1;
                case POSITIVE_SHARE -> value > 0 && value <= 1;
            };
        }
    }

    private final String label;
    private final Range range;

    StaffingInput(String label, Range range) {
        this.label = label;
        this.range = range;
    }

    public boolean isShare() {
        return range == Range.SHARE || range == Range.SHARE_BELOW_ONE || range == Range.POSITIVE_SHARE;
    }

    public boolean isDuration() {
        return range == Range.DURATION;
    }

    /** Throws a {@link StaffingInputException} that shows the value, if it is present and out of range. */
    public void check(@Nullable Number value) {
        if (value != null && !range.contains(value.doubleValue())) {
            DecimalFormat format =
                    new DecimalFormat(isShare() ? "#,##0.####%" : "#,##0.######", new DecimalFormatSymbols(Locale.US));
            String allowed = isDuration() && !(value.doubleValue() > 0) ? "more than 0 seconds" : range.words;
            throw refusal(label + " must be " + allowed + ", not " + format.format(value) + ".");
        }
    }

    StaffingInputException refusal(String message) {
        return new StaffingInputException(this, message);
    }
}
