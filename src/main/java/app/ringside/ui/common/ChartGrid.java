package app.ringside.ui.common;

import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** A page of charts, two across, that fills the window and scrolls when it must. */
final class ChartGrid extends ScrollPane {
    private static final double LEAST_CHART_HEIGHT = 205;

    private final GridPane grid = Controls.styled("chart-grid", new GridPane());
    private final List<ChartPane> panes = new ArrayList<>();
    private final ExportCommands exports;
    private List<String> arrangement = List.of();

    ChartGrid(ExportCommands exports) {
        this.exports = exports;
        for (int column = 0; column < 2; column++) {
            ColumnConstraints half = new ColumnConstraints();
            half.setPercentWidth(50);
            grid.getColumnConstraints().add(half);
        }
        setContent(grid);
        setFitToWidth(true);
        setFitToHeight(true);
    }

    /** Redraws in place when the charts are the same ones, so that live updates do not flicker. */
    void show(List<Chart> charts, ChartTheme theme) {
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
            ChartPane pane = new ChartPane(charts.get(i), theme, exports);
            pane.setMinHeight(LEAST_CHART_HEIGHT);
            GridPane.setVgrow(pane, Priority.ALWAYS);
            grid.add(pane, cell % 2, cell / 2, span, 1);
            panes.add(pane);
            cell += span;
        }
    }
}
