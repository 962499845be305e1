package app.ringside.ui.common;

import app.ringside.data.Interval;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** A screen's inputs as text under fixed keys. Projects store the keys and the text, so neither may ever change. */
public final class Settings {
    private record Entry(
            Supplier<@Nullable String> read,
            Consumer<String> write,
            @Nullable String initial) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** {@code read} gives null if there is nothing to keep, and then nothing is restored. */
    public void addOptional(String key, Supplier<@Nullable String> read, Consumer<String> write) {
        entries.put(key, new Entry(read, write, null));
    }

    public Settings add(String key, Supplier<String> read, Consumer<String> write) {
        entries.put(key, new Entry(read, write, read.get()));
        return this;
    }

    /** Under their ids. */
    public Settings fields(Iterable<NumberField> fields) {
        fields.forEach(field -> add(field.spec().id(), field::plainText, field.textProperty()::set));
        return this;
    }

    public Settings text(String key, StringProperty text) {
        return add(key, text::get, text::set);
    }

    public Settings flag(String key, BooleanProperty flag) {
        return add(key, () -> String.valueOf(flag.get()), text -> flag.set(Boolean.parseBoolean(text)));
    }

    /** A stored option that is no longer offered changes nothing. */
    public <T> Settings choice(String key, Choice<T> choice) {
        return choice(key, choice, List.of());
    }

    /** {@code possible} are options that the screen offers only once it has looked at the data. */
    public <T> Settings choice(String key, Choice<T> choice, List<T> possible) {
        return add(
                key,
                () -> code(choice.get()),
                text -> Stream.concat(choice.options().stream(), possible.stream())
                        .filter(option -> code(option).equals(text))
                        .findFirst()
                        .ifPresent(choice::choose));
    }

    public Map<String, String> save() {
        Map<String, String> saved = new LinkedHashMap<>();
        entries.forEach((key, entry) -> Optional.ofNullable(entry.read.get()).ifPresent(text -> saved.put(key, text)));
        return saved;
    }

    /** Those that differ from a new window's. */
    public Map<String, String> changed() {
        return Maps.filterEntries(
                save(), saved -> !saved.getValue().equals(Objects.requireNonNull(entries.get(saved.getKey())).initial));
    }

    /** What is not stored goes back to a new window's value. */
    public void restore(Function<String, @Nullable String> stored) {
        entries.forEach((key, entry) -> Optional.ofNullable(stored.apply(key))
                .or(() -> Optional.ofNullable(entry.initial))
                .ifPresent(entry.write));
    }

    private static String code(Object option) {
        if (option instanceof Optional<?> optional) {
            return optional.map(Settings::code).orElse("");
        }
        if (option instanceof Set<?> set) {
            return set.stream().map(Settings::code).sorted().collect(Collectors.joining(","));
        }
        if (option instanceof Interval interval) {
            return interval.key();
        }
        return option instanceof Enum<?> named ? named.name().toLowerCase(Locale.ROOT) : option.toString();
    }
}
