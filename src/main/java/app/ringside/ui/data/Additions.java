package app.ringside.ui.data;

import app.ringside.data.Appending;
import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.importing.ImportQuestion;
import app.ringside.importing.ImportSource;
import app.ringside.importing.Importer;
import app.ringside.importing.Preview;
import app.ringside.importing.internal.detection.Question;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Adds further exports to the open data, read as it was, and asks whatever that takes. */
record Additions(
        Services services,
        Importer importer,
        Jobs.Slot importing,
        Consumer<Dataset> onJoined,
        Consumer<Throwable> onStopped) {
    void append(Dataset open, List<ImportSource> sources, ImportChoices asBefore) {
        importing.run(
                progress -> Appending.of(open, importer.read(sources, asBefore, progress), progress),
                joined -> {
                    services.status()
                            .set("Added "
                                    + Wording.counted(
                                            joined.data().size() - open.data().size(), "row") + ".");
                    onJoined.accept(joined);
                },
                cause -> {
                    if (cause instanceof ImportQuestion question
                            && !question.candidates().isEmpty()) {
                        List<Question.Candidate> candidates = question.candidates();
                        services.dialogs()
                                .choose(
                                        "One answer is needed",
                                        question.prompt(),
                                        candidates.stream()
                                                .map(Object::toString)
                                                .toList())
                                .ifPresent(chosen -> append(
                                        open,
                                        sources,
                                        candidates.get(chosen).option().applyTo(asBefore)));
                    } else {
                        onStopped.accept(cause);
                    }
                });
    }

    /** Offers to add files that have the open data's columns; others are opened alone. */
    void offer(Dataset open, List<Path> files, ImportChoices asBefore, Runnable openAlone) {
        importing.run(
                progress -> hasColumnsOf(open, importer.preview(ImportSource.of(files.get(0)), asBefore, progress)),
                isAlike -> {
                    int answer = !isAlike
                            ? 1
                            : services.dialogs()
                                    .choose(
                                            "Add to the open data?",
                                            "This has the same columns as "
                                                    + open.origin().title()
                                                    + ". Calls that are in both would count once.",
                                            List.of("Add to it", "Open it alone"))
                                    .orElse(-1);
                    if (answer == 0) {
                        append(open, files.stream().map(ImportSource::of).toList(), asBefore);
                    } else if (answer == 1) {
                        openAlone.run();
                    }
                },
                cause -> {
                    if (cause instanceof InputException) {
                        openAlone.run();
                    }
                });
    }

    private static boolean hasColumnsOf(Dataset open, Preview preview) {
        return open.origin().sources().stream()
                .anyMatch(source -> Lists.transform(source.columns(), Origin.Column::name)
                        .equals(Lists.transform(preview.columns(), Origin.Column::name)));
    }
}
