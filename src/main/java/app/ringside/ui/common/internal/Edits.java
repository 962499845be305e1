package app.ringside.ui.common.internal;

import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Filter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Every screen's settings, and the history of changes to them and to the filter. */
public final class Edits {
    /** How many changes can be undone. */
    public static final int MOST_STEPS = 200;

    private static final long PAUSE_IN_TYPING = TimeUnit.MILLISECONDS.toNanos(1_500);

    private record State(SettingValues values, Filter filter) {}

    private final Supplier<Filter> filter;
    private final Consumer<Filter> restoreFilter;
    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<SettingValues> announced = new ReadOnlyObjectWrapper<>(SettingValues.NONE);
    private SettingValues values = SettingValues.NONE;
    private @Nullable Setting<?> beingTyped;
    private long lastKey;

    public Edits(Supplier<Filter> filter, Consumer<Filter> restoreFilter) {
        this.filter = filter;
        this.restoreFilter = restoreFilter;
    }

    public SettingValues values() {
        return values;
    }

    public void onChange(Runnable listener) {
        announced.addListener((property, before, now) -> listener.run());
    }

    public ReadOnlyBooleanProperty canUndoProperty() {
        return canUndo.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty canRedoProperty() {
        return canRedo.getReadOnlyProperty();
    }

    public void change(UnaryOperator<SettingValues> edit) {
        SettingValues changed = edit.apply(values);
        if (!changed.equals(values)) {
            mark();
            set(changed);
        }
    }

    /** The keystrokes in one field are one step, until the typing pauses. */
    public void type(Setting<?> setting, UnaryOperator<SettingValues> edit) {
        SettingValues changed = edit.apply(values);
        if (changed.equals(values)) {
            return;
        }
        if (!setting.equals(beingTyped) || System.nanoTime() - lastKey > PAUSE_IN_TYPING) {
            mark();
        }
        beingTyped = setting;
        lastKey = System.nanoTime();
        set(changed);
    }

    /** Makes the present settings and filter a step to come back to. */
    public void mark() {
        past.push(present());
        if (past.size() > MOST_STEPS) {
            past.removeLast();
        }
        future.clear();
        historyChanged();
    }

    public void undo() {
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    /** Starts a new history. {@code alongside} changes the data, and whoever hears of that sees the new values. */
    public void restart(SettingValues fresh, Runnable alongside) {
        past.clear();
        future.clear();
        historyChanged();
        values = fresh;
        alongside.run();
        announced.set(fresh);
    }

    private void move(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            State state = from.pop();
            to.push(present());
            historyChanged();
            values = state.values;
            restoreFilter.accept(state.filter);
            announced.set(values);
        }
    }

    private State present() {
        return new State(values, filter.get());
    }

    private void set(SettingValues changed) {
        values = changed;
        announced.set(changed);
    }

    private void historyChanged() {
        beingTyped = null;
        canUndo.set(!past.isEmpty());
        canRedo.set(!future.isEmpty());
    }
}
