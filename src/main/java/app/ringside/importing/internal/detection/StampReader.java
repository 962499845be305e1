package app.ringside.importing.internal.detection;

import app.ringside.data.InputException;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateScanner;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Numbers;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.TimeText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads when a row happened, from whichever columns, title line and grid axis hold the parts. */
public final class StampReader {
    public static final long INVALID = DateText.INVALID;

    private static final int YEARS_OF_STRAY_NUMBER = 3;
    private static final Pattern YEAR_LABEL = Pattern.compile("(?:FY ?)?((?:19[7-9]|20\\d)\\d)(?:\\.0|[-/]\\d{2,4})?");

    private final DateText dates = new DateText();
    private final TimeText times;
    private final DateStyle style;
    private final Axis axis;
    private final int dateColumn;
    private final int timeColumn;
    private final int endColumn;
    private final int yearColumn;
    private final int monthColumn;
    private final int dayColumn;
    private final @Nullable ZoneRules zone;
    private final long usualDate;

    private long titleDate = INVALID;
    private long date;
    private int second;
    private int year;
    private int month;
    private int dayOfMonth;
    private boolean timed;
    private int statedOffset;
    private int offset;
    private boolean sawUtc;
    private int faultyColumn;
    private long offsetKnownFor = Long.MIN_VALUE;
    private int knownOffset;

    public StampReader(Roles roles, Frame frame, DateStyle style, @Nullable ZoneId timeZone) {
        this.style = style;
        axis = frame.across().axis();
        dateColumn = roles.indexOf(Role.DATE);
        timeColumn = roles.indexOf(Role.TIME);
        endColumn = roles.indexOf(Role.TIME_END);
        yearColumn = roles.indexOf(Role.YEAR);
        monthColumn = roles.indexOf(Role.MONTH);
        dayColumn = roles.indexOf(Role.DAY);
        times = new TimeText(TimeText.styleOf(
                roles.first(Role.TIME).map(ColumnProfile::cells).orElse(List.of())));
        zone = timeZone == null ? null : timeZone.getRules();
        usualDate = roles.first(Role.DATE)
                .filter(ColumnProfile::holdsDates)
                .map(column -> dates.parse(column.cells().get(column.cells().size() / 2), style))
                .orElse(INVALID);
        frame.above().forEach(this::takeTitleDate);
    }

    public static int yearOf(Cell cell) {
        Matcher label = YEAR_LABEL.matcher(cell.text());
        return label.matches() ? Integer.parseInt(label.group(1)) : 0;
    }

    public static int monthOf(Cell cell) {
        double number = Numbers.parse(cell, '.');
        return number >= 1 && number <= 12 && number == Math.rint(number)
                ? (int) number
                : CalendarWords.month(cell.text());
    }

    boolean usesTitleDate() {
        return dateColumn < 0 && yearColumn < 0 && axis != Axis.DATE && axis != Axis.YEAR;
    }

    /** Reports of several days repeat the title line above each. Returns whether the row was one. */
    public boolean takeTitleDate(Row row) {
        Optional<Cell> title = usesTitleDate() ? TitleDates.in(row) : Optional.empty();
        title.ifPresent(cell -> titleDate = dates.parse(cell, style));
        return title.isPresent();
    }

    /** Reads the row's own parts. If it returns false, {@link #faultyColumn} could not be read. */
    public boolean read(Row row) {
        timed = false;
        statedOffset = DateScanner.NONE;
        second = 0;
        date = titleDate;
        if (dateColumn >= 0) {
            faultyColumn = dateColumn;
            date = dates.parse(row.cell(dateColumn), style);
            timed = dates.hasTime();
            statedOffset = dates.offset();
            if (date == INVALID || isStrayNumber(row.cell(dateColumn))) {
                return false;
            }
        } else if (!usesTitleDate() && !readParts(row)) {
            return false;
        }
        if (timeColumn >= 0) {
            faultyColumn = timeColumn;
            second = times.parse(row.cell(timeColumn));
            if (second == TimeText.INVALID) {
                return false;
            }
            if (endColumn >= 0 && !times.hasMeridiem()) {
                int end = times.parse(row.cell(endColumn));
                second = end != TimeText.INVALID && times.hasMeridiem() ? DateScanner.startBefore(second, end) : second;
            }
            date = date == INVALID ? INVALID : WallTime.day(date) * WallTime.DAY;
            timed = true;
        }
        return date != INVALID || axis != Axis.NONE;
    }

    public int faultyColumn() {
        return faultyColumn;
    }

    /** The time of the row just read, in a table that is no grid. */
    public long stamp() {
        return onWallClock(date + second, timed);
    }

    /** The time of the cell under an axis value from {@link #axisValues}; {@link #INVALID} for 30 February. */
    public long stamp(long axisValue) {
        int value = (int) axisValue;
        return switch (axis) {
            case NONE -> stamp();
            case TIME -> date == INVALID ? INVALID : onWallClock(WallTime.day(date) * WallTime.DAY + value, true);
            case DATE ->
                axisValue == INVALID
                        ? INVALID
                        : onWallClock(axisValue + second, timed || WallTime.secondOfDay(axisValue) > 0);
            case YEAR -> midnight(value, month, dayOfMonth);
            case MONTH -> midnight(year + (value - 1) / 12, (value - 1) % 12 + 1, dayOfMonth);
            case DAY_OF_MONTH ->
                date == INVALID
                        ? INVALID
                        : midnight(
                                WallTime.date(date).getYear(),
                                WallTime.date(date).getMonthValue(),
                                value);
            case WEEKDAY ->
                date == INVALID
                        ? INVALID
                        : date + (long) Math.floorMod(value - 1 - WallTime.weekdayIndex(date), 7) * WallTime.DAY;
        };
    }

    /** What each header cell of a grid stands for. Months that run past December go on as 13, 14, … */
    public long[] axisValues(List<Cell> headers) {
        TimeText headerTimes = new TimeText(TimeText.styleOf(headers));
        long[] values = new long[headers.size()];
        for (int i = 0; i < values.length; i++) {
            Cell header = headers.get(i);
            values[i] = switch (axis) {
                case NONE -> 0;
                case TIME -> headerTimes.parse(header);
                case DATE -> dates.parse(header, style);
                case YEAR -> yearOf(header);
                case MONTH ->
                    monthOf(header)
                            + (i > 0 && monthOf(header) < values[0] && monthOf(headers.get(1)) == values[0] % 12 + 1
                                    ? 12
                                    : 0);
                case DAY_OF_MONTH -> (long) Numbers.parse(header, '.');
                case WEEKDAY -> CalendarWords.weekday(header.text());
            };
            if (values[i] == TimeText.INVALID || (values[i] == 0 && axis != Axis.NONE && axis != Axis.TIME)) {
                throw new InputException("\"" + header.text() + "\" does not fit with the other headers of this grid.");
            }
        }
        return values;
    }

    public boolean converts() {
        return zone != null;
    }

    /** The last stamp's seconds ahead of UTC, as far as known. It tells the two 02:30s of a long day apart. */
    public int offset() {
        return offset;
    }

    /** Whether any time was marked as UTC and left as it stood. */
    public boolean sawUtc() {
        return sawUtc;
    }

    /** The last arrival as it was written, before any change of time zone. */
    public long written() {
        return date + second;
    }

    /** Among written dates, a telephone number that has slipped into their column would pass for an epoch time. */
    private boolean isStrayNumber(Cell cell) {
        return usualDate != INVALID
                && Math.abs(date - usualDate) > YEARS_OF_STRAY_NUMBER * 365L * WallTime.DAY
                && !new DateText().looksLikeDate(cell);
    }

    private boolean readParts(Row row) {
        year = yearOf(row.cell(yearColumn));
        month = monthColumn < 0 ? 1 : monthOf(row.cell(monthColumn));
        dayOfMonth = dayColumn < 0 ? 1 : (int) Numbers.parse(row.cell(dayColumn), '.');
        date = midnight(year, month, dayOfMonth);
        if (yearColumn >= 0 && year == 0) {
            faultyColumn = yearColumn;
            return false;
        }
        faultyColumn = month == 0 ? monthColumn : dayColumn;
        return month > 0 && dayOfMonth > 0 && (date != INVALID || axis != Axis.NONE);
    }

    private static long midnight(int year, int month, int day) {
        long days = DateText.day(year, month, day);
        return days == INVALID ? INVALID : days * WallTime.DAY;
    }

    private long onWallClock(long written, boolean hasTime) {
        offset = statedOffset == DateScanner.NONE ? 0 : statedOffset;
        if (zone == null || !hasTime) {
            sawUtc |= statedOffset == 0;
            return written;
        }
        long instant = written - offset;
        // Clocks change only on the quarter hour.
        if (instant / 900 != offsetKnownFor) {
            offsetKnownFor = instant / 900;
            knownOffset = zone.getOffset(Instant.ofEpochSecond(instant)).getTotalSeconds();
        }
        offset = knownOffset;
        return instant + offset;
    }
}
