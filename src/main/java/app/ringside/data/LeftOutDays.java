package app.ringside.data;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Set;

/** The days that a selection takes as missing. A row of a week or a month cannot be split, so all its days go with one. */
final class LeftOutDays {
    private final Set<LocalDate> dates;
    private final long firstDay;
    private final BitSet days = new BitSet();

    LeftOutDays(CallData data, Set<LocalDate> dates) {
        this.dates = Set.copyOf(dates);
        TimeGrid rows = rowsOf(data);
        firstDay = dates.isEmpty() ? 0 : WallTime.day(rows.startOf(rows.indexOf(data.first())));
        for (LocalDate date : dates) {
            if (date.toEpochDay() >= firstDay && WallTime.of(date) < endOfRow(data, data.last())) {
                long row = rows.indexOf(WallTime.of(date));
                days.set(offset(rows.startOf(row)), offset(rows.startOf(row + 1)));
            }
        }
    }

    /** The midnight that ends the day of a row, or its longer period. */
    static long endOfRow(CallData data, long time) {
        TimeGrid rows = rowsOf(data);
        return rows.startOf(rows.indexOf(time) + 1);
    }

    Set<LocalDate> dates() {
        return dates;
    }

    boolean contains(long time) {
        return !days.isEmpty() && offset(time) >= 0 && days.get(offset(time));
    }

    private int offset(long time) {
        return (int) (WallTime.day(time) - firstDay);
    }

    private static TimeGrid rowsOf(CallData data) {
        return data.resolution().isLongerThanDay()
                ? new TimeGrid(data.resolution(), WallTime.day(data.first()) * WallTime.DAY)
                : TimeGrid.standard(Interval.DAY);
    }
}
