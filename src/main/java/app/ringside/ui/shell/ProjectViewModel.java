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
import app.ringside.ui.common.internal.Edits;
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
    /** Settings that the analyst said are another center's. They go only once the new data has been read. */
    private @Nullable SettingValues disowned;

    private boolean hasHadData;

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
        hasHadData = true;
        SettingValues carried = disowned != null ? SettingValues.NONE : waived != null ? waived : safeSettings();
        Optional.ofNullable(disowned).ifPresent(this::startAfresh);
        waived = null;
        disowned = null;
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

    /** Settings that were typed before any data was opened are for the first that comes, so that is not asked about. */
    void beforeNewData(Runnable action) {
        SettingValues values = services.workspace().edits().values();
        if (!hasHadData || !SameCenterQuestion.isDue(values)) {
            beforeClosingData(action);
            return;
        }
        SameCenterQuestion.ask(
                        services.dialogs(), dataTakesWorkWithIt(), !present().equals(safe))
                .ifPresent(reply -> {
                    Runnable open = () -> {
                        waived = reply.isSame() && !dataTakesWorkWithIt() ? null : values;
                        disowned = reply.isSame() ? null : values;
                        action.run();
                    };
                    if (reply.savesFirst()) {
                        save(file.get(), open);
                    } else {
                        open.run();
                    }
                });
    }

    /** Most settings outlast the data, so saving is offered only if something would be dropped. */
    void beforeClosingData(Runnable action) {
        waived = null;
        disowned = null;
        SettingValues values = services.workspace().edits().values();
        if (dataTakesWorkWithIt()) {
            whenSafe(() -> {
                waived = values;
                action.run();
            });
        } else {
            action.run();
        }
    }

    /** Whether there is unsaved work that does not carry over: a project's changes, added exports, or figures typed for this data. */
    private boolean dataTakesWorkWithIt() {
        boolean dropsTyping = Analyses.settingsOfTheData().stream()
                .filter(setting ->
                        setting.codec().editor().isTyped() || setting.codec().editor() == Editor.CHECKS)
                .anyMatch(services.workspace().edits().values()::has);
        return !present().equals(safe)
                && (file.get() != null
                        || safe == null
                        || !Objects.equals(safe.dataset(), present().dataset())
                        || dropsTyping);
    }

    /** What was typed while the new data waited for an answer was never asked about, so it is left to Undo. */
    private void startAfresh(SettingValues asked) {
        Edits edits = services.workspace().edits();
        if (edits.values().equals(asked.without(Analyses.settingsOfTheData()))) {
            edits.restart(SettingValues.NONE, () -> {});
        } else {
            edits.change(values -> SettingValues.NONE);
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
                    hasHadData = true;
                    waived = null;
                    disowned = null;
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
