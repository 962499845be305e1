package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class ConsoleTextTest {
    private static String shownOn(String codePage) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = ConsoleText.of(bytes, Charset.forName(codePage))) {
            console.write("10:00–10:30 Çağrı…");
        }
        return bytes.toString(codePage);
    }

    @Test
    void aConsoleGetsItsOwnCodePageAndPlainerSignsForTheRest() throws IOException {
        assertThat(shownOn("IBM850")).isEqualTo("10:00-10:30 Çagrı...");
        assertThat(shownOn("UTF-8")).isEqualTo("10:00–10:30 Çağrı…");
    }
}
