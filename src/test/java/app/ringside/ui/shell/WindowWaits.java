package app.ringside.ui.shell;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.schedule.internal.RosterEdit;
import app.ringside.project.UserFolder;
import app.ringside.report.Section;
import app.ringside.report.internal.schedule.RosterShift;
import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** Times what an analyst waits for in the window, with no display. The arguments are the files to open. */
public final class WindowWaits {
    private static final AtomicLong LONGEST_HOLD = new AtomicLong();

    private final ShellViewModel model;

    private WindowWaits(ShellViewModel model) {
        this.model = model;
    }

    public static void main(String[] arguments) throws IOException, TimeoutException {
        Stage stage = FxToolkit.registerPrimaryStage();
        UserFolder home = new UserFolder(Files.createTempDirectory("ringside"));
        WindowWaits waits = new WindowWaits(onFx(() -> MainWindow.show(stage, home, new WindowDialogs(stage))));
        WaitForAsyncUtils.waitForFxEvents();
        Executors.newSingleThreadScheduledExecutor()
                .scheduleWithFixedDelay(
                        () -> {
                            long asked = System.nanoTime();
                            LONGEST_HOLD.accumulateAndGet(
                                    CompletableFuture.supplyAsync(System::nanoTime, Platform::runLater)
                                                    .join()
                                            - asked,
                                    Math::max);
                        },
                        0,
                        5,
                        TimeUnit.MILLISECONDS);
        System.out.println("| Step | Wait, ms | Longest hold of the JavaFX thread, ms |\n|---|---|---|");
        waits.measure(Stream.of(arguments).map(Path::of).toList());
        waits.moveAShift();
        System.exit(0);
    }

    private void measure(List<Path> files) {
        untilShown("Open the files", "seasonality", () -> model.data().openFiles(files));
        time("Prepare every screen", () -> {}, model::isPrepared);
        Analyses.SCREENS.stream()
                .skip(1)
                .map(analysis -> analysis.about().name())
                .forEach(name -> untilShown("Click " + name, name, () -> model.show(name)));
        for (String name : List.of("staffing", "plan")) {
            time("", () -> model.show(name), model::isPrepared);
            String prefix = name.equals("plan") ? "plan-" : "";
            Map<String, String> typed = ImmutableMap.of(
                    "shrinkage", prefix.isEmpty() ? "30" : "40", "service-level", prefix.isEmpty() ? "85" : "90");
            typed.forEach((id, text) -> {
                Setting<?> setting =
                        model.screen(name).field(prefix + id).setting().center().orElseThrow();
                untilShown(
                        "Change " + id + " on " + name,
                        name,
                        () -> model.services().workspace().edits().change(values -> values.with(setting, text)));
                time("", () -> {}, model::isPrepared);
            });
        }
    }

    private void moveAShift() {
        time("", () -> model.show("schedule"), model::isPrepared);
        Section schedule = onFx(() -> model.screen("schedule").sectionProperty().get());
        RosterShift shift = RosterShift.allIn(onFx(() -> (ScheduleResult)
                                model.screen("schedule").result().orElseThrow())
                        .found())
                .get(0);
        untilShown(
                "Move a shift (" + schedule.headline().replaceFirst(", .*", "") + ")",
                "schedule",
                () -> model.services()
                        .workspace()
                        .edits()
                        .change(values -> values.with(
                                model.screen("schedule").field("moves").setting(),
                                new RosterEdit(shift.start(), 0, 30, shift.person()).toString())));
    }

    private void untilShown(String step, String screen, Runnable action) {
        Supplier<Section> shown = () -> model.screen(screen).sectionProperty().get();
        Section before = onFx(shown::get);
        time(
                step,
                action,
                () -> shown.get() == null
                        ? model.screen(screen).obstacleProperty().get() != null
                                && model.screen(screen).shownProperty().get()
                        : shown.get() != before);
    }

    /** Up to the end of the pulse that lays the result out. A step with no name is not printed. */
    private void time(String step, Runnable action, Callable<Boolean> done) {
        LONGEST_HOLD.set(0);
        long start = System.nanoTime();
        onFx(Executors.callable(action));
        while (!onFx(done)) {
            WaitForAsyncUtils.sleep(5, TimeUnit.MILLISECONDS);
        }
        onFx(Executors.callable(() -> javafx.stage.Window.getWindows().forEach(window -> {
            window.getScene().getRoot().applyCss();
            window.getScene().getRoot().layout();
        })));
        long millis = (System.nanoTime() - start) / 1_000_000;
        WaitForAsyncUtils.sleep(200, TimeUnit.MILLISECONDS);
        if (!step.isEmpty()) {
            System.out.printf(Locale.ROOT, "| %s | %,d | %,d |%n", step, millis, LONGEST_HOLD.get() / 1_000_000);
        }
    }

    private static <T> T onFx(Callable<T> work) {
        return WaitForAsyncUtils.waitForAsyncFx(120_000, work);
    }
}
