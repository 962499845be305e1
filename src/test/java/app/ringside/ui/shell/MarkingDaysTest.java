package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.data.WallTime;
import app.ringside.ui.internal.forecast.MarkLine;
import java.io.IOException;
import java.time.LocalDate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class MarkingDaysTest extends WindowFixture {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    private Point2D at(String date) {
        return onFx(() -> {
            ChartCanvas canvas = lookup("#forecast-chart").query();
            XYPlot plot = canvas.getChart().getXYPlot();
            java.awt.geom.Rectangle2D area =
                    canvas.getRenderingInfo().getPlotInfo().getDataArea();
            return canvas.localToScreen(
                    plot.getDomainAxis()
                            .valueToJava2D(1000.0 * WallTime.of(LocalDate.parse(date)), area, plot.getDomainAxisEdge()),
                    area.getCenterY());
        });
    }

    private String marks() {
        return onFx(() -> model.services().workspace().edits().values().text(ForecastChoices.marks(), Defaults.WINDOW));
    }

    @Test
    void daysAreMarkedOnTheChartAndListedInTheTable() throws IOException {
        open(file(
                "days.csv",
                IntStream.range(0, 56)
                        .mapToObj(day -> FIRST.plusDays(day) + "," + (500 + day % 7 * 10 + day % 3))
                        .collect(Collectors.joining("\n", "Date,Calls\n", "\n"))));
        press("#nav-forecast");

        drag(at("2024-01-15"), MouseButton.PRIMARY).dropTo(at("2024-01-18"));
        press("Exclude from the history");
        assertThat(marks()).isEqualTo("2024-01-15..2024-01-18 exclude");

        String before = headline();
        clickOn(at("2024-03-05"));
        assertThat(lookup("Level").tryQuery()).isPresent();
        clickOn("#mark-calls").write("9000").type(KeyCode.ENTER);
        settle();
        assertThat(marks()).endsWith("\n2024-03-05 9000");
        assertThat(headline()).isNotEqualTo(before);

        press("Closed days, events, overrides");
        TableView<MarkLine> table = lookup("#marks-table").query();
        assertThat(table.getItems())
                .containsExactly(new MarkLine("2024-01-15..2024-01-18", "exclude"), new MarkLine("2024-03-05", "9000"));
        interact(() -> {
            table.getSelectionModel().select(1);
            lookup("#remove-mark").queryButton().fire();
        });
        settle();
        assertThat(headline()).isEqualTo(before);

        clickOn(at("2024-02-07"));
        clickOn("#mark-name").write("Sale").type(KeyCode.ENTER);
        assertThat(marks()).endsWith("\n2024-02-07 Sale");

        interact(() -> table.edit(1, table.getColumns().get(1)));
        interact(
                () -> lookup("#marks-table .text-field").queryTextInputControl().setText("closed"));
        interact(() -> lookup("#marks-table .text-field").query().fireEvent(new javafx.event.ActionEvent()));
        settle();
        assertThat(marks()).endsWith("\n2024-02-07 closed");
    }
}
