package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.plan.internal.GivenCalls;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Moment;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import com.google.common.math.IntMath;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Someone else's forecast: the calls of each interval, day, week or month, perhaps with their handle time. */
final class GivenCallsTable {
    private static final Column START = Column.sought(
                    "start",
                    Column.Kind.DATE,
                    "When the interval, day, week or month starts, such as 2024-05-06 08:00.")
            .headed("from|von|ab|desde|month|week|period")
            .hinted(List.of(Hint.START, Hint.DATE, Hint.TIME, Hint.DAY));
    private static final Column TIME =
            Column.sought("time", Column.Kind.CLOCK, "").hinted(List.of(Hint.START, Hint.TIME, Hint.DATE));
    private static final Column CALLS = Column.sought("calls", Column.Kind.AMOUNT, "The calls that are expected in it.")
            .hinted(Stream.concat(Stream.of(Hint.FORECAST), Hint.VOLUMES.stream())
                    .distinct()
                    .toList());
    private static final Column HANDLE_TIME = Column.optional(
                    "aht", Column.Kind.DURATION, "Their mean handle time, in seconds or as in 4:00.")
            .headed("((avg|average|mean) )?handl(e|ing) time|tmo|dmt");

    /** A bare handle time under this is more likely to be minutes. */
    private static final int LEAST_SECONDS = 20;

    static final SideTable<GivenCalls> TABLE = SideTable.of(
                    TableForm.of("calls", START, CALLS, HANDLE_TIME).alsoReading(TIME), GivenCallsTable::read)
            .near(7, ForecastSettings.LONGEST_HORIZON);

    private GivenCallsTable() {}

    private static GivenCalls read(Table table) {
        table.require(START, CALLS);
        NavigableMap<LocalDateTime, Double> calls = new TreeMap<>();
        Map<LocalDateTime, Double> work = new HashMap<>();
        Map<LocalDateTime, Double> timed = new HashMap<>();
        List<Moment> moments = table.moments(START, TIME);
        for (Moment moment : moments) {
            Line line = moment.line();
            LocalDate date = moment.date();
            if (date == null) {
                throw line.refusal(START, "the date is missing.");
            }
            LocalDateTime start =
                    date.atStartOfDay().plusMinutes(Math.round(Objects.requireNonNullElse(moment.second(), 0) / 60.0));
            double count = line.amount(CALLS);
            line.check(count >= 0, CALLS, "the calls must be a number of 0 or more.");
            calls.merge(start, count, Double::sum);
            double seconds = line.seconds(HANDLE_TIME, 1, false);
            if (seconds > 0 && count > 0) {
                line.check(
                        seconds >= LEAST_SECONDS || !line.isBareNumber(HANDLE_TIME),
                        HANDLE_TIME,
                        line.quoted(HANDLE_TIME)
                                + " is too short for seconds. If it is minutes, say so in the header.");
                work.merge(start, count * seconds, Double::sum);
                timed.merge(start, count, Double::sum);
            }
        }
        if (calls.size() < moments.size()) {
            table.note("Rows of the same time, as of several queues, are added up.");
        }
        work.replaceAll((start, seconds) -> seconds / timed.getOrDefault(start, 1.0));
        Interval every = periodOf(List.copyOf(calls.keySet()));
        if (calls.size() == 1) {
            table.note("Its one row is read as the calls of one " + every.label() + ".");
        }
        return new GivenCalls(every, calls, work);
    }

    /** The longest period that every row starts. */
    private static Interval periodOf(List<LocalDateTime> starts) {
        if (starts.stream().anyMatch(start -> !start.toLocalTime().equals(LocalTime.MIDNIGHT))) {
            return Interval.ofSeconds(starts.stream()
                    .mapToInt(start -> (int) ChronoUnit.SECONDS.between(starts.get(0), start) % WallTime.HOUR)
                    .reduce(WallTime.HOUR, IntMath::gcd));
        }
        if (starts.stream().allMatch(start -> start.getDayOfMonth() == 1)) {
            return Interval.MONTH;
        }
        return starts.size() > 1
                        && starts.stream()
                                .allMatch(start ->
                                        start.getDayOfWeek() == starts.get(0).getDayOfWeek())
                ? Interval.WEEK
                : Interval.DAY;
    }
}
