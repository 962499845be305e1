package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.project.UserFolder;
import app.ringside.report.ChartTheme;
import app.ringside.report.Section;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.common.internal.SettingViewModel;
import app.ringside.ui.internal.screen.ScreenViewModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;

/** All the view-models with no window: every job runs on the test's own thread, unless other jobs are given. */
final class Desk {
    final ScriptedDialogs dialogs;
    final Services services;
    final ShellViewModel model;
    final Path folder;

    Desk(Path folder) {
        this(folder, Jobs.onCallersThread(defect -> {
            throw new AssertionError(defect);
        }));
    }

    Desk(Path folder, Jobs jobs) {
        this.folder = folder;
        dialogs = new ScriptedDialogs(() -> folder);
        services = new Services(
                new Workspace(),
                jobs,
                dialogs,
                new SimpleObjectProperty<>(ChartTheme.LIGHT),
                new SimpleStringProperty(""));
        model = new ShellViewModel(services, new UserFolder(folder.resolve("home")));
    }

    Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Desk open(Path file) {
        model.data().openFiles(List.of(file));
        return this;
    }

    Desk open(String name, String text) {
        return open(file(name, text));
    }

    /** Takes a key such as {@code plan.plan-shrinkage}. One of the center's is found on the first screen that has it. */
    SettingViewModel field(String key) {
        int dot = key.indexOf('.');
        String screen = Analyses.SCREENS.stream()
                .filter(analysis ->
                        analysis.panel().settings().stream().map(Setting::key).anyMatch(key::equals))
                .map(analysis -> analysis.about().name())
                .findFirst()
                .orElse(key.substring(0, dot));
        return model.screen(screen).field(key.substring(dot + 1));
    }

    Desk set(String key, String text) {
        field(key).textProperty().set(text);
        return this;
    }

    String text(String key) {
        return field(key).textProperty().get();
    }

    /** Shows the screen, which must have an answer. */
    Section show(String screen) {
        assertThat(obstacleOn(screen)).isNull();
        return model.screen(screen).sectionProperty().get();
    }

    AnalysisViewModel.Obstacle obstacleOn(String screen) {
        model.show(screen);
        return model.screen(screen).obstacleProperty().get();
    }

    void press(String screen, String action) {
        show(screen);
        ScreenViewModel own = model.screen(screen);
        own.analysis().panel().groups().stream()
                .flatMap(group -> group.items().stream())
                .filter(item ->
                        item instanceof Panel.Action button && button.id().equals(action))
                .forEach(item -> own.perform((Panel.Action) item));
    }

    Edits edits() {
        return services.workspace().edits();
    }

    Path save(String name) {
        dialogs.typedName = name;
        model.project().saveAs();
        dialogs.typedName = "";
        return folder.resolve(name);
    }

    /** Whether quitting would ask first. It does not quit. */
    boolean asksOnQuit() {
        dialogs.answer = OptionalInt.empty();
        int before = dialogs.questions.size();
        model.project().quit(() -> {});
        return dialogs.questions.size() > before;
    }
}
