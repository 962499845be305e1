package app.ringside.ui.internal.center;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.data.InputException;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.internal.forecast.MarkLine;
import app.ringside.ui.internal.tables.RowsViewModel;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** The marked days as a table. A line that was mistyped elsewhere stays in it, so that it can be mended. */
public final class CalendarViewModel {
    private final Edits edits;
    private final ObjectProperty<@Nullable TypedRows> lines = new SimpleObjectProperty<>();
    private final RowsViewModel rows;

    CalendarViewModel(Workspace workspace) {
        edits = workspace.edits();
        rows = new RowsViewModel(
                lines,
                () -> List.of(CenterViewModel.firstDayAhead(workspace).toString(), MarkLine.EXCLUDE),
                this::store);
        lines.set(stored());
        edits.onChange(() -> lines.set(stored()));
    }

    public RowsViewModel rows() {
        return rows;
    }

    private TypedRows stored() {
        return new TypedRows(
                List.of("days", "mark"),
                MarkLine.read(edits.values().text(CalendarSettings.MARKS, Defaults.WINDOW)).stream()
                        .map(line -> List.of(line.days(), line.mark()))
                        .toList());
    }

    private void store(TypedRows typed) {
        List<List<String>> before = stored().rows();
        for (List<String> row : typed.rows()) {
            if (!before.contains(row)) {
                // What follows a space or a comma would be read as the name of an event.
                InputException.unless(
                        row.get(0).matches("[^\\s=,]+"),
                        "Write one date such as 2024-12-25, or a range such as 2024-12-24..2024-12-26.");
                CalendarSettings.MARKS.check(String.join(" ", row));
            }
        }
        String text = MarkLine.write(typed.rows().stream()
                .map(row -> new MarkLine(row.get(0), row.get(1)))
                .toList());
        edits.change(values -> StoredCenter.with(values, CalendarSettings.MARKS, text));
    }
}
