package app.ringside.report.export;

import app.ringside.data.InputException;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.jfree.chart.JFreeChart;

/** A chart as a picture, drawn at twice its size so that it stays sharp in a slide or on paper. */
public final class ChartImage {
    public static final int WIDTH = 800;
    public static final int HEIGHT = 450;

    private static final int SCALE = 2;

    private ChartImage() {}

    public static BufferedImage render(JFreeChart chart, int width, int height) {
        BufferedImage image = new BufferedImage(width * SCALE, height * SCALE, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(SCALE, SCALE);
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        graphics.dispose();
        return image;
    }

    /** As PNG, SVG or PDF, by the file's extension. The size is in points, of which a PNG has two pixels each. */
    public static void save(JFreeChart chart, Path file, int width, int height) {
        InputException.unless(
                Math.min(width, height) >= 100 && Math.max(width, height) <= 4_000,
                "A chart's width and height must be from 200 to 8,000 pixels.");
        switch (ReportFile.extensionOf(file)) {
            case "png" -> Exports.write(file, out -> ImageIO.write(render(chart, width, height), "png", out));
            case "svg" -> Exports.write(file, out -> out.write(ChartSvg.of(chart, width, height)));
            case "pdf" -> Exports.write(file, out -> PdfReport.writeChart(chart, width, height, out));
            default ->
                throw new InputException("A chart is saved as .png, .svg or .pdf, not as " + file.getFileName() + ".");
        }
    }
}
