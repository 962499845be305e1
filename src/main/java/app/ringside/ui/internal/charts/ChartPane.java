package app.ringside.ui.internal.charts;

import app.ringside.data.WallTime;
import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.XyChart;
import app.ringside.report.export.ChartImage;
import app.ringside.report.internal.Provenance;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.common.internal.ChartClick;
import app.ringside.ui.internal.export.ExportCommands;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One chart to read, zoom, enlarge and click, by mouse or keyboard, with a menu to copy or save it. */
public final class ChartPane extends StackPane {
    private static final String KEYS =
            "Arrows read the chart, Shift and arrows select, Enter acts. 1 to 9 hide a series, E enlarges, F filters to the dates in view, and Escape goes back.";
    private static final Duration SECOND_CLICK = Duration.millis(280);
    private static final double MILLIS_A_DAY = 1000.0 * WallTime.DAY;
    private static final int PAGES = 10;

    private final ChartViewer viewer = new ChartViewer();
    private final Crosshair crosshair = new Crosshair(viewer.getCanvas());
    private final RangeDrag selection = new RangeDrag(viewer.getCanvas(), this::picked);
    private final BooleanProperty zoomed = new SimpleBooleanProperty();
    private final BooleanProperty canFilter = new SimpleBooleanProperty();
    private final BooleanProperty enlarged = new SimpleBooleanProperty();
    private final PauseTransition singleClick = new PauseTransition(SECOND_CLICK);
    private final Set<String> hidden = new HashSet<>();
    private final DateFilter dates;
    private final @Nullable DayPicker picker;
    private final Function<Chart, Optional<ChartClick>> clicks;
    private Chart chart;
    private ChartTheme theme;

    /** The data and filter as they were when the chart came, which a later change may have overtaken. */
    private Workspace.Scope source;

    public ChartPane(
            Chart chart,
            ChartTheme theme,
            Services services,
            Optional<DayMenu> dayMenu,
            Function<Chart, Optional<ChartClick>> clicks) {
        this.chart = chart;
        this.theme = theme;

        this.clicks = clicks;
        dates = new DateFilter(services.workspace());
        source = services.workspace().scope();
        ChartCanvas canvas = viewer.getCanvas();
        canvas.setId(chart.name() + "-chart");
        picker = dayMenu.map(menu -> new DayPicker(canvas, selection, dates, menu))
                .orElse(null);
        // The wheel scrolls the page; a chart that took it for zooming would trap the pointer.
        canvas.removeAuxiliaryMouseHandler(canvas.getMouseHandler("scroll"));
        canvas.setTooltipEnabled(false);
        focusedProperty().subscribe(isFocused -> {
            if (!isFocused) {
                crosshair.clear();
            }
        });
        canvas.addEventHandler(MouseEvent.MOUSE_CLICKED, this::clicked);
        addEventHandler(KeyEvent.KEY_PRESSED, this::pressed);

        ExportCommands exports = new ExportCommands(services);
        viewer.getContextMenu().getItems().setAll(actions(exports));
        viewer.setMinSize(0, 0);
        viewer.setPrefSize(300, 200);
        MenuButton menu = Controls.withId(
                "chart-menu-" + chart.name(), new MenuButton(null, new FontIcon(Feather.MORE_HORIZONTAL)));
        menu.getItems().setAll(actions(exports));
        menu.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW, "chart-menu");
        menu.setAccessibleText("Copy, save or reset " + chart.title());
        menu.setTooltip(Controls.tooltip(
                (picker != null ? "Click a day, or drag over several, to mark them or zoom. " : "Drag to zoom. ")
                        + "Double-click to enlarge; click the legend to hide a series.\n" + KEYS));
        HBox corner = new HBox(
                4,
                Controls.shownWhen(
                        Controls.button("Filter to these dates", null, this::filter, Styles.SMALL), canFilter),
                Controls.shownWhen(Controls.button("Reset zoom", null, this::redraw, Styles.SMALL), zoomed),
                Controls.shownWhen(
                        Controls.button("All charts", null, () -> enlarged.set(false), Styles.SMALL), enlarged),
                menu);
        corner.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAlignment(corner, Pos.TOP_RIGHT);
        getChildren().addAll(viewer, selection, crosshair, corner);
        getStyleClass().add("chart-card");
        setId("chart-" + chart.name());
        setFocusTraversable(true);
        accessibleHelpProperty().bind(crosshair.reading());
        redraw();
    }

    public BooleanProperty enlargedProperty() {
        return enlarged;
    }

    public void show(Chart newChart, ChartTheme newTheme) {
        source = newChart.equals(chart) ? source : dates.workspace().scope();
        chart = newChart;
        theme = newTheme;
        redraw();
    }

    private Chart visible() {
        return chart instanceof XyChart lines ? lines.hiding(hidden) : chart;
    }

    private void redraw() {
        Chart visible = visible();
        JFreeChart drawn = visible.draw(theme);
        drawn.getXYPlot().getDomainAxis().addChangeListener(change -> zoomChanged());
        viewer.setChart(drawn);
        setAccessibleText(chart.title());
        crosshair.read(visible, clicks.apply(chart).map(ChartClick::hint).orElse(""));
        zoomChanged();
    }

    private ValueAxis across() {
        return viewer.getChart().getXYPlot().getDomainAxis();
    }

    private void picked(Range range, Point2D onScreen) {
        if (picker != null) {
            picker.open(range, onScreen);
        } else if (range.getLength() > 0) {
            // Escape then goes back.
            requestFocus();
            across().setRange(range);
        }
    }

    private void zoomChanged() {
        crosshair.clear();
        zoomed.set(!across().isAutoRange());
        canFilter.set(zoomed.get() && ChartPoints.hasDates(chart) && dates.reaches(firstDay(), lastDay()));
    }

    /** A day's calls are drawn at its start, so a part of a day counts only where that is all there is. */
    private LocalDate firstDay() {
        return LocalDate.ofEpochDay(
                Math.min(lastDay().toEpochDay(), Math.round(across().getLowerBound() / MILLIS_A_DAY)));
    }

    private LocalDate lastDay() {
        return LocalDate.ofEpochDay((long) Math.floor(across().getUpperBound() / MILLIS_A_DAY));
    }

    private void filter() {
        if (canFilter.get()) {
            dates.narrowTo(firstDay(), lastDay());
        }
    }

    private void clicked(MouseEvent event) {
        singleClick.stop();
        if (event.getButton() != MouseButton.PRIMARY
                || !event.isStillSincePress()
                || viewer.getRenderingInfo() == null) {
            return;
        }
        if (viewer.getRenderingInfo().getEntityCollection().getEntity(event.getX(), event.getY())
                instanceof LegendItemEntity legend) {
            toggle(String.valueOf(legend.getSeriesKey()));
        } else if (event.getClickCount() == 2) {
            enlarged.set(!enlarged.get());
        } else if (picker == null) {
            requestFocus();
            crosshair.follow(event.getX(), event.getY());
            // It waits to see that it is not the first half of a double click.
            Runnable action = clickAction();
            singleClick.setOnFinished(finished -> action.run());
            singleClick.playFromStart();
        }
    }

    private Runnable clickAction() {
        int point = crosshair.point();
        ChartPoints points = crosshair.points();
        Optional<ChartClick> click = clicks.apply(chart).filter(unused -> point >= 0);
        return () -> click.ifPresent(own -> own.action().accept(points.x(point), points.row(point)));
    }

    private void pressed(KeyEvent event) {
        if (!isFocused() || event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        int all = crosshair.points().size();
        boolean extend = event.isShiftDown();
        switch (event.getCode()) {
            case LEFT -> crosshair.step(-1, 0, extend);
            case RIGHT -> crosshair.step(1, 0, extend);
            case UP -> crosshair.step(0, -1, extend);
            case DOWN -> crosshair.step(0, 1, extend);
            case PAGE_UP -> crosshair.step(-1 - all / PAGES, 0, extend);
            case PAGE_DOWN -> crosshair.step(1 + all / PAGES, 0, extend);
            case HOME -> crosshair.step(-all, 0, extend);
            case END -> crosshair.step(all, 0, extend);
            case ENTER -> enter();
            case E -> enlarged.set(!enlarged.get());
            case F -> {
                zoomToSelection();
                filter();
            }
            case ESCAPE -> {
                if (!enlarged.get() && !zoomed.get()) {
                    // With nothing to go back from, it is the window's key for cancelling.
                    return;
                }
                enlarged.set(enlarged.get() && zoomed.get());
                redraw();
            }
            default -> {
                if (!event.getCode().isDigitKey()) {
                    return;
                }
                String name = event.getCode().name();
                int number = name.charAt(name.length() - 1) - '0';
                seriesNames().stream()
                        .skip(Math.floorMod(number - 1, 10))
                        .findFirst()
                        .ifPresent(this::toggle);
            }
        }
        event.consume();
    }

    private void enter() {
        int first = Math.min(crosshair.point(), crosshair.anchor());
        int last = Math.max(crosshair.point(), crosshair.anchor());
        if (first >= 0 && picker != null) {
            picker.open(
                    new Range(
                            crosshair.points().onAxis(first), crosshair.points().onAxis(last)),
                    crosshair.onScreen());
        } else if (first < last) {
            zoomToSelection();
        } else {
            clickAction().run();
        }
    }

    private void zoomToSelection() {
        if (crosshair.point() != crosshair.anchor()) {
            double one = crosshair.points().onAxis(crosshair.point());
            double other = crosshair.points().onAxis(crosshair.anchor());
            across().setRange(Math.min(one, other), Math.max(one, other));
        }
    }

    private List<String> seriesNames() {
        return chart instanceof XyChart lines
                ? lines.series().stream()
                        .filter(series -> series.style() != XyChart.Style.LABEL)
                        .map(XyChart.Series::name)
                        .filter(name -> !name.isEmpty())
                        .toList()
                : List.of();
    }

    /** The last series stays, since a chart of one has no legend to bring it back. */
    private void toggle(String series) {
        if (!hidden.remove(series)
                && seriesNames().stream().filter(name -> !hidden.contains(name)).count() > 1) {
            hidden.add(series);
        }
        Range zoom = zoomed.get() ? across().getRange() : null;
        redraw();
        if (zoom != null) {
            across().setRange(zoom);
        }
    }

    private List<MenuItem> actions(ExportCommands exports) {
        return List.of(
                Controls.item("Copy chart", "", () -> exports.copyChart(asSeen(), ChartImage.WIDTH, ChartImage.HEIGHT)),
                Controls.item("Save as PNG…", "", () -> exports.savePicture(chart.name(), asSeen())),
                Controls.item(
                        "Save as SVG…",
                        "",
                        () -> exports.saveChart(chart.name() + ".svg", asSeen(), ChartImage.WIDTH, ChartImage.HEIGHT)),
                Controls.item(
                        "Save as PDF…",
                        "",
                        () -> exports.saveChart(chart.name() + ".pdf", asSeen(), ChartImage.WIDTH, ChartImage.HEIGHT)),
                Controls.item("Reset zoom", "", this::redraw),
                Controls.item("Enlarge, or show all charts", "", () -> enlarged.set(!enlarged.get())));
    }

    /** The chart at its present zoom, for a document. */
    private Supplier<JFreeChart> asSeen() {
        Chart exported = visible();
        Provenance from = Provenance.of(source.dataset(), source.filter());
        Optional<Range> zoom = Optional.of(across().getRange()).filter(range -> zoomed.get());
        return () -> {
            JFreeChart copy = from.draw(exported);
            zoom.ifPresent(copy.getXYPlot().getDomainAxis()::setRange);
            return copy;
        };
    }
}
