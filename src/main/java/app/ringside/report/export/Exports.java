package app.ringside.report.export;

import app.ringside.data.InputException;
import app.ringside.work.SafeFile;
import java.io.IOException;
import java.nio.file.Path;

/** Writes an export safely, and puts a failure into words. */
final class Exports {
    private Exports() {}

    static void write(Path file, SafeFile.Contents contents) {
        try {
            SafeFile.write(file, contents);
        } catch (IOException e) {
            throw new InputException(SafeFile.explain(file, e), e);
        }
    }
}
