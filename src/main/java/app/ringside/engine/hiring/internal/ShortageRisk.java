package app.ringside.engine.hiring.internal;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The chance of being short, over drawn years in which the classes stay as planned.
 *
 * @param beforeOvertime by week, that the need exceeds the people available
 * @param afterOvertime that it exceeds them with all the overtime allowed
 * @param inAnyWeek after overtime
 */
public record ShortageRisk(double[] beforeOvertime, double[] afterOvertime, double inAnyWeek) {
    private static final int YEARS = 4_000;
    /** What a week keeps of the lasting error of the week before; half is left after eight months. */
    private static final double MEMORY = 0.98;

    /** {@code fte} is that of {@link Demand}. */
    static ShortageRisk of(
            double[][] fte,
            double persistence,
            Workforce force,
            Map<Integer, Integer> classes,
            long seed,
            Progress progress) {
        int weeks = fte.length;
        double[] before = new double[weeks];
        double[] after = new double[weeks];
        int shortYears = 0;
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
        double hazard = -Math.log(force.retention());
        for (int year = 0; year < YEARS; year++) {
            progress.checkCancelled();
            double[] available = new double[weeks];
            int people = (int) Math.ceil(force.staff());
            addSurvivors(available, 0, people, age -> force.staff() / Math.max(1, people), hazard, exponential);
            classes.forEach(
                    (start, size) -> addSurvivors(available, start, size, force::shareOfAnAgent, hazard, exponential));
            double lasting = normal.sample();
            boolean wasShort = false;
            for (int week = 0; week < weeks; week++) {
                double needed = Demand.at(
                        fte[week], Math.sqrt(persistence) * lasting + Math.sqrt(1 - persistence) * normal.sample());
                lasting = MEMORY * lasting + Math.sqrt(1 - MEMORY * MEMORY) * normal.sample();
                boolean isShort = force.shortage(needed, available[week]) > 0;
                before[week] += needed > available[week] + 1e-9 ? 1 : 0;
                after[week] += isShort ? 1 : 0;
                wasShort |= isShort;
            }
            shortYears += wasShort ? 1 : 0;
        }
        return new ShortageRisk(
                Arrays.stream(before).map(count -> count / YEARS).toArray(),
                Arrays.stream(after).map(count -> count / YEARS).toArray(),
                shortYears / (double) YEARS);
    }

    /** Leavers come one by one, at a rate that falls with those who are left, which makes each week's number binomial. */
    private static void addSurvivors(
            double[] available,
            int start,
            int size,
            IntToDoubleFunction share,
            double hazard,
            ContinuousSampler exponential) {
        int people = size;
        double nextLeaves = start + exponential.sample() / (people * hazard);
        for (int week = Math.max(0, start); week < available.length; week++) {
            while (hazard > 0 && people > 0 && nextLeaves <= week) {
                nextLeaves += exponential.sample() / (--people * hazard);
            }
            available[week] += people * share.applyAsDouble(week - start);
        }
    }
}
