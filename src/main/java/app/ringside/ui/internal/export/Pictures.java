package app.ringside.ui.internal.export;

import java.awt.image.BufferedImage;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;

/** Java 2D's pictures as JavaFX's, without the Swing module. */
public final class Pictures {
    private Pictures() {}

    public static Image of(BufferedImage picture) {
        int across = picture.getWidth();
        int down = picture.getHeight();
        WritableImage image = new WritableImage(across, down);
        image.getPixelWriter()
                .setPixels(
                        0,
                        0,
                        across,
                        down,
                        PixelFormat.getIntArgbInstance(),
                        picture.getRGB(0, 0, across, down, null, 0, across),
                        0,
                        across);
        return image;
    }
}
