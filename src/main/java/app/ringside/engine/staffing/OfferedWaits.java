package app.ringside.engine.staffing;

import app.ringside.engine.numerics.Search;
import app.ringside.engine.staffing.internal.PatienceLaw;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.jspecify.annotations.Nullable;

/**
 * Waits under any law of patience (M/M/n+G; Zeltyn and Mandelbaum 2005), by integrating over the wait x that a caller
 * of endless patience would have. Its density is n·exp(a·H(x) − n·x), where H is {@link PatienceLaw#meanWait}, times
 * the chance that the IVR and the queue leave a line. That is log-concave, so the sum runs out from its peak.
 */
final class OfferedWaits implements Waits {
    private static final double[] NODES = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
    };
    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692
    };
    private static final double NEGLIGIBLE = 30;
    private static final double PANEL_GROWTH = 1.3;

    private final PatienceLaw law;

    /** Handle times in a mean patience, which is the unit of time here. */
    private final double scale;

    private final double arrivals;
    private final double answers;
    private final double deadline;
    private final double shortAbandon;
    private final double ivrLoad;
    private final @Nullable Integer places;
    private final double logPeak;
    private double weight;
    private double waited;
    private double answered;
    private double waitedByAnswered;
    private double answeredInTime;
    private double counted;
    private double full;

    /** {@code places} are the lines less the agents, at least 1; null if unlimited. Both times are in handle times. */
    OfferedWaits(
            Traffic traffic,
            PatienceLaw law,
            int agents,
            @Nullable Integer places,
            double answerWithin,
            double countedFrom) {
        this.law = law;
        this.places = places;
        scale = 1 / traffic.impatience();
        arrivals = traffic.agentLoad() * scale;
        answers = agents * scale;
        deadline = answerWithin / scale;
        shortAbandon = countedFrom / scale;
        ivrLoad = traffic.ivrLoad();
        double first = 1 / Math.max(arrivals, answers);
        double latest = arrivals > answers ? law.timeAt(Math.log(arrivals / answers)) : 0;
        double peak = places == null || latest == 0 ? latest : Search.maximum(this::logDensity, 0, latest, first / 10);
        logPeak = logDensity(peak);
        double width = first;
        for (double from = peak; logDensity(from) > logPeak - NEGLIGIBLE; from += width, width *= PANEL_GROWTH) {
            add(from, from + width);
        }
        width = first;
        for (double to = peak; to > 0 && logDensity(to) > logPeak - NEGLIGIBLE; to -= width, width *= PANEL_GROWTH) {
            add(Math.max(0, to - width), to);
        }
    }

    private double logDensity(double offered) {
        double ahead = arrivals * law.meanWait(offered);
        return ahead - answers * offered + (places == null ? 0 : logAtMost(places - 1, ahead + ivrLoad));
    }

    /** By Gauss–Legendre, cut wherever an integrand bends. */
    private void add(double from, double to) {
        for (double start = from; start < to; ) {
            double end = Math.min(Math.min(to, law.knotAfter(start)), start < deadline ? deadline : to);
            end = start < shortAbandon ? Math.min(end, shortAbandon) : end;
            for (int node = 0; node < NODES.length; node++) {
                double offered = start + NODES[node] * (end - start);
                double width = WEIGHTS[node] * (end - start);
                double mass = width * Math.exp(logDensity(offered) - logPeak);
                double wait = law.meanWait(offered);
                double served = mass * law.survival(offered);
                weight += mass;
                waited += mass * wait;
                answered += served;
                waitedByAnswered += served * offered;
                answeredInTime += offered < deadline ? served : 0;
                counted += offered < shortAbandon ? served : mass * law.survival(shortAbandon);
                if (places != null) {
                    full += width
                            * Math.exp(arrivals * wait
                                    - answers * offered
                                    + logExactly(places, arrivals * wait + ivrLoad)
                                    - logPeak);
                }
            }
            start = end;
        }
    }

    /** The weight of the states in which every agent and every line is busy. */
    double logWeightWhenFull() {
        return logPeak + Math.log(answers * full);
    }

    @Override
    public double logWeight() {
        return logPeak + Math.log(answers * weight);
    }

    @Override
    public double meanWait() {
        return scale * waited / weight;
    }

    @Override
    public double answeredShare() {
        return answered / weight;
    }

    @Override
    public double abandonedShare() {
        return Math.max(0, 1 - answeredShare());
    }

    @Override
    public double waitOfAnswered() {
        return scale * waitedByAnswered / weight;
    }

    @Override
    public double answeredInTimeShare() {
        return answeredInTime / weight;
    }

    @Override
    public double countedShare() {
        return counted / weight;
    }

    private static double logExactly(int count, double mean) {
        return count == 0 ? -mean : count * Math.log(mean) - mean - LogGamma.value(count + 1.0);
    }

    /** Of a Poisson law, far into the tail where the library's value underflows. */
    private static double logAtMost(int count, double mean) {
        if (mean <= count + 1) {
            return mean == 0 ? 0 : Math.log(RegularizedGamma.Q.value(count + 1.0, mean));
        }
        double sum = 1;
        double term = 1;
        for (int k = count; k > 0 && term > 1e-16; k--) {
            term *= k / mean;
            sum += term;
        }
        return logExactly(count, mean) + Math.log(sum);
    }
}
