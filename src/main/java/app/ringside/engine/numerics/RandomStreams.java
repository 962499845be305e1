package app.ringside.engine.numerics;

import java.util.SplittableRandom;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Numbered, independent generators. Work that takes its stream by its number gives the same result on any core. */
public final class RandomStreams {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private RandomStreams() {}

    public static UniformRandomProvider stream(long seed, long number) {
        SplittableRandom mixer = new SplittableRandom(
                new SplittableRandom(seed).nextLong() ^ new SplittableRandom(number * GOLDEN_GAMMA + 1).nextLong());
        return new XoRoShiRo128PlusPlus(mixer.nextLong(), mixer.nextLong() | 1);
    }

    /** A gamma variable of mean 1 and variance 1/shape; an infinite shape always gives 1. */
    public static double unitGamma(UniformRandomProvider random, double shape) {
        return Double.isInfinite(shape)
                ? 1
                : AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / shape)
                        .sample();
    }

    public static int poisson(UniformRandomProvider random, double mean) {
        return mean > 0 ? PoissonSampler.of(random, Math.min(mean, 1e9)).sample() : 0;
    }
}
