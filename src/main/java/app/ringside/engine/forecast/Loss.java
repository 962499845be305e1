package app.ringside.engine.forecast;

import app.ringside.data.InputException;

/**
 * The loss of Elliott, Komunjer and Timmermann, over all horizons as Komunjer and Owyang extend it.
 *
 * @param underShare φ: above ½, forecasting too few calls costs more than forecasting too many
 * @param power ρ: 1 for absolute misses, 2 for squared
 */
public record Loss(double underShare, double power) {
    public static final Loss DEFAULT = new Loss(0.5, 2);

    public Loss {
        InputException.unless(underShare > 0 && underShare < 1, "The cost of under-forecasting must be above 0.");
        InputException.unless(power >= 1 && power <= 4, "The loss's power must be from 1 to 4.");
    }

    /** From how many times worse a call too few is than a call too many. */
    public static Loss ofCostRatio(double ratio, double power) {
        return new Loss(ratio > 0 ? ratio / (1 + ratio) : 0, power);
    }

    /** Whether the joint form stays non-negative over so many horizons; if not, the horizons' own losses are summed. */
    public boolean isJoint(int steps) {
        return Math.abs(2 * underShare - 1) * Math.pow(steps, 1 - 1 / power) <= 1;
    }

    /** Of misses that are actual less forecast. For one horizon both forms are twice the paper's equation 1. */
    double of(double[] misses) {
        double tilt = 2 * underShare - 1;
        double powers = 0;
        double tilted = 0;
        double sum = 0;
        for (double miss : misses) {
            double size = power == 2 ? miss * miss : Math.pow(Math.abs(miss), power);
            powers += size;
            tilted += (1 + tilt * Math.signum(miss)) * size;
            sum += miss;
        }
        double norm = Math.pow(powers, 1 / power);
        return isJoint(misses.length) ? (norm + tilt * sum) * Math.pow(norm, power - 1) : tilted;
    }
}
