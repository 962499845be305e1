package app.ringside.importing.internal.guessing;

import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.DurationFormat;
import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Outcomes;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledLog;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** With no header to go by, handle time is what only answered calls have, and the wait what lost ones have too. */
final class UnnamedDurations {
    private static final String CHECK = "Unnamed durations behave as durations";
    private static final double SHORTEST_MEAN_CALL = 15;

    private final Roles roles;
    private final SampledLog log;
    private final IntPredicate answered;

    /** Beside durations that are named, only a column whose header speaks of time may be another, and none is asked about. */
    private final boolean besideNamed;

    private UnnamedDurations(Roles roles, SampledLog log, boolean besideNamed) {
        this.besideNamed = besideNamed;
        this.roles = roles;
        this.log = log;
        double[] talk = log.sum(roles.with(Role.HANDLE));
        answered = roles.has(Role.OUTCOME)
                ? new Outcomes(roles).rowsMeaning(log, OutcomeMeaning.ANSWERED)
                : row -> talk[row] > 0;
    }

    static void assign(Roles roles, SampledLog log) {
        boolean named = Stream.of(Role.HANDLE, Role.WAIT, Role.DURATION, Role.END_TIME)
                .flatMap(role -> roles.with(role).stream())
                .anyMatch(column -> column.hint() != Hint.NONE || roles.of(column) == Role.END_TIME);
        boolean complete =
                Stream.of(Role.DURATION, Role.END_TIME, Role.ANSWER_TIME).anyMatch(roles::has);
        if (named ? !complete : roles.has(Role.OUTCOME)) {
            new UnnamedDurations(roles, log, named).assign();
        }
    }

    private void assign() {
        if (!roles.has(Role.HANDLE)) {
            take(
                    Role.HANDLE,
                    candidates()
                            .filter(column -> positiveShare(column, answered) > 0.9
                                    && positiveShare(column, answered.negate()) < 0.1)
                            .filter(column -> SampledLog.mean(Arrays.stream(log.seconds(column))
                                            .filter(s -> s > 0)
                                            .toArray())
                                    >= SHORTEST_MEAN_CALL)
                            .toList(),
                    true,
                    "only answered calls have one");
        }
        if (!roles.has(Role.HANDLE) || roles.has(Role.WAIT) || roles.has(Role.DURATION)) {
            return;
        }
        double[] talk = log.sum(roles.with(Role.HANDLE));
        List<ColumnProfile> waits = candidates()
                .filter(column -> positiveShare(column, answered.negate()) > 0.5)
                .toList();
        for (ColumnProfile column : waits) {
            double[] whole = log.seconds(column);
            double[] rest = IntStream.range(0, talk.length)
                    .mapToDouble(row -> whole[row] - talk[row])
                    .toArray();
            if (log.count(answered.and(row -> rest[row] < -SampledLog.SLACK)) == 0
                    && SampledLog.median(rest)
                            < Arrays.stream(talk)
                                    .filter(seconds -> seconds > 0)
                                    .average()
                                    .orElse(0)) {
                roles.assign(column, Role.DURATION, "it is never less than the talk time, and the rest is the wait");
                return;
            }
        }
        // Every call passes through the IVR, whereas some are answered with no wait.
        List<ColumnProfile> sometimesNone = waits.stream()
                .filter(column -> positiveShare(column, answered) < 0.9)
                .toList();
        List<ColumnProfile> likely = sometimesNone.isEmpty() ? waits : sometimesNone;
        if (!besideNamed
                && sometimesNone.isEmpty()
                && waits.size() == 1
                && !waits.get(0).hasHeader()) {
            ColumnProfile only = waits.get(0);
            roles.assign(only, Role.WAIT, "it is the only other duration");
            roles.doubtful(
                    CHECK,
                    "\"" + only.name() + "\" is taken as the wait, though no call is answered at once. Check it.");
            return;
        }
        take(
                Role.WAIT,
                likely,
                besideNamed || !sometimesNone.isEmpty() || likely.stream().allMatch(ColumnProfile::holdsTimes),
                "lost calls have one, and some answered calls have none");
    }

    private void take(Role role, List<ColumnProfile> candidates, boolean evident, String why) {
        String name = role.label().toLowerCase(Locale.ROOT);
        if (candidates.size() == 1 && evident) {
            roles.assign(candidates.get(0), role, why);
            roles.passed(CHECK, "Judged by the calls that have them.");
            roles.guess("Judging by its values, \"" + candidates.get(0).name() + "\" is the " + name + ".");
        } else if (!candidates.isEmpty() && !besideNamed) {
            Question.Option none = new Question.Option("None of these", edit -> {
                candidates.forEach(column -> edit.role(column.name(), Role.IGNORE));
                return edit;
            });
            throw new Question(
                    Question.Topic.READING,
                    "Which column holds the " + name + "?",
                    Stream.concat(
                                    candidates.stream()
                                            .map(column -> new Question.Option(
                                                    '"' + column.name() + '"', edit -> edit.role(column.name(), role))),
                                    Stream.of(none))
                            .toList());
        }
    }

    private Stream<ColumnProfile> candidates() {
        return (besideNamed
                        ? roles.free(Hint.NONE, Hint.TIME, Hint.ANSWERED)
                                .filter(column -> HeaderWords.speaksOfTime(column.name()))
                        : roles.free(Hint.NONE))
                .filter(column -> column.couldHoldDurations() && column.distinct() > 5 && !column.isRunningNumber())
                .filter(column -> !column.isCumulative() && !log.stamps().isCalendar(column))
                .filter(column ->
                        column.share(cell -> DurationFormat.SECONDS.seconds(cell) > 2 * WallTime.HOUR) < 0.02);
    }

    private double positiveShare(ColumnProfile column, IntPredicate rows) {
        double[] seconds = log.seconds(column);
        return log.count(rows.and(row -> seconds[row] > 0)) / (double) log.count(rows);
    }
}
