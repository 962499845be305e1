package app.ringside.ui.internal.charts;

import app.ringside.report.Chart;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;

/** The places on a chart that can be read or clicked, in order, and what it shows at each. */
final class ChartPoints {
    private static final int MOST_THIN_READ = 3;

    private final Chart chart;
    private final double[] xs;

    /** Empty unless it is a heat map. */
    private final int[] rows;

    ChartPoints(Chart chart) {
        this.chart = chart;
        if (chart instanceof HeatMap map) {
            xs = map.tiles().stream().mapToDouble(HeatMap.Tile::x).toArray();
            rows = map.tiles().stream().mapToInt(HeatMap.Tile::row).toArray();
        } else {
            double[] all = ((XyChart) chart)
                    .series().stream()
                            .flatMapToDouble(series -> Arrays.stream(series.x()))
                            .filter(Double::isFinite)
                            .sorted()
                            .toArray();
            xs = IntStream.range(0, all.length)
                    .filter(i -> i == 0 || all[i] != all[i - 1])
                    .mapToDouble(i -> all[i])
                    .toArray();
            rows = new int[0];
        }
    }

    int size() {
        return xs.length;
    }

    boolean isMap() {
        return chart instanceof HeatMap;
    }

    double x(int point) {
        return xs[point];
    }

    int row(int point) {
        return isMap() ? rows[point] : 0;
    }

    /** As the axis counts: dates in milliseconds, and a cell by its middle. */
    double onAxis(int point) {
        if (chart instanceof HeatMap map) {
            return xs[point] + (map.x().kind() == Scale.Kind.CATEGORY ? 0 : map.cellWidth() / 2);
        }
        return xs[point] * (hasDates(chart) ? 1000 : 1);
    }

    static boolean hasDates(Chart chart) {
        return chart instanceof XyChart lines && lines.x().kind() == Scale.Kind.DATE;
    }

    /** -1 if there is none: in a heat map, no cell there. */
    int nearest(double across, double up) {
        if (chart instanceof HeatMap map) {
            return IntStream.range(0, size())
                    .filter(i -> rows[i] == Math.round(up) && Math.abs(onAxis(i) - across) <= 0.53 * map.cellWidth())
                    .findFirst()
                    .orElse(-1);
        }
        int found = Arrays.binarySearch(xs, across / (hasDates(chart) ? 1000 : 1));
        int after = Math.min(size() - 1, found >= 0 ? found : -found - 1);
        return after > 0 && across - onAxis(after - 1) < onAxis(after) - across ? after - 1 : after;
    }

    /** So many points on, or in a heat map to the nearest cell of a row above or below. */
    int moved(int point, int right, int down) {
        if (down == 0 || !isMap()) {
            return Math.max(0, Math.min(size() - 1, point + right));
        }
        return IntStream.range(0, size())
                .filter(i -> (rows[i] - rows[point]) * down > 0)
                .boxed()
                .min(Comparator.<Integer>comparingInt(i -> Math.abs(rows[i] - rows[point]))
                        .thenComparingDouble(i -> Math.abs(xs[i] - xs[point])))
                .orElse(point);
    }

    /** The place, then a line for each series that has a value there. */
    String describe(int point) {
        if (chart instanceof HeatMap map) {
            return labelled(map.y(), rows[point]) + ", " + labelled(map.x(), xs[point]) + "\n"
                    + map.value().label() + ": "
                    + map.value().describe(map.tiles().get(point).value());
        }
        XyChart lines = (XyChart) chart;
        List<String> parts = new ArrayList<>(List.of(labelled(lines.x(), onAxis(point))));
        // Dozens of thin lines are a backdrop, and their values would cover the chart.
        boolean hasBackdrop = lines.series().stream()
                        .filter(series -> series.style() == XyChart.Style.THIN)
                        .count()
                > MOST_THIN_READ;
        XyChart.Series named = null;
        for (XyChart.Series series : lines.series()) {
            named = series.name().isEmpty() ? named : series;
            double low = valueAt(series, series.y(), xs[point]);
            if (!Double.isNaN(low)
                    && series.style() != XyChart.Style.LABEL
                    && !(hasBackdrop && series.style() == XyChart.Style.THIN)) {
                boolean isRunOfBand =
                        named != null && named.style() == XyChart.Style.BAND && series.style() == XyChart.Style.BAND;
                String name = named != null && (isRunOfBand || !series.name().isEmpty())
                        ? named.name()
                        : lines.y().label();
                parts.add(name + ": " + lines.y().describe(low)
                        + (series.upper().length == 0
                                ? ""
                                : " to " + lines.y().describe(valueAt(series, series.upper(), xs[point]))));
            }
        }
        return String.join("\n", parts);
    }

    private static String labelled(Scale scale, double onAxis) {
        String value = scale.describe(onAxis);
        boolean speaksForItself = scale.kind() == Scale.Kind.DATE
                || scale.kind() == Scale.Kind.TIME_OF_DAY
                || scale.label().isEmpty();
        return speaksForItself ? value : scale.label() + ": " + value;
    }

    /** Where a step has two values, the later. A line is read between its points, as it is drawn. */
    private static double valueAt(XyChart.Series series, double[] values, double x) {
        double[] own = series.x();
        int exact = Doubles.lastIndexOf(own, x);
        if (exact >= 0
                || EnumSet.of(XyChart.Style.POINTS, XyChart.Style.BARS, XyChart.Style.WHISKERS)
                        .contains(series.style())) {
            return exact >= 0 ? values[exact] : Double.NaN;
        }
        return IntStream.range(1, own.length)
                .filter(i -> own[i - 1] < x && x < own[i])
                .mapToDouble(
                        i -> values[i - 1] + (values[i] - values[i - 1]) * (x - own[i - 1]) / (own[i] - own[i - 1]))
                .findFirst()
                .orElse(Double.NaN);
    }
}
