package app.ringside.engine.peaks.internal.coming;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.Copula;
import app.ringside.engine.peaks.FitCheck;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.internal.copula.CopulaCheck;
import app.ringside.engine.peaks.internal.copula.Dependence;
import app.ringside.engine.peaks.internal.copula.Scores;
import app.ringside.work.Progress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The released form of a copula, in the form that is drawn from and compared. */
public final class PaperCopulas {
    private PaperCopulas() {}

    public static Dependence of(Copula copula) {
        return new Dependence(copula.correlations(), copula.degrees(), copula.logLikelihood(), copula.isShrunk());
    }

    /** The two largest groups' ranks, or those of the groups named; null if there is one group, or no data. */
    public static CopulaCheck.@Nullable Pair pair(
            PeakModel model, FitCheck check, @Nullable Scores scores, List<String> names, Progress progress) {
        if (scores == null || model.groups().size() < 2) {
            return null;
        }
        int[] pair = CopulaCheck.choose(
                names, model.groups(), group -> Statistics.mean(Statistics.column(check.observed(), group)));
        return new CopulaCheck(
                        scores,
                        of(check.gaussian()),
                        of(check.student()),
                        of(model.blocks().get(check.block()).copula()))
                .pair(pair[0], pair[1], progress);
    }
}
