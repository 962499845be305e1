package app.ringside.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.data.DateOrder;
import app.ringside.data.DurationUnit;
import app.ringside.data.ImportChoices;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.internal.Corrections;
import app.ringside.importing.ImportSource;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import app.ringside.work.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The files under {@code stored/} are as a release wrote them, and must open in every later one. */
class StoredSettingsTest {
    private static final ImportChoices ANSWERS = ImportChoices.AUTOMATIC
            .edit()
            .sheet("Calls")
            .headerRow(1)
            .separator(';')
            .encoding(Charset.forName("windows-1252"))
            .dateOrder(DateOrder.MDY)
            .durationUnit(DurationUnit.MINUTES)
            .timeZone(ZoneId.of("Europe/Berlin"))
            .keepOutbound(true)
            .role("How", Role.OUTCOME)
            .role("Secs", Role.WAIT)
            .outcome("gone", OutcomeMeaning.ABANDONED)
            .build();

    @TempDir
    Path path;

    @Test
    void versionOneOpensWhole() throws IOException {
        for (String name : List.of("preferences.json", "mappings.json")) {
            try (InputStream in = getClass().getResourceAsStream("/stored/v1/" + name)) {
                Files.copy(in, path.resolve(name));
            }
        }
        Preferences preferences = new Preferences(new UserFolder(path));
        assertThat(preferences.isDark()).isTrue();
        assertThat(preferences.recent())
                .containsExactly(
                        List.of(Path.of("/exports/march.csv"), Path.of("/exports/april.csv")),
                        List.of(Path.of("/exports/daily.xlsx")));
        String key = Imports.IMPORTER
                .preview(
                        ImportSource.ofText("a", "When;How;Secs\n2024-01-15 08:00:07;gone;3"),
                        ImportChoices.AUTOMATIC,
                        Progress.NONE)
                .headersKey();
        assertThat(new RememberedMappings(new UserFolder(path)).find(key)).contains(ANSWERS);
    }

    @Test
    void answersAreRememberedAndForgotten() {
        RememberedMappings mappings = new RememberedMappings(new UserFolder(path));
        mappings.remember("key", ANSWERS);
        assertThat(mappings.find("key")).contains(ANSWERS);
        mappings.remember("key", ImportChoices.AUTOMATIC);
        assertThat(mappings.find("key")).isEmpty();
    }

    @Test
    void unitsAndKeptWordsAreRemembered() {
        ImportChoices answers = ANSWERS.edit()
                .unit("Secs", DurationUnit.MINUTES)
                .keep("HCI", false)
                .keep("ACD", true)
                .build();
        new RememberedMappings(new UserFolder(path)).remember("key", answers);
        assertThat(new RememberedMappings(new UserFolder(path)).find("key")).contains(answers);
    }

    @Test
    void aDamagedFileIsSetAside() throws IOException {
        Files.writeString(path.resolve("preferences.json"), "{\"theme\": \"da");
        new Preferences(new UserFolder(path)).setDark(true);
        assertThat(new Preferences(new UserFolder(path)).isDark()).isTrue();
        assertThat(path.resolve("preferences.json.damaged")).hasContent("{\"theme\": \"da");
    }

    @Test
    void theCallerKeyStaysTheSame() {
        assertThat(new UserFolder(path).callerKey(16))
                .isEqualTo(new UserFolder(path).callerKey(16))
                .isNotEqualTo(new byte[16]);
    }

    @Test
    void aFailedWriteLeavesTheEarlierFile() throws IOException {
        Path file = Files.writeString(path.resolve("report.csv"), "earlier");
        assertThatThrownBy(() -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);
        assertThat(path.toFile().list()).containsExactly("report.csv");
        assertThat(file).hasContent("earlier");
    }

    @Test
    void versionTwoOpensWithItsCorrections() throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/stored/v2/mappings.json")) {
            Files.copy(in, path.resolve("mappings.json"));
        }

        assertThat(new RememberedMappings(new UserFolder(path))
                        .find("key")
                        .orElseThrow()
                        .corrections())
                .isEqualTo(new Corrections(
                        Map.of("Queue", Set.of("Care")),
                        List.of("Caller", "Start"),
                        Corrections.OneOutcome.ANSWERED,
                        Map.of("Handle time", true),
                        true,
                        true,
                        true));
    }
}
