package app.ringside.ui.data;

import static java.util.Objects.requireNonNull;

import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.DateOrder;
import app.ringside.data.Filter;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.Role;
import app.ringside.data.Selection;
import app.ringside.data.internal.Account;
import app.ringside.importing.CallerKey;
import app.ringside.importing.ImportSource;
import app.ringside.importing.Importer;
import app.ringside.importing.internal.matching.Expectation;
import app.ringside.importing.internal.matching.Match;
import app.ringside.project.Preferences;
import app.ringside.project.Project;
import app.ringside.project.RememberedMappings;
import app.ringside.project.UserFolder;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.Section;
import app.ringside.report.internal.inspect.DataPresenter;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import app.ringside.work.Job;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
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

    private final Path samples;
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
    private final ObjectProperty<@Nullable InputException> mismatch = new SimpleObjectProperty<>();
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
        samples = folder.path().resolve("samples");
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
            additions().append(open, sources, mapping);
        }
    }

    private void added(Dataset joined) {
        imported.set(null);
        display(null, null);
        services.workspace().revise(joined);
        if (!callerKeyPrint.equals(ownKeyPrint) && joined.data() instanceof CallLog log && log.hasCallers()) {
            services.dialogs()
                    .showInformation(
                            "Callers are not linked",
                            "This project's caller ids were hashed on another computer, so a caller in the new export counts as someone new.");
        }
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
        } else {
            additions().offer(open, files, mapping, () -> openFiles(files));
        }
    }

    private Additions additions() {
        return new Additions(services, importer, importing, this::added, this::stopped);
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
                    progress -> Attempt.of(
                            Reading.first(sources.run(progress), importer, mappings, progress),
                            importer,
                            samples,
                            progress),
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
            ImportChoices wanted = edited(edit);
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
        change(withRole(column, role));
    }

    /** The same, and imports at once. */
    void readAs(String column, Role role) {
        answer(withRole(column, role));
    }

    private UnaryOperator<ImportChoices.Builder> withRole(String column, Role role) {
        List<Origin.Column> columns = requireNonNull(reading.get()).preview().columns();
        List<Origin.Column> peers =
                columns.stream().filter(other -> other.role() == role).toList();
        return edit -> {
            if (role.isRepeatable() && role != Role.IGNORE && (peers.size() > 1 || role == Role.HANDLE)) {
                peers.forEach(peer -> edit.role(peer.name(), role));
            }
            return edit.role(column, role);
        };
    }

    void answerDateOrder(DateOrder order) {
        answer(edit -> edit.dateOrder(order));
    }

    void answer(UnaryOperator<ImportChoices.Builder> edit) {
        choices = edited(edit);
        apply();
    }

    /** What was confirmed was the reading before the change. */
    private ImportChoices edited(UnaryOperator<ImportChoices.Builder> edit) {
        return edit.apply(choices.edit())
                .correct(was -> was.withConfirmed(false))
                .build();
    }

    /** Why the analyst's last total did not confirm the reading. */
    ReadOnlyObjectProperty<@Nullable InputException> mismatchProperty() {
        return mismatch;
    }

    /** Takes the reading that gives the analyst's totals, and remembers it unless the match may be luck. */
    void expect(Supplier<Expectation> typed) {
        Reading before = reading.get();
        Dataset open = services.workspace().dataset().orElse(null);
        ImportChoices asked = choices;
        Consumer<Throwable> missed = cause -> {
            if (cause instanceof InputException why) {
                mismatch.set(why);
            } else {
                stopped(cause);
            }
        };
        mismatch.set(null);
        previewing.abandon();
        if (before == null) {
            importing.run(
                    progress -> typed.get()
                            .confirm(requireNonNull(open), progress)
                            .origin()
                            .account()
                            .standing(),
                    this::confirm,
                    missed);
            return;
        }
        importing.run(
                progress -> {
                    Match match = importer.match(before.sources(), asked, typed.get(), progress);
                    if (match.choices().corrections().wasConfirmed()) {
                        mappings.remember(before.headersKey(), match.choices());
                    }
                    return new Attempt(before.under(match.choices(), importer, progress), match.dataset(), null);
                },
                attempt -> arrive(attempt, false),
                missed);
    }

    /** Marks the open data as confirmed, and with it the next export that is read alike. */
    void confirm(Account.Standing standing) {
        mapping = mapping.edit().correct(was -> was.withConfirmed(true)).build();
        Reading before = imported.get();
        if (before != null) {
            mappings.remember(before.headersKey(), mapping);
            imported.set(
                    new Reading(before.sources(), mapping, before.preview(), before.headersKey(), before.remembered()));
        }
        display(imported.get(), null);
        services.workspace().dataset().ifPresent(open -> services.workspace().revise(open.withStanding(standing)));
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
                    Attempt attempt = Attempt.of(before.under(wanted, importer, progress), importer, samples, progress);
                    if (attempt.dataset() != null) {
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

    private void arrive(Attempt attempt, boolean newFile) {
        Dataset dataset = attempt.dataset();
        if (dataset == null) {
            InputException cause = requireNonNull(attempt.refusal());
            if (newFile && attempt.reading().preview().lines().isEmpty()) {
                stopped(cause);
            } else {
                display(attempt.reading(), cause);
                onArrival.accept(Arrival.NEEDS_A_LOOK);
            }
            return;
        }
        Reading earlier = imported.get();
        imported.set(attempt.reading());
        display(attempt.reading(), null);
        mapping = attempt.reading().choices();
        callerKeyPrint = ownKeyPrint;
        if (!newFile
                && earlier != null
                && earlier.sources().equals(attempt.reading().sources())) {
            Dataset before = requireNonNull(asImported);
            services.status().set(Rereading.replace(services.workspace(), before, dataset));
            projects.dataReread(before, dataset);
        } else {
            services.workspace().open(dataset);
            projects.dataReplaced();
            services.status().set("Opened " + attempt.reading().title() + ".");
        }
        asImported = dataset;
        List<Path> files = attempt.reading().sources().stream()
                .flatMap(source -> source.file().stream())
                .toList();
        if (!files.isEmpty()) {
            preferences.addRecent(files);
        }
        boolean clean =
                newFile && DataPresenter.remarks(dataset.origin()).stream().noneMatch(Section.Note::isWarning);
        onArrival.accept(clean ? Arrival.CLEAN : Arrival.NEEDS_A_LOOK);
    }

    private void display(@Nullable Reading shown, @Nullable InputException cause) {
        choices = shown == null ? ImportChoices.AUTOMATIC : shown.choices();
        mismatch.set(null);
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
