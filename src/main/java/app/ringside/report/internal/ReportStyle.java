package app.ringside.report.internal;

import app.ringside.data.InputException;
import app.ringside.report.Report;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/**
 * How a report is dressed.
 *
 * @param isBrief whether its one section is a brief, whose pages are its parts
 * @param title empty for the report's own
 * @param note may be empty
 */
public record ReportStyle(
        boolean isBrief,
        String title,
        String note,
        @Nullable Path logo,
        Paper paper) {
    public static final ReportStyle PLAIN = new ReportStyle(false, "", "", null, Paper.A4);

    /** The size of a page. */
    public enum Paper {
        A4,
        LETTER
    }

    public String titleOf(Report report) {
        return title.isBlank() ? report.title() : title.strip();
    }

    /** Throws an {@link InputException} if it is set and is no picture. */
    public Optional<BufferedImage> readLogo() {
        if (logo == null) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(logo)) {
            BufferedImage picture = ImageIO.read(in);
            InputException.unless(picture != null, "The logo " + logo + " is not a PNG, JPEG or GIF picture.");
            // A PDF would take a two-colour palette for black and white.
            BufferedImage plain =
                    new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
            Graphics2D graphics = plain.createGraphics();
            graphics.drawImage(picture, 0, 0, null);
            graphics.dispose();
            return Optional.of(plain);
        } catch (IOException e) {
            throw new InputException("The logo " + logo + " could not be read. Choose it again, or go without.", e);
        }
    }
}
