package app.ringside.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;

/** Text for a console that is not in UTF-8, as Windows' usually are. Files and pipes always get UTF-8. */
final class ConsoleText extends FilterWriter {
    private static final Map<Character, String> PLAINER = Map.of(
            '–', "-", '−', "-", '…', "...", '×', "x", '·', "|", '±', "+/-", '’', "'", 'θ', "theta", 'β', "beta", '≥',
            ">=");

    private final CharsetEncoder encoder;

    private ConsoleText(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    /** {@code name} is stdout or stderr. */
    static Writer of(OutputStream stream, String name) {
        return of(stream, charsetOf(name));
    }

    static Writer of(OutputStream stream, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new OutputStreamWriter(stream, charset)
                : new ConsoleText(stream, charset);
    }

    @Override
    public void write(int letter) throws IOException {
        char own = (char) letter;
        out.write(
                encoder.canEncode(own)
                        ? String.valueOf(own)
                        : PLAINER.getOrDefault(
                                own,
                                String.valueOf(Normalizer.normalize(String.valueOf(own), Normalizer.Form.NFD)
                                        .charAt(0))));
    }

    @Override
    public void write(char[] letters, int from, int count) throws IOException {
        for (int i = from; i < from + count; i++) {
            write(letters[i]);
        }
    }

    @Override
    public void write(String text, int from, int count) throws IOException {
        write(text.toCharArray(), from, count);
    }

    /** Java 17 names a stream's encoding only if it is a console. Later ones always do, and have a console only then. */
    @SuppressWarnings("SystemConsoleNull") // The installers bring a Java that has no console when redirected.
    private static Charset charsetOf(String name) {
        String encoding = System.getProperty("sun." + name + ".encoding");
        int java = Runtime.version().feature();
        if (encoding == null && (java < 22 || java > 24) && System.console() != null) {
            encoding = System.getProperty(name + ".encoding");
        }
        try {
            return encoding == null ? StandardCharsets.UTF_8 : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }
}
