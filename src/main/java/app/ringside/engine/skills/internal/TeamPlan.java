package app.ringside.engine.skills.internal;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillOutcome;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import app.ringside.work.Progress;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest teams for each interval of some days, and how the queues fare when each day is run through with them.
 *
 * @param outcome over all the days, if calls come as forecast
 */
public record TeamPlan(SkillCenter center, int seconds, List<Slot> slots, SkillOutcome outcome) {
    private static final CheapestTeams.Effort EFFORT = new CheapestTeams.Effort(16_000, 64_000, false);
    private static final double CALLS_OF_THE_CHECK = 1e6;

    /**
     * One interval.
     *
     * @param arriving the queues with the calls that come in it
     * @param offered the same, with the work that is carried in or out
     * @param level over all its queues, in steady state
     */
    public record Slot(
            LocalDateTime start, List<SkillQueue> arriving, List<SkillQueue> offered, int[] agents, double level) {
        public Slot(LocalDateTime start, List<SkillQueue> arriving, List<SkillQueue> offered) {
            this(start, arriving, offered, new int[0], Double.NaN);
        }

        public double callsPerHour() {
            return arriving.stream().mapToDouble(SkillQueue::callsPerHour).sum();
        }

        public int headcount() {
            return IntStream.of(agents).sum();
        }
    }

    /** {@code days} has each day's intervals in order, with no agents yet. */
    public static TeamPlan of(
            SkillCenter center, Targets limits, int seconds, List<List<Slot>> days, long seed, Progress progress) {
        List<Slot> slots = Parallel.map(days.size(), "Staffing each team", progress, day -> {
                    List<Slot> staffed = new ArrayList<>();
                    for (Slot slot : days.get(day)) {
                        // Each has its own calls, so that their luck evens out over the week.
                        staffed.add(staffed(
                                center.withQueues(slot.offered),
                                limits,
                                slot,
                                staffed.isEmpty() ? null : staffed.get(staffed.size() - 1),
                                seed + 2L * (1000L * day + staffed.size()),
                                progress));
                    }
                    return staffed;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
        return new TeamPlan(center, seconds, slots, runThrough(center, seconds, slots, seed, progress));
    }

    public double hours(int team) {
        return slots.stream().mapToInt(slot -> slot.agents[team]).sum() * (double) seconds / WallTime.HOUR;
    }

    public double hours() {
        return IntStream.range(0, center.teams().size())
                .mapToDouble(this::hours)
                .sum();
    }

    private static Slot staffed(
            SkillCenter center, Targets limits, Slot slot, @Nullable Slot before, long seed, Progress progress) {
        if (slot.callsPerHour() == 0) {
            return new Slot(
                    slot.start,
                    slot.arriving,
                    slot.offered,
                    new int[center.teams().size()],
                    Double.NaN);
        }
        SteadyState found = before == null || before.headcount() == 0
                ? CheapestTeams.of(center, limits, EFFORT, seed, new Unreported(progress))
                : CheapestTeams.from(scaled(center, before), center, limits, EFFORT, seed, progress);

        return new Slot(
                slot.start,
                slot.arriving,
                slot.offered,
                found.center().agents(),
                LevelCount.sum(found.outcome().queues().stream().map(SkillOutcome.Served::count))
                        .level());
    }

    /** The last interval's teams, grown or shrunk as the apart staffing does. Starting there also keeps the mix steady. */
    private static int[] scaled(SkillCenter center, Slot before) {
        double ratio = IntStream.of(Baselines.roughlyApart(center)).sum()
                / Math.max(
                        1.0,
                        IntStream.of(Baselines.roughlyApart(center.withQueues(before.offered)))
                                .sum());
        return IntStream.range(0, before.agents.length)
                .map(team -> (int) Math.min(center.teams().get(team).most(), Math.round(ratio * before.agents[team])))
                .toArray();
    }

    /** At closing, the last agents stay for an interval, to answer who is waiting. Email that is left waits for the morning. */
    private static SkillOutcome runThrough(
            SkillCenter center, int seconds, List<Slot> slots, long seed, Progress progress) {
        List<SkillQueue> silent = center.queues().stream()
                .map(queue -> queue.at(0, queue.handleTime(), queue.patience()))
                .toList();
        List<Slot> open = slots.stream().filter(slot -> slot.callsPerHour() > 0).toList();
        InputException.unless(!open.isEmpty(), "No calls are forecast for these days, so no team is needed.");
        List<SkillCenter.Period> periods = new ArrayList<>();
        for (int i = 0; i < open.size(); i++) {
            Slot slot = open.get(i);
            periods.add(new SkillCenter.Period(seconds, slot.arriving, slot.agents, true));
            long closed =
                    i + 1 < open.size() ? ChronoUnit.SECONDS.between(slot.start, open.get(i + 1).start) - seconds : 0;
            if (closed > 0) {
                periods.add(new SkillCenter.Period(seconds, silent, slot.agents, false));
                periods.add(new SkillCenter.Period(
                        (double) (closed - seconds), silent, new int[slot.agents.length], false));
            }
        }
        double calls = open.stream().mapToDouble(Slot::callsPerHour).sum() * seconds / WallTime.HOUR;
        return Simulation.ofTeams(
                center,
                periods,
                random -> 1,
                (int) Math.max(8, Math.min(200, CALLS_OF_THE_CHECK / calls)),
                seed - 1,
                progress);
    }

    /** Of some of the teams. */
    public HourSteps steps(ShrinkageTable shrinkage, IntPredicate teams) {
        return HourSteps.ofAgents(slots().stream()
                .flatMap(slot -> IntStream.range(0, slot.agents().length)
                        .filter(teams)
                        .mapToObj(team -> new HourSteps.Slot(
                                slot.agents()[team], seconds() / (double) WallTime.HOUR, shrinkage.at(slot.start()))))
                .toList());
    }
}
