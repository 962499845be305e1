package app.ringside.ui.shell;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.data.Dataset;
import app.ringside.project.Preferences;
import app.ringside.project.UserFolder;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.ChartTheme;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.data.DataViewModel;
import app.ringside.ui.internal.center.CenterViewModel;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.start.SampleWorkbook;
import app.ringside.ui.start.StartViewModel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The screens' view-models, which of them is shown, and the theme. */
final class ShellViewModel {
    private final Services services;
    private final UserFolder folder;
    private final ObjectProperty<ScreenId> screen = new SimpleObjectProperty<>(ScreenId.START);
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty helpShown = new SimpleBooleanProperty();
    private final DataViewModel data;
    private final StartViewModel start;
    private final FilterViewModel filter;
    private final Map<String, ScreenViewModel> analyses = new HashMap<>();
    private final CenterViewModel center;
    private final ProjectViewModel project;
    private final ReportViewModel report;
    private @Nullable Preparation preparation;

    ShellViewModel(Services services, UserFolder folder) {
        this.services = services;
        this.folder = folder;
        Preferences preferences = new Preferences(folder);
        data = new DataViewModel(services, folder, preferences, this::arrive, new DataViewModel.Projects() {
            @Override
            public void open(Path file) {
                if (CenterFile.isCenter(file)) {
                    center().load(file);
                    show(Setting.CENTER);
                } else {
                    project().open(file);
                }
            }

            @Override
            public void beforeNewData(Runnable action) {
                project().beforeNewData(action);
            }

            @Override
            public void beforeClosingData(Runnable action) {
                project().beforeClosingData(action);
            }

            @Override
            public void dataReplaced() {
                project().detach();
            }

            @Override
            public void dataReread(Dataset before, Dataset now) {
                project().reread(before, now);
            }
        });
        start = new StartViewModel(data, folder, preferences, () -> show("staffing"));
        filter = new FilterViewModel(services.workspace());
        for (Analysis analysis : Analyses.withScreen()) {
            ScreenViewModel model = new ScreenViewModel(services, analysis, this::show);
            model.shownProperty()
                    .bind(screen.isEqualTo(ScreenId.named(analysis.about().name())));
            analyses.put(analysis.about().name(), model);
        }
        center = new CenterViewModel(screen(Setting.CENTER), services);
        project = new ProjectViewModel(services, data, folder, preferences, () -> {
            if (!screen.get().isFiltered()) {
                show(services.workspace().dataset().isPresent() ? "seasonality" : "staffing");
            }
        });
        report = new ReportViewModel(services);
        report.shownProperty().bind(screen.isEqualTo(ScreenId.REPORT));
        dark.set(preferences.isDark());
        dark.addListener((property, before, now) -> preferences.setDark(now));
        services.theme().bind(dark.map(isDark -> isDark ? ChartTheme.DARK : ChartTheme.LIGHT));
        screen.addListener((property, before, now) -> {
            if (now.equals(ScreenId.START)) {
                start.refreshRecent();
            }
        });
    }

    /** Without this, a screen's answer is worked out only when it is shown. */
    Preparation prepareOn(Executor workers) {
        preparation = new Preparation(services, workers);
        return preparation;
    }

    void stopPreparing() {
        if (preparation != null) {
            preparation.setOn(false);
        }
    }

    boolean isPrepared() {
        return preparation != null && preparation.isDone();
    }

    Services services() {
        return services;
    }

    ObjectProperty<ScreenId> screenProperty() {
        return screen;
    }

    BooleanProperty darkProperty() {
        return dark;
    }

    DataViewModel data() {
        return data;
    }

    StartViewModel start() {
        return start;
    }

    FilterViewModel filter() {
        return filter;
    }

    ScreenViewModel screen(String name) {
        return requireNonNull(analyses.get(name));
    }

    void show(String name) {
        screen.set(ScreenId.named(name));
    }

    void resetScreen() {
        Optional.ofNullable(analyses.get(screen.get().key())).ifPresent(ScreenViewModel::reset);
    }

    DataOffers offers(SampleWorkbook sample) {
        return new DataOffers(data::chooseFiles, () -> start.openSample(sample));
    }

    CenterViewModel center() {
        return center;
    }

    ProjectViewModel project() {
        return project;
    }

    void exportReport() {
        report.suggest(name -> screen(name).sectionProperty().get() != null);
        screen.set(ScreenId.REPORT);
    }

    ReportViewModel report() {
        return report;
    }

    BooleanProperty helpShownProperty() {
        return helpShown;
    }

    ObservableValue<String> title() {
        return Bindings.createStringBinding(
                () -> Optional.ofNullable(project.fileProperty().get())
                        .map(file -> String.valueOf(file.getFileName()))
                        .or(() -> services.workspace()
                                .dataset()
                                .map(dataset -> dataset.origin().title()))
                        .map(name -> name + " – Ringside")
                        .orElse("Ringside"),
                project.fileProperty(),
                services.workspace().scopeProperty());
    }

    void showAbout() {
        String version = Objects.requireNonNullElse(
                ShellViewModel.class.getPackage().getImplementationVersion(), "(development)");
        services.dialogs()
                .showInformation(
                        "Ringside " + version,
                        "A workbench for call-center analysts.\n\nSettings and the log file are kept in "
                                + folder.path() + ".");
    }

    /** An analyst who opens a file from an analysis screen wants that analysis of it. */
    private void arrive(DataViewModel.Arrival arrival) {
        if (arrival == DataViewModel.Arrival.NEEDS_A_LOOK) {
            screen.set(ScreenId.DATA);
        } else if (!screen.get().isFiltered()) {
            show("seasonality");
        }
    }
}
