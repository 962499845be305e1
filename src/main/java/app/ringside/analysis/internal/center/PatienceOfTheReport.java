package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.VolumeTable;
import app.ringside.engine.patience.internal.ReportedPatience;
import java.util.List;
import java.util.Optional;

/** The patience that an interval report shows, estimated once for every screen. */
public final class PatienceOfTheReport {
    private static final Results.Step<Attempt> ESTIMATES = new Results.Step<>(1);

    private record Attempt(Optional<ReportedPatience> found, String whyNot) {}

    private PatienceOfTheReport() {}

    /** Refuses, with the reason, if the report cannot show it. */
    public static ReportedPatience required(AnalysisRun run) {
        Attempt attempt = attempt(run);
        return attempt.found.orElseThrow(() -> new InputException(attempt.whyNot));
    }

    /** Empty for a log, which has each caller's own wait, and for data that cannot show it. */
    public static Optional<ReportedPatience> find(AnalysisRun run) {
        return run.hasData()
                        && run.selection().data() instanceof VolumeTable report
                        && ReportedPatience.lacking(report).isEmpty()
                ? attempt(run).found
                : Optional.empty();
    }

    private static Attempt attempt(AnalysisRun run) {
        Selection calls = run.selection();
        return run.remember(ESTIMATES, List.of(), () -> {
            try {
                return new Attempt(Optional.of(ReportedPatience.of(calls, run.progress())), "");
            } catch (InputException refusal) {
                return new Attempt(Optional.empty(), String.valueOf(refusal.getMessage()));
            }
        });
    }
}
