package app.ringside.ui.internal.charts;

import java.time.LocalDate;
import java.util.List;
import javafx.scene.control.MenuItem;

/** What can be done with days that are picked on a chart, besides zooming and filtering to them. */
public interface DayMenu {
    /** {@code close} is for an item that does not close the menu by itself. */
    List<MenuItem> itemsFor(LocalDate from, LocalDate to, Runnable close);
}
