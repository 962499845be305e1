package app.ringside.ui.internal.screen;

import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.ChartClick;
import app.ringside.ui.internal.charts.ChartPane;
import app.ringside.ui.internal.tables.TableBrowser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A page: its finding, its charts two across, and its tables, that fills the window and scrolls when it must. */
final class ChartGrid extends ScrollPane {
    private static final double LEAST_CHART_HEIGHT = 205;

    /** More than two rows of two scroll in a small window anyway, so their charts need not be squeezed. */
    private static final int CELLS_IN_VIEW = 4;

    private static final double SCROLLED_CHART_HEIGHT = 255;
    private static final double LEAST_TABLE_HEIGHT = 300;
    private static final double TABLE_FRAME_HEIGHT = 110;
    private static final double ROW_HEIGHT = 28;

    private final GridPane grid = Controls.styled("chart-grid", new GridPane());
    private final List<ChartPane> panes = new ArrayList<>();
    private final StringProperty finding = new SimpleStringProperty("");
    private final TableBrowser tables;
    private final Services services;
    private final Function<Chart, Optional<ChartClick>> clicks;
    private final ScreenEditor editor;
    private List<String> arrangement = List.of();

    ChartGrid(Services services, ScreenEditor editor, Function<Chart, Optional<ChartClick>> clicks) {
        this.editor = editor;
        this.services = services;
        this.clicks = clicks;
        tables = new TableBrowser(services, editor.ofTables().orElse(null));

        VBox.setVgrow(grid, Priority.ALWAYS);

        for (int column = 0; column < 2; column++) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(50);
            grid.getColumnConstraints().add(half);
        }
        setContent(new VBox(Controls.paragraph(finding, "finding"), grid, tables));
        setFitToWidth(true);
        setFitToHeight(true);
    }

    void show(Section.Page page, ChartTheme theme) {
        finding.set(page.finding());
        grid.setManaged(!page.charts().isEmpty());
        tables.setManaged(!page.tables().isEmpty());
        tables.setVisible(tables.isManaged());
        tables.show(page.tables());
        fitTables(page);
        // Beside a table or words the page scrolls anyway, so the charts need not be squeezed.
        grid.setMinHeight(page.tables().isEmpty() ? USE_COMPUTED_SIZE : 290);
        show(page.charts(), theme);
    }

    /** A short table leaves the rest of the page to the charts. */
    private void fitTables(Section.Page page) {
        int rows = page.tables().stream().mapToInt(Table::rowCount).max().orElse(0);
        double height = Math.min(LEAST_TABLE_HEIGHT, TABLE_FRAME_HEIGHT + ROW_HEIGHT * rows);
        tables.setMinHeight(height);
        tables.setPrefHeight(height);
        VBox.setVgrow(
                tables, height < LEAST_TABLE_HEIGHT && !page.charts().isEmpty() ? Priority.NEVER : Priority.ALWAYS);
    }

    /** Redraws in place when the charts are the same ones, so that live updates do not flicker. */
    private void show(List<Chart> charts, ChartTheme theme) {
        List<String> wanted =
                charts.stream().map(chart -> chart.name() + chart.isWide()).toList();
        if (wanted.equals(arrangement)) {
            IntStream.range(0, charts.size()).forEach(i -> panes.get(i).show(charts.get(i), theme));
            return;
        }
        arrangement = wanted;
        panes.clear();
        grid.getChildren().clear();
        int cell = 0;
        for (int i = 0; i < charts.size(); i++) {
            boolean alone = cell % 2 == 0
                    && (i + 1 == charts.size() || charts.get(i + 1).isWide());
            int span = charts.get(i).isWide() || alone ? 2 : 1;
            ChartPane pane = new ChartPane(charts.get(i), theme, services, editor.ofDaysOn(charts.get(i)), clicks);
            int column = cell % 2;
            pane.enlargedProperty().addListener((property, before, now) -> enlarge(pane, now, column, span));

            GridPane.setVgrow(pane, Priority.ALWAYS);
            grid.add(pane, cell % 2, cell / 2, span, 1);
            panes.add(pane);
            cell += span;
        }
        double least = cell > CELLS_IN_VIEW ? SCROLLED_CHART_HEIGHT : LEAST_CHART_HEIGHT;
        panes.forEach(pane -> pane.setMinHeight(least));
    }

    /** The others give up their rows, and come back to their places. */
    private void enlarge(ChartPane pane, boolean alone, int column, int span) {
        for (ChartPane other : panes) {
            other.setVisible(!alone || other.equals(pane));
            other.setManaged(other.isVisible());
        }
        GridPane.setColumnIndex(pane, alone ? 0 : column);
        GridPane.setColumnSpan(pane, alone ? 2 : span);
        pane.requestFocus();
    }
}
