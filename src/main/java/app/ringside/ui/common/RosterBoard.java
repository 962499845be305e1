package app.ringside.ui.common;

import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.schedule.SchedulePanel;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.report.ChartTheme;
import app.ringside.report.Section;
import app.ringside.report.internal.schedule.RosterShift;
import app.ringside.ui.common.internal.Edits;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Group;
import javafx.scene.Node;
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
final class RosterBoard extends VBox implements EditedPage {
    private static final double NAMES = 104;
    private static final double SCROLL_BAR = 18;
    private static final double ROW = 20;

    private final Edits edits;
    private final ComboBox<LocalDate> days = Controls.withId("roster-day", new ComboBox<>());
    private final ListView<RosterShift> rows = Controls.withId("roster-rows", new ListView<>());
    private final CoverStrip strip = new CoverStrip();
    private List<RosterShift> shifts = List.of();
    private @Nullable Section section;
    private @Nullable ScheduleFindings found;
    private ChartTheme theme = ChartTheme.LIGHT;
    private List<String> kinds = List.of();

    /** What the keys move: 0 for the shift, or the number of a pause. */
    private int part;

    RosterBoard(Services services) {
        super(6);
        edits = services.workspace().edits();
        ExportCommands exports = new ExportCommands(services);
        days.setConverter(Controls.converter(DateTimeFormatter.ofPattern("EEE d MMM", Locale.US)::format));
        days.setAccessibleText("Day");
        days.valueProperty().addListener((property, before, now) -> showDay());
        rows.setFixedCellSize(ROW);
        rows.setAccessibleText("The day's shifts");
        rows.setCellFactory(list -> new Bar());
        rows.setPlaceholder(new Label("Nobody starts on this day."));
        rows.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        rows.getSelectionModel().selectedIndexProperty().addListener(changed -> rows.refresh());
        widthProperty().addListener(changed -> showDay());
        Label hint = Controls.label("Drag a shift or a pause. Or: ← → move, P picks a pause, L locks.", "hint");
        HBox bar = Controls.styled(
                "bar",
                new HBox(
                        days,
                        hint,
                        Controls.spacer(),
                        Controls.withId(
                                "lock-shift",
                                Controls.button("Lock", Feather.LOCK, () -> moveSelected(0), Styles.SMALL)),
                        Controls.withId(
                                "save-roster",
                                Controls.button(
                                        "Workbook…",
                                        Feather.DOWNLOAD,
                                        () -> exports.saveRoster(
                                                Objects.requireNonNull(found), Objects.requireNonNull(section)),
                                        Styles.SMALL)),
                        Controls.withId(
                                "save-calendars",
                                Controls.button(
                                        "Calendars…",
                                        Feather.CALENDAR,
                                        () -> exports.saveCalendars(Objects.requireNonNull(found)),
                                        Styles.SMALL))));
        days.setMinWidth(USE_PREF_SIZE);
        getStyleClass().add("roster");
        setVgrow(rows, Priority.ALWAYS);
        rows.setMinHeight(3 * ROW);
        getChildren().addAll(bar, strip, rows);
    }

    @Override
    public void show(Result result, Section schedule, ChartTheme newTheme) {
        found = ((ScheduleResult) result).found();
        section = schedule;
        theme = newTheme;
        shifts = RosterShift.allIn(found);
        kinds = shifts.stream()
                .sorted(Comparator.comparingInt(shift -> -shift.minutes()))
                .map(RosterShift::shift)
                .distinct()
                .toList();
        strip.setCover(schedule.table("cover"));
        if (!strip.dates().equals(days.getItems())) {
            days.getItems().setAll(strip.dates());
            days.setValue(strip.busiestDate());
        }
        showDay();
    }

    private void showDay() {
        LocalDate day = days.getValue();
        if (day == null) {
            return;
        }
        RosterShift selected = rows.getSelectionModel().getSelectedItem();
        List<RosterShift> own = shifts.stream()
                .filter(shift -> shift.start().toLocalDate().equals(day))
                .toList();
        strip.show(day, own, NAMES, getWidth() - SCROLL_BAR, theme);
        rows.getItems().setAll(own);
        IntStream.range(0, own.size())
                .filter(row -> selected != null && own.get(row).person().equals(selected.person()))
                .forEach(rows.getSelectionModel()::select);
    }

    private void pressed(KeyEvent event) {
        RosterShift shift = rows.getSelectionModel().getSelectedItem();
        if (shift == null || event.isShortcutDown()) {
            return;
        }
        switch (event.getCode()) {
            case LEFT -> moveSelected(-strip.step());
            case RIGHT -> moveSelected(strip.step());
            case L -> moveSelected(0);
            case P -> {
                part = (part + 1) % (shift.pauses().size() + 1);
                rows.refresh();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void moveSelected(int minutes) {
        RosterShift shift = rows.getSelectionModel().getSelectedItem();
        if (shift != null) {
            move(shift, Math.min(part, shift.pauses().size()), minutes);
        }
    }

    private void move(RosterShift shift, int which, int minutes) {
        edits.change(values -> SchedulePanel.withMove(values, shift.start(), which, minutes, shift.person()));
    }

    private final class Bar extends ListCell<RosterShift> {
        private double pressedAt;

        @Override
        protected void updateItem(@Nullable RosterShift shift, boolean empty) {
            super.updateItem(shift, empty);
            if (empty || shift == null) {
                setGraphic(null);
                return;
            }
            Label name = new Label(shift.person(), shift.isLocked() ? new FontIcon(Feather.LOCK) : null);
            name.setMaxWidth(NAMES - 6);
            name.relocate(4, 1);
            Group whole = new Group();
            Rectangle body = piece(shift, 0, new RosterShift.Pause(0, shift.minutes()), whole);
            body.setFill(CoverStrip.color(theme.tint(kinds.indexOf(shift.shift()), 0.85)));
            whole.getChildren().add(body);
            List<RosterShift.Pause> pauses = shift.pauses();
            IntStream.range(0, pauses.size())
                    .forEach(i -> whole.getChildren().add(piece(shift, i + 1, pauses.get(i), null)));
            String words = shift.person() + ", " + shift.shift() + ", "
                    + shift.start().toLocalTime() + "–" + shift.end().toLocalTime() + ". Pauses: " + shift.pauseTimes();
            setAccessibleText(words);
            setTooltip(Controls.tooltip(words));
            setGraphic(new Pane(name, whole));
            setPrefWidth(0);
        }

        /** {@code dragged} is what follows the pointer; null for the piece itself. */
        private Rectangle piece(RosterShift shift, int which, RosterShift.Pause minutes, @Nullable Node dragged) {
            Rectangle piece = new Rectangle(
                    strip.xOf(shift.start().plusMinutes(minutes.from())),
                    3,
                    (minutes.to() - minutes.from()) * strip.pixelsAMinute(),
                    ROW - 6);
            piece.getStyleClass().add(which == 0 ? "roster-shift" : "roster-pause");
            piece.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("picked"),
                    which == part && shift.equals(rows.getSelectionModel().getSelectedItem()));
            Node moving = dragged == null ? piece : dragged;
            ToIntFunction<MouseEvent> by = event -> strip.step()
                    * (int) Math.round((event.getSceneX() - pressedAt) / strip.pixelsAMinute() / strip.step());
            piece.setOnMousePressed(event -> {
                pressedAt = event.getSceneX();
                // Selecting the row now would rebuild it under the pointer.
                event.consume();
            });
            piece.setOnMouseDragged(event -> moving.setTranslateX(by.applyAsInt(event) * strip.pixelsAMinute()));
            piece.setOnMouseReleased(event -> {
                event.consume();
                part = which;
                rows.requestFocus();
                rows.getSelectionModel().select(shift);
                rows.refresh();
                if (by.applyAsInt(event) != 0) {
                    move(shift, which, by.applyAsInt(event));
                }
            });
            return piece;
        }
    }
}
