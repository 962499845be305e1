package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.data.CallLog;
import app.ringside.data.InputException;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.engine.patience.SurvivalCurve;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.PatienceLaw;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The log's patience curve, as Staffing and Plan use it. {@code mean} is the unit of its times, in seconds. */
public record MeasuredPatience(PatienceLaw law, double mean) {
    private static final int FEWEST_ABANDONED = 30;
    private static final Results.Step<Optional<MeasuredPatience>> CURVES = new Results.Step<>(1);

    public static Declaration<Boolean> toggle(String id) {
        return Declaration.toggle(
                id,
                "--patience-curve",
                "Use the log's patience curve",
                "Takes patience from the log's survival curve, in place of an exponential law.");
    }

    public static MeasuredPatience required(AnalysisRun run) {
        return find(run)
                .orElseThrow(() -> new InputException("The patience curve needs a call log with answered calls, and "
                        + FEWEST_ABANDONED + " callers who hung up while waiting."));
    }

    static Optional<MeasuredPatience> find(AnalysisRun run) {
        if (!run.hasData() || !(run.selection().data() instanceof CallLog)) {
            return Optional.empty();
        }
        return run.remember(CURVES, List.of(), () -> {
            try {
                SurvivalCurve curve =
                        PatienceCurves.of(run.selection(), null, null).all().survival();
                double mean = curve.exponentialMean();
                return curve.abandonments() < FEWEST_ABANDONED
                        ? Optional.empty()
                        : Optional.of(new MeasuredPatience(
                                PatienceLaw.of(curve::survival, curve.reliableUntil(), mean), mean));
            } catch (InputException noCurve) {
                return Optional.empty();
            }
        });
    }

    Traffic applyTo(Traffic traffic, @Nullable Double typedMean) {
        return new Traffic(
                traffic.callsPerHour(),
                traffic.meanHandleTime(),
                typedMean == null ? mean : typedMean,
                traffic.meanIvrTime(),
                traffic.agentShare(),
                law);
    }
}
