package app.ringside.engine.forecast.internal.models;

import java.util.Arrays;

/**
 * A Kalman filter for a level that drifts, a spell that dies away, and daily noise. Variances are in those of the noise.
 * Its gains do not depend on the data, so one filter whitens a series and all its regressors alike.
 */
final class DriftFilter {
    /** A spell, such as a week of weather, keeps this much of itself from one day to the next. */
    static final double SPELL_PERSISTENCE = 0.85;

    private static final double UNKNOWN = 1e4;

    private final double[] levelGains;
    private final double[] spellGains;
    private final double[] spreads;

    /** The innovations, each over its spread and 0 on a day left out, and the state after the last day. */
    record Run(double[] innovations, double level, double spell) {}

    /** {@code noise} is infinite on a day to leave out. */
    DriftFilter(double drift, double spellShocks, double[] noise) {
        levelGains = new double[noise.length];
        spellGains = new double[noise.length];
        spreads = new double[noise.length];
        double level = UNKNOWN;
        double spell = spellShocks / (1 - SPELL_PERSISTENCE * SPELL_PERSISTENCE);
        double both = 0;
        for (int day = 0; day < noise.length; day++) {
            level += drift;
            spell = SPELL_PERSISTENCE * SPELL_PERSISTENCE * spell + spellShocks;
            both *= SPELL_PERSISTENCE;
            double variance = level + spell + 2 * both + noise[day];
            double withLevel = level + both;
            double withSpell = spell + both;
            spreads[day] = Math.sqrt(variance);
            levelGains[day] = withLevel / variance;
            spellGains[day] = withSpell / variance;
            level -= levelGains[day] * withLevel;
            spell -= spellGains[day] * withSpell;
            both -= levelGains[day] * withSpell;
        }
    }

    Run run(double[] series) {
        double[] innovations = new double[spreads.length];
        double level = 0;
        double spell = 0;
        for (int day = 0; day < innovations.length; day++) {
            spell *= SPELL_PERSISTENCE;
            if (Double.isFinite(spreads[day])) {
                double miss = series[day] - level - spell;
                innovations[day] = miss / spreads[day];
                level += levelGains[day] * miss;
                spell += spellGains[day] * miss;
            }
        }
        return new Run(innovations, level, spell);
    }

    double logSpreads() {
        return Arrays.stream(spreads).filter(Double::isFinite).map(Math::log).sum();
    }
}
