package app.ringside.report;

import app.ringside.data.WallTime;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Ascii;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.TimeZone;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
            case TIME_OF_DAY ->
                axis.setStandardTickUnits(namedTicks(
                        second -> second < 0 || second > WallTime.DAY ? "" : describe(second),
                        300,
                        900,
                        1800,
                        3600,
                        7200,
                        10_800,
                        21_600));
            case CATEGORY ->
                axis.setStandardTickUnits(namedTicks(((NamesAxis) axis)::nameAt, 1, 2, 3, 4, 6, 12, 24, 48));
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

        /** A name cut shorter than this is hard to recognise. */
        private static final int SHORTEST_CUT = 10;

        private final List<String> names;
        private final int count;
        private int letters = LONGEST_NAME;

        NamesAxis(List<String> names) {
            this.names = names;
            count = names.size();
        }

        @Override
        public AxisSpace reserveSpace(
                Graphics2D graphics, Plot plot, Rectangle2D area, RectangleEdge edge, AxisSpace space) {
            // Leaving out some of a few names would hide which is which, so they are cut if they stay distinct, or else
            // turned.
            double room = Math.max(0.75 * area.getWidth(), area.getWidth() - BESIDE_THE_PLOT) / count;
            boolean showsAll = RectangleEdge.isTopOrBottom(edge)
                    && count <= MOST_TURNED
                    && names.stream().anyMatch(name -> name.length() > 5);
            OptionalInt fitting = IntStream.iterate(
                            LONGEST_NAME, length -> length >= SHORTEST_CUT, length -> length - 1)
                    .filter(length -> !showsAll
                            || (widthOfNames(graphics, length) <= room
                                    && (length == LONGEST_NAME
                                            || cutTo(length).distinct().count() == count)))
                    .findFirst();
            letters = fitting.orElse(LONGEST_NAME);
            if (isVerticalTickLabels() != fitting.isEmpty()) {
                setVerticalTickLabels(fitting.isEmpty());
            }
            return super.reserveSpace(graphics, plot, area, edge, space);
        }

        String nameAt(double position) {
            long index = Math.round(position);
            return index < 0 || index >= count ? "" : Ascii.truncate(names.get((int) index), letters, "…");
        }

        private Stream<String> cutTo(int length) {
            return names.stream().map(name -> Ascii.truncate(name, length, "…"));
        }

        @Override
        protected double estimateMaximumTickLabelWidth(Graphics2D graphics, TickUnit unit) {
            return isVerticalTickLabels() ? getTickLabelFont().getSize() + 2 : widthOfNames(graphics, letters);
        }

        @Override
        protected double estimateMaximumTickLabelHeight(Graphics2D graphics) {
            return getTickLabelFont().getSize() + (count <= MOST_TURNED ? 1 : 8);
        }

        private int widthOfNames(Graphics2D graphics, int length) {
            return cutTo(length)
                            .mapToInt(graphics.getFontMetrics(getTickLabelFont())::stringWidth)
                            .max()
                            .orElse(0)
                    + 3;
        }
    }

    private static TickUnits namedTicks(DoubleFunction<String> name, int... sizes) {
        TickUnits units = new TickUnits();
        for (int size : sizes) {
            units.add(new NumberTickUnit(size) {
                @Override
                public String valueToString(double value) {
                    return name.apply(value);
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
