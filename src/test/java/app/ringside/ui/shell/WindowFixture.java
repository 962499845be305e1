package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.project.UserFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.util.WaitForAsyncUtils;

/** The real window with scripted dialogs, driven by mouse and keyboard. */
abstract class WindowFixture extends ApplicationTest {
    @TempDir
    Path folder;

    ShellViewModel model;
    final ScriptedDialogs dialogs = new ScriptedDialogs(() -> folder);
    final List<String> errors = dialogs.errors;

    @Override
    public void start(Stage stage) {
        model = MainWindow.show(new Stage(), new UserFolder(folder.resolve("home")), dialogs);
        if (!prepares()) {
            model.stopPreparing();
        }
    }

    /** Preparing every screen between two clicks would take most of the tests' time. */
    boolean prepares() {
        return false;
    }

    @AfterEach
    void noErrorWentUnexpected() throws TimeoutException {
        interact(model.services().jobs()::cancelAll);
        FxToolkit.cleanupStages();
        assertThat(errors).isEmpty();
    }

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    void open(Path... files) {
        dialogs.toOpen = List.of(files);
        press("#nav-start");
        press("#open");
    }

    void press(String query) {
        clickOn(query);
        settle();
    }

    /** All in one turn of the JavaFX thread, so that no answer can come between them. */
    void pressAtOnce(Node target, KeyCode... keys) {
        interact(() -> Stream.of(keys).forEach(key -> {
            target.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
            if (key == KeyCode.PLUS || key == KeyCode.MINUS) {
                String typed = key == KeyCode.PLUS ? "+" : "-";
                target.fireEvent(
                        new KeyEvent(KeyEvent.KEY_TYPED, typed, "", KeyCode.UNDEFINED, false, false, false, false));
            }
        }));
    }

    void enter(String field, String text) {
        interact(() -> lookup(field).queryTextInputControl().setText(text));
        settle();
    }

    <T> void choose(String box, T value) {
        interact(() -> lookup(box).<T>queryComboBox().setValue(value));
        settle();
    }

    /** Waits until no job is running, nor about to be started by another's result. */
    void settle() {
        try {
            WaitForAsyncUtils.waitForFxEvents();
            WaitForAsyncUtils.waitFor(
                    2,
                    TimeUnit.MINUTES,
                    () -> onFx(() -> !model.services().jobs().busy().getValue()));
            WaitForAsyncUtils.waitForFxEvents();
        } catch (TimeoutException e) {
            throw new AssertionError(e);
        }
    }

    <T> T onFx(Callable<T> read) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, read);
    }

    /** The text of the label in view that the query finds. */
    String text(String query) {
        return onFx(() -> lookup(query).queryAllAs(Labeled.class).stream()
                .filter(label -> Stream.<Node>iterate(label, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .map(Labeled::getText)
                .collect(Collectors.joining("\n")));
    }

    String headline() {
        return text(".headline");
    }
}
