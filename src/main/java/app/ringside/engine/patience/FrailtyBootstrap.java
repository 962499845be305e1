package app.ringside.engine.patience;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.rng.UniformRandomProvider;

/** Refits of the model to callers drawn with replacement, each with all their series. */
public final class FrailtyBootstrap {
    public static final int USUAL_SAMPLES = 150;

    private static final int MOST_SAMPLES = 5_000;

    /** Far below the sampling error that the refits measure. */
    private static final double TOLERANCE = 1e-4;

    private final SeriesData data;
    private final List<Refit> refits;
    private final int failures;

    private record Refit(double theta, double[] effects, double[][] baselines, double riskAtZero) {}

    private FrailtyBootstrap(SeriesData data, List<Refit> refits, int failures) {
        this.data = data;
        this.refits = refits;
        this.failures = failures;
    }

    public static void checkSamples(double samples) {
        InputException.unless(
                samples == 0 || (samples >= 2 && samples <= MOST_SAMPLES && samples == Math.rint(samples)),
                "The bootstrap takes 0 samples, or from 2 to 5,000.");
    }

    public static FrailtyBootstrap of(FrailtyModel model, int samples, long seed, Progress progress) {
        checkSamples(samples);
        Sweep fit = model.sweep();
        RealMatrix slopes = fit.theta > 0
                ? FrailtySolver.of(fit.data, model.family(), progress).slopesAt(fit, true)
                : null;
        List<Refit> refits = Parallel.map(samples, "Bootstrapping the bands", progress, sample -> {
                    FrailtySolver solver = new FrailtySolver(
                            fit.data,
                            resample(fit.data, RandomStreams.stream(seed, sample)),
                            model.family(),
                            TOLERANCE,
                            progress);
                    try {
                        Sweep refit = slopes == null
                                ? solver.solve()
                                : solver.solveFrom(fit, slopes).orElseGet(solver::solve);
                        return Optional.of(
                                new Refit(refit.theta, refit.effects, refit.baselines, FrailtyModel.riskAtZero(refit)));
                    } catch (FrailtySolver.Separation | SingularMatrixException e) {
                        return Optional.<Refit>empty();
                    }
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        return new FrailtyBootstrap(fit.data, refits, samples - refits.size());
    }

    /** The samples in which an effect had no finite estimate, and which are left out. */
    public int failures() {
        return failures;
    }

    public double thetaError() {
        return Statistics.sd(values(Refit::theta));
    }

    public double thetaQuantile(double share) {
        return Statistics.quantile(values(Refit::theta), share);
    }

    public double effectError(int term) {
        return Statistics.sd(values(refit -> refit.effects[term])) / data.termScales[term];
    }

    public double baselineError(int place, double seconds) {
        return Statistics.sd(baselines(place, seconds));
    }

    public double baselineQuantile(int place, double seconds, double share) {
        return Statistics.quantile(baselines(place, seconds), share);
    }

    private double[] baselines(int place, double seconds) {
        int time = data.lastTimeAtOrBefore(seconds);
        return values(refit -> time < 0 ? 0 : refit.baselines[time][place] * refit.riskAtZero);
    }

    private double[] values(ToDoubleFunction<Refit> value) {
        return refits.stream().mapToDouble(value).toArray();
    }

    private static double[] resample(SeriesData data, UniformRandomProvider random) {
        int[] draws = new int[data.callerCount];
        for (int draw = 0; draw < draws.length; draw++) {
            draws[random.nextInt(draws.length)]++;
        }
        return IntStream.of(data.callerOfSeries)
                .mapToDouble(caller -> draws[caller])
                .toArray();
    }
}
