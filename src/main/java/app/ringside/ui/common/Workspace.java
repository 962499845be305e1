package app.ringside.ui.common;

import static java.util.Objects.requireNonNull;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.Selection;
import app.ringside.work.Progress;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The open data and the filter, which all screens look at. */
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

    public void open(@Nullable Dataset dataset) {
        scope.set(new Scope(dataset, Filter.NONE));
    }

    /** Replaces the data by a revision of it, and keeps the filter. */
    public void revise(Dataset dataset) {
        scope.set(new Scope(dataset, scope().filter()));
    }

    public void setFilter(Filter filter) {
        scope.set(new Scope(scope().dataset(), filter));
    }
}
