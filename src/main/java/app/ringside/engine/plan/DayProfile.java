package app.ringside.engine.plan;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.CallTotals;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a day's calls fall across its planned intervals on each weekday, and what they are like at each time. */
final class DayProfile {
    private static final int RECENT_DAYS = 180;

    /** Patience and the share who ask for an agent drift, so only the last weeks tell them. */
    private static final int DAYS_OF_BEHAVIOR = 91;

    private static final int HANDLE_TIMES_OF_LEAD_IN = 4;

    private final PlanSettings settings;
    private final DayGrid grid;
    private final int length;
    private final int[] starts;
    private final List<Traffic> traffic;
    private final @Nullable HandleTimes handleTimes;
    private final @Nullable DayShares learnt;
    private final @Nullable DayProfile center;
    private final Map<DayOfWeek, StaffedHours.State[]> hours = new EnumMap<>(DayOfWeek.class);
    private final double[][] shares = new double[7][];
    private final LeftOut[] leftOut = new LeftOut[7];

    /** {@code center} is null unless this is one of its queues, which is then open only when the center is. */
    static DayProfile of(Selection selection, Forecast forecast, PlanSettings settings, @Nullable DayProfile center) {
        int length = settings.every().seconds();
        HourRange open = Objects.requireNonNullElse(settings.open(), HourRange.ALL_DAY);
        boolean typed = !settings.profile().isEmpty();
        Interval resolution = selection.data().resolution();
        InputException.unless(
                typed || resolution.isWithinDay(),
                "This data has no times of day. Give the opening hours and a profile: the relative calls through the day.");
        InputException.unless(
                typed || settings.every().isMultipleOf(resolution),
                "This data is counted per " + resolution.label() + ", which cannot be regrouped per "
                        + settings.every().label() + ".");
        InputException.unless(
                !typed || settings.open() != null, "A typed profile needs the opening hours that it covers.");
        IntPredicate reported = typed ? start -> true : reported(selection, length);
        int[] starts = IntStream.range(0, WallTime.DAY / length)
                .map(i -> i * length)
                .filter(open::contains)
                .filter(reported)
                .toArray();
        InputException.unless(starts.length > 0, "No interval with calls starts within the opening hours.");
        DayGrid grid = DayGrid.of(
                selection,
                forecast.history(),
                typed ? Interval.DAY : settings.every(),
                forecast.details().excluded());
        return new DayProfile(
                settings,
                grid,
                starts,
                behavior(selection, starts, settings),
                forecast.details().specialDays(),
                center);
    }

    private DayProfile(
            PlanSettings settings,
            DayGrid grid,
            int[] starts,
            List<Traffic> traffic,
            Set<LocalDate> special,
            @Nullable DayProfile center) {
        this.center = center;
        this.settings = settings;
        this.grid = grid;
        this.starts = starts;
        this.traffic = traffic;
        length = settings.every().seconds();
        handleTimes =
                settings.figures().handleTime() == null ? HandleTimes.of(grid).orElse(null) : null;
        learnt = settings.profile().isEmpty() ? DayShares.of(grid, special) : null;
        for (DayOfWeek weekday : DayOfWeek.values()) {
            leftOut[weekday.ordinal()] = LeftOut.NONE;
            shares[weekday.ordinal()] =
                    learnt == null ? stretched(Objects.requireNonNull(settings.open())) : planned(learnt, weekday);
        }
    }

    /** As it would have been learnt before one of its grid's days. */
    DayProfile before(int day, Set<LocalDate> special) {
        return new DayProfile(settings, grid.upTo(day), starts, traffic, special, center);
    }

    int[] starts() {
        return starts;
    }

    DayGrid grid() {
        return grid;
    }

    /** Null with a typed profile. */
    @Nullable
    DayShares learnt() {
        return learnt;
    }

    /** As shares of a day's calls. */
    LeftOut leftOut(LocalDate date) {
        return leftOut[date.getDayOfWeek().ordinal()];
    }

    /** Of the log of a day's mean handle time; 0 if it was typed. */
    double handleTimeSpread(LocalDate date, double calls) {
        return handleTimes == null ? 0 : handleTimes.spread(date, calls);
    }

    /** Staff for the forecast itself. {@code eve} is the calls of the day before, whose last work may be carried in. */
    Roster staff(Forecast.Day day, double eve, Progress progress) {
        List<Traffic> expected = spread(day.date(), day.calls());
        List<Center.Period> leadIn = List.of();
        if (starts[0] == 0
                && starts[starts.length - 1] + length == WallTime.DAY
                && expected.get(0).callsPerHour() > 0) {
            int count = (int) Math.min(
                    starts.length / 2.0,
                    Math.ceil(HANDLE_TIMES_OF_LEAD_IN * expected.get(0).meanHandleTime() / length));
            List<Center.Period> last =
                    spread(day.date().minusDays(1), eve).subList(starts.length - count, starts.length).stream()
                            .map(own -> new Center.Period(length, own, 0, null))
                            .toList();
            leadIn = new Roster(day, last).required(settings, progress).periods();
        }
        return Roster.unstaffed(day, expected, starts, length, leadIn).required(settings, progress);
    }

    private List<Traffic> spread(LocalDate date, double calls) {
        double[] own = shares[date.getDayOfWeek().ordinal()];
        double[] seconds = handleTimes == null
                ? null
                : handleTimes.through(date, learnt == null ? new double[] {1} : learnt.of(date.getDayOfWeek()));
        return IntStream.range(0, starts.length)
                .mapToObj(i -> {
                    Traffic usual = traffic.get(i);
                    double handleTime =
                            seconds == null ? usual.meanHandleTime() : seconds[starts[i] / length % seconds.length];
                    return usual.at(calls * own[i] * WallTime.HOUR / length, handleTime);
                })
                .toList();
    }

    /** Shares of the whole day, so that calls outside the planned intervals are not moved into them. Typed hours are all staffed. */
    private double[] planned(DayShares from, DayOfWeek weekday) {
        double[] all = from.of(weekday);
        StaffedHours.State[] states = new StaffedHours.State[all.length];
        Arrays.fill(states, StaffedHours.State.OPEN);
        StaffedHours.State[] seen =
                settings.open() == null && from.days().length > 0 ? StaffedHours.of(grid, from, weekday) : states;
        StaffedHours.State[] whole = center == null ? seen : center.hours.getOrDefault(weekday, seen);
        Arrays.setAll(seen, slot -> whole[slot] == StaffedHours.State.OPEN ? seen[slot] : whole[slot]);
        hours.put(weekday, seen);
        Function<StaffedHours.State, Double> share = state -> IntStream.of(starts)
                .filter(start -> seen[start / length] == state)
                .mapToDouble(start -> all[start / length])
                .sum();
        double outside = IntStream.range(0, all.length)
                .filter(slot -> !Ints.contains(starts, slot * length))
                .mapToDouble(slot -> all[slot])
                .sum();
        leftOut[weekday.ordinal()] =
                new LeftOut(outside, share.apply(StaffedHours.State.UNANSWERED), share.apply(StaffedHours.State.STRAY));
        return IntStream.of(starts)
                .mapToDouble(start -> seen[start / length] == StaffedHours.State.OPEN ? all[start / length] : 0)
                .toArray();
    }

    /** Each weight covers an equal part of the opening hours. */
    private double[] stretched(HourRange open) {
        List<Double> weights = settings.profile();
        int span = Math.floorMod(open.end() - open.start() - 1, WallTime.DAY) + 1;
        double[] own = IntStream.of(starts)
                .mapToDouble(start -> IntStream.range(0, length)
                        .map(second -> Math.floorMod(start - open.start(), WallTime.DAY) + second)
                        .filter(second -> second < span)
                        .mapToDouble(second -> weights.get((int) ((long) second * weights.size() / span)))
                        .sum())
                .toArray();
        double sum = Arrays.stream(own).sum();
        return Arrays.stream(own).map(weight -> sum > 0 ? weight / sum : 0).toArray();
    }

    /** A table that ends at 21:05 has only a sliver of the half hour from 21:00, which would pass for a quiet one. */
    private static IntPredicate reported(Selection selection, int length) {
        CallData data = selection.data();
        if (data instanceof CallLog) {
            return selection.filter().hours()::contains;
        }
        BitSet seconds = new BitSet();
        selection.forEachRow(row -> {
            if (data.time(row) > selection.last() - (long) RECENT_DAYS * WallTime.DAY) {
                seconds.set(WallTime.secondOfDay(data.time(row)));
            }
        });
        return start -> 2
                        * seconds.get(start, start + length).cardinality()
                        * data.resolution().seconds()
                >= length;
    }

    private static List<Traffic> behavior(Selection selection, int[] starts, PlanSettings settings) {
        CallData data = selection.data();
        int length = settings.every().seconds();
        List<CallTotals> byTime = Stream.generate(() -> new CallTotals(data))
                .limit(WallTime.DAY / length)
                .toList();
        selection.forEachRow(row -> {
            if (data.time(row) > selection.last() - (long) DAYS_OF_BEHAVIOR * WallTime.DAY) {
                byTime.get(WallTime.secondOfDay(data.time(row)) / length).add(row);
            }
        });
        CallTotals overall = CallTotals.of(selection);
        return IntStream.of(starts)
                .mapToObj(start -> settings.figures().traffic(byTime.get(start / length), overall))
                .toList();
    }
}
