package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The tournament's methods ranked under one loss, the best first. Nothing is refitted, so it can follow a slider. */
public record League(Tournament tournament, Loss loss, PayScheme scheme, List<Standing> standings) {
    /** The confidence set misses an equally good method with this chance. */
    private static final double RISK = 0.1;

    /**
     * One method.
     *
     * @param bias forecast less actual, as a share of actual
     * @param againstBenchmark Diebold–Mariano's p-value
     * @param unbeaten the reality check's p-value that no method is better
     * @param confidence the p-value for the model confidence set
     */
    public record Standing(
            String method,
            double loss,
            double wape,
            double bias,
            double rmse,
            double againstBenchmark,
            double unbeaten,
            double confidence,
            PayScheme.Worth worth) {
        public boolean isInConfidenceSet() {
            return confidence > RISK;
        }
    }

    /** The loss and its tests use the origins whose every horizon is known; the other figures use all. */
    public static League of(Tournament tournament, Loss loss, PayScheme scheme, long seed, Progress progress) {
        int steps = tournament.steps();
        double[][] actual = tournament.actual();
        double[][] losses = tournament.forecasts().stream()
                .map(forecasts -> IntStream.rangeClosed(0, actual.length - steps)
                        .mapToDouble(origin ->
                                loss.of(Arrays.stream(MathArrays.ebeSubtract(actual[origin], forecasts[origin]))
                                        .map(miss -> Double.isNaN(miss) ? 0 : miss)
                                        .toArray()))
                        .toArray())
                .toArray(double[][]::new);
        AccuracyTests tests = new AccuracyTests(losses, steps, seed);
        double[] confidence = tests.confidenceSet();
        List<PayScheme.Worth> worth = scheme.worthOf(tournament, progress);
        double calls = tournament.sum(0, 0, steps, (count, forecast) -> count);
        double scored = tournament.sum(0, 0, steps, (count, forecast) -> 1);
        InputException.unless(calls > 0, "There are no calls in the days that the methods would be judged on.");
        List<Standing> standings = Parallel.map(
                losses.length,
                "Testing the methods",
                progress,
                method -> new Standing(
                        tournament.methods().get(method),
                        Statistics.mean(losses[method]),
                        tournament.sum(method, 0, steps, (count, forecast) -> Math.abs(count - forecast)) / calls,
                        tournament.sum(method, 0, steps, (count, forecast) -> forecast - count) / calls,
                        Math.sqrt(tournament.sum(
                                        method, 0, steps, (count, forecast) -> (count - forecast) * (count - forecast))
                                / scored),
                        AccuracyTests.dieboldMariano(losses[method], losses[tournament.benchmark()], steps),
                        tests.realityCheck(method),
                        confidence[method],
                        worth.get(method)));
        return new League(
                tournament,
                loss,
                scheme,
                standings.stream()
                        .sorted(Comparator.comparingDouble(Standing::loss))
                        .toList());
    }

    public Standing benchmark() {
        return standings.stream()
                .filter(standing -> standing.method.equals(Method.BENCHMARK))
                .findFirst()
                .orElseThrow();
    }
}
