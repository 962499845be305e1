package app.ringside.ui.shell;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.project.Preferences;
import app.ringside.project.Project;
import app.ringside.project.ProjectFile;
import app.ringside.project.UserFolder;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.data.DataViewModel;
import app.ringside.ui.internal.export.Saving;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;

/** Saves and opens projects, and asks before unsaved work is lost. */
final class ProjectViewModel {
    private final Services services;
    private final DataViewModel data;
    private final Preferences preferences;
    private final RecoveryCopies copies;
    private final Runnable onOpened;
    private final Jobs.Slot opening;
    private final Jobs.Slot saving;
    private final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    /** What would not be lost by closing: a saved project, or data as imported. Null after a recovery. */
    private @Nullable Project safe;

    /** Settings that the analyst chose not to save as other data was opened. */
    private @Nullable SettingValues waived;

    ProjectViewModel(
            Services services, DataViewModel data, UserFolder folder, Preferences preferences, Runnable onOpened) {
        this.services = services;
        this.data = data;
        this.onOpened = onOpened;
        this.preferences = preferences;
        copies = new RecoveryCopies(services, folder);
        opening = services.jobs().newSlot();
        saving = services.jobs().newSlot();
        safe = present();
    }

    ReadOnlyObjectProperty<@Nullable Path> fileProperty() {
        return file;
    }

    /**
     * Other data has replaced the project's, so Save must not write over its file. Data as imported is not yet work, but
     * unsaved settings that carry over to it still are.
     */
    void detach() {
        opening.abandon();
        file.set(null);
        SettingValues carried = waived != null ? waived : safeSettings();
        waived = null;
        safe = with(services.workspace().scope().dataset(), Filter.NONE, carried.without(Analyses.settingsOfTheData()));
        if (present().equals(safe)) {
            copies.forget();
        } else {
            keepCopy();
        }
    }

    /** The same files have been read another way. For a project that is a change to save. */
    void reread(Dataset before, Dataset now) {
        if (file.get() == null && safe != null && before.equals(safe.dataset())) {
            safe = with(now, safe.filter(), safeSettings());
        }
    }

    void open(Path chosen) {
        whenSafe(() -> load(chosen, () -> {
            file.set(chosen);
            safe = present();
            copies.forget();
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

    /** Most settings carry over to other data, so it is asked about only if something would be dropped. */
    void beforeNewData(Runnable action) {
        waived = null;
        SettingValues values = services.workspace().edits().values();
        boolean dropsTyping = Analyses.settingsOfTheData().stream()
                .filter(setting ->
                        setting.codec().editor().isTyped() || setting.codec().editor() == Editor.CHECKS)
                .anyMatch(values::has);
        if (file.get() == null
                && safe != null
                && Objects.equals(safe.dataset(), present().dataset())
                && !dropsTyping) {
            action.run();
        } else {
            whenSafe(() -> {
                waived = values;
                action.run();
            });
        }
    }

    void quit(Runnable close) {
        whenSafe(() -> {
            copies.forget();
            close.run();
        });
    }

    void keepCopy() {
        Project now = present();
        if (now.equals(safe)) {
            return;
        }
        copies.keep(now);
    }

    /** Returns whether work is being recovered. */
    boolean offerRecovery() {
        Optional<Path> wanted = copies.offer();
        wanted.ifPresent(copy -> load(copy, () -> {
            safe = null;
            copies.adopt(copy);
            services.status().set("Recovered. Save it to keep it.");
        }));
        return wanted.isPresent();
    }

    /** Runs the action unless there is unsaved work and the analyst cancels, or saving it fails. */
    private void whenSafe(Runnable action) {
        int answer = present().equals(safe)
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

    private void load(Path from, Runnable then) {
        opening.run(
                progress -> ProjectFile.open(from, progress),
                project -> {
                    data.adopt(project);
                    services.workspace()
                            .edits()
                            .restart(
                                    SettingValues.fromProject(project.settings()),
                                    () -> services.workspace().revise(project.dataset(), project.filter()));
                    then.run();
                    onOpened.run();
                },
                cause -> {
                    if (cause instanceof InputException) {
                        services.dialogs().showError("The project was not opened", String.valueOf(cause.getMessage()));
                    } else if (cause instanceof CancellationException) {
                        services.status().set("Cancelled. Nothing has changed.");
                    }
                });
    }

    private void save(@Nullable Path known, Runnable then) {
        Optional.ofNullable(known)
                .or(() -> Saving.chooseFile(
                        services.dialogs(), "project" + Project.EXTENSION, List.of(Project.EXTENSION.substring(1))))
                .ifPresent(target -> {
                    Project now = present();
                    saving.run(
                            progress -> {
                                ProjectFile.save(now, target, progress);
                                return now;
                            },
                            done -> {
                                if (Objects.equals(done.dataset(), present().dataset())) {
                                    file.set(target);
                                    safe = done;
                                    copies.forget();
                                }
                                preferences.addRecent(List.of(target));
                                services.status().set("Saved " + target);
                                then.run();
                            },
                            cause -> Saving.explain(services.dialogs(), "The project was not saved", cause));
                });
    }

    private SettingValues safeSettings() {
        return safe == null ? SettingValues.NONE : SettingValues.fromProject(safe.settings());
    }

    private Project present() {
        Workspace workspace = services.workspace();
        return with(
                workspace.scope().dataset(),
                workspace.scope().filter(),
                workspace.edits().values());
    }

    private Project with(@Nullable Dataset dataset, Filter filter, SettingValues values) {
        return new Project(dataset, filter, data.mapping(), data.callerKeyPrint(), values.toProject());
    }
}
