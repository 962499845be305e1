package app.ringside.engine.staffing;

import app.ringside.data.CallLog;
import app.ringside.data.CallTotals;
import app.ringside.data.Category;
import app.ringside.data.InputException;
import app.ringside.data.Outcome;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A log's half hours, with the time that agents and lines were in use in each. */
final class LogIntervals {
    static final int LENGTH = 1_800;
    static final int FEWEST_CALLS = 10;

    /** A longer gap between an agent's calls is a break, or the end of a shift. */
    private static final int LONGEST_IDLE = 900;

    /** An agent who takes another call within this time was on shift throughout. */
    private static final int LONGEST_BREAK = 3_600;

    private static final Pattern STAFFED = Pattern.compile("(?i).*(staffed|logged.?(in|on)|on.?duty).*");

    /** One half hour's totals. */
    static final class Totals {
        final CallTotals calls;
        double queued;
        double waited;
        double abandoned;
        double waitSeconds;
        double talkSeconds;
        double lineSeconds;
        double idleSeconds;
        double gapSeconds;
        double staffedSum;
        double staffedRows;

        private Totals(CallLog log) {
            calls = new CallTotals(log);
        }

        /** Breaks included. */
        double onShift() {
            return staffedRows > 0 ? agents(AgentCount.STAFFED) : (talkSeconds + gapSeconds) / LENGTH;
        }

        double agents(AgentCount way) {
            return switch (way) {
                case STAFFED -> staffedSum / staffedRows;
                case AGENT_IDS -> (talkSeconds + idleSeconds) / LENGTH;
                case CARRIED_LOAD -> talkSeconds / LENGTH;
            };
        }
    }

    private final CallLog log;
    private final long origin;
    private final NavigableMap<Long, Totals> intervals = new TreeMap<>();
    private final BitSet someoneWaiting = new BitSet();
    private final @Nullable Category staffed;

    LogIntervals(Selection selection, CallLog log) {
        this.log = log;
        origin = selection.first();
        InputException.unless(
                selection.last() - origin < 2_000_000_000L,
                "The log spans too many years to compare; narrow the dates.");
        staffed = log.details().stream()
                .filter(column -> STAFFED.matcher(column.name()).matches()
                        && column.levels().stream()
                                .allMatch(level -> level.isEmpty() || Doubles.tryParse(level) != null))
                .findFirst()
                .orElse(null);
        selection.forEachRow(this::add);
        log.agents().ifPresent(agents -> addIdleTime(selection, agents));
    }

    /** The half hours with enough calls to judge a model by. */
    List<Map.Entry<Long, Totals>> busy() {
        return intervals.entrySet().stream()
                .filter(entry -> entry.getValue().queued >= FEWEST_CALLS
                        && entry.getValue().calls.meanHandle() > 0)
                .toList();
    }

    Map<LocalDate, Double> hoursByDay(AgentCount way) {
        return intervals.entrySet().stream()
                .collect(Collectors.groupingBy(
                        entry -> WallTime.date(entry.getKey()),
                        Collectors.summingDouble(entry -> entry.getValue().agents(way) * LENGTH / WallTime.HOUR)));
    }

    List<AgentCount> ways() {
        return Stream.of(AgentCount.values())
                .filter(way -> (way != AgentCount.STAFFED || staffed != null)
                        && (way != AgentCount.AGENT_IDS || log.agents().isPresent()))
                .toList();
    }

    private void add(int row) {
        Totals totals = at(log.time(row));
        totals.calls.add(row);
        Double agents = staffed == null ? null : Doubles.tryParse(staffed.label(row));
        if (agents != null) {
            totals.staffedSum += agents;
            totals.staffedRows++;
        }
        double joined = log.time(row) + seconds(log.ivrSeconds(row));
        double answered = joined + seconds(log.waitSeconds(row));
        double left = answered + (log.outcome(row) == Outcome.ANSWERED ? seconds(log.handleSeconds(row)) : 0);
        if (log.outcome(row) == Outcome.ANSWERED || log.outcome(row) == Outcome.ABANDONED) {
            totals.queued++;
            if (answered > joined) {
                totals.waited++;
                totals.waitSeconds += answered - joined;
                totals.abandoned += log.abandoned(row);
                someoneWaiting.set((int) (joined - origin), (int) (answered - origin));
            }
        }
        spread(answered, left, (part, from, to) -> part.talkSeconds += to - from);
        spread((double) log.time(row), left, (part, from, to) -> part.lineSeconds += to - from);
    }

    /** An agent who takes no call while one waits is not free, whatever the reason. */
    private void addIdleTime(Selection selection, Category agents) {
        double[] freeFrom = new double[agents.levels().size()];
        Arrays.fill(freeFrom, Double.NEGATIVE_INFINITY);
        selection.forEachRow(row -> {
            if (log.outcome(row) == Outcome.ANSWERED && !agents.label(row).isEmpty()) {
                int agent = agents.code(row);
                double start = log.time(row) + seconds(log.ivrSeconds(row)) + seconds(log.waitSeconds(row));
                if (start - freeFrom[agent] <= LONGEST_BREAK) {
                    spread(freeFrom[agent], start, (part, from, to) -> part.gapSeconds += to - from);
                }
                if (start - freeFrom[agent] <= LONGEST_IDLE) {
                    spread(
                            freeFrom[agent],
                            start,
                            (part, from, to) -> part.idleSeconds += Math.max(
                                    0,
                                    to
                                            - from
                                            - someoneWaiting
                                                    .get((int) (from - origin), (int) (to - origin))
                                                    .cardinality()));
                }
                freeFrom[agent] = Math.max(freeFrom[agent], start + seconds(log.handleSeconds(row)));
            }
        });
    }

    private interface Piece {
        void add(Totals interval, double from, double to);
    }

    private void spread(double from, double to, Piece piece) {
        for (double start = from; start < to; start = (Math.floor(start / LENGTH) + 1) * LENGTH) {
            piece.add(at((long) Math.floor(start)), start, Math.min(to, (Math.floor(start / LENGTH) + 1) * LENGTH));
        }
    }

    private Totals at(long time) {
        return intervals.computeIfAbsent(Math.floorDiv(time, LENGTH) * (long) LENGTH, unused -> new Totals(log));
    }

    private static double seconds(double recorded) {
        return recorded > 0 ? Math.min(recorded, WallTime.DAY) : 0;
    }
}
