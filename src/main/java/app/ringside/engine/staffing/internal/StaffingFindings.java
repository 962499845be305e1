package app.ringside.engine.staffing.internal;

import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.engine.staffing.internal.curves.StaffingDetails;
import org.jspecify.annotations.Nullable;

/** @deprecated Replaced by {@link StaffingDetails}. This remains because {@code StaffingSection} takes it. */
@Deprecated
public record StaffingFindings(
        String time,
        @Nullable LineGrid lines,
        @Nullable StaffingResult otherPatience,
        @Nullable Availability availability) {
    public StaffingDetails details() {
        return new StaffingDetails(time, lines, otherPatience, availability, null);
    }
}
