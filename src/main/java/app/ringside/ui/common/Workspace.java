package app.ringside.ui.common;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.Selection;
import app.ringside.ui.common.internal.Edits;
import app.ringside.work.Progress;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The open data, the filter, the settings and the results, which all screens share. */
public final class Workspace {
    /** The two change as one, so that no screen ever sees new data through an old filter. */
    public record Scope(@Nullable Dataset dataset, Filter filter) {
        public Selection select(Progress progress) {
            return new Selection(requireNonNull(dataset), filter, progress);
        }

        /** Whether the calls are the same, though the filter or the group sizes may differ. */
        public boolean hasSameCalls(Scope other) {
            return dataset == null
                    ? other.dataset == null
                    : other.dataset != null && dataset.data().equals(other.dataset.data());
        }
    }

    private final ReadOnlyObjectWrapper<Scope> scope = new ReadOnlyObjectWrapper<>(new Scope(null, Filter.NONE));

    private final Edits edits = new Edits(() -> scope().filter(), filter -> revise(scope().dataset(), filter));
    private Results results = new Results(null, Filter.NONE);

    /** The settings and their history. Its type is internal, and may change. */
    public Edits edits() {
        return edits;
    }

    /** What has been worked out on the present data and filter. Its type is internal, and may change. */
    public Results results() {
        return results;
    }

    public ReadOnlyObjectProperty<Scope> scopeProperty() {
        return scope.getReadOnlyProperty();
    }

    public Scope scope() {
        return scope.get();
    }

    public Optional<Dataset> dataset() {
        return Optional.ofNullable(scope().dataset());
    }

    public ObservableValue<Boolean> hasData() {
        return scope.map(now -> now.dataset() != null);
    }

    /** Settings that describe the earlier data go with it. */
    public void open(@Nullable Dataset dataset) {
        edits.restart(edits.values().without(Analyses.settingsOfTheData()), () -> revise(dataset, Filter.NONE));
    }

    /** Replaces the data by a revision of it, and keeps the filter. */
    public void revise(Dataset dataset) {
        revise(dataset, scope().filter());
    }

    /** Replaces the data and the filter at once, and keeps every setting. It is not a step that can be undone. */
    public void revise(@Nullable Dataset dataset, Filter filter) {
        Scope revised = new Scope(dataset, filter);
        if (!revised.equals(scope())) {
            results = new Results(dataset, filter);
            scope.set(revised);
        }
    }

    public void setFilter(Filter filter) {
        if (!filter.equals(scope().filter())) {
            edits.mark();
            revise(scope().dataset(), filter);
        }
    }
}
