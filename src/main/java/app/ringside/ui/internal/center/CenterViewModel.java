package app.ringside.ui.internal.center;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.internal.export.Saving;
import app.ringside.ui.internal.screen.ScreenViewModel;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The Center screen: its editors, and the center's file. Each editor reads the settings, so none waits for an answer. */
public final class CenterViewModel {
    private final ScreenViewModel screen;
    private final Services services;
    private final Edits edits;
    private final HoursViewModel hours;
    private final QueuesViewModel queues;
    private final ShrinkageViewModel shrinkage;
    private final CalendarViewModel calendar;
    private final StringProperty overrides = new SimpleStringProperty("");

    public CenterViewModel(ScreenViewModel screen, Services services) {
        this.screen = screen;
        this.services = services;
        edits = services.workspace().edits();
        hours = new HoursViewModel(screen, services.workspace());
        queues = new QueuesViewModel(services.workspace());
        shrinkage = new ShrinkageViewModel(edits);
        calendar = new CalendarViewModel(services.workspace());
        overrides.set(overridesInWords());
        edits.onChange(() -> overrides.set(overridesInWords()));
    }

    ScreenViewModel screen() {
        return screen;
    }

    public HoursViewModel hours() {
        return hours;
    }

    public QueuesViewModel queues() {
        return queues;
    }

    public ShrinkageViewModel shrinkage() {
        return shrinkage;
    }

    public CalendarViewModel calendar() {
        return calendar;
    }

    /** Names the screens that have a value of their own in the place of the center's; empty if none has. */
    public ObservableValue<String> overrides() {
        return overrides;
    }

    public void dropOverrides() {
        edits.change(values -> values.without(overridden()));
    }

    public void save() {
        try {
            Map<String, String> settings = StoredCenter.toFile(edits.values(), Defaults.WINDOW);
            Saving.chooseFile(services.dialogs(), "center." + CenterFile.EXTENSION, List.of(CenterFile.EXTENSION))
                    .ifPresent(file -> {
                        CenterFile.save(settings, file);
                        services.status().set("Saved " + file);
                    });
        } catch (InputException refusal) {
            Saving.explain(services.dialogs(), "The center was not saved", refusal);
        }
    }

    public void chooseFile() {
        services.dialogs().chooseCenter().ifPresent(this::load);
    }

    /** It takes the place of the present center, as one step to undo. A file that cannot be used changes nothing. */
    public void load(Path file) {
        try {
            String name = String.valueOf(file.getFileName());
            Map<String, String> saved = CenterFile.open(file);
            edits.change(values -> StoredCenter.fromFile(values, saved, name));
            services.status().set("Loaded " + name + ". Undo brings back the center as it was.");
        } catch (InputException refusal) {
            services.dialogs().showError("The center was not loaded", String.valueOf(refusal.getMessage()));
        }
    }

    /** The day after the data, or today if there is none. */
    static LocalDate firstDayAhead(Workspace workspace) {
        return workspace
                .dataset()
                .map(dataset -> WallTime.date(dataset.data().last()).plusDays(1))
                .orElseGet(() -> LocalSettings.today(workspace.edits().values()));
    }

    private List<Setting<?>> overridden() {
        return Analyses.SCREENS.stream()
                .flatMap(analysis -> analysis.panel().settings().stream())
                .filter(setting ->
                        setting.center().isPresent() && edits.values().has(setting))
                .toList();
    }

    private String overridesInWords() {
        List<String> own = overridden().stream()
                .map(setting -> setting.label() + " on " + Analysis.About.titleOf(setting.owner()))
                .toList();
        return own.isEmpty() ? "" : "Overridden: " + Wording.list(own) + ".";
    }
}
