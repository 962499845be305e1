package app.ringside.report.export;

import app.ringside.report.internal.ReportStyle;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageXYZDestination;
import org.apache.pdfbox.util.Matrix;
import org.jfree.chart.JFreeChart;

/** Lays text and charts down pages, in points, and starts a new page when one is full. */
final class PdfPages implements Closeable {
    static final int INK = 0x1f2328;
    static final int MUTED = 0x59636e;
    static final int ACCENT = 0x0072b2;
    private static final int MARGIN = 48;
    private static final float INDENT = 11;

    /** How text is set. */
    record Type(boolean bold, float size, int color) {
        float leading() {
            return 1.4f * size;
        }
    }

    /** A page, from 0, and a height on it. */
    record Place(int page, float top) {}

    final float width;

    private final PDDocument document;
    private final PDRectangle paper;
    private final PdfText text;
    private PDPageContentStream content;
    private int page;
    private float top;

    PdfPages(PDDocument document, ReportStyle.Paper size) throws IOException {
        this.document = document;
        paper = size == ReportStyle.Paper.LETTER ? PDRectangle.LETTER : PDRectangle.A4;
        width = paper.getWidth() - 2 * MARGIN;
        text = new PdfText(document);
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

    Place here() {
        return new Place(page, top);
    }

    /** To fill in room that was left there. */
    void goBackTo(Place place) throws IOException {
        content.close();
        content = new PDPageContentStream(
                document, document.getPage(place.page), PDPageContentStream.AppendMode.APPEND, true, true);
        page = place.page;
        top = place.top;
    }

    PDPageXYZDestination destination(Place place) {
        PDPageXYZDestination destination = new PDPageXYZDestination();
        destination.setPage(document.getPage(place.page));
        destination.setTop(Math.round(place.top) + 8);
        return destination;
    }

    /** Makes the line at the present position lead there. */
    void link(Place to, float height) throws IOException {
        PDAnnotationLink link = new PDAnnotationLink();
        link.setRectangle(new PDRectangle(MARGIN, top - height, width, height));
        link.setDestination(destination(to));
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        link.setBorderStyle(none);
        document.getPage(page).getAnnotations().add(link);
    }

    void paragraph(String words, Type type) throws IOException {
        paragraph(words, type, 0, width);
    }

    void bullet(String words, Type type) throws IOException {
        makeRoom(type.leading());
        put("•", type, 0, 0);
        paragraph(words, type, INDENT, width - INDENT);
    }

    void paragraph(String words, Type type, float left, float room) throws IOException {
        for (String part : words.lines().toList()) {
            for (String line : wrap(part, type, room)) {
                makeRoom(type.leading());
                put(line, type, left, 0);
                down(type.leading());
            }
            down(0.4f * type.size);
        }
    }

    /** One line, so far right of the margin and below the present position, which stays. */
    void put(String line, Type type, float right, float below) throws IOException {
        content.setNonStrokingColor(new java.awt.Color(type.color));
        text.show(content, line, type.bold, type.size, MARGIN + right, top - below - 1.05f * type.size);
    }

    void shade(float across, float height, int color) throws IOException {
        content.setNonStrokingColor(new java.awt.Color(color));
        content.addRect(MARGIN, top - height, across, height);
        content.fill();
    }

    /** Fitted into a box at the right margin. */
    void picture(BufferedImage image, float across, float height) throws IOException {
        float scale = Math.min(across / image.getWidth(), height / image.getHeight());
        content.drawImage(
                LosslessFactory.createFromImage(document, image),
                MARGIN + width - scale * image.getWidth(),
                top - scale * image.getHeight(),
                scale * image.getWidth(),
                scale * image.getHeight());
    }

    /** Drawn larger and scaled down, so that its lettering is in proportion to the page's. */
    void chart(JFreeChart chart, float right, float across, float height) throws IOException {
        float scale = 0.6f;
        content.saveGraphicsState();
        content.transform(new Matrix(scale, 0, 0, scale, MARGIN + right, top - height));
        draw(document, content, text, chart, across / scale, height / scale);
        content.restoreGraphicsState();
    }

    static void draw(
            PDDocument document, PDPageContentStream content, PdfText text, JFreeChart chart, float width, float height)
            throws IOException {
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, width, height);
        graphics.setFontTextDrawer(text);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        graphics.dispose();
        content.drawForm(graphics.getXFormObject());
    }

    float width(String words, Type type) throws IOException {
        return text.width(words, type.bold, type.size);
    }

    /** Breaks where the script allows, and inside a word only if it is longer than a line. */
    List<String> wrap(String words, Type type, float room) throws IOException {
        if (width(words, type) <= room) {
            return List.of(words);
        }
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(words);
        List<String> lines = new ArrayList<>();
        for (int start = 0; start < words.length(); ) {
            int end = breaks.following(start);
            for (int next = breaks.next();
                    next != BreakIterator.DONE
                            && width(words.substring(start, next).stripTrailing(), type) <= room;
                    next = breaks.next()) {
                end = next;
            }
            while (words.codePointCount(start, end) > 1
                    && width(words.substring(start, end).stripTrailing(), type) > room) {
                end = words.offsetByCodePoints(end, -1);
            }
            lines.add(words.substring(start, end).stripTrailing());
            start = end;
        }
        return lines;
    }

    void numberPages(String footer) throws IOException {
        Type small = new Type(false, 8, MUTED);
        for (int each = 0; each < document.getNumberOfPages(); each++) {
            goBackTo(new Place(each, MARGIN - 12));
            String number = "Page " + (each + 1) + " of " + document.getNumberOfPages();
            put(wrap(footer, small, width - 90).get(0), small, 0, 0);
            put(number, small, width - width(number, small), 0);
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private PDPageContentStream begin() throws IOException {
        PDPage fresh = new PDPage(paper);
        document.addPage(fresh);
        page = document.getNumberOfPages() - 1;
        top = paper.getHeight() - MARGIN;
        return new PDPageContentStream(document, fresh);
    }
}
