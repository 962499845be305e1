package app.ringside.engine.peaks;

import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One group's parametric margins across the strata of a block.
 *
 * @param parameters a location for each stratum, then the spread
 */
public record MarginFit(MarginFamily family, double[] parameters, double[] chancesOfNone, double logLikelihood) {
    /** Empty if the group has too few different values, or a stratum with no calls. */
    static Optional<MarginFit> of(MarginFamily family, Panel block, int group) {
        double[][] all = IntStream.range(0, block.strata().size())
                .mapToObj(stratum -> block.callsIn(stratum, group))
                .toArray(double[][]::new);
        double[][] positive = Stream.of(all)
                .map(own -> Arrays.stream(own).filter(calls -> calls > 0).toArray())
                .toArray(double[][]::new);
        if (Stream.of(positive).anyMatch(own -> own.length == 0)
                || Stream.of(positive).noneMatch(own -> Statistics.sd(own) > 1e-5 * own[0])) {
            return Optional.empty();
        }
        double[] none = IntStream.range(0, all.length)
                .mapToDouble(stratum -> 1 - positive[stratum].length / (double) all[stratum].length)
                .toArray();
        return Optional.of(new MarginFit(family, family.estimate(positive), none, Double.NaN).on(block, group));
    }

    public double aic() {
        return 2 * parameters.length - 2 * logLikelihood;
    }

    /** The usual shape: the gamma's or the Weibull's, or the lognormal's σ. */
    public double shape(int stratum) {
        return switch (family) {
            case GAMMA -> Math.exp(parameters[stratum] - spread());
            case LOGNORMAL -> Math.exp(spread());
            case WEIBULL -> Math.exp(-spread());
        };
    }

    /** The usual scale, in calls; for the lognormal, its median. */
    public double scale(int stratum) {
        return Math.exp(family == MarginFamily.GAMMA ? spread() : parameters[stratum]);
    }

    List<ParametricMargin> margins() {
        return IntStream.range(0, chancesOfNone.length)
                .mapToObj(stratum ->
                        new ParametricMargin(family.law(parameters[stratum], spread()), chancesOfNone[stratum]))
                .toList();
    }

    MarginFit with(double[] others) {
        return new MarginFit(family, others, chancesOfNone, Double.NaN);
    }

    /** With its log-likelihood on the group's calls. */
    MarginFit on(Panel block, int group) {
        List<ParametricMargin> margins = margins();
        return new MarginFit(
                family,
                parameters,
                chancesOfNone,
                IntStream.range(0, block.size())
                        .mapToDouble(period ->
                                margins.get(block.stratumOf()[period]).logLikelihood(block.calls()[period][group]))
                        .sum());
    }

    private double spread() {
        return parameters[parameters.length - 1];
    }
}
