package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.project.UserFolder;
import app.ringside.ui.common.Dialogs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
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
    final List<String> errors = new CopyOnWriteArrayList<>();
    final List<String> questions = new CopyOnWriteArrayList<>();
    volatile OptionalInt answer = OptionalInt.of(0);
    volatile List<Path> toOpen = List.of();

    @Override
    public void start(Stage stage) {
        model = MainWindow.show(new Stage(), new UserFolder(folder.resolve("home")), new Dialogs() {
            @Override
            public List<Path> chooseFilesToOpen() {
                return toOpen;
            }

            @Override
            public Optional<Path> chooseFileToSave(String suggestedName) {
                return Optional.of(folder.resolve(suggestedName));
            }

            @Override
            public OptionalInt choose(String title, String message, List<String> options) {
                questions.add(title);
                return answer;
            }

            @Override
            public Optional<ReportChoice> chooseReport(
                    List<String> screens, List<String> suggested, List<String> forms) {
                return Optional.of(new ReportChoice(screens, 2));
            }

            @Override
            public void showError(String title, String message) {
                errors.add(message);
            }

            @Override
            public void showInformation(String title, String message) {}
        });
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
        toOpen = List.of(files);
        press("#nav-start");
        press("#open");
    }

    void press(String query) {
        clickOn(query);
        settle();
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
