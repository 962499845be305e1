package app.ringside.engine.plan;

import app.ringside.data.InputException;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Traffic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Changes to try beside the plan.
 *
 * @param volume the change, as a share, here and in {@code handleTime}
 * @param roster agents on the phones by day and interval; the days repeat if they are fewer than the plan's
 */
public record WhatIf(
        double volume, double handleTime, @Nullable Double shrinkage, List<List<Double>> roster) {
    public static final WhatIf NONE = new WhatIf(0, 0, null, List.of());

    public WhatIf {
        checkChange(volume);
        checkChange(handleTime);
        StaffingInput.SHRINKAGE.check(shrinkage);
        InputException.unless(
                roster.stream()
                        .flatMap(List::stream)
                        .allMatch(agents ->
                                agents >= 0 && agents <= StaffingInput.MOST_AGENTS && agents == Math.rint(agents)),
                "A roster holds whole numbers of agents, from 0 to 100,000.");
    }

    public static void checkChange(double share) {
        InputException.unless(share > -1 && share <= 9, "A change must be above -100% and at most 900%.");
    }

    /** A line for each day. The plan's own grid can be pasted back: its header and dates are skipped. */
    public static List<List<Double>> parseRoster(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.contains(":"))
                .map(line -> PlanSettings.numbers(line.replaceFirst("^\\s*\\d{4}-\\d\\d-\\d\\d", "")))
                .toList();
    }

    boolean changesConditions() {
        return volume != 0 || handleTime != 0 || shrinkage != null;
    }

    Traffic applyTo(Traffic traffic) {
        return traffic.at(traffic.callsPerHour() * (1 + volume), traffic.meanHandleTime() * (1 + handleTime));
    }
}
