package app.ringside.report.export;

import app.ringside.data.InputException;
import app.ringside.work.SafeFile;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;

/** Writes an export safely, and puts a failure into words. */
final class Exports {
    private Exports() {}

    /** Without the control characters that XML forbids. */
    static String printable(String text) {
        return text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", " ");
    }

    static byte[] png(BufferedImage picture) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, "png", bytes);
        return bytes.toByteArray();
    }

    static void write(Path file, SafeFile.Contents contents) {
        try {
            SafeFile.write(file, contents);
        } catch (IOException e) {
            throw new InputException(SafeFile.explain(file, e), e);
        }
    }
}
