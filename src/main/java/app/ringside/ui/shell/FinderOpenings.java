package app.ringside.ui.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * macOS tells an application of a double-clicked file by an event, never by an argument. JavaFX passes that on only
 * through its windowing layer, which also repeats one that came before the window did.
 */
final class FinderOpenings extends com.sun.glass.ui.Application.EventHandler {
    private final com.sun.glass.ui.Application.@Nullable EventHandler before;
    private final List<String> arguments;
    private final Consumer<List<Path>> open;

    FinderOpenings(
            com.sun.glass.ui.Application.@Nullable EventHandler before,
            List<String> arguments,
            Consumer<List<Path>> open) {
        this.before = before;
        this.arguments = new ArrayList<>(arguments);
        this.open = open;
    }

    static void listen(List<String> arguments, Consumer<List<Path>> open) {
        com.sun.glass.ui.Application glass = com.sun.glass.ui.Application.GetApplication();
        glass.setEventHandler(new FinderOpenings(
                glass.getEventHandler(), arguments, files -> Platform.runLater(() -> open.accept(files))));
    }

    /** The command line is announced this way too, with the name of the main class. */
    @Override
    public void handleOpenFilesAction(com.sun.glass.ui.Application glass, long time, String[] names) {
        List<Path> files = Stream.of(names)
                .filter(name -> !arguments.remove(name) && !name.endsWith(".jar"))
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
        if (!files.isEmpty()) {
            open.accept(files);
        }
    }

    @Override
    public void handleQuitAction(com.sun.glass.ui.Application glass, long time) {
        if (before != null) {
            before.handleQuitAction(glass, time);
        }
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return before != null && before.handleThemeChanged(theme);
    }
}
