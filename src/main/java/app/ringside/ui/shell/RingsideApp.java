package app.ringside.ui.shell;

import app.ringside.project.UserFolder;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.Stage;

/** The JavaFX application. */
public final class RingsideApp extends Application {
    private static final Logger LOG = Logger.getLogger(RingsideApp.class.getName());

    /** Opens the window on the files, and returns the exit code once it has closed. */
    public static int open(String[] files) {
        // Grey smoothing matches the charts' text, where LCD smoothing would fringe beside it.
        System.setProperty("prism.lcdtext", "false");
        try {
            launch(RingsideApp.class, files);
            return 0;
        } catch (RuntimeException e) {
            LOG.log(Level.SEVERE, "The window could not be opened", e);
            System.err.println(
                    "The window could not be opened (" + e.getMessage() + "). Commands need no display: see --help.");
            return 2;
        }
    }

    @Override
    public void start(Stage stage) {
        ShellViewModel model = MainWindow.show(stage, UserFolder.standard(), new WindowDialogs(stage));
        Platform.runLater(() -> {
            if (!model.project().offerRecovery()) {
                model.data()
                        .openFiles(
                                getParameters().getRaw().stream().map(Path::of).toList());
            }
            if (System.getProperty("os.name", "").startsWith("Mac")) {
                FinderOpenings.listen(getParameters().getRaw(), model.data()::openFiles);
            }
        });
    }
}
