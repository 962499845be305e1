package app.ringside.importing.internal.sources;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Where a list of Asterisk's queue events has its parts.
 *
 * @param caller -1 if none is found
 * @param hasParameters whether it is the queue_log itself, in which waits and talk times follow the event in a set order
 */
record EventColumns(int time, int call, int queue, int agent, int event, int caller, boolean hasParameters) {
    static final String ENTRY = "ENTERQUEUE";

    private static final EventColumns QUEUE_LOG = new EventColumns(0, 1, 2, 3, 4, 6, true);
    private static final Set<String> TELLING_EVENTS =
            Set.of(ENTRY, "COMPLETEAGENT", "COMPLETECALLER", "ABANDON", "QUEUESTART", "CONFIGRELOAD", "ADDMEMBER");
    private static final double EARLIEST_EPOCH = 1e8;

    /** Empty unless the row is an event that shows the layout. A database's copy keeps the order of the call, the queue, the agent and the event. */
    static Optional<EventColumns> shownBy(Row row) {
        if (TELLING_EVENTS.contains(row.cell(QUEUE_LOG.event).text()) && isEpoch(row.cell(0))) {
            return Optional.of(QUEUE_LOG);
        }
        int event = first(row, 0, cell -> cell.text().equals(ENTRY));
        if (event < QUEUE_LOG.agent) {
            return Optional.empty();
        }
        int written = first(row, 0, new DateText()::looksLikeDate);
        int time = written >= 0 ? written : first(row, 0, EventColumns::isEpoch);
        int caller = first(row, event, cell -> cell.text().matches("\\+?\\d{7,}"));
        return time < 0
                ? Optional.empty()
                : Optional.of(new EventColumns(
                        time, event - 3, event - 2, event - 1, event, caller == time ? -1 : caller, false));
    }

    private static boolean isEpoch(Cell cell) {
        return Numbers.parse(cell, '.') > EARLIEST_EPOCH;
    }

    private static int first(Row row, int from, Predicate<Cell> test) {
        return IntStream.range(from, row.width())
                .filter(column -> test.test(row.cell(column)))
                .findFirst()
                .orElse(-1);
    }
}
