package app.ringside.engine.plan;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.CallTotals;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.engine.plan.internal.GivenCalls;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.StaffedHours;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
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
    private final SpecialShapes specialShapes;
    private final @Nullable GivenCalls given;
    private final @Nullable DayProfile center;
    private final Map<DayOfWeek, StaffedHours.State[]> answering = new ConcurrentHashMap<>();
    private final Map<LocalDate, Shape> shapes = new ConcurrentHashMap<>();

    /** How a date's calls fall: the share in each planned interval, and the shares that are left out. */
    private record Shape(double[] shares, LeftOut leftOut) {}

    /**
     * {@code selection} is null if there is no history, and {@code given} unless the forecast is someone else's. {@code center} is
     * null unless this is one of its queues, which is then open only when the center is.
     */
    static DayProfile of(
            @Nullable Selection selection,
            Forecast forecast,
            @Nullable GivenCalls given,
            PlanSettings settings,
            @Nullable DayProfile center) {
        int length = settings.every().seconds();
        boolean typed = !settings.profile().isEmpty();
        boolean hasShares = typed || (given != null && given.every().isWithinDay());
        Interval resolution =
                selection == null ? Interval.DAY : selection.data().resolution();
        InputException.unless(
                hasShares || resolution.isWithinDay(),
                "This data has no times of day. Give the opening hours and a profile: the relative calls through the day.");
        boolean learns = !typed && resolution.isWithinDay() && settings.every().isMultipleOf(resolution);
        InputException.unless(
                hasShares || learns,
                "This data is counted per " + resolution.label() + ", which cannot be regrouped per "
                        + settings.every().label() + ".");
        InputException.unless(
                !typed || settings.hours().hasWeek(), "A typed profile needs the opening hours that it covers.");
        IntPredicate reported = hasShares || selection == null ? start -> true : reported(selection, length);
        int[] starts = IntStream.range(0, WallTime.DAY / length)
                .map(i -> i * length)
                .filter(start -> isEverOpen(settings.hours(), start))
                .filter(reported)
                .filter(start -> given == null
                        || !given.every().isWithinDay()
                        || forecast.days().stream()
                                .anyMatch(day ->
                                        given.between(day.date().atStartOfDay().plusSeconds(start), length) > 0))
                .toArray();
        InputException.unless(starts.length > 0, "No interval with calls starts within the opening hours.");
        if (selection == null) {
            double[][] none = new double[0][];
            DayGrid empty = new DayGrid(forecast.history().first(), WallTime.DAY, none, none, none, none);
            return new DayProfile(
                    settings,
                    empty,
                    starts,
                    Collections.nCopies(starts.length, settings.figures().typed()),
                    Set.of(),
                    SpecialShapes.NONE,
                    given,
                    null);
        }
        DayGrid grid = DayGrid.of(
                selection,
                forecast.history(),
                learns ? settings.every() : Interval.DAY,
                forecast.details().excluded());
        return new DayProfile(
                settings,
                grid,
                starts,
                behavior(selection, starts, settings),
                forecast.details().specialDays(),
                learns ? SpecialShapes.of(selection, forecast, settings.every()) : SpecialShapes.NONE,
                given,
                center);
    }

    private DayProfile(
            PlanSettings settings,
            DayGrid grid,
            int[] starts,
            List<Traffic> traffic,
            Set<LocalDate> special,
            SpecialShapes specialShapes,
            @Nullable GivenCalls given,
            @Nullable DayProfile center) {
        this.specialShapes = specialShapes;
        this.given = given;
        this.center = center;
        this.settings = settings;
        this.grid = grid;
        this.starts = starts;
        this.traffic = traffic;
        length = settings.every().seconds();
        handleTimes =
                settings.figures().handleTime() == null ? HandleTimes.of(grid).orElse(null) : null;
        learnt = grid.slots() > 1 ? DayShares.of(grid, special) : null;
    }

    /** As it would have been learnt before one of its grid's days. */
    DayProfile before(int day, Set<LocalDate> special) {
        return new DayProfile(settings, grid.upTo(day), starts, traffic, special, SpecialShapes.NONE, null, center);
    }

    int[] starts() {
        return starts;
    }

    DayGrid grid() {
        return grid;
    }

    /** Null with a typed profile, or with no history by time of day. */
    @Nullable
    DayShares learnt() {
        return learnt;
    }

    /** As shares of a day's calls. */
    LeftOut leftOut(LocalDate date) {
        return shapeOf(date).leftOut;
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
        double[] own = shapeOf(date).shares;
        double[] seconds = handleTimes == null
                ? null
                : handleTimes.through(date, learnt == null ? new double[] {1} : sharesOn(learnt, date));
        return IntStream.range(0, starts.length)
                .mapToObj(i -> {
                    Traffic usual = traffic.get(i);
                    double handleTime =
                            seconds == null ? usual.meanHandleTime() : seconds[starts[i] / length % seconds.length];
                    double theirs = given == null
                            ? Double.NaN
                            : given.handleTime(date.atStartOfDay().plusSeconds(starts[i]), length);
                    return usual.at(calls * own[i] * WallTime.HOUR / length, theirs > 0 ? theirs : handleTime);
                })
                .toList();
    }

    private double[] sharesOn(DayShares from, LocalDate date) {
        return specialShapes.on(date, from.of(date.getDayOfWeek()));
    }

    private Shape shapeOf(LocalDate date) {
        return shapes.computeIfAbsent(
                date,
                own -> given != null && given.every().isWithinDay()
                        ? asGiven(given, own)
                        : learnt == null ? stretched(own) : planned(learnt, own));
    }

    /** Shares of the whole day, so that calls outside the planned intervals are not moved into them. */
    private Shape planned(DayShares from, LocalDate date) {
        double[] all = sharesOn(from, date);
        StaffedHours.State[] states = statesOn(from, date);
        ToDoubleFunction<StaffedHours.State> share = state -> IntStream.range(0, all.length)
                .filter(slot ->
                        state == (Ints.contains(starts, slot * length) ? states[slot] : StaffedHours.State.CLOSED))
                .mapToDouble(slot -> all[slot])
                .sum();
        return new Shape(
                IntStream.of(starts)
                        .mapToDouble(
                                start -> states[start / length] == StaffedHours.State.OPEN ? all[start / length] : 0)
                        .toArray(),
                new LeftOut(
                        share.applyAsDouble(StaffedHours.State.CLOSED),
                        share.applyAsDouble(StaffedHours.State.UNANSWERED),
                        share.applyAsDouble(StaffedHours.State.STRAY)));
    }

    /** Typed hours are all staffed. Otherwise the hours are those in which calls have lately been answered. */
    private StaffedHours.State[] statesOn(DayShares from, LocalDate date) {
        StaffedHours.State[] states = new StaffedHours.State[grid.slots()];
        if (settings.hours().knows(date)) {
            Arrays.setAll(
                    states,
                    slot -> settings.hours().isOpen(date, slot * length)
                            ? StaffedHours.State.OPEN
                            : StaffedHours.State.CLOSED);
            return states;
        }
        StaffedHours.State[] own =
                answering.computeIfAbsent(date.getDayOfWeek(), weekday -> StaffedHours.of(grid, from, weekday));
        StaffedHours.State[] whole =
                center == null || center.learnt == null ? own : center.statesOn(center.learnt, date);
        Arrays.setAll(states, slot -> whole[slot] == StaffedHours.State.OPEN ? own[slot] : whole[slot]);
        return states;
    }

    private Shape asGiven(GivenCalls calls, LocalDate date) {
        OpenHours hours = settings.hours();
        double all = calls.between(date.atStartOfDay(), WallTime.DAY);
        double[] shares = IntStream.of(starts)
                .mapToDouble(start -> all > 0 && (!hours.knows(date) || hours.isOpen(date, start))
                        ? calls.between(date.atStartOfDay().plusSeconds(start), length) / all
                        : 0)
                .toArray();
        return new Shape(shares, new LeftOut(all > 0 ? Math.max(0, 1 - DayGrid.sum(shares)) : 0, 0, 0));
    }

    private Shape stretched(LocalDate date) {
        double[] shares = TypedProfile.shares(settings.profile(), settings.hours(), date, starts, length);
        return new Shape(shares, DayGrid.sum(shares) > 0 ? LeftOut.NONE : new LeftOut(1, 0, 0));
    }

    /** On some weekday, or on a date with hours of its own or the day after it. */
    private static boolean isEverOpen(OpenHours hours, int second) {
        return !hours.hasWeek()
                || LocalDate.EPOCH.datesUntil(LocalDate.EPOCH.plusWeeks(1)).anyMatch(day -> hours.isOpen(day, second))
                || hours.dates().keySet().stream()
                        .anyMatch(day -> hours.isOpen(day, second) || hours.isOpen(day.plusDays(1), second));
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
