package app.ringside.importing.internal.sources;

import app.ringside.data.ImportChoices;
import app.ringside.importing.internal.values.Limits;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import com.google.common.base.CharMatcher;
import com.google.common.primitives.Ints;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.swing.text.MutableAttributeSet;
import javax.swing.text.html.HTML;
import javax.swing.text.html.HTMLEditorKit;
import javax.swing.text.html.parser.ParserDelegator;
import org.jspecify.annotations.Nullable;

/** The rows of the tables in a web page, which many phone systems save under the name .xls. */
final class PageRows implements RowSource {
    private static final Pattern START = Pattern.compile(
            "(?is)\\s*(<\\?xml[^>]*>\\s*)?(<!--|<(!doctype html|html|head|meta|body|table|div|style|h\\d)\\b).*");
    private static final int MOST_SPANNED = 1_000;

    private final Input source;
    private final Charset encoding;

    private PageRows(Input source, Charset encoding) {
        this.source = source;
        this.encoding = encoding;
    }

    /** {@code head} is the first bytes, in which UTF-16 has a zero beside each letter. */
    static boolean starts(String head) {
        return START.matcher(CharMatcher.inRange('\1', '~').retainFrom(head)).matches();
    }

    static Book open(Input source, ImportChoices choices, Progress progress) throws IOException {
        RowSource page = new PageRows(
                source, choices.encoding() != null ? choices.encoding() : TextEncoding.detect(source, progress));
        boolean[] hasRows = {false};
        page.read(
                row -> {
                    hasRows[0] = row.filledCells() > 1;
                    return !hasRows[0];
                },
                progress);
        if (!hasRows[0]) {
            throw Book.notATable("a web page");
        }
        return new Book(List.of(page), () -> {});
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public void read(Predicate<Row> wantsMore, Progress progress) throws IOException {
        Cells cells = new Cells(wantsMore, progress);
        try (Reader text = new BufferedReader(new InputStreamReader(source.open(), encoding)) {
            /** The parser stops only at the end of its text. */
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                return cells.isWanted ? super.read(buffer, offset, length) : -1;
            }
        }) {
            new ParserDelegator().parse(text, cells, true);
        }
        cells.endRow();
    }

    /** Gathers cells into rows. A cell that spans rows is repeated in them, as a merged cell is. */
    private static final class Cells extends HTMLEditorKit.ParserCallback {
        private final Predicate<Row> wantsMore;
        private final Progress progress;
        private final Row row = new Row();
        private final StringBuilder text = new StringBuilder();
        private final Map<Integer, Span> spans = new HashMap<>();
        private boolean isWanted = true;
        private boolean isInCell;
        private int columnsSpanned;
        private int rowsSpanned;

        private record Span(String text, int lastRow) {}

        Cells(Predicate<Row> wantsMore, Progress progress) {
            this.wantsMore = wantsMore;
            this.progress = progress;
            row.begin(1, 0);
        }

        @Override
        public void handleStartTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
            if (tag.equals(HTML.Tag.TR)) {
                endRow();
            } else if (isCell(tag)) {
                endCell();
                isInCell = true;
                columnsSpanned = span(attributes.getAttribute(HTML.Attribute.COLSPAN));
                rowsSpanned = span(attributes.getAttribute(HTML.Attribute.ROWSPAN));
            }
        }

        @Override
        public void handleEndTag(HTML.Tag tag, int position) {
            if (isCell(tag)) {
                endCell();
            }
        }

        @Override
        public void handleSimpleTag(HTML.Tag tag, MutableAttributeSet attributes, int position) {
            if (tag.equals(HTML.Tag.BR) && isInCell) {
                text.append(' ');
            }
        }

        @Override
        public void handleText(char[] words, int position) {
            if (isInCell) {
                Limits.checkCell(text.append(words).length(), row.number());
            }
        }

        private static boolean isCell(HTML.Tag tag) {
            return tag.equals(HTML.Tag.TD) || tag.equals(HTML.Tag.TH);
        }

        private static int span(@Nullable Object attribute) {
            Integer span = Ints.tryParse(String.valueOf(attribute).strip());
            return span == null ? 1 : Ints.constrainToRange(span, 1, MOST_SPANNED);
        }

        private void endCell() {
            if (isInCell) {
                repeatSpans();
                int column = row.width();
                for (int i = 0; i < columnsSpanned; i++) {
                    String own = i == 0 ? text.toString() : "";
                    row.put(column + i).setText(own);
                    spans.put(column + i, new Span(own, row.number() + rowsSpanned - 1));
                }
                text.setLength(0);
                isInCell = false;
            }
        }

        private void repeatSpans() {
            for (Span span = spans.get(row.width());
                    span != null && span.lastRow >= row.number();
                    span = spans.get(row.width())) {
                row.put(row.width()).setText(span.text);
            }
        }

        void endRow() {
            endCell();
            if (row.width() > 0) {
                repeatSpans();
                progress.checkCancelled();
                isWanted = isWanted && wantsMore.test(row);
                row.begin(row.number() + 1, 0);
            }
        }
    }
}
