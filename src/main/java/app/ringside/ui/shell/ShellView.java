package app.ringside.ui.shell;

import app.ringside.report.Phrases;
import app.ringside.ui.arrivals.ArrivalsView;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.data.DataView;
import app.ringside.ui.forecast.ForecastView;
import app.ringside.ui.patience.PatienceView;
import app.ringside.ui.peaks.PeaksView;
import app.ringside.ui.plan.PlanView;
import app.ringside.ui.seasonality.SeasonalityView;
import app.ringside.ui.staffing.StaffingView;
import app.ringside.ui.start.SampleWorkbook;
import app.ringside.ui.start.StartView;
import java.io.File;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window's content. A screen is built the first time that it is shown, which keeps start-up quick. */
final class ShellView extends BorderPane {
    private final ShellViewModel model;
    private final Map<ScreenId, Node> screens = new EnumMap<>(ScreenId.class);

    ShellView(ShellViewModel model, Runnable quit) {
        this.model = model;
        Services services = model.services();
        BorderPane main = new BorderPane();
        main.setMinSize(0, 0);
        main.setTop(Controls.shownWhen(
                new FilterBar(model.filter()),
                model.screenProperty()
                        .flatMap(id -> services.workspace().hasData().map(open -> open && id.isFiltered()))));
        model.screenProperty().subscribe(id -> main.setCenter(screens.computeIfAbsent(id, this::build)));
        setTop(new MainMenu(model, quit));
        setLeft(navigation());
        setCenter(main);
        setBottom(new StatusBar(services));
        acceptFiles();
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                services.jobs().cancelAll();
            } else if (event.isShortcutDown()
                    && !event.isShiftDown()
                    && event.getCode() == KeyCode.V
                    && !(event.getTarget() instanceof TextInputControl)
                    && !model.screenProperty().get().isFiltered()) {
                model.data().paste(Clipboard.getSystemClipboard().getString());
            }
        });
    }

    private Node build(ScreenId id) {
        Services services = model.services();
        DataOffers log = model.offers(SampleWorkbook.CALL_LOG);
        return switch (id) {
            case START -> StartView.create(model.start());
            case DATA -> DataView.create(model.data(), services, log);
            case SEASONALITY -> SeasonalityView.create(model.seasonality(), services, log);
            case FORECAST -> ForecastView.create(model.forecast(), services, model.offers(SampleWorkbook.DAILY_VOLUME));
            case ARRIVALS -> ArrivalsView.create(model.arrivals(), services, log);
            case PEAKS -> PeaksView.create(model.peaks(), services, model.offers(SampleWorkbook.REGIONS));
            case PATIENCE -> PatienceView.create(model.patience(), services, log);
            case STAFFING -> StaffingView.create(model.staffing(), services, log);
            case PLAN -> PlanView.create(model.plan(), services, log);
        };
    }

    private Node navigation() {
        Label brand = Controls.label("Ringside", "brand");
        brand.setGraphic(new FontIcon(Feather.PHONE_CALL));
        VBox navigation = Controls.styled("navigation", new VBox(brand));
        PseudoClass current = PseudoClass.getPseudoClass("current");
        for (ScreenId id : ScreenId.values()) {
            Button button = Controls.button(
                    Phrases.name(id), id.icon(), () -> model.screenProperty().set(id), "nav-button");
            button.setId("nav-" + id.name().toLowerCase(Locale.ROOT));
            model.screenProperty().subscribe(shown -> button.pseudoClassStateChanged(current, shown == id));
            navigation.getChildren().add(button);
        }
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        navigation
                .getChildren()
                .addAll(
                        gap,
                        Controls.withId(
                                "save-project",
                                Controls.button("Save project", Feather.SAVE, model.project()::save, "nav-button")),
                        Controls.withId(
                                "export-report",
                                Controls.button("Export report", Feather.SHARE, model::exportReport, "nav-button")));
        return navigation;
    }

    private void acceptFiles() {
        PseudoClass dropping = PseudoClass.getPseudoClass("dropping");
        getStyleClass().add("shell");
        setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                pseudoClassStateChanged(dropping, true);
            }
        });
        setOnDragExited(event -> pseudoClassStateChanged(dropping, false));
        setOnDragDropped(event -> {
            pseudoClassStateChanged(dropping, false);
            event.setDropCompleted(event.getDragboard().hasFiles());
            if (event.getDragboard().hasFiles()) {
                model.data()
                        .openFiles(event.getDragboard().getFiles().stream()
                                .map(File::toPath)
                                .toList());
            }
        });
    }
}
