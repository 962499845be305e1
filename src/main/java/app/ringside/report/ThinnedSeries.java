package app.ringside.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.data.Range;
import org.jfree.data.xy.AbstractIntervalXYDataset;
import org.jspecify.annotations.Nullable;

/** Shows a long series by the highs and lows of each sliver of the visible range, so that zooming reveals the rest. */
final class ThinnedSeries extends AbstractIntervalXYDataset {
    /** As a share of the step from one bar to the next. */
    static final double HALF_A_BAR = 0.36;

    private static final int SLIVERS = 900;

    private final XyChart.Series series;
    private final double[] x;
    private final double halfWidth;
    private final ValueAxis axis;
    private final boolean canThin;
    private @Nullable Range shownFor;
    private int[] shown = new int[0];

    ThinnedSeries(XyChart.Series series, Scale scale, ValueAxis axis) {
        this.series = series;
        this.axis = axis;
        x = Arrays.stream(series.x()).map(scale::toAxis).toArray();
        double step = IntStream.range(1, x.length)
                .mapToDouble(i -> x[i] - x[i - 1])
                .min()
                .orElse(1);
        halfWidth = series.style() == XyChart.Style.BARS ? HALF_A_BAR * step : 0;
        canThin = x.length > 4 * SLIVERS && step >= 0 && series.style() != XyChart.Style.POINTS;
    }

    @Override
    public int getSeriesCount() {
        return 1;
    }

    @Override
    public Comparable<String> getSeriesKey(int unused) {
        return series.name();
    }

    @Override
    public int getItemCount(int unused) {
        if (canThin && !axis.getRange().equals(shownFor)) {
            shownFor = axis.getRange();
            shown = thin(shownFor);
        }
        return canThin ? shown.length : x.length;
    }

    /** Whether the value has no neighbour to draw a line to, and so needs a dot. */
    boolean isAlone(int item) {
        int i = index(item);
        return !canThin
                && (i == 0 || Double.isNaN(series.y()[i - 1]))
                && (i + 1 == x.length || Double.isNaN(series.y()[i + 1]));
    }

    @Override
    public Number getX(int unused, int item) {
        return x[index(item)];
    }

    @Override
    public Number getY(int unused, int item) {
        return series.y()[index(item)];
    }

    @Override
    public Number getStartX(int unused, int item) {
        return x[index(item)] - halfWidth;
    }

    @Override
    public Number getEndX(int unused, int item) {
        return x[index(item)] + halfWidth;
    }

    @Override
    public Number getStartY(int unused, int item) {
        return getY(unused, item);
    }

    @Override
    public Number getEndY(int unused, int item) {
        return series.upper().length == 0 ? getY(unused, item) : (Number) series.upper()[index(item)];
    }

    private int index(int item) {
        return canThin ? shown[item] : item;
    }

    /** The two ends always stay, so that the axis can find its way back to the whole series. */
    private int[] thin(Range visible) {
        int from = Math.max(0, insertionPoint(visible.getLowerBound()) - 1);
        int to = Math.min(x.length, insertionPoint(visible.getUpperBound()) + 1);
        int stride = Math.max(1, (to - from) / SLIVERS);
        IntStream.Builder kept = IntStream.builder().add(0).add(x.length - 1);
        double[] y = series.y();
        for (int start = from; start < to; start += stride) {
            int lowest = start;
            int highest = start;
            for (int i = start; i < Math.min(to, start + stride); i++) {
                lowest = y[i] < y[lowest] || Double.isNaN(y[lowest]) ? i : lowest;
                highest = y[i] > y[highest] || Double.isNaN(y[highest]) ? i : highest;
            }
            kept.add(lowest).add(highest);
        }
        return kept.build().sorted().distinct().toArray();
    }

    private int insertionPoint(double value) {
        int found = Arrays.binarySearch(x, value);
        return found >= 0 ? found : -found - 1;
    }
}
