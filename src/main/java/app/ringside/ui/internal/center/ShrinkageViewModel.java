package app.ringside.ui.internal.center;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.ShrinkageColumns;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.InputException;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.importing.internal.tables.TableCells;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.internal.tables.RowsViewModel;
import java.util.List;
import java.util.Objects;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The categories of shrinkage as the analyst changes them. */
public final class ShrinkageViewModel {
    private static final List<String> USUAL = List.of("Breaks", "Training", "Meetings", "Leave", "Sickness");
    private static final int SHARE = 1;

    private final Edits edits;
    private final ObjectProperty<@Nullable ShrinkageTable> table = new SimpleObjectProperty<>();
    private final RowsViewModel rows;

    ShrinkageViewModel(Edits edits) {
        this.edits = edits;
        rows = new RowsViewModel(
                table.map(own -> TypedRows.ofHeaderAndRows(ShrinkageColumns.cells(own))), this::nextRow, this::store);
        follow();
        edits.onChange(this::follow);
    }

    public RowsViewModel rows() {
        return rows;
    }

    /** Whether there are categories, which take the place of the one figure. */
    public ObservableValue<Boolean> isInUse() {
        return table.map(own -> !own.parts().isEmpty()).orElse(true);
    }

    private void follow() {
        String text = edits.values().text(CenterSettings.SHRINKAGE_PARTS, Defaults.WINDOW);
        try {
            table.set(text.isBlank() ? ShrinkageTable.NONE : ShrinkageColumns.TABLE.parse(text));
        } catch (InputException mistyped) {
            table.set(null);
        }
    }

    /** The first row takes over the one figure, so that adding a row changes no answer. */
    private List<String> nextRow() {
        List<String> taken = Objects.requireNonNull(table.get()).parts().stream()
                .map(ShrinkageTable.Part::category)
                .toList();
        String single = edits.values().text(CenterSettings.SHRINKAGE, Defaults.WINDOW);
        return taken.isEmpty() && !single.isBlank()
                ? List.of("All causes", single, "", "", "")
                : List.of(
                        USUAL.stream()
                                .filter(name -> !taken.contains(name))
                                .findFirst()
                                .orElse("Other"),
                        "0",
                        "",
                        "",
                        "");
    }

    private void store(TypedRows typed) {
        TypedRows percents = typed;
        for (int row = 0; row < typed.rows().size(); row++) {
            // A file's bare 0.5 may mean a half, but one that is typed among percentages does not.
            Double share = TypedNumber.parse(typed.rows().get(row).get(SHARE), "%");
            percents = percents.with(row, SHARE, TypedNumber.exact(Objects.requireNonNullElse(share, 0.0), "%") + "%");
        }
        ShrinkageTable read = typed.rows().isEmpty()
                ? ShrinkageTable.NONE
                : ShrinkageColumns.TABLE.parse(TableCells.write(percents.headerAndRows()));
        InputException.unless(
                read.parts().size() == typed.rows().size(),
                "That row would be read as a total or a heading. Give the category another name.");
        edits.change(values -> StoredCenter.withShrinkage(values, read));
    }
}
