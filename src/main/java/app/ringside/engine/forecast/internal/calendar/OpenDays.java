package app.ringside.engine.forecast.internal.calendar;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Driver;
import app.ringside.engine.forecast.internal.LevelShifts;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.holidays.PublicHoliday;
import app.ringside.engine.numerics.Statistics;
import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Daily calls on the weekdays that the center opens, numbered from 0. Numbers run on into the future, and day t falls on
 * weekday t mod {@link #week}. A model is handed a history cut at its origin, so it cannot look ahead.
 */
public final class OpenDays {

    /** Where a weekday's median is this low, a day with no calls is chance and not a closure. */
    private static final double FEW_CALLS = 3;

    /** A closed day may still record a few calls, this share of the week before's at most. */
    private static final double STRAY_SHARE = 0.02;

    static final double LEAST_FOR_A_LOGARITHM = 0.5;

    /** What the analyst has said of single dates. */
    public record Marks(Set<LocalDate> closed, Set<LocalDate> excluded, Map<LocalDate, String> events) {

        public boolean isOrdinary(LocalDate date) {
            return SpecialDay.SWITCH_OFF.equals(events.get(date));
        }
    }

    private final LocalDate first;
    private final int[] offsets;
    private final double[] recorded;
    private final Map<LocalDate, PublicHoliday> holidays;
    private final Marks marked;
    private final double[] observed;
    private final double[] filled;
    private final double[] logs;
    private final Assumptions assumptions;
    private final Supplier<Adjustments> adjustments = Suppliers.memoize(() -> new Adjustments(this));

    public OpenDays(
            LocalDate first,
            int[] offsets,
            double[] recorded,
            Map<LocalDate, PublicHoliday> holidays,
            Marks marked,
            Assumptions assumptions) {
        this.assumptions = assumptions;
        this.first = first;
        this.offsets = offsets;
        this.recorded = recorded;
        this.holidays = holidays;
        this.marked = marked;
        int week = offsets.length;
        observed = recorded.clone();
        filled = new double[recorded.length];
        for (int slot = 0; slot < week; slot++) {
            double[] own = IntStream.iterate(slot, day -> day < recorded.length, day -> day + week)
                    .mapToDouble(day -> recorded[day])
                    .filter(calls -> calls > 0)
                    .toArray();
            boolean zeroIsClosed = Statistics.quantile(own, 0.5) > FEW_CALLS;
            double latest = own.length > 0 ? own[0] : 0;
            for (int day = slot; day < recorded.length; day += week) {
                observed[day] = recorded[day] <= STRAY_SHARE * latest && zeroIsClosed ? Double.NaN : recorded[day];
                latest = Double.isNaN(observed[day]) ? latest : observed[day];
                filled[day] = latest;
            }
        }
        logs = Arrays.stream(filled)
                .map(calls -> Math.log(Math.max(LEAST_FOR_A_LOGARITHM, calls)))
                .toArray();
    }

    public OpenDays upTo(int origin) {
        return origin == size()
                ? this
                : new OpenDays(first, offsets, Arrays.copyOf(recorded, origin), holidays, marked, assumptions);
    }

    public OpenDays with(Assumptions own) {
        return new OpenDays(first, offsets, recorded, holidays, marked, own);
    }

    public List<Driver> drivers() {
        return assumptions.drivers();
    }

    /** The step that new opening hours would explain, if they are known to have changed. */
    LevelShifts.@Nullable Shift explainedShift() {
        Assumptions.NewHours hours = assumptions.newHours();
        return hours == null ? null : new LevelShifts.Shift(daysBefore(hours.date()), hours.step(), 1);
    }

    /** Whether the data has no count for the day, though the analyst did not exclude it. */
    boolean wasAbsent(int day) {
        return Double.isNaN(recorded[day]) && !marked.excluded().contains(date(day));
    }

    /** The calls as they were counted, however few; NaN on a missing or excluded day. */
    double recorded(int day) {
        return recorded[day];
    }

    /** Whether the center opens on the date's weekday. */
    public boolean opensOn(LocalDate date) {
        return Ints.contains(offsets, Math.floorMod(ChronoUnit.DAYS.between(first, date), 7));
    }

    /** The date of the holiday that a day in lieu is given for. */
    Optional<LocalDate> holidayBehind(LocalDate inLieu) {
        String key = requireNonNull(holidays.get(inLieu)).key();
        return inLieu.minusWeeks(1)
                .datesUntil(inLieu.plusWeeks(1))
                .filter(date -> Optional.ofNullable(holidays.get(date))
                        .filter(day -> !day.inLieu() && day.key().equals(key))
                        .isPresent())
                .findFirst();
    }

    public int size() {
        return recorded.length;
    }

    /** The open days in a week. */
    public int week() {
        return offsets.length;
    }

    public LocalDate date(int day) {
        return first.plusDays(7L * Math.floorDiv(day, week()) + offsets[Math.floorMod(day, week())]);
    }

    /** The number of open days before the date. */
    public int daysBefore(LocalDate date) {
        long days = date.toEpochDay() - first.toEpochDay();
        int place = Arrays.binarySearch(offsets, (int) (days % 7));
        return (int) (days / 7 * week()) + (place < 0 ? -place - 1 : place);
    }

    /** NaN on a closed, missing or excluded day, which is never scored. */
    public double observed(int day) {
        return day < observed.length ? observed[day] : Double.NaN;
    }

    public boolean wasClosed(int day) {
        return !Double.isNaN(recorded[day]) && Double.isNaN(observed[day]);
    }

    /** Y, in which a day that was not observed takes the value of a week before. Not to be written to. */
    public double[] calls() {
        return filled;
    }

    /** y = log Y. Not to be written to. */
    public double[] logs() {
        return logs;
    }

    public Map<LocalDate, PublicHoliday> holidays() {
        return holidays;
    }

    Marks marked() {
        return marked;
    }

    public Adjustments adjustments() {
        return adjustments.get();
    }

    /** The weekday dummies D, followed by other terms. */
    public double[] dummies(int day, double... others) {
        double[] terms = new double[week() + others.length];
        terms[day % week()] = 1;
        System.arraycopy(others, 0, terms, week(), others.length);
        return terms;
    }
}
