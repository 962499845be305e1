package app.ringside.report.internal;

import app.ringside.work.Progress;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;

/**
 * The first pages of a PDF as pictures.
 *
 * @param count how many it has in all
 */
public record PagePictures(List<BufferedImage> pages, int count) {
    private static final int MOST_DRAWN = 6;
    private static final float DOTS_AN_INCH = 120;

    public static PagePictures of(byte[] pdf, Progress progress) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFRenderer renderer = new PDFRenderer(document);
            List<BufferedImage> pages = new ArrayList<>();
            for (int page = 0; page < Math.min(MOST_DRAWN, document.getNumberOfPages()); page++) {
                progress.step(page / (double) MOST_DRAWN, "Drawing the preview");
                pages.add(renderer.renderImageWithDPI(page, DOTS_AN_INCH));
            }
            return new PagePictures(pages, document.getNumberOfPages());
        }
    }
}
