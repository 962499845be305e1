package app.ringside.importing.internal.sources;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** An opened file: the sheets of a workbook, or the one table of a text file. */
public record Book(List<RowSource> sheets, Closeable resource) implements Closeable {
    private static final int BYTES_SNIFFED = 512;
    private static final String XLSX_MARK = "PK\3\4";
    private static final String XLS_MARK = "\u00D0\u00CF\21\u00E0";

    /** Tells the format by content, since exports are often misnamed. */
    public static Book open(Input source, ImportChoices choices, Progress progress) throws IOException {
        Path file = source.file().orElse(null);
        if (file != null && Files.isDirectory(file)) {
            throw new InputException("This is a folder. Open the files inside it.");
        }
        String head;
        try (InputStream in = source.open()) {
            head = new String(in.readNBytes(BYTES_SNIFFED), StandardCharsets.ISO_8859_1);
        }
        if (head.isEmpty()) {
            throw new InputException("The file is empty.");
        }
        if (file != null && head.startsWith(XLSX_MARK)) {
            return XlsxBook.open(file, progress);
        }
        if (file != null && head.startsWith(XLS_MARK)) {
            return XlsBook.open(file, progress);
        }
        if (OldXlsBook.starts(head)) {
            return OldXlsBook.open(source, progress);
        }
        if (PageRows.starts(head)) {
            return PageRows.open(source, choices, progress);
        }
        refuseOtherFormats(head);
        RowSource text = new TextRows(source, TextFormat.detect(source, choices, progress));
        return new Book(List.of(QueueLogRows.wrapIfQueueLog(text, progress)), () -> {});
    }

    /** One sheet whose rows are all in memory. */
    static Book holding(Collection<Row> rows) {
        RowSource sheet = new RowSource() {
            @Override
            public String sheet() {
                return "";
            }

            @Override
            public void read(Predicate<Row> wantsMore, Progress progress) {
                for (Row row : rows) {
                    if (!wantsMore.test(row.copy())) {
                        return;
                    }
                }
            }
        };
        return new Book(List.of(sheet), () -> {});
    }

    public static boolean isWorkbook(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, XLS_MARK.length()), StandardCharsets.ISO_8859_1);
        return head.equals(XLSX_MARK) || head.equals(XLS_MARK);
    }

    /** Why a file could not be read, in words for the analyst. */
    public static String whyUnreadable(IOException cause) {
        if (cause instanceof NoSuchFileException missing) {
            return "There is no such file (" + missing.getFile() + ").";
        }
        return cause instanceof AccessDeniedException
                ? "You are not allowed to read it, or another program has locked it."
                : "It could not be read: " + cause.getMessage();
    }

    @Override
    public void close() throws IOException {
        resource.close();
    }

    private static void refuseOtherFormats(String head) {
        String start = head.replace("\u00EF\u00BB\u00BF", "").stripLeading().toLowerCase(Locale.ROOT);
        String what = null;
        if (start.startsWith("%pdf")) {
            what = "a PDF document";
        } else if (head.startsWith("\u0089PNG") || head.startsWith("\u00FF\u00D8\u00FF") || head.startsWith("GIF8")) {
            what = "a picture";
        } else if (head.startsWith("\37\u008B") || head.startsWith("7z\u00BC") || head.startsWith("Rar!")) {
            what = "a compressed archive";
        } else if (start.startsWith("<!doctype") || start.startsWith("<?xml")) {
            what = "an XML document";
        } else if (start.matches("(?s)(\\[\\s*)?\\{\\s*\".*")) {
            what = "JSON";
        }
        if (what != null) {
            throw notATable(what);
        }
    }

    static InputException notATable(String what) {
        return new InputException(
                "This is " + what + ", not a table. Export or save the data as CSV or as an Excel workbook.");
    }

    static InputException damagedWorkbook(Exception cause) {
        return new InputException("The workbook is damaged or cut short. Export or copy it again.", cause);
    }
}
