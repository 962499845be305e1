package app.ringside.ui.shell;

import app.ringside.project.internal.CenterFile;
import app.ringside.ui.common.Dialogs;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** The real dialogs. */
final class WindowDialogs implements Dialogs {
    private static final List<String> TABLES =
            List.of("*.csv", "*.tsv", "*.txt", "*.xlsx", "*.xlsm", "*.xls", "*.CSV", "*.TXT", "*.XLSX", "*.XLS");

    private final Stage owner;
    private @Nullable File lastFolder;

    WindowDialogs(Stage owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> chooseFilesToOpen() {
        FileChooser chooser = chooser("Open call data");
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter(
                                "Tables and projects",
                                Stream.concat(Stream.of("*.ringside"), TABLES.stream())
                                        .toList()),
                        new FileChooser.ExtensionFilter("All files", "*"));
        List<File> files = chooser.showOpenMultipleDialog(owner);
        return files == null ? List.of() : files.stream().map(this::remember).toList();
    }

    @Override
    public Optional<Path> chooseFileToSave(String suggestedName) {
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.'));
        FileChooser chooser = chooser("Save");
        chooser.setInitialFileName(suggestedName);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(extension.substring(1).toUpperCase(Locale.ROOT), "*" + extension));
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(this::remember);
    }

    @Override
    public void showError(String title, String message) {
        show(Alert.AlertType.ERROR, title, message);
    }

    @Override
    public void showInformation(String title, String message) {
        show(Alert.AlertType.INFORMATION, title, message);
    }

    @Override
    public OptionalInt choose(String title, String message, List<String> options) {
        return answerTo(alert(Alert.AlertType.CONFIRMATION, title, message), options);
    }

    @Override
    public Optional<Path> choosePicture() {
        FileChooser chooser = chooser("Choose a logo");
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        "Pictures", "*.png", "*.jpg", "*.jpeg", "*.gif", "*.PNG", "*.JPG"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public Optional<Path> chooseTable(String name) {
        FileChooser chooser = chooser(name);
        chooser.getExtensionFilters()
                .addAll(
                        new FileChooser.ExtensionFilter("Tables", TABLES),
                        new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(this::remember);
    }

    @Override
    public Optional<Path> chooseCenter() {
        FileChooser chooser = chooser("Load a center");
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("Centers", "*." + CenterFile.EXTENSION));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(this::remember);
    }

    private static OptionalInt answerTo(Alert alert, List<String> options) {
        List<ButtonType> buttons = options.stream()
                .map(option -> new ButtonType(
                        option,
                        option.equals(options.get(0)) && options.size() <= 2
                                ? ButtonBar.ButtonData.OK_DONE
                                : ButtonBar.ButtonData.OTHER))
                .toList();
        alert.getButtonTypes().setAll(buttons);
        alert.getButtonTypes().add(new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE));
        // Longer lists keep their order, where the system would move the default to one end.
        ((Button) alert.getDialogPane().lookupButton(buttons.get(0))).setDefaultButton(true);
        // Four answers and Cancel need more than the usual width.
        alert.getDialogPane().setMinWidth(Math.min(options.size() + 1, 5) * 140);

        return alert.showAndWait().stream()
                .mapToInt(buttons::indexOf)
                .filter(index -> index >= 0)
                .findFirst();
    }

    private void show(Alert.AlertType type, String title, String message) {
        alert(type, title, message).show();
    }

    private Alert alert(Alert.AlertType type, String title, String message) {
        Alert alert = new Alert(type, message, ButtonType.OK);
        alert.initOwner(owner);
        alert.setTitle("Ringside");
        alert.setHeaderText(title);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.getDialogPane().setPrefWidth(620);
        return alert;
    }

    private FileChooser chooser(String title) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        if (lastFolder != null && lastFolder.isDirectory()) {
            chooser.setInitialDirectory(lastFolder);
        }
        return chooser;
    }

    private Path remember(File file) {
        lastFolder = file.getParentFile();
        return file.toPath();
    }
}
