package app.ringside.ui.internal.screen;

import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Document;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.common.internal.Edits;
import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/**
 * A screen's document as the settings have it now: that of the last answer, with the edits made since. An editor shows
 * this and works its next edit out from it, so it makes no difference whether the answer has caught up.
 */
public final class LiveDocument<R extends Result, D extends Document<D>> {
    /** Edits and the filter are undone together, so it takes both to tell one state from another. */
    private record State(Filter filter, List<String> question) {}

    private final ScreenViewModel screen;
    private final Workspace workspace;
    private final Class<R> kind;
    private final BiFunction<R, Inputs, D> documentOf;
    private final ObjectProperty<@Nullable D> document = new SimpleObjectProperty<>();
    private final BooleanProperty answered = new SimpleBooleanProperty();

    /** An edit cannot always be worked backwards, so undo finds the document here. */
    private final Cache<State, D> earlier = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(Edits.MOST_STEPS + 1)
            .build();

    private @Nullable State lastEdited;
    private @Nullable State lastAnswered;

    /** {@code documentOf} takes a result and what it was asked. */
    public LiveDocument(
            ScreenViewModel screen, Workspace workspace, Class<R> kind, BiFunction<R, Inputs, D> documentOf) {
        this.screen = screen;
        this.workspace = workspace;
        this.kind = kind;
        this.documentOf = documentOf;
        screen.answerProperty().subscribe(this::take);
        workspace.edits().onChange(this::follow);
        workspace.scopeProperty().addListener((property, before, now) -> follow());
    }

    /** Null while the screen has no result of this kind. */
    public ObservableValue<@Nullable D> value() {
        return document;
    }

    /** Whether the screen's result has every edit in it, as one that is saved must. */
    public ObservableValue<Boolean> answered() {
        return answered;
    }

    /** The result in view, which lacks the latest edits until they are {@link #answered}. */
    public Optional<R> result() {
        return screen.result().filter(kind::isInstance).map(kind::cast);
    }

    /** Stores the edit that {@code how} works out from the present document, as one step to undo. */
    public void edit(Function<D, UnaryOperator<SettingValues>> how) {
        D present = document.get();
        if (present != null) {
            SettingValues changed = how.apply(present).apply(workspace.edits().values());
            lastEdited = stateOf(inputs(changed));
            workspace.edits().change(values -> changed);
        }
    }

    private void take(@Nullable Answer answer) {
        if (answer == null || !kind.isInstance(answer.result())) {
            earlier.invalidateAll();
            lastEdited = null;
            lastAnswered = null;
            document.set(null);
            answered.set(false);
            return;
        }
        State asked = stateOf(answer.inputs());
        // An edit starts a search again, whose first guesses must not take away what is being edited.
        if (answer.result().isProvisional() && asked.equals(lastEdited)) {
            lastAnswered = null;
            return;
        }
        D fresh = documentOf.apply(kind.cast(answer.result()), answer.inputs());
        lastAnswered = asked;
        earlier.put(asked, fresh.under(answer.inputs()));
        show(fresh);
    }

    private void follow() {
        D present = document.get();
        if (present != null) {
            show(present);
        }
    }

    private void show(D latest) {
        Inputs now = inputs(workspace.edits().values());
        State state = stateOf(now);
        D wanted = earlier.getIfPresent(state);
        if (wanted == null) {
            try {
                wanted = latest.under(now);
                earlier.put(state, wanted);
            } catch (InputException mistyped) {
                // The screen marks the fault at its field, and dims the editor.
                wanted = latest;
            }
        }
        document.set(wanted);
        answered.set(state.equals(lastAnswered));
    }

    private Inputs inputs(SettingValues values) {
        return screen.analysis().inputs(values, Defaults.WINDOW);
    }

    private State stateOf(Inputs inputs) {
        return new State(workspace.scope().filter(), inputs.question());
    }
}
