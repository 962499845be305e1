package app.ringside.engine.schedule.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The calls of a plan that a roster answers in time, by the exact model at each interval's offered load. */
public final class PlannedService implements Service {
    /** A slot with less than this share of its need counts as neglected. */
    private static final double LEAST_COVER = 0.85;

    /** The calls that neglect costs, for each of the slot's own, times the square of the share that is missing. */
    private static final double NEGLECT = 50;

    private final ShiftGrid grid;
    private final double[] shrinkages;
    private final LevelRule rule;
    private final Traffic[] traffic;
    private final double[] calls;
    private final @Nullable Integer[] lines;
    private final Map<Long, LevelCount> known = new HashMap<>();

    /** The grid starts on the plan's first day. */
    public PlannedService(Plan plan, ShiftGrid grid, Unrostered shrinkage) {
        this.grid = grid;
        shrinkages = IntStream.range(0, grid.slots())
                .mapToDouble(slot -> shrinkage.at(grid.need().at(slot * grid.step())))
                .toArray();
        rule = plan.settings().targets().rule();
        traffic = new Traffic[grid.slots()];
        calls = new double[grid.slots()];
        lines = new Integer[grid.slots()];
        int parts = plan.settings().every().seconds() / 60 / grid.step();
        for (int day = 0; day < plan.staff().days().size(); day++) {
            Roster roster = plan.staff().days().get(day);
            for (int i = 0; i < plan.starts().length; i++) {
                Center.Period period = roster.periods().get(i);
                int first = (day * WallTime.DAY + plan.starts()[i]) / 60 / grid.step();
                Arrays.fill(traffic, first, first + parts, roster.flow().between(i, period, 0, period.seconds()));
                Arrays.fill(
                        calls,
                        first,
                        first + parts,
                        roster.calls(i) * period.traffic().agentShare() / parts);
                Arrays.fill(lines, first, first + parts, period.lines());
            }
        }
    }

    /** A slot's level stands for all its calls, or driving callers away would look like a gain where they do not count. */
    @Override
    public double served(int slot, int people) {
        return calls[slot] == 0 ? 0 : calls[slot] * count(slot, people).level();
    }

    @Override
    public double level(int[] cover, int from, int to) {
        int[] busy = IntStream.range(from, to).filter(slot -> calls[slot] > 0).toArray();
        return busy.length == 0
                ? Double.NaN
                : LevelCount.sum(IntStream.of(busy)
                                .mapToObj(slot -> count(slot, cover[slot]).times(calls[slot])))
                        .level();
    }

    /** The queue of a slot that is given up spills into the next ones, which its own formula cannot see. */
    @Override
    public double neglect(int slot, int people) {
        double missing = grid.wanted(slot) == 0 ? 0 : Math.max(0, LEAST_COVER - people / (double) grid.wanted(slot));
        return NEGLECT * calls[slot] * missing * missing;
    }

    @Override
    public double most(int slot) {
        return calls[slot];
    }

    private LevelCount count(int slot, int people) {
        int agents = Shrinkage.agentsFrom(people, shrinkages[slot]);
        Integer own = lines[slot];
        return known.computeIfAbsent(
                (long) agents * calls.length + slot,
                unused -> agents == 0
                        ? LevelCount.unanswered(traffic[slot], rule)
                        : LevelCount.of(new ExactModel(traffic[slot], rule)
                                .evaluate(agents, own == null ? null : Integer.valueOf(Math.max(agents, own)))));
    }
}
