package app.ringside.testing;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads CSV: the independently computed values under {@code reference/}, and what commands print. */
public final class Reference {
    private Reference() {}

    public static List<Map<String, String>> rows(String file) {
        try (InputStream in = Reference.class.getResourceAsStream("/reference/" + file)) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of names and values; the name is every cell but the last, joined by spaces. */
    public static Map<String, Double> values(String file) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Map<String, String> row : rows(file)) {
            List<String> cells = List.copyOf(row.values());
            values.put(
                    String.join(" ", cells.subList(0, cells.size() - 1)), Double.valueOf(cells.get(cells.size() - 1)));
        }
        return values;
    }

    public static List<Map<String, String>> parse(String csv) {
        return CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(csv).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    /** Null for an empty cell. */
    public static Double number(Map<String, String> row, String column) {
        return row.get(column).isEmpty() ? null : Double.valueOf(row.get(column));
    }
}
