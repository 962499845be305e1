package app.ringside.report.export;

import app.ringside.report.ChartFonts;
import com.google.common.base.CharMatcher;
import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.text.AttributedCharacterIterator;
import java.text.CharacterIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.documentinterchange.markedcontent.PDPropertyList;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Text on a PDF page, or in a chart on one. What the shipped typeface has is set in it. Any other line is shaped by
 * Java with the system's fonts, in its own direction, and drawn as outlines over text that can still be selected.
 */
final class PdfText implements IPdfBoxGraphics2DFontTextDrawer {
    private static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

    private final PDType0Font regular;
    private final PDType0Font bold;
    private final Map<Integer, Boolean> shipped = new HashMap<>();

    PdfText(PDDocument document) throws IOException {
        regular = load(document, 0);
        bold = load(document, 1);
    }

    float width(String text, boolean isBold, float size) throws IOException {
        String line = spaced(text);
        return isShipped(line)
                ? (isBold ? bold : regular).getStringWidth(line) * size / 1_000
                : shaped(line, isBold, size).getAdvance();
    }

    /** From a point on its baseline, in the present colour. */
    void show(PDPageContentStream content, String text, boolean isBold, float size, float x, float y)
            throws IOException {
        String line = spaced(text);
        if (isShipped(line)) {
            set(content, line, isBold, size, x, y);
            return;
        }
        TextLayout layout = shaped(line, isBold, size);
        fill(content, layout.getOutline(new AffineTransform(1, 0, 0, -1, x, y)));
        COSDictionary span = new COSDictionary();
        span.setString(COSName.ACTUAL_TEXT, line);
        content.saveGraphicsState();
        content.beginMarkedContent(COSName.getPDFName("Span"), PDPropertyList.create(span));
        content.setRenderingMode(RenderingMode.NEITHER);
        content.setHorizontalScaling(100 * layout.getAdvance() / width("x", isBold, size));
        set(content, "x", isBold, size, x, y);
        content.endMarkedContent();
        content.restoreGraphicsState();
    }

    @Override
    public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv place) {
        return true;
    }

    @Override
    public void drawText(AttributedCharacterIterator text, IFontTextDrawerEnv place) throws IOException {
        StringBuilder line = new StringBuilder();
        for (char letter = text.first(); letter != CharacterIterator.DONE; letter = text.next()) {
            line.append(letter);
        }
        place.applyPaint(place.getPaint(), null);
        place.getContentStream().transform(Matrix.getScaleInstance(1, -1));
        show(
                place.getContentStream(),
                line.toString(),
                place.getFont().isBold(),
                place.getFont().getSize2D(),
                0,
                0);
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv place) {
        return place.getCalculationGraphics().getFontMetrics(font);
    }

    private void set(PDPageContentStream content, String line, boolean isBold, float size, float x, float y)
            throws IOException {
        content.beginText();
        content.setFont(isBold ? bold : regular, size);
        content.newLineAtOffset(x, y);
        content.showText(line);
        content.endText();
    }

    private static TextLayout shaped(String line, boolean isBold, float size) {
        return new TextLayout(line, ChartFonts.withFallback(isBold).deriveFont(size), EXACT);
    }

    private static void fill(PDPageContentStream content, Shape outline) throws IOException {
        float[] point = new float[6];
        PathIterator path = outline.getPathIterator(null, 0.01);
        if (path.isDone()) {
            return;
        }
        for (; !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(point[0], point[1]);
                default -> content.closePath();
            }
        }
        content.fill();
    }

    private static String spaced(String text) {
        return CharMatcher.whitespace().or(CharMatcher.javaIsoControl()).replaceFrom(text, ' ');
    }

    private boolean isShipped(String line) {
        return line.codePoints().allMatch(point -> shipped.computeIfAbsent(point, this::hasGlyph));
    }

    private boolean hasGlyph(int point) {
        try {
            return regular.encode(Character.toString(point)).length > 0
                    && bold.encode(Character.toString(point)).length > 0;
        } catch (IOException | IllegalArgumentException missing) {
            return false;
        }
    }

    private static PDType0Font load(PDDocument document, int face) throws IOException {
        try (InputStream in = Objects.requireNonNull(PdfText.class.getResourceAsStream(ChartFonts.FILES.get(face)))) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            // For ligatures, PDFBox would compile regular expressions anew for every word.
            font.setEnableGsub(false);
            document.registerTrueTypeFontForClosing(font);
            return PDType0Font.load(document, font, true);
        }
    }
}
