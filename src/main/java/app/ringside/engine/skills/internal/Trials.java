package app.ringside.engine.skills.internal;

import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Team sizes tried on one and the same set of calls. Each is simulated once. */
final class Trials {
    /** A difference beyond this is not luck, but a queue that tips over in one simulation only. */
    private static final double LARGEST_CORRECTION = 0.05;

    private final SkillCenter center;
    private final Targets limits;
    private final double calls;
    private final long seed;
    private final Progress progress;
    private final Map<List<Integer>, double[]> tried = new HashMap<>();
    private double[] corrections = new double[0];

    Trials(SkillCenter center, Targets limits, double calls, long seed, Progress progress) {
        this.center = center;
        this.limits = limits;
        this.calls = calls;
        this.seed = seed;
        this.progress = new Unreported(progress);
    }

    SkillCenter center() {
        return center;
    }

    double[] margins(int[] agents) {
        double[] own = simulated(agents).clone();
        IntStream.range(0, corrections.length).forEach(i -> own[i] += corrections[i]);
        return own;
    }

    boolean meets(int[] agents) {
        return shortfall(agents) == 0;
    }

    double shortfall(int[] agents) {
        return shortfall(margins(agents));
    }

    static double shortfall(double[] margins) {
        double sum = 0;
        for (double margin : margins) {
            sum += Math.max(0, -margin);
        }
        return sum;
    }

    double cost(int[] agents) {
        return IntStream.range(0, agents.length)
                .mapToDouble(team -> agents[team] * center.teams().get(team).cost())
                .sum();
    }

    /** Takes the luck of these calls out, by what a longer simulation found for the same agents. */
    void correctBy(int[] agents, double[] better) {
        double[] own = simulated(agents);
        corrections = IntStream.range(0, own.length)
                .mapToDouble(i -> Math.max(-LARGEST_CORRECTION, Math.min(LARGEST_CORRECTION, better[i] - own[i])))
                .toArray();
    }

    private double[] simulated(int[] agents) {
        return tried.computeIfAbsent(
                Ints.asList(agents.clone()),
                unused -> SteadyState.of(center.withAgents(agents), calls, 2, seed, progress)
                        .margins(limits));
    }
}
