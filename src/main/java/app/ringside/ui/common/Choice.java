package app.ringside.ui.common;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** One of a list of options, with a hook that fires for the analyst's changes and not for the program's. */
public final class Choice<T> {
    private final ObservableList<T> options = FXCollections.observableArrayList();
    private final ObjectProperty<T> selected = new SimpleObjectProperty<>();
    private boolean resetting;

    public Choice(List<T> initial, Consumer<T> onChosen) {
        reset(initial, initial.get(0));
        selected.addListener((property, before, now) -> {
            if (!resetting && now != null) {
                onChosen.accept(now);
            }
        });
    }

    /** The values, after an empty first option that stands for automatic. */
    public static <T> Choice<Optional<T>> optional(List<T> values, Runnable onChosen) {
        return new Choice<>(withAutomatic(values), chosen -> onChosen.run());
    }

    public static <T> List<Optional<T>> withAutomatic(List<T> values) {
        return Stream.concat(Stream.of(Optional.<T>empty()), values.stream().map(Optional::of))
                .toList();
    }

    public ObservableList<T> options() {
        return options;
    }

    public ObjectProperty<T> selectedProperty() {
        return selected;
    }

    /** As the analyst would, offering the option first if need be. */
    public void choose(T option) {
        if (!options.contains(option)) {
            options.add(option);
        }
        selected.set(option);
    }

    public T get() {
        return selected.get();
    }

    public void reset(List<T> newOptions, T value) {
        resetting = true;
        if (!options.equals(newOptions)) {
            options.setAll(newOptions);
        }
        selected.set(value);
        resetting = false;
    }

    public void reset(T value) {
        reset(List.copyOf(options), value);
    }
}
