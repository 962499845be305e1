package app.ringside.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes the sample workbooks into the folder given. */
public final class SampleWorkbooks {
    static final long SEED = 20_240_101;

    private SampleWorkbooks() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (SampleSheet sheet : sheets()) {
            sheet.write(folder);
        }
        Path templates = Files.createDirectories(folder.resolve("templates"));
        for (SampleSheet sheet : sheets()) {
            new SampleSheet(sheet.fileName().replace("synthetic", "blank"), "", sheet.headers(), List.of())
                    .write(templates);
        }
    }

    static List<SampleSheet> sheets() {
        return List.of(
                SyntheticCallLog.generate(SEED),
                SyntheticDailyVolume.generate(SEED),
                SyntheticIntervals.generate(SEED),
                SyntheticRegions.generate(SEED),
                SyntheticChannels.generate(SEED));
    }
}
