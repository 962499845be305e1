package app.ringside.report;

import static java.util.Objects.requireNonNull;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import javax.swing.text.StyleContext;

/** The one typeface of the window and its charts, shipped so that they look the same on every computer. */
public final class ChartFonts {
    /** Class-path locations of the regular and the bold face. */
    public static final List<String> FILES =
            List.of("/app/ringside/fonts/Inter-Regular.ttf", "/app/ringside/fonts/Inter-Bold.ttf");

    private static final String FAMILY = "Inter";

    private ChartFonts() {}

    /** The typeface at one point, with the system's fonts behind it. */
    public static Font withFallback(boolean bold) {
        return Registered.font(bold ? Font.BOLD : Font.PLAIN, 1);
    }

    static Font regular(int size) {
        return Registered.font(Font.PLAIN, size);
    }

    static Font bold(int size) {
        return Registered.font(Font.BOLD, size);
    }

    /** Loads on first use, so that a command that draws nothing never starts Java 2D. */
    private static final class Registered {
        static {
            for (String file : FILES) {
                try (InputStream in = requireNonNull(ChartFonts.class.getResourceAsStream(file))) {
                    GraphicsEnvironment.getLocalGraphicsEnvironment()
                            .registerFont(Font.createFont(Font.TRUETYPE_FONT, in));
                } catch (IOException | FontFormatException e) {
                    throw new IllegalStateException("Cannot load " + file, e);
                }
            }
        }

        static synchronized Font font(int style, int size) {
            // This is the JDK's one public way to a font that falls back on the system's for the letters that it lacks.
            return StyleContext.getDefaultStyleContext().getFont(FAMILY, style, size);
        }
    }
}
