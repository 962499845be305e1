package app.ringside.engine.plan;

import app.ringside.engine.staffing.internal.Shrinkage;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Staff for each day and interval of a forecast.
 *
 * @param starts each interval's second of the day
 * @param risk null until it has been simulated
 */
public record Plan(
        PlanSettings settings,
        int[] starts,
        Staff staff,
        List<Staff> alternatives,
        @Nullable Risk risk) {
    /** The intervals that have calls on some day: the columns of the grid, and of a pasted roster. */
    public List<Integer> openIntervals() {
        return openIntervals(staff.days);
    }

    static List<Integer> openIntervals(List<Roster> days) {
        return IntStream.range(0, days.get(0).periods().size())
                .filter(i -> days.stream().anyMatch(day -> day.calls(i) > 0))
                .boxed()
                .toList();
    }

    /** What some rosters are. */
    public enum Kind {
        PLAN,
        FORECAST_ONLY,
        ERLANG_C,
        WHAT_IF_SAME_STAFF,
        WHAT_IF_REPLANNED,
        PASTED_ROSTER,
        BEFORE_EDITS
    }

    /** A roster for each day, with how each fared in simulation; {@code outcomes} is empty if they were not simulated. */
    public record Staff(Kind kind, List<Roster> days, double shrinkage, List<Outcomes> outcomes) {
        public double agentHours() {
            return days.stream().mapToDouble(Roster::agentHours).sum();
        }

        public double scheduledHours() {
            return days.stream()
                    .mapToDouble(day -> day.scheduledHours(shrinkage))
                    .sum();
        }

        /** The mean over the open days; NaN if not simulated. */
        public double chance() {
            return IntStream.range(0, outcomes.size())
                    .filter(day -> days.get(day).calls() > 0)
                    .mapToDouble(day -> outcomes.get(day).chance())
                    .average()
                    .orElse(Double.NaN);
        }
    }

    /**
     * One roster over the days drawn for it.
     *
     * @param chance the share of them that met the service level
     * @param failure by interval, the share in which it missed
     */
    public record Outcomes(double[] serviceLevels, double chance, double[] failure) {}

    /** What each confidence would take. */
    public record Risk(List<Step> costs, List<String> models) {}

    /** The hours on the phones, and those scheduled, that reach a confidence. */
    public record Step(double confidence, double agentHours, double scheduledHours) {}

    /** The same agents on the phones. No alternative may have a shrinkage of its own. */
    public Plan withShrinkage(double shrinkage) {
        UnaryOperator<Staff> change = own -> new Staff(own.kind(), own.days(), shrinkage, own.outcomes());
        return new Plan(
                settings.withShrinkage(shrinkage),
                starts,
                change.apply(staff),
                alternatives.stream().map(change).toList(),
                risk == null
                        ? null
                        : new Risk(
                                risk.costs().stream()
                                        .map(step -> new Step(
                                                step.confidence(),
                                                step.agentHours(),
                                                Shrinkage.paidFor(step.agentHours(), shrinkage)))
                                        .toList(),
                                risk.models()));
    }
}
