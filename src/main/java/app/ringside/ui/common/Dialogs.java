package app.ringside.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Everything that interrupts the analyst, behind an interface so that a test can answer. */
public interface Dialogs {
    /** Empty if the analyst cancels. */
    List<Path> chooseFilesToOpen();

    Optional<Path> chooseFileToSave(String suggestedName);

    void showError(String title, String message);

    void showInformation(String title, String message);
}
