package app.ringside.ui.shell;

import app.ringside.data.InputException;
import app.ringside.project.Preferences;
import app.ringside.project.Project;
import app.ringside.project.ProjectFile;
import app.ringside.project.Recovery;
import app.ringside.project.UserFolder;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.data.DataViewModel;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Saves and opens projects, asks before unsaved work is lost, and keeps a copy of it against a crash. */
final class ProjectViewModel {
    private final Services services;
    private final DataViewModel data;
    private final Map<ScreenId, AnalysisViewModel> screens;
    private final Preferences preferences;
    private final Recovery recovery;
    private final Runnable onOpened;
    private final Jobs.Slot opening;
    private final Jobs.Slot saving;
    private final Jobs.Slot keeping;
    private final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();
    private Map<String, String> stored = Map.of();
    private @Nullable Project saved;
    private @Nullable Project kept;

    ProjectViewModel(
            Services services,
            DataViewModel data,
            Map<ScreenId, AnalysisViewModel> screens,
            UserFolder folder,
            Preferences preferences,
            Runnable onOpened) {
        this.services = services;
        this.data = data;
        this.screens = screens;
        this.onOpened = onOpened;
        this.preferences = preferences;
        recovery = new Recovery(folder);
        opening = services.jobs().newSlot();
        saving = services.jobs().newSlot();
        keeping = services.jobs().newSlot();
        saved = present();
    }

    ReadOnlyObjectProperty<@Nullable Path> fileProperty() {
        return file;
    }

    /** Other data has replaced the project's, so Save must not write over its file. Data as imported is not yet work. */
    void detach() {
        opening.abandon();
        file.set(null);
        saved = present();
        forgetCopy();
    }

    void open(Path chosen) {
        whenSafe(() -> load(chosen, project -> {
            file.set(chosen);
            saved = present();
            forgetCopy();
            preferences.addRecent(List.of(chosen));
            services.status().set("Opened " + chosen.getFileName() + ".");
        }));
    }

    void save() {
        save(file.get(), () -> {});
    }

    void saveAs() {
        save(null, () -> {});
    }

    /** Runs the action unless there is unsaved work and the analyst cancels, or saving it fails. */
    void whenSafe(Runnable action) {
        int answer = present().equals(saved)
                ? 1
                : services.dialogs()
                        .choose(
                                "Save your work first?",
                                "The data, filter or settings have changed since they were saved or opened.",
                                List.of("Save", "Don't save"))
                        .orElse(-1);
        if (answer == 0) {
            save(file.get(), action);
        } else if (answer == 1) {
            action.run();
        }
    }

    /** A new file keeps the settings, so only changes to a project are at risk from it. */
    void beforeNewData(Runnable action) {
        if (file.get() == null
                && saved != null
                && Objects.equals(saved.dataset(), present().dataset())) {
            action.run();
        } else {
            whenSafe(action);
        }
    }

    void quit(Runnable close) {
        whenSafe(() -> {
            forgetCopy();
            close.run();
        });
    }

    void keepCopy() {
        Project now = present();
        if (!now.equals(saved) && !now.equals(kept) && !keeping.busyProperty().get()) {
            keeping.run(
                    progress -> {
                        recovery.keep(now, progress);
                        return now;
                    },
                    done -> kept = done,
                    cause -> {});
        }
    }

    /** Returns whether work is being recovered. A copy that is neither recovered nor discarded is offered again. */
    boolean offerRecovery() {
        Path copy = recovery.left().orElse(null);
        int answer = copy == null
                ? -1
                : services.dialogs()
                        .choose(
                                "Recover your work?",
                                "Ringside did not close properly, and kept a copy of work that was not saved.",
                                List.of("Recover", "Discard"))
                        .orElse(-1);
        if (copy != null && answer == 1) {
            recovery.discard(copy);
        } else if (copy != null && answer == 0) {
            load(copy, project -> {
                saved = null;
                recovery.adopt(copy);
                services.status().set("Recovered. Save it to keep it.");
            });
        }
        return answer == 0;
    }

    private void load(Path from, Consumer<Project> then) {
        opening.run(
                progress -> ProjectFile.open(from, progress),
                project -> {
                    data.adopt(project);
                    services.workspace().setFilter(project.filter());
                    stored = project.settings();
                    screens.forEach((id, screen) ->
                            screen.settings().restore(key -> project.settings().get(id.key() + "." + key)));
                    then.accept(project);
                    onOpened.run();
                },
                cause -> explain("The project was not opened", cause));
    }

    private void save(@Nullable Path known, Runnable then) {
        Optional.ofNullable(known)
                .or(() -> services.dialogs().chooseFileToSave("project" + Project.EXTENSION))
                .ifPresent(chosen -> {
                    Path target = Project.isProject(chosen)
                            ? chosen
                            : chosen.resolveSibling(chosen.getFileName() + Project.EXTENSION);
                    Project now = present();
                    saving.run(
                            progress -> {
                                ProjectFile.save(now, target, progress);
                                return now;
                            },
                            done -> {
                                if (Objects.equals(done.dataset(), present().dataset())) {
                                    file.set(target);
                                    saved = done;
                                    forgetCopy();
                                }
                                preferences.addRecent(List.of(target));
                                services.status().set("Saved " + target);
                                then.run();
                            },
                            cause -> explain("The project was not saved", cause));
                });
    }

    /** Settings of screens that this release does not have are carried along. */
    private Project present() {
        Map<String, String> settings = new TreeMap<>(Maps.filterKeys(
                stored, key -> screens.keySet().stream().noneMatch(id -> key.startsWith(id.key() + "."))));
        screens.forEach((id, screen) ->
                screen.settings().save().forEach((key, text) -> settings.put(id.key() + "." + key, text)));
        Workspace.Scope scope = services.workspace().scope();
        return new Project(scope.dataset(), scope.filter(), data.mapping(), data.callerKeyPrint(), settings);
    }

    private void forgetCopy() {
        keeping.abandon();
        kept = null;
        recovery.discard(recovery.own());
    }

    private void explain(String title, Throwable cause) {
        if (cause instanceof InputException) {
            services.dialogs().showError(title, String.valueOf(cause.getMessage()));
        }
    }
}
