package app.ringside.ui.start;

import static java.util.Objects.requireNonNull;

import app.ringside.data.InputException;
import app.ringside.project.UserFolder;
import app.ringside.work.SafeFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** The synthetic workbooks that ship inside the application. */
public enum SampleWorkbook {
    CALL_LOG(
            "synthetic-call-log.xlsx",
            "Sample call log",
            "Eight weeks of synthetic calls, with waits, outcomes and repeat callers."),
    DAILY_VOLUME(
            "synthetic-daily-volume.xlsx",
            "Sample daily volume",
            "Three years of synthetic days, with seasons and holidays."),
    INTERVALS(
            "synthetic-intervals.xlsx",
            "Sample interval counts",
            "Twenty weeks of synthetic half hours, with handle times."),
    REGIONS(
            "synthetic-regions.xlsx",
            "Sample regions",
            "Six years of synthetic monthly calls in four regions, with their sizes."),
    CHANNELS(
            "synthetic-channels.xlsx",
            "Sample calls, chat and email",
            "Eight weeks of synthetic half hours in four queues.");

    private final String fileName;
    private final String title;
    private final String description;

    SampleWorkbook(String fileName, String title, String description) {
        this.fileName = fileName;
        this.title = title;
        this.description = description;
    }

    String title() {
        return title;
    }

    String description() {
        return description;
    }

    /** Copies it into the user's folder, where a spreadsheet can open it too. */
    Path unpack(UserFolder folder) {
        Path file = folder.path().resolve("samples").resolve(fileName);
        try (InputStream in =
                requireNonNull(SampleWorkbook.class.getResourceAsStream("/app/ringside/samples/" + fileName))) {
            Files.createDirectories(folder.path().resolve("samples"));
            SafeFile.write(file, in::transferTo);
        } catch (IOException e) {
            throw new InputException(SafeFile.explain(file, e), e);
        }
        return file;
    }
}
