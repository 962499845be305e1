package app.ringside.analysis.internal.queues;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.importing.internal.tables.TableReading;
import app.ringside.importing.internal.values.Words;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Queues as an analyst lists them. The center's table says what they are, and that of Skills how busy. */
public final class QueueColumns {
    private static final int MOST_CONCURRENCY = 20;

    /** A bare answer time for email is in hours up to a week, and beyond that in seconds. */
    private static final double MOST_BARE_HOURS = 168;

    /** Bare numbers that are all below this are as likely minutes as seconds. */
    private static final double USUAL_SECONDS = 30;

    /** A bare number below this is a spreadsheet's part of a day. */
    private static final double PART_OF_A_DAY = 0.1;

    private static final String WORK =
            "(calls?|contacts|volume|offered|calls offered|arrivals|llamadas|appels|anrufe|chamadas)";
    private static final Map<SkillQueue.Channel, String> CHANNELS = Map.of(
            SkillQueue.Channel.CALL,
            "|(phone )?calls?|(tele)?phone|voice|inbound|telefon[eo]?|anrufe?|llamadas?|appels?|chamadas?|vo[zi]x?",
            SkillQueue.Channel.CHAT,
            "(web ?|live ?)?t?chats?",
            SkillQueue.Channel.EMAIL,
            "(e ?)?mails?|correo|courriel");

    private static final Column QUEUE = Column.sought(
                    "queue", Column.Kind.NAME, "The queue's name, as the data and the teams' table have it.")
            .headed(
                    "(queues?|skills?|split|colas?|filas?|file( attente)?|warteschlangen?)( name)?",
                    "name|nom|nombre|nome|group");
    private static final Column CALLS = Column.sought(
                    "calls_per_hour", Column.Kind.AMOUNT, "The calls, chats or emails that come in an hour.")
            .headed(WORK + " (per |an |por |par |pro |je )?(hour|hr|h|hora|heure|stunde|std)|hourly " + WORK
                    + "|cph|arrival rate")
            .perhapsHeaded(WORK);
    private static final Column HANDLE_TIME = Column.sought(
                    "aht", Column.Kind.DURATION, "The average handle time: seconds, or 3:00, or 3min.")
            .hinted(List.of(Hint.HANDLE))
            .perhapsHeaded(".*\\b(duration|talk|dauer|duree|duracion|duracao)\\b.*");
    private static final Column TYPED_HANDLE_TIME = Column.optional(
                    "aht",
                    Column.Kind.DURATION,
                    "The average handle time: seconds, or 3:00, or 3min. Blank is the data's.")
            .hinted(List.of(Hint.HANDLE));
    private static final Column PATIENCE = Column.optional(
                    "patience",
                    Column.Kind.DURATION,
                    "How long callers wait on average before they give up. Blank is the data's, or else for ever.")
            .headed("(avg |average |mean )?(patience|paciencia|geduld)( time)?");
    private static final Column TARGET = Column.optional(
                    "target", Column.Kind.NUMBER, "The share to answer in time, such as 80%. Blank is the center's.")
            .headed("(target )?(service level|sla?)( target| goal)?|goal|ziel|servicelevel|objetivo|objectif|meta"
                    + "|nive(l|au) servi[cç]\\w+");
    private static final Column WITHIN = Column.optional(
                    "answer_within",
                    Column.Kind.DURATION,
                    "Seconds, or 4h, or 2d. Blank is the center's, or 4h for email.")
            .headed(
                    "(answer(ed)? )?within( hours)?|(target )?answer time|threshold|awt|innerhalb|zielzeit|delai( reponse)?|umbral|prazo");
    private static final Column CHANNEL = Column.optional(
                    "channel", Column.Kind.TEXT, "Call, chat or email. Blank goes by the name.")
            .headed("media( type)?|medium|[ck]anal")
            .toldBy(text -> channelOf(text).isPresent());
    private static final Column CONCURRENCY = Column.optional(
                    "concurrency", Column.Kind.NUMBER, "How many chats an agent has open at most. Blank is 2.")
            .headed(
                    "(max )?(concurrent|simultaneous)( chats)?|chats at once|concurrencia|simultaneidade?|simultaneite|parallel");

    public static final TableForm OF_THE_CENTER =
            TableForm.of("queues", QUEUE, CHANNEL, TARGET, WITHIN, CONCURRENCY, TYPED_HANDLE_TIME, PATIENCE);
    public static final TableForm OF_CALLS = TableForm.of("queues", QUEUE, CALLS, HANDLE_TIME, PATIENCE);
    private static final TableForm OF_BOTH =
            TableForm.of("queues", QUEUE, CALLS, HANDLE_TIME, PATIENCE, TARGET, WITHIN, CHANNEL, CONCURRENCY);

    private QueueColumns() {}

    public static void checkCount(int count, String noun) {
        InputException.unless(
                count <= QueueTable.MOST_ROWS,
                "There are " + count + " " + noun + "s, and at most " + QueueTable.MOST_ROWS
                        + " can be simulated. Merge the small ones, or leave them out.");
    }

    /** A table in the form {@link #OF_THE_CENTER}. */
    public static List<QueueEntry> ofTheCenter(Table table) {
        table.requireNames(QUEUE, "queue", true);
        doubtMinutes(table, TYPED_HANDLE_TIME);
        doubtMinutes(table, PATIENCE);
        doubtClocks(table, TYPED_HANDLE_TIME);
        return table.lines().stream()
                .map(line -> entry(
                        line,
                        line.lacks(CHANNEL) ? null : channel(line),
                        typed(seconds(line, TYPED_HANDLE_TIME, false)),
                        null))
                .toList();
    }

    /** A table in the form {@link #OF_CALLS}. */
    public static List<QueueEntry> ofCalls(Table table) {
        return linesWithCalls(table).stream()
                .map(line -> new QueueEntry(
                        line.text(QUEUE),
                        null,
                        null,
                        null,
                        null,
                        seconds(line, HANDLE_TIME, false),
                        typed(seconds(line, PATIENCE, false)),
                        calls(line)))
                .toList();
    }

    /** One table with the columns of both. It describes its queues in full, so a blank channel is call. */
    public static TableReading<List<QueueEntry>> ofBoth(String text) {
        return TableReading.of(
                text,
                OF_BOTH,
                table -> linesWithCalls(table).stream()
                        .map(line -> entry(line, channel(line), seconds(line, HANDLE_TIME, false), calls(line)))
                        .toList());
    }

    /** Whether the text is for {@link #ofBoth}. With no header, a target must not pass for the calls. */
    public static boolean givesCalls(String text) {
        try {
            return TableReading.of(
                            text,
                            OF_BOTH,
                            table -> table.has(CALLS)
                                    && (table.has(HANDLE_TIME)
                                            || table.header(CALLS).equalsIgnoreCase(CALLS.name()))
                                    && table.lines().stream()
                                            .anyMatch(line -> !line.text(CALLS).isEmpty()
                                                    && !line.text(CALLS).endsWith("%")))
                    .settle()
                    .value();
        } catch (InputException unreadable) {
            return false;
        }
    }

    private static List<Line> linesWithCalls(Table table) {
        table.require(CALLS, HANDLE_TIME);
        checkCount(table.lines().size(), "queue");
        table.requireNames(QUEUE, "queue", true);
        doubtMinutes(table, HANDLE_TIME);
        doubtMinutes(table, PATIENCE);
        doubtClocks(table, HANDLE_TIME);
        return table.lines();
    }

    /** A handle time of 3 would staff for a sixtieth of the work, so it is refused unless other rows show seconds. */
    private static void doubtMinutes(Table table, Column column) {
        List<Line> bare = table.lines().stream()
                .filter(line -> line.isBareNumber(column) && line.amount(column) >= PART_OF_A_DAY)
                .toList();
        boolean allSmall = bare.stream().allMatch(line -> line.amount(column) < USUAL_SECONDS);
        bare.stream()
                .min(Comparator.comparingDouble(line -> line.amount(column)))
                .ifPresent(least -> {
                    boolean isTiny = least.amount(column) < QueueTable.FEWEST_BARE_SECONDS;
                    String number = least.text(column);
                    String cure =
                            " Write " + number + "min or " + number + "s, or add (minutes) or (seconds) to the header.";
                    least.check(
                            !(allSmall && isTiny && !column.equals(PATIENCE)),
                            column,
                            number + " is too short for seconds, and may be minutes." + cure);
                    if (allSmall || isTiny) {
                        table.note(least.about(column, number + " is read as seconds, but may be minutes." + cure));
                    }
                });
    }

    /** A spreadsheet takes 3:00 for three hours and 0:20 for twenty minutes, and then writes them as 3:00:00 and 0:20:00. */
    private static void doubtClocks(Table table, Column handleTime) {
        String hours = "0?[1-9]\\d?:\\d\\d:00";
        for (Line line : table.lines()) {
            if (likelyChannel(line) == SkillQueue.Channel.EMAIL) {
                continue;
            }
            Function<Column, String> doubt = column -> line.quoted(column)
                    + " is hours, minutes and seconds, as a spreadsheet may have made of minutes and seconds."
                    + " Write it with its unit, as in 20s, 3min or 3h.";
            line.check(!line.text(handleTime).matches(hours), handleTime, doubt.apply(handleTime));
            if (line.text(PATIENCE).matches(hours)) {
                table.note(line.about(PATIENCE, doubt.apply(PATIENCE)));
            }
            if (line.text(WITHIN).matches(hours + "|0?0:[1-5]\\d:00")) {
                table.note(line.about(WITHIN, doubt.apply(WITHIN)));
            }
        }
    }

    private static double calls(Line line) {
        double calls = line.amount(CALLS);
        line.check(!line.lacks(CALLS), CALLS, "the number is missing.");
        line.check(calls >= 0 && calls <= 1e7, CALLS, "the calls an hour must be from 0 to 10,000,000.");
        double handleTime = seconds(line, HANDLE_TIME, false);
        line.check(handleTime > 0, HANDLE_TIME, "the aht is missing.");
        line.check(
                calls * handleTime / WallTime.HOUR <= 20_000,
                CALLS,
                "the calls are work for more than 20,000 agents, the most allowed.");
        return calls;
    }

    private static QueueEntry entry(
            Line line, SkillQueue.@Nullable Channel typedChannel, @Nullable Double handleTime, @Nullable Double calls) {
        SkillQueue.Channel channel = typedChannel == null ? likelyChannel(line) : typedChannel;
        boolean isChat = channel == SkillQueue.Channel.CHAT;
        int concurrency = line.whole(CONCURRENCY, 1, MOST_CONCURRENCY, 1);
        line.check(concurrency == 1 || isChat, CONCURRENCY, "only chat can have a concurrency above 1.");
        return new QueueEntry(
                line.text(QUEUE),
                typedChannel,
                typed(target(line)),
                typed(seconds(line, WITHIN, channel == SkillQueue.Channel.EMAIL)),
                isChat && !line.lacks(CONCURRENCY) ? concurrency : null,
                handleTime,
                typed(seconds(line, PATIENCE, false)),
                calls);
    }

    private static @Nullable Double typed(double value) {
        return Double.isNaN(value) ? null : value;
    }

    private static SkillQueue.Channel likelyChannel(Line line) {
        return line.lacks(CHANNEL) ? QueueEntry.blank(line.text(QUEUE)).channel() : channel(line);
    }

    private static SkillQueue.Channel channel(Line line) {
        return channelOf(line.text(CHANNEL))
                .orElseThrow(() -> line.refusal(
                        CHANNEL, "the channel must be call, chat or email, not " + line.quoted(CHANNEL) + "."));
    }

    private static Optional<SkillQueue.Channel> channelOf(String text) {
        return CHANNELS.entrySet().stream()
                .filter(channel -> Words.normalize(text).matches(channel.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static double target(Line line) {
        double typed = line.amount(TARGET);
        double share = typed > 1 && !line.text(TARGET).endsWith("%") ? typed / 100 : typed;
        line.check(
                line.lacks(TARGET) || (share >= 0 && share < 1), TARGET, "the target must be from 0% to below 100%.");
        return share;
    }

    /** NaN if it is blank. */
    private static double seconds(Line line, Column column, boolean inHours) {
        double bare = line.isBareNumber(column) ? line.amount(column) : Double.NaN;
        int unit = inHours ? (bare <= MOST_BARE_HOURS ? WallTime.HOUR : 1) : bare < PART_OF_A_DAY ? WallTime.DAY : 1;
        double seconds = line.seconds(column, unit, inHours);
        line.check(
                line.lacks(column) || (seconds >= 0.001 && seconds <= 1e8),
                column,
                "it must be a time above 0, such as 180, 3:00 or 4h.");
        return unit == WallTime.DAY ? Math.rint(10 * seconds) / 10 : seconds;
    }
}
