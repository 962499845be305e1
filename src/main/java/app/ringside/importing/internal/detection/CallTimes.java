package app.ringside.importing.internal.detection;

import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Words;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds what gives a log's waits and handle times. Headers propose; how the columns add up on each row decides what a
 * length includes, and what can be worked out from the others.
 */
public final class CallTimes {
    private static final Pattern ANSWERED = Pattern.compile(
            "answer|(?<!dis)connect|pick|accept|bridg|(talk|service|agent) ?start|atend|contest|respuesta|decroch|reponse|annahme|angenommen");
    private static final Pattern OTHER_MOMENT =
            Pattern.compile("updat|modif|wrap|hold|queue|ivr|vru|ring\\b|schedul|follow|export");
    private static final double LONGEST_USUAL_WAIT = 30 * WallTime.MINUTE;

    private final Roles roles;
    private final SampledLog log;
    private final IntPredicate lost;
    private final @Nullable ColumnProfile answer;
    private final @Nullable ColumnProfile end;

    private CallTimes(Roles roles, SampledLog log) {
        this.roles = roles;
        this.log = log;
        lost = new Outcomes(roles).rowsMeaning(log, OutcomeMeaning.ABANDONED, OutcomeMeaning.HUNG_UP);
        Map<ColumnProfile, double[]> later = laterTimes();

        end = later.entrySet().stream()
                .filter(time -> !saysAnswer(time.getKey()) && log.holds(row -> true, row -> time.getValue()[row] >= 0))
                .max(Comparator.<Map.Entry<ColumnProfile, double[]>, Boolean>comparing(
                                time -> time.getKey().hint() == Hint.END)
                        .thenComparingDouble(time -> SampledLog.mean(time.getValue())))
                .map(Map.Entry::getKey)
                .orElse(null);
        List<ColumnProfile> unnamed = later.keySet().stream()
                .filter(column -> !column.equals(end) && column.hint() != Hint.END && column.hint() != Hint.START)
                .filter(column ->
                        end != null && SampledLog.mean(log.offsets(column)) < 0.8 * SampledLog.mean(log.offsets(end)))
                .toList();
        answer = later.keySet().stream()
                .filter(CallTimes::saysAnswer)
                .findFirst()
                .orElse(unnamed.size() == 1 ? unnamed.get(0) : null);
    }

    public static void assign(Roles roles, SampledLog log) {
        new CallTimes(roles, log).assign();
    }

    /** About how long each sampled row lasted. */
    static double[] lengths(Roles roles, SampledLog log) {
        double[] lengths = log.sum(Stream.of(Role.IVR, Role.WAIT, Role.HANDLE)
                .flatMap(role -> roles.with(role).stream())
                .filter(column -> column.hint() != Hint.WRAP_UP)
                .toList());
        Stream.concat(
                        roles.with(Role.DURATION).stream().map(log::seconds),
                        roles.with(Role.END_TIME).stream().map(log::offsets))
                .forEach(whole -> Arrays.setAll(lengths, row -> whole[row] > lengths[row] ? whole[row] : lengths[row]));
        return lengths;
    }

    private void assign() {
        roles.assignFirst(Durations.under(roles, Hint.IVR), Role.IVR);
        roles.assignFirst(Durations.under(roles, Hint.WAIT, Hint.RINGING), Role.WAIT);
        Durations.assignWork(roles, this::talkIncludesHold);
        addRinging();
        if (Stream.of(Role.ANSWER_TIME, Role.END_TIME, Role.DURATION).anyMatch(roles::wasChosen)) {
            return;
        }
        if (roles.has(Role.WAIT) && !lostCallsHaveWaits()) {
            Durations.under(roles, Hint.ABANDON_WAIT).findFirst().ifPresent(column -> roles.assign(column, Role.WAIT));
        }
        boolean hasWork = roles.has(Role.HANDLE);
        if (answer != null && (!hasWork || !roles.has(Role.WAIT))) {
            fromAnswerTime(answer);
        } else if (!hasWork) {
            fromLengths();
        }
        if (roles.has(Role.HANDLE)
                && !roles.has(Role.ANSWER_TIME)
                && (!roles.has(Role.WAIT) || !lostCallsHaveWaits())) {
            assignWholeLength();
        }
        if (!hasWork && (roles.has(Role.HANDLE) || roles.has(Role.DURATION) || roles.has(Role.END_TIME))) {
            Durations.addWrapUp(roles);
        }
    }

    private void fromAnswerTime(ColumnProfile answered) {
        roles.assign(answered, Role.ANSWER_TIME, "it follows the arrival, and gives the wait");
        if (end != null) {
            roles.assign(end, Role.END_TIME, "it follows the answer, and gives the talk time");
            return;
        }
        double[] waits = log.offsets(answered);
        lengthColumns().findFirst().ifPresent(column -> {
            double[] seconds = log.seconds(column);
            IntPredicate unanswered = row -> Double.isNaN(waits[row]);
            boolean fromArrival = column.hint() == Hint.WHOLE
                    || log.count(unanswered.and(row -> seconds[row] > 0)) > 0.5 * log.count(unanswered);
            if (fromArrival || !roles.has(Role.HANDLE)) {
                roles.assign(column, fromArrival ? Role.DURATION : Role.HANDLE);
            }
        });
    }

    /** No column says that it is talk. */
    private void fromLengths() {
        List<ColumnProfile> lengths = lengthColumns()
                .sorted(Comparator.comparingDouble(column -> SampledLog.mean(log.sum(List.of(column)))))
                .toList();
        if (lengths.isEmpty()) {
            if (end != null) {
                roles.assign(end, Role.END_TIME, "it follows the arrival, and gives the call's length");
                if (!roles.has(Role.WAIT)) {
                    roles.guess("The time from arrival to \"" + end.name()
                            + "\" is taken as the handle time. If it includes the wait, staffing will be too high.");
                }
            }
            return;
        }
        ColumnProfile shortest = lengths.get(0);
        double[] seconds = log.seconds(shortest);
        double[] before = log.sum(Stream.concat(roles.with(Role.IVR).stream(), roles.with(Role.WAIT).stream())
                .toList());
        IntPredicate waited = row -> before[row] > SampledLog.SLACK;
        IntPredicate allWait = row -> SampledLog.agree(seconds[row], before[row]);
        IntPredicate hasNone = row -> !(seconds[row] > 0);
        boolean includesWait = roles.has(Role.WAIT)
                && (shortest.hint() == Hint.WHOLE
                        || (log.holds(waited, row -> seconds[row] + SampledLog.SLACK >= before[row])
                                && (log.holds(waited.and(lost), hasNone.negate())
                                        || log.count(waited.and(allWait))
                                                >= Math.max(2, 0.04 * log.rows().size()))));
        if (includesWait) {
            roles.assign(shortest, Role.DURATION, "it covers the wait too, which is taken off");
        } else if (log.holds(lost, hasNone)) {
            roles.assign(shortest, Role.HANDLE, "only answered calls have one");
        } else {
            Durations.takeAsHandleTime(roles, shortest);
        }
    }

    /** What a call lasted beyond its talk is its wait. */
    private void assignWholeLength() {
        double[] talk = log.sum(roles.with(Role.HANDLE).stream()
                .filter(column -> column.hint() != Hint.WRAP_UP)
                .toList());
        Predicate<double[]> leavesWaits = whole -> {
            double[] waits = IntStream.range(0, talk.length)
                    .mapToDouble(row -> whole[row] - talk[row])
                    .toArray();
            return log.holds(row -> true, row -> waits[row] >= -SampledLog.SLACK)
                    && SampledLog.mean(waits) >= SampledLog.SLACK
                    && SampledLog.median(waits) < LONGEST_USUAL_WAIT;
        };
        String why = "it is never less than the talk time, and the rest is the wait";
        lengthColumns()
                .filter(column -> leavesWaits.test(log.seconds(column)))
                .findFirst()
                .ifPresent(column -> roles.assign(column, Role.DURATION, why));
        if (!roles.has(Role.DURATION) && end != null && leavesWaits.test(log.offsets(end))) {
            roles.assign(end, Role.END_TIME, why);
        }
    }

    /** Ringing adds to the time in the queue if a call has only one of them, or if its length needs both. */
    private void addRinging() {
        Durations.under(roles, Hint.RINGING)
                .findFirst()
                .filter(ring -> roles.has(Role.WAIT))
                .ifPresent(ring -> {
                    double[] ringing = log.seconds(ring);
                    double[] queued = log.sum(roles.with(Role.WAIT));
                    double[] others = lengths(roles, log);
                    IntPredicate rang = row -> ringing[row] > SampledLog.SLACK;
                    boolean apart = log.count(rang.and(row -> queued[row] < ringing[row] - SampledLog.SLACK))
                            > 0.5 * log.count(rang);
                    if (apart
                            || wholeLengths()
                                    .anyMatch(whole -> log.holds(
                                            rang, row -> SampledLog.agree(whole[row], others[row] + ringing[row])))) {
                        roles.assign(ring, Role.WAIT, "ringing comes on top of the time in the queue");
                    }
                });
    }

    /** It does if some other column is talk less hold, or if the call's length leaves no room for hold beside it. */
    private boolean talkIncludesHold(ColumnProfile talkColumn, ColumnProfile holdColumn) {
        double[] talk = log.seconds(talkColumn);
        double[] hold = log.seconds(holdColumn);
        double[] before = answer != null ? log.offsets(answer) : lengths(roles, log);
        IntPredicate held = row -> hold[row] > 2 * SampledLog.SLACK && talk[row] > 0;
        return roles.free()
                        .filter(column ->
                                !column.equals(holdColumn) && !column.cells().isEmpty() && column.couldHoldDurations())
                        .map(log::seconds)
                        .anyMatch(other -> log.holds(held, row -> SampledLog.agree(other[row], talk[row] - hold[row])))
                || wholeLengths()
                        .anyMatch(whole -> log.holds(held, row -> whole[row] + SampledLog.SLACK >= talk[row])
                                && log.count(held.and(row ->
                                                whole[row] + SampledLog.SLACK < before[row] + talk[row] + hold[row]))
                                        > 0.3 * log.count(held));
    }

    private static boolean saysAnswer(ColumnProfile column) {
        return ANSWERED.matcher(Words.normalize(column.name())).find();
    }

    private boolean lostCallsHaveWaits() {
        double[] waits = log.sum(roles.with(Role.WAIT));
        return log.count(lost) == 0 || log.count(lost.and(row -> waits[row] > 0)) > 0;
    }

    private Stream<ColumnProfile> lengthColumns() {
        return Stream.concat(
                        Durations.under(roles, Hint.WHOLE, Hint.DURATION),
                        Durations.under(roles, Hint.TOTAL).filter(ColumnProfile::holdsTimes))
                .filter(column -> !column.cells().isEmpty());
    }

    private Stream<double[]> wholeLengths() {
        return Stream.concat(
                lengthColumns().map(log::seconds), Stream.ofNullable(end).map(log::offsets));
    }

    /** The free columns whose times come soon after each arrival. */
    private Map<ColumnProfile, double[]> laterTimes() {
        DateText dates = new DateText();
        Map<ColumnProfile, double[]> later = new LinkedHashMap<>();
        roles.free()
                .filter(column -> !column.isVendors() || column.hint() != Hint.NOT_VOLUME)
                .filter(column ->
                        !OTHER_MOMENT.matcher(Words.normalize(column.name())).find())
                .filter(column -> column.holdsDates()
                        || (column.holdsTimes() && !Hint.DURATIONS.contains(column.hint()))
                        || (column.holdsNumbers()
                                && column.largest() > 30_000
                                && column.share(dates::couldBeDate) >= 0.3))
                .forEach(column -> {
                    double[] offsets = log.offsets(column);
                    if (log.count(row -> offsets[row] >= 0) >= 0.1 * offsets.length
                            // A queue's leg, and the leg that it hands on, may both be answered at once.
                            && (SampledLog.mean(offsets) > 0
                                    || saysAnswer(column)
                                    || (column.hint() == Hint.NONE && column.filledShare() < 0.99))
                            && SampledLog.median(offsets) < WallTime.HOUR) {
                        later.put(column, offsets);
                    }
                });
        return later;
    }
}
