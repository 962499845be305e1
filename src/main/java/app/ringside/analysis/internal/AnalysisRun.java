package app.ringside.analysis.internal;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.staffing.StaffingInputException;
import app.ringside.importing.internal.tables.TableReading;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One running of an analysis: what it is asked, the data, the results that it shares, and who is watching. */
public final class AnalysisRun {
    /** Hears, on the job's thread, of what is known before the answer is. */
    public interface Watcher {
        Watcher NONE = new Watcher() {};

        default void offered(Panel.Item item, Offer offer) {}

        /** The draft is worked out only if it is asked for. */
        default void drafted(Supplier<Answer> draft) {}

        /** False if only the headline, the notes and the table that was asked for will be read. */
        default boolean readsAll() {
            return true;
        }
    }

    private static final Results.Step<Answer> ANSWERS = new Results.Step<>(12);

    private final Analysis analysis;
    private final Inputs inputs;
    private final Results results;
    private final Progress progress;
    private final Watcher watcher;
    private final Map<Panel.Item, Offer> offers = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final MarkedDays calendar;
    private @Nullable PastDays days;
    private boolean notesSpecialDays;

    private AnalysisRun(Analysis analysis, Inputs inputs, Results results, Progress progress, Watcher watcher) {
        this.analysis = analysis;
        this.inputs = inputs;
        this.results = results;
        this.progress = progress;
        this.watcher = watcher;
        calendar = analysis.calendar(inputs);
    }

    /** The one way in which a screen, a command or a report gets an answer. */
    public static Answer of(Analysis analysis, Inputs inputs, Results results, Progress progress, Watcher watcher) {
        List<SettingException> faults = inputs.faults();
        if (!faults.isEmpty()) {
            throw faults.get(0);
        }
        AnalysisRun run = new AnalysisRun(analysis, inputs, results, progress, watcher);
        try {
            return run.answer(analysis.compute(run));
        } catch (StaffingInputException refusal) {
            throw inputs.settings().stream()
                    .filter(setting -> setting.isFor(refusal.input()))
                    .<InputException>map(setting -> new SettingException(setting, refusal))
                    .findFirst()
                    .orElse(refusal);
        } catch (InputException refusal) {
            throw run.withTheCalendarsPart(refusal);
        }
    }

    /** The same, but an answer that has been prepared for these very settings is not worked out again. */
    public static Answer prepared(
            Analysis analysis, Inputs inputs, Results results, Progress progress, Watcher watcher) {
        return results.of(
                ANSWERS,
                List.of(analysis, inputs.values(), inputs.defaults()),
                () -> of(analysis, inputs, results, progress, watcher),
                progress);
    }

    public boolean isReadWhole() {
        return watcher.readsAll();
    }

    public Inputs inputs() {
        return inputs;
    }

    public <T> T get(Setting<T> setting) {
        return get(setting, date -> isExpected(setting, date));
    }

    /** A table says among the warnings how it was read. {@code isExpected} settles dates that could be read two ways. */
    public <T> T get(Setting<T> setting, Predicate<LocalDate> isExpected) {
        SideTable<T> table = setting.table().orElse(null);
        if (table == null) {
            return inputs.get(setting);
        }
        try {
            TableReading.Result<T> read = table.read(inputs.text(setting)).settle(isExpected);
            read.notes().stream().map(note -> setting.label() + ": " + note).forEach(this::warn);

            return read.value();
        } catch (InputException refusal) {
            throw new SettingException(setting, refusal);
        }
    }

    public <T> @Nullable T optional(Setting<T> setting) {
        return inputs.text(setting).isBlank() ? null : get(setting);
    }

    private boolean isExpected(Setting<?> setting, LocalDate date) {
        return hasData() && setting.table().orElseThrow().expects(date, selection());
    }

    public Progress progress() {
        return progress;
    }

    public boolean hasData() {
        return results.dataset() != null;
    }

    /** The calls, if they are of a kind that suits; otherwise the analysis stops, and says what it needs. */
    public CallData require(Predicate<CallData> suits, String need) {
        Dataset dataset = results.dataset();
        if (dataset == null || !suits.test(dataset.data())) {
            throw new NeedsData(need, false);
        }
        return dataset.data();
    }

    /** The calls that pass the filter, less the days that the calendar closes or excludes. */
    public Selection selection() {
        return days().kept();
    }

    /** The holidays and named events, for whoever picks like days. */
    public Set<LocalDate> specialDays() {
        return days().special();
    }

    /** Has the answer say that the special days were left out. */
    public void noteSpecialDays() {
        notesSpecialDays = true;
    }

    /** The selection without the special days either, which the answer then says. */
    public Selection ordinaryDays() {
        noteSpecialDays();
        return selection().without(specialDays());
    }

    public DayOfWeek weekStart() {
        return analysis.weekStart(inputs);
    }

    private PastDays days() {
        if (days == null) {
            days = new PastDays(
                    new Selection(requireNonNull(results.dataset()), results.filter(), progress)
                            .withWeeksFrom(weekStart()),
                    calendar);
        }
        return days;
    }

    /**
     * {@code key} lists all that the step depends on, but for the data, the filter and the calendar. The answer tells of
     * the days left out only if they are asked for outside of such a step.
     */
    public <T> T remember(Results.Step<T> step, List<?> key, Supplier<T> compute) {
        Dataset dataset = results.dataset();
        return results.of(
                step,
                dataset == null ? key : List.of(key, weekStart(), PastDays.keyOf(calendar, dataset.data())),
                compute,
                progress);
    }

    /** Gives a screen something to show before a slow step. */
    public void draft(Supplier<? extends Result> soFar) {
        watcher.drafted(() -> answer(soFar.get()));
    }

    public void offer(Panel.Item item, Offer offer) {
        offers.put(item, offer);
        watcher.offered(item, offer);
    }

    public void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    /** The window gives what answer it can, with a warning, where a script must rather fail. */
    public boolean isLenient() {
        return inputs.defaults() == Defaults.WINDOW;
    }

    /** A part that the answer can do without. Null if it was refused and {@link #isLenient} allows that. */
    public <T> @Nullable T attempt(Supplier<T> part) {
        try {
            return part.get();
        } catch (InputException refusal) {
            if (!isLenient()) {
                throw refusal;
            }
            warn(String.valueOf(refusal.getMessage()));
            return null;
        }
    }

    /** Too few days may be the calendar's doing. A refusal of a special kind has its own cause and remedy. */
    private InputException withTheCalendarsPart(InputException refusal) {
        return calendarNote()
                .filter(note -> refusal.getClass() == InputException.class)
                .map(note ->
                        new InputException(String.valueOf(refusal.getMessage()).strip() + " " + note, refusal))
                .orElse(refusal);
    }

    private Optional<String> calendarNote() {
        return Optional.ofNullable(days).flatMap(past -> past.note(notesSpecialDays));
    }

    private Answer answer(Result result) {
        Section section = result.present().withWarnings(warnings);
        return new Answer(
                analysis, inputs, result, calendarNote().map(section::withNote).orElse(section), Map.copyOf(offers));
    }
}
