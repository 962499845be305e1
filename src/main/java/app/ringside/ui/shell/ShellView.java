package app.ringside.ui.shell;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.data.DataView;
import app.ringside.ui.internal.center.CenterView;
import app.ringside.ui.internal.forecast.MarksEditor;
import app.ringside.ui.internal.hiring.ClassGrid;
import app.ringside.ui.internal.plan.GridEditor;
import app.ringside.ui.internal.schedule.RosterBoard;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenView;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.skills.SkillGrids;
import app.ringside.ui.start.SampleWorkbook;
import app.ringside.ui.start.StartView;
import com.google.common.base.Suppliers;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The window's content. A screen is built the first time that it is shown, which keeps start-up quick. */
final class ShellView extends BorderPane {
    /** By the name of the analysis whose answer each changes. */
    private static final Map<String, BiFunction<ScreenViewModel, Services, ScreenEditor>> EDITORS = Map.of(
            "forecast", MarksEditor::editorOf,
            "plan", GridEditor::editorOf,
            "schedule", RosterBoard::editorOf,
            "skills", SkillGrids::editorOf,
            "hiring", ClassGrid::editorOf);

    private final ShellViewModel model;
    private final Map<ScreenId, Node> screens = new HashMap<>();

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
        // At 200% on a small screen the navigation is taller than the window.
        ScrollPane screenList = new ScrollPane(navigation());
        screenList.setFitToHeight(true);
        screenList.setMinWidth(USE_PREF_SIZE);
        screenList.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        screenList.setFocusTraversable(false);
        setLeft(screenList);
        Supplier<HelpPane> help = Suppliers.memoize(() -> new HelpPane(model));
        model.helpShownProperty().subscribe(shown -> setRight(shown ? help.get() : null));
        setCenter(main);
        setBottom(new StatusBar(services, () -> model.screenProperty().set(ScreenId.DATA)));
        acceptFiles();
        addEventFilter(KeyEvent.KEY_PRESSED, this::undoOrRedo);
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
        Analysis analysis = id.analysis();
        if (Analyses.CENTER.equals(analysis)) {
            return new CenterView(model.center(), services);
        }
        if (analysis != null) {
            SampleWorkbook sample =
                    SampleWorkbook.valueOf(analysis.about().sample().toUpperCase(Locale.ROOT));
            ScreenViewModel screen = model.screen(id.key());
            ScreenEditor editor = EDITORS.getOrDefault(id.key(), (own, unused) -> ScreenEditor.NONE)
                    .apply(screen, services);
            return ScreenView.create(screen, editor, services, model.offers(sample));
        }
        if (id.equals(ScreenId.REPORT)) {
            return new ReportView(model.report(), services.workspace().edits());
        }
        return id.equals(ScreenId.START)
                ? StartView.create(model.start())
                : DataView.create(model.data(), services, model.offers(SampleWorkbook.CALL_LOG));
    }

    /** A text field would take these keys for a history of its own, which knows nothing of the other settings. */
    private void undoOrRedo(KeyEvent event) {
        KeyCode key = event.getCode();
        if (event.isShortcutDown()
                && !event.isAltDown()
                && (key == KeyCode.Z || key == KeyCode.Y)
                && model.screenProperty().get().isFiltered()) {
            Edits edits = model.services().workspace().edits();
            if (key == KeyCode.Y || event.isShiftDown()) {
                edits.redo();
            } else {
                edits.undo();
            }
            event.consume();
        }
    }

    private Node navigation() {
        Label brand = Controls.label("Ringside", "brand");
        brand.setGraphic(new FontIcon(Feather.PHONE_CALL));
        VBox navigation = Controls.styled("navigation", new VBox(brand));
        PseudoClass current = PseudoClass.getPseudoClass("current");
        String heading = "";
        for (ScreenId id : ScreenId.ALL) {
            if (!id.heading().equals(heading)) {
                heading = id.heading();
                navigation.getChildren().add(Controls.label(heading, "nav-heading"));
            }
            Button button = Controls.button(
                    id.title(),
                    Feather.findByDescription("fth-" + id.icon()),
                    () -> model.screenProperty().set(id),
                    "nav-button");
            button.setId("nav-" + id.key());
            model.screenProperty().subscribe(shown -> button.pseudoClassStateChanged(current, shown.equals(id)));
            navigation.getChildren().add(button);
        }
        Region gap = new Region();
        VBox.setVgrow(gap, Priority.ALWAYS);
        Button report = Controls.withId(
                "export-report", Controls.button("Export report", Feather.SHARE, model::exportReport, "nav-button"));
        model.screenProperty()
                .subscribe(shown -> report.pseudoClassStateChanged(current, shown.equals(ScreenId.REPORT)));
        navigation
                .getChildren()
                .addAll(
                        gap,
                        Controls.withId(
                                "save-project",
                                Controls.button("Save project", Feather.SAVE, model.project()::save, "nav-button")),
                        report);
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
                List<Path> files = event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList();
                // A question asked before the drop has ended would hold up the file manager.
                Platform.runLater(() -> model.data().drop(files));
            }
        });
    }
}
