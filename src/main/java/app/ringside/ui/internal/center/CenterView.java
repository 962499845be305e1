package app.ringside.ui.internal.center;

import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CenterPanel;
import app.ringside.analysis.internal.center.CenterResult;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.report.Section;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.SummaryView;
import app.ringside.ui.common.internal.SettingViewModel;
import app.ringside.ui.internal.fields.SettingView;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenView;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.TableBrowser;
import app.ringside.ui.internal.tables.TypedGrid;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * Lays out the Center screen. Unlike other screens' editors, these stay in use while a setting is at fault, since this is
 * where it is mended.
 */
public final class CenterView extends BorderPane {
    private final CenterViewModel model;
    private final ScreenViewModel screen;

    public CenterView(CenterViewModel model, Services services) {
        this.model = model;
        screen = model.screen();
        SummaryView summary = new SummaryView();
        summary.disableProperty().bind(screen.obstacleProperty().isNotNull());
        TableBrowser tables = new TableBrowser(services, null);
        screen.sectionProperty().subscribe(section -> {
            tables.show(section == null ? List.of() : section.tables());
            summary.show(new Section(
                    "",
                    section == null ? "The center" : section.headline(),
                    section == null ? List.of() : section.figures(),
                    List.of(),
                    List.of(),
                    List.of()));
        });
        Tab tablesTab = new Tab("Tables", tables);
        tablesTab.disableProperty().bind(summary.disableProperty());
        TabPane tabs = new TabPane(
                page("Hours", CenterSettings.OPEN, HoursPage.parts(model.hours())),
                page("Queues", QueueSettings.QUEUES, queues()),
                page("Shrinkage", CenterSettings.SHRINKAGE_PARTS, shrinkage()),
                page("Calendar", null, calendar()),
                tablesTab);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setMinHeight(0);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        VBox content = Controls.styled("screen-content", new VBox(summary, tabs, warnings()));
        content.setMinSize(0, 0);
        setCenter(content);
        setRight(sidePanel());
    }

    /** They stand beneath the editors, so that one that an edit brings moves nothing under the mouse. */
    private Node warnings() {
        Label obstacle =
                Controls.paragraph(screen.obstacleProperty().map(AnalysisViewModel.Obstacle::message), "field-error");
        Label warnings = Controls.paragraph(
                screen.sectionProperty()
                        .map(section -> section.notes().stream()
                                .filter(Section.Note::isWarning)
                                .map(Section.Note::text)
                                .collect(Collectors.joining(" "))),
                "warning-note");
        warnings.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        HBox overrides = Controls.styled(
                "bar",
                new HBox(
                        Controls.paragraph(model.overrides(), "warning-note"),
                        Controls.withId(
                                "drop-overrides",
                                Controls.button(
                                        "Use the center's everywhere", null, model::dropOverrides, Styles.SMALL))));
        return Controls.styled(
                "notes",
                new VBox(
                        obstacle,
                        warnings,
                        Controls.shownWhen(overrides, model.overrides().map(text -> !text.isEmpty()))));
    }

    /** {@code text} is the setting behind the page, if text that is mistyped elsewhere can leave the page with nothing to show. */
    private Tab page(String title, @Nullable Setting<?> text, Node... parts) {
        VBox page = Controls.styled("center-page", new VBox(parts));
        if (text != null) {
            SettingViewModel field = screen.field(text);
            VBox mend = new VBox(SettingView.create(field, Optional.empty()));
            page.getChildren()
                    .add(Controls.shownWhen(
                            mend, field.errorProperty().isNotEmpty().or(mend.focusWithinProperty())));
        }
        ScrollPane scroll = new ScrollPane(page);
        scroll.setFitToWidth(true);
        return new Tab(title, scroll);
    }

    private Node[] queues() {
        return new Node[] {
            Controls.paragraph(
                    "A channel is call, chat or email. A blank target is the center's, and a blank handle time or patience the data's. Times are seconds, or 3:00, or 4h. Removing one of the data's queues only clears its row.",
                    "hint"),
            new TypedGrid(
                            "center_queue_grid",
                            "Queues",
                            "Double-click a cell to type.",
                            model.queues().rows(),
                            fileButtons(QueueSettings.QUEUES))
                    .withColumnsOf(96)
        };
    }

    private Node[] shrinkage() {
        return new Node[] {
            new TypedGrid(
                            "shrinkage_grid",
                            "Categories",
                            "Double-click a cell to type.",
                            model.shrinkage().rows(),
                            fileButtons(CenterSettings.SHRINKAGE_PARTS))
                    .withColumnsOf(130),
            Controls.paragraph(
                    "A share is of paid time. To limit it, give weekdays (Tue-Thu), hours (14:00-16:00) or months (Jul-Aug). The rows that apply at a time add up, and take the place of the one figure for shrinkage.",
                    "hint")
        };
    }

    private Node[] calendar() {
        VBox place = new VBox(SettingView.create(screen.field(CalendarSettings.HOLIDAYS), Optional.empty()));
        place.setMaxWidth(300);
        TilePane holidays = new TilePane(24, 2);
        holidays.setTileAlignment(Pos.CENTER_LEFT);
        screen.sectionProperty()
                .subscribe(section -> holidays.getChildren()
                        .setAll(screen.result().stream()
                                .flatMap(result -> ((CenterResult) result).holidays().entrySet().stream())
                                .map(day -> Controls.label(day.getKey() + "  " + day.getValue(), "hint"))
                                .toList()));
        return new Node[] {
            new TypedGrid(
                            "mark_grid",
                            "Marked days",
                            "Double-click a cell to type.",
                            model.calendar().rows())
                    .withColumnsOf(180),
            Controls.paragraph(
                    "Give a date, or a range such as 2024-12-24..2024-12-26. Mark it closed, exclude to learn nothing from it, a number of calls to override the forecast, or an event's name. If your country is not listed below, mark its holidays here.",
                    "hint"),
            place,
            holidays
        };
    }

    private Node[] fileButtons(Setting<?> table) {
        SettingViewModel field = screen.field(table);
        return new Node[] {
            Controls.button("Open a file…", Feather.FOLDER, field::chooseFile, Styles.SMALL),
            Controls.button("Template…", Feather.DOWNLOAD, field::saveTemplate, Styles.SMALL)
        };
    }

    private Node sidePanel() {
        Button save = Controls.withId(
                "save-center", Controls.button("Save center…", Feather.SAVE, model::save, Styles.SMALL));
        save.setTooltip(Controls.tooltip("Saves all that is on this screen in a small file, to use with other data."));
        Button load = Controls.withId(
                "load-center", Controls.button("Load…", Feather.FOLDER, model::chooseFile, Styles.SMALL));
        load.setTooltip(Controls.tooltip(
                "Takes a saved center in the place of this one. You can also drop its file on the window."));
        ScrollPane panel = Controls.sidePanel(Stream.concat(
                        Stream.of(Controls.styled("bar", new HBox(save, load))),
                        screen.analysis().panel().groups().stream()
                                .filter(group -> !group.equals(CenterPanel.MAIN_AREA))
                                .map(group -> ScreenView.group(screen, ScreenEditor.NONE, group)))
                .toArray(Node[]::new));
        // A figure that is at fault stays open to be mended.
        SettingViewModel single = screen.field(CenterSettings.SHRINKAGE);
        panel.getContent()
                .lookup("#" + single.setting().id())
                .disableProperty()
                .bind(model.shrinkage()
                        .isInUse()
                        .flatMap(inUse -> single.errorProperty().map(error -> inUse && error.isEmpty())));
        return panel;
    }
}
