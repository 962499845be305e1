package app.ringside.engine.skills.internal;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One step of cross-training: a team learns a queue, and takes it after its own. Only that team may grow.
 *
 * @param saved the agents who are then no longer needed
 * @param trained the size of the team that has learnt it
 */
public record Training(String team, String queue, int saved, int trained) {
    public static final int MOST_SEARCHED = 8;
    /** Of two equal savings, the one that trains fewer is found. */
    private static final double COST_OF_TRAINED = 1.001;

    private record Step(int team, int queue) {}

    /** The steps from these teams, the best first. If there are many, one trial of each picks those that are searched. */
    public static List<Training> of(
            SkillCenter present, Targets limits, CheapestTeams.Effort effort, long seed, Progress progress) {
        List<Step> steps = IntStream.range(0, present.teams().size())
                .boxed()
                .flatMap(team -> IntStream.range(0, present.queues().size())
                        .filter(queue -> present.teams().get(team).agents() > 0
                                && !present.teams().get(team).takes(queue)
                                && present.queues().get(queue).callsPerHour() > 0)
                        .mapToObj(queue -> new Step(team, queue)))
                .toList();
        if (steps.isEmpty()) {
            return List.of();
        }
        Function<SkillCenter, Trials> trialsOf =
                center -> new Trials(center, limits, effort.trial() / 2, seed + 1, progress);
        SkillCenter enough = present.withAgents(new TeamSearch(trialsOf.apply(present), 0).filled(present.agents()));
        int[] before = new TeamSearch(trialsOf.apply(after(enough, null)), 4).descended(enough.agents());
        Map<Step, Double> promise = Maps.toMap(
                steps,
                step -> steps.size() <= MOST_SEARCHED
                        ? 0.0
                        : Arrays.stream(trialsOf.apply(after(enough, step)).margins(before))
                                .sum());
        List<Step> searched = steps.stream()
                .sorted(Comparator.comparing(promise::get, Comparator.reverseOrder()))
                .limit(MOST_SEARCHED)
                .toList();
        return Parallel.map(searched.size(), "Trying cross-training", progress, index -> {
                    Step step = searched.get(index);
                    int[] agents = new TeamSearch(trialsOf.apply(after(enough, step)), 4).descended(before);
                    return new Training(
                            present.teams().get(step.team).name(),
                            present.queues().get(step.queue).name(),
                            IntStream.of(before).sum() - IntStream.of(agents).sum(),
                            agents[step.team]);
                })
                .stream()
                .sorted(Comparator.comparingInt(Training::saved).reversed().thenComparingInt(Training::trained))
                .toList();
    }

    /** Costed by the head. With no step, no team may grow. */
    private static SkillCenter after(SkillCenter center, @Nullable Step step) {
        return center.withTeams(IntStream.range(0, center.teams().size())
                .mapToObj(index -> {
                    Team team = center.teams().get(index);
                    if (step == null || step.team != index) {
                        return new Team(team.name(), team.agents(), 1, team.agents(), team.priorities());
                    }
                    List<Integer> priorities = new ArrayList<>(team.priorities());
                    priorities.set(step.queue, Collections.max(priorities) + 1);
                    return new Team(team.name(), team.agents(), COST_OF_TRAINED, Team.UNLIMITED, priorities);
                })
                .toList());
    }
}
