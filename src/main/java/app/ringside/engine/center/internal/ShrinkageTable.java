package app.ringside.engine.center.internal;

import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import com.google.common.collect.Range;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The share of paid time that is off the phones, by category. The parts that apply at a time add up. */
public record ShrinkageTable(List<Part> parts) {
    public static final ShrinkageTable NONE = new ShrinkageTable(List.of());

    private static final double MOST = 0.95;
    private static final OpenHours OFFICE_HOURS = OpenHours.parse("mon-fri 08:00-18:00");

    /** One category's share, on some weekdays, in some hours and in some months. */
    public record Part(String category, double share, Set<DayOfWeek> weekdays, HourRange hours, Set<Month> months) {
        public static Part always(String category, double share) {
            return new Part(
                    category, share, EnumSet.allOf(DayOfWeek.class), HourRange.ALL_DAY, EnumSet.allOf(Month.class));
        }

        public boolean isConstant() {
            return equals(always(category, share));
        }

        private boolean applies(Month month, DayOfWeek weekday, int second) {
            return months.contains(month) && weekdays.contains(weekday) && hours.contains(second);
        }
    }

    public ShrinkageTable {
        parts = List.copyOf(parts);
        InputException.unless(
                parts.stream().allMatch(Part::isConstant)
                        ? parts.stream().mapToDouble(Part::share).sum() <= MOST || parts.size() == 1
                        : rangeOf(parts).upperEndpoint() <= MOST,
                "At some times these shares add up to more than 95%.");
    }

    public static ShrinkageTable flat(double share) {
        return share == 0 ? NONE : new ShrinkageTable(List.of(Part.always("", share)));
    }

    public double at(LocalDateTime time) {
        return sum(
                parts, time.getMonth(), time.getDayOfWeek(), time.toLocalTime().toSecondOfDay());
    }

    /** At one time of the week, over the year. */
    public double at(DayOfWeek weekday, int second) {
        return isConstant()
                ? sum(parts, Month.JANUARY, weekday, second)
                : Stream.of(Month.values())
                        .mapToDouble(month -> sum(parts, month, weekday, second))
                        .average()
                        .orElseThrow();
    }

    /** Over a year of office hours, for a question that is of no time in particular. */
    public double mean() {
        return mean(OpenHours.UNKNOWN);
    }

    /** Over the open hours of a year, or over office hours if those are not known. */
    public double mean(OpenHours open) {
        if (isConstant()) {
            return at(DayOfWeek.MONDAY, 0);
        }
        OpenHours week = open.hasWeek() ? open.usualWeek() : OFFICE_HOURS;
        return LocalDate.EPOCH
                .datesUntil(LocalDate.EPOCH.plusWeeks(1))
                .flatMapToDouble(day -> quarterHours()
                        .filter(second -> week.isOpen(day, second))
                        .mapToDouble(second -> at(day.getDayOfWeek(), second)))
                .average()
                .orElse(0);
    }

    /** The parts that apply in a month, as if they did all year. */
    public ShrinkageTable in(Month month) {
        return new ShrinkageTable(parts.stream()
                .filter(part -> part.months.contains(month))
                .map(part -> new Part(part.category, part.share, part.weekdays, part.hours, EnumSet.allOf(Month.class)))
                .toList());
    }

    /** From the lowest at any time to the highest. */
    public Range<Double> range() {
        return rangeOf(parts);
    }

    public boolean isConstant() {
        return parts.stream().allMatch(Part::isConstant);
    }

    private static Range<Double> rangeOf(List<Part> parts) {
        DoubleSummaryStatistics all = Stream.of(Month.values())
                .flatMapToDouble(month -> Stream.of(DayOfWeek.values())
                        .flatMapToDouble(day -> quarterHours().mapToDouble(second -> sum(parts, month, day, second))))
                .summaryStatistics();
        return Range.closed(all.getMin(), all.getMax());
    }

    private static double sum(List<Part> parts, Month month, DayOfWeek weekday, int second) {
        double sum = 0;
        for (Part part : parts) {
            sum += part.applies(month, weekday, second) ? part.share : 0;
        }
        return sum;
    }

    private static IntStream quarterHours() {
        int length = Interval.QUARTER_HOUR.seconds();
        return IntStream.range(0, WallTime.DAY / length).map(quarter -> quarter * length);
    }
}
