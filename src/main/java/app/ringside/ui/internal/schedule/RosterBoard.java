package app.ringside.ui.internal.schedule;

import static java.util.Objects.requireNonNull;

import app.ringside.report.ChartTheme;
import app.ringside.report.internal.schedule.RosterShift;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.screen.ScreenEditor;
import app.ringside.ui.internal.screen.ScreenViewModel;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One day's shifts as bars with their pauses, under its cover. Only the rows in view exist, however many people there are. */
public final class RosterBoard extends VBox {
    private static final double NAMES = 104;
    private static final double SCROLL_BAR = 18;
    private static final double ROW = 20;

    private final RosterViewModel model;
    private final ObservableValue<ChartTheme> theme;
    private final ComboBox<LocalDate> days = Controls.withId("roster-day", new ComboBox<>());
    private final ListView<Integer> rows = Controls.withId("roster-rows", new ListView<>());
    private final CoverStrip strip = new CoverStrip();

    private RosterBoard(RosterViewModel model, ObservableValue<ChartTheme> theme) {
        super(6);
        this.model = model;
        this.theme = theme;
        days.setConverter(Controls.converter(DateTimeFormatter.ofPattern("EEE d MMM", Locale.US)::format));
        days.setAccessibleText("Day");
        days.setMinWidth(USE_PREF_SIZE);
        model.dates().subscribe(dates -> days.setItems(FXCollections.observableList(dates)));
        days.valueProperty()
                .addListener((property, before, now) -> Optional.ofNullable(now).ifPresent(model::turnTo));
        rows.setFixedCellSize(ROW);
        rows.setMinHeight(3 * ROW);
        rows.setAccessibleText("The day's shifts");
        rows.setCellFactory(list -> new Bar());
        rows.setPlaceholder(new Label("Nobody starts on this day."));
        rows.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        rows.getSelectionModel()
                .selectedItemProperty()
                .subscribe(row -> shiftIn(row)
                        .ifPresent(shift -> model.pick(
                                shift.person(), model.picked().getValue().part())));
        model.day().subscribe(day -> showDay());
        model.picked().subscribe(pick -> showPick());
        theme.subscribe(own -> showDay());
        widthProperty().subscribe(width -> showDay());
        HBox bar = Controls.styled(
                "bar",
                new HBox(
                        days,
                        Controls.label("Drag a shift or a pause. Or: ← → move, P picks a pause, L locks.", "hint"),
                        Controls.spacer(),
                        Controls.withId("lock-shift", Controls.button("Lock", Feather.LOCK, model::lock, Styles.SMALL)),
                        saving("save-roster", "Workbook…", Feather.DOWNLOAD, model::saveWorkbook),
                        saving("save-calendars", "Calendars…", Feather.CALENDAR, model::saveCalendars)));
        getStyleClass().add("roster");
        setVgrow(rows, Priority.ALWAYS);
        getChildren().addAll(bar, strip, rows);
    }

    public static ScreenEditor editorOf(ScreenViewModel screen, Services services) {
        return ScreenEditor.ofPage(
                RosterShift.TABLE, new RosterBoard(new RosterViewModel(screen, services), services.theme()));
    }

    private Node saving(String id, String text, Feather icon, Runnable save) {
        Button button = Controls.withId(id, Controls.button(text, icon, save, Styles.SMALL));
        button.disableProperty().bind(model.canSave().map(can -> !can));
        return button;
    }

    private List<RosterShift> shifts() {
        RosterViewModel.Day day = model.day().getValue();
        return day == null ? List.of() : day.shifts();
    }

    private Optional<RosterShift> shiftIn(@Nullable Integer row) {
        return Optional.ofNullable(row).filter(own -> own < shifts().size()).map(shifts()::get);
    }

    private void showDay() {
        RosterViewModel.Day day = model.day().getValue();
        if (day != null) {
            days.setValue(day.date());
            strip.show(day, NAMES, getWidth() - SCROLL_BAR, theme.getValue());
        }
        if (rows.getItems().size() != shifts().size()) {
            rows.getSelectionModel().clearSelection();
            rows.getItems().setAll(IntStream.range(0, shifts().size()).boxed().toList());
        }
        showPick();
    }

    private void showPick() {
        model.pickedShift()
                .map(shifts()::indexOf)
                .ifPresentOrElse(row -> rows.getSelectionModel().select(row), rows.getSelectionModel()::clearSelection);
        rows.refresh();
    }

    private void pressed(KeyEvent event) {
        if (model.pickedShift().isEmpty() || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> model.move(-1);
            case RIGHT -> model.move(1);
            case L -> model.lock();
            case P -> model.pickNextPart();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private final class Bar extends ListCell<Integer> {
        private double pressedAt;

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            RosterShift shift = empty ? null : shiftIn(row).orElse(null);
            if (shift == null) {
                setGraphic(null);
                setTooltip(null);
                return;
            }
            RosterViewModel.Day day = requireNonNull(model.day().getValue());
            Label name = new Label(shift.person(), shift.isLocked() ? new FontIcon(Feather.LOCK) : null);
            name.setMaxWidth(NAMES - 6);
            name.relocate(4, 1);
            Group whole = new Group();
            Rectangle body = piece(shift, 0, 0, shift.minutes());
            body.setFill(CoverStrip.color(theme.getValue().tint(day.kinds().indexOf(shift.shift()), 0.85)));
            makeDraggable(body, whole, new RosterViewModel.Pick(shift.person(), 0), day.step());
            whole.getChildren().add(body);
            for (int part = 1; part <= shift.pauses().size(); part++) {
                RosterShift.Pause pause = shift.pauses().get(part - 1);
                Rectangle piece = piece(shift, part, pause.from(), pause.to());
                makeDraggable(piece, piece, new RosterViewModel.Pick(shift.person(), part), day.step());
                whole.getChildren().add(piece);
            }
            String words = shift.person() + ", " + shift.shift() + ", "
                    + shift.start().toLocalTime() + "–" + shift.end().toLocalTime() + ". Pauses: " + shift.pauseTimes();
            setAccessibleText(words);
            setTooltip(Controls.tooltip(words));
            setGraphic(new Pane(name, whole));
            setPrefWidth(0);
            // A bar that is made during layout would otherwise be drawn black for one frame.
            getGraphic().applyCss();
        }

        /** {@code from} and {@code to} are in minutes from the shift's start. */
        private Rectangle piece(RosterShift shift, int part, int from, int to) {
            Rectangle piece = new Rectangle(
                    strip.xOf(shift.start().plusMinutes(from)), 3, (to - from) * strip.pixelsAMinute(), ROW - 6);
            piece.getStyleClass().add(part == 0 ? "roster-shift" : "roster-pause");
            piece.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("picked"),
                    shift.person().equals(model.picked().getValue().person()) && part == model.pickedPart());
            return piece;
        }

        private void makeDraggable(Node piece, Node following, RosterViewModel.Pick what, int step) {
            double pixelsAStep = step * strip.pixelsAMinute();
            ToIntFunction<MouseEvent> steps = event -> (int) Math.round((event.getSceneX() - pressedAt) / pixelsAStep);
            piece.setOnMousePressed(event -> {
                pressedAt = event.getSceneX();
                // Selecting the row now would rebuild it under the pointer.
                event.consume();
            });
            piece.setOnMouseDragged(event -> following.setTranslateX(steps.applyAsInt(event) * pixelsAStep));
            piece.setOnMouseReleased(event -> {
                event.consume();
                following.setTranslateX(0);
                rows.requestFocus();
                model.pick(what.person(), what.part());
                if (steps.applyAsInt(event) != 0) {
                    model.move(steps.applyAsInt(event));
                }
            });
        }
    }
}
