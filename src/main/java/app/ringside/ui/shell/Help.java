package app.ringside.ui.shell;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts of the bundled manual, as Markdown. */
final class Help {
    private Help() {}

    static String about(ScreenId screen) {
        return "## "
                + parts("guide.md")
                        .filter(text -> text.startsWith(screen.title()))
                        .findFirst()
                        .orElseThrow();
    }

    /** What holds for every screen. */
    static String basics() {
        return parts("guide.md").findFirst().orElseThrow();
    }

    static String glossary() {
        return parts("glossary.md").collect(Collectors.joining("\n## "));
    }

    /** Without the links to the methods, which are not in the window. */
    private static Stream<String> parts(String page) {
        try (InputStream in = Objects.requireNonNull(Help.class.getResourceAsStream("/app/ringside/docs/" + page))) {
            return Splitter.on("\n## ")
                    .splitToStream(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .replace("\r", "")
                            .replaceAll(" See \\[[^]]*]\\([^)]*\\)\\.", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
