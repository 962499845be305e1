package app.ringside.report.internal.schedule;

import app.ringside.data.WallTime;
import app.ringside.report.Table;
import com.google.common.base.Splitter;
import com.google.common.collect.Maps;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** One row of a schedule's table of shifts. */
public record RosterShift(
        String person, String shift, LocalDateTime start, LocalDateTime end, String pauseTimes, boolean isLocked) {
    public static final String TABLE = "shifts";

    public static List<RosterShift> allIn(Table shifts) {
        Map<String, Table.Column> columns = Maps.uniqueIndex(shifts.columns(), Table.Column::name);
        BiFunction<String, Integer, Object> cell = (name, row) ->
                Objects.requireNonNull(columns.get(name)).values().apply(row);
        return IntStream.range(0, shifts.rowCount())
                .mapToObj(row -> new RosterShift(
                        (String) cell.apply("person", row),
                        (String) cell.apply("shift", row),
                        (LocalDateTime) cell.apply("start", row),
                        (LocalDateTime) cell.apply("end", row),
                        (String) cell.apply("pauses", row),
                        !cell.apply("locked", row).equals("")))
                .toList();
    }

    /** Each as its start and end, in minutes from the shift's start. */
    public List<int[]> pauses() {
        return Splitter.on(' ')
                .omitEmptyStrings()
                .splitToStream(pauseTimes)
                .map(span -> Splitter.on('-')
                        .splitToStream(span)
                        .mapToInt(clock -> Math.floorMod(
                                        LocalTime.parse(clock).toSecondOfDay()
                                                - start.toLocalTime().toSecondOfDay(),
                                        WallTime.DAY)
                                / 60)
                        .toArray())
                .toList();
    }

    public int minutes() {
        return (int) ChronoUnit.MINUTES.between(start, end);
    }
}
