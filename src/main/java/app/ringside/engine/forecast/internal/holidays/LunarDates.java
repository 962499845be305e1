package app.ringside.engine.forecast.internal.holidays;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.chrono.HijrahDate;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.time4j.Moment;
import net.time4j.PlainDate;
import net.time4j.calendar.ChineseCalendar;
import net.time4j.calendar.EastAsianMonth;
import net.time4j.calendar.EastAsianYear;
import net.time4j.calendar.HebrewCalendar;
import net.time4j.calendar.HebrewMonth;
import net.time4j.calendar.KoreanCalendar;
import net.time4j.calendar.VietnameseCalendar;
import net.time4j.calendar.astro.EquatorialCoordinates;
import net.time4j.calendar.astro.GeoLocation;
import net.time4j.calendar.astro.MoonPhase;
import net.time4j.calendar.astro.MoonPosition;
import net.time4j.calendar.astro.SunPosition;
import net.time4j.engine.CalendarDate;

/**
 * Dates that follow the moon and the sun, in a Gregorian year. Time4J takes a few tenths of a second to load, so only
 * this class knows it, and a calendar with no such date does not wait.
 */
final class LunarDates {
    private static final int HEBREW_YEAR_AT_PASSOVER = 3760;
    private static final int FIRST_DAY_OF_PASSOVER = 15;
    private static final ZoneOffset INDIA = ZoneOffset.ofHoursMinutes(5, 30);

    /** Right ascension and declination are from the earth's center, so any place will do. */
    private static final GeoLocation ANYWHERE = GeoLocation.of(0, 0);

    private static final double OBLIQUITY = Math.toRadians(23.438);
    private static final double DEGREES_PER_LUNAR_DAY = 12;
    private static final double DEGREES_PER_SIGN = 30;

    /** Lahiri's degrees from the equinox to the start of India's zodiac, which precession adds to each year. */
    private static final double AYANAMSA_IN_2000 = 23.857;

    private static final double PRECESSION = 0.01397;

    private LunarDates() {}

    static LocalDate passover(int year) {
        return iso(HebrewCalendar.of(year + HEBREW_YEAR_AT_PASSOVER, HebrewMonth.NISAN, FIRST_DAY_OF_PASSOVER));
    }

    static LocalDate chinese(int year, int month, int day) {
        return iso(ChineseCalendar.of(EastAsianYear.forGregorian(year), EastAsianMonth.valueOf(month), day));
    }

    static LocalDate korean(int year, int month, int day) {
        return iso(KoreanCalendar.of(EastAsianYear.forGregorian(year), EastAsianMonth.valueOf(month), day));
    }

    static LocalDate vietnamese(int year, int month, int day) {
        return iso(VietnameseCalendar.of(EastAsianYear.forGregorian(year), EastAsianMonth.valueOf(month), day));
    }

    /**
     * The Islamic year is the shorter, so a date may come twice.
     *
     * @param crescentHours the least age of the moon at the midnight, UTC, that begins a month
     */
    static List<LocalDate> islamic(int year, int month, int day, int crescentHours) {
        int first = HijrahDate.from(LocalDate.of(year, 1, 1)).get(ChronoField.YEAR);
        return IntStream.rangeClosed(first - 1, first + 2)
                .mapToObj(hijri -> LocalDate.from(HijrahDate.of(hijri, month, 1)))
                .map(start -> MoonPhase.NEW_MOON.before(moment(start.plusWeeks(1), 0, ZoneOffset.UTC)))
                .map(newMoon -> newMoon.toTemporalAccessor().plus(crescentHours, ChronoUnit.HOURS))
                .map(seen -> LocalDate.ofInstant(seen, ZoneOffset.UTC).plusDays(day))
                .filter(date -> date.getYear() == year)
                .toList();
    }

    /**
     * The first date on which a lunar day has begun by some hour. A month takes its number from the sign that the sun
     * is in at its new moon; of two in one sign, the first is a leap month and has no feasts.
     */
    static LocalDate hindu(int year, int month, int lunarDay, int hour) {
        double ayanamsa = AYANAMSA_IN_2000 + PRECESSION * (year - 2000);
        double signEnds = ayanamsa + DEGREES_PER_SIGN * (month - 1);
        LocalDate inNextSign = sunReaches(year, signEnds, INDIA).plusDays(1);
        Moment newMoon = MoonPhase.NEW_MOON.before(moment(inNextSign, 0, INDIA));
        if (Math.IEEEremainder(sun(newMoon) - signEnds, 360) > 0) {
            newMoon = MoonPhase.NEW_MOON.before(moment(inNextSign.minusWeeks(1), 0, INDIA));
        }
        Instant start = newMoon.toTemporalAccessor();
        double begins = DEGREES_PER_LUNAR_DAY * (lunarDay - 1);
        // The moon runs up to two days ahead of its mean place.
        return Stream.iterate(LocalDate.ofInstant(start, INDIA).plusDays(lunarDay - 4L), date -> date.plusDays(1))
                .filter(date -> {
                    Moment then = moment(date, hour, INDIA);
                    return Math.IEEEremainder(longitude(MoonPosition.at(then, ANYWHERE)) - sun(then) - begins, 360)
                            >= 0;
                })
                .findFirst()
                .orElseThrow();
    }

    static LocalDate sunReaches(int year, double longitude, ZoneOffset zone) {
        // The sun passes longitude 0 on about 20 March, and is never a week from a degree a day.
        LocalDate before =
                LocalDate.of(year, 3, 13).plusDays(Math.round(longitude)).withYear(year);
        return Stream.iterate(before, date -> date.plusDays(1))
                .filter(date -> Math.IEEEremainder(sun(moment(date.plusDays(1), 0, zone)) - longitude, 360) >= 0)
                .findFirst()
                .orElseThrow();
    }

    private static double sun(Moment moment) {
        return longitude(SunPosition.at(moment, ANYWHERE));
    }

    /** Degrees along the ecliptic. */
    private static double longitude(EquatorialCoordinates place) {
        double ascension = Math.toRadians(place.getRightAscension());
        double declination = Math.toRadians(place.getDeclination());
        return Math.toDegrees(Math.atan2(
                Math.sin(ascension) * Math.cos(OBLIQUITY) + Math.tan(declination) * Math.sin(OBLIQUITY),
                Math.cos(ascension)));
    }

    private static Moment moment(LocalDate date, int hour, ZoneOffset zone) {
        return Moment.from(date.atStartOfDay().plusHours(hour).toInstant(zone));
    }

    private static LocalDate iso(CalendarDate date) {
        return date.transform(PlainDate.axis()).toTemporalAccessor();
    }
}
