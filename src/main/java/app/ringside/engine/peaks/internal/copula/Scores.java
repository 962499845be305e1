package app.ringside.engine.peaks.internal.copula;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Tabulated;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Each period's normal score in each group. A count that is tied with many others, as zeros are, tells only that its
 * score lies in some interval.
 */
public final class Scores {
    /** An interval narrower than this costs a correlation under 1%, so it counts as a point. */
    private static final double NARROW = 0.35;
    /** Ties that hide less than this share of a group's variance move a correlation by under 0.02, and are passed over. */
    private static final double TELLING_LOSS = 0.05;
    /** Two groups that each tell less would give their correlation a standard error of over a third. */
    private static final double LEAST_INFORMATION = 8;

    private final double[][] lower;
    private final double[][] upper;
    private final double[][] points;
    /** By group, the share of its scores' variance that lies within ties. */
    private final double[] hidden;

    /** By period and group, the chances of fewer calls than came, and of no more. */
    public Scores(double[][] fewer, double[][] noMore) {
        int periods = fewer.length;
        hidden = new double[fewer[0].length];
        lower = new double[periods][hidden.length];
        upper = new double[periods][hidden.length];
        points = new double[periods][hidden.length];
        UniformRandomProvider random = RandomStreams.stream(0, 0);
        for (int group = 0; group < hidden.length; group++) {
            for (int period = 0; period < periods; period++) {
                hidden[group] += hiddenVariance(fewer[period][group], noMore[period][group]) / periods;
            }
            for (int period = 0; period < periods; period++) {
                double from = fewer[period][group];
                double to = noMore[period][group];
                boolean isTie = isTied(group) && isTie(from, to);
                points[period][group] = bounded(from + (to - from) * (isTie ? random.nextDouble() : 0.5));
                lower[period][group] = isTie ? edge(from) : points[period][group];
                upper[period][group] = isTie ? edge(to) : points[period][group];
            }
        }
    }

    /** The score of a probability, kept finite. */
    public static double bounded(double probability) {
        return Math.max(-Tabulated.LARGEST_SCORE, Math.min(Tabulated.LARGEST_SCORE, Normal.quantile(probability)));
    }

    public int periods() {
        return points.length;
    }

    int groups() {
        return hidden.length;
    }

    /** By period and group, with each tie's scores spread over its interval at random. */
    double[][] points() {
        return points;
    }

    double lower(int period, int group) {
        return lower[period][group];
    }

    double upper(int period, int group) {
        return upper[period][group];
    }

    boolean isTied(int group) {
        return hidden[group] > TELLING_LOSS;
    }

    boolean isNearlyConstant(int group) {
        return hidden[group] > 0.5 && periods() * Math.pow(1 - hidden[group], 2) < LEAST_INFORMATION;
    }

    /** A rank of its own spans about 1/n, which is no tie however wide its scores are. */
    private boolean isTie(double from, double to) {
        return (to - from) * periods() > 1.5 && edge(to) - edge(from) > NARROW;
    }

    /** Ranks stop half a place short of 0 and 1, but the lowest tie has no floor and the highest no ceiling. */
    private double edge(double probability) {
        return Math.min(probability, 1 - probability) * periods() < 0.75
                ? Math.copySign(Double.POSITIVE_INFINITY, probability - 0.5)
                : Normal.quantile(probability);
    }

    /** That of a standard normal within the interval. */
    private double hiddenVariance(double from, double to) {
        if (!isTie(from, to)) {
            return 0;
        }
        double low = Math.max(-Tabulated.LARGEST_SCORE, edge(from));
        double high = Math.min(Tabulated.LARGEST_SCORE, edge(to));
        double mass = Normal.cdf(high) - Normal.cdf(low);
        double atLow = Math.exp(Normal.logDensity(low)) / mass;
        double atHigh = Math.exp(Normal.logDensity(high)) / mass;
        return 1 + low * atLow - high * atHigh - Math.pow(atLow - atHigh, 2);
    }
}
