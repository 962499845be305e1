package app.ringside.importing.internal.guessing;

import app.ringside.data.ImportChoices;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Frame;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.detection.TitleDates;
import app.ringside.importing.internal.values.CalendarWords;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.CellDisplay;
import app.ringside.importing.internal.values.Row;
import com.google.common.base.Strings;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Dates that have a day and a month but no year: where they are, and how to complete them. */
final class MissingYear {
    private static final Pattern NAMED = Pattern.compile(
            "(?<date>(?:\\p{L}{2,10}\\.?,? )?(?:(?<after>\\p{L}{3,10})\\.?[-/ ](?<day>\\d\\d?)|(?<before>\\d\\d?)(?:st|nd|rd|th|\\.)?[-/ ](?<month>\\p{L}{3,10})\\.?))(?<time>,? \\d\\d?:\\d\\d.*)?");
    private static final Pattern NUMERIC = Pattern.compile(
            "(?<date>(?:\\p{L}{2,10}\\.?,? )?(?<first>\\d\\d?)(?:(?<mark>[/-])|\\.(?=\\d\\d?\\.))(?<second>\\d\\d?))\\.?(?<time>,? \\d\\d?:\\d\\d.*)?");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19[7-9]|20\\d)\\d(?!\\d)");
    private static final int YEARS_OFFERED = 3;

    private final Function<Row, List<Integer>> columnsOf;
    private final ToIntFunction<Cell> monthOf;
    private final int[] months;
    private final int addedColumn;
    private final int headerRow;

    /** With an {@code addedColumn} of 0 or more the year gets that column, and is otherwise written into the dates. */
    private MissingYear(
            Function<Row, List<Integer>> columnsOf,
            ToIntFunction<Cell> monthOf,
            List<Cell> cells,
            int addedColumn,
            Frame frame) {
        this.columnsOf = columnsOf;
        this.monthOf = monthOf;
        this.addedColumn = addedColumn;
        months = cells.stream().mapToInt(monthOf).filter(month -> month > 0).toArray();
        headerRow = frame.header() == null ? -1 : frame.header().number();
    }

    static Optional<MissingYear> in(Roles roles, Frame frame) {
        Row header = frame.header();
        List<Cell> across = header == null
                ? List.of()
                : header.cells().filter(MissingYear::isNamedDay).toList();
        if (header != null && across.size() >= 3 && areDays(across)) {
            List<Integer> all = IntStream.range(0, header.width()).boxed().toList();
            return Optional.of(new MissingYear(
                    row -> row.number() == header.number() ? all : List.of(),
                    MissingYear::namedMonth,
                    across,
                    -1,
                    frame));
        }
        if (roles.has(Role.YEAR)
                || frame.across().axis() == Axis.DATE
                || frame.across().axis() == Axis.YEAR) {
            return Optional.empty();
        }
        for (ColumnProfile column :
                roles.has(Role.DATE) ? roles.with(Role.DATE) : roles.free().toList()) {
            Function<Row, List<Integer>> own = row -> List.of(column.index());
            if (column.mostly(MissingYear::isNamedDay) && areDays(column.cells())) {
                return Optional.of(new MissingYear(own, MissingYear::namedMonth, column.cells(), -1, frame));
            }
            boolean dateWord = column.hint() == Hint.DATE || column.hint() == Hint.DAY;
            if (column.mostly(cell -> NUMERIC.matcher(cell.text()).matches()
                    && (dateWord || !cell.text().contains("-")))) {
                return Optional.of(new MissingYear(own, numericMonths(column.cells()), column.cells(), -1, frame));
            }
        }
        return roles.free()
                .filter(column -> !roles.has(Role.DATE)
                        && column.mostly(cell -> column.hint() == Hint.MONTH
                                ? StampReader.monthOf(cell) > 0
                                : CalendarWords.month(cell.text()) > 0))
                .findFirst()
                .map(column -> new MissingYear(
                        row -> List.of(column.index()), StampReader::monthOf, column.cells(), frame.width(), frame));
    }

    /** The analyst's, or the only one that the titles and the sheet's name mention. */
    static int yearFor(ImportChoices choices, Frame frame, String sheet) {
        if (choices.year() != null) {
            return choices.year();
        }
        List<String> named = Stream.concat(
                        Stream.of(sheet),
                        frame.above().stream()
                                .filter(row -> !TitleDates.isAboutTheReport(row))
                                .flatMap(Row::cells)
                                .map(CellDisplay::of))
                .flatMap(text -> YEAR.matcher(text).results().map(MatchResult::group))
                .distinct()
                .toList();
        if (named.size() == 1) {
            return Integer.parseInt(named.get(0));
        }
        int now = LocalDate.now(ZoneId.systemDefault()).getYear();
        throw new Question(
                Question.Topic.YEAR,
                "The dates have no year. In which year is the first row?",
                IntStream.range(0, YEARS_OFFERED)
                        .mapToObj(
                                back -> new Question.Option(String.valueOf(now - back), edit -> edit.year(now - back)))
                        .toList());
    }

    /** The day that a sheet is named after, as text; empty if it is not. */
    static String dateInName(String sheet, ImportChoices choices, Frame frame) {
        String name = sheet.strip().replace('_', '-');
        if (isNamedDay(Cell.of(name)) || NUMERIC.matcher(name + ".").matches()) {
            return withYear(name + (isNamedDay(Cell.of(name)) ? "" : "."), yearFor(choices, frame, ""));
        }
        Row row = new Row();
        row.put(0).setText(name.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3"));
        return TitleDates.in(row).map(Cell::text).orElse("");
    }

    /** Rows that run on through New Year, up or down, change year there. */
    Consumer<Row> filledWith(int firstYear) {
        int[] steps = IntStream.range(1, months.length)
                .filter(i -> Math.abs(months[i] - months[i - 1]) == 11)
                .map(i -> months[i] == 1 ? 1 : -1)
                .toArray();
        long changes = IntStream.range(1, months.length)
                .filter(i -> months[i] != months[i - 1])
                .count();
        long byOne = steps.length
                + IntStream.range(1, months.length)
                        .filter(i -> Math.abs(months[i] - months[i - 1]) == 1)
                        .count();
        int way = steps.length > 0 && byOne >= 0.7 * changes ? steps[0] : 0;
        return row -> {
            for (int column : columnsOf.apply(row)) {
                int month = monthOf.applyAsInt(row.cell(column));
                int year = firstYear + (month > 0 && way != 0 && way * (month - months[0]) < 0 ? way : 0);
                if (addedColumn < 0
                        && !row.cell(column).isBlank()
                        && !row.cell(column).isStoredNumber()) {
                    row.put(column).setText(withYear(row.cell(column).text(), year));
                } else if (addedColumn >= 0 && (month > 0 || row.number() == headerRow)) {
                    row.put(addedColumn).setText(row.number() == headerRow ? "Year" : String.valueOf(year));
                }
            }
        };
    }

    private static String withYear(String text, int year) {
        Matcher named = NAMED.matcher(text);
        Matcher numeric = NUMERIC.matcher(text);
        if (named.matches() && namedMonth(Cell.of(text)) > 0) {
            return named.group("date") + " " + year + Strings.nullToEmpty(named.group("time"));
        }
        return numeric.matches()
                ? numeric.group("date")
                        + Objects.requireNonNullElse(numeric.group("mark"), ".")
                        + year
                        + Strings.nullToEmpty(numeric.group("time"))
                : text;
    }

    private static boolean isNamedDay(Cell cell) {
        return namedMonth(cell) > 0;
    }

    private static int namedMonth(Cell cell) {
        Matcher parts = NAMED.matcher(cell.text());
        return parts.matches()
                ? CalendarWords.month(Objects.requireNonNullElse(parts.group("after"), parts.group("month")))
                : 0;
    }

    /** "Apr-15" is a month of 2015 among "May-15" and "Jun-15", and a day among "Apr-16" and "Apr-17". */
    private static boolean areDays(List<Cell> cells) {
        Set<Integer> months = new HashSet<>();
        Set<String> numbers = new HashSet<>();
        Set<String> dates = new HashSet<>();
        for (Cell cell : cells) {
            Matcher parts = NAMED.matcher(cell.text());
            if (parts.matches()) {
                String number = Objects.requireNonNullElse(parts.group("day"), parts.group("before"));
                if (number.length() == 1 || parts.group("time") != null) {
                    return true;
                }
                months.add(namedMonth(cell));
                numbers.add(number);
                dates.add(namedMonth(cell) + "-" + number);
            }
        }
        boolean allDays = numbers.stream().map(Integer::valueOf).allMatch(number -> number >= 1 && number <= 31);
        boolean fillsYears = months.size() == 12 && dates.size() >= 12 * (numbers.size() - 2) && numbers.size() < 28;
        return allDays && numbers.size() > Math.max(3, months.size()) && !fillsYears;
    }

    /** The month is whichever number never passes 12; if neither does, it is not known. */
    private static ToIntFunction<Cell> numericMonths(List<Cell> cells) {
        ToIntBiFunction<Cell, String> part = (cell, place) -> {
            Matcher parts = NUMERIC.matcher(cell.text());
            return parts.matches() ? Integer.parseInt(parts.group(place)) : 0;
        };
        for (List<String> order : List.of(List.of("first", "second"), List.of("second", "first"))) {
            if (cells.stream().anyMatch(cell -> part.applyAsInt(cell, order.get(0)) > 12)) {
                return cell -> part.applyAsInt(cell, order.get(1));
            }
        }
        return cell -> 0;
    }
}
