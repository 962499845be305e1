package app.ringside.report.export;

import app.ringside.data.WallTime;
import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.Provenance;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xddf.usermodel.PresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.XDDFPresetLineDash;
import org.apache.poi.xddf.usermodel.XDDFShapeProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.DisplayBlanks;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartLegend;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLegendEntry;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xddf.usermodel.text.XDDFTextRun;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDLbls;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTMarker;
import org.openxmlformats.schemas.drawingml.x2006.chart.STDLblPos;

/** A chart that a spreadsheet or a slide show can edit, reading its values from a sheet. */
final class NativeChart {
    private static final int MOST_POINTS = 10_000;
    private static final int EXCEL_DAY_OF_1970 = 25_569;

    /** Where the next series goes: its header's cell. */
    @FunctionalInterface
    interface Layout {
        CellAddress place(int rows);
    }

    private final XyChart chart;
    private final XDDFChart drawn;
    private final Sheet data;
    private final Layout layout;
    private final boolean byCategory;
    private int count;

    NativeChart(XyChart chart, XDDFChart drawn, Sheet data, Layout layout) {
        this.chart = chart;
        this.drawn = drawn;
        this.data = data;
        this.layout = layout;
        byCategory = chart.x().kind() == Scale.Kind.CATEGORY
                || chart.series().stream().anyMatch(series -> series.style() == XyChart.Style.BARS);
    }

    /** Heat maps and very long series are not, and go in as pictures. */
    static boolean suits(Chart chart) {
        return chart instanceof XyChart xy
                && !xy.series().isEmpty()
                && xy.series().stream().allMatch(series -> series.x().length > 0 && series.x().length <= MOST_POINTS);
    }

    /** The source is the title's second line, since only what is inside a chart is copied with it. */
    private void title(Provenance source) {
        drawn.setTitleText(Exports.printable(chart.title()));
        drawn.setTitleOverlay(false);
        drawn.getTitle().getOrAddTextProperties().setFontSize(12.0);
        XDDFTextRun line =
                drawn.getTitle().getBody().addNewParagraph().appendRegularRun(Exports.printable(source.ofAChart()));
        line.setFontSize(8.0);
        line.setBold(false);
    }

    void plot(Provenance source) {
        title(source);
        drawn.displayBlanksAs(DisplayBlanks.GAP);
        double[] allX = chart.series().stream()
                .flatMapToDouble(series -> Arrays.stream(series.x()))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        XDDFChartAxis across =
                byCategory ? drawn.createCategoryAxis(AxisPosition.BOTTOM) : drawn.createValueAxis(AxisPosition.BOTTOM);
        XDDFValueAxis up = drawn.createValueAxis(AxisPosition.LEFT);
        up.setCrossBetween(byCategory ? AxisCrossBetween.BETWEEN : AxisCrossBetween.MIDPOINT_CATEGORY);
        up.getOrAddMajorGridProperties().setLineProperties(stroke(0xe6e9ed, 0.5));
        label(across, chart.x());
        label(up, chart.y());
        if (chart.y().kind() == Scale.Kind.PERCENT) {
            double highest = chart.series().stream()
                    .flatMapToDouble(series -> Arrays.stream(Doubles.concat(series.y(), series.upper())))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            up.setNumberFormat(highest < 0.01 ? "0.00%" : highest < 0.1 ? "0.0%" : "0%");
            if (highest > 0.9 && highest <= 1) {
                up.setMaximum(1);
            }
        }
        if (!byCategory && allX.length > 1) {
            across.setMinimum(inExcel(allX[0]));
            across.setMaximum(inExcel(allX[allX.length - 1]));
            if (chart.x().kind() == Scale.Kind.TIME_OF_DAY) {
                // Left alone, the marks fall on tenths of a day, such as 02:24.
                across.setMinimum(Math.floor(24 * inExcel(allX[0])) / 24);
                across.setMajorUnit(Math.ceil(3 * inExcel(allX[allX.length - 1] - allX[0])) / 24);
            }
        }
        Map<ChartTypes, XDDFChartData> plots = new EnumMap<>(ChartTypes.class);
        List<Integer> unlisted = new ArrayList<>();
        for (XyChart.Series series : chart.series()) {
            ChartTypes type = !byCategory
                    ? ChartTypes.SCATTER
                    : series.style() == XyChart.Style.BARS ? ChartTypes.BAR : ChartTypes.LINE;
            XDDFChartData plot = plots.computeIfAbsent(type, unused -> start(drawn.createData(type, across, up)));
            boolean isRange = series.upper().length > 0;
            String name = !series.name().isEmpty()
                    ? series.name()
                    : isRange ? "Range" : chart.y().label();
            if (series.name().isEmpty() || series.style() == XyChart.Style.LABEL) {
                unlisted.add(count);
            }
            style(add(plot, name, series, series.y(), allX), series);
            if (isRange) {
                unlisted.add(count);
                style(add(plot, name, series, series.upper(), allX), series);
            }
        }
        plots.values().forEach(drawn::plot);
        if (count - unlisted.size() > 1) {
            XDDFChartLegend legend = drawn.getOrAddLegend();
            legend.setPosition(LegendPosition.BOTTOM);
            // Entries are numbered plot by plot, so only those of a single plot are known.
            for (int index : plots.size() == 1 ? unlisted : List.<Integer>of()) {
                XDDFLegendEntry entry = legend.addEntry();
                entry.setIndex(index);
                entry.setDelete(true);
            }
        }
    }

    /** The schema requires a style or a grouping, which POI leaves out. */
    private static XDDFChartData start(XDDFChartData plot) {
        plot.setVaryColors(false);
        if (plot instanceof XDDFBarChartData bars) {
            bars.setBarDirection(BarDirection.COL);
            bars.setBarGrouping(BarGrouping.CLUSTERED);
            bars.setGapWidth(30);
            // Later series are drawn over earlier ones, as on screen.
            bars.setOverlap((byte) 100);
        } else if (plot instanceof XDDFLineChartData lines) {
            lines.setGrouping(Grouping.STANDARD);
        } else if (plot instanceof XDDFScatterChartData points) {
            points.setStyle(ScatterStyle.LINE_MARKER);
        }
        return plot;
    }

    private XDDFChartData.Series add(
            XDDFChartData plot, String name, XyChart.Series series, double[] own, double[] allX) {
        double[] x = byCategory ? allX : series.x();
        CellAddress head = layout.place(x.length + 1);
        cell(head, 0, 0).setCellValue(Exports.printable(chart.title()));
        cell(head, 0, 1).setCellValue(Exports.printable(name));
        String[] names = Arrays.stream(x)
                .mapToObj(value -> byCategory
                        ? Exports.printable(
                                chart.x().describe(chart.x().kind() == Scale.Kind.DATE ? 1_000 * value : value))
                        : "")
                .toArray(String[]::new);
        @Nullable Double[] positions = new Double[x.length];
        @Nullable Double[] values = new Double[x.length];
        for (int i = 0; i < x.length; i++) {
            int at = byCategory ? Doubles.indexOf(series.x(), x[i]) : i;
            if (byCategory) {
                cell(head, i + 1, 0).setCellValue(names[i]);
            } else if (Double.isFinite(x[i])) {
                positions[i] = inExcel(x[i]);
                cell(head, i + 1, 0).setCellValue(inExcel(x[i]));
            }
            if (at >= 0 && Double.isFinite(own[at])) {
                values[i] = own[at];
                cell(head, i + 1, 1).setCellValue(own[at]);
            }
        }
        int column = head.getColumn();
        IntFunction<String> range =
                place -> new CellRangeAddress(head.getRow() + 1, head.getRow() + x.length, place, place)
                        .formatAsString(data.getSheetName(), true);
        XDDFChartData.Series added = plot.addSeries(
                byCategory
                        ? XDDFDataSourcesFactory.fromArray(names, range.apply(column), column)
                        : XDDFDataSourcesFactory.fromArray(positions, range.apply(column), column),
                XDDFDataSourcesFactory.fromArray(values, range.apply(column + 1), column + 1));
        added.setTitle(
                Exports.printable(name), new CellReference(data.getSheetName(), head.getRow(), column + 1, true, true));
        count++;
        return added;
    }

    private Cell cell(CellAddress head, int down, int right) {
        return CellUtil.getCell(CellUtil.getRow(head.getRow() + down, data), head.getColumn() + right);
    }

    private static void style(XDDFChartData.Series drawn, XyChart.Series series) {
        boolean isPoints = series.style() == XyChart.Style.POINTS
                || series.style() == XyChart.Style.WHISKERS
                || series.x().length == 1;
        boolean isFaint = series.upper().length > 0 || series.style() == XyChart.Style.THIN;
        int rgb = ChartTheme.LIGHT.tint(series.color(), isFaint ? 0.45 : 1).getRGB();
        boolean isLabel = series.style() == XyChart.Style.LABEL;
        MarkerStyle marker = !isPoints || isLabel ? MarkerStyle.NONE : isFaint ? MarkerStyle.DASH : MarkerStyle.CIRCLE;
        XDDFLineProperties line = stroke(rgb, isFaint ? 0.75 : 1.75);
        if (isPoints) {
            line.setFillProperties(new XDDFNoFillProperties());
        } else if (series.style() == XyChart.Style.DASHED) {
            line.setPresetDash(new XDDFPresetLineDash(PresetLineDash.DASH));
        }
        drawn.setFillProperties(fill(rgb));
        drawn.setLineProperties(line);
        if (drawn instanceof XDDFScatterChartData.Series scatter) {
            scatter.setSmooth(false);
            scatter.setMarkerStyle(marker);
            paint(scatter.getCTScatterSer().getMarker(), rgb);
            if (isLabel) {
                writeName(scatter.getCTScatterSer().addNewDLbls());
            }
        } else if (drawn instanceof XDDFLineChartData.Series curve) {
            curve.setSmooth(false);
            curve.setMarkerStyle(marker);
            paint(curve.getCTLineSer().getMarker(), rgb);
            if (isLabel) {
                writeName(curve.getCTLineSer().addNewDLbls());
            }
        }
    }

    private static void writeName(CTDLbls labels) {
        labels.addNewDLblPos().setVal(STDLblPos.T);
        labels.addNewShowLegendKey().setVal(false);
        labels.addNewShowVal().setVal(false);
        labels.addNewShowCatName().setVal(false);
        labels.addNewShowSerName().setVal(true);
        labels.addNewShowPercent().setVal(false);
        labels.addNewShowBubbleSize().setVal(false);
    }

    private static void paint(CTMarker marker, int rgb) {
        XDDFShapeProperties shape = new XDDFShapeProperties(marker.addNewSpPr());
        shape.setFillProperties(fill(rgb));
        shape.setLineProperties(stroke(rgb, 0.75));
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

    private double inExcel(double x) {
        return chart.x().kind() == Scale.Kind.DATE
                ? EXCEL_DAY_OF_1970 + x / WallTime.DAY
                : chart.x().kind() == Scale.Kind.TIME_OF_DAY ? x / WallTime.DAY : x;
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
