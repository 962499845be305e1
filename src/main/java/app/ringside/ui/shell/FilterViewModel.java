package app.ringside.ui.shell;

import static java.util.Objects.requireNonNull;

import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Workspace;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The shared filter as editable parts. */
final class FilterViewModel {
    private static final int HALF_HOUR = 30 * WallTime.MINUTE;

    private final Workspace workspace;
    private final ObjectProperty<@Nullable LocalDate> from = new SimpleObjectProperty<>();
    private final ObjectProperty<@Nullable LocalDate> to = new SimpleObjectProperty<>();
    private final Map<DayOfWeek, BooleanProperty> weekdays = new EnumMap<>(DayOfWeek.class);
    private final Choice<Integer> opens = new Choice<>(halfHours(0), chosen -> publish());
    private final Choice<Integer> closes = new Choice<>(halfHours(1), chosen -> publish());
    private final ObservableList<String> groups = FXCollections.observableArrayList();
    private final ObjectProperty<Set<String>> chosenGroups = new SimpleObjectProperty<>(Set.of());
    private final StringProperty error = new SimpleStringProperty("");
    private boolean syncing;

    FilterViewModel(Workspace workspace) {
        this.workspace = workspace;
        Stream.of(DayOfWeek.values()).forEach(day -> weekdays.put(day, new SimpleBooleanProperty(true)));
        Stream.<ObservableValue<?>>concat(Stream.of(from, to, chosenGroups), weekdays.values().stream())
                .forEach(part -> part.addListener((property, before, now) -> publish()));
        workspace.scopeProperty().subscribe(scope -> adopt());
    }

    ObjectProperty<@Nullable LocalDate> fromProperty() {
        return from;
    }

    ObjectProperty<@Nullable LocalDate> toProperty() {
        return to;
    }

    BooleanProperty weekday(DayOfWeek day) {
        return requireNonNull(weekdays.get(day));
    }

    Choice<Integer> opens() {
        return opens;
    }

    Choice<Integer> closes() {
        return closes;
    }

    ObservableList<String> groups() {
        return groups;
    }

    /** Empty means all. */
    ObjectProperty<Set<String>> chosenGroupsProperty() {
        return chosenGroups;
    }

    ReadOnlyStringProperty errorProperty() {
        return error;
    }

    ObservableValue<Boolean> isActive() {
        return workspace
                .scopeProperty()
                .flatMap(scope ->
                        error.map(fault -> !fault.isEmpty() || !scope.filter().equals(Filter.NONE)));
    }

    ObservableValue<Boolean> hasResolution(Predicate<Interval> test) {
        return workspace
                .scopeProperty()
                .map(scope -> scope.dataset() != null
                        && test.test(scope.dataset().data().resolution()));
    }

    void reset() {
        workspace.setFilter(Filter.NONE);
        adopt();
    }

    private static List<Integer> halfHours(int first) {
        return IntStream.range(first, first + 48)
                .mapToObj(half -> half * HALF_HOUR)
                .toList();
    }

    private @Nullable LocalDate edge(ToLongFunction<CallData> end) {
        return workspace
                .dataset()
                .map(dataset -> WallTime.date(end.applyAsLong(dataset.data())))
                .orElse(null);
    }

    /** An open end shows as the data's own first or last date. */
    private void adopt() {
        if (syncing) {
            return;
        }
        syncing = true;
        Filter filter = workspace.scope().filter();
        from.set(filter.from() != null ? filter.from() : edge(CallData::first));
        to.set(filter.to() != null ? filter.to() : edge(CallData::last));
        weekdays.forEach((day, chosen) -> chosen.set(filter.weekdays().contains(day)));
        opens.reset(filter.hours().start());
        closes.reset(filter.hours().end());
        List<String> names = workspace.dataset().map(Dataset::groupNames).orElse(List.of());
        if (!groups.equals(names)) {
            chosenGroups.set(Set.of());
            groups.setAll(names);
        }
        chosenGroups.set(filter.only());
        error.set("");
        syncing = false;
    }

    private void publish() {
        if (syncing) {
            return;
        }
        syncing = true;
        try {
            workspace.setFilter(new Filter(
                    Objects.equals(from.get(), edge(CallData::first)) ? null : from.get(),
                    Objects.equals(to.get(), edge(CallData::last)) ? null : to.get(),
                    weekdays.keySet().stream().filter(day -> weekday(day).get()).collect(Collectors.toSet()),
                    new HourRange(opens.get(), closes.get()),
                    chosenGroups.get(),
                    Set.of()));
            error.set("");
        } catch (InputException e) {
            error.set(e.getMessage() + " The filter is unchanged.");
        } finally {
            syncing = false;
        }
    }
}
