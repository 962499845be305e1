package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.data.Filter;
import app.ringside.data.WallTime;
import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.entity.LegendItemEntity;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.data.Range;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class ExploringChartsTest extends WindowFixture {
    private ChartCanvas canvas(String chart) {
        return from(lookup("#chart-" + chart).<Node>query())
                .lookup((Node node) -> node instanceof ChartCanvas)
                .query();
    }

    /** A NaN {@code y} is half way up. */
    private Point2D at(String chart, double x, double y) {
        return onFx(() -> {
            ChartCanvas canvas = canvas(chart);
            XYPlot plot = canvas.getChart().getXYPlot();
            java.awt.geom.Rectangle2D area =
                    canvas.getRenderingInfo().getPlotInfo().getDataArea();
            return canvas.localToScreen(
                    plot.getDomainAxis().valueToJava2D(x, area, RectangleEdge.BOTTOM),
                    Double.isNaN(y)
                            ? area.getCenterY()
                            : plot.getRangeAxis().valueToJava2D(y, area, RectangleEdge.LEFT));
        });
    }

    private Point2D on(String date) {
        return at("volume", 1000.0 * WallTime.of(LocalDate.parse(date)), Double.NaN);
    }

    private Point2D legend(String chart, String series) {
        return onFx(() -> {
            Collection<?> entities =
                    canvas(chart).getRenderingInfo().getEntityCollection().getEntities();
            java.awt.geom.Rectangle2D box = entities.stream()
                    .filter(LegendItemEntity.class::isInstance)
                    .map(LegendItemEntity.class::cast)
                    .filter(item -> series.equals(item.getSeriesKey()))
                    .findFirst()
                    .orElseThrow()
                    .getArea()
                    .getBounds2D();
            return canvas(chart).localToScreen(box.getCenterX(), box.getCenterY());
        });
    }

    private void keys(String chart, KeyCode... codes) {
        interact(() -> lookup("#chart-" + chart).query().requestFocus());
        type(codes);
        settle();
    }

    private void awaitHeadline(String part) throws TimeoutException {
        WaitForAsyncUtils.waitFor(30, TimeUnit.SECONDS, () -> headline().contains(part));
        settle();
    }

    private Filter filter() {
        return onFx(() -> model.services().workspace().scope().filter());
    }

    private boolean isShown(String chart) {
        return onFx(() -> lookup("#chart-" + chart).query().isVisible());
    }

    @Test
    void theCrosshairReadsEverySeriesAndTheLegendHidesOne() {
        press("#nav-staffing");
        moveTo(at("service_level", 14, Double.NaN));
        assertThat(text(".chart-readout")).contains("Agents: 14", "Service level: 88.8%", "Occupancy: 71.4%");

        clickOn(legend("service_level", "Occupancy")).moveTo(at("service_level", 14, Double.NaN));
        assertThat(text(".chart-readout")).contains("Service level").doesNotContain("Occupancy");

        moveTo("#nav-staffing");
        keys("service_level", KeyCode.DIGIT2, KeyCode.RIGHT, KeyCode.HOME, KeyCode.RIGHT);
        assertThat(text(".chart-readout")).contains("Agents: 11", "Occupancy: 90.9%");
    }

    @Test
    void aDoubleClickEnlargesAndAClickTriesThatNumber() throws TimeoutException {
        press("#nav-staffing");
        doubleClickOn(at("p_wait", 17, Double.NaN));
        settle();
        assertThat(isShown("service_level")).isFalse();
        keys("p_wait", KeyCode.ESCAPE);
        assertThat(isShown("service_level")).isTrue();
        keys("asa", KeyCode.E);
        assertThat(isShown("p_wait")).isFalse();
        keys("asa", KeyCode.E);
        assertThat(headline()).startsWith("14 agents");

        clickOn(at("p_wait", 16, Double.NaN));
        awaitHeadline("16 agents");
        keys("p_wait", KeyCode.RIGHT, KeyCode.HOME, KeyCode.RIGHT, KeyCode.ENTER);
        assertThat(headline()).startsWith("11 agents");
    }

    @Test
    void aClickOnTheAverageWeekStaffsThatTime() throws IOException, TimeoutException {
        open(file("calls.csv", SmallCenter.halfHours(0, 21)));
        clickOn(at("heat_map", 10.25 * WallTime.HOUR, 2));
        awaitHeadline("Wednesday 10:00");

        press("#nav-seasonality");
        keys("heat_map", KeyCode.RIGHT, KeyCode.HOME, KeyCode.RIGHT, KeyCode.DOWN, KeyCode.ENTER);
        assertThat(headline()).contains("Tuesday 09:30");
    }

    @Test
    void aDraggedRangeBecomesTheFilter() throws IOException {
        open(file(
                "days.csv",
                IntStream.range(0, 40)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + "," + (500 + day % 7))
                        .collect(Collectors.joining("\n", "Date,Calls\n", "\n"))));
        drag(on("2024-01-08").add(-4, -30), MouseButton.PRIMARY)
                .dropTo(on("2024-01-28").add(4, 30));
        press("Filter to these dates");
        assertThat(List.of(filter().from(), filter().to()))
                .containsExactly(LocalDate.of(2024, 1, 8), LocalDate.of(2024, 1, 28));

        moveTo("#nav-staffing");
        keys("volume", KeyCode.RIGHT, KeyCode.HOME, KeyCode.RIGHT);
        press(KeyCode.SHIFT).type(KeyCode.RIGHT, 7).release(KeyCode.SHIFT);
        keys("volume", KeyCode.F);
        assertThat(List.of(filter().from(), filter().to()))
                .containsExactly(LocalDate.of(2024, 1, 9), LocalDate.of(2024, 1, 16));
    }

    @Test
    void theLogsShrinkageAndThePapersModelAreOneClickAway() throws IOException {
        open(file("log.csv", SmallCenter.log(42)));
        press("#nav-staffing");
        assertThat(headline()).contains("at the log's shrinkage, schedule");
        interact(() -> lookup("#use-availability").queryButton().fire());
        settle();
        assertThat(headline()).contains("with shrinkage, schedule").doesNotContain("log's");

        press("#nav-peaks");
        assertThat(headline()).endsWith("the peak of the next week.");
        press("#paper-model");
        assertThat(headline()).startsWith("Plan for").doesNotContain("(Mon");
        press("#best-model");
        assertThat(headline()).endsWith("the peak of the next week.");
    }

    private Range range(Function<XYPlot, ValueAxis> axis) {
        return onFx(() -> axis.apply(canvas("volume").getChart().getXYPlot()).getRange());
    }

    /** 100 days that rise from 500 calls by one a day, but for 9,000 on the first. */
    private void openARiseAfterASpike() throws IOException {
        open(file(
                "days.csv",
                IntStream.range(0, 100)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + "," + (day == 0 ? 9000 : 500 + day))
                        .collect(Collectors.joining("\n", "Date,Calls\n", "\n"))));
    }

    @Test
    void aDragAtAnySlantSelectsDatesAndFitsTheirCalls() throws IOException {
        openARiseAfterASpike();
        Range whole = range(XYPlot::getRangeAxis);
        // Level, slanted, and from right to left.
        for (List<Point2D> ends : List.of(
                List.of(on("2024-01-21"), on("2024-03-01")),
                List.of(on("2024-01-21").add(0, -30), on("2024-03-01").add(0, 10)),
                List.of(on("2024-03-01"), on("2024-01-21").add(0, -20)))) {
            drag(ends.get(0), MouseButton.PRIMARY).dropTo(ends.get(1));
            assertThat(range(XYPlot::getDomainAxis).getLength() / 1000 / WallTime.DAY)
                    .isCloseTo(40, within(0.5));
            assertThat(range(XYPlot::getRangeAxis).getLowerBound()).isBetween(510.0, 520.0);
            assertThat(range(XYPlot::getRangeAxis).getUpperBound()).isBetween(560.0, 570.0);
            assertThat(text(".chart-readout")).isEmpty();
            type(KeyCode.ESCAPE);
            assertThat(range(XYPlot::getRangeAxis)).isEqualTo(whole);
        }
    }

    @Test
    void aReadoutHasABackgroundAndOnlyReadsWhatIsInView() throws IOException {
        openARiseAfterASpike();
        drag(on("2024-01-21").add(-3, 0), MouseButton.PRIMARY)
                .dropTo(on("2024-03-01").add(3, 0));
        moveTo("#nav-staffing");
        keys("volume", KeyCode.RIGHT, KeyCode.END);
        assertThat(text(".chart-readout")).contains("1 Mar 2024", "560");
        assertThat(onFx(() -> lookup(".chart-readout").queryAllAs(Labeled.class).stream()
                        .filter(readout -> !readout.getText().isEmpty())
                        .flatMap(readout -> readout.getBackground().getFills().stream())
                        .anyMatch(fill -> fill.getFill().isOpaque())))
                .isTrue();
        keys("volume", KeyCode.E);
        assertThat(text(".chart-readout")).as("at another size").isEmpty();
        keys("volume", KeyCode.RIGHT, KeyCode.HOME);
        assertThat(text(".chart-readout")).contains("21 Jan 2024", "520");
        keys("volume", KeyCode.TAB);
        assertThat(text(".chart-readout")).as("once the keyboard has left").isEmpty();
        press("#chart-menu-volume");
        press("Save as SVG…");
        assertThat(folder.resolve("volume.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("Source: days.csv · 1 Jan 2024 to 9 Apr 2024");
    }
}
