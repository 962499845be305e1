package app.ringside.engine.center.internal;

import app.ringside.engine.staffing.internal.Shrinkage;
import com.google.common.collect.ImmutableSortedMap;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The steps from the work in the calls to the hours that are paid. Every total of hours is a sum of the first so many.
 *
 * @param hours of each step that is known, in their order
 */
public record HourSteps(Map<Step, Double> hours) {
    /** What adds hours. */
    public enum Step {
        WORKLOAD,
        QUEUEING,
        MARGIN_FOR_RISK,
        YOUR_EDITS,
        /** The first four together, where they cannot be told apart. */
        ON_THE_PHONES,
        SHRINKAGE,
        ROUNDING,
        SHIFT_FIT
    }

    /** So many agents on the phones for so many hours. */
    public record Slot(int agents, double hours, double shrinkage) {}

    public HourSteps {
        hours = ImmutableSortedMap.copyOf(hours);
    }

    /** Each slot is rounded up to whole people. */
    public static HourSteps ofAgents(List<Slot> slots) {
        double onPhones =
                slots.stream().mapToDouble(slot -> slot.agents * slot.hours).sum();
        double paid = slots.stream()
                .mapToDouble(slot -> Shrinkage.paidFor(slot.agents, slot.shrinkage) * slot.hours)
                .sum();
        double whole = slots.stream()
                .mapToDouble(slot -> Shrinkage.peopleFor(slot.agents, slot.shrinkage) * slot.hours)
                .sum();
        return new HourSteps(
                Map.of(Step.ON_THE_PHONES, onPhones, Step.SHRINKAGE, paid - onPhones, Step.ROUNDING, whole - paid));
    }

    /** With the hours on the phones told apart, given their totals for the work alone, for the forecast alone and before edits. */
    public HourSteps from(double workload, double forTheForecast, double unedited) {
        Map<Step, Double> steps = new EnumMap<>(hours);
        steps.remove(Step.ON_THE_PHONES);
        steps.put(Step.WORKLOAD, workload);
        steps.put(Step.QUEUEING, forTheForecast - workload);
        steps.put(Step.MARGIN_FOR_RISK, unedited - forTheForecast);
        if (onPhones() != unedited) {
            steps.put(Step.YOUR_EDITS, onPhones() - unedited);
        }
        return new HourSteps(steps);
    }

    /** With what whole shifts add, or leave uncovered. */
    public HourSteps paying(double paidHours) {
        Map<Step, Double> steps = new EnumMap<>(hours);
        steps.put(Step.SHIFT_FIT, paidHours - toSchedule());
        return new HourSteps(steps);
    }

    public double onPhones() {
        return upTo(Step.ON_THE_PHONES);
    }

    public double beforeRounding() {
        return upTo(Step.SHRINKAGE);
    }

    public double toSchedule() {
        return upTo(Step.ROUNDING);
    }

    /** Over all the hours, the share of paid time that is off the phones. */
    public double shrinkage() {
        return beforeRounding() > 0 ? 1 - onPhones() / beforeRounding() : 0;
    }

    /** Whole people work whole intervals, so the dust that adding and taking away leaves is rounded off. */
    public double upTo(Step last) {
        double sum = hours.entrySet().stream()
                .filter(step -> step.getKey().compareTo(last) <= 0)
                .mapToDouble(Map.Entry::getValue)
                .sum();
        return Math.rint(sum * 1e8) / 1e8;
    }
}
