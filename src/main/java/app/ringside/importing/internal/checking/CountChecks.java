package app.ringside.importing.internal.checking;

import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.values.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whether a reading's counts could be a center's. */
final class CountChecks {
    private static final String PARTS = "Answered and abandoned fit within the calls";
    private static final String VOLUME = "The volume behaves as counts do";
    private static final String OUTCOMES = "Calls are both answered and lost";
    private static final String ROWS = "Most rows can be read";
    private static final String CALLS = "The rows are calls";

    /** Calls that arrive in one period and are answered in the next let the answered run a little ahead. */
    private static final double CARRIED_OVER = 1.03;

    private static final int FEWEST_CALLS_JUDGED = 10;
    private static final Pattern NOT_TELEPHONY =
            Pattern.compile(".*\\b(activity|ticket|case|opportunity|lead|deal|incident|subject)\\b.*");

    private CountChecks() {}

    static Stream<Finding> of(Trial trial) {
        return (trial.layout().isLog()
                        ? Stream.of(outcomes(trial), telephony(trial), rows(trial))
                        : Stream.of(parts(trial), volume(trial), rows(trial)))
                .flatMap(Optional::stream);
    }

    /** Calls that happened are whole. */
    static boolean isPlanned(ColumnProfile volume) {
        return volume.hint() == Hint.FORECAST || (volume.holdsNumbers() && !volume.holdsWholeCounts());
    }

    private static Optional<Finding> parts(Trial trial) {
        Roles roles = trial.roles();
        CallData data = trial.dataset().data();
        if (!roles.has(Role.CALLS) || !(roles.has(Role.ANSWERED) || roles.has(Role.ABANDONED))) {
            return Optional.empty();
        }
        ColumnProfile volume = roles.with(Role.CALLS).get(0);
        for (Role role : List.of(Role.ANSWERED, Role.ABANDONED)) {
            IntToDoubleFunction part = role == Role.ANSWERED ? data::answered : data::abandoned;
            int[] rows = IntStream.range(0, data.size())
                    .filter(row -> Double.isFinite(part.applyAsDouble(row) + data.calls(row)))
                    .toArray();
            double calls = IntStream.of(rows).mapToDouble(data::calls).sum();
            double sum = IntStream.of(rows).mapToDouble(part).sum();
            long above = IntStream.of(rows)
                    .filter(row -> part.applyAsDouble(row) > data.calls(row))
                    .count();
            if (sum > CARRIED_OVER * calls && above >= Math.max(2, 0.3 * rows.length)) {
                ColumnProfile other = roles.with(role).get(0);
                String detail = "\"" + other.name() + "\" comes to " + Trial.count(sum) + ", more than the "
                        + Trial.count(calls) + " of \"" + volume.name() + "\".";
                Question.Option another = new Question.Option(
                        "\"" + volume.name() + "\" is not the calls", edit -> edit.role(volume.name(), Role.IGNORE));
                Question.Option keep = new Question.Option(
                        "\"" + volume.name() + "\" is the calls, and \"" + other.name() + "\" is left out",
                        edit -> edit.role(volume.name(), Role.CALLS).role(other.name(), Role.IGNORE));
                // Only a header that says "offered" or "received" outright can stand against the numbers.
                boolean outright =
                        volume.hint() == Hint.OFFERED || volume.hint() == Hint.RECEIVED || role == Role.ABANDONED;
                return Optional.of(
                        trial.wasAsked(volume)
                                ? Finding.doubtful(PARTS, detail)
                                : Finding.failed(
                                        PARTS,
                                        detail,
                                        "Which is the number of calls?",
                                        outright ? List.of(keep, another) : List.of(another)));
            }
        }
        return Optional.of(Finding.passed(PARTS, "Neither comes to more than \"" + volume.name() + "\"."));
    }

    private static Optional<Finding> volume(Trial trial) {
        List<ColumnProfile> volumes = trial.roles().with(Role.CALLS);
        if (volumes.size() != 1) {
            return Optional.empty();
        }
        ColumnProfile volume = volumes.get(0);
        String name = "\"" + volume.name() + "\"";
        if (volume.hint() == Hint.FORECAST) {
            return Optional.of(Finding.doubtful(
                    VOLUME, name + " is a forecast, and is read as the calls only because no other column can be."));
        }
        if (isPlanned(volume) && !volume.holdsShares()) {
            return Optional.of(Finding.doubtful(
                    VOLUME, name + " holds fractions, as a plan or an average does and counted calls do not."));
        }
        boolean named = Hint.VOLUMES.contains(volume.hint());
        String fault = volume.holdsShares()
                ? " holds shares, not counts."
                : volume.isConstant() && !named
                        ? " never changes, as a code would not."
                        : volume.isCumulative() ? " only ever rises, as a running total does." : "";
        if (fault.isEmpty()) {
            return Optional.of(Finding.passed(VOLUME, name + " is no share, code or running total."));
        }
        return Optional.of(
                trial.wasAsked(volume)
                        ? Finding.doubtful(VOLUME, name + fault)
                        : Finding.failed(
                                VOLUME,
                                name + fault,
                                "Is it the number of calls?",
                                List.of(new Question.Option(
                                        name + " is not the calls", edit -> edit.role(volume.name(), Role.IGNORE)))));
    }

    private static Optional<Finding> outcomes(Trial trial) {
        CallTotals totals = trial.totals();
        ColumnProfile column = trial.roles().first(Role.OUTCOME).orElse(null);
        if (column == null
                || trial.asked().corrections().oneOutcome() != null
                || totals.calls() < FEWEST_CALLS_JUDGED
                || Double.isNaN(totals.answered())) {
            return Optional.empty();
        }
        if (totals.answered() > 0 || totals.abandoned() == 0) {
            return Optional.of(Finding.passed(
                    OUTCOMES, Trial.count(100 * totals.answered() / totals.calls()) + "% are answered."));
        }
        if (totals.abandoned() + totals.leftInIvr() < 0.6 * totals.calls()
                && !trial.wasAsked(column)
                && trial.asked().outcomes().isEmpty()) {
            return Optional.of(Finding.failed(
                    OUTCOMES,
                    "No word in \"" + column.name()
                            + "\" means answered, so its other words are not about hanging up either.",
                    "Is it the calls' outcome?",
                    List.of(new Question.Option(
                            "\"" + column.name() + "\" is only a detail",
                            edit -> edit.role(column.name(), Role.DETAIL)))));
        }
        return Optional.of(Finding.doubtful(
                OUTCOMES,
                "No call is answered. A report of lost calls alone is not the demand, and gives no patience curve."));
    }

    private static Optional<Finding> telephony(Trial trial) {
        Roles roles = trial.roles();
        boolean timed = Stream.of(Role.WAIT, Role.HANDLE, Role.DURATION, Role.ANSWER_TIME)
                .anyMatch(roles::has);
        return roles.columns().stream()
                .filter(column -> !timed
                        && NOT_TELEPHONY.matcher(Words.normalize(column.name())).matches())
                .findFirst()
                .map(
                        column -> Finding.doubtful(
                                CALLS,
                                "With \"" + column.name()
                                        + "\" and no durations, the rows look like tickets or sales activities. Each is counted as a call."));
    }

    private static Optional<Finding> rows(Trial trial) {
        long rejected = trial.dataset().origin().rowCount(Problem.Kind.REJECTED);
        long rows = Math.max(rejected, trial.layout().frame().body().size());
        String detail =
                Trial.count((double) rejected) + " of the " + Trial.count((double) rows) + " rows tried are rejected.";
        return Optional.of(
                rejected > Math.max(3, 0.2 * rows) ? Finding.doubtful(ROWS, detail) : Finding.passed(ROWS, detail));
    }
}
