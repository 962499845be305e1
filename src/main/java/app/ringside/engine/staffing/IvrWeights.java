package app.ringside.engine.staffing;

import org.apache.commons.numbers.gamma.LogGamma;

/** The weights v(i) of i calls in the IVR and their running sums V(i), as logarithms scaled so that V(∞) = 1. */
final class IvrWeights {
    private final double load;
    private final double[] logAtMost;

    IvrWeights(double load) {
        this.load = load;
        logAtMost = new double[load == 0 ? 0 : (int) (load + 10 * Math.sqrt(load) + 40)];
        LogSum sum = new LogSum();
        for (int calls = 0; calls < logAtMost.length; calls++) {
            sum.add(logExactly(calls));
            logAtMost[calls] = sum.log();
        }
    }

    double logExactly(int calls) {
        if (load == 0) {
            return calls == 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        return calls * Math.log(load) - load - LogGamma.value(calls + 1.0);
    }

    double logAtMost(int calls) {
        return logAtMost.length == 0 ? 0 : logAtMost[Math.min(calls, logAtMost.length - 1)];
    }
}
