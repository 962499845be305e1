package app.ringside.ui.shell;

import app.ringside.project.Preferences;
import app.ringside.project.UserFolder;
import app.ringside.report.ChartTheme;
import app.ringside.report.Phrases;
import app.ringside.ui.arrivals.ArrivalsViewModel;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.data.DataViewModel;
import app.ringside.ui.forecast.ForecastViewModel;
import app.ringside.ui.patience.PatienceViewModel;
import app.ringside.ui.peaks.PeaksViewModel;
import app.ringside.ui.plan.PlanViewModel;
import app.ringside.ui.seasonality.SeasonalityViewModel;
import app.ringside.ui.staffing.StaffingViewModel;
import app.ringside.ui.start.SampleWorkbook;
import app.ringside.ui.start.StartViewModel;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The screens' view-models, which of them is shown, and the theme. */
final class ShellViewModel {
    private final Services services;
    private final UserFolder folder;
    private final ObjectProperty<ScreenId> screen = new SimpleObjectProperty<>(ScreenId.START);
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final DataViewModel data;
    private final StartViewModel start;
    private final FilterViewModel filter;
    private final SeasonalityViewModel seasonality;
    private final ForecastViewModel forecast;
    private final ArrivalsViewModel arrivals;
    private final PeaksViewModel peaks;
    private final PatienceViewModel patience;
    private final StaffingViewModel staffing;
    private final PlanViewModel plan;
    private final Map<ScreenId, AnalysisViewModel> analyses = new EnumMap<>(ScreenId.class);
    private final ProjectViewModel project;
    private final ReportViewModel report;

    ShellViewModel(Services services, UserFolder folder) {
        this.services = services;
        this.folder = folder;
        Preferences preferences = new Preferences(folder);
        data = new DataViewModel(services, folder, preferences, this::arrive, new DataViewModel.Projects() {
            @Override
            public void open(Path file) {
                project().open(file);
            }

            @Override
            public void beforeNewData(Runnable action) {
                project().beforeNewData(action);
            }

            @Override
            public void dataReplaced() {
                project().detach();
            }
        });
        start = new StartViewModel(data, folder, preferences, () -> screen.set(ScreenId.STAFFING));
        filter = new FilterViewModel(services.workspace());
        seasonality = on(ScreenId.SEASONALITY, new SeasonalityViewModel(services));
        staffing = on(ScreenId.STAFFING, new StaffingViewModel(services));
        forecast = on(ScreenId.FORECAST, new ForecastViewModel(services));
        plan = on(ScreenId.PLAN, new PlanViewModel(services, forecast::settingsFor));
        arrivals = on(ScreenId.ARRIVALS, new ArrivalsViewModel(services));
        peaks = on(ScreenId.PEAKS, new PeaksViewModel(services));
        patience = on(ScreenId.PATIENCE, new PatienceViewModel(services, seconds -> {
            staffing.usePatience(seconds);
            screen.set(ScreenId.STAFFING);
        }));
        project = new ProjectViewModel(services, data, analyses, folder, preferences, () -> {
            if (!screen.get().isFiltered()) {
                screen.set(services.workspace().dataset().isPresent() ? ScreenId.SEASONALITY : ScreenId.STAFFING);
            }
        });
        report = new ReportViewModel(services, analyses);
        dark.set(preferences.isDark());
        dark.addListener((property, before, now) -> preferences.setDark(now));
        services.theme().bind(dark.map(isDark -> isDark ? ChartTheme.DARK : ChartTheme.LIGHT));
        screen.addListener((property, before, now) -> {
            if (now == ScreenId.START) {
                start.refreshRecent();
            }
        });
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

    SeasonalityViewModel seasonality() {
        return seasonality;
    }

    ForecastViewModel forecast() {
        return forecast;
    }

    ArrivalsViewModel arrivals() {
        return arrivals;
    }

    PeaksViewModel peaks() {
        return peaks;
    }

    PatienceViewModel patience() {
        return patience;
    }

    StaffingViewModel staffing() {
        return staffing;
    }

    PlanViewModel plan() {
        return plan;
    }

    DataOffers offers(SampleWorkbook sample) {
        return new DataOffers(data::chooseFiles, () -> start.openSample(sample));
    }

    ProjectViewModel project() {
        return project;
    }

    void exportReport() {
        report.export(screen.get());
    }

    void showHelp() {
        services.dialogs().showInformation(Phrases.name(screen.get()), Help.about(screen.get()));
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

    private <M extends AnalysisViewModel> M on(ScreenId id, M model) {
        analyses.put(id, model);
        model.shownProperty().bind(screen.isEqualTo(id));
        return model;
    }

    /** An analyst who opens a file from an analysis screen wants that analysis of it. */
    private void arrive(DataViewModel.Arrival arrival) {
        if (arrival == DataViewModel.Arrival.NEEDS_A_LOOK) {
            screen.set(ScreenId.DATA);
        } else if (!screen.get().isFiltered()) {
            screen.set(ScreenId.SEASONALITY);
        }
    }
}
