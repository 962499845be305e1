package app.ringside.importing.internal.detection;

import app.ringside.data.DurationUnit;
import app.ringside.data.OutcomeMeaning;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One phone system's layout, from {@code vendors.txt}, which describes the format. */
public final class Vendor {
    /** For a file that is no known system's. */
    static final Vendor NONE = new Vendor("");

    private static final List<Vendor> ALL = load();
    private static final int ROWS_EXAMINED = 50;

    private final String name;
    private final ListMultimap<String, String> lines = ArrayListMultimap.create();

    private Vendor(String name) {
        this.name = name;
    }

    public static List<Vendor> all() {
        return ALL;
    }

    static Vendor of(List<String> headers) {
        Set<String> present = headers.stream().map(Vendor::key).collect(Collectors.toSet());
        return ALL.stream()
                .filter(vendor -> vendor.lines.get("when").stream()
                        .anyMatch(marks -> Splitter.on('&')
                                .splitToStream(marks)
                                .map(Vendor::key)
                                .allMatch(present::contains)))
                .findFirst()
                .orElse(NONE);
    }

    /** The header that these rows lack, if they are some system's records. */
    public static Optional<List<String>> headerFor(List<Row> rows) {
        List<Row> first = rows.subList(0, Math.min(rows.size(), ROWS_EXAMINED));
        return ALL.stream()
                .filter(vendor -> !first.isEmpty()
                        && vendor.isRecord(first.get(0))
                        && first.stream().filter(vendor::isRecord).count() >= 0.8 * first.size())
                .findFirst()
                .map(vendor -> Splitter.on(' ')
                        .splitToStream(vendor.value("fields").orElseThrow())
                        .limit(first.get(0).width())
                        .toList());
    }

    public String name() {
        return name;
    }

    /** The page that its meanings came from; empty if none was found. */
    public Optional<String> source() {
        return value("source").filter(page -> !page.equals("none"));
    }

    Optional<Hint> hintOf(String header) {
        return value("column" + key(header)).map(meaning -> constant(Hint.class, meaning.replace(" total", "")));
    }

    boolean saysTotal(String header) {
        return value("column" + key(header))
                .filter(meaning -> meaning.endsWith(" total"))
                .isPresent();
    }

    Optional<DurationUnit> unit() {
        return value("unit").map(unit -> constant(DurationUnit.class, unit));
    }

    Optional<OutcomeMeaning> outcomeOf(String word) {
        return value("outcome" + key(word)).map(meaning -> constant(OutcomeMeaning.class, meaning));
    }

    Optional<Boolean> isInbound(String word) {
        return value("direction" + key(word)).map("inbound"::equals);
    }

    /** The rows that are inbound whatever their direction says. */
    Predicate<Row> inboundAnyway(Roles roles) {
        Map<Integer, String> words = new HashMap<>();
        value("inbound")
                .map(Splitter.on(" & ").withKeyValueSeparator(" is ")::split)
                .orElse(Map.of())
                .forEach((header, word) ->
                        words.put(roles.find(header).map(ColumnProfile::index).orElse(-1), word));
        return row -> !words.isEmpty()
                && words.entrySet().stream()
                        .allMatch(word -> row.cell(word.getKey()).text().equalsIgnoreCase(word.getValue()));
    }

    public List<String> keptWords() {
        return lines.get("keep");
    }

    Optional<Pattern> sharedPartOfId() {
        return value("callid").map(Pattern::compile);
    }

    private boolean isRecord(Row row) {
        List<Integer> widths = value("widths").stream()
                .flatMap(Splitter.on(' ')::splitToStream)
                .map(Integer::valueOf)
                .toList();
        return !widths.isEmpty()
                && row.width() >= widths.get(0)
                && row.width() <= widths.get(1)
                && IntStream.range(0, row.width())
                        .allMatch(column -> value("cell" + (column + 1))
                                .map(row.cell(column).text()::matches)
                                .orElse(true));
    }

    private Optional<String> value(String key) {
        return lines.containsKey(key) ? Optional.of(lines.get(key).get(0)) : Optional.empty();
    }

    private static String key(String text) {
        return Words.normalize(text).replace(" ", "");
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String text) {
        return Enum.valueOf(type, text.toUpperCase(Locale.ROOT));
    }

    private static List<Vendor> load() {
        List<Vendor> vendors = new ArrayList<>();
        try {
            for (String line : Resources.readLines(
                    Resources.getResource(Vendor.class, "/app/ringside/vendors.txt"), StandardCharsets.UTF_8)) {
                int sign = line.indexOf(" = ");
                if (line.startsWith("[")) {
                    vendors.add(new Vendor(line.substring(1, line.length() - 1)));
                } else if (sign > 0 && !line.startsWith("#")) {
                    vendors.get(vendors.size() - 1).lines.put(key(line.substring(0, sign)), line.substring(sign + 3));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return List.copyOf(vendors);
    }
}
