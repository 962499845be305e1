package app.ringside.analysis.internal.schedule;

import app.ringside.data.WallTime;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateScanner;
import app.ringside.importing.internal.values.TimeText;
import app.ringside.importing.internal.values.Words;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads when people are unavailable: weekdays, dates, runs of either, and hours of those or of every day. */
final class Absences {
    private static final int LONGEST_RUN = 366;
    private static final String TO = "\\s*(?:[-–—]|\\.\\.|\\b(?:to|until|bis|a|à|au|hasta|até)\\b)\\s*";
    private static final String CLOCK = "\\d\\d?(?:[:.h]\\d\\d(?::00)?|h)?(?: ?[ap]\\.?m\\b\\.?)?";
    private static final String MONTH = "\\p{L}{3,9}\\.?";
    private static final String DATE = "\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/]\\d\\d?[-/](?:\\d{4}|\\d\\d)"
            + "|\\d\\d?\\.\\d\\d?\\.(?:\\d{4}|\\d\\d)|\\d\\d?\\.?[ -](?:de )?" + MONTH
            + "(?:[ -](?:de )?\\d{4}|-\\d\\d(?!:))"
            + "|" + MONTH + " \\d\\d?,? \\d{4}(?!-\\d\\d-)|\\d{5,10}";
    private static final Pattern TOKEN =
            Pattern.compile("(?iu)\\G\\s*(?:(?<date>" + DATE + ")(?:[ T]0?0:00(?::00)?(?!\\s*[-–:]|\\s*to)|T(?=\\d))?"
                    + "|(?<from>" + CLOCK + ")" + TO + "(?<until>" + CLOCK + ")(?: ?uhr)?"
                    + "|(?<to>" + TO + ")|(?<break>[;,/&+|]|(?:and|und|et|y|e)\\b)|(?<word>\\p{L}+)(?:-feira)?\\.?)");

    private final Column column;
    private final Function<String, Optional<LocalDate>> dates;

    /** The dates of the whole column are weighed together. */
    Absences(Table table, Column column) {
        this.column = column;
        dates = table.datesAmong(
                column,
                table.lines().stream()
                        .flatMap(line -> written(line.text(column)))
                        .toList());
    }

    /** Whether the text is of absences and nothing else. */
    static boolean areIn(String text) {
        Matcher token = TOKEN.matcher(text);
        while (token.find()
                && (token.group("word") == null
                        || !weekdays(token.group("word")).isEmpty())) {
            if (token.end() == text.length()) {
                return true;
            }
        }
        return false;
    }

    /** Hours belong to the day or the run of days just before them, and otherwise to every day. */
    List<Person.Absence> of(Line line) {
        String text = line.text(column);
        String refusal = line.quoted(column) + " is not a day or hours such as Sat, 2024-05-02 or Mon 07:00-12:00.";
        line.check(text.isEmpty() || areIn(text), column, refusal);
        List<Person.Absence> absences = new ArrayList<>();
        List<Person.Absence> days = List.of();
        boolean continuesARun = false;
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.group("from") != null) {
                int[] hours = hours(token.group("from"), token.group("until"))
                        .orElseThrow(() -> line.refusal(column, refusal));
                days.forEach(day -> absences.remove(day));
                (days.isEmpty() ? List.of(wholeDay(null, null)) : days)
                        .forEach(
                                day -> absences.add(new Person.Absence(day.weekday(), day.date(), hours[0], hours[1])));
            } else if (token.group("break") != null) {
                days = List.of();
            } else if (token.group("to") == null) {
                List<Person.Absence> named = token.group("word") != null
                        ? weekdays(token.group("word"))
                        : List.of(wholeDay(
                                null,
                                dates.apply(token.group("date")).orElseThrow(() -> line.refusal(column, refusal))));
                if (continuesARun && !days.isEmpty()) {
                    absences.remove(days.get(0));
                    named = run(days.get(0), named.get(0));
                    line.check(!named.isEmpty(), column, refusal);
                }
                days = named;
                absences.addAll(days);
            }
            continuesARun = token.group("to") != null;
        }
        line.check(!continuesARun, column, refusal);
        return List.copyOf(absences);
    }

    private static Stream<String> written(String text) {
        List<String> found = new ArrayList<>();
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            Optional.ofNullable(token.group("date")).ifPresent(found::add);
        }
        return found.stream();
    }

    /** Empty if the word names no weekday. */
    private static List<Person.Absence> weekdays(String word) {
        if (Words.normalize(word).matches("weekends?|wochenende")) {
            return List.of(wholeDay(DayOfWeek.SATURDAY, null), wholeDay(DayOfWeek.SUNDAY, null));
        }
        String start = word.toUpperCase(Locale.ROOT);
        int known =
                Math.max(CalendarWords.weekday(word), CalendarWords.weekday(word.replaceFirst("(?i)(?<=.{5})s$", "")));
        return Stream.of(DayOfWeek.values())
                .filter(day -> known > 0
                        ? day.getValue() == known
                        : start.length() > 1 && day.name().startsWith(start))
                .map(day -> wholeDay(day, null))
                .toList();
    }

    /** Empty unless both ends are weekdays, or both are dates in order. */
    private static List<Person.Absence> run(Person.Absence first, Person.Absence last) {
        DayOfWeek from = first.weekday();
        if (from != null && last.weekday() != null) {
            return IntStream.rangeClosed(0, Math.floorMod(last.weekday().getValue() - from.getValue(), Need.WEEK_DAYS))
                    .mapToObj(days -> wholeDay(from.plus(days), null))
                    .toList();
        }
        LocalDate start = first.date();
        LocalDate end = last.date();
        return start == null || end == null || end.isBefore(start) || end.isAfter(start.plusDays(LONGEST_RUN))
                ? List.of()
                : start.datesUntil(end.plusDays(1))
                        .map(date -> wholeDay(null, date))
                        .toList();
    }

    /** In minutes; the end may lie in the next day. Bare hours that run backwards, as 9-5 does, could mean either. */
    private static Optional<int[]> hours(String from, String until) {
        TimeText clock = new TimeText(TimeText.Style.DOTTED);
        int end = clock.parse(Cell.of(until));
        boolean endHasMeridiem = clock.hasMeridiem();
        int start = clock.parse(Cell.of(from));
        if (start == TimeText.INVALID || end == TimeText.INVALID) {
            return Optional.empty();
        }
        start = endHasMeridiem && !clock.hasMeridiem() ? DateScanner.startBefore(start, end) : start;
        return end <= start && start < 13 * WallTime.HOUR && (from + until).matches("\\d+")
                ? Optional.empty()
                : Optional.of(
                        new int[] {start / WallTime.MINUTE, end / WallTime.MINUTE + (end > start ? 0 : Need.DAY)});
    }

    private static Person.Absence wholeDay(@Nullable DayOfWeek weekday, @Nullable LocalDate date) {
        return new Person.Absence(weekday, date, 0, Need.DAY);
    }
}
