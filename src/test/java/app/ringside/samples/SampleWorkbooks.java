package app.ringside.samples;

import java.io.IOException;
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
    }

    static List<SampleSheet> sheets() {
        return List.of(
                SyntheticCallLog.generate(SEED), SyntheticDailyVolume.generate(SEED), SyntheticRegions.generate(SEED));
    }
}
