package app.ringside.engine.plan;

import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.Targets;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How to turn a forecast into staff.
 *
 * @param open null for the hours that the data shows
 * @param hours by weekday and date; unless they are {@code UNKNOWN} they take the place of {@code open}. The type is internal, and may change
 * @param profile weights stretched over the opening hours; if empty, recent like weekdays give them
 * @param confidence the chance with which each day is to meet the service level; null staffs for the forecast itself
 */
public record PlanSettings(
        Interval every,
        @Nullable HourRange open,
        List<Double> profile,
        CallFigures figures,
        Targets targets,
        @Nullable Integer lines,
        double shrinkage,
        @Nullable Double confidence,
        OpenHours hours) {
    public static final List<Interval> INTERVALS = List.of(Interval.HALF_HOUR, Interval.QUARTER_HOUR, Interval.HOUR);

    public PlanSettings(
            Interval every,
            @Nullable HourRange open,
            List<Double> profile,
            CallFigures figures,
            Targets targets,
            @Nullable Integer lines,
            double shrinkage,
            @Nullable Double confidence) {
        this(every, open, profile, figures, targets, lines, shrinkage, confidence, OpenHours.UNKNOWN);
    }

    public PlanSettings {
        hours = open != null && hours.equals(OpenHours.UNKNOWN) ? OpenHours.everyDay(open) : hours;
        InputException.unless(
                INTERVALS.contains(every), "A plan is made per 15, 30 or 60 minutes, not per " + every.label() + ".");
        InputException.unless(
                profile.isEmpty()
                        || (profile.stream().allMatch(weight -> weight >= 0 && weight < 1e12)
                                && Collections.max(profile) > 0),
                "The profile must be numbers of 0 or more, not all 0.");
        StaffingInput.LINES.check(lines);
        StaffingInput.SHRINKAGE.check(shrinkage);
        if (confidence != null) {
            checkConfidence(confidence);
        }
    }

    public PlanSettings withShrinkage(double other) {
        return new PlanSettings(every, open, profile, figures, targets, lines, other, confidence, hours);
    }

    public PlanSettings withConfidence(@Nullable Double other) {
        return new PlanSettings(every, open, profile, figures, targets, lines, shrinkage, other, hours);
    }

    /** For other calls or other targets, in the same hours. */
    public PlanSettings with(CallFigures otherFigures, Targets otherTargets, @Nullable Integer otherLines) {
        return new PlanSettings(
                every, open, profile, otherFigures, otherTargets, otherLines, shrinkage, confidence, hours);
    }

    public static void checkConfidence(double confidence) {
        InputException.unless(confidence >= 0.05 && confidence <= 0.99, "The confidence must be from 5% to 99%.");
    }

    /** Numbers parted by spaces, tabs, commas or semicolons. */
    public static List<Double> numbers(String text) {
        return Splitter.onPattern("[\\s,;]+")
                .omitEmptyStrings()
                .splitToStream(text)
                .map(word -> Optional.ofNullable(Doubles.tryParse(word))
                        .orElseThrow(() -> new InputException("\"" + word + "\" is not a number.")))
                .toList();
    }
}
