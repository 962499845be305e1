package app.ringside.ui.internal.export;

import app.ringside.data.InputException;
import app.ringside.ui.common.Dialogs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Asks where to save, and says why a save did not happen. */
public final class Saving {
    private Saving() {}

    /**
     * A name without one of the {@code extensions} gets the suggested name's. The system's dialog has then asked about
     * replacing only the name as typed, so an existing file of the completed name is asked about here.
     */
    public static Optional<Path> chooseFile(Dialogs dialogs, String suggestedName, List<String> extensions) {
        return dialogs.chooseFileToSave(suggestedName).flatMap(typed -> {
            String name = String.valueOf(typed.getFileName());
            if (extensions.stream()
                    .anyMatch(extension -> name.toLowerCase(Locale.ROOT).endsWith("." + extension))) {
                return Optional.of(typed);
            }
            Path completed = typed.resolveSibling(name + suggestedName.substring(suggestedName.lastIndexOf('.')));
            boolean free = !Files.exists(completed)
                    || dialogs.choose(
                                    "Replace " + completed.getFileName() + "?",
                                    "A file of that name is already in "
                                            + completed.toAbsolutePath().getParent() + ".",
                                    List.of("Replace"))
                            .isPresent();
            return Optional.of(completed).filter(file -> free);
        });
    }

    /** A defect has a dialog of its own. */
    public static void explain(Dialogs dialogs, String title, Throwable cause) {
        if (cause instanceof InputException) {
            dialogs.showError(title, String.valueOf(cause.getMessage()));
        } else if (cause instanceof CancellationException) {
            dialogs.showError(title, "Saving was cancelled before it had finished. Save again to keep your work.");
        }
    }
}
