package app.ringside.ui.internal.center;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.center.CenterQueues;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.data.InputException;
import app.ringside.importing.internal.tables.TableCells;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.internal.tables.RowsViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The queues as the analyst changes them. Each of the data's has a row, whether or not anything is said of it. */
public final class QueuesViewModel {
    private final Workspace workspace;
    private final ObjectProperty<@Nullable List<QueueEntry>> queues = new SimpleObjectProperty<>();
    private final RowsViewModel rows;

    QueuesViewModel(Workspace workspace) {
        this.workspace = workspace;
        rows = new RowsViewModel(
                queues.map(QueueTexts::cellsOf).map(TypedRows::ofHeaderAndRows), this::nextRow, this::store);
        workspace.edits().onChange(this::follow);
        workspace.scopeProperty().subscribe(scope -> follow());
    }

    public RowsViewModel rows() {
        return rows;
    }

    private void follow() {
        try {
            queues.set(StoredCenter.queuesIn(workspace.edits().values())
                    .withThoseOf(workspace.scope().dataset()));
        } catch (InputException mistyped) {
            queues.set(null);
        }
    }

    private List<String> nextRow() {
        List<QueueEntry> present = Objects.requireNonNull(queues.get());
        String name = Stream.iterate(present.size() + 1, number -> number + 1)
                .map(number -> "Queue " + number)
                .filter(free -> present.stream().noneMatch(queue -> queue.isNamed(free)))
                .findFirst()
                .orElseThrow();
        return QueueTexts.cellsOf(List.of(QueueEntry.guessed(name))).get(1);
    }

    private void store(TypedRows typed) {
        InputException.unless(
                Objects.requireNonNull(queues.get()).stream().allMatch(queue -> queue.callsPerHour() == null),
                "This table also gives Skills its calls, which an edit here would drop. Change it on Skills.");
        List<QueueEntry> read = new ArrayList<>(
                typed.rows().isEmpty()
                        ? List.of()
                        : QueueSettings.QUEUES.codec().parse().apply(TableCells.write(typed.headerAndRows())));
        InputException.unless(
                read.size() == typed.rows().size(),
                "That row would be read as a total or a heading. Give the queue another name.");
        // Rows that only repeat the data are not stored, or they would be carried to other data.
        read.removeAll(new CenterQueues(List.of()).withThoseOf(workspace.scope().dataset()));
        workspace.edits().change(values -> StoredCenter.withQueues(values, read));
    }
}
