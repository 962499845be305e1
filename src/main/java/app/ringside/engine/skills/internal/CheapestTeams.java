package app.ringside.engine.skills.internal;

import app.ringside.data.InputException;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the cheapest teams on one set of calls, and confirms them on others. */
public final class CheapestTeams {
    private static final int CONFIRMATIONS = 3;
    private static final int FEW_TEAMS = 4;

    /**
     * The calls of each trial, and those of the confirmation.
     *
     * @param thorough false keeps to teams near the start, for when there are hundreds of intervals to staff
     */
    public record Effort(double trial, double confirmation, boolean thorough) {
        /** With many teams there are many more trials, so each is shorter. */
        public static Effort forCalls(double calls, int teams) {
            return new Effort(Math.max(1_000, Math.min(calls / 8, Math.max(30_000, 800_000.0 / teams))), calls, true);
        }
    }

    private CheapestTeams() {}

    /** The outcome is that of {@link SteadyState#of} with this seed, which the search itself does not use. */
    public static SteadyState of(SkillCenter center, Targets limits, Effort effort, long seed, Progress progress) {
        Trials rough = new Trials(center, limits, effort.trial / 3, seed + 1, progress);
        progress.step(0.1, "Finding the cheapest teams");
        TeamSearch search = new TeamSearch(rough, 4);
        int[] start = Baselines.starts(center).stream()
                .map(search::descended)
                .min(Comparator.comparingDouble(rough::cost))
                .orElseThrow();
        start = effort.thorough ? search.swept(start) : search.cheapest(start);
        progress.step(0.4, "Finding the cheapest teams");
        return from(start, center, limits, effort, seed, progress);
    }

    /** From team sizes that are likely to be near. */
    static SteadyState from(
            int[] start, SkillCenter center, Targets limits, Effort effort, long seed, Progress progress) {
        Trials trials = new Trials(center, limits, effort.trial, seed + 1, progress);
        TeamSearch search = new TeamSearch(trials, effort.thorough ? longShots(center) : 5);
        Map<List<Integer>, SteadyState> confirmed = new LinkedHashMap<>();
        Function<int[], SteadyState> confirm = agents -> confirmed.computeIfAbsent(
                Ints.asList(agents),
                unused ->
                        SteadyState.of(center.withAgents(agents), effort.confirmation, seed, new Unreported(progress)));
        int[] agents = start;
        for (int round = 0;
                round < CONFIRMATIONS || confirmed.values().stream().noneMatch(state -> state.meets(limits));
                round++) {
            if (round < CONFIRMATIONS) {
                agents = round == 0 && effort.thorough ? search.cheapest(agents) : search.descended(agents);
            } else {
                agents = oneMore(agents, confirm.apply(agents), limits);
            }
            if (round < CONFIRMATIONS && confirmed.containsKey(Ints.asList(agents))) {
                round = CONFIRMATIONS - 1;
            }
            trials.correctBy(agents, confirm.apply(agents).margins(limits));
        }
        return confirmed.values().stream()
                .filter(state -> state.meets(limits))
                .min(Comparator.comparingDouble(state -> state.center().cost()))
                .orElseThrow();
    }

    static int longShots(SkillCenter center) {
        return center.teams().size() <= FEW_TEAMS ? 16 : 8;
    }

    /** In the cheapest team that takes the queue that is worst off; for any other limit, in the busiest. */
    private static int[] oneMore(int[] agents, SteadyState missed, Targets limits) {
        double[] margins = missed.margins(limits);
        int worst = Doubles.indexOf(margins, Doubles.min(margins));
        List<Team> teams = missed.center().teams();
        boolean isLevel = worst < missed.center().queues().size();
        return IntStream.range(0, agents.length)
                .filter(team -> agents[team] < teams.get(team).most()
                        && (!isLevel || teams.get(team).takes(worst)))
                .boxed()
                .min(Comparator.comparingDouble(team ->
                        isLevel ? teams.get(team).cost() : -missed.outcome().occupancies()[team]))
                .map(team -> Moves.plus(agents, team, 1))
                .orElseThrow(() -> new InputException(
                        "At their largest, these teams just miss a target. Raise a team's most, or ease the target."));
    }
}
