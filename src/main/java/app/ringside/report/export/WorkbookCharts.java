package app.ringside.report.export;

import app.ringside.data.WallTime;
import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.streaming.SXSSFRow;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.jspecify.annotations.Nullable;

/** Native charts that read their values from one data sheet. Heat maps and very long series go in as pictures. */
final class WorkbookCharts {
    static final String DATA_SHEET = "Chart data";

    private static final int MOST_POINTS = 10_000;
    private static final int COLUMNS_A_CHART = 10;
    private static final int ROWS_A_CHART = 20;
    private static final int EXCEL_DAY_OF_1970 = 25_569;

    private final SXSSFSheet data;
    private int nextRow;

    WorkbookCharts(SXSSFSheet data) {
        this.data = data;
    }

    void draw(List<Chart> charts, SXSSFSheet sheet, Progress progress) throws IOException {
        sheet.setDisplayGridlines(false);
        sheet.createDrawingPatriarch();
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        for (int i = 0; i < charts.size(); i++) {
            progress.checkCancelled();
            int left = i % 2 * COLUMNS_A_CHART;
            int top = i / 2 * ROWS_A_CHART;
            XSSFClientAnchor anchor =
                    drawing.createAnchor(0, 0, 0, 0, left, top, left + COLUMNS_A_CHART, top + ROWS_A_CHART);
            if (charts.get(i) instanceof XyChart chart
                    && !chart.series().isEmpty()
                    && chart.series().stream()
                            .allMatch(series -> series.x().length > 0 && series.x().length <= MOST_POINTS)) {
                plot(chart, drawing.createChart(anchor));
            } else {
                ByteArrayOutputStream png = new ByteArrayOutputStream();
                ImageIO.write(ChartImage.render(charts.get(i).draw(ChartTheme.LIGHT), 640, 400), "png", png);
                drawing.createPicture(
                        anchor, sheet.getWorkbook().addPicture(png.toByteArray(), Workbook.PICTURE_TYPE_PNG));
            }
        }
    }

    private void plot(XyChart chart, XSSFChart drawn) {
        drawn.setTitleText(Exports.printable(chart.title()));
        drawn.setTitleOverlay(false);
        drawn.getTitle().getOrAddTextProperties().setFontSize(12.0);
        drawn.displayBlanksAs(DisplayBlanks.GAP);
        double[] allX = chart.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        boolean byCategory = chart.x().kind() == Scale.Kind.CATEGORY
                || chart.series().stream().anyMatch(series -> series.style() == XyChart.Style.BARS);
        XDDFChartAxis across =
                byCategory ? drawn.createCategoryAxis(AxisPosition.BOTTOM) : drawn.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis up = drawn.createValueAxis(AxisPosition.LEFT);
        up.setCrossBetween(byCategory ? AxisCrossBetween.BETWEEN : AxisCrossBetween.MIDPOINT_CATEGORY);
        up.getOrAddMajorGridProperties().setLineProperties(stroke(0xe6e9ed, 0.5));
        label(across, chart.x());
        label(up, chart.y());
        if (!byCategory && allX.length > 1) {
            across.setMinimum(inExcel(chart.x(), allX[0]));
            across.setMaximum(inExcel(chart.x(), allX[allX.length - 1]));
        }
        Map<ChartTypes, XDDFChartData> plots = new EnumMap<>(ChartTypes.class);
        for (XyChart.Series series : chart.series()) {
            ChartTypes type = !byCategory
                    ? ChartTypes.SCATTER
                    : series.style() == XyChart.Style.BARS ? ChartTypes.BAR : ChartTypes.LINE;
            XDDFChartData plot = plots.computeIfAbsent(type, unused -> drawn.createData(type, across, up));
            plot.setVaryColors(false);
            if (plot instanceof XDDFBarChartData bars) {
                bars.setBarDirection(BarDirection.COL);
                bars.setGapWidth(30);
            }
            boolean isRange = series.upper().length > 0;
            String name = !series.name().isEmpty()
                    ? series.name()
                    : isRange ? "Range" : chart.y().label();
            for (double[] values : isRange ? List.of(series.y(), series.upper()) : List.of(series.y())) {
                double[] y = !byCategory
                        ? values
                        : Arrays.stream(allX)
                                .map(x -> Doubles.indexOf(series.x(), x) < 0
                                        ? Double.NaN
                                        : values[Doubles.indexOf(series.x(), x)])
                                .toArray();
                style(add(plot, chart, name, byCategory ? allX : series.x(), y, byCategory), series);
            }
        }
        plots.values().forEach(drawn::plot);
        if (chart.series().stream().anyMatch(series -> !series.name().isEmpty())) {
            drawn.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
    }

    private XDDFChartData.Series add(
            XDDFChartData plot, XyChart chart, String name, double[] x, double[] y, boolean byCategory) {
        SXSSFRow header = data.createRow(nextRow++);
        header.createCell(0).setCellValue(Exports.printable(chart.title()));
        header.createCell(1).setCellValue(Exports.printable(name));
        String[] names = Arrays.stream(x)
                .mapToObj(value -> byCategory
                        ? Exports.printable(
                                chart.x().describe(chart.x().kind() == Scale.Kind.DATE ? 1_000 * value : value))
                        : "")
                .toArray(String[]::new);
        @Nullable Double[] positions = new Double[x.length];
        @Nullable Double[] values = new Double[x.length];
        String range = "'" + DATA_SHEET + "'!$%1$s$" + (nextRow + 1) + ":$%1$s$" + (nextRow + x.length);
        for (int i = 0; i < x.length; i++) {
            SXSSFRow row = data.createRow(nextRow++);
            if (byCategory) {
                row.createCell(0).setCellValue(names[i]);
            } else if (Double.isFinite(x[i])) {
                positions[i] = inExcel(chart.x(), x[i]);
                row.createCell(0).setCellValue(inExcel(chart.x(), x[i]));
            }
            if (Double.isFinite(y[i])) {
                values[i] = y[i];
                row.createCell(1).setCellValue(y[i]);
            }
        }
        String first = range.replace("%1$s", "A");
        XDDFChartData.Series added = plot.addSeries(
                byCategory
                        ? XDDFDataSourcesFactory.fromArray(names, first)
                        : XDDFDataSourcesFactory.fromArray(positions, first),
                XDDFDataSourcesFactory.fromArray(values, range.replace("%1$s", "B")));
        added.setTitle(Exports.printable(name));
        return added;
    }

    private static void style(XDDFChartData.Series drawn, XyChart.Series series) {
        boolean isPoints = series.style() == XyChart.Style.POINTS
                || series.style() == XyChart.Style.WHISKERS
                || series.x().length == 1;
        boolean isFaint = series.upper().length > 0 || series.style() == XyChart.Style.THIN;
        int rgb = ChartTheme.LIGHT.tint(series.color(), isFaint ? 0.45 : 1).getRGB();
        MarkerStyle marker = !isPoints ? MarkerStyle.NONE : isFaint ? MarkerStyle.DASH : MarkerStyle.CIRCLE;
        XDDFLineProperties line = stroke(rgb, isFaint ? 0.75 : 1.75);
        if (isPoints) {
            line.setFillProperties(new XDDFNoFillProperties());
        }
        drawn.setFillProperties(fill(rgb));
        drawn.setLineProperties(line);
        if (drawn instanceof XDDFScatterChartData.Series scatter) {
            scatter.setSmooth(false);
            scatter.setMarkerStyle(marker);
        } else if (drawn instanceof XDDFLineChartData.Series curve) {
            curve.setSmooth(false);
            curve.setMarkerStyle(marker);
        }
    }

    private static void label(XDDFChartAxis axis, Scale scale) {
        if (!scale.label().isEmpty()) {
            axis.setTitle(Exports.printable(scale.label()));
        }
        axis.setTickLabelPosition(AxisTickLabelPosition.LOW);
        axis.setNumberFormat(
                switch (scale.kind()) {
                    case DATE -> "d mmm yy";
                    case TIME_OF_DAY -> "hh:mm";
                    case PERCENT -> "0%";
                    default -> "General";
                });
    }

    private static double inExcel(Scale scale, double value) {
        return scale.kind() == Scale.Kind.DATE
                ? EXCEL_DAY_OF_1970 + value / WallTime.DAY
                : scale.kind() == Scale.Kind.TIME_OF_DAY ? value / WallTime.DAY : value;
    }

    private static XDDFLineProperties stroke(int rgb, double width) {
        XDDFLineProperties line = new XDDFLineProperties(fill(rgb));
        line.setWidth(width);
        return line;
    }

    private static XDDFSolidFillProperties fill(int rgb) {
        return new XDDFSolidFillProperties(
                XDDFColor.from(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
    }
}
