package app.ringside.engine.skills.internal;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.data.internal.PastedTable;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Queues as a table of text. A target that is left blank is NaN until {@link #following} fills it in. */
public final class QueueTable {
    public static final List<String> HEADER =
            List.of("queue", "calls_per_hour", "aht", "patience", "target", "answer_within", "channel", "concurrency");
    static final int MOST_ROWS = 50;
    static final int USUAL_CONCURRENCY = 2;
    private static final int MOST_CONCURRENCY = 20;
    private static final double USUAL_EMAIL_HOURS = 4;
    /** A bare answer time for email is in hours up to a week, and beyond that in seconds. */
    private static final double MOST_BARE_HOURS = 168;

    private static final Pattern WITH_UNIT = Pattern.compile("(\\d+(?:[.,]\\d+)?)\\s*(s|m|min|h)");
    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(?:(\\d+):)?(\\d+):([0-5]\\d)");

    private QueueTable() {}

    public static List<SkillQueue> parse(String text) {
        List<PastedTable.Line> lines = PastedTable.read(text, "queue", "calls_per_hour", "aht");
        lines.stream()
                .flatMap(line -> line.cells().keySet().stream())
                .forEach(column -> InputException.unless(
                        column.isEmpty() || HEADER.contains(column),
                        "\"" + column + "\" is not a column of queues. They are: " + String.join(", ", HEADER) + "."));
        List<SkillQueue> queues = lines.stream().map(QueueTable::queue).toList();
        checkNames(queues.stream().map(SkillQueue::name).toList(), "queue");
        return queues;
    }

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
                        queue.concurrency()))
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
                                        written(queue.handleTime(), ""),
                                        written(queue.patience(), ""),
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

    static String written(double value, String unit) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                                .round(new MathContext(10))
                                .stripTrailingZeros()
                                .toPlainString()
                        + unit
                : "";
    }

    static void checkNames(List<String> names, String noun) {
        InputException.unless(
                names.size() <= MOST_ROWS,
                "There are " + names.size() + " " + noun + "s, and at most " + MOST_ROWS
                        + " can be simulated. Merge the small ones, or leave them out.");
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            InputException.unless(!name.isEmpty(), "Every " + noun + " needs a name.");
            InputException.unless(
                    seen.add(name.toLowerCase(Locale.ROOT)), "The " + noun + " " + name + " is given twice.");
        }
    }

    private static SkillQueue queue(PastedTable.Line line) {
        SkillQueue.Channel channel = switch (line.text("channel").toLowerCase(Locale.ROOT)) {
            case "", "call", "calls", "phone", "voice" -> SkillQueue.Channel.CALL;
            case "chat", "chats" -> SkillQueue.Channel.CHAT;
            case "email", "emails", "e-mail" -> SkillQueue.Channel.EMAIL;
            default ->
                throw new InputException(line.where() + "the channel must be call, chat or email, not \""
                        + line.text("channel") + "\".");
        };
        double calls = line.number("calls_per_hour");
        InputException.unless(
                calls >= 0 && calls <= 1e7, line.where() + "the calls an hour must be from 0 to 10,000,000.");
        double handleTime = seconds(line, "aht", false);
        InputException.unless(handleTime > 0, line.where() + "the aht is missing.");
        InputException.unless(
                calls * handleTime / WallTime.HOUR <= 20_000,
                line.where() + "the calls are work for more than 20,000 agents, the most allowed.");
        double patience = seconds(line, "patience", false);
        double concurrency = line.text("concurrency").isEmpty()
                ? channel == SkillQueue.Channel.CHAT ? USUAL_CONCURRENCY : 1
                : line.number("concurrency");
        InputException.unless(
                concurrency >= 1 && concurrency <= MOST_CONCURRENCY && concurrency == Math.rint(concurrency),
                line.where() + "the concurrency must be a whole number from 1 to " + MOST_CONCURRENCY + ".");
        InputException.unless(
                concurrency == 1 || channel == SkillQueue.Channel.CHAT,
                line.where() + "only chat can have a concurrency above 1.");
        return new SkillQueue(
                line.text("queue"),
                calls,
                handleTime,
                Double.isNaN(patience) ? Double.POSITIVE_INFINITY : patience,
                target(line),
                seconds(line, "answer_within", channel == SkillQueue.Channel.EMAIL),
                channel,
                (int) concurrency);
    }

    private static double target(PastedTable.Line line) {
        String text = line.text("target");
        double typed = new PastedTable.Line(
                        line.number(), Map.of("target", text.replace("%", "").strip()))
                .number("target");
        double share = text.endsWith("%") || typed > 1 ? typed / 100 : typed;
        InputException.unless(
                text.isEmpty() || (share >= 0 && share < 1),
                line.where() + "the target must be from 0% to below 100%.");
        return share;
    }

    /** NaN if it is blank. */
    private static double seconds(PastedTable.Line line, String column, boolean inHours) {
        String text = line.text(column).toLowerCase(Locale.ROOT);
        Matcher unit = WITH_UNIT.matcher(text);
        Matcher clock = MINUTES_AND_SECONDS.matcher(text);
        double seconds;
        if (unit.matches()) {
            seconds = Double.parseDouble(unit.group(1).replace(',', '.'))
                    * (unit.group(2).equals("s") ? 1 : unit.group(2).equals("h") ? WallTime.HOUR : WallTime.MINUTE);
        } else if (clock.matches()) {
            double last = 60 * Double.parseDouble(clock.group(2)) + Double.parseDouble(clock.group(3));
            seconds = clock.group(1) != null
                    ? WallTime.HOUR * Double.parseDouble(clock.group(1)) + last
                    : inHours ? 60 * last : last;
        } else {
            seconds = line.number(column) * (inHours && line.number(column) <= MOST_BARE_HOURS ? WallTime.HOUR : 1);
        }
        InputException.unless(
                text.isEmpty() || (seconds >= 0.001 && seconds <= 1e8),
                line.where() + column + " must be a time above 0, such as 180, 3:00 or 4h.");
        return seconds;
    }
}
