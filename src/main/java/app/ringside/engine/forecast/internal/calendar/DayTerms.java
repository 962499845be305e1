package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.calendar.Term.Kind;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which effects bear on a day: its own holiday or event, or else its place beside a holiday. */
final class DayTerms {
    /** A day in lieu empties the offices as its holiday would, though less surely; the feast itself stays on its date. */
    private static final double LIEU_SHARE = 0.7;
    /** No day further than this from a holiday is affected by it. */
    private static final int REACH = 4;

    /**
     * A term and its multiplier.
     *
     * @param beside the holiday whose lost share of calls also multiplies it; null for the day's own effects
     */
    record Part(Term term, double size, @Nullable LocalDate beside) {}

    private final OpenDays past;
    private final WeekPattern weekdays;
    private final NamedDays named;
    private final Predicate<LocalDate> wasShut;

    DayTerms(OpenDays past, WeekPattern weekdays, NamedDays named, Predicate<LocalDate> wasShut) {
        this.past = past;
        this.weekdays = weekdays;
        this.named = named;
        this.wasShut = wasShut;
    }

    List<Part> of(int day) {
        LocalDate date = past.date(day);
        if (past.marked().isOrdinary(date)) {
            return List.of();
        }
        List<Part> parts = new ArrayList<>(ofTheOccasion(date, weekdays.height(day)));
        Optional.ofNullable(past.marked().events().get(date))
                .ifPresent(event -> parts.add(new Part(new Term(Kind.EVENT, event), 1, null)));
        if (named.on(date).isPresent()) {
            return parts;
        }
        if (weekdays.isWorking(date)) {
            addKnownNeighbours(parts, date);
            addBeside(parts, date);
        } else {
            addBesideOnADayOff(parts, date);
        }
        return parts;
    }

    /** On a weekday of this height. */
    List<Part> ofTheOccasion(LocalDate date, double height) {
        String key = named.on(date).map(Occasion::key).orElse(null);
        if (key == null) {
            return List.of();
        }
        List<Part> parts = new ArrayList<>();
        if (!named.isHoliday(date)) {
            parts.add(new Part(new Term(Kind.BUSY_DAY, key), 1, null));
        } else if (named.isInLieu(date)) {
            add(parts, Kind.HOLIDAY_HEIGHT, key, LIEU_SHARE * height, null);
            add(parts, Kind.IN_LIEU, key, 1, null);
            add(parts, Kind.IN_LIEU_HEIGHT, key, height, null);
        } else {
            add(parts, Kind.HOLIDAY, key, 1, null);
            add(parts, Kind.HOLIDAY_HEIGHT, key, height, null);
        }
        return parts;
    }

    private void addKnownNeighbours(List<Part> parts, LocalDate date) {
        int monthAndDay = 100 * date.getMonthValue() + date.getDayOfMonth();
        if (monthAndDay == 1224 || monthAndDay == 1231) {
            addShared(parts, monthAndDay == 1224 ? Kind.CHRISTMAS_EVE : Kind.NEW_YEARS_EVE, date.plusDays(1));
            addShared(parts, Kind.EITHER_YEAR_END_EVE, date.plusDays(1));
        } else if (monthAndDay == 1226) {
            addShared(parts, Kind.AFTER_CHRISTMAS, date.minusDays(1));
        } else if (RecurringDays.isDayAfterThanksgiving(date)) {
            addShared(parts, Kind.AFTER_THANKSGIVING, date.minusDays(1));
        }
    }

    private void addBeside(List<Part> parts, LocalDate date) {
        LocalDate before = workingDay(date, -1);
        LocalDate after = workingDay(date, 1);
        boolean followsDayOff = !before.equals(date.minusDays(1));
        boolean precedesDayOff = !after.equals(date.plusDays(1));
        if (isOff(before)) {
            addBeside(parts, precedesDayOff && named.isHoliday(before) ? Kind.BRIDGE : Kind.FIRST_AFTER, before);
        } else if (isOff(workingDay(before, -1))) {
            addBeside(parts, Kind.SECOND_AFTER, workingDay(before, -1));
        }
        if (named.isHoliday(after)) {
            addBeside(parts, followsDayOff ? Kind.BRIDGE : precedesDayOff ? Kind.BEFORE_LONG_WEEKEND : Kind.EVE, after);
        } else if (!precedesDayOff && named.isHoliday(after.plusDays(1)) && weekdays.isWorking(after.plusDays(1))) {
            addBeside(parts, Kind.SECOND_BEFORE, after.plusDays(1));
        }
        if (followsDayOff && !isOff(before)) {
            before.plusDays(1)
                    .datesUntil(date)
                    .filter(named::isHoliday)
                    .findFirst()
                    .ifPresent(holiday -> addBeside(parts, Kind.MADE_UP_AFTER, holiday));
        }
        if (precedesDayOff && !isOff(after) && named.isHoliday(date.plusDays(1))) {
            addBeside(parts, Kind.MADE_UP_BEFORE, date.plusDays(1));
        }
    }

    /** These terms are a day off's alone, so that a ratio learnt on a weekend is not carried to a working day. */
    private void addBesideOnADayOff(List<Part> parts, LocalDate date) {
        Stream.of(date.plusDays(1), date.minusDays(1), workingDay(date, 1), workingDay(date, -1))
                .filter(named::isHoliday)
                .findFirst()
                .ifPresent(holiday -> addBeside(parts, Kind.DAY_OFF_BESIDE, holiday));
    }

    private void addBeside(List<Part> parts, Kind kind, LocalDate holiday) {
        add(parts, kind, named.on(holiday).map(Occasion::key).orElse("closure"), 1, holiday);
    }

    private void addShared(List<Part> parts, Kind kind, LocalDate holiday) {
        if (named.isHoliday(holiday)) {
            parts.add(new Part(new Term(kind, ""), 1, holiday));
        }
    }

    private static void add(List<Part> parts, Kind kind, String owner, double size, @Nullable LocalDate beside) {
        parts.add(new Part(new Term(kind, ""), size, beside));
        parts.add(new Part(new Term(kind, owner), size, beside));
    }

    private boolean isOff(LocalDate date) {
        return named.isHoliday(date) || past.marked().closed().contains(date) || wasShut.test(date);
    }

    /** The nearest date on a working weekday, to one side. */
    private LocalDate workingDay(LocalDate date, int side) {
        LocalDate near = date.plusDays(side);
        for (int days = 1; days < REACH && !weekdays.isWorking(near); days++) {
            near = near.plusDays(side);
        }
        return near;
    }
}
