package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.data.internal.PastedTable;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Someone to give a tour.
 *
 * @param contract a shift's name, "full", "part" or weekly hours; empty for any shift
 * @param recent the late and weekend shifts that they have lately worked
 */
public record Person(String name, String contract, List<Absence> unavailable, double recent) {
    private static final int MOST = 3_000;
    private static final Pattern ABSENCE =
            Pattern.compile("\\s*(\\p{L}{2,}|\\d{4}-\\d\\d-\\d\\d)?\\s*(?:([\\d:]+)\\s*[-–]\\s*([\\d:]+))?\\s*");

    /** Minutes of the days that pass the test; {@code to} may lie in the next day. */
    public record Absence(
            @Nullable DayOfWeek weekday, @Nullable LocalDate date, int from, int to) {
        boolean overlaps(LocalDateTime start, LocalDateTime end) {
            return start.toLocalDate()
                    .minusDays(1)
                    .datesUntil(end.toLocalDate().plusDays(1))
                    .filter(day ->
                            (weekday == null || day.getDayOfWeek() == weekday) && (date == null || day.equals(date)))
                    .anyMatch(day -> day.atStartOfDay().plusMinutes(from).isBefore(end)
                            && day.atStartOfDay().plusMinutes(to).isAfter(start));
        }
    }

    public static List<Person> parse(String text) {
        List<Person> people = PastedTable.read(text.replaceFirst("(?i)^\\s*person\\b", "name"), "name").stream()
                .map(line -> {
                    line.cells()
                            .forEach(
                                    (column, cell) -> InputException.unless(
                                            column.matches("name|contract|unavailable|recent") || cell.isEmpty(),
                                            "\"" + column
                                                    + "\" is not a column of people. They are: name, contract, unavailable, recent."));
                    return new Person(
                            line.text("name"),
                            line.text("contract"),
                            Splitter.onPattern("[;,]|\\s+(?=\\p{L}|\\d{4}-)")
                                    .omitEmptyStrings()
                                    .trimResults()
                                    .splitToStream(line.text("unavailable"))
                                    .map(part -> absence(line, part))
                                    .toList(),
                            line.text("recent").isEmpty() ? 0 : line.number("recent"));
                })
                .toList();
        InputException.unless(people.size() <= MOST, "There can be at most 3,000 people.");
        InputException.unless(
                people.stream()
                                .map(Person::name)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        == people.size(),
                "Give each person a name of their own.");
        return people;
    }

    boolean mayWork(ShiftType type) {
        Double hours = Doubles.tryParse(contract);
        String kind = contract.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        return contract.isEmpty()
                || contract.equalsIgnoreCase(type.name())
                || kind.matches(type.partTime() ? "part(time)?" : "full(time)?")
                || (hours != null && Math.abs(hours - Rules.DAYS_ON * type.paidHours()) < 1e-6);
    }

    boolean isFree(LocalDateTime start, int minutes) {
        return unavailable.stream().noneMatch(absence -> absence.overlaps(start, start.plusMinutes(minutes)));
    }

    private static Absence absence(PastedTable.Line line, String text) {
        Matcher parts = ABSENCE.matcher(text);
        String refusal =
                line.where() + "\"" + text + "\" is not a day or hours such as Sat, 2024-05-02 or Mon 07:00-12:00.";
        InputException.unless(parts.matches(), refusal);
        String day = Objects.requireNonNullElse(parts.group(1), "").toUpperCase(Locale.ROOT);
        int from = parts.group(2) == null ? 0 : line.minutes(parts.group(2));
        int to = parts.group(2) == null ? Need.DAY : line.minutes(parts.group(3));
        DayOfWeek weekday = Stream.of(DayOfWeek.values())
                .filter(own -> !day.isEmpty() && own.name().startsWith(day))
                .findFirst()
                .orElse(null);
        try {
            return new Absence(
                    weekday,
                    weekday != null || day.isEmpty() ? null : LocalDate.parse(day),
                    from,
                    to > from ? to : to + Need.DAY);
        } catch (DateTimeException e) {
            throw new InputException(refusal, e);
        }
    }
}
