package app.ringside.engine.plan;

import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * How intervals stray from their shares of a day, beyond Poisson chance. The rate of one that expects μ calls has the
 * relative variance {@code slow + bursts / μ}. The slow part carries on from one interval to the next.
 */
record Scatter(double slow, double persistence, double bursts) {
    static final Scatter NONE = new Scatter(0, 0, 0);

    private static final int DAYS_USED = 90;
    private static final double PRIOR_DAYS = 8;

    /** In standard deviations, so that one outage does not pass for the usual scatter. */
    private static final double CLIP = 4;

    /** By moments, clipping twice. A weekday's own days count beside so many of the rest, since a short day is often wilder. */
    static Map<DayOfWeek, Scatter> byWeekday(DayGrid grid, DayShares shares) {
        int[] all = shares.days();
        int[] days = Arrays.copyOfRange(all, Math.max(0, all.length - DAYS_USED), all.length);
        Scatter pooled = of(grid, shares, days);
        return Maps.toMap(EnumSet.allOf(DayOfWeek.class), weekday -> {
            int[] like = IntStream.of(days)
                    .filter(day -> grid.date(day).getDayOfWeek() == weekday)
                    .toArray();
            Scatter own = of(grid, shares, like);
            double trust = like.length / (like.length + PRIOR_DAYS);
            return new Scatter(
                    pooled.slow + trust * (own.slow - pooled.slow),
                    pooled.persistence + (own.slow > 0 ? trust * (own.persistence - pooled.persistence) : 0),
                    pooled.bursts + trust * (own.bursts - pooled.bursts));
        });
    }

    private static Scatter of(DayGrid grid, DayShares shares, int[] days) {
        return new Scatter(0.1, 0, 1).refit(grid, shares, days).refit(grid, shares, days);
    }

    /** Multipliers with mean 1 for intervals that expect so many calls. */
    double[] draw(double[] means, UniformRandomProvider random) {
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        double[] drawn = new double[means.length];
        double variance = Math.log1p(slow);
        double wave = normal.sample();
        for (int i = 0; i < drawn.length; i++) {
            wave = persistence * wave + Math.sqrt(1 - persistence * persistence) * normal.sample();
            double own = means[i] > 0 ? Math.log1p(bursts / means[i]) : 0;
            drawn[i] = Math.exp(Math.sqrt(variance) * wave + Math.sqrt(own) * normal.sample() - (variance + own) / 2);
        }
        return drawn;
    }

    private Scatter refit(DayGrid grid, DayShares shares, int[] days) {
        // By lag: the sum of products of standardised misses beyond chance, and that of the means which weigh them.
        double[] products = new double[3];
        double[] weights = new double[3];
        double cells = 0;
        for (int day : days) {
            double total = DayGrid.sum(grid.calls()[day]);
            double[] own = shares.of(grid.date(day).getDayOfWeek());
            if (IntStream.range(0, own.length).anyMatch(slot -> own[slot] > 0.01 && !shares.isCurrent(day, slot))
                    && grid.days() - day > 14) {
                continue;
            }
            double[] means = MathArrays.scale(total, own);
            double[] misses = new double[means.length];
            for (int slot = 0; slot < means.length; slot++) {
                if (means[slot] >= 0.25 && shares.isCurrent(day, slot)) {
                    double reach = CLIP * Math.sqrt(1 + bursts + slow * means[slot]);
                    misses[slot] = Math.max(
                            -reach, Math.min(reach, (grid.calls()[day][slot] - means[slot]) / Math.sqrt(means[slot])));
                    cells++;
                    for (int lag = 0; lag < 3 && lag <= slot && (lag == 0 || misses[slot - lag] != 0); lag++) {
                        double both = Math.sqrt(means[slot] * means[slot - lag]);
                        // Shares of one total pull against each other by chance alone.
                        products[lag] += misses[slot] * misses[slot - lag] + both / total - (lag == 0 ? 1 : 0);
                        weights[lag] += both;
                    }
                }
            }
        }
        if (!(products[0] > 0 && weights[2] > 0)) {
            return NONE;
        }
        double all = products[0] / weights[0];
        double next = Math.max(0, products[1] / weights[1]);
        double kept =
                Math.min(0.95, Math.max(Math.max(0.3, next / all), next > 0 ? products[2] / weights[2] / next : 0));
        double lasting = Math.min(all, next / kept);
        return new Scatter(lasting, kept, (all - lasting) * weights[0] / cells);
    }
}
