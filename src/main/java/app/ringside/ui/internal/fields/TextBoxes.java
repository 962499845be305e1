package app.ringside.ui.internal.fields;

import java.io.File;
import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.Region;

/** Boxes for some lines of text. */
public final class TextBoxes {

    private TextBoxes() {}

    /** A file that is dropped on the control goes to {@code take}, and is not opened as data. */
    static void takeDroppedFile(Node box, Consumer<Path> take) {
        box.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        box.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .map(File::toPath)
                    .ifPresent(take);
            event.setDropCompleted(true);
            event.consume();
        });
    }

    /** Tab leaves it, as it does any other control. It wraps unless its first text has lines of its own. */
    public static TextArea area(int lines, String firstText) {
        TextArea box = new TextArea();
        box.setPrefRowCount(lines);
        box.setWrapText(!firstText.contains("\n"));

        box.setMinHeight(Region.USE_PREF_SIZE);
        box.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
                event.consume();
                box.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
        return box;
    }
}
