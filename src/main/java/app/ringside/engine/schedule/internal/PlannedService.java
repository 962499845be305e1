package app.ringside.engine.schedule.internal;

import app.ringside.data.WallTime;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.Shrinkage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls of a plan that a roster answers in time, by the exact model at each interval's offered load. */
public final class PlannedService implements Service {
    /** A slot with less than this share of its need counts as neglected. */
    private static final double LEAST_COVER = 0.85;

    /** The calls that neglect costs, for each of the slot's own, times the square of the share that is missing. */
    private static final double NEGLECT = 50;

    private final ShiftGrid grid;
    private final double shrinkage;
    private final double answerWithin;
    private final Traffic[] traffic;
    private final double[] calls;
    private final @Nullable Integer[] lines;
    private final Map<Long, Double> known = new HashMap<>();

    /** The grid starts on the plan's first day. {@code shrinkage} is what its pauses leave out. */
    public PlannedService(Plan plan, ShiftGrid grid, double shrinkage) {
        this.grid = grid;
        this.shrinkage = shrinkage;
        answerWithin = plan.settings().targets().answerWithin();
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

    @Override
    public double served(int slot, int people) {
        int agents = Shrinkage.agentsFrom(people, shrinkage);
        return calls[slot] == 0 || agents == 0
                ? 0
                : calls[slot]
                        * known.computeIfAbsent((long) agents * calls.length + slot, unused -> level(slot, agents));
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

    private double level(int slot, int agents) {
        Integer own = lines[slot];
        return new ExactModel(traffic[slot], answerWithin)
                .evaluate(agents, own == null ? null : Integer.valueOf(Math.max(agents, own)))
                .serviceLevel();
    }
}
