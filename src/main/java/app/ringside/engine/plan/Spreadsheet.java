package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The planner's usual method: each interval's mean over the last eight like weekdays less the highest and the lowest,
 * smoothed ¼ ½ ¼, and staffed by the steady formula at the last four weeks' handle time.
 */
final class Spreadsheet {
    private static final int LIKE_DAYS = 8;
    private static final int DAYS_OF_HANDLE_TIME = 28;

    private final Roster plan;
    private final PlanSettings settings;
    private final double[] calls;
    private final double handleTime;

    /** It keeps the plan's opening hours and callers. {@code past} ends before the plan's week. */
    Spreadsheet(Roster plan, DayGrid past, PlanSettings settings) {
        this.plan = plan;
        this.settings = settings;
        int[] like = IntStream.iterate(past.days() - 1, day -> day >= 0, day -> day - 1)
                .filter(day ->
                        past.date(day).getDayOfWeek() == plan.day().date().getDayOfWeek()
                                && DayGrid.sum(past.calls()[day]) > 0)
                .limit(LIKE_DAYS)
                .toArray();
        int trimmed = like.length > 2 ? 1 : 0;
        double[] means = IntStream.range(0, past.slots())
                .mapToDouble(slot -> IntStream.of(like)
                        .mapToDouble(day -> past.calls()[day][slot])
                        .sorted()
                        .skip(trimmed)
                        .limit(like.length - 2L * trimmed)
                        .average()
                        .orElse(0))
                .toArray();
        int[] starts = plan.flow().starts();
        IntBinaryOperator near = (i, side) ->
                starts[i + side >= 0 && i + side < starts.length && plan.calls(i + side) > 0 ? i + side : i]
                        / past.seconds();
        calls = IntStream.range(0, starts.length)
                .mapToDouble(i -> plan.calls(i) > 0
                        ? means[near.applyAsInt(i, -1)] / 4
                                + means[near.applyAsInt(i, 0)] / 2
                                + means[near.applyAsInt(i, 1)] / 4
                        : 0)
                .toArray();
        ToDoubleFunction<double[][]> lately =
                sums -> IntStream.range(Math.max(0, past.days() - DAYS_OF_HANDLE_TIME), past.days())
                        .mapToDouble(day -> DayGrid.sum(sums[day]))
                        .sum();
        handleTime = Objects.requireNonNullElse(
                settings.figures().handleTime(),
                lately.applyAsDouble(past.work()) / lately.applyAsDouble(past.handled()));
    }

    Roster staff(double margin, Progress progress) {
        Targets targets = settings.targets().withoutLimits();
        return plan.withAgents(i -> {
            Traffic own = plan.periods().get(i).traffic();
            Traffic traffic = new Traffic(
                    (1 + margin) * calls[i] * WallTime.HOUR / settings.every().seconds(),
                    handleTime > 0 ? handleTime : own.meanHandleTime(),
                    own.meanPatience(),
                    null,
                    own.agentShare());
            return new StaffSearch(traffic, targets, progress).fewest(null).agents();
        });
    }
}
