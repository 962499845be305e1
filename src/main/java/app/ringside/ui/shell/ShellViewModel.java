package app.ringside.ui.shell;

import app.ringside.project.Preferences;
import app.ringside.project.UserFolder;
import app.ringside.report.ChartTheme;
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
import java.util.Objects;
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

    ShellViewModel(Services services, UserFolder folder) {
        this.services = services;
        this.folder = folder;
        Preferences preferences = new Preferences(folder);
        data = new DataViewModel(services, folder, preferences, this::arrive);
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

    ObservableValue<String> title() {
        return services.workspace()
                .scopeProperty()
                .map(scope -> scope.dataset() == null
                        ? "Ringside"
                        : scope.dataset().origin().title() + " – Ringside");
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
