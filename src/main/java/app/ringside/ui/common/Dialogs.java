package app.ringside.ui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Everything that interrupts the analyst, behind an interface so that a test can answer. */
public interface Dialogs {
    /** Empty if the analyst cancels. */
    List<Path> chooseFilesToOpen();

    Optional<Path> chooseFileToSave(String suggestedName);

    /** The index of the option chosen; empty if the analyst cancels. */
    OptionalInt choose(String title, String message, List<String> options);

    /** The screens to put in a report, and the index of its form. */
    record ReportChoice(List<String> screens, int form) {}

    /** @deprecated A report is set up on a page of the window, so this is no longer asked. */
    @Deprecated
    default Optional<ReportChoice> chooseReport(List<String> screens, List<String> suggested, List<String> forms) {
        return Optional.empty();
    }

    /** Empty if the analyst cancels. */
    default Optional<Path> choosePicture() {
        return chooseFilesToOpen().stream().findFirst();
    }

    /** A workbook or a text file for the table of this name; empty if the analyst cancels. */
    default Optional<Path> chooseTable(String name) {
        return chooseFilesToOpen().stream().findFirst();
    }

    /** A saved center; empty if the analyst cancels. */
    default Optional<Path> chooseCenter() {
        return chooseFilesToOpen().stream().findFirst();
    }

    void showError(String title, String message);

    void showInformation(String title, String message);
}
