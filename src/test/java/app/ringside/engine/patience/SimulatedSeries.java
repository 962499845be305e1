package app.ringside.engine.patience;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Series with a known truth, by the design of Khudyakov (2010), section 4.8. */
public record SimulatedSeries(int[] series, int[] places, double[] waits, boolean[] abandoned, double[][] covariates) {
    static final double END = 0.1;

    /** Each series has a call for each baseline rate; the three-level covariate has effects 1 and 2. */
    static SimulatedSeries draw(UniformRandomProvider random, int count, DoubleSupplier frailty, double... rates) {
        int calls = count * rates.length;
        SimulatedSeries drawn = new SimulatedSeries(
                new int[calls], new int[calls], new double[calls], new boolean[calls], new double[2][calls]);
        double own = 1;
        for (int call = 0; call < calls; call++) {
            drawn.series[call] = call / rates.length;
            drawn.places[call] = call % rates.length;
            own = drawn.places[call] == 0 ? frailty.getAsDouble() : own;
            int level = random.nextInt(3);
            if (level > 0) {
                drawn.covariates[level - 1][call] = 1;
            }
            double patience = -Math.log(1 - random.nextDouble()) / (own * rates[drawn.places[call]] * Math.exp(level));
            double answer = Math.min(END, -Math.log(1 - random.nextDouble()) / 3);
            drawn.waits[call] = Math.min(patience, answer);
            drawn.abandoned[call] = patience <= answer;
        }
        return drawn;
    }

    static SimulatedSeries withGamma(long seed, int sample, int count, double theta, double... rates) {
        UniformRandomProvider random = RandomStreams.stream(seed, sample);
        return draw(random, count, () -> RandomStreams.unitGamma(random, 1 / theta), rates);
    }

    /** For the benchmark: waits in whole seconds up to 300, as in a real log. */
    public static Supplier<FrailtyModel> inWholeSeconds(int count) {
        SimulatedSeries drawn = withGamma(1, 0, count, 0.7, 1, 1);
        Arrays.setAll(drawn.waits, call -> Math.ceil(drawn.waits[call] * 3_000));
        return () -> drawn.fit(FrailtyFamily.GAMMA);
    }

    SeriesData data() {
        return new SeriesData(
                series,
                places,
                waits,
                abandoned,
                covariates,
                IntStream.rangeClosed(0, series[series.length - 1]).toArray());
    }

    FrailtyModel fit(FrailtyFamily family) {
        SeriesData data = data();
        Sweep fit = FrailtySolver.of(data, family, Progress.NONE).solve();
        List<FrailtyModel.Effect> effects = IntStream.range(0, covariates.length)
                .mapToObj(term ->
                        new FrailtyModel.Effect("z" + term, "", fit.effects[term] / data.termScales[term], Double.NaN))
                .toList();
        return new FrailtyModel(fit, family, true, effects, List.of());
    }
}
