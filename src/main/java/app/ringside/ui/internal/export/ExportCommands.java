package app.ringside.ui.internal.export;

import app.ringside.data.InputException;
import app.ringside.report.Table;
import app.ringside.report.export.ChartImage;
import app.ringside.report.export.TableText;
import app.ringside.ui.common.Services;
import app.ringside.work.Job;
import app.ringside.work.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.jfree.chart.JFreeChart;

/** Copies and saves charts and tables. */
public final class ExportCommands {
    private static final int ROWS_IN_A_SPREADSHEET = 1_048_575;
    private static final List<int[]> PICTURE_SIZES = List.of(
            new int[] {ChartImage.WIDTH, ChartImage.HEIGHT}, new int[] {500, 375}, new int[] {1_200, 450}, new int[] {
                1_280, 720
            });

    private final Services services;

    public ExportCommands(Services services) {
        this.services = services;
    }

    /** {@code drawn} makes a chart of the job's own, since the one on screen belongs to the JavaFX thread. */
    public void saveChart(String fileName, Supplier<JFreeChart> drawn, int width, int height) {
        save(
                fileName,
                List.of("png", "svg", "pdf"),
                (file, progress) -> ChartImage.save(drawn.get(), file, width, height));
    }

    public void savePicture(String name, Supplier<JFreeChart> drawn) {
        services.dialogs()
                .choose(
                        "Which size?",
                        "In pixels.",
                        PICTURE_SIZES.stream()
                                .map(size -> 2 * size[0] + " × " + 2 * size[1])
                                .toList())
                .ifPresent(index -> saveChart(
                        name + ".png",
                        drawn,
                        PICTURE_SIZES.get(index)[0],
                        PICTURE_SIZES.get(index)[1]));
    }

    public void copyChart(Supplier<JFreeChart> drawn, int width, int height) {
        run(
                progress -> ChartImage.render(drawn.get(), width, height),
                picture -> copy(DataFormat.IMAGE, Pictures.of(picture), "Chart copied."));
    }

    public void saveTable(Table table) {
        save(
                table.name() + ".csv",
                List.of("csv", "txt"),
                (file, progress) -> TableText.saveCsv(table, file, progress));
    }

    public void copyTable(Table table) {
        if (table.rowCount() > ROWS_IN_A_SPREADSHEET) {
            services.dialogs()
                    .showError(
                            "Not copied", "This table has more rows than a spreadsheet holds. Save it as CSV instead.");
            return;
        }
        run(
                progress -> TableText.forClipboard(table, Locale.getDefault(Locale.Category.FORMAT), progress),
                text -> copy(DataFormat.PLAIN_TEXT, text, "Table copied: paste it into a spreadsheet."));
    }

    private void copy(DataFormat format, Object content, String done) {
        Clipboard.getSystemClipboard().setContent(Map.of(format, content));
        services.status().set(done);
    }

    /** Asks where, and writes the file in the background. */
    public void save(String name, List<String> extensions, BiConsumer<Path, Progress> write) {
        Saving.chooseFile(services.dialogs(), name, extensions)
                .ifPresent(file -> run(
                        progress -> {
                            progress.report(0, "Saving " + file.getFileName());
                            write.accept(file, progress);
                            return file;
                        },
                        saved -> services.status().set("Saved " + saved)));
    }

    private <T> void run(Job<T> job, Consumer<T> onResult) {
        services.jobs().newSlot().run(job, onResult, failure -> {
            if (failure instanceof InputException) {
                services.dialogs().showError("Not saved", String.valueOf(failure.getMessage()));
            } else if (failure instanceof CancellationException) {
                services.status().set("Cancelled before it was saved or copied.");
            }
        });
    }
}
