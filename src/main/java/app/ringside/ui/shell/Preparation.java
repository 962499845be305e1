package app.ringside.ui.shell;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.ui.common.Services;
import app.ringside.work.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.util.Duration;

/**
 * Works out every screen's answer while the window has nothing else to do: first as far as each one's first chart, and
 * then the slow rest. Any job of the analyst's stops it at once. What it had finished stays in the shared results.
 */
final class Preparation {
    private static final Logger LOG = Logger.getLogger(Preparation.class.getName());
    private static final Duration QUIET = Duration.millis(400);

    private static final AnalysisRun.Watcher UNTIL_A_DRAFT = new AnalysisRun.Watcher() {
        @Override
        public void drafted(Supplier<Answer> draft) {
            throw new CancellationException();
        }
    };

    private final Services services;
    private final Executor workers;
    private final ObservableValue<Boolean> busy;
    private final PauseTransition quiet = new PauseTransition(QUIET);
    private Round round = new Round();
    private boolean isOn;
    private int cancellationsSeen;

    /** Shows no progress, since nobody is waiting for it. */
    private static final class Round implements Progress {
        volatile boolean cancelled;
        volatile boolean done;

        @Override
        public void report(double fraction, String activity) {}

        @Override
        public boolean isCancelled() {
            return cancelled && !done;
        }
    }

    Preparation(Services services, Executor workers) {
        this.services = services;
        this.workers = workers;
        quiet.setOnFinished(event -> start());
        busy = services.jobs().busy();
        busy.subscribe((before, now) -> restart());
        services.workspace().scopeProperty().subscribe((before, now) -> restart());
        services.workspace().edits().onChange(this::restart);
    }

    void setOn(boolean on) {
        isOn = on;
        restart();
    }

    boolean isDone() {
        return round.done;
    }

    private void restart() {
        round.cancelled = true;
        round = new Round();
        quiet.stop();
        if (isOn && !busy.getValue() && services.workspace().dataset().isPresent()) {
            quiet.playFromStart();
        }
    }

    private void start() {
        // After Cancel the analyst wants the machine back, until they next ask for something.
        if (cancellationsSeen != services.jobs().cancellations()) {
            cancellationsSeen = services.jobs().cancellations();
            return;
        }
        Round own = round;
        Results results = services.workspace().results();
        SettingValues values = services.workspace().edits().values();
        workers.execute(() -> {
            for (AnalysisRun.Watcher reach : List.of(UNTIL_A_DRAFT, AnalysisRun.Watcher.NONE)) {
                Analyses.SCREENS.stream().takeWhile(analysis -> !own.cancelled).forEach(analysis -> {
                    try {
                        AnalysisRun.prepared(analysis, analysis.inputs(values, Defaults.WINDOW), results, own, reach);
                    } catch (RuntimeException | OutOfMemoryError stopped) {
                        LOG.log(Level.FINE, "Not prepared; its own screen will say why", stopped);
                    }
                });
            }
            own.done = true;
        });
    }
}
