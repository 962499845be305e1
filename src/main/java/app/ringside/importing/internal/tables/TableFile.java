package app.ringside.importing.internal.tables;

import static java.util.Objects.requireNonNull;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.importing.internal.sources.Book;
import app.ringside.importing.internal.sources.Input;
import app.ringside.importing.internal.sources.PlainText;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.values.Words;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Gives a file's table as the text that a setting keeps, so that a project holds the table and not a path. Rows keep their
 * numbers, and a workbook's cells are spelt so that they can be read in one way only.
 */
public final class TableFile {
    private static final int MOST_BYTES = 20 << 20;

    /** Starts a last line that says something of the file, which the reader passes on. */
    private static final String REMARK = "# Note: ";

    private TableFile() {}

    /** Of a workbook's sheets it takes the one that fits the form best. */
    public static String textOf(Path file, TableForm form) {
        return read(file, sheets -> bestOf(sheets, form));
    }

    /** Of a workbook it takes the first sheet. */
    public static String textOf(Path file) {
        return read(file, sheets -> SheetText.of(sheets.values().iterator().next(), Set.of()));
    }

    static String withoutRemarks(String text) {
        return text.replaceAll("(?m)^" + REMARK + ".*", "");
    }

    static List<String> remarksIn(String text) {
        return text.lines()
                .filter(line -> line.startsWith(REMARK))
                .map(line -> line.substring(REMARK.length()))
                .toList();
    }

    /** The bytes are read once, since a command may be given a pipe. */
    private static String read(Path file, Function<Map<String, Grid>, String> choose) {
        String name = String.valueOf(file.getFileName());
        try {
            InputException.unless(!Files.isDirectory(file), "This is a folder. Name a file inside it.");
            byte[] bytes;
            try (InputStream in = Files.newInputStream(file)) {
                bytes = in.readNBytes(MOST_BYTES + 1);
            }
            InputException.unless(bytes.length <= MOST_BYTES, "It is larger than 20 MB, the most for such a table.");
            return Book.isWorkbook(bytes) ? choose.apply(sheetsOf(file)) : PlainText.of(name, bytes);
        } catch (InputException refusal) {
            throw new InputException(name + ": " + refusal.getMessage(), refusal);
        } catch (IOException e) {
            throw new InputException(name + ": " + Book.whyUnreadable(e), e);
        }
    }

    /** Those that hold anything, by name. Hidden sheets count only if there are no others. */
    private static Map<String, Grid> sheetsOf(Path file) throws IOException {
        Map<String, Grid> sheets = new LinkedHashMap<>();
        try (Book book =
                Book.open(new Input(file.toString(), file, new byte[0]), ImportChoices.AUTOMATIC, Progress.NONE)) {
            for (boolean hidden : new boolean[] {false, true}) {
                boolean isWanted = sheets.isEmpty();
                for (RowSource sheet : book.sheets()) {
                    Grid grid =
                            isWanted && sheet.isHidden() == hidden ? Grid.of(sheet, '\t') : new Grid(List.of(), '\t');
                    if (!grid.rows().isEmpty()) {
                        sheets.put(sheet.sheet(), grid);
                    }
                }
            }
        }
        InputException.unless(!sheets.isEmpty(), "The workbook is empty.");
        return sheets;
    }

    /** A sheet that is named for the table comes first, and then the first whose header fits best. */
    private static String bestOf(Map<String, Grid> sheets, TableForm form) {
        Map<String, Outline> outlines = new LinkedHashMap<>();
        sheets.forEach((name, grid) -> outlines.put(name, Outline.of(SheetText.of(grid, Set.of()), form)));
        Function<String, Outline> outline = name -> requireNonNull(outlines.get(name));
        Comparator<String> byFit = Comparator.<String, Boolean>comparing(
                        name -> outline.apply(name).placement().named() > 1)
                .thenComparing(name -> outline.apply(name).soundRows() > 0)
                .thenComparing(name -> outline.apply(name).placement().named())
                .thenComparing(name -> outline.apply(name).placement().places().size());
        String chosen = Collections.max(
                sheets.keySet(),
                Comparator.<String, Boolean>comparing(
                                name -> Words.normalize(name).equals(form.name()))
                        .thenComparing(byFit));
        Set<Integer> dated = outline.apply(chosen).placement().places().entrySet().stream()
                .filter(own ->
                        own.getKey().kind() == Column.Kind.DATE || own.getKey().kind() == Column.Kind.TEXT)
                .map(Map.Entry::getValue)
                .collect(Collectors.toSet());
        List<String> alike = sheets.keySet().stream()
                .filter(name -> !name.equals(chosen) && byFit.compare(name, chosen) >= 0)
                .map(Mention::quoted)
                .toList();
        return SheetText.of(requireNonNull(sheets.get(chosen)), dated)
                + (alike.isEmpty()
                        ? ""
                        : "\n" + REMARK + "Only the sheet " + Mention.quoted(chosen) + " is read, and not "
                                + Mention.list(alike) + ". To read another, name that sheet "
                                + Mention.quoted(form.name()) + ".");
    }
}
