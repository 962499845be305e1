package app.ringside.report.export;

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

    public static void savePng(JFreeChart chart, Path file, int width, int height) {
        Exports.write(file, out -> ImageIO.write(render(chart, width, height), "png", out));
    }
}
