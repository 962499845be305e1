package app.ringside.engine.patience.internal;

import static java.util.Objects.requireNonNull;

import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.Outcome;
import app.ringside.data.Selection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * The answered calls that ended within seconds (Khudyakov 2010, section 3.5.2). Some are wrong numbers or transfers, but
 * an agent with many may be hanging up on callers, or have a faulty line.
 *
 * @param agents the highest share first; empty if the log names none
 */
public record ShortCalls(int calls, int shortCalls, List<Agent> agents) {
    /** A call is very short if it took less. */
    public static final double SECONDS = 10;

    private static final double TIMES_THE_USUAL = 2;
    /** The chance that any of the agents stands out by luck alone. */
    private static final double FALSE_ALARM = 0.01;

    /**
     * One agent's answered calls.
     *
     * @param expected the short calls that the other agents would have had, on the same queues
     * @param standsOut whether the agent has at least twice as many, beyond chance
     */
    public record Agent(String name, int calls, int shortCalls, double expected, boolean standsOut) {
        public double share() {
            return shortCalls / (double) calls;
        }

        public double expectedShare() {
            return expected / calls;
        }
    }

    private static final class Count {
        private int calls;
        private int shortCalls;

        void add(boolean isShort) {
            calls++;
            shortCalls += isShort ? 1 : 0;
        }
    }

    static ShortCalls of(Selection selection, CallLog log) {
        Count all = new Count();
        Map<Integer, Count> byQueue = new HashMap<>();
        Map<String, Map<Integer, Count>> byAgent = new TreeMap<>();
        Category names = log.agents().orElse(null);
        selection.forEachRow(row -> {
            if (log.outcome(row) == Outcome.ANSWERED && log.handleSeconds(row) >= 0) {
                boolean isShort = log.handleSeconds(row) < SECONDS;
                all.add(isShort);
                if (names != null && !names.label(row).isBlank()) {
                    int queue = log.groups().code(row);
                    byQueue.computeIfAbsent(queue, unused -> new Count()).add(isShort);
                    byAgent.computeIfAbsent(names.label(row), unused -> new HashMap<>())
                            .computeIfAbsent(queue, unused -> new Count())
                            .add(isShort);
                }
            }
        });
        return new ShortCalls(
                all.calls,
                all.shortCalls,
                byAgent.entrySet().stream()
                        .map(agent -> agent(agent.getKey(), agent.getValue(), byQueue, FALSE_ALARM / byAgent.size()))
                        .sorted(Comparator.comparingDouble(agent -> -agent.share()))
                        .toList());
    }

    private static Agent agent(String name, Map<Integer, Count> own, Map<Integer, Count> everyone, double level) {
        int calls = 0;
        int shortCalls = 0;
        double expected = 0;
        for (Map.Entry<Integer, Count> queue : own.entrySet()) {
            Count theirs = queue.getValue();
            Count all = requireNonNull(everyone.get(queue.getKey()));
            calls += theirs.calls;
            shortCalls += theirs.shortCalls;
            // One more call, as short as the agent's own, serves a queue that others seldom or never take.
            expected += theirs.calls
                    * (all.shortCalls - theirs.shortCalls + theirs.shortCalls / (double) theirs.calls)
                    / (all.calls - theirs.calls + 1);
        }
        boolean standsOut = shortCalls > 0
                && shortCalls >= TIMES_THE_USUAL * expected
                && BinomialDistribution.of(calls, expected / calls).survivalProbability(shortCalls - 1) < level;
        return new Agent(name, calls, shortCalls, expected, standsOut);
    }

    public double share() {
        return shortCalls / (double) calls;
    }
}
