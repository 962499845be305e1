package app.ringside.engine.forecast.internal.models;

import org.apache.commons.math3.util.MathArrays;

/** The process ar(L)·u = ma(L)·ε, as two polynomials that start with 1. */
record Arma(double[] ar, double[] ma) {
    static double[] multiply(double[] first, double[] second) {
        return MathArrays.convolve(first, second);
    }

    /** Whether a polynomial's roots lie outside the unit circle, by stepping down through its partial correlations. */
    static boolean isStable(double[] polynomial) {
        double[] now = polynomial.clone();
        for (int order = now.length - 1; order > 0; order--) {
            double partial = now[order];
            if (!(Math.abs(partial) < 1 - 1e-7)) {
                return false;
            }
            double[] before = now.clone();
            for (int lag = 1; lag < order; lag++) {
                now[lag] = (before[lag] - partial * before[order - lag]) / (1 - partial * partial);
            }
        }
        return true;
    }

    /** ψ: how a shock is felt after 0, 1, … days. */
    double[] responses(int count) {
        double[] responses = new double[count];
        for (int step = 0; step < count; step++) {
            responses[step] = step < ma.length ? ma[step] : 0;
            for (int lag = 1; lag <= Math.min(step, ar.length - 1); lag++) {
                responses[step] -= ar[lag] * responses[step - lag];
            }
        }
        return responses;
    }

    /** The variance of the forecast at each step, given the past shocks. */
    double[] forecastVariances(int steps, double[] shocks) {
        double[] responses = responses(steps);
        double shock = Forecaster.ordinaryVariance(shocks);
        double[] variances = new double[steps];
        for (int step = 0; step < steps; step++) {
            variances[step] = (step == 0 ? 0 : variances[step - 1]) + shock * responses[step] * responses[step];
        }
        return variances;
    }
}
