package app.ringside.importing;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Problem;
import app.ringside.data.Selection;
import app.ringside.report.internal.inspect.DataPresenter;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class RandomFormsTest {
    /** Raise it with -Dringside.trials=N for a longer hunt. */
    private static final int TRIALS = Integer.getInteger("ringside.trials", 300);

    @TempDir
    Path folder;

    @Test
    void anyCombinationOfFormsReadsBackTheSameData() throws IOException {
        for (int seed = 0; seed < TRIALS; seed++) {
            RandomExport export = new RandomExport(seed);
            Path file = export.write(folder);
            Dataset read = Assertions.assertDoesNotThrow(() -> Imports.files(file), "seed " + seed);
            assertThat(Imports.rows(read))
                    .as("seed %d: %s", seed, read.origin().sources())
                    .isEqualTo(export.expected());
            assertThat(read.origin().rowCount(Problem.Kind.REJECTED))
                    .as("seed %d", seed)
                    .isZero();
        }
    }

    /** The timeout only turns a hang into a failure. */
    @Test
    @Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aDamagedFileIsReadOrRefusedAndNeverCrashes() throws IOException {
        int read = 0;
        int refused = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Path file = new RandomExport(seed).write(folder);
            byte[] whole = Files.readAllBytes(file);
            Random random = new Random(seed);
            for (int attempt = 0; attempt < 3; attempt++) {
                Files.write(
                        file,
                        whole[0] == 'P' && attempt > 0 ? mutateInsideArchive(whole, random) : mutate(whole, random));
                try {
                    Imports.IMPORTER.preview(ImportSource.of(file), ImportChoices.AUTOMATIC, Progress.NONE);
                    DataPresenter.of(Selection.all(Imports.files(file)));
                    read++;
                } catch (InputException refusal) {
                    assertThat(refusal).hasMessageStartingWith("export.dat: ");
                    refused++;
                } catch (RuntimeException crash) {
                    throw new AssertionError("seed " + seed + ", attempt " + attempt, crash);
                }
            }
        }
        assertThat(read).isGreaterThan(TRIALS);
        assertThat(refused).isGreaterThan(TRIALS / 20);
    }

    private static byte[] mutate(byte[] original, Random random) {
        byte[] bytes = original.clone();
        byte[] telling = "\",;\t\n:-./0199 =<>E".getBytes(StandardCharsets.US_ASCII);
        for (int change = random.nextInt(12); change >= 0 && bytes.length > 2; change--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(200, bytes.length));
            int end = Math.min(bytes.length, at + random.nextInt(60));
            switch (random.nextInt(12)) {
                case 0 -> bytes = Arrays.copyOf(bytes, at + 1);
                case 1 ->
                    bytes = Bytes.concat(Arrays.copyOf(bytes, at + 1), Arrays.copyOfRange(bytes, end, bytes.length));
                case 2 -> bytes = Bytes.concat(Arrays.copyOf(bytes, end), Arrays.copyOfRange(bytes, at, bytes.length));
                case 3, 4, 5 -> bytes[at] = (byte) random.nextInt();
                default -> bytes[at] = telling[random.nextInt(telling.length)];
            }
        }
        return bytes;
    }

    /** Damage to a zip's bytes is caught by its checksums, and would never reach the XML readers. */
    private static byte[] mutateInsideArchive(byte[] archive, Random random) throws IOException {
        String target = List.of("sheet1.xml", "sheet1.xml", "styles.xml", "sharedStrings.xml", "workbook.xml")
                .get(random.nextInt(5));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                String xml = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                if (entry.getName().endsWith(target)) {
                    xml = Pattern.compile("(?<=[\">])[\\w.]+(?=[\"<])")
                            .matcher(xml)
                            .replaceAll(value -> random.nextInt(150) > 0
                                    ? value.group()
                                    : List.of("", "-1", "99999999999", "ZZZZ9", "1e400", "s", "0")
                                            .get(random.nextInt(7)));
                }
                out.putNextEntry(new ZipEntry(entry.getName()));
                out.write(xml.getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
