package app.ringside.engine.patience;

/**
 * One pass up the abandonment times for given parameters: the baselines of Khudyakov (2010), equation 4.8, and the
 * scores that the parameters must bring to zero. Covariates are centred, which the thesis does not do; uncentred, its
 * estimates depend on which level is the reference.
 */
final class Sweep {
    final SeriesData data;
    final double[] effects;
    final double theta;
    final FrailtyLaw law;
    /** exp(β'z) for each call. */
    final double[] risks;
    /** By time and place: abandonments, and the risk set Ȳ weighted by each series' expected frailty. */
    final double[][] events;

    final double[][] riskSets;
    /** By time and place, the cumulative baseline at the covariates' means. */
    final double[][] baselines;

    private final FrailtyFamily family;
    private final double[] weights;
    private final int[] abandonments;
    private final double[] hazards;

    Sweep(RiskLayout layout, FrailtyFamily family, double[] effects, double theta) {
        data = layout.data;
        weights = layout.weights;
        events = layout.events;
        this.family = family;
        this.effects = effects;
        this.theta = theta;
        law = family.withVariance(theta);
        risks = new double[data.series.length];
        for (int call = 0; call < risks.length; call++) {
            int kind = data.loneKind[call];
            risks[call] = kind >= 0 && layout.examples[kind] < call ? risks[layout.examples[kind]] : riskOf(call);
        }
        riskSets = new double[data.times.length][data.places()];
        baselines = new double[data.times.length][data.places()];
        sweep(layout);
        abandonments = new int[weights.length];
        hazards = new double[weights.length];
        for (int call = 0; call < risks.length; call++) {
            abandonments[data.series[call]] += data.abandoned[call] ? 1 : 0;
            hazards[data.series[call]] += risks[call] * baselines[data.lastTime[call]][data.place[call]];
        }
    }

    private double riskOf(int call) {
        double sum = 0;
        for (int term = 0; term < effects.length; term++) {
            sum += effects[term] * data.terms[term][call];
        }
        return sum == 0 ? 1 : Math.exp(sum);
    }

    private void sweep(RiskLayout layout) {
        LinkedSeries linked = new LinkedSeries(layout, risks, law);
        double[] jumps = new double[data.places()];
        for (int time = 0; time < data.times.length; time++) {
            addLone(layout, time);
            linked.addTo(riskSets[time], time, jumps);
            for (int place = 0; place < jumps.length; place++) {
                jumps[place] = jump(time, place);
                baselines[time][place] = (time == 0 ? 0 : baselines[time - 1][place]) + jumps[place];
            }
            linked.leaveAfter(time, jumps);
        }
    }

    private void addLone(RiskLayout layout, int time) {
        for (int kind = 0; kind < layout.examples.length; kind++) {
            int place = data.place[layout.examples[kind]];
            double risk = risks[layout.examples[kind]];
            riskSets[time][place] += layout.loneAtRisk[kind][time]
                    * risk
                    * law.mean(0, time == 0 ? 0 : risk * baselines[time - 1][place]);
        }
    }

    double jump(int time, int place) {
        return events[time][place] == 0 ? 0 : events[time][place] / riskSets[time][place];
    }

    /** Σ z·(δ − ψH) for each term. */
    double[] effectScores() {
        double[] scores = new double[effects.length];
        for (int call = 0; call < risks.length && scores.length > 0; call++) {
            double residual =
                    weights[data.series[call]] * ((data.abandoned[call] ? 1 : 0) - expectedAbandonments(call));
            for (int term = 0; term < scores.length; term++) {
                scores[term] += residual * data.terms[term][call];
            }
        }
        return scores;
    }

    /** Roughly how the effect scores change with the effects: enough to start a quasi-Newton search. */
    double[][] roughSlopes() {
        int terms = effects.length;
        double[][] slopes = new double[terms][terms];
        double[] sums = new double[terms];
        double total = 0;
        for (int call = 0; call < risks.length; call++) {
            double expected = weights[data.series[call]] * expectedAbandonments(call);
            total += expected;
            for (int a = 0; a < terms; a++) {
                sums[a] += expected * data.terms[a][call];
                for (int b = 0; b < terms; b++) {
                    slopes[a][b] -= expected * data.terms[a][call] * data.terms[b][call];
                }
            }
        }
        for (int a = 0; a < terms; a++) {
            for (int b = 0; b < terms; b++) {
                slopes[a][b] += sums[a] * sums[b] / total;
            }
        }
        return slopes;
    }

    /** The slope in θ of the log-likelihood (equation 4.49 for the gamma), the hazards held fixed. */
    double thetaScore() {
        double step = 1e-4 * theta;
        FrailtyLaw above = family.withVariance(theta + step);
        FrailtyLaw below = family.withVariance(theta - step);
        double score = 0;
        for (int series = 0; series < weights.length; series++) {
            int count = abandonments[series];
            double hazard = hazards[series];
            if (weights[series] > 0) {
                // Every law of mean 1 has the same slope at 0.
                score += weights[series]
                        * (theta == 0
                                ? ((count - hazard) * (count - hazard) - count) / 2
                                : (above.logMoment(count, hazard) - below.logMoment(count, hazard)) / (2 * step));
            }
        }
        return score;
    }

    private double expectedAbandonments(int call) {
        int series = data.series[call];
        return law.mean(abandonments[series], hazards[series])
                * risks[call]
                * baselines[data.lastTime[call]][data.place[call]];
    }
}
