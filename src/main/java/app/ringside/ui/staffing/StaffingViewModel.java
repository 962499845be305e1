package app.ringside.ui.staffing;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.StaffingInputException;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.report.StaffingSection;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The Staffing screen's inputs, filled in from the data where there is any, and its result. */
public final class StaffingViewModel extends AnalysisViewModel {
    private static final List<StaffingInput> FROM_DATA = List.of(
            StaffingInput.CALLS_PER_HOUR,
            StaffingInput.HANDLE_TIME,
            StaffingInput.PATIENCE,
            StaffingInput.IVR_TIME,
            StaffingInput.AGENT_SHARE);

    private final StaffingFields fields = new StaffingFields(this::edited);
    private final DepthSettings depth = new DepthSettings(this::edited);
    private final Choice<Interval> period =
            new Choice<>(List.of(Interval.HOUR, Interval.HALF_HOUR, Interval.QUARTER_HOUR), chosen -> observeAgain());
    private final Choice<Optional<DayOfWeek>> weekday =
            new Choice<>(List.of(Optional.empty()), chosen -> observeAgain());
    private final Choice<Optional<Integer>> time = new Choice<>(List.of(Optional.empty()), chosen -> observeAgain());
    private final StringProperty provenance = new SimpleStringProperty("");
    private boolean needsObserving;
    private boolean filling;

    private record Observation(ObservedTraffic traffic, List<WeekProfile.Slot> slots) {}

    public StaffingViewModel(Services services) {
        super(services);
        settings()
                .choice("period", period)
                .choice("weekday", weekday, Choice.withAutomatic(List.of(DayOfWeek.values())))
                .add(
                        "time",
                        () -> time.get().map(WallTime::clock).orElse(""),
                        text -> time.choose(IntStream.range(0, WallTime.DAY / WallTime.MINUTE)
                                .mapToObj(minute -> minute * WallTime.MINUTE)
                                .filter(second -> WallTime.clock(second).equals(text))
                                .findFirst()))
                .fields(Stream.of(StaffingInput.values())
                        .filter(input -> !FROM_DATA.contains(input))
                        .map(this::field)
                        .toList());
        // What the data suggests is not kept, so that it follows the data when more is appended.
        FROM_DATA.stream()
                .map(this::field)
                .forEach(field -> settings()
                        .addOptional(
                                field.spec().id(),
                                () -> scope().dataset() == null || field.isTyped() ? field.plainText() : null,
                                field::restore));
        depth.addTo(settings());
    }

    NumberField field(StaffingInput input) {
        return fields.get(input);
    }

    DepthSettings depth() {
        return depth;
    }

    void pinScenario() {
        if (obstacleProperty().get() == null && fields.validate()) {
            depth.pin(fields.settings(periodsPerHour()));
        }
    }

    Choice<Interval> period() {
        return period;
    }

    /** Empty is the busiest, here and in {@link #time}. */
    Choice<Optional<DayOfWeek>> weekday() {
        return weekday;
    }

    Choice<Optional<Integer>> time() {
        return time;
    }

    ReadOnlyStringProperty provenanceProperty() {
        return provenance;
    }

    ObservableValue<Boolean> hasOverrides() {
        ReadOnlyStringProperty[] sources =
                FROM_DATA.stream().map(input -> field(input).sourceProperty()).toArray(ReadOnlyStringProperty[]::new);
        return Bindings.createBooleanBinding(
                () -> Stream.of(sources)
                        .anyMatch(source -> !List.of("", "from data", "assumed").contains(source.get())),
                sources);
    }

    public void usePatience(double seconds) {
        field(StaffingInput.PATIENCE).adopt(seconds, "from Patience");
    }

    void useDataAgain() {
        quietly(() -> FROM_DATA.forEach(input -> field(input).revert()));
        refresh();
    }

    @Override
    protected void scopeChanged(boolean newCalls) {
        depth.forgetData();
        needsObserving = scope().dataset() != null;
        // A narrower filter may leave out the weekday or time that was chosen.
        weekday.reset(List.of(Optional.empty()), Optional.empty());
        time.reset(List.of(Optional.empty()), Optional.empty());
        if (newCalls) {
            provenance.set("");
            quietly(() -> FROM_DATA.stream()
                    .map(this::field)
                    .forEach(needsObserving ? NumberField::revert : NumberField::forgetSuggestion));
        }
    }

    @Override
    protected void compute() {
        if (needsObserving) {
            observe();
        } else if (!Boolean.logicalAnd(fields.validate(), depth.isValid())) {
            blockOnInput();
        } else {
            try {
                StaffingSettings settings = fields.settings(periodsPerHour());
                run(depth.job(settings, scope()), this::show);
            } catch (StaffingInputException refusal) {
                stopped(refusal);
            }
        }
    }

    @Override
    protected void stopped(Throwable cause) {
        if (cause instanceof StaffingInputException refusal) {
            field(refusal.input()).reject(String.valueOf(refusal.getMessage()));
            block(String.valueOf(refusal.getMessage()), Remedy.FIX_INPUT);
        } else {
            super.stopped(cause);
        }
    }

    private double periodsPerHour() {
        return WallTime.HOUR / (double) period.get().seconds();
    }

    private void edited() {
        if (!filling) {
            refresh();
        }
    }

    private void observeAgain() {
        needsObserving = scope().dataset() != null;
        refresh();
    }

    private void observe() {
        Workspace.Scope scope = scope();
        DayOfWeek day = weekday.get().orElse(null);
        Integer second = time.get().orElse(null);
        run(
                progress -> {
                    progress.report(0, "Measuring the calls");
                    Selection selection = scope.select(progress);
                    boolean hasDays = !selection.data().resolution().isLongerThanDay();
                    return new Observation(
                            ObservedTraffic.of(selection, day, second),
                            hasDays ? WeekProfile.of(selection).slots() : List.of());
                },
                this::fill);
    }

    private void fill(Observation observation) {
        ObservedTraffic seen = observation.traffic;
        weekday.reset(withBusiest(observation.slots.stream().map(WeekProfile.Slot::weekday)), weekday.get());
        time.reset(
                withBusiest(observation.slots.stream()
                        .filter(slot -> seen.hours() != null)
                        .<Integer>map(slot -> slot.hours().start())),
                time.get());
        quietly(() -> {
            field(StaffingInput.CALLS_PER_HOUR).suggest(seen.callsPerHour() / periodsPerHour(), "");
            field(StaffingInput.HANDLE_TIME).suggest(seen.meanHandleTime(), StaffingFields.USUAL_HANDLE_TIME);
            field(StaffingInput.PATIENCE).suggest(seen.meanPatience(), "");
            field(StaffingInput.IVR_TIME).suggest(seen.meanIvrTime(), "");
            field(StaffingInput.AGENT_SHARE).suggest(seen.agentShare() == 1 ? Double.NaN : seen.agentShare(), "");
        });
        provenance.set(StaffingSection.describe(seen));
        needsObserving = false;
        refresh();
    }

    private static <T extends Comparable<T>> List<Optional<T>> withBusiest(Stream<T> values) {
        return Stream.concat(
                        Stream.of(Optional.<T>empty()),
                        values.distinct().sorted().map(Optional::of))
                .toList();
    }

    private void quietly(Runnable changes) {
        filling = true;
        changes.run();
        filling = false;
    }
}
