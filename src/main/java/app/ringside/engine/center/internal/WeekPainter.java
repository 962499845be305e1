package app.ringside.engine.center.internal;

import static java.util.Objects.requireNonNull;

import app.ringside.data.HourRange;
import app.ringside.data.WallTime;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.collect.RangeSet;
import com.google.common.collect.TreeRangeSet;
import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Opens and closes blocks of a week's grid. Hours that run past midnight stay with the day on which they began. */
public final class WeekPainter {
    private static final int DAY = WallTime.DAY;

    private WeekPainter() {}

    /** What is open between a weekday's midnight and the next, in seconds, with what runs on from the day before. */
    public static RangeSet<Integer> openOn(OpenHours hours, DayOfWeek weekday) {
        RangeSet<Integer> open = startingOn(hours, weekday);
        open.addAll(shifted(startingOn(hours, weekday.minus(1)), -DAY));
        return open.subRangeSet(Range.closedOpen(0, DAY));
    }

    /** {@code block} lies within a day. The single dates stay as they are. */
    public static OpenHours paint(OpenHours hours, Set<DayOfWeek> weekdays, Range<Integer> block, boolean open) {
        Map<DayOfWeek, RangeSet<Integer>> week =
                Maps.toMap(EnumSet.allOf(DayOfWeek.class), day -> startingOn(hours, day));
        for (DayOfWeek day : weekdays) {
            RangeSet<Integer> own = requireNonNull(week.get(day));
            if (open) {
                own.addAll(openOn(hours, day).complement().subRangeSet(block));
            } else {
                own.remove(block);
                requireNonNull(week.get(day.minus(1))).remove(shifted(block, DAY));
            }
        }
        week.forEach((day, own) -> {
            // An edit can cut a night's hours off from their evening, or make them last a whole day.
            for (Range<Integer> span : List.copyOf(own.asRanges())) {
                if (span.lowerEndpoint() >= DAY || span.upperEndpoint() - span.lowerEndpoint() >= DAY) {
                    Range<Integer> after = span.intersection(Range.atLeast(DAY));
                    own.remove(after);
                    requireNonNull(week.get(day.plus(1))).add(shifted(after, -DAY));
                }
            }
        });
        return new OpenHours(Maps.transformValues(week, WeekPainter::rangesOf), hours.dates());
    }

    private static RangeSet<Integer> startingOn(OpenHours hours, DayOfWeek weekday) {
        RangeSet<Integer> open = TreeRangeSet.create();
        hours.week()
                .getOrDefault(weekday, List.of())
                .forEach(range -> open.add(
                        Range.closedOpen(range.start(), range.end() + (range.end() < range.start() ? DAY : 0))));
        return open;
    }

    private static List<HourRange> rangesOf(RangeSet<Integer> open) {
        return open.asRanges().stream()
                .map(span -> new HourRange(
                        span.lowerEndpoint(), span.upperEndpoint() - (span.upperEndpoint() > DAY ? DAY : 0)))
                .toList();
    }

    private static List<Range<Integer>> shifted(RangeSet<Integer> spans, int seconds) {
        return spans.asRanges().stream().map(span -> shifted(span, seconds)).toList();
    }

    private static Range<Integer> shifted(Range<Integer> span, int seconds) {
        return Range.closedOpen(span.lowerEndpoint() + seconds, span.upperEndpoint() + seconds);
    }
}
