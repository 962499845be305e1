package app.ringside.engine.simulation;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.patience.SurvivalCurve;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The law of a duration, as multiples of the mean that the traffic gives it. */
public interface Shape {
    Shape EXPONENTIAL = ZigguratSampler.Exponential::of;

    ContinuousSampler sampler(UniformRandomProvider random);

    /** {@code variation} is the standard deviation over the mean. */
    static Shape lognormal(double variation) {
        InputException.unless(
                variation > 0 && variation <= 10, "The variation of lognormal times must be above 0 and at most 10.");
        double variance = Math.log1p(variation * variation);
        return random ->
                LogNormalSampler.of(ZigguratSampler.NormalizedGaussian.of(random), -variance / 2, Math.sqrt(variance));
    }

    static Shape empirical(double[] seconds) {
        double mean = Statistics.mean(seconds);
        return random -> () -> seconds[random.nextInt(seconds.length)] / mean;
    }

    /**
     * The Kaplan–Meier curve as far as it is reliable, then its mean hazard. The unit is the curve's exponential mean,
     * so the mean patience that Staffing takes from the same calls gives the curve itself.
     */
    static Shape ofPatience(SurvivalCurve curve) {
        double end = curve.reliableUntil();
        double[] times = Arrays.stream(curve.abandonmentTimes())
                .filter(time -> time <= end)
                .toArray();
        InputException.unless(times.length > 0, "Too few callers hung up to give a patience curve.");
        double[] gone =
                Arrays.stream(times).map(time -> 1 - curve.survival(time)).toArray();
        double unit = curve.exponentialMean();
        double tailMean = end / curve.cumulativeHazard(end);
        double left = curve.survival(end);
        return random -> () -> {
            double share = random.nextDouble();
            int found = Arrays.binarySearch(gone, share);
            int step = found >= 0 ? found : -found - 1;
            return (step < times.length ? times[step] : end + tailMean * Math.max(0, Math.log(left / (1 - share))))
                    / unit;
        };
    }
}
