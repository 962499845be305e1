package app.ringside.importing;

import app.ringside.data.DateOrder;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.checking.Attempt;
import app.ringside.importing.internal.checking.SheetChoice;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.FillDown;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Outcomes;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.StampReader;
import app.ringside.importing.internal.guessing.LayoutDetector;
import app.ringside.importing.internal.sources.Book;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.sources.TextFormat;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.CellDisplay;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The top of a source and how it would be read, for the analyst to check and correct.
 *
 * @param headerRow 0 if there is none
 * @param separator null for a workbook, as {@code encoding} is
 * @param shape the kind of table in words; empty if it was not recognised
 * @param outcomes the sampled outcome words and what each is taken to mean
 * @param headersKey the same for any file with these headers; empty if there are none
 * @param obstacle what stands in the way of importing, if anything
 * @param words by column name, its commonest sampled values, to pick rows by
 */
public record Preview(
        List<String> sheets,
        String sheet,
        int headerRow,
        @Nullable Character separator,
        @Nullable Charset encoding,
        @Nullable DateOrder dateOrder,
        String shape,
        List<Origin.Column> columns,
        List<Line> lines,
        Map<String, OutcomeMeaning> outcomes,
        String headersKey,
        @Nullable InputException obstacle,
        Map<String, List<String>> words) {
    private static final int LINES_SHOWN = 200;
    private static final int MOST_WORDS = 40;

    /** A row as a spreadsheet would show it, and the time that it is read as, if it is data. */
    public record Line(
            int number, List<String> cells, @Nullable LocalDateTime readAs) {}

    public Preview(
            List<String> sheets,
            String sheet,
            int headerRow,
            @Nullable Character separator,
            @Nullable Charset encoding,
            @Nullable DateOrder dateOrder,
            String shape,
            List<Origin.Column> columns,
            List<Line> lines,
            Map<String, OutcomeMeaning> outcomes,
            String headersKey,
            @Nullable InputException obstacle) {
        this(
                sheets,
                sheet,
                headerRow,
                separator,
                encoding,
                dateOrder,
                shape,
                columns,
                lines,
                outcomes,
                headersKey,
                obstacle,
                Map.of());
    }

    static Preview ofUnreadable(InputException obstacle) {
        return new Preview(List.of(), "", 0, null, null, null, "", List.of(), List.of(), Map.of(), "", obstacle);
    }

    static Preview of(SheetChoice sheets, Book book, Progress progress) throws IOException {
        Attempt attempt = sheets.leading();
        LayoutDetector detector = attempt.detector();
        Layout layout = attempt.layout();
        Optional<TextFormat> format = attempt.source().textFormat();
        Row header = detector == null ? null : detector.frame().header();
        List<Origin.Column> columns =
                detector == null ? List.of() : detector.roles().describe();
        return new Preview(
                sheets.names(),
                attempt.source().sheet(),
                header == null ? 0 : header.number(),
                format.map(TextFormat::separator).orElse(null),
                format.map(TextFormat::encoding).orElse(null),
                layout == null
                        ? null
                        : SheetChoice.settledOrder(List.of(layout)).orElse(null),
                layout == null ? "" : layout.shape(),
                columns,
                lines(attempt, header),
                detector == null ? Map.of() : outcomes(detector.roles()),
                header == null
                                || (header.number() == 0
                                        && attempt.sample().rows().get(0).number() != 0)
                        ? ""
                        : keyOf(wholeRow(header, attempt.source(), book, progress)),
                attempt.refusal() instanceof Question question ? new ImportQuestion(question, "") : attempt.refusal(),
                detector == null ? Map.of() : words(detector));
    }

    /** Of every sampled row, since those that are left out may be picked again. */
    private static Map<String, List<String>> words(LayoutDetector detector) {
        Map<String, List<String>> words = new HashMap<>();
        for (ColumnProfile column : detector.roles().columns()) {
            Multiset<String> uses = LinkedHashMultiset.create();
            detector.sample().rows().stream()
                    .filter(row -> row.number() > detector.frame().lastRowBeforeData())
                    .forEach(row -> uses.add(row.cell(column.index()).text()));
            words.put(
                    column.name(),
                    Multisets.copyHighestCountFirst(uses).elementSet().stream()
                            .limit(MOST_WORDS)
                            .toList());
        }
        return Map.copyOf(words);
    }

    /** The header as the file has it: all of its row, though a block is read, and without any column that was added. */
    private static Row wholeRow(Row header, RowSource read, Book book, Progress progress) throws IOException {
        Row[] found = {header};
        for (RowSource sheet : book.sheets()) {
            if (sheet.sheet().isEmpty()
                    || sheet.sheet().equals(read.sheet())
                    || read.sheet().startsWith(sheet.sheet() + "!")) {
                sheet.read(
                        row -> {
                            found[0] = row.number() == header.number() ? row.copy() : found[0];
                            return row.number() < header.number();
                        },
                        progress);
            }
        }
        return found[0];
    }

    private static List<Line> lines(Attempt attempt, @Nullable Row header) {
        Layout layout = attempt.layout();
        StampReader stamps =
                layout == null || layout.frame().across().axis() != Axis.NONE ? null : layout.stampReader();
        FillDown fillDown = new FillDown(layout == null ? List.of() : layout.fillDown());
        List<Line> lines = new ArrayList<>();
        for (Row row : (attempt.detector() == null
                        ? attempt.sample()
                        : attempt.detector().sample())
                .rows()) {
            if (lines.size() < LINES_SHOWN && (header == null || row.number() != header.number())) {
                Row filled = row.copy();
                fillDown.apply(filled);
                boolean belowHeader =
                        layout != null && row.number() > layout.frame().lastRowBeforeData();
                LocalDateTime readAs = null;
                if (stamps != null && belowHeader && stamps.read(filled)) {
                    readAs = WallTime.dateTime(stamps.stamp());
                    fillDown.remember(filled);
                } else if (stamps != null) {
                    stamps.takeTitleDate(row);
                }
                lines.add(
                        new Line(row.number(), row.cells().map(CellDisplay::of).toList(), readAs));
            }
        }
        return List.copyOf(lines);
    }

    private static Map<String, OutcomeMeaning> outcomes(Roles roles) {
        Outcomes meanings = new Outcomes(roles);
        Map<String, OutcomeMeaning> outcomes = new TreeMap<>();
        roles.first(Role.OUTCOME)
                .ifPresent(column -> column.cells().stream()
                        .map(Cell::text)
                        .distinct()
                        .limit(MOST_WORDS)
                        .forEach(word -> outcomes.put(word, meanings.of(word))));
        return Collections.unmodifiableMap(outcomes);
    }

    /** Stored with remembered mappings, so the recipe must never change. */
    private static String keyOf(Row header) {
        String headers = header.cells()
                .filter(cell -> !cell.isBlank())
                .map(cell -> cell.text().toLowerCase(Locale.ROOT))
                .collect(Collectors.joining("\n"));
        return Hashing.sha256().hashString(headers, StandardCharsets.UTF_8).toString();
    }
}
