package app.ringside.engine.plan.internal;

import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.staffing.ObservedTraffic;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The time of the week with the most work for agents, at today's level. A weekday's calls are the median of its last
 * four, spread by the forecast's shares, so that neither old months nor one spike decide.
 */
public final class NeediestTime {
    private static final int LIKE_DAYS = 4;
    private static final int FEWEST_DAYS = 28;

    private record Candidate(DayOfWeek weekday, int second, double calls, double handleTime, double load) {}

    private NeediestTime() {}

    /**
     * Either of {@code weekday} and {@code secondOfDay} may be fixed. Under four weeks of days, the plain means are taken.
     * The {@code special} days are not like days.
     */
    public static ObservedTraffic of(
            Selection selection, Set<LocalDate> special, @Nullable DayOfWeek weekday, @Nullable Integer secondOfDay) {
        Selection ordinary = selection.without(special);
        ObservedTraffic plain = ObservedTraffic.of(ordinary, weekday, secondOfDay);
        HourRange hours = plain.hours();
        if (plain.weekday() == null || selection.last() - selection.first() < (long) FEWEST_DAYS * WallTime.DAY) {
            return plain;
        }
        if (hours == null) {
            return ofDays(History.Daily.of(ordinary), weekday, plain);
        }
        Interval every = Interval.ofSeconds(hours.end() - hours.start());
        DayGrid grid = DayGrid.of(selection, History.Daily.of(selection.withEveryDay()), every, Set.of());
        DayShares shares = DayShares.of(grid, special);
        HandleTimes times = HandleTimes.of(grid).orElse(null);
        Candidate most = Stream.of(DayOfWeek.values())
                .filter(day -> weekday == null || day == weekday)
                .flatMap(day -> candidates(grid, shares, times, day))
                .filter(candidate -> candidate.calls > 0
                        && (secondOfDay == null || candidate.second == secondOfDay / grid.seconds() * grid.seconds()))
                .max(Comparator.comparingDouble(Candidate::load))
                .orElse(null);
        if (most == null) {
            return plain;
        }
        ObservedTraffic then = ObservedTraffic.of(ordinary, most.weekday, most.second);
        return new ObservedTraffic(
                most.weekday,
                then.hours(),
                Math.min(LIKE_DAYS, then.days()),
                most.calls * WallTime.HOUR / grid.seconds(),
                most.handleTime,
                then.meanPatience(),
                then.meanIvrTime(),
                then.agentShare(),
                then.durationsFromAllTimes());
    }

    private static ObservedTraffic ofDays(History.Daily days, @Nullable DayOfWeek weekday, ObservedTraffic plain) {
        double[] calls = days.calls();
        return Stream.of(DayOfWeek.values())
                .filter(day -> weekday == null || day == weekday)
                .map(day -> {
                    double[] own = IntStream.range(0, calls.length)
                            .filter(i ->
                                    calls[i] > 0 && days.first().plusDays(i).getDayOfWeek() == day)
                            .mapToDouble(i -> calls[i])
                            .toArray();
                    return new ObservedTraffic(
                            day,
                            null,
                            Math.min(LIKE_DAYS, own.length),
                            ObservedTraffic.BUSY_HOUR_SHARE * Robust.median(own, own.length - LIKE_DAYS, own.length),
                            plain.meanHandleTime(),
                            plain.meanPatience(),
                            plain.meanIvrTime(),
                            plain.agentShare(),
                            plain.durationsFromAllTimes());
                })
                .filter(traffic -> traffic.days() == LIKE_DAYS)
                .max(Comparator.comparingDouble(ObservedTraffic::callsPerHour))
                .orElse(plain);
    }

    private static Stream<Candidate> candidates(
            DayGrid grid, DayShares shares, @Nullable HandleTimes times, DayOfWeek weekday) {
        int[] like = IntStream.of(shares.days())
                .filter(day -> grid.date(day).getDayOfWeek() == weekday)
                .toArray();
        if (like.length == 0) {
            return Stream.empty();
        }
        double total = Robust.median(
                IntStream.of(like)
                        .mapToDouble(day -> DayGrid.sum(grid.calls()[day]))
                        .toArray(),
                like.length - LIKE_DAYS,
                like.length);
        double[] own = shares.of(weekday);
        double[] seconds = times == null ? null : times.through(grid.date(like[0]), own);
        return IntStream.range(0, own.length)
                .filter(slot -> IntStream.of(like).anyMatch(day -> grid.calls()[day][slot] > 0))
                .mapToObj(slot -> new Candidate(
                        weekday,
                        slot * grid.seconds(),
                        total * own[slot],
                        seconds == null ? Double.NaN : seconds[slot],
                        total * own[slot] * (seconds == null ? 1 : seconds[slot])));
    }
}
