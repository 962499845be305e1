package app.ringside.engine.peaks;

import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds the highest percentile against the periods that it was fitted to. */
final class HistoryCheck {
    private static final double FAR_IN_SPREADS = 4;
    private static final double TELLING_CHANGE = 0.1;
    private static final double FALSE_ALARMS = 0.005;
    private static final int FEWEST_PERIODS = 8;
    private static final int DRAWS = 60_000;

    private HistoryCheck() {}

    static PeakEvidence of(Peaks peaks, Panel panel, Progress progress) {
        Peaks.Percentile top = peaks.highest();
        int stratum = panel.strata().indexOf(top.stratum());
        double[] totals = panel.totalsIn(stratum);
        int index = panel.interval().isWithinDay() ? stratum : 0;
        Panel block = panel.blocks().get(index);
        Set<DayOfWeek> weekdays = IntStream.range(0, panel.size())
                .mapToObj(period -> panel.date(period).getDayOfWeek())
                .collect(Collectors.toSet());
        return new PeakEvidence(
                panel.interval().isLongerThanDay() || weekdays.size() == 7 ? Set.of() : weekdays,
                totals.length,
                (int) Arrays.stream(totals)
                        .filter(calls -> calls > top.copula())
                        .count(),
                isDependent(
                        block, panel.interval().isWithinDay() ? panel.strata().size() : 1),
                outlier(peaks, panel, stratum, progress),
                Block.scoresFor(
                        block,
                        peaks.model().blocks().get(index).margins(),
                        peaks.model().settings()));
    }

    /** Whether the total varies more than the sum of its groups' variances, by a margin that chance would not give in the highest of so many blocks. */
    private static boolean isDependent(Panel block, int blocks) {
        double excess = 0;
        double noise = 0;
        for (int stratum = 0; stratum < block.strata().size(); stratum++) {
            int own = stratum;
            double[] totals = block.totalsIn(stratum);
            if (totals.length > 1) {
                double[] variances = IntStream.range(0, block.groups().size())
                        .mapToDouble(group -> Statistics.variance(block.callsIn(own, group)))
                        .toArray();
                double sum = Arrays.stream(variances).sum();
                excess += (totals.length - 1) * (Statistics.variance(totals) - sum);
                noise += 2.0 * (totals.length - 1) * (sum * sum - Lbfgs.dot(variances, variances));
            }
        }
        return excess > Normal.quantile(1 - FALSE_ALARMS / blocks) * Math.sqrt(noise);
    }

    /** An outage may show as a flood of redials or as a hole; either widens a margin. */
    private static PeakEvidence.@Nullable Outlier outlier(Peaks peaks, Panel panel, int stratum, Progress progress) {
        double[] totals = panel.totalsIn(stratum);
        double usual = Statistics.quantile(totals, 0.5);
        double[] misses =
                Arrays.stream(totals).map(calls -> Math.abs(calls - usual)).toArray();
        int farthest = Doubles.indexOf(misses, Doubles.max(misses));
        if (totals.length < FEWEST_PERIODS
                || misses[farthest] < FAR_IN_SPREADS * Math.max(Math.sqrt(usual), Robust.spread(misses))) {
            return null;
        }
        LocalDate date = panel.date(panel.periodsIn(stratum)[farthest]);
        Peaks.Percentile top = peaks.highest();
        double without = Peaks.of(
                        peaks.model()
                                .refit(panel.only(period -> !panel.date(period).equals(date)), progress),
                        new PeakQuestion(
                                peaks.question().percentile(),
                                Map.of(),
                                1,
                                peaks.question().seed()),
                        DRAWS,
                        progress)
                .highest()
                .copula();
        return without < (1 - TELLING_CHANGE) * top.copula()
                ? new PeakEvidence.Outlier(date, totals[farthest], usual, without)
                : null;
    }
}
