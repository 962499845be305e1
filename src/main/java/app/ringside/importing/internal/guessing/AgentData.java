package app.ringside.importing.internal.guessing;

import app.ringside.data.InputException;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledLog;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.values.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Refuses a report about agents, whose rows would pass for calls. Naming the calls or a call key overrules it. */
final class AgentData {
    private static final Pattern STATE = Pattern.compile(
            "(not )?ready|log(ged)? ?(in|into|out|on|off)( .*)?|sign(ed)? ?(in|out)|reserved|(un)?available|idle|(on )?break|lunch|away"
                    + "|aux.*|(un)?paused?|offline|online|training|meeting|wrap ?up|after call work|acw|work|talking|on (a )?call"
                    + "|bereit|nicht bereit|disponible|pausa|almuerzo");
    private static final double MOST_ROWS = 0.8;
    private static final int FEWEST_ROWS = 10;
    private static final int MOST_STATES = 40;

    private final Roles roles;
    private final SampledLog log;

    private AgentData(Roles roles, SampledLog log) {
        this.roles = roles;
        this.log = log;
    }

    static void refuse(Roles roles, SampledLog log) {
        boolean overruled = roles.corrections().callKey() != null
                || Stream.of(Role.CALLS, Role.ANSWERED, Role.OUTCOME, Role.CALLER)
                        .anyMatch(roles::has);
        boolean hasCallers = roles.free(Hint.CALLER, Hint.CALLED)
                .anyMatch(column -> column.holdsPhoneNumbers() && column.filledShare() > MOST_ROWS);
        boolean hasBothParties = Stream.of(Hint.CALLER, Hint.CALLED)
                .allMatch(party -> roles.free(party).anyMatch(column -> column.filledShare() > MOST_ROWS));
        if (!overruled && !hasCallers && !hasBothParties) {
            AgentData data = new AgentData(roles, log);
            data.states().or(data::days).ifPresent(what -> {
                throw new InputException(what + ". Export a call log, or calls per interval.");
            });
        }
    }

    private Optional<String> states() {
        return roles.free()
                .filter(column -> column.holdsText() && column.distinct() >= 2 && column.filledShare() > MOST_ROWS)
                .filter(column -> !log.stamps().areRegular()
                        || roles.free(Hint.VOLUMES).findAny().isEmpty())
                .filter(column -> column.share(cell -> STATE.matcher(Words.normalize(cell.text()))
                                        .matches())
                                >= 0.6
                        || (!log.stamps().areRegular() && column.distinct() <= MOST_STATES && tilesTheDay(column)))
                .findFirst()
                .map(column -> "This lists agents' states (\"" + column.name() + "\"), not calls");
    }

    /** Each of an agent's rows starts as the one before it ends, and is in another state. Calls leave gaps. */
    private boolean tilesTheDay(ColumnProfile state) {
        long[] starts = log.stamps().times();
        List<double[]> lengths = Stream.concat(
                        roles.free()
                                .filter(column -> column.holdsDates() || column.holdsTimes())
                                .map(log::offsets),
                        roles.free()
                                .filter(column -> Hint.DURATIONS.contains(column.hint()) || column.holdsTimes())
                                .map(log::seconds))
                .toList();
        return roles.free()
                .filter(agent -> !agent.equals(state) && (agent.holdsText() || agent.hint() == Hint.AGENT))
                .filter(agent -> 2 * agent.distinct() < starts.length)
                .map(this::successions)
                .filter(pairs -> pairs.size() >= FEWEST_ROWS)
                .anyMatch(pairs -> lengths.stream()
                        .anyMatch(length -> pairs.stream()
                                        .filter(pair -> Math.abs(starts[pair[0]] + length[pair[0]] - starts[pair[1]])
                                                        <= SampledLog.SLACK
                                                && length[pair[0]] > 0
                                                && !text(state, pair[0]).equals(text(state, pair[1])))
                                        .count()
                                >= 0.6 * pairs.size()));
    }

    /** Each row with the next that has its value in the column. */
    private List<int[]> successions(ColumnProfile column) {
        long[] starts = log.stamps().times();
        Map<String, Integer> last = new HashMap<>();
        List<int[]> pairs = new ArrayList<>();
        IntStream.range(0, starts.length)
                .boxed()
                .sorted(Comparator.comparingLong(row -> starts[row]))
                .forEachOrdered(row -> {
                    Integer before = last.put(text(column, row), row);
                    if (before != null) {
                        pairs.add(new int[] {before, row});
                    }
                });
        return pairs;
    }

    private Optional<String> days() {
        SampledStamps stamps = log.stamps();
        boolean daily = LongStream.of(stamps.times()).allMatch(time -> WallTime.secondOfDay(time) == 0);
        return roles.free(Hint.AGENT)
                .filter(agent -> daily && stamps.times().length >= FEWEST_ROWS && agent.filledShare() > MOST_ROWS)
                .filter(agent ->
                        agent.holdsText() || Words.normalize(agent.name()).endsWith("id"))
                .filter(agent -> stamps.repeatedShare(List.of()) > 0.5 && stamps.repeatedShare(List.of(agent)) < 0.02)
                .findFirst()
                .map(agent -> "This has a row for each agent (\"" + agent.name()
                        + "\") and day, so it lacks the calls that reached no agent");
    }

    private String text(ColumnProfile column, int row) {
        return log.rows().get(row).cell(column.index()).text();
    }
}
