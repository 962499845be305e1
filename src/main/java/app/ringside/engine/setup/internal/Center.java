package app.ringside.engine.setup.internal;

import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a center works, whatever data is open.
 *
 * @param zone null if it is not set
 * @param handleTime in seconds, as is the patience; null leaves either to the data
 * @param shrinkage the categories if there are any, and otherwise the one figure
 */
public record Center(
        OpenHours hours,
        DayOfWeek weekStart,
        @Nullable ZoneId zone,
        List<Queue> queues,
        Targets targets,
        @Nullable Double handleTime,
        @Nullable Double patience,
        ShrinkageTable shrinkage,
        Prices prices,
        MarkedDays calendar) {
    /** One queue. Whatever is null is the center's, or the data's. */
    public record Queue(
            String name,
            SkillQueue.Channel channel,
            @Nullable Double target,
            @Nullable Double answerWithin,
            int concurrency,
            @Nullable Double handleTime,
            @Nullable Double patience) {}

    /** What an agent-hour, a line-hour and a lost call cost, and the hours of one FTE. */
    public record Prices(Wages wages, double lineHour, double lostCall) {}
}
