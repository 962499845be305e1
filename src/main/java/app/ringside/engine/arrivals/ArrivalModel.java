package app.ringside.engine.arrivals;

import app.ringside.engine.numerics.RandomStreams;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** A law for whole days. Given its rate λ_j·B_j, each period's count is Poisson, and the busyness B_j has mean 1. */
public interface ArrivalModel {
    /** One fitted value. {@code period} is -1 if it is the whole day's; an infinite shape means that factor is absent. */
    record Parameter(String name, int period, double value) {}

    /** Draws the busyness of every period. */
    interface Days {
        double[] drawBusyness(UniformRandomProvider random);
    }

    /** λ_j, the mean calls of each period. */
    double[] rates();

    /** Days that began with these counts; with none, any day. Only the periods still to come are meaningful. */
    Days given(int[] countsSoFar);

    /** Cov(B_j, B_k). */
    double busynessCovariance(int first, int second);

    List<Parameter> parameters();

    /** On other days than it was fitted to, too; NaN for a model with no usable likelihood. */
    double logLikelihood(DayCounts days);

    /** Those that count against it in AIC. */
    double freeParameters();

    boolean converged();

    /** Whether the model suits the days so badly that its likeliest rates strayed from their means, and were held at them. */
    default boolean ratesHeld() {
        return false;
    }

    /** Draws the rest of so many days; the counts so far stand unchanged at the start of each. */
    default int[][] drawDays(int count, int[] countsSoFar, UniformRandomProvider random) {
        Days days = given(countsSoFar);
        double[] rates = rates();
        int[][] drawn = new int[count][rates.length];
        for (int[] day : drawn) {
            double[] busyness = days.drawBusyness(random);
            Arrays.setAll(
                    day,
                    period -> period < countsSoFar.length
                            ? countsSoFar[period]
                            : RandomStreams.poisson(random, rates[period] * busyness[period]));
        }
        return drawn;
    }
}
