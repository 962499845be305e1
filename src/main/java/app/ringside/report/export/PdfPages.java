package app.ringside.report.export;

import app.ringside.report.ChartFonts;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.geom.Rectangle2D;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jfree.chart.JFreeChart;

/** Lays text and charts down A4 pages, in points, and starts a new page when one is full. */
final class PdfPages implements Closeable {
    static final float WIDTH = PDRectangle.A4.getWidth() - 2 * PdfPages.MARGIN;
    static final int INK = 0x1f2328;
    static final int MUTED = 0x59636e;
    static final int ACCENT = 0x0072b2;

    private static final int MARGIN = 48;

    /** How text is set. */
    record Type(boolean bold, float size, int color) {
        float leading() {
            return 1.4f * size;
        }
    }

    private final PDDocument document;
    private final PDType0Font regular;
    private final PDType0Font bold;
    private final Map<Integer, Boolean> printable = new HashMap<>();
    private PDPageContentStream content;
    private float top;

    PdfPages(PDDocument document) throws IOException {
        this.document = document;
        regular = font(0);
        bold = font(1);
        content = begin();
    }

    void newPage() throws IOException {
        content.close();
        content = begin();
    }

    /** Returns whether that took a new page. */
    boolean makeRoom(float height) throws IOException {
        boolean full = top - height < MARGIN;
        if (full) {
            newPage();
        }
        return full;
    }

    void down(float height) {
        top -= height;
    }

    void paragraph(String text, Type type) throws IOException {
        for (String line : text.isEmpty() ? List.<String>of() : wrap(text, type, WIDTH)) {
            makeRoom(type.leading());
            put(line, type, 0, 0);
            down(type.leading());
        }
        down(text.isEmpty() ? 0 : 0.4f * type.size);
    }

    /** One line, so far right of the margin and below the present position, which stays. */
    void put(String line, Type type, float right, float below) throws IOException {
        content.beginText();
        content.setFont(type.bold ? bold : regular, type.size);
        content.setNonStrokingColor(new java.awt.Color(type.color));
        content.newLineAtOffset(MARGIN + right, top - below - 1.05f * type.size);
        content.showText(withinFont(line));
        content.endText();
    }

    void shade(float width, float height, int color) throws IOException {
        content.setNonStrokingColor(new java.awt.Color(color));
        content.addRect(MARGIN, top - height, width, height);
        content.fill();
    }

    /** Drawn larger and scaled down, so that its lettering is in proportion to the page's. */
    void chart(JFreeChart chart, float right, float width, float height) throws IOException {
        float scale = 0.6f;
        content.saveGraphicsState();
        content.transform(new org.apache.pdfbox.util.Matrix(scale, 0, 0, scale, MARGIN + right, top - height));
        draw(document, content, chart, width / scale, height / scale);
        content.restoreGraphicsState();
    }

    static void draw(PDDocument document, PDPageContentStream content, JFreeChart chart, float width, float height)
            throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        graphics.dispose();
        content.drawForm(graphics.getXFormObject());
    }

    float width(String text, Type type) throws IOException {
        return (type.bold ? bold : regular).getStringWidth(withinFont(text)) * type.size / 1_000;
    }

    /** Breaks at spaces, and inside a word only if it is longer than a line. */
    List<String> wrap(String text, Type type, float width) throws IOException {
        List<String> lines = new ArrayList<>();
        int start = 0;
        float used = 0;
        for (int at = 0; at < text.length(); at++) {
            used += width(text.substring(at, at + 1), type);
            if (used > width && at > start) {
                int space = text.lastIndexOf(' ', at);
                lines.add(text.substring(start, space > start ? space : at));
                start = space > start ? space + 1 : at;
                used = width(text.substring(start, at + 1), type);
            }
        }
        lines.add(text.substring(start));
        return lines;
    }

    /** On every page but the title page. */
    void numberPages(String footer) throws IOException {
        Type small = new Type(false, 8, MUTED);
        for (int page = 1; page < document.getNumberOfPages(); page++) {
            content.close();
            content = new PDPageContentStream(
                    document, document.getPage(page), PDPageContentStream.AppendMode.APPEND, true, true);
            top = MARGIN - 12;
            String number = "Page " + (page + 1) + " of " + document.getNumberOfPages();
            put(wrap(footer, small, WIDTH - 90).get(0), small, 0, 0);
            put(number, small, WIDTH - width(number, small), 0);
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private PDPageContentStream begin() throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        top = PDRectangle.A4.getHeight() - MARGIN;
        return new PDPageContentStream(document, page);
    }

    private PDType0Font font(int face) throws IOException {
        try (InputStream in = Objects.requireNonNull(PdfPages.class.getResourceAsStream(ChartFonts.FILES.get(face)))) {
            return PDType0Font.load(document, in);
        }
    }

    /** A character that the typeface lacks prints as a question mark. */
    private String withinFont(String text) {
        return text.codePoints()
                .map(point -> Character.isWhitespace(point)
                        ? ' '
                        : printable.computeIfAbsent(point, this::hasGlyph) ? point : '?')
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }

    private boolean hasGlyph(int point) {
        try {
            return regular.encode(Character.toString(point)).length > 0
                    && bold.encode(Character.toString(point)).length > 0;
        } catch (IOException | IllegalArgumentException missing) {
            return false;
        }
    }
}
