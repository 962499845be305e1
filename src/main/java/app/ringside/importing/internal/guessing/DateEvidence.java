package app.ringside.importing.internal.guessing;

import static java.util.Objects.requireNonNull;

import app.ringside.data.DateOrder;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import app.ringside.importing.internal.values.DateText;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Weighs a column's cells, to settle how its dates are written. */
public final class DateEvidence {
    /** So many rows that fit one order alone are more than typing slips. */
    private static final int DECISIVE_ROWS = 20;

    private static final DateStyle[] STYLES = DateStyle.values();

    private final DateText dates = new DateText();
    private final Map<DateStyle, Reading> readings = new EnumMap<>(DateStyle.class);
    private int onlyDayFirst;
    private int onlyMonthFirst;
    private int packed;
    private int dotted;
    private int cells;
    private String example = "";

    private static final class Reading {
        private final TreeSet<Long> days = new TreeSet<>();
        private int valid;
        private String misfit = "";

        long span() {
            return days.isEmpty() ? 0 : days.last() - days.first();
        }

        boolean isMonthlyOverYears() {
            return days.size() > 12
                    && days.stream().allMatch(day -> LocalDate.ofEpochDay(day).getDayOfMonth() == 1);
        }
    }

    public DateEvidence() {
        for (DateStyle style : STYLES) {
            readings.put(style, new Reading());
        }
    }

    public void add(Cell cell) {
        if (!dates.couldBeDate(cell)) {
            return;
        }
        for (DateStyle style : STYLES) {
            long time = dates.parse(cell, style);
            Reading reading = reading(style);
            if (time != DateText.INVALID) {
                reading.valid++;
                reading.days.add(WallTime.day(time));
            } else if (reading.misfit.isEmpty()) {
                reading.misfit = cell.text();
            }
        }
        long dayFirst = dates.parse(cell, DateStyle.DMY);
        long monthFirst = dates.parse(cell, DateStyle.MDY);
        onlyDayFirst += dayFirst != DateText.INVALID && monthFirst == DateText.INVALID ? 1 : 0;
        onlyMonthFirst += monthFirst != DateText.INVALID && dayFirst == DateText.INVALID ? 1 : 0;
        if (example.isEmpty() && dayFirst != monthFirst) {
            example = cell.text();
        }
        cells++;
        int digits = 0;
        while (digits < cell.length() && Character.isDigit(cell.chars()[digits])) {
            digits++;
        }
        packed += digits > 4 || cell.isStoredNumber() ? 1 : 0;
        dotted += digits <= 2 && digits < cell.length() && cell.chars()[digits] == '.' ? 1 : 0;
    }

    /** Whether more rows could still change day-first into month-first. */
    boolean wantsMore() {
        return !example.isEmpty()
                && !isMostly(packed)
                && !isMostly(dotted)
                && Math.abs(onlyDayFirst - onlyMonthFirst) < DECISIVE_ROWS;
    }

    /** The style, for telling columns apart before it is settled. */
    DateStyle likeliest(boolean besideTimes) {
        if (isMostly(packed)) {
            return packedStyle(besideTimes);
        }
        DateStyle best = onlyMonthFirst > onlyDayFirst ? DateStyle.MDY : DateStyle.DMY;
        Reading yearFirst = reading(DateStyle.YMD);
        Reading other = reading(best);
        // 24-01-15 and 15-01-24 both fit either way, but the wrong way scatters a month over thirty years.
        boolean tighter = yearFirst.valid == other.valid
                && 10 * yearFirst.span() < other.span()
                && 10 * yearFirst.span() < reading(DateStyle.MDY).span() + (onlyDayFirst > 0 ? other.span() : 0);
        return yearFirst.valid > other.valid || tighter ? DateStyle.YMD : best;
    }

    /** The style, or an {@link Question} if the cells cannot tell or contradict what was chosen. */
    public DateStyle settle(String column, @Nullable DateOrder chosen, boolean besideTimes) {
        DateStyle likeliest = likeliest(besideTimes);
        if (chosen != null && !(chosen == DateOrder.YMD && isMostly(packed))) {
            Reading reading = reading(DateStyle.of(chosen));
            if (reading.valid < cells && reading(likeliest).valid == cells) {
                throw question("The dates in \"" + column + "\" cannot be "
                        + chosen.label().toLowerCase(Locale.ROOT) + ": one of them is " + reading.misfit + ".");
            }
            return DateStyle.of(chosen);
        }
        if (example.isEmpty() || isMostly(packed) || likeliest == DateStyle.YMD) {
            return likeliest;
        }
        if (4 * Math.min(onlyDayFirst, onlyMonthFirst) > Math.max(onlyDayFirst, onlyMonthFirst)) {
            throw question("The dates in \"" + column + "\" disagree: " + reading(DateStyle.MDY).misfit
                    + " has the day first and " + reading(DateStyle.DMY).misfit + " the month. Which is right?");
        }
        if (onlyDayFirst != onlyMonthFirst
                || isMostly(dotted)
                || reading(DateStyle.DMY).isMonthlyOverYears()) {
            return likeliest;
        }
        if (reading(DateStyle.MDY).isMonthlyOverYears()) {
            return DateStyle.MDY;
        }
        throw question("Is the day or the month first in " + example + "? Every date in \"" + column
                + "\" can be read both ways, so the date order has to be chosen.");
    }

    private DateStyle packedStyle(boolean besideTimes) {
        Reading months = reading(DateStyle.YEAR_MONTH);
        // Six digits that always end in a month are months, unless there are times of day to go with them.
        if (months.valid > 0 && months.valid >= reading(DateStyle.YMD).valid && !besideTimes) {
            return DateStyle.YEAR_MONTH;
        }
        // Serial dates run through every pair of last digits, so a long column that never does is yymmdd.
        Reading unpadded = reading(DateStyle.UNPADDED_YMD);
        boolean beyondSerials = !reading(DateStyle.YMD).days.isEmpty()
                && reading(DateStyle.YMD).days.first()
                        > LocalDate.of(2037, 1, 1).toEpochDay();
        if (unpadded.valid == cells
                && !unpadded.days.equals(reading(DateStyle.YMD).days)
                && (unpadded.days.size() > 40 || beyondSerials || reading(DateStyle.YMD).valid < cells)) {
            return DateStyle.UNPADDED_YMD;
        }
        DateStyle best = DateStyle.YMD;
        for (DateStyle style : List.of(DateStyle.DMY, DateStyle.MDY)) {
            Reading reading = reading(style);
            if (reading.valid > reading(best).valid
                    || (reading.valid == reading(best).valid
                            && reading.days.size() > 2
                            && 100 * reading.span() < reading(best).span())) {
                best = style;
            }
        }
        return best;
    }

    private boolean isMostly(int count) {
        return count > cells / 2;
    }

    private Reading reading(DateStyle style) {
        return requireNonNull(readings.get(style));
    }

    private static Question question(String message) {
        return new Question(Question.Topic.DATE_ORDER, message);
    }
}
