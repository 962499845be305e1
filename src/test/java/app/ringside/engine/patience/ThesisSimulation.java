package app.ringside.engine.patience;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Bias, type I error and power, as in section 4.8 of the thesis. */
public final class ThesisSimulation {
    private static final BaselineTests.Settings WITH_SIGMA_I =
            new BaselineTests.Settings(TestWeight.LOG_RANK, true, List.of());

    /** One sample's estimates, and its test between two equal baselines. */
    record Trial(FrailtyModel model, BaselineTests.Pair test) {}

    /** The mean size that pilots ask for, and the share of samples of that size in which the test rejects. */
    record Power(int series, double achieved) {}

    private ThesisSimulation() {}

    public static void print() {
        System.out.println(
                "| n | θ | θ̂ (SD) | β̂ | Λ̂₁(0.1) | SD of S | σ_II | σ_I | Naive σ | Rejections: σ_II, σ_I, naive, Song |");
        for (int count : new int[] {250, 500}) {
            for (double theta : new double[] {0.01005, 1, 4}) {
                List<Trial> trials = underTheNull(1_000, count, theta);
                System.out.printf(
                        Locale.ROOT,
                        "| %d | %.2f | %.2f (%.2f) | %.2f, %.2f | %.3f | %.3f | %.3f | %.3f | %.3f | %.3f, %.3f, %.3f, %.3f |%n",
                        count,
                        theta,
                        mean(trials, trial -> trial.model.theta()),
                        Statistics.sd(trials.stream()
                                .mapToDouble(trial -> trial.model.theta())
                                .toArray()),
                        mean(trials, trial -> trial.model.effects().get(0).estimate()),
                        mean(trials, trial -> trial.model.effects().get(1).estimate()),
                        mean(trials, trial -> trial.model.baseline(0, SimulatedSeries.END)),
                        Math.sqrt(mean(trials, trial -> Math.pow(trial.test.statistic(), 2))),
                        mean(trials, trial -> trial.test.sigmaII()),
                        mean(trials, trial -> trial.test.sigmaI()),
                        mean(trials, trial -> trial.test.naiveSigma()),
                        rejections(trials, BaselineTests.Pair::sigmaII),
                        rejections(trials, BaselineTests.Pair::sigmaI),
                        rejections(trials, BaselineTests.Pair::naiveSigma),
                        rejections(trials, BaselineTests.Pair::songSigma));
            }
        }
        System.out.println("| ε | Series and power at θ = 0.01, 1 and 4 |");
        for (double effect : new double[] {0.3, 0.5, 0.6}) {
            System.out.println("| " + effect + " | "
                    + DoubleStream.of(0.01005, 1, 4)
                            .mapToObj(theta -> power(1_000, theta, effect))
                            .map(power -> String.format(Locale.ROOT, "%d, %.3f", power.series, power.achieved))
                            .collect(Collectors.joining(" | "))
                    + " |");
        }
    }

    static List<Trial> underTheNull(int samples, int count, double theta) {
        return trials(samples, count, theta, 0, WITH_SIGMA_I);
    }

    static Power power(int samples, double theta, double effect) {
        SampleSize.Question question = SampleSize.Question.DEFAULT.withHazardRatio(Math.exp(effect));
        int series = (int) mean(
                trials(40, 500, theta, 0, BaselineTests.Settings.DEFAULT),
                pilot -> SampleSize.of(pilot.model, SimulatedSeries.END, question)
                        .series());
        return new Power(
                series,
                rejections(
                        trials(samples, series, theta, effect, BaselineTests.Settings.DEFAULT),
                        BaselineTests.Pair::sigmaII));
    }

    static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    static double rejections(List<Trial> trials, ToDoubleFunction<BaselineTests.Pair> sigma) {
        return mean(
                trials,
                trial -> Math.abs(trial.test.statistic()) > Normal.Z_95 * sigma.applyAsDouble(trial.test) ? 1 : 0);
    }

    private static List<Trial> trials(
            int samples, int count, double theta, double effect, BaselineTests.Settings settings) {
        return Parallel.map(samples, "", Progress.NONE, sample -> {
            FrailtyModel model = SimulatedSeries.withGamma(
                            count, sample, count, theta, Math.exp(effect / 2), Math.exp(-effect / 2))
                    .fit(FrailtyFamily.GAMMA);
            return new Trial(
                    model,
                    BaselineTests.of(model, SimulatedSeries.END, settings)
                            .pairs()
                            .get(0));
        });
    }
}
