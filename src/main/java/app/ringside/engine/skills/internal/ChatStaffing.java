package app.ringside.engine.skills.internal;

import app.ringside.data.InputException;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One queue of chats against the number of agents.
 *
 * @param focus the agents asked about, or else those required
 * @param isExact false if the chats slow one another, which is simulated
 */
public record ChatStaffing(
        SkillQueue queue, boolean isExact, Requirement required, Performance focus, List<Performance> curve) {
    private static final double CALLS = 400_000;
    private static final int MOST_SIMULATED = 60;
    private static final int REACH = 3;

    public static ChatStaffing of(
            StaffingSettings settings, int concurrency, double slowdown, long seed, Progress progress) {
        Traffic calls = settings.traffic();
        Targets targets = settings.targets().withMaxBlocking(null);
        Double patience = calls.meanPatience();
        SkillQueue queue = new SkillQueue(
                "Chat",
                calls.callsPerHour() * calls.agentShare(),
                calls.meanHandleTime(),
                patience == null ? Double.POSITIVE_INFINITY : patience,
                targets.serviceLevel(),
                targets.answerWithin(),
                SkillQueue.Channel.CHAT,
                concurrency,
                targets.shortAbandon());
        Traffic slowest = queue.traffic(slowdown);
        boolean exact = slowdown == 0 || concurrency == 1 || queue.callsPerHour() == 0;
        Map<Integer, Performance> known = new HashMap<>();
        IntFunction<Performance> with = agents -> known.computeIfAbsent(
                agents,
                unused -> exact
                        ? forAgents(
                                agents, new ExactModel(slowest, targets.rule()).evaluate(agents * concurrency, null))
                        : simulated(queue, slowdown, agents, seed, progress));
        int required = IntMath.divide(
                new StaffSearch(slowest, targets, progress).fewest(null).agents(), concurrency, RoundingMode.CEILING);
        while (!targets.areMetBy(with.apply(required))) {
            required++;
        }
        while (required > 1 && targets.areMetBy(with.apply(required - 1))) {
            required--;
        }
        AgentRange range = Objects.requireNonNullElse(
                settings.agents(), new AgentRange(Math.max(1, required - REACH), required + REACH));
        InputException.unless(
                exact || range.most() - range.fewest() < MOST_SIMULATED,
                "Chats that slow one another are simulated, for at most " + MOST_SIMULATED
                        + " numbers of agents at once.");
        return new ChatStaffing(
                queue,
                exact,
                new Requirement(with.apply(required), settings.shrinkage()),
                with.apply(range.isSingle() ? range.most() : required),
                IntStream.rangeClosed(range.fewest(), range.most())
                        .mapToObj(with)
                        .toList());
    }

    private static Performance forAgents(int agents, Performance places) {
        return new Performance(
                agents,
                null,
                places.waitProbability(),
                0,
                places.abandonment(),
                places.abandonmentGivenWait(),
                places.meanWaitGivenWait(),
                places.asa(),
                places.serviceLevel(),
                places.occupancy(),
                places.countedShare());
    }

    private static Performance simulated(SkillQueue queue, double slowdown, int agents, long seed, Progress progress) {
        SteadyState state = SteadyState.of(
                new SkillCenter(List.of(queue), List.of(new Team("Chat", agents, 1, agents, List.of(1))), slowdown, 0),
                CALLS,
                seed,
                progress);
        SkillOutcome.Served served = state.served(0);
        double waited = Math.max(1e-12, served.waitShare());
        return state.growing().isEmpty()
                ? new Performance(
                        agents,
                        null,
                        served.waitShare(),
                        0,
                        served.abandonment(),
                        served.abandonment() / waited,
                        served.meanWait() / waited,
                        served.asa(),
                        served.serviceLevel(),
                        state.outcome().occupancies()[0],
                        served.count().counted() / Math.max(1, served.calls()))
                : new Performance(agents, null, 1, 0, 0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 1);
    }
}
