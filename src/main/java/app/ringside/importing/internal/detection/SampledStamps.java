package app.ringside.importing.internal.detection;

import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import java.time.LocalDateTime;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The sampled rows that have a readable time, and the pattern that those times make. */
public record SampledStamps(List<Row> rows, long[] times) {
    public static SampledStamps of(Frame frame, StampReader stamps, int fillDownColumn) {
        List<Row> rows = new ArrayList<>();
        LongStream.Builder times = LongStream.builder();
        FillDown fill = new FillDown(fillDownColumn < 0 ? List.of() : List.of(fillDownColumn));
        for (Row sampled : frame.body()) {
            Row row = sampled.copy();
            fill.apply(row);
            if (stamps.read(row)) {
                rows.add(row);
                times.add(frame.across().axis() == Axis.NONE ? stamps.stamp() : stamps.stamp(1));
                fill.remember(row);
            }
        }
        return new SampledStamps(rows, times.build().toArray());
    }

    /** Whether the times keep to a grid, as intervals do and arrivals do not. */
    public boolean areRegular() {
        long[] distinct = Arrays.stream(times).distinct().sorted().toArray();
        long onMarks = Arrays.stream(distinct)
                .filter(time -> Math.floorMod(time + 1, 300) <= 2)
                .count();
        long minuteSteps = IntStream.range(1, distinct.length)
                .filter(i -> distinct[i] - distinct[i - 1] == 60)
                .count();
        // Counts that a timer wrote down drift off the marks, but keep their spacing.
        double[] gaps = IntStream.range(1, distinct.length)
                .mapToDouble(i -> distinct[i] - distinct[i - 1])
                .toArray();
        double usual = SampledLog.median(gaps);
        boolean timed = usual >= 290
                && Math.abs(usual - 300 * Math.rint(usual / 300)) <= 10
                && Arrays.stream(gaps)
                                .filter(gap -> Math.abs(gap - usual) <= 30)
                                .count()
                        >= Math.max(8, 0.8 * gaps.length);
        return timed
                || onMarks >= 0.9 * distinct.length
                || (minuteSteps >= 0.9 * distinct.length && repeatedShare(List.of()) < 0.1);
    }

    /** The share of rows that repeat an earlier row's time and its values in these columns. */
    public double repeatedShare(List<ColumnProfile> columns) {
        long distinct = IntStream.range(0, times.length)
                .mapToObj(i -> times[i]
                        + columns.stream()
                                .map(column ->
                                        "|" + rows.get(i).cell(column.index()).text())
                                .collect(Collectors.joining()))
                .distinct()
                .count();
        return times.length == 0 ? 0 : 1 - distinct / (double) times.length;
    }

    /** Whether a column only restates the date, as a weekday or month number does. */
    public boolean isCalendar(ColumnProfile column) {
        if (column.mostly(cell -> CalendarWords.weekday(cell.text()) > 0 || CalendarWords.month(cell.text()) > 0)) {
            return true;
        }
        List<ToIntFunction<LocalDateTime>> fields = List.of(
                LocalDateTime::getYear,
                LocalDateTime::getMonthValue,
                LocalDateTime::getDayOfMonth,
                LocalDateTime::getDayOfYear,
                LocalDateTime::getHour,
                time -> time.getDayOfWeek().getValue(),
                time -> time.getDayOfWeek().ordinal(),
                time -> time.getDayOfWeek().getValue() % 7 + 1,
                time -> time.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR));
        return times.length >= 5
                && fields.stream()
                        .anyMatch(field -> IntStream.range(0, times.length)
                                .allMatch(i -> times[i] != StampReader.INVALID
                                        && Numbers.parse(rows.get(i).cell(column.index()), '.')
                                                == field.applyAsInt(WallTime.dateTime(times[i]))))
                && column.largest() > 0;
    }

    /** A column's numbers, row by row; NaN where a cell has none. */
    public double[] numbers(ColumnProfile column) {
        return rows.stream()
                .mapToDouble(row -> Numbers.parse(row.cell(column.index()), Numbers.NO_DECIMALS))
                .toArray();
    }
}
