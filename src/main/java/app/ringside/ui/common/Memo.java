package app.ringside.ui.common;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the last result of a slow step, so that changing a setting that it does not depend on need not repeat it. */
public final class Memo<V> {
    private volatile Map.@Nullable Entry<List<Object>, V> last;

    /** {@code key} lists all that the result depends on. Safe to call from jobs. */
    public V get(List<Object> key, Supplier<V> compute) {
        return peek(key).orElseGet(() -> {
            V value = compute.get();
            last = Map.entry(key, value);
            return value;
        });
    }

    public Optional<V> peek(List<Object> key) {
        return Optional.ofNullable(last)
                .filter(entry -> entry.getKey().equals(key))
                .map(Map.Entry::getValue);
    }

    public void clear() {
        last = null;
    }
}
