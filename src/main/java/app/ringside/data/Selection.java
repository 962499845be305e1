package app.ringside.data;

import app.ringside.work.Progress;
import com.google.common.primitives.Booleans;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/** The rows of a data set that pass a filter. It is never empty. */
public final class Selection {
    private static final int ROWS_BETWEEN_CHECKS = 1 << 18;

    private final Dataset dataset;
    private final CallData data;
    private final Filter filter;
    private final Progress progress;
    private final boolean[] groups;
    private final boolean[] weekdays = new boolean[7];
    private final boolean keepsEveryRow;
    private final int firstRow;
    private final int endRow;

    /** Passes over the rows stop when {@code progress} is cancelled. */
    public Selection(Dataset dataset, Filter filter, Progress progress) {
        this.dataset = dataset;
        this.data = dataset.data();
        this.filter = filter;
        this.progress = progress;
        refuseWhatTheRowsCannotTell();
        groups = chosenGroups();
        keepsEveryRow = !filter.limitsHours() && !filter.limitsWeekdays() && !Booleans.contains(groups, false);
        filter.weekdays().forEach(day -> weekdays[day.ordinal()] = true);
        int first = filter.from() == null ? 0 : data.firstRowFrom(WallTime.of(filter.from()));
        int end = filter.to() == null ? data.size() : data.firstRowFrom(WallTime.of(filter.to()) + WallTime.DAY);
        while (first < end && !includes(first)) {
            first++;
        }
        while (end > first && !includes(end - 1)) {
            end--;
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
        return (filter.from() == null || time >= WallTime.of(filter.from()))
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
        return keepsEveryRow || (groups[data.groups().code(row)] && includesTimeOfWeek(data.time(row)));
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
