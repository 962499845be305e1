package app.ringside.importing.internal.sources;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.work.Progress;
import com.google.common.io.ByteStreams;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.hssf.util.RKUtil;

/**
 * Reads a worksheet of Excel 2 to 4, which is a bare run of records with no container. Phone systems still write them,
 * and POI gives only their text, without the cells' places.
 */
final class OldXlsBook {
    private static final int RECORD_HEAD = 4;
    /** A cell's record starts with its row, its column and its style, which takes a byte more in Excel 2. */
    private static final int VALUE = 6;

    private static final int VALUE_IN_EXCEL_2 = 7;
    private static final int FORMAT_BITS_IN_EXCEL_2 = 0x3F;
    private static final int MAC_ROMAN = 0x8000;

    private final NavigableMap<Integer, Row> rows = new TreeMap<>();
    private final List<String> patterns = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private Charset encoding = Charset.forName("windows-1252");
    private boolean from1904;
    private Cell lastFormula = new Cell();

    private OldXlsBook() {}

    /** Whether the first record opens a worksheet, in any version's way. */
    static boolean starts(String head) {
        return head.matches("(?s)\\x09[\\x00\\x02\\x04\\x08][\\x04-\\x10]\\x00..\\x10\\x00.*");
    }

    static Book open(Input source, Progress progress) throws IOException {
        OldXlsBook book = new OldXlsBook();
        try (InputStream in = new BufferedInputStream(source.open())) {
            while (book.take(in)) {
                progress.checkCancelled();
            }
        } catch (EOFException | IndexOutOfBoundsException e) {
            throw Book.damagedWorkbook(e);
        }
        return Book.holding(book.rows.values());
    }

    /** Reads one record, and returns whether more follow. The numbers are the file format's own. */
    private boolean take(InputStream in) throws IOException {
        ByteBuffer head = bytes(in, RECORD_HEAD);
        ByteBuffer body = bytes(in, head.getChar(2));
        switch (head.getChar(0)) {
            case 0x000A -> {
                return false;
            }
            case 0x002F -> throw XlsBook.encrypted();
            case 0x0022 -> from1904 = body.getChar(0) == 1;
            case 0x0042 -> encoding = codePage(body.getChar(0));
            case 0x001E -> patterns.add(shortText(body, 0));
            case 0x041E -> patterns.add(shortText(body, 2));
            case 0x0243, 0x0443 -> formatOfStyle.add(Byte.toUnsignedInt(body.get(1)));
            case 0x0002 -> number(body, body.getChar(VALUE_IN_EXCEL_2), formatInExcel2(body));
            case 0x0003 -> number(body, body.getDouble(VALUE_IN_EXCEL_2), formatInExcel2(body));
            case 0x0004 -> cell(body).setText(shortText(body, VALUE_IN_EXCEL_2));
            case 0x0006 -> formula(body, body.getDouble(VALUE_IN_EXCEL_2), formatInExcel2(body));
            case 0x0007 -> lastFormula.setText(shortText(body, 0));
            case 0x0203 -> number(body, body.getDouble(VALUE), format(body));
            case 0x027E -> number(body, RKUtil.decodeNumber(body.getInt(VALUE)), format(body));
            case 0x0204 -> cell(body).setText(longText(body, VALUE));
            case 0x0206, 0x0406 -> formula(body, body.getDouble(VALUE), format(body));
            case 0x0207 -> lastFormula.setText(longText(body, 0));
            default -> {}
        }
        return true;
    }

    private static ByteBuffer bytes(InputStream in, int count) throws IOException {
        byte[] bytes = new byte[count];
        ByteStreams.readFully(in, bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Charset codePage(int page) {
        String name = page == MAC_ROMAN ? "x-MacRoman" : "cp" + page;
        return Charset.isSupported(name) ? Charset.forName(name) : encoding;
    }

    private Cell cell(ByteBuffer body) {
        return rows.computeIfAbsent(body.getChar(0) + 1, number -> {
                    Row row = new Row();
                    row.begin(number, 0);
                    return row;
                })
                .put(body.getChar(2));
    }

    private void number(ByteBuffer body, double value, int format) {
        Cell.Kind kind =
                format < patterns.size() ? NumberFormats.kindOf(format, patterns.get(format)) : Cell.Kind.NUMBER;
        cell(body).setNumber(value, kind, from1904);
    }

    /** A result that is no number is stored as NaN, and its text follows in the next record. */
    private void formula(ByteBuffer body, double result, int format) {
        lastFormula = cell(body);
        if (!Double.isNaN(result)) {
            number(body, result, format);
        }
    }

    private static int formatInExcel2(ByteBuffer body) {
        return body.get(RECORD_HEAD + 1) & FORMAT_BITS_IN_EXCEL_2;
    }

    private int format(ByteBuffer body) {
        int style = body.getChar(RECORD_HEAD);
        return style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
    }

    private String shortText(ByteBuffer body, int at) {
        return encoding.decode(body.slice(at + 1, Byte.toUnsignedInt(body.get(at))))
                .toString();
    }

    private String longText(ByteBuffer body, int at) {
        return encoding.decode(body.slice(at + 2, body.getChar(at))).toString();
    }
}
