package app.ringside.ui.internal.tables;

import app.ringside.report.Table;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.TableView;

/** Lets the analyst change the cells of some of a section's tables. */
public interface TableEditor {
    /** Its tables with every edit so far. Each is shown in place of the section's of that name. */
    ObservableValue<List<Table>> tables();

    /**
     * Makes the controls for one view of the tables.
     *
     * @param edited the name of the table in the view while it is one of its own, and otherwise empty
     */
    Node controlsFor(TableView<Integer> view, ObservableValue<String> edited);
}
