package app.ringside.data;

import app.ringside.work.Progress;
import com.google.common.collect.Sets;
import com.google.common.primitives.Booleans;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** The rows of a data set that pass a filter, less those of any days that are left out. It is never empty. */
public final class Selection {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 18;

    private final Dataset dataset;
    private final CallData data;
    private final Filter filter;
    private final Progress progress;
    private final boolean[] groups;
    private final boolean[] weekdays = new boolean[7];
    private final LeftOutDays leftOut;
    private final DayOfWeek weekStart;
    private final boolean keepsEveryRow;
    private final int firstRow;
    private final int endRow;

    /** Passes over the rows stop when {@code progress} is cancelled. */
    public Selection(Dataset dataset, Filter filter, Progress progress) {
        this(dataset, filter, Set.of(), DayOfWeek.MONDAY, progress);
    }

    private Selection(Dataset dataset, Filter filter, Set<LocalDate> days, DayOfWeek weekStart, Progress progress) {
        this.weekStart = weekStart;
        this.dataset = dataset;
        this.data = dataset.data();
        this.filter = filter;
        this.progress = progress;
        refuseWhatTheRowsCannotTell();
        groups = chosenGroups();
        leftOut = new LeftOutDays(data, days);
        keepsEveryRow = days.isEmpty()
                && !filter.limitsHours()
                && !filter.limitsWeekdays()
                && !Booleans.contains(groups, false);
        filter.weekdays().forEach(day -> weekdays[day.ordinal()] = true);
        int first = filter.from() == null ? 0 : data.firstRowFrom(WallTime.of(filter.from()));
        int end = filter.to() == null ? data.size() : data.firstRowFrom(WallTime.of(filter.to()) + WallTime.DAY);
        while (first < end && !includes(first)) {
            first++;
        }
        while (end > first && !includes(end - 1)) {
            end--;
        }
        if (first >= end && !days.isEmpty()) {
            // This refuses first if the filter alone is at fault.
            Selection all = new Selection(dataset, filter, progress);
            throw new InputException("The calendar leaves no calls: all from " + WallTime.date(all.first()) + " to "
                    + WallTime.date(all.last()) + " fall "
                    + (data.resolution().isLongerThanDay() ? "in periods with" : "on")
                    + " days that are marked as closed or excluded. Take some marks off.");
        }
        if (first >= end) {
            throw new InputException("The filter leaves no calls. The data runs from " + WallTime.date(data.first())
                    + " to " + WallTime.date(data.last()) + "; widen the dates, weekdays, hours or groups.");
        }
        firstRow = first;
        endRow = end;
    }

    public static Selection all(Dataset dataset) {
        return new Selection(dataset, Filter.NONE, Progress.NONE);
    }

    /**
     * The same, but these days are missing too, which is not the same as having no calls. A row of a week or a month
     * goes with any of its days.
     */
    public Selection without(Set<LocalDate> days) {
        return days.isEmpty()
                ? this
                : new Selection(dataset, filter, Sets.union(leftOut.dates(), days), weekStart, progress);
    }

    /** The same with no day left out. */
    public Selection withEveryDay() {
        return leftOut.dates().isEmpty() ? this : new Selection(dataset, filter, Set.of(), weekStart, progress);
    }

    /** Under another filter, or for another job, with the same days left out. */
    public Selection under(Filter other, Progress job) {
        return new Selection(dataset, other, leftOut.dates(), weekStart, job);
    }

    /** The same, but counted by week from this day and not from Monday. Data that comes by week keeps its own. */
    public Selection withWeeksFrom(DayOfWeek first) {
        return first == weekStart ? this : new Selection(dataset, filter, leftOut.dates(), first, progress);
    }

    DayOfWeek weekStart() {
        return weekStart;
    }

    /** Whether the time falls on a day that is left out, or in a row that goes with one. */
    public boolean leavesOut(long time) {
        return leftOut.contains(time);
    }

    /** Whether the date lies from the first selected row to the end of the last, on a chosen weekday. */
    public boolean spans(LocalDate date) {
        return !date.isBefore(WallTime.date(first()))
                && WallTime.of(date) < LeftOutDays.endOfRow(data, last())
                && filter.weekdays().contains(date.getDayOfWeek());
    }

    public Dataset dataset() {
        return dataset;
    }

    public CallData data() {
        return data;
    }

    public Filter filter() {
        return filter;
    }

    public long first() {
        return data.time(firstRow);
    }

    public long last() {
        return data.time(endRow - 1);
    }

    public boolean includesGroup(int code) {
        return groups[code];
    }

    /** Whether the time falls on a chosen weekday and in the chosen hours. */
    boolean includesTimeOfWeek(long time) {
        return weekdays[WallTime.weekdayIndex(time)] && filter.hours().contains(WallTime.secondOfDay(time));
    }

    boolean includesDate(long time) {
        return !leavesOut(time)
                && (filter.from() == null || time >= WallTime.of(filter.from()))
                && (filter.to() == null || time < WallTime.of(filter.to()) + WallTime.DAY);
    }

    /** Visits the rows in time order. */
    public void forEachRow(IntConsumer action) {
        for (int row = firstRow; row < endRow; row++) {
            if (row % ROWS_BETWEEN_CHECKS == 0) {
                progress.checkCancelled();
            }
            if (includes(row)) {
                action.accept(row);
            }
        }
    }

    private boolean includes(int row) {
        return keepsEveryRow
                || (groups[data.groups().code(row)]
                        && includesTimeOfWeek(data.time(row))
                        && !leavesOut(data.time(row)));
    }

    private void refuseWhatTheRowsCannotTell() {
        String rows = "This data is counted per " + data.resolution().label();
        if (filter.limitsHours() && !data.resolution().isWithinDay()) {
            throw new InputException(rows + ", so it cannot be filtered by hours.");
        }
        if (filter.limitsWeekdays() && data.resolution().isLongerThanDay()) {
            throw new InputException(rows + ", so it cannot be filtered by weekday.");
        }
    }

    private boolean[] chosenGroups() {
        Set<String> only = filter.only().stream().map(dataset::groupNamed).collect(Collectors.toSet());
        Set<String> except = filter.except().stream().map(dataset::groupNamed).collect(Collectors.toSet());
        List<String> names = dataset.groupNames();
        boolean[] chosen = new boolean[names.size()];
        for (int code = 0; code < chosen.length; code++) {
            String name = names.get(code);
            boolean wanted = only.isEmpty() ? !dataset.totalGroups().contains(name) : only.contains(name);
            chosen[code] = wanted && !except.contains(name);
        }
        return chosen;
    }
}
