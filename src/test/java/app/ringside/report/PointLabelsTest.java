package app.ringside.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.export.ChartImage;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.XyBuilder;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PointLabelsTest {
    @Test
    void labelsOfCrowdedPointsInACornerStayApartAndInThePlot() {
        Rectangle2D area = new Rectangle2D.Double(0, 0, 300, 200);
        List<Rectangle2D> taken = new ArrayList<>();
        for (int point = 0; point < 4; point++) {
            Rectangle2D box = PointLabels.place(3 * point, 20, 60, 14, area, taken);

            assertThat(area.contains(box)).isTrue();
            assertThat(taken).noneMatch(box::intersects);
            taken.add(box);
        }
    }

    @Test
    void aLabelIsDrawnAndIsNotInTheLegend() {
        Scale plain = Scales.of("", Scale.Kind.COUNT);
        XyBuilder chart = XyBuilder.of("line", "Line", plain, plain)
                .add("Line", XyChart.Style.LINE, 0, new double[] {0, 9}, new double[] {0, 9});
        int[] before = pixels(chart.build());
        XyChart labelled = chart.label("Here", 2, 6).build();

        assertThat(pixels(labelled)).isNotEqualTo(before);
        assertThat(labelled.draw(ChartTheme.LIGHT).getXYPlot().getLegendItems().getItemCount())
                .isOne();
    }

    private static int[] pixels(Chart chart) {
        return ChartImage.render(chart.draw(ChartTheme.LIGHT), 300, 200).getRGB(0, 0, 300, 200, null, 0, 300);
    }
}
