package app.ringside.ui.shell;

import app.ringside.project.UserFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.TabPane;
import javafx.scene.image.Image;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/**
 * Saves a picture of every tab of some screens at 1280×720, with no display. Arguments: the folder to write to, "light"
 * or "dark", the screens with commas between, and the files to open. After a screen, "+id" presses that button first, and
 * "+id=text" types a setting.
 */
public final class Screenshots {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;

    private Screenshots() {}

    public static void main(String[] arguments) throws IOException, TimeoutException {
        Stage stage = FxToolkit.registerPrimaryStage();
        UserFolder home = new UserFolder(Files.createTempDirectory("ringside"));
        ShellViewModel model = onFx(() -> MainWindow.show(stage, home, new WindowDialogs(stage)));
        Runnable settle = () -> {
            do {
                WaitForAsyncUtils.waitForFxEvents();
            } while (onFx(() -> model.services().jobs().busy().getValue()));
        };
        Consumer<Runnable> act = action -> {
            onFx(Executors.callable(action));
            settle.run();
        };
        act.accept(() -> {
            stage.setWidth(WIDTH);
            stage.setHeight(HEIGHT);
            model.darkProperty().set(arguments[1].equals("dark"));
            model.data().openFiles(Stream.of(arguments).skip(3).map(Path::of).toList());
        });
        for (String request : arguments[2].split(",")) {
            String[] parts = request.split("\\+");
            act.accept(() -> {
                if (parts[0].equals("report")) {
                    model.exportReport();
                } else {
                    model.show(parts[0]);
                }
            });
            Stream.of(parts)
                    .skip(1)
                    .forEach(id -> act.accept(() -> {
                        if (id.contains("=")) {
                            model.screen(parts[0])
                                    .field(id.split("=")[0])
                                    .textProperty()
                                    .set(id.split("=")[1]);
                        } else {
                            ((ButtonBase) stage.getScene().lookup("#" + id)).fire();
                        }
                    }));
            TabPane tabs = onFx(() -> (TabPane) stage.getScene().lookup(".tab-pane"));
            for (int tab = 0;
                    tab < (tabs == null ? 1 : Math.max(1, tabs.getTabs().size()));
                    tab++) {
                int index = tab;
                act.accept(() -> Optional.ofNullable(tabs)
                        .ifPresent(pane -> pane.getSelectionModel().select(index)));
                save(
                        onFx(() -> stage.getScene().snapshot(null)),
                        Path.of(arguments[0], parts[0] + "-" + (tab + 1) + ".png"));
            }
        }
        System.exit(0);
    }

    private static <T> T onFx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(120_000, work);
    }

    private static void save(Image image, Path file) throws IOException {
        java.awt.image.BufferedImage picture =
                new java.awt.image.BufferedImage(WIDTH, HEIGHT, java.awt.image.BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, WIDTH * HEIGHT)
                .forEach(i -> picture.setRGB(
                        i % WIDTH, i / WIDTH, image.getPixelReader().getArgb(i % WIDTH, i / WIDTH)));
        Files.createDirectories(file.toAbsolutePath().getParent());
        javax.imageio.ImageIO.write(picture, "png", file.toFile());
    }
}
