package app.ringside.importing.internal.sources;

import app.ringside.data.ImportChoices;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Small files as text, and that text as rows, for a reader that weighs the separators itself. */
public final class PlainText {
    private PlainText() {}

    /** Decodes a text file, and refuses a file of any other kind. */
    public static String of(String name, byte[] bytes) throws IOException {
        try (Book book = Book.open(new Input(name, null, bytes), ImportChoices.AUTOMATIC, Progress.NONE)) {
            Charset encoding =
                    book.sheets().get(0).textFormat().map(TextFormat::encoding).orElse(StandardCharsets.UTF_8);
            return new String(bytes, encoding).replace("\uFEFF", "");
        }
    }

    /** No count of columns is assumed, so a short row stays as it was written. */
    public static RowSource rows(String text, char separator) {
        return new TextRows(
                new Input("the table", null, text.getBytes(StandardCharsets.UTF_8)),
                new TextFormat(StandardCharsets.UTF_8, separator, 0));
    }
}
