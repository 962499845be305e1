package app.ringside.ui.common;

import app.ringside.data.InputException;
import app.ringside.work.Job;
import app.ringside.work.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.concurrent.Task;
import org.jspecify.annotations.Nullable;

/** Runs all background work as JavaFX tasks, and tells the status bar about it. Call it on the JavaFX thread. */
public final class Jobs {
    private static final Logger LOG = Logger.getLogger(Jobs.class.getName());

    private final Executor executor;
    private final Consumer<Throwable> onDefect;
    private final ObservableList<Task<?>> running = FXCollections.observableArrayList();
    private final ReadOnlyObjectWrapper<@Nullable Task<?>> newest = new ReadOnlyObjectWrapper<>();

    private int cancellations;

    /** {@code onDefect} hears of failures that are not the input's fault. */
    public Jobs(Executor executor, Consumer<Throwable> onDefect) {
        this.executor = executor;
        this.onDefect = onDefect;
        running.addListener((InvalidationListener)
                changed -> newest.set(running.isEmpty() ? null : running.get(running.size() - 1)));
    }

    public ObservableValue<Boolean> busy() {
        return newest.map(task -> true).orElse(false);
    }

    public ObservableValue<String> activity() {
        return newest.flatMap(Task::messageProperty).orElse("");
    }

    public ObservableValue<Number> progress() {
        return newest.flatMap(Task::progressProperty).orElse(0);
    }

    /** How often the analyst has cancelled, so that work made of several jobs can tell that it was. */
    public int cancellations() {
        return cancellations;
    }

    public void cancelAll() {
        cancellations++;
        // Interrupting would close the file channels under a reader; jobs watch their Progress instead.
        List.copyOf(running).forEach(task -> task.cancel(false));
    }

    public Slot newSlot() {
        return new Slot();
    }

    /** Runs one job at a time: a new one cancels the last, whose result is then never delivered. */
    public final class Slot {
        private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
        private @Nullable Task<?> current;

        private Slot() {}

        public ReadOnlyBooleanProperty busyProperty() {
            return busy.getReadOnlyProperty();
        }

        /** {@code onStopped} gets the refusal of bad input, a {@link CancellationException}, or a defect. */
        public <T> void run(Job<T> job, Consumer<T> onResult, Consumer<Throwable> onStopped) {
            Task<?> stale = current;
            Task<T> task = new JobTask<>(job);
            current = task;
            if (stale != null) {
                stale.cancel(false);
            }
            task.setOnSucceeded(event -> finish(task, () -> onResult.accept(task.getValue())));
            task.setOnCancelled(event -> finish(task, () -> onStopped.accept(new CancellationException())));
            task.setOnFailed(event -> finish(task, () -> fail(task.getException(), onStopped)));
            running.add(task);
            busy.set(true);
            executor.execute(task);
        }

        /** Stops the job, if any, and tells nobody. */
        public void abandon() {
            Task<?> stale = current;
            current = null;
            busy.set(false);
            if (stale != null) {
                stale.cancel(false);
            }
        }

        private void finish(Task<?> task, Runnable deliver) {
            if (task.equals(current)) {
                current = null;
                busy.set(false);
                deliver.run();
            }
            running.remove(task);
        }

        private void fail(Throwable failure, Consumer<Throwable> onStopped) {
            if (failure instanceof OutOfMemoryError) {
                onStopped.accept(new InputException("There is not enough memory for this. Narrow the filter."));
                return;
            }
            onStopped.accept(failure);
            if (!(failure instanceof InputException)) {
                LOG.log(Level.SEVERE, "A background job failed", failure);
                onDefect.accept(failure);
            }
        }
    }

    private static final class JobTask<T> extends Task<T> implements Progress {
        private final Job<T> job;

        JobTask(Job<T> job) {
            this.job = job;
        }

        @Override
        protected T call() {
            return job.run(this);
        }

        @Override
        public void report(double fraction, String activity) {
            updateProgress(fraction, 1);
            updateMessage(activity);
        }
    }
}
