package app.ringside.engine.staffing.internal;

import app.ringside.engine.staffing.StaffingResult;
import org.jspecify.annotations.Nullable;

/**
 * What is shown beside a staffing answer, where it is known.
 *
 * @param time that of the calls, as "Sunday 10:00–10:30"; may be empty
 * @param otherPatience the same question under the law of patience that is not in use
 */
public record StaffingFindings(
        String time,
        @Nullable LineGrid lines,
        @Nullable StaffingResult otherPatience,
        @Nullable Availability availability) {
    public static final StaffingFindings NONE = new StaffingFindings("", null, null, null);

    public StaffingFindings with(@Nullable Availability measured) {
        return new StaffingFindings(time, lines, otherPatience, measured);
    }
}
