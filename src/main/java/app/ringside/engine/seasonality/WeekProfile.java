package app.ringside.engine.seasonality;

import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Mean calls by weekday and time of day, over the days on which the center took calls.
 *
 * @param medians the same slots, with the median of the days in place of their mean
 */
public record WeekProfile(Interval interval, List<Slot> slots, List<Slot> medians) {
    public WeekProfile(Interval interval, List<Slot> slots) {
        this(interval, slots, slots);
    }

    /** One interval of one weekday, and the number of days that its mean is over. */
    public record Slot(DayOfWeek weekday, HourRange hours, double meanCalls, int days) {
        public boolean contains(long time) {
            return WallTime.weekdayIndex(time) == weekday.ordinal() && hours.contains(WallTime.secondOfDay(time));
        }
    }

    /** By half hour if the data allows, else by its own interval. It needs rows of a day or shorter. */
    public static WeekProfile of(Selection selection) {
        return of(OpenDaySlots.of(selection, slotFor(selection.data().resolution())));
    }

    static Interval slotFor(Interval resolution) {
        return Stream.of(Interval.HALF_HOUR, Interval.HOUR, resolution)
                .filter(slot -> slot.isMultipleOf(resolution))
                .findFirst()
                .orElseThrow();
    }

    static WeekProfile of(OpenDaySlots counts) {
        Map<Integer, DoubleStream.Builder> bySecondOfWeek = new TreeMap<>();
        counts.forEach((start, calls) -> bySecondOfWeek
                .computeIfAbsent(
                        WallTime.weekdayIndex(start) * WallTime.DAY + WallTime.secondOfDay(start),
                        key -> DoubleStream.builder())
                .accept(calls));
        List<Slot> slots = new ArrayList<>();
        List<Slot> medians = new ArrayList<>();
        bySecondOfWeek.forEach((second, days) -> {
            double[] calls = days.build().toArray();
            DayOfWeek weekday = DayOfWeek.of(second / WallTime.DAY + 1);
            int start = second % WallTime.DAY;
            HourRange hours = new HourRange(
                    start, Math.min(WallTime.DAY, start + counts.interval().seconds()));
            slots.add(new Slot(weekday, hours, Arrays.stream(calls).average().orElseThrow(), calls.length));
            medians.add(new Slot(weekday, hours, Statistics.quantile(calls, 0.5), calls.length));
        });
        return new WeekProfile(counts.interval(), List.copyOf(slots), List.copyOf(medians));
    }

    /** The busiest slot on the weekday and at the time given; null leaves either open. */
    public Optional<Slot> busiest(@Nullable DayOfWeek weekday, @Nullable Integer secondOfDay) {
        return slots.stream()
                .filter(slot -> weekday == null || slot.weekday == weekday)
                .filter(slot -> secondOfDay == null || slot.hours.contains(secondOfDay))
                .max(Comparator.comparingDouble(Slot::meanCalls));
    }
}
