package app.ringside.engine.simulation;

import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.staffing.Performance;
import java.util.List;
import org.apache.commons.statistics.distribution.TDistribution;

/** The measures of the staffing model, each as a ratio of two totals. */
public enum Measure {
    P_WAIT,
    P_BLOCK,
    P_ABANDON,
    P_ABANDON_GIVEN_WAIT,
    MEAN_WAIT_GIVEN_WAIT,
    ASA,
    SERVICE_LEVEL,
    OCCUPANCY;

    /** A value with its 95% interval. */
    public record Estimate(double value, double lower, double upper) {}

    public boolean isShare() {
        return this != ASA && this != MEAN_WAIT_GIVEN_WAIT;
    }

    public double of(Performance formulas) {
        return switch (this) {
            case P_WAIT -> formulas.waitProbability();
            case P_BLOCK -> formulas.blocking();
            case P_ABANDON -> formulas.abandonment();
            case P_ABANDON_GIVEN_WAIT -> formulas.abandonmentGivenWait();
            case MEAN_WAIT_GIVEN_WAIT -> formulas.meanWaitGivenWait();
            case ASA -> formulas.asa();
            case SERVICE_LEVEL -> formulas.serviceLevel();
            case OCCUPANCY -> formulas.occupancy();
        };
    }

    /** From independent runs: the ratio of their totals, with a t interval by the delta method. */
    public Estimate estimate(List<Tally> runs) {
        return estimateFrom(runs.stream().map(run -> run.counted).toList());
    }

    /** The same. {@code Attempts} is internal, and may change. */
    public Estimate estimateFrom(List<Attempts> runs) {
        Attempts sum = Attempts.sum(runs);
        if (whole(sum) == 0) {
            double none = this == SERVICE_LEVEL ? sum.serviceLevel() : 0;
            return new Estimate(none, none, none);
        }
        double ratio = part(sum) / whole(sum);
        int count = runs.size();
        double squares = runs.stream()
                .mapToDouble(run -> Math.pow(part(run) - ratio * whole(run), 2))
                .sum();
        double margin = TDistribution.of(count - 1).inverseCumulativeProbability(0.975)
                * Math.sqrt(squares * count / (count - 1))
                / whole(sum);
        return new Estimate(
                ratio,
                Math.max(0, ratio - margin),
                isShare() ? Math.min(Math.max(1, ratio), ratio + margin) : ratio + margin);
    }

    private double part(Attempts tally) {
        return switch (this) {
            case P_WAIT -> (double) tally.waited;
            case P_BLOCK -> (double) tally.blocked;
            case P_ABANDON, P_ABANDON_GIVEN_WAIT -> (double) tally.abandoned;
            case MEAN_WAIT_GIVEN_WAIT -> tally.waitOfAnswered + tally.waitOfAbandoned;
            case ASA -> tally.waitOfAnswered;
            case SERVICE_LEVEL -> (double) tally.answeredInTime;
            case OCCUPANCY -> tally.handleSeconds;
        };
    }

    private double whole(Attempts tally) {
        return switch (this) {
            case P_WAIT, P_ABANDON -> (double) tally.queued();
            case SERVICE_LEVEL -> (double) tally.counted();
            case P_BLOCK -> (double) tally.attempts;
            case P_ABANDON_GIVEN_WAIT, MEAN_WAIT_GIVEN_WAIT -> (double) tally.waited;
            case ASA -> (double) tally.answered;
            case OCCUPANCY -> tally.agentSeconds;
        };
    }
}
