package app.ringside.engine.skills.internal;

import app.ringside.engine.simulation.internal.Team;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** The team sizes near some present ones. Only single steps are simulated; the effect of several is taken as their sum. */
final class Moves {
    private static final int FEW_TEAMS = 4;
    private static final int MANY_TEAMS = 12;

    /** Other team sizes, with what is expected of them. */
    record Move(int[] agents, double cost, double worstMargin, double shortfall) {}

    /** Some steps in one direction. */
    private record Steps(int[] agents, double[] effect, double cost) {}

    private Moves() {}

    /** Those that cost less than the ceiling. {@code far} allows several steps each way, and otherwise one. */
    static List<Move> around(Trials trials, int[] present, int step, boolean far, double ceiling) {
        int teams = present.length;
        int depth = !far ? 1 : teams <= FEW_TEAMS ? 3 : 2;
        double[] margins = trials.margins(present);
        double cost = trials.cost(present);
        List<Steps> ups = steps(trials, present, step, teams > MANY_TEAMS ? 1 : depth);
        List<Move> moves = new ArrayList<>();
        for (Steps down : steps(trials, present, -step, depth)) {
            for (Steps up : ups) {
                if (cost + down.cost + up.cost < ceiling
                        && IntStream.range(0, teams).allMatch(team -> down.agents[team] == 0 || up.agents[team] == 0)) {
                    int[] agents = new int[teams];
                    Arrays.setAll(agents, team -> present[team] + down.agents[team] + up.agents[team]);
                    double[] expected = new double[margins.length];
                    Arrays.setAll(expected, i -> margins[i] + down.effect[i] + up.effect[i]);
                    moves.add(new Move(
                            agents, cost + down.cost + up.cost, Doubles.min(expected), Trials.shortfall(expected)));
                }
            }
        }
        return moves;
    }

    static int[] plus(int[] agents, int team, int more) {
        int[] changed = agents.clone();
        changed[team] += more;
        return changed;
    }

    /** Every way to take up to {@code depth} steps, none at all among them. */
    private static List<Steps> steps(Trials trials, int[] present, int step, int depth) {
        double[] margins = trials.margins(present);
        List<Steps> all = new ArrayList<>(List.of(new Steps(new int[present.length], new double[margins.length], 0)));
        List<Integer> taken = new ArrayList<>(List.of(0));
        for (int team = 0; team < present.length; team++) {
            Team own = trials.center().teams().get(team);
            int size = Math.max(-present[team], Math.min(own.most() - present[team], step));
            if (size == 0) {
                continue;
            }
            double[] effect = MathArrays.ebeSubtract(trials.margins(plus(present, team, size)), margins);
            for (int i = 0; i < all.size(); i++) {
                Steps before = all.get(i);
                int agents = present[team] + before.agents[team] + size;
                if (taken.get(i) < depth && agents >= 0 && agents <= own.most()) {
                    all.add(new Steps(
                            plus(before.agents, team, size),
                            MathArrays.ebeAdd(before.effect, effect),
                            before.cost + size * own.cost()));
                    taken.add(taken.get(i) + 1);
                }
            }
        }
        return all;
    }
}
