package app.ringside.report;

import app.ringside.data.WallTime;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Ascii;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.DateTickUnit;
import org.jfree.chart.axis.DateTickUnitType;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickUnit;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * What an axis measures, and so how its ticks and tooltips are written.
 *
 * @param names of the positions 0, 1, … on a scale of categories
 */
public record Scale(String label, Kind kind, List<String> names) {
    /** Dates are {@link WallTime}; times of day are seconds. */
    public enum Kind {
        COUNT,
        WHOLE,
        NUMBER,
        PERCENT,
        DATE,
        TIME_OF_DAY,
        CATEGORY
    }

    private static final int LONGEST_NAME = 18;
    private static final TimeZone WALL_CLOCK = TimeZone.getTimeZone("UTC");

    /** A value as the axis holds it: JFreeChart counts dates in milliseconds. */
    double toAxis(double value) {
        return kind == Kind.DATE ? value * 1000 : value;
    }

    /** Writes a value that is on the axis. */
    public String describe(double onAxis) {
        return switch (kind) {
            case COUNT, WHOLE -> Format.COUNT.display(onAxis);
            case NUMBER -> Format.NUMBER.display(onAxis);
            case PERCENT -> Format.PERCENT.display(onAxis);
            case TIME_OF_DAY -> WallTime.clock((int) Math.round(onAxis));
            case CATEGORY ->
                Math.round(onAxis) >= 0 && Math.round(onAxis) < names.size() ? names.get((int) Math.round(onAxis)) : "";
            case DATE -> {
                long time = Math.round(onAxis / 1000);
                String day = Wording.name(WallTime.date(time).getDayOfWeek()).substring(0, 3) + " "
                        + Wording.date(WallTime.date(time));
                yield WallTime.secondOfDay(time) == 0 ? day : day + " " + WallTime.clock(WallTime.secondOfDay(time));
            }
        };
    }

    ValueAxis toAxis() {
        if (kind == Kind.DATE) {
            return dateAxis();
        }
        NumberAxis axis = kind == Kind.CATEGORY ? new NamesAxis(names) : new SparseAxis();
        axis.setLabel(label.isEmpty() ? null : label);
        axis.setAutoRangeIncludesZero(false);
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.US);
        switch (kind) {
            case PERCENT -> axis.setNumberFormatOverride(new DecimalFormat("#,##0.###%", symbols));
            case WHOLE -> axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.US));
            case TIME_OF_DAY -> axis.setStandardTickUnits(namedTicks(300, 900, 1800, 3600, 7200, 10_800, 21_600));
            case CATEGORY -> axis.setStandardTickUnits(namedTicks(1, 2, 3, 4, 6, 12, 24, 48));
            default -> axis.setNumberFormatOverride(new DecimalFormat("#,##0.######", symbols));
        }
        return axis;
    }

    /** JFreeChart packs a tall axis with as many ticks as fit, which is far more than a reader wants. */
    private static final class SparseAxis extends NumberAxis {
        @Override
        protected double estimateMaximumTickLabelHeight(Graphics2D graphics) {
            return super.estimateMaximumTickLabelHeight(graphics) + 5;
        }
    }

    /** JFreeChart sizes labels by the two ends of the axis, which here lie between names. */
    private static final class NamesAxis extends NumberAxis {
        private static final int MOST_TURNED = 16;

        /** The most that the other axis and the margins take of a wide chart, in pixels. */
        private static final int BESIDE_THE_PLOT = 100;

        private final int count;
        private final String longest;

        NamesAxis(List<String> names) {
            count = names.size();
            longest = Ascii.truncate(
                    names.stream().max(Comparator.comparingInt(String::length)).orElse(""), LONGEST_NAME, "…");
        }

        @Override
        public AxisSpace reserveSpace(
                Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
            // A few names that do not fit side by side are turned, since leaving some out would hide which is which.
            setVerticalTickLabels(RectangleEdge.isTopOrBottom(edge)
                    && count <= MOST_TURNED
                    && longest.length() > 5
                    && count * widthOfNames(graphics)
                            > Math.max(0.75 * area.getWidth(), area.getWidth() - BESIDE_THE_PLOT));
            return super.reserveSpace(graphics, plot, area, edge, space);
        }

        @Override
        protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
            return isVerticalTickLabels() ? getTickLabelFont().getSize() + 2 : widthOfNames(graphics);
        }

        @Override
        protected double estimateMaximumTickLabelHeight(Graphics2D graphics) {
            return getTickLabelFont().getSize() + (count <= MOST_TURNED ? 1 : 8);
        }

        private int widthOfNames(Graphics2D graphics) {
            return graphics.getFontMetrics(getTickLabelFont()).stringWidth(longest) + 6;
        }
    }

    private TickUnits namedTicks(int... sizes) {
        TickUnits units = new TickUnits();
        for (int size : sizes) {
            units.add(new NumberTickUnit(size) {
                @Override
                public String valueToString(double value) {
                    return value < 0 || value > WallTime.DAY ? "" : Ascii.truncate(describe(value), LONGEST_NAME, "…");
                }
            });
        }
        return units;
    }

    private DateAxis dateAxis() {
        DateAxis axis = new DateAxis(label.isEmpty() ? null : label, WALL_CLOCK, Locale.UK);
        TickUnits units = new TickUnits();
        addDateTicks(units, DateTickUnitType.MINUTE, "HH:mm", 15, 30);
        addDateTicks(units, DateTickUnitType.HOUR, "EEE HH:mm", 1, 2, 3, 6, 12);
        addDateTicks(units, DateTickUnitType.DAY, "d MMM", 1, 2, 7, 14);
        addDateTicks(units, DateTickUnitType.MONTH, "MMM yyyy", 1, 2, 3, 6);
        addDateTicks(units, DateTickUnitType.YEAR, "yyyy", 1, 2, 5, 10, 25);
        axis.setStandardTickUnits(units);
        return axis;
    }

    private static void addDateTicks(TickUnits units, DateTickUnitType type, String pattern, int... multiples) {
        SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
        format.setTimeZone(WALL_CLOCK);
        for (int multiple : multiples) {
            units.add(new DateTickUnit(type, multiple, format));
        }
    }
}
