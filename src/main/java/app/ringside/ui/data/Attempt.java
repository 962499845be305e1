package app.ringside.ui.data;

import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.internal.Account;
import app.ringside.importing.Importer;
import app.ringside.work.Progress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A reading with the data that it gave, or with what stood in the way. */
record Attempt(
        Reading reading,
        @Nullable Dataset dataset,
        @Nullable InputException refusal) {
    private static final Account.Standing OF_A_SAMPLE =
            new Account.Standing(true, "It is one of Ringside's own samples.");

    /** The files in the folder of {@code samples} have no phone system to be checked against. */
    static Attempt of(Reading reading, Importer importer, Path samples, Progress progress) {
        try {
            Dataset dataset = importer.read(reading.sources(), reading.choices(), progress);
            boolean isSample = reading.choices().equals(ImportChoices.AUTOMATIC)
                    && reading.sources().stream()
                            .allMatch(source -> source.file()
                                    .filter(file -> file.startsWith(samples))
                                    .isPresent());
            return new Attempt(reading, isSample ? dataset.withStanding(OF_A_SAMPLE) : dataset, null);
        } catch (InputException e) {
            return new Attempt(reading, null, e);
        }
    }
}
