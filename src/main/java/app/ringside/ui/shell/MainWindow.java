package app.ringside.ui.shell;

import static java.util.Objects.requireNonNull;

import app.ringside.project.UserFolder;
import app.ringside.report.ChartFonts;
import app.ringside.report.ChartTheme;
import app.ringside.ui.common.Dialogs;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** Puts the window together from its collaborators. */
final class MainWindow {
    private static final Logger LOG = Logger.getLogger(MainWindow.class.getName());
    private static final double WIDTH = 1400;
    private static final double HEIGHT = 860;
    private static final double SMALLEST_WIDTH = 1100;
    private static final double SMALLEST_HEIGHT = 620;
    private static final int SECONDS_BETWEEN_COPIES = 30;

    private MainWindow() {}

    static ShellViewModel show(Stage stage, UserFolder folder, Dialogs dialogs) {
        ChartFonts.FILES.forEach(file -> javafx.scene.text.Font.loadFont(resource(file), 13));
        Consumer<Throwable> onDefect = failure -> dialogs.showError(
                "Something went wrong",
                "Ringside met an unexpected fault (" + failure + "). Your data is still open. The details are in "
                        + folder.logFile() + ".");
        Executor workers = Executors.newCachedThreadPool(new ThreadFactoryBuilder()
                .setDaemon(true)
                .setNameFormat("job-%d")
                .build());
        Services services = new Services(
                new Workspace(),
                new Jobs(workers, onDefect),
                dialogs,
                new SimpleObjectProperty<>(ChartTheme.LIGHT),
                new SimpleStringProperty(""));
        reportFaultsOfThisThread(onDefect);
        ShellViewModel model = new ShellViewModel(services, folder);
        model.darkProperty()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));
        Rectangle2D desk = Screen.getPrimary().getVisualBounds();
        Scene scene = new Scene(new ShellView(model, () -> model.project().quit(stage::close)));
        stage.setOnCloseRequest(event -> {
            event.consume();
            model.project().quit(stage::close);
        });
        Timeline copies = new Timeline(new KeyFrame(
                javafx.util.Duration.seconds(SECONDS_BETWEEN_COPIES),
                event -> model.project().keepCopy()));
        copies.setCycleCount(Animation.INDEFINITE);
        stage.setOnShown(event -> copies.play());
        stage.setOnHidden(event -> copies.stop());
        scene.getStylesheets().add(resource("/app/ringside/ringside.css"));
        stage.showingProperty().subscribe(model.prepareOn(workers)::setOn);
        stage.setScene(scene);
        stage.titleProperty().bind(model.title());
        stage.getIcons().add(new Image(resource("/app/ringside/icon.png")));
        showAtSize(stage, Math.min(WIDTH, desk.getWidth()), Math.min(HEIGHT, desk.getHeight()));
        return model;
    }

    /** Under some window managers GTK drops the first request and shows the smallest window allowed, so it is repeated. */
    private static void showAtSize(Stage stage, double width, double height) {
        Runnable resize = () -> {
            stage.setWidth(width);
            stage.setHeight(height);
        };
        stage.setMinWidth(Math.min(SMALLEST_WIDTH, width));
        stage.setMinHeight(Math.min(SMALLEST_HEIGHT, height));
        resize.run();
        stage.show();
        Timeline checks = new Timeline(new KeyFrame(javafx.util.Duration.millis(100), event -> {
            if (stage.getWidth() <= stage.getMinWidth()) {
                resize.run();
            }
        }));
        checks.setCycleCount(10);
        checks.play();
    }

    /** A fault in drawing repeats with every frame, so only the first of a kind gets a dialog. */
    private static void reportFaultsOfThisThread(Consumer<Throwable> onDefect) {
        Set<String> seen = new HashSet<>();
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> {
            if (seen.add(failure.toString())) {
                LOG.log(Level.SEVERE, "A fault in the window", failure);
                Platform.runLater(() -> onDefect.accept(failure));
            }
        });
    }

    private static String resource(String path) {
        return requireNonNull(MainWindow.class.getResource(path), path).toExternalForm();
    }
}
