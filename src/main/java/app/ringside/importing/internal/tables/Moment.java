package app.ringside.importing.internal.tables;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * When a line is.
 *
 * @param date null if the line gives only a time of day
 * @param second of the day, which may be that of 24:00; null if the line gives only a date
 */
public record Moment(
        Line line, @Nullable LocalDate date, @Nullable Integer second) {}
