package app.ringside.ui.internal.tables;

import app.ringside.analysis.internal.TypedRows;
import app.ringside.data.InputException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A small table that is typed in. An edit shows at once, or is refused with the reason. */
public final class RowsViewModel {
    private final ObservableValue<@Nullable TypedRows> rows;
    private final Supplier<List<String>> newRow;
    private final Consumer<TypedRows> store;
    private final StringProperty fault = new SimpleStringProperty("");

    /** {@code store} changes {@code rows} before it returns, or throws an {@link InputException}. */
    public RowsViewModel(
            ObservableValue<@Nullable TypedRows> rows, Supplier<List<String>> newRow, Consumer<TypedRows> store) {
        this.rows = rows;
        this.newRow = newRow;
        this.store = store;
        rows.addListener((property, before, now) -> fault.set(""));
    }

    /** Null while the screen has no result. */
    public ObservableValue<@Nullable TypedRows> rows() {
        return rows;
    }

    /** Why the last edit was refused; otherwise empty. */
    public ObservableValue<String> fault() {
        return fault;
    }

    public void set(int row, int column, String text) {
        edit(present -> present.with(row, column, text));
    }

    public void add() {
        edit(present -> present.plus(newRow.get()));
    }

    public void remove(int row) {
        edit(present -> present.without(row));
    }

    private void edit(UnaryOperator<TypedRows> change) {
        TypedRows present = rows.getValue();
        if (present == null) {
            return;
        }
        try {
            store.accept(change.apply(present));
            fault.set("");
        } catch (InputException refusal) {
            fault.set(refusal.getMessage());
        }
    }
}
