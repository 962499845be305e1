package app.ringside.engine.arrivals;

import app.ringside.data.Selection;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** Each model on held-out days of the US bank: its coverage, and how much the morning's counts improve the rest. */
public final class HeldOutStudy {
    private static final int PERIODS_BEFORE_NOON = 10;

    private HeldOutStudy() {}

    public static void print() {
        DayCounts days = DayCounts.of(Selection.all(RealData.read("us-bank-5min.csv")), null);
        List<DayCounts> halves = days.halves();
        System.out.println("| Model | 50% | 75% | 90% | Error after noon, no update | With the update |");
        for (Ranking.Entry entry : Ranking.of(days, EnumSet.allOf(ModelKind.class), 1, Progress.NONE)
                .entries()) {
            double[] misses = new double[2];
            for (int half = 0; half < 2; half++) {
                ArrivalModel model = entry.kind().fit(halves.get(half), Progress.NONE);
                for (int[] day : halves.get(1 - half).counts()) {
                    double[] updated = days.with(model.drawDays(
                                    500, Arrays.copyOf(day, PERIODS_BEFORE_NOON), RandomStreams.stream(1, half)))
                            .means();
                    for (int period = PERIODS_BEFORE_NOON; period < day.length; period++) {
                        misses[0] += Math.abs(day[period] - model.rates()[period]);
                        misses[1] += Math.abs(day[period] - updated[period]);
                    }
                }
            }
            double calls = Arrays.stream(days.sums(PERIODS_BEFORE_NOON, days.periods()))
                    .sum();
            double[] coverage = entry.score().coverage();
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f%% | %.1f%% | %.1f%% | %.2f%% | %.2f%% |%n",
                    entry.kind().key(),
                    100 * coverage[0],
                    100 * coverage[1],
                    100 * coverage[2],
                    100 * misses[0] / calls,
                    100 * misses[1] / calls);
        }
    }
}
