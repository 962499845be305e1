package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Frame;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.detection.TitleDates;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.TimeText;
import java.util.Comparator;
import java.util.stream.Stream;

/** Finds the columns that say when: a date, a time of day, or a year, month and day apart. */
final class StampRoles {
    private final Roles roles;
    private final Frame frame;
    private final DateText dates = new DateText();

    private StampRoles(Roles roles, Frame frame) {
        this.roles = roles;
        this.frame = frame;
    }

    static void assign(Roles roles, Frame frame) {
        new StampRoles(roles, frame).assign();
    }

    private void assign() {
        Axis axis = frame.across().axis();
        frame.across().columns().stream()
                .map(roles.columns()::get)
                .filter(column -> roles.free().anyMatch(column::equals))
                .forEach(column -> roles.assign(column, Role.CALLS));
        if (axis == Axis.YEAR || axis == Axis.MONTH) {
            assignParts(axis);
            return;
        }
        if (axis != Axis.DATE && !roles.wasChosen(Role.YEAR)) {
            roles.assignFirst(roles.free().filter(ColumnProfile::holdsDates).sorted(bestDateFirst()), Role.DATE);
            roles.assignFirst(numericDates(false), Role.DATE);
        }
        if (axis != Axis.DATE && !roles.has(Role.DATE)) {
            assignParts(axis);
            if (!roles.has(Role.YEAR) && roles.free().noneMatch(column -> column.holdsTimes() && hasTitleDate())) {
                roles.assignFirst(numericDates(true), Role.DATE);
            }
        }
        boolean dateHasTime = roles.first(Role.DATE).filter(this::hasTimesOfDay).isPresent();
        if ((axis == Axis.NONE || axis == Axis.DATE) && !dateHasTime) {
            assignTime();
        }
    }

    private boolean hasTitleDate() {
        return frame.above().stream().anyMatch(row -> TitleDates.in(row).isPresent());
    }

    /** An arrival rather than an end; with a time rather than without; the finer; the leftmost. */
    private Comparator<ColumnProfile> bestDateFirst() {
        int finest = roles.free()
                .filter(ColumnProfile::holdsDates)
                .mapToInt(ColumnProfile::distinct)
                .max()
                .orElse(0);
        return Comparator.<ColumnProfile, Boolean>comparing(
                        column -> column.cells().size() < 2 && frame.body().size() > 3)
                .thenComparing(column -> column.isVendors() && column.hint() == Hint.NOT_VOLUME)
                .thenComparing(column -> column.hint() == Hint.END || column.hint() == Hint.YEAR)
                .thenComparing(column -> column.distinct() < finest / 2.0)
                .thenComparing(column -> !hasTimesOfDay(column))
                .thenComparing(column -> column.hint() != Hint.START)
                .thenComparing(column -> -Math.round(20 * column.filledShare()));
    }

    /** Of several starts, the call's own is the one that every row has, where the others hold 0:00:00 or nothing. */
    private static Comparator<ColumnProfile> arrivalFirst() {
        TimeText times = new TimeText(TimeText.Style.NONE);
        return Comparator.<ColumnProfile, Boolean>comparing(column -> column.hint() != Hint.START)
                .thenComparing(
                        column -> -Math.round(20 * column.filledShare() * column.share(cell -> times.parse(cell) > 0)));
    }

    private boolean hasTimesOfDay(ColumnProfile column) {
        return column.cells().stream()
                        .filter(dates::couldBeDate)
                        .mapToLong(this::anyReading)
                        .map(WallTime::secondOfDay)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    private long anyReading(Cell cell) {
        return Stream.of(DateStyle.values())
                .mapToLong(style -> dates.parse(cell, style))
                .filter(time -> time != DateText.INVALID)
                .findFirst()
                .orElse(0);
    }

    /** Numbers pass for dates easily, so a header that says so comes first, and ids that look like serials last. */
    private Stream<ColumnProfile> numericDates(boolean withoutHeaderWord) {
        Stream<ColumnProfile> candidates = withoutHeaderWord
                ? roles.free(Hint.NONE)
                : roles.free(Hint.DATE, Hint.START, Hint.TIME, Hint.DAY, Hint.MONTH);
        return candidates
                .filter(column -> column.holdsNumbers() && column.share(dates::couldBeDate) >= 0.9)
                .sorted(Comparator.comparing(column -> withoutHeaderWord && column.largest() < 36_526));
    }

    private void assignParts(Axis axis) {
        if (axis != Axis.YEAR) {
            roles.assignFirst(
                    roles.free(Hint.YEAR, Hint.DATE, Hint.NONE)
                            .filter(column -> column.mostly(cell -> StampReader.yearOf(cell) > 0)),
                    Role.YEAR);
        }
        if (axis == Axis.YEAR || roles.has(Role.YEAR)) {
            if (axis != Axis.MONTH) {
                Stream<ColumnProfile> named =
                        roles.free().filter(column -> column.mostly(cell -> CalendarWords.month(cell.text()) > 0));
                roles.assignFirst(named, Role.MONTH);
                roles.assignFirst(
                        roles.free(Hint.MONTH).filter(column -> column.mostly(cell -> StampReader.monthOf(cell) > 0)),
                        Role.MONTH);
            }
            roles.assignFirst(
                    roles.free(Hint.DAY).filter(column -> column.holdsNumbers() && column.largest() <= 31), Role.DAY);
        }
    }

    private void assignTime() {
        // Beside dates that never repeat, a column of numbers, or an unnamed one of clock values, is a duration.
        boolean datesRepeat = roles.first(Role.DATE)
                .map(date -> date.distinct() < frame.body().size() - 1
                        || frame.body().size() <= 3)
                .orElse(true);
        roles.assignFirst(
                roles.free(Hint.START, Hint.TIME, Hint.DATE)
                        .filter(this::holdsTimesOrRanges)
                        .sorted(arrivalFirst()),
                Role.TIME);
        if (datesRepeat) {
            roles.assignFirst(roles.free(Hint.TIME, Hint.START).filter(this::holdsNumericTimes), Role.TIME);
            roles.assignFirst(roles.free(Hint.NONE, Hint.CALLER, Hint.END).filter(this::holdsClockTimes), Role.TIME);
            roles.assignFirst(roles.free(Hint.NONE).filter(this::cyclesThroughTheDay), Role.TIME);
            // Whatever the header suggests, clock values through the working day are no counts.
            roles.assignFirst(
                    roles.free()
                            .filter(column -> !Hint.DURATIONS.contains(column.hint())
                                    && !column.saysMean()
                                    && !column.saysTotal())
                            .filter(column -> column.holdsTimes() && !column.isCumulative() && isThroughTheDay(column)),
                    Role.TIME);
        }
        roles.first(Role.TIME).ifPresent(start -> {
            if (start.hint() == Hint.END) {
                roles.note("\"" + start.name() + "\" is the only time of day, so it is taken as the start.");
            }
            int dash = start.index() + 1;
            if (dash + 1 < roles.columns().size()
                    && frame.body().stream()
                            .anyMatch(row -> row.cell(dash).text().matches("[-–]"))) {
                roles.assignFirst(
                        roles.free().filter(column -> column.index() == dash + 1 && column.holdsTimes()),
                        Role.TIME_END);
            }
        });
    }

    /** Durations look like times just after midnight, so those count only right beside the date. */
    private boolean holdsClockTimes(ColumnProfile column) {
        TimeText times = new TimeText(TimeText.Style.NONE);
        boolean besideDate = Math.abs(column.index() - roles.indexOf(Role.DATE)) == 1;
        double afterFirstHour = column.share(cell -> times.parse(cell) >= WallTime.HOUR);
        boolean onMarks = column.share(cell -> times.parse(cell) % 300 == 0) > 0.9;
        return column.holdsTimes()
                && (afterFirstHour > 0.5
                        || (besideDate && (onMarks || column.cells().size() > 1000)));
    }

    private static boolean isThroughTheDay(ColumnProfile column) {
        TimeText times = new TimeText(TimeText.Style.NONE);
        return column.share(cell -> times.parse(cell) >= 6 * WallTime.HOUR) > 0.6;
    }

    private boolean holdsTimesOrRanges(ColumnProfile column) {
        return column.holdsTimes() || column.mostly(cell -> cell.text().matches("\\d{1,4} ?[-–] ?\\d{1,4} ?h?"));
    }

    private boolean holdsNumericTimes(ColumnProfile column) {
        TimeText times = new TimeText(TimeText.styleOf(column.cells()));
        // A constant "Interval" column gives the interval's length.
        return column.holdsNumbers()
                && (column.distinct() > 1 || frame.body().size() == 1)
                && column.share(cell -> times.parse(cell) != TimeText.INVALID) >= 0.9;
    }

    /** Whether numbers under no known header take each of a few values once a day, as hours do. */
    private boolean cyclesThroughTheDay(ColumnProfile column) {
        int date = roles.indexOf(Role.DATE);
        if (date < 0 || column.index() != date + 1 || column.distinct() < 6 || !holdsNumericTimes(column)) {
            return false;
        }
        boolean fractions = column.mostly(cell -> Numbers.parse(cell, '.') < 1);
        long days = roles.columns().get(date).distinct();
        return fractions
                || (days > 1
                        && Math.abs(column.distinct() * days - column.cells().size()) < column.distinct());
    }
}
