package app.ringside.engine.staffing.internal.curves;

import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.Availability;
import org.jspecify.annotations.Nullable;

/**
 * What is shown beside a staffing answer, where it is known.
 *
 * @param time that of the calls, as "Sunday 10:00–10:30"; may be empty
 * @param otherPatience the same question under the law of patience that is not in use
 * @param band null without days of data to tell how the calls vary
 */
public record StaffingDetails(
        String time,
        @Nullable LineGrid lines,
        @Nullable StaffingResult otherPatience,
        @Nullable Availability availability,
        @Nullable VolumeBand band) {
    public static final StaffingDetails NONE = new StaffingDetails("", null, null, null, null);

    public StaffingDetails with(@Nullable Availability measured) {
        return new StaffingDetails(time, lines, otherPatience, measured, band);
    }
}
