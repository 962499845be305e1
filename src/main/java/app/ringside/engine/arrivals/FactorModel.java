package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.RandomStreams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The models with B_j = G(α_j)·D^{p_j}/γ(p_j), where D is G(β), G(a) is gamma with mean 1 and variance 1/a, and γ(p) is
 * the mean of D^p. The α are {@code periodShapes}, β is {@code dayShape} and the p are {@code powers}. An infinite shape
 * leaves its factor out, which gives the simpler models.
 */
record FactorModel(
        ModelKind kind,
        double[] rates,
        double[] periodShapes,
        double dayShape,
        double[] powers,
        double freeParameters,
        boolean converged,
        boolean ratesHeld)
        implements ArrivalModel {
    /** A factor that adds less than this share to the Poisson variance is absent. */
    static final double NEGLIGIBLE_EXCESS = 2e-3;

    private static final int POSTERIOR_POINTS = 400;
    private static final double POSTERIOR_REACH = 8;

    static FactorModel plain(
            ModelKind kind, double[] rates, double[] periodShapes, double dayShape, double freeParameters) {
        return new FactorModel(
                kind, rates, periodShapes, dayShape, filled(rates.length, 1), freeParameters, true, false);
    }

    static double[] filled(int length, double value) {
        return DoubleStream.generate(() -> value).limit(length).toArray();
    }

    /** Negative binomial, or Poisson for an infinite shape. */
    static double logCountProbability(double count, double mean, double shape) {
        double poissonPart = (count == 0 ? 0 : count * Math.log(mean)) - LogGamma.value(count + 1);
        return Double.isInfinite(shape)
                ? poissonPart - mean
                : poissonPart + logRising(count, shape) - (count + shape) * Math.log1p(mean / shape);
    }

    /** log of Γ(shape + x) / (Γ(shape)·shape^x), which is also log γ(x). */
    static double logRising(double x, double shape) {
        return x == 0 || Double.isInfinite(shape)
                ? 0
                : LogGamma.value(shape + x) - LogGamma.value(shape) - x * Math.log(shape);
    }

    @Override
    public Days given(int[] countsSoFar) {
        DayIntegral integral = new DayIntegral(this);
        ToDoubleFunction<UniformRandomProvider> logDay = countsSoFar.length == 0 || Double.isInfinite(dayShape)
                ? random -> Math.log(RandomStreams.unitGamma(random, dayShape))
                : posterior(integral, countsSoFar);
        return random -> {
            double logFactor = logDay.applyAsDouble(random);
            return IntStream.range(0, rates.length)
                    .mapToDouble(period -> RandomStreams.unitGamma(random, periodShapes[period])
                            * integral.dayEffect(period, logFactor))
                    .toArray();
        };
    }

    @Override
    public double busynessCovariance(int first, int second) {
        double shared = Math.exp(logRising(powers[first] + powers[second], dayShape)
                - logRising(powers[first], dayShape)
                - logRising(powers[second], dayShape));
        return shared * (first == second ? 1 + 1 / periodShapes[first] : 1) - 1;
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> parameters = new ArrayList<>();
        BiConsumer<String, IntToDoubleFunction> byPeriod = (name, value) -> IntStream.range(0, rates.length)
                .forEach(period -> parameters.add(new Parameter(name, period, value.applyAsDouble(period))));
        if (kind != ModelKind.POISSON && kind != ModelKind.PGINDEP) {
            parameters.add(new Parameter("beta", -1, dayShape));
        }
        byPeriod.accept("rate", period -> rates[period]);
        if (kind != ModelKind.POISSON && kind != ModelKind.PGSINGLE) {
            byPeriod.accept("alpha", period -> periodShapes[period]);
        }
        if (kind == ModelKind.PG2POW) {
            byPeriod.accept("power", period -> powers[period]);
            byPeriod.accept("power_over_root_beta", period -> powers[period] / Math.sqrt(dayShape));
        }
        return parameters;
    }

    @Override
    public double logLikelihood(DayCounts days) {
        DayIntegral integral = new DayIntegral(this);
        return Stream.of(days.counts())
                .mapToDouble(day -> integral.logLikelihood(day, null))
                .sum();
    }

    /** Draws log D from a fine grid over its posterior. */
    private static ToDoubleFunction<UniformRandomProvider> posterior(DayIntegral integral, int[] counts) {
        DayIntegral.Peak peak = integral.peak(counts);
        double step = 2 * POSTERIOR_REACH * peak.width() / POSTERIOR_POINTS;
        double first = peak.mode() - POSTERIOR_REACH * peak.width();
        double top = integral.logKernel(counts, peak.mode());
        double[] cumulative = IntStream.range(0, POSTERIOR_POINTS)
                .mapToDouble(point -> Math.exp(integral.logKernel(counts, first + (point + 0.5) * step) - top))
                .toArray();
        Arrays.parallelPrefix(cumulative, Double::sum);
        return random -> {
            int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[POSTERIOR_POINTS - 1]);
            return first + ((found >= 0 ? found : -found - 1) + random.nextDouble()) * step;
        };
    }
}
