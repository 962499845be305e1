package app.ringside.ui.shell;

import app.ringside.ui.common.Dialogs;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Dialogs that a test answers beforehand, and reads afterwards. */
final class ScriptedDialogs implements Dialogs {
    final List<String> errors = new CopyOnWriteArrayList<>();
    final List<String> questions = new CopyOnWriteArrayList<>();
    final List<String> notices = new CopyOnWriteArrayList<>();
    volatile OptionalInt answer = OptionalInt.of(0);
    volatile List<String> lastOptions = List.of();
    volatile List<Path> toOpen = List.of();

    /** Empty takes the name suggested. */
    volatile String typedName = "";

    private final Supplier<Path> folder;

    ScriptedDialogs(Supplier<Path> folder) {
        this.folder = folder;
    }

    @Override
    public List<Path> chooseFilesToOpen() {
        return toOpen;
    }

    @Override
    public Optional<Path> chooseFileToSave(String suggestedName) {
        return Optional.of(folder.get().resolve(typedName.isEmpty() ? suggestedName : typedName));
    }

    @Override
    public OptionalInt choose(String title, String message, List<String> options) {
        questions.add(title);
        lastOptions = List.copyOf(options);
        return answer;
    }

    @Override
    public void showError(String title, String message) {
        errors.add(message);
    }

    @Override
    public void showInformation(String title, String message) {
        notices.add(message);
    }
}
