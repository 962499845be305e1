package app.ringside.importing.internal.tables;

import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.TimeText;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Reads the date and the time of each line, from one column or from two. */
final class Moments {
    private static final int HALF_DAY = WallTime.DAY / 2;
    private static final int LONGEST_STEP = 2 * WallTime.HOUR;

    /** Among shuffled rows, 1:00 may follow 12:30 by chance. */
    private static final int FEWEST_TO_SHOW_AN_ORDER = 6;

    private Moments() {}

    static List<Moment> of(Table table, Column date, Column time, Dates dates) {
        List<Line> lines = table.lines();
        boolean hasTimes = table.has(time)
                && !(table.has(date) && table.cells(date).stream().anyMatch(Stamps::hasTimeOfDay));
        Column dated = table.has(date) ? date : time;
        List<Cell> cells = table.cells(dated);
        DateStyle style = dates.styleOf(
                cells,
                table.header(dated),
                hasTimes,
                lines.stream().map(Line::row).toList());
        TimeText clocks = new TimeText(hasTimes ? TimeText.styleOf(table.cells(time)) : TimeText.Style.NONE);
        List<Moment> moments = new ArrayList<>();
        LocalDate above = null;
        for (Line line : lines) {
            Cell cell = line.cell(dated);
            LocalDateTime stamp = dates.parse(cell, style).orElse(null);
            // A date that is written once for its day, or merged over its rows, holds until the next.
            boolean carriesOn = hasTimes && cell.isBlank() && table.has(date) && above != null;
            if (stamp == null && !carriesOn && table.has(date) && !Stamps.isClock(cell)) {
                throw line.refusal(
                        date,
                        cell.isBlank()
                                ? "the date is missing."
                                : line.quoted(date)
                                        + (Stamps.isDate(cell)
                                                ? " has its day and month the other way round from the other rows. Write them all alike."
                                                : " is not a date such as 2024-12-25."));
            }
            above = stamp != null ? stamp.toLocalDate() : carriesOn ? above : null;
            Integer second = stamp == null || !dates.hadTime()
                    ? null
                    : Integer.valueOf(stamp.toLocalTime().toSecondOfDay());
            if (hasTimes || stamp == null) {
                Column timed = hasTimes ? time : dated;
                second = clocks.parse(line.cell(timed));
                line.check(
                        second != TimeText.INVALID,
                        timed,
                        line.cell(timed).isBlank()
                                ? "the time is missing."
                                : line.quoted(timed) + " is not a time such as 8:30.");
            }
            moments.add(new Moment(line, above, second));
        }
        return onOneClock(moments, table);
    }

    /** On a twelve-hour clock with no AM or PM, 1:00 follows 12:30. The rows may run either way. */
    private static List<Moment> onOneClock(List<Moment> moments, Table table) {
        if (moments.stream()
                .map(Moments::secondOf)
                .anyMatch(second -> second < WallTime.HOUR || second >= HALF_DAY + WallTime.HOUR)) {
            return moments;
        }
        int[] turns = IntStream.range(1, moments.size())
                .map(i -> Integer.signum(secondOf(moments.get(i)) - secondOf(moments.get(i - 1))))
                .filter(turn -> turn != 0)
                .toArray();
        int trend = IntStream.of(turns).sum();
        if (turns.length > FEWEST_TO_SHOW_AN_ORDER && 2 * Math.abs(trend) < turns.length) {
            return moments;
        }
        List<Moment> shifted = new ArrayList<>(moments);
        List<Moment> inOrder = trend < 0 && moments.size() > 2 ? Lists.reverse(shifted) : shifted;
        for (int i = 1; i < inOrder.size(); i++) {
            Moment own = inOrder.get(i);
            int step = secondOf(own) + HALF_DAY - secondOf(inOrder.get(i - 1));
            if (step >= 0
                    && step <= LONGEST_STEP
                    && Objects.equals(own.date(), inOrder.get(i - 1).date())) {
                inOrder.set(i, new Moment(own.line(), own.date(), secondOf(own) + HALF_DAY));
                table.note("The times have no AM or PM, so those that follow noon are read as the afternoon's.");
            }
        }
        return shifted;
    }

    private static int secondOf(Moment moment) {
        return Objects.requireNonNullElse(moment.second(), 0);
    }
}
