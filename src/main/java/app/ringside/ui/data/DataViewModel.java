package app.ringside.ui.data;

import static java.util.Objects.requireNonNull;

import app.ringside.data.Appending;
import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.DateOrder;
import app.ringside.data.Filter;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.Role;
import app.ringside.data.Selection;
import app.ringside.importing.CallerKey;
import app.ringside.importing.ImportQuestion;
import app.ringside.importing.ImportSource;
import app.ringside.importing.Importer;
import app.ringside.importing.Preview;
import app.ringside.importing.internal.detection.Question;
import app.ringside.project.Preferences;
import app.ringside.project.Project;
import app.ringside.project.RememberedMappings;
import app.ringside.project.UserFolder;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.Section;
import app.ringside.report.internal.inspect.DataPresenter;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import app.ringside.work.Job;
import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Opens files, and lets the analyst correct how they are read. The open data changes only when an import succeeds. */
public final class DataViewModel {
    /** How an attempt to open ended, for the shell to choose a screen by. */
    public enum Arrival {
        CLEAN,
        /** It waits for an answer, or it opened with something to look at. */
        NEEDS_A_LOOK
    }

    private record Attempt(
            Reading reading,
            @Nullable Dataset dataset,
            @Nullable InputException refusal) {}

    private final Services services;
    private final Importer importer;
    private final RememberedMappings mappings;
    private final Preferences preferences;
    private final Consumer<Arrival> onArrival;
    private final Projects projects;
    private final Jobs.Slot importing;
    private final Jobs.Slot previewing;
    private final Jobs.Slot summarizing;
    private final ObjectProperty<@Nullable Reading> reading = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Reading> imported = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable InputException> refusal = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable Section> summary = new SimpleObjectProperty<>();
    private final String ownKeyPrint;
    private ImportChoices choices = ImportChoices.AUTOMATIC;
    private ImportChoices mapping = ImportChoices.AUTOMATIC;
    private String callerKeyPrint;
    private @Nullable Dataset asImported;

    /** What the shell does about projects as data comes and goes. */
    public interface Projects {
        /** It may also be a saved center. */
        void open(Path project);

        /** Runs the action unless the analyst would rather keep unsaved work. */
        void beforeNewData(Runnable action);

        /** The same, when the data is closed and no other takes its place. */
        default void beforeClosingData(Runnable action) {
            beforeNewData(action);
        }

        void dataReplaced();

        /** The same files have been read another way; both data sets are as imported. */
        default void dataReread(Dataset before, Dataset now) {
            dataReplaced();
        }
    }

    public DataViewModel(
            Services services,
            UserFolder folder,
            Preferences preferences,
            Consumer<Arrival> onArrival,
            Projects projects) {
        this.projects = projects;
        this.services = services;
        this.preferences = preferences;
        this.onArrival = onArrival;
        byte[] key = folder.callerKey(CallerKey.BYTES);
        importer = new Importer(new CallerKey(key));
        ownKeyPrint = Project.printOf(key);
        callerKeyPrint = ownKeyPrint;
        mappings = new RememberedMappings(folder);
        importing = services.jobs().newSlot();
        previewing = services.jobs().newSlot();
        summarizing = services.jobs().newSlot();
        services.workspace().scopeProperty().addListener((property, before, now) -> {
            if (!Objects.equals(before.dataset(), now.dataset())) {
                summarize(now.dataset(), now.hasSameCalls(before));
            }
        });
    }

    public void chooseFiles() {
        openFiles(services.dialogs().chooseFilesToOpen());
    }

    /** How the open data was read. */
    public ImportChoices mapping() {
        return mapping;
    }

    public String callerKeyPrint() {
        return callerKeyPrint;
    }

    public void adopt(Project project) {
        imported.set(null);
        discard();
        mapping = project.mapping();
        callerKeyPrint = project.callerKeyPrint();
        services.workspace().open(project.dataset());
    }

    /** Adds further exports to the open data, read as it was. */
    public void append() {
        Dataset open = services.workspace().dataset().orElse(null);
        List<ImportSource> sources = services.dialogs().chooseFilesToOpen().stream()
                .map(ImportSource::of)
                .toList();
        if (open != null && !sources.isEmpty()) {
            append(open, sources, mapping);
        }
    }

    private void append(Dataset open, List<ImportSource> sources, ImportChoices asBefore) {
        importing.run(
                progress -> Appending.of(open, importer.read(sources, asBefore, progress), progress),
                joined -> {
                    imported.set(null);
                    display(null, null);
                    services.workspace().revise(joined);
                    services.status()
                            .set("Added "
                                    + Wording.counted(
                                            joined.data().size() - open.data().size(), "row") + ".");
                    if (!callerKeyPrint.equals(ownKeyPrint)
                            && joined.data() instanceof CallLog log
                            && log.hasCallers()) {
                        services.dialogs()
                                .showInformation(
                                        "Callers are not linked",
                                        "This project's caller ids were hashed on another computer, so a caller in the new export counts as someone new.");
                    }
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
                        stopped(cause);
                    }
                });
    }

    public void openFiles(List<Path> files) {
        if (files.size() == 1 && CenterFile.isCenterOrProject(files.get(0))) {
            projects.open(files.get(0));
        } else if (!files.isEmpty()) {
            open(progress -> files.stream().map(ImportSource::of).toList());
        }
    }

    /** Next month's export looks just like a file to open, so one with the open data's columns is asked about. */
    public void drop(List<Path> files) {
        Dataset open = services.workspace().dataset().orElse(null);
        if (open == null || files.isEmpty() || files.stream().anyMatch(CenterFile::isCenterOrProject)) {
            openFiles(files);
            return;
        }
        ImportChoices asBefore = mapping;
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
                        openFiles(files);
                    }
                },
                cause -> {
                    if (cause instanceof InputException) {
                        openFiles(files);
                    }
                });
    }

    private static boolean hasColumnsOf(Dataset open, Preview preview) {
        return open.origin().sources().stream()
                .anyMatch(source -> Lists.transform(source.columns(), Origin.Column::name)
                        .equals(Lists.transform(preview.columns(), Origin.Column::name)));
    }

    public void paste(@Nullable String text) {
        if (text == null || text.isBlank()) {
            services.dialogs()
                    .showError(
                            "Nothing to paste",
                            "The clipboard holds no table. Copy the cells in a spreadsheet first, with their headers.");
        } else {
            open(progress -> List.of(ImportSource.ofText("Pasted table", text)));
        }
    }

    /** {@code sources} runs in the background, so it may first unpack a sample. */
    public void open(Job<List<ImportSource>> sources) {
        projects.beforeNewData(() -> {
            previewing.abandon();
            importing.run(
                    progress -> attempt(Reading.first(sources.run(progress), importer, mappings, progress), progress),
                    attempt -> arrive(attempt, true),
                    this::stopped);
        });
    }

    public void close() {
        projects.beforeClosingData(() -> {
            adopt(new Project(null, Filter.NONE, ImportChoices.AUTOMATIC, ownKeyPrint, Map.of()));
            projects.dataReplaced();
        });
    }

    ReadOnlyObjectProperty<@Nullable Reading> readingProperty() {
        return reading;
    }

    ReadOnlyObjectProperty<@Nullable Section> summaryProperty() {
        return summary;
    }

    ReadOnlyObjectProperty<@Nullable InputException> refusalProperty() {
        return refusal;
    }

    /** Whether the preview shows a file or answers that the open data does not come from. */
    ObservableValue<Boolean> pending() {
        return reading.isNotNull().and(reading.isNotEqualTo(imported));
    }

    /** Changes the answers and updates the preview; nothing is imported until {@link #apply}. */
    void change(UnaryOperator<ImportChoices.Builder> edit) {
        Reading before = reading.get();
        if (before != null) {
            ImportChoices wanted = edit.apply(choices.edit()).build();
            choices = wanted;
            importing.abandon();
            previewing.run(
                    progress -> before.under(wanted, importer, progress),
                    now -> display(now, now.preview().obstacle()),
                    this::stopped);
        }
    }

    /** Where several columns share a role, as queues side by side do, a change to one leaves the others be. */
    void setRole(String column, Role role) {
        List<Origin.Column> columns = requireNonNull(reading.get()).preview().columns();
        List<Origin.Column> peers =
                columns.stream().filter(other -> other.role() == role).toList();
        change(edit -> {
            if (role.isRepeatable() && role != Role.IGNORE && (peers.size() > 1 || role == Role.HANDLE)) {
                peers.forEach(peer -> edit.role(peer.name(), role));
            }
            return edit.role(column, role);
        });
    }

    void answerDateOrder(DateOrder order) {
        answer(edit -> edit.dateOrder(order));
    }

    void answer(UnaryOperator<ImportChoices.Builder> edit) {
        choices = edit.apply(choices.edit()).build();
        apply();
    }

    void detectAgain() {
        change(edit -> ImportChoices.AUTOMATIC.edit());
    }

    void apply() {
        Reading before = requireNonNull(reading.get());
        ImportChoices wanted = choices;
        previewing.abandon();
        importing.run(
                progress -> {
                    Attempt attempt = attempt(before.under(wanted, importer, progress), progress);
                    if (attempt.dataset != null) {
                        mappings.remember(before.headersKey(), wanted);
                    }
                    return attempt;
                },
                attempt -> arrive(attempt, false),
                this::stopped);
    }

    /** Goes back to the data that is open. */
    void discard() {
        previewing.abandon();
        importing.abandon();
        display(imported.get(), null);
    }

    void setGroupSize(String group, NumberField size) {
        if (size.validate()) {
            services.workspace()
                    .dataset()
                    .ifPresent(dataset -> services.workspace().revise(dataset.withGroupSize(group, size.optional())));
        }
    }

    private Attempt attempt(Reading candidate, Progress progress) {
        try {
            return new Attempt(candidate, importer.read(candidate.sources(), candidate.choices(), progress), null);
        } catch (InputException e) {
            return new Attempt(candidate, null, e);
        }
    }

    private void arrive(Attempt attempt, boolean newFile) {
        Dataset dataset = attempt.dataset;
        if (dataset == null) {
            InputException cause = requireNonNull(attempt.refusal);
            if (newFile && attempt.reading.preview().lines().isEmpty()) {
                stopped(cause);
            } else {
                display(attempt.reading, cause);
                onArrival.accept(Arrival.NEEDS_A_LOOK);
            }
            return;
        }
        Reading earlier = imported.get();
        imported.set(attempt.reading);
        display(attempt.reading, null);
        mapping = attempt.reading.choices();
        callerKeyPrint = ownKeyPrint;
        if (!newFile && earlier != null && earlier.sources().equals(attempt.reading.sources())) {
            replaceReading(dataset);
        } else {
            services.workspace().open(dataset);
            projects.dataReplaced();
            services.status().set("Opened " + attempt.reading.title() + ".");
        }
        asImported = dataset;
        List<Path> files = attempt.reading.sources().stream()
                .flatMap(source -> source.file().stream())
                .toList();
        if (!files.isEmpty()) {
            preferences.addRecent(files);
        }
        boolean clean =
                newFile && DataPresenter.remarks(dataset.origin()).stream().noneMatch(Section.Note::isWarning);
        onArrival.accept(clean ? Arrival.CLEAN : Arrival.NEEDS_A_LOOK);
    }

    private void replaceReading(Dataset reread) {
        Dataset before = requireNonNull(asImported);
        Workspace.Scope scope = services.workspace().scope();
        Filter filter = Rereading.fitted(scope.filter(), reread);
        services.workspace().revise(Rereading.withTypedSizes(before, requireNonNull(scope.dataset()), reread), filter);
        projects.dataReread(before, reread);
        services.status()
                .set("Imported again."
                        + (filter.equals(scope.filter())
                                ? ""
                                : " Part of the filter no longer applies, and was dropped."));
    }

    private void display(@Nullable Reading shown, @Nullable InputException cause) {
        choices = shown == null ? ImportChoices.AUTOMATIC : shown.choices();
        refusal.set(cause);
        reading.set(shown);
    }

    private void stopped(Throwable cause) {
        if (cause instanceof InputException) {
            services.dialogs().showError("The file was not opened", String.valueOf(cause.getMessage()));
        } else if (cause instanceof CancellationException) {
            services.status().set("Cancelled. Nothing has changed.");
        }
    }

    private void summarize(@Nullable Dataset dataset, boolean sameCalls) {
        summarizing.abandon();
        if (!sameCalls) {
            summary.set(null);
        }
        if (dataset != null) {
            summarizing.run(
                    progress -> DataPresenter.of(new Selection(dataset, Filter.NONE, progress)),
                    summary::set,
                    cause -> {});
        }
    }
}
