package app.ringside.importing.internal.sources;

import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns Asterisk's queue_log, which has a row for each event, into a call log with a row for each call. */
public final class QueueLogRows implements RowSource {
    /** The outcome given to a row that neither starts nor ends a call. */
    public static final String OTHER_EVENT = "queue event";

    private static final List<String> HEADER =
            List.of("Timestamp", "Call id", "Queue", "Agent", "Outcome", "Caller", "Wait time", "Talk time");
    private static final int ROWS_EXAMINED = 500;

    private final RowSource events;

    private final EventColumns columns;

    private QueueLogRows(RowSource events, EventColumns columns) {
        this.events = events;
        this.columns = columns;
    }

    static RowSource wrapIfQueueLog(RowSource text, Progress progress) throws IOException {
        List<EventColumns> found = new ArrayList<>();
        text.read(
                row -> {
                    EventColumns.shownBy(row).ifPresent(found::add);
                    return found.isEmpty() && row.number() < ROWS_EXAMINED;
                },
                progress);
        return found.isEmpty() ? text : new QueueLogRows(text, found.get(0));
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public void read(Predicate<Row> wantsMore, Progress progress) throws IOException {
        Calls calls = new Calls(wantsMore);
        calls.emit(0, HEADER);
        events.read(calls::accept, progress);
        for (Call call : calls.waiting.values()) {
            calls.end(call, call.agent.isEmpty() ? "in progress" : "answered", call.wait, "");
        }
    }

    private static final class Call {
        private final Row entry;
        private String agent = "";
        private String wait = "";
        private @Nullable Row connection;

        Call(Row entry) {
            this.entry = entry;
        }
    }

    private final class Calls {
        private final DateText dates = new DateText();
        private final Map<String, Call> waiting = new LinkedHashMap<>();
        private final Predicate<Row> wantsMore;
        private final Row out = new Row();
        private double fractionRead;
        private boolean wanted = true;

        Calls(Predicate<Row> wantsMore) {
            this.wantsMore = wantsMore;
        }

        boolean accept(Row row) {
            fractionRead = row.fractionRead();
            String key = row.cell(columns.call()).text()
                    + '|'
                    + row.cell(columns.queue()).text();
            String event = row.cell(columns.event()).text();
            Call call = waiting.get(key);
            if (event.equals(EventColumns.ENTRY)) {
                if (call != null) {
                    end(call, "overflow", call.wait, "");
                }
                waiting.put(key, new Call(row.copy()));
            } else if (call == null || !apply(call, key, event, row)) {
                Cell time = row.cell(columns.time());
                boolean isHeader = row.number() == 1 && !dates.couldBeDate(time);
                emit(
                        row.number(),
                        isHeader || row.filledCells() == 0 ? List.of() : List.of(time.text(), "", "", "", OTHER_EVENT));
            }
            return wanted;
        }

        /** Returns false if the event says nothing about how the call went. */
        private boolean apply(Call call, String key, String event, Row row) {
            IntFunction<String> parameter =
                    index -> row.cell(columns.event() + index).text();
            IntFunction<String> waited = index -> columns.hasParameters()
                    ? parameter.apply(index)
                    : call.connection == null ? secondsBetween(call.entry, row) : call.wait;
            IntFunction<String> talked = index -> columns.hasParameters()
                    ? parameter.apply(index)
                    : call.connection == null ? "" : secondsBetween(call.connection, row);
            if (event.equals("CONNECT")) {
                call.agent = row.cell(columns.agent()).text();
                call.wait = waited.apply(1);
                call.connection = row.copy();
                return true;
            }
            switch (event) {
                case "COMPLETEAGENT", "COMPLETECALLER" -> {
                    call.agent = row.cell(columns.agent()).text();
                    end(call, "answered", waited.apply(1), talked.apply(2));
                }
                case "TRANSFER", "BLINDTRANSFER", "ATTENDEDTRANSFER" -> {
                    // A transfer by LINK names two channels before the times, where the others name one thing.
                    int wait = parameter.apply(1).equals("LINK")
                                    && Double.isNaN(Numbers.parse(row.cell(columns.event() + 3), '.'))
                            ? 4
                            : 3;
                    end(call, "answered", waited.apply(wait), talked.apply(wait + 1));
                }
                case "ABANDON" -> end(call, "abandoned", waited.apply(3), "");
                case "EXITWITHTIMEOUT", "EXITEMPTY" -> end(call, "overflow", waited.apply(3), "");
                case "EXITWITHKEY" -> end(call, "overflow", waited.apply(4), "");
                default -> {
                    return false;
                }
            }
            waiting.remove(key);
            return true;
        }

        /** By the clock alone, so that the order of day and month does not matter. */
        private String secondsBetween(Row earlier, Row later) {
            for (DateStyle style : List.of(DateStyle.DMY, DateStyle.MDY)) {
                long from = dates.parse(earlier.cell(columns.time()), style);
                long to = dates.parse(later.cell(columns.time()), style);
                if (from != DateText.INVALID && to != DateText.INVALID) {
                    return String.valueOf(Math.floorMod(to - from, WallTime.DAY));
                }
            }
            return "";
        }

        void end(Call call, String outcome, String wait, String talk) {
            IntFunction<String> entry = index -> call.entry.cell(index).text();
            emit(
                    call.entry.number(),
                    List.of(
                            entry.apply(columns.time()),
                            entry.apply(columns.call()),
                            entry.apply(columns.queue()),
                            call.agent,
                            outcome,
                            entry.apply(columns.caller()),
                            wait,
                            talk));
        }

        void emit(int number, List<String> cells) {
            out.begin(number, fractionRead);
            SpacedCells.fill(out, cells);
            wanted = wanted && wantsMore.test(out);
        }
    }
}
