package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.RandomStreams;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a model does on days that it was not fitted to.
 *
 * @param coverage of its central intervals at each of {@link #LEVELS}, over blocks of every length
 * @param coverageError the root mean square by which coverage misses its level, over levels and block lengths
 */
public record HeldOutScore(double[] coverage, double coverageError) {
    public static final List<Double> LEVELS = List.of(0.5, 0.75, 0.9);

    private static final int DAYS_SIMULATED = 2_000;

    /** Each model is judged on the days at the same place in {@code heldOut}. */
    static HeldOutScore of(List<ArrivalModel> models, List<DayCounts> heldOut, long seed) {
        int periods = heldOut.get(0).periods();
        int[] lengths = IntStream.of(1, 2, 4, 8, periods)
                .filter(length -> length <= periods)
                .distinct()
                .toArray();
        double[][] covered = new double[lengths.length][LEVELS.size()];
        double[] blocks = new double[lengths.length];
        for (int half = 0; half < models.size(); half++) {
            DayCounts real = heldOut.get(half);
            DayCounts simulated =
                    real.with(models.get(half).drawDays(DAYS_SIMULATED, new int[0], RandomStreams.stream(seed, half)));
            for (int length = 0; length < lengths.length; length++) {
                for (int from = 0; from + lengths[length] <= periods; from += lengths[length]) {
                    blocks[length] += tally(
                            real.sums(from, from + lengths[length]),
                            simulated.sums(from, from + lengths[length]),
                            covered[length]);
                }
            }
        }
        double[] coverage = new double[LEVELS.size()];
        double squares = 0;
        for (int cell = 0; cell < lengths.length * LEVELS.size(); cell++) {
            double share = covered[cell / LEVELS.size()][cell % LEVELS.size()] / blocks[cell / LEVELS.size()];
            coverage[cell % LEVELS.size()] += share / lengths.length;
            squares += Math.pow(share - LEVELS.get(cell % LEVELS.size()), 2);
        }
        return new HeldOutScore(coverage, Math.sqrt(squares / (lengths.length * LEVELS.size())));
    }

    /** A count that straddles an interval's end is covered in part, or small counts would always seem over-covered. */
    private static int tally(double[] real, double[] simulated, double[] covered) {
        EmpiricalShares shares = new EmpiricalShares(simulated);
        for (double count : real) {
            double from = shares.below(count);
            double to = Math.max(shares.below(count + 0.5), from + 1e-9);
            for (int level = 0; level < covered.length; level++) {
                covered[level] += Math.max(
                                0,
                                Math.min(to, 0.5 + LEVELS.get(level) / 2) - Math.max(from, 0.5 - LEVELS.get(level) / 2))
                        / (to - from);
            }
        }
        return real.length;
    }

    private record EmpiricalShares(double[] sorted) {
        EmpiricalShares {
            Arrays.sort(sorted);
        }

        double below(double count) {
            // The counts are whole, so the search never hits one, and returns where the lower ones end.
            return (-Arrays.binarySearch(sorted, count - 0.25) - 1) / (double) sorted.length;
        }
    }
}
