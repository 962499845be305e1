package app.ringside.samples;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.Dataset;
import app.ringside.testing.Imports;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleWorkbooksTest {
    @TempDir
    Path folder;

    @Test
    void theShippedSamplesAreWhatTheGeneratorWritesAndReadCleanly() throws IOException {
        for (SampleSheet sheet : SampleWorkbooks.sheets()) {
            sheet.write(folder);
            Dataset shipped = Imports.files(Path.of("sample-workbooks", sheet.fileName()));
            assertThat(Imports.rows(shipped)).isEqualTo(Imports.rows(Imports.files(folder.resolve(sheet.fileName()))));
            assertThat(Imports.problems(shipped)).doesNotContain("REJECTED", "WARNING");
        }
    }
}
