package app.ringside.analysis.internal.queues;

import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.TableCells;
import app.ringside.importing.internal.tables.TableForm;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the tables that {@link QueueColumns} reads. */
public final class QueueTexts {
    private QueueTexts() {}

    /** Without the queues of which nothing is said; empty if that leaves none. */
    public static String ofTheCenter(List<QueueEntry> queues) {
        List<List<String>> rows = queues.stream()
                .filter(queue -> !queue.isBlank())
                .map(QueueTexts::cells)
                .toList();
        return rows.isEmpty() ? "" : write(QueueColumns.OF_THE_CENTER, rows);
    }

    /** Every one of the center's queues under their header, for an editor. */
    public static List<List<String>> cellsOf(List<QueueEntry> queues) {
        return Stream.concat(
                        Stream.of(QueueColumns.OF_THE_CENTER.columns().stream()
                                .map(Column::name)
                                .toList()),
                        queues.stream().map(QueueTexts::cells))
                .toList();
    }

    public static String ofCalls(List<SkillQueue> queues) {
        int width = QueueColumns.OF_CALLS.columns().size();
        return write(
                QueueColumns.OF_CALLS,
                QueueTable.cells(queues).stream()
                        .skip(1)
                        .map(row -> row.subList(0, width))
                        .toList());
    }

    private static String write(TableForm form, List<List<String>> rows) {
        return TableCells.write(Stream.concat(
                        Stream.of(form.columns().stream().map(Column::name).toList()), rows.stream())
                .toList());
    }

    private static List<String> cells(QueueEntry queue) {
        SkillQueue.Channel channel = queue.typedChannel();
        double within = orNaN(queue.answerWithin());
        return List.of(
                queue.name(),
                channel == null ? "" : channel.name().toLowerCase(Locale.ROOT),
                QueueTable.written(100 * orNaN(queue.target()), "%"),
                queue.channel() == SkillQueue.Channel.EMAIL
                        ? QueueTable.written(within / WallTime.HOUR, "h")
                        : QueueTable.written(within, ""),
                Objects.toString(queue.concurrency(), ""),
                QueueTable.duration(orNaN(queue.handleTime())),
                QueueTable.duration(orNaN(queue.patience())));
    }

    private static double orNaN(@Nullable Double value) {
        return Objects.requireNonNullElse(value, Double.NaN);
    }
}
