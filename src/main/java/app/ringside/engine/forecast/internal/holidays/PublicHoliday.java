package app.ringside.engine.forecast.internal.holidays;

import java.time.LocalDate;

/**
 * One day of a holiday calendar.
 *
 * @param key the same in every year, and different for each day of a feast that lasts several
 * @param name the name in English
 * @param inLieu whether this is the day given for a holiday that fell on a weekend, which has the same key
 * @param dayOff false for a day that is observed while most people work
 */
public record PublicHoliday(LocalDate date, String key, String name, boolean inLieu, boolean dayOff) {}
