package app.ringside.data.internal;

import app.ringside.data.InputException;
import com.google.common.primitives.Doubles;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small table with a header, typed with commas or semicolons, or pasted from a spreadsheet. */
public final class PastedTable {
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,2}):([0-5]\\d)(:00)?");

    private PastedTable() {}

    /** One row, by lower-case header. */
    public record Line(int number, Map<String, String> cells) {
        public String where() {
            return "In row " + number + ", ";
        }

        public String text(String column) {
            return cells.getOrDefault(column, "");
        }

        /** NaN if it is blank. */
        public double number(String column) {
            InputException.unless(
                    !text(column).matches("[1-9]\\d{0,2},\\d{3}"),
                    where() + "\"" + text(column) + "\" may be thousands or a decimal. Write it without the comma.");
            Double value = text(column).isEmpty()
                    ? Double.valueOf(Double.NaN)
                    : Doubles.tryParse(text(column).replace(',', '.'));
            if (value == null) {
                throw new InputException(where() + column + " must be a number, not \"" + text(column) + "\".");
            }
            return value;
        }

        public LocalDateTime dateTime(String column) {
            try {
                return LocalDateTime.parse(text(column).replace(' ', 'T').replaceFirst("T(\\d):", "T0$1:"));
            } catch (DateTimeException e) {
                throw new InputException(
                        where() + "\"" + text(column) + "\" is not a time such as 2024-05-02 09:30.", e);
            }
        }

        public int minutes(String clock) {
            Matcher parts = CLOCK.matcher(clock);
            InputException.unless(
                    parts.matches()
                            && Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2)) <= 24 * 60,
                    where() + "\"" + clock + "\" is not a time such as 8:30.");
            return Integer.parseInt(parts.group(1)) * 60 + Integer.parseInt(parts.group(2));
        }
    }

    /** The header, then the rows. */
    public static List<List<String>> cells(String text) {
        String header = text.strip().lines().findFirst().orElse("");
        char separator = header.contains("\t") ? '\t' : header.contains(";") ? ';' : ',';
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .map(CsvRecord::getFields)
                    .map(row -> row.stream().map(String::strip).toList())
                    .filter(row -> !row.stream().allMatch(String::isEmpty))
                    .toList();
        } catch (CsvParseException e) {
            throw new InputException("The table cannot be read: " + e.getMessage(), e);
        }
    }

    public static List<Line> read(String text, String... required) {
        List<List<String>> rows = cells(text);
        List<String> header = rows.isEmpty()
                ? List.of()
                : rows.get(0).stream()
                        .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[ -]+", "_"))
                        .toList();
        InputException.unless(
                header.containsAll(List.of(required)) && rows.size() > 1,
                "The table needs a header with " + String.join(" and ", required) + ", and a row beneath it.");
        return IntStream.range(1, rows.size())
                .mapToObj(row -> {
                    List<String> cells = rows.get(row);
                    InputException.unless(
                            cells.stream().skip(header.size()).allMatch(String::isEmpty),
                            "Row " + (row + 1) + " has more cells than the header.");
                    return new Line(
                            row + 1,
                            IntStream.range(0, Math.min(header.size(), cells.size()))
                                    .boxed()
                                    .collect(Collectors.toMap(header::get, cells::get, (first, second) -> first)));
                })
                .toList();
    }
}
