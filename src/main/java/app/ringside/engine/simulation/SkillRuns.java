package app.ringside.engine.simulation;

import app.ringside.engine.simulation.internal.Attempts;
import app.ringside.engine.simulation.internal.SkillOutcome;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers the runs of a center with teams. */
final class SkillRuns {
    private SkillRuns() {}

    static SkillOutcome outcome(List<SkillRun> runs) {
        SkillRun first = runs.get(0);
        List<List<Attempts>> teams = IntStream.range(0, first.byTeam.length)
                .mapToObj(team -> runs.stream().map(run -> run.byTeam[team]).toList())
                .toList();
        return new SkillOutcome(
                IntStream.range(0, first.byQueue.length)
                        .mapToObj(queue -> served(runs, queue))
                        .toList(),
                teams,
                teams.stream()
                        .map(Attempts::sum)
                        .mapToDouble(sum -> Math.min(1, share(sum.handleSeconds, sum.agentSeconds)))
                        .toArray(),
                IntStream.range(0, teams.size())
                        .mapToObj(team -> IntStream.range(0, first.byQueue.length)
                                .mapToLong(queue -> runs.stream()
                                        .mapToLong(run -> run.answered[team][queue])
                                        .sum())
                                .toArray())
                        .toArray(long[][]::new));
    }

    private static SkillOutcome.Served served(List<SkillRun> runs, int queue) {
        List<Attempts> own = runs.stream().map(run -> run.byQueue[queue]).toList();
        Attempts sum = Attempts.sum(own);
        double calls = (double) sum.queued();
        return new SkillOutcome.Served(
                own,
                calls,
                sum.serviceLevel(),
                share((double) sum.abandoned, calls),
                share(sum.waitOfAnswered, (double) sum.answered),
                share((double) sum.waited, calls),
                share(sum.waitOfAnswered + sum.waitOfAbandoned, calls),
                (double) sum.answeredInTime / (calls - (double) sum.abandonedInTime),
                runs.stream().mapToDouble(run -> (double) run.growth[queue]).sum());
    }

    private static double share(double part, double whole) {
        return whole > 0 ? part / whole : 0;
    }
}
