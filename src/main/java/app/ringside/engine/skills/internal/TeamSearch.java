package app.ringside.engine.skills.internal;

import app.ringside.data.InputException;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import com.google.common.collect.Comparators;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A local search for the cheapest team sizes that meet every target in one set of trials. */
final class TeamSearch {
    private static final double CHEAPER = 1 - 1e-9;
    private static final int HOPEFUL_TRIES = 4;
    private static final int AGENTS_A_STEP = 25;
    private static final int MOST_SWEPT = 400;
    private static final int MOST_VISITED = 50_000;

    private final Trials trials;
    private final SkillCenter center;
    private final int longShots;

    /** {@code longShots} is how many moves are tried though they are expected to miss. */
    TeamSearch(Trials trials, int longShots) {
        this.trials = trials;
        this.longShots = longShots;
        center = trials.center();
    }

    /** Adds agents where they do most for their cost, until every target is met. */
    int[] filled(int[] start) {
        int ceiling = IntStream.of(start).sum()
                + 3 * IntStream.of(Baselines.roughlyApart(center)).sum()
                + center.reserve()
                + 20;
        int[] agents = start;
        for (int step = 1; !trials.meets(agents); ) {
            double shortfall = trials.shortfall(agents);
            int[] present = agents;
            int size = step;
            agents = IntStream.range(0, present.length)
                    .filter(team -> present[team] < most(team))
                    .mapToObj(team -> Moves.plus(present, team, Math.min(size, most(team) - present[team])))
                    .max(Comparator.comparingDouble(more ->
                            (shortfall - trials.shortfall(more) + 1e-9) / (trials.cost(more) - trials.cost(present))))
                    .filter(more -> IntStream.of(more).sum() <= ceiling)
                    .orElseThrow(() -> beyondReach(present));
            step = trials.shortfall(agents) > 0.9 * shortfall
                    ? Math.min(2 * step, 1 + ceiling / 50)
                    : Math.max(1, step / 2);
        }
        return agents;
    }

    /** From any start, by ever smaller steps. */
    int[] descended(int[] start) {
        int[] agents = filled(start);
        for (int step = Integer.highestOneBit(IntStream.of(agents).sum() / AGENTS_A_STEP); step > 1; step /= 2) {
            agents = descended(agents, step, 0);
        }
        return descended(agents, 1, 0);
    }

    /** A better mix may lie many swaps away, at a headcount one lower or one higher, so both are tried. */
    int[] cheapest(int[] start) {
        int[] best = descended(start);
        while (true) {
            int[] other =
                    withOneFewer(best).map(fewer -> descended(fewer, 1, 0)).orElse(best);
            other = isCheaper(other, best) ? other : withOneMore(best);
            if (!isCheaper(other, best)) {
                return best;
            }
            best = other;
        }
    }

    /** In a small center, tries every way to spend just less than these teams cost. A larger one is left as it is. */
    int[] swept(int[] start) {
        double budget = CHEAPER * trials.cost(start);
        List<int[]> ways = List.of(new int[start.length]);
        for (int team = 0; team < start.length; team++) {
            int own = team;
            boolean isLast = team == start.length - 1;
            ways = ways.stream()
                    .flatMap(way -> {
                        int affordable = (int) Math.min(
                                most(own),
                                (budget - trials.cost(way))
                                        / center.teams().get(own).cost());
                        return IntStream.rangeClosed(isLast ? affordable : 0, affordable)
                                .mapToObj(count -> Moves.plus(way, own, count));
                    })
                    .limit(MOST_VISITED)
                    .toList();
            if (ways.size() == MOST_VISITED) {
                return start;
            }
        }
        List<int[]> possible = ways.stream().filter(this::couldMeet).toList();
        return budget == 0 || possible.size() > MOST_SWEPT
                ? start
                : possible.stream()
                        .filter(trials::meets)
                        .min(Comparator.comparingDouble(trials::cost))
                        .map(cheaper -> swept(descended(cheaper, 1, 0)))
                        .orElse(start);
    }

    /** The calls to be answered in time are work that somebody must do. */
    private boolean couldMeet(int[] agents) {
        SkillCenter staffed = center.withAgents(agents);
        return IntStream.range(0, center.queues().size()).allMatch(index -> {
            SkillQueue queue = center.queues().get(index);
            return staffed.agentsFor(index)
                    >= queue.target()
                            * queue.load(0)
                            * LevelCount.unanswered(queue.traffic(0), queue.rule())
                                    .counted();
        });
    }

    private int[] descended(int[] start, int step, int fewest) {
        int[] agents = start;
        while (true) {
            List<Moves.Move> moves = Moves.around(trials, agents, step, true, CHEAPER * trials.cost(agents)).stream()
                    .filter(move -> IntStream.of(move.agents()).sum() >= fewest)
                    .toList();
            Comparator<Moves.Move> safestFirst = Comparator.comparingDouble(move -> -move.worstMargin());
            List<Moves.Move> tries = new ArrayList<>(moves.stream()
                    .filter(move -> move.worstMargin() >= 0)
                    .collect(Comparators.least(
                            HOPEFUL_TRIES,
                            Comparator.comparingDouble(Moves.Move::cost).thenComparing(safestFirst))));
            tries.addAll(moves.stream().collect(Comparators.least(step > 1 ? 2 : longShots, safestFirst)));
            int[] next = tries.stream()
                    .map(Moves.Move::agents)
                    .filter(trials::meets)
                    .findFirst()
                    .orElse(null);
            if (next == null) {
                return agents;
            }
            agents = repeated(agents, next, fewest);
        }
    }

    /** Makes the same move again while it works. */
    private int[] repeated(int[] from, int[] to, int fewest) {
        int[] next = IntStream.range(0, to.length)
                .map(team -> 2 * to[team] - from[team])
                .toArray();
        boolean allowed = IntStream.range(0, to.length).allMatch(team -> next[team] >= 0 && next[team] <= most(team))
                && IntStream.of(next).sum() >= fewest;
        return allowed && trials.meets(next) ? repeated(to, next, fewest) : to;
    }

    /** Drops the agent who is missed least, and swaps others until the targets are met again for less. */
    private Optional<int[]> withOneFewer(int[] best) {
        Optional<int[]> agents = IntStream.range(0, best.length)
                .filter(team -> best[team] > 0)
                .mapToObj(team -> Moves.plus(best, team, -1))
                .min(Comparator.comparingDouble(trials::shortfall));
        while (agents.isPresent() && !trials.meets(agents.get())) {
            int[] present = agents.get();
            double shortfall = trials.shortfall(present);
            agents = Moves.around(trials, present, 1, false, CHEAPER * trials.cost(best)).stream()
                    .sorted(Comparator.comparingDouble(Moves.Move::shortfall).thenComparingDouble(Moves.Move::cost))
                    .limit(HOPEFUL_TRIES)
                    .map(Moves.Move::agents)
                    .filter(swapped -> trials.shortfall(swapped) < 0.95 * shortfall)
                    .min(Comparator.comparingDouble(trials::shortfall));
        }
        return agents;
    }

    /** One more may let many be of a cheaper team. */
    private int[] withOneMore(int[] best) {
        double cheapest = center.teams().stream().mapToDouble(Team::cost).min().orElseThrow();
        int headcount = IntStream.of(best).sum() + 1;
        return headcount * cheapest >= trials.cost(best)
                ? best
                : IntStream.range(0, best.length)
                        .filter(team -> best[team] < most(team))
                        .mapToObj(team -> Moves.plus(best, team, 1))
                        .filter(trials::meets)
                        .max(Comparator.comparingDouble(more -> Doubles.min(trials.margins(more))))
                        .map(more -> descended(descended(more, 1, headcount), 1, 0))
                        .orElse(best);
    }

    private boolean isCheaper(int[] agents, int[] than) {
        return trials.cost(agents) < CHEAPER * trials.cost(than);
    }

    private int most(int team) {
        return center.teams().get(team).most();
    }

    private InputException beyondReach(int[] agents) {
        double[] margins = trials.margins(agents);
        String missed = IntStream.range(0, center.queues().size())
                .filter(queue -> margins[queue] < 0)
                .mapToObj(queue -> center.queues().get(queue).name())
                .collect(Collectors.joining(", "));
        return new InputException("No sizes of these teams were found that meet "
                + (missed.isEmpty() ? "every limit" : "the target of " + missed)
                + ". Raise a team's most, give another team the skill, or ease the target.");
    }
}
