package app.ringside.engine.skills.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Queues as the cells of a table. A target that is left blank is NaN until {@link #following} fills it in. */
public final class QueueTable {
    private static final List<String> HEADER =
            List.of("queue", "calls_per_hour", "aht", "patience", "target", "answer_within", "channel", "concurrency");
    public static final int MOST_ROWS = 50;
    public static final int USUAL_CONCURRENCY = 2;

    /** A shorter time is written with its unit, since it could be taken for minutes. */
    public static final int FEWEST_BARE_SECONDS = 10;

    private static final double USUAL_EMAIL_HOURS = 4;

    private QueueTable() {}

    /** Email with no time of its own has four hours. */
    public static List<SkillQueue> following(Targets center, List<SkillQueue> queues) {
        return queues.stream()
                .map(queue -> new SkillQueue(
                        queue.name(),
                        queue.callsPerHour(),
                        queue.handleTime(),
                        queue.patience(),
                        Double.isNaN(queue.target()) ? center.serviceLevel() : queue.target(),
                        !Double.isNaN(queue.answerWithin())
                                ? queue.answerWithin()
                                : queue.channel() == SkillQueue.Channel.EMAIL
                                        ? USUAL_EMAIL_HOURS * WallTime.HOUR
                                        : center.answerWithin(),
                        queue.channel(),
                        queue.concurrency(),
                        center.shortAbandon()))
                .toList();
    }

    /** The header, then the rows. */
    public static List<List<String>> cells(List<SkillQueue> queues) {
        return Stream.concat(
                        Stream.of(HEADER),
                        queues.stream()
                                .map(queue -> List.of(
                                        queue.name(),
                                        written(queue.callsPerHour(), ""),
                                        duration(queue.handleTime()),
                                        duration(queue.patience()),
                                        written(100 * queue.target(), "%"),
                                        queue.channel() == SkillQueue.Channel.EMAIL
                                                ? written(queue.answerWithin() / WallTime.HOUR, "h")
                                                : written(queue.answerWithin(), ""),
                                        queue.channel().name().toLowerCase(Locale.ROOT),
                                        queue.channel() == SkillQueue.Channel.CHAT
                                                ? String.valueOf(queue.concurrency())
                                                : "")))
                .toList();
    }

    public static String written(double value, String unit) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                                .round(new MathContext(10))
                                .stripTrailingZeros()
                                .toPlainString()
                        + unit
                : "";
    }

    public static String duration(double seconds) {
        return written(seconds, seconds < FEWEST_BARE_SECONDS ? "s" : "");
    }
}
