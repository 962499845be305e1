package app.ringside.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.time.Month;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.junit.jupiter.api.Test;

class NamesOnAnAxisTest {
    private static NumberAxis drawn(int width, List<String> names) {
        double[] positions = Values.positions(names.size());
        JFreeChart chart = XyBuilder.of(
                        "groups", "By group", Scales.categories("Group", names), Scales.of("Calls", Scale.Kind.COUNT))
                .add("Mean", XyChart.Style.BARS, 0, positions, positions)
                .build()
                .draw(ChartTheme.LIGHT);
        chart.draw(
                new BufferedImage(width, 250, BufferedImage.TYPE_INT_RGB).createGraphics(),
                new Rectangle2D.Double(0, 0, width, 250));
        return (NumberAxis) chart.getXYPlot().getDomainAxis();
    }

    @Test
    void oneLongNameIsCutSoThatNoneIsTurned() {
        NumberAxis axis = drawn(520, List.of("Sales", "Care", "Billing", "Claims", "Gloucestershire West"));

        assertThat(axis.isVerticalTickLabels()).isFalse();
        assertThat(axis.getTickUnit().getSize()).isEqualTo(1);
        assertThat(axis.getTickUnit().valueToString(4)).startsWith("Glouceste").endsWith("…");
    }

    @Test
    void namesThatACutWouldConfuseAreTurned() {
        NumberAxis axis = drawn(520, List.of("Sales", "Care", "Billing", "Customer service A", "Customer service B"));

        assertThat(axis.isVerticalTickLabels()).isTrue();
        assertThat(axis.getTickUnit().valueToString(4)).isEqualTo("Customer service B");
    }

    @Test
    void everyMonthIsNamedOnAChartOfHalfTheWindow() {
        assertThat(drawn(
                                400,
                                Stream.of(Month.values())
                                        .map(month -> Wording.name(month).substring(0, 3))
                                        .toList())
                        .getTickUnit()
                        .getSize())
                .isEqualTo(1);
    }
}
