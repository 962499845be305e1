package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Durations;
import app.ringside.importing.internal.detection.FillDown;
import app.ringside.importing.internal.detection.Frame;
import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.KeptRows;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Finds the columns of a volume table: the volume above all, and what tells its rows apart. */
final class TableRoles {
    private static final double FEW_REPEATS = 0.02;
    private static final double FOLLOWS_THE_CALLS = 0.7;
    private static final int MOST_GROUP_COLUMNS = 3;
    private static final int FEWEST_ROWS_FITTED = 12;
    private static final Range<Double> USUAL_HANDLE_SECONDS = Range.closed(90.0, 1800.0);

    private final Roles roles;
    private final Frame frame;
    private final SampledStamps stamps;

    private TableRoles(Roles roles, Frame frame, SampledStamps stamps) {
        this.roles = roles;
        this.frame = frame;
        this.stamps = stamps;
    }

    static void assign(Roles roles, Frame frame, SampledStamps stamps, boolean wholeFileSampled) {
        TableRoles table = new TableRoles(roles, frame, stamps);
        KeptRows.assignDirection(roles);
        if (!roles.has(Role.GROUP)) {
            table.assignGroups(wholeFileSampled);
        }
        if (frame.across().axis() == Axis.NONE) {
            table.assignCounts();
        }
        if (!roles.has(Role.CALLS) && !roles.has(Role.ANSWERED)) {
            throw new Question(
                    Question.Topic.VOLUME_COLUMN,
                    "No column holds a number of calls. The columns are " + Roles.quoted(roles.columns()) + ".");
        }
        Versions.check(roles, stamps);
    }

    private void assignCounts() {
        CountArithmetic.assign(roles, stamps);
        if (!roles.has(Role.CALLS)) {
            assignNamedVolume();
        }
        if (!roles.has(Role.CALLS)
                && !roles.wasChosen(Role.ANSWERED)
                && numeric(Hint.ANSWERED).count() > 1) {
            assignIfSideBySide(numeric(Hint.ANSWERED).toList());
        }
        if (!roles.has(Role.CALLS) && numeric(Hint.ANSWERED).findAny().isEmpty() && !roles.has(Role.ANSWERED)) {
            new UnnamedVolume(roles, stamps).assign();
        }
        if (roles.with(Role.CALLS).size() > 1) {
            roles.note("Each of the columns " + Roles.quoted(roles.with(Role.CALLS))
                    + " is read as the calls of one group.");
            return;
        }
        roles.assignFirst(numeric(Hint.ANSWERED).sorted(plainestFirst()), Role.ANSWERED);
        roles.assignFirst(numeric(Hint.ABANDONED).sorted(plainestFirst()), Role.ABANDONED);
        if (!roles.has(Role.ABANDONED)) {
            roles.assignFirst(
                    Stream.concat(
                            roles.free(Hint.ABANDON_RATE)
                                    .filter(column -> column.holdsNumbers() && column.largest() <= 100),
                            roles.free(Hint.ABANDONED).filter(ColumnProfile::holdsShares)),
                    Role.ABANDON_RATE);
        }
        assignServiceLevel();
        roles.assignFirst(numeric(Hint.SIZE).filter(column -> !HeaderWords.saysCalls(column.name())), Role.SIZE);
        roles.assignFirst(
                numeric(Hint.STAFFED)
                        .filter(column -> !Words.normalize(column.name()).contains("time")),
                Role.STAFFED);
        assignDurations();
        if (roles.has(Role.CALLS)) {
            roles.note("\"" + roles.with(Role.CALLS).get(0).name() + "\" is taken as the volume.");
        } else if (roles.has(Role.ANSWERED)) {
            String answered = roles.with(Role.ANSWERED).get(0).name();
            roles.note(roles.first(Role.ABANDONED)
                    .or(() -> roles.first(Role.ABANDON_RATE))
                    .map(abandoned -> "The volume is \"" + answered + "\" plus \"" + abandoned.name() + "\".")
                    .orElse("\"" + answered
                            + "\" is taken as the volume. It leaves out abandoned calls, so demand is higher."));
        }
    }

    /** Whole numbers that never pass the calls answered are calls in time; a percentage does in some quiet period. */
    private void assignServiceLevel() {
        if (roles.has(Role.SERVICE_LEVEL) || roles.has(Role.IN_TIME)) {
            return;
        }
        double[] calls = roles.first(Role.ANSWERED)
                .or(() -> roles.first(Role.CALLS))
                .map(stamps::numbers)
                .orElse(new double[0]);
        for (ColumnProfile column : roles.free(Hint.SERVICE_LEVEL)
                .filter(ColumnProfile::holdsNumbers)
                .filter(column -> column.distinct() > 1 && !isThreshold(column))
                .toList()) {
            double[] values = stamps.numbers(column);
            boolean fitsCalls = column.holdsWholeCounts()
                    && IntStream.range(0, calls.length).noneMatch(row -> values[row] > calls[row]);
            boolean couldBeShare = column.holdsShares()
                    || (column.largest() <= 100 && (!fitsCalls || !HeaderWords.saysCalls(column.name())));
            SimpleRegression fit = new SimpleRegression();
            IntStream.range(0, calls.length)
                    .filter(row -> Double.isFinite(calls[row] + values[row]))
                    .forEach(row -> fit.addData(calls[row], values[row]));
            if (fitsCalls && (!couldBeShare || fit.getR() > FOLLOWS_THE_CALLS)) {
                roles.assign(column, Role.IN_TIME);
                return;
            }
            if (couldBeShare) {
                roles.assign(column, Role.SERVICE_LEVEL);
                return;
            }
        }
    }

    /** "Service level (sec)" holds the seconds allowed, whereas "Service level (20 sec)" holds the level. */
    private static boolean isThreshold(ColumnProfile column) {
        return column.unit().isPresent()
                && !column.holdsShares()
                && !column.name().matches(".*[\\d%].*");
    }

    private void assignDurations() {
        roles.assignFirst(Durations.under(roles, Hint.WAIT, Hint.RINGING), Role.WAIT);
        roles.assignFirst(
                roles.free(Hint.NONE)
                        .filter(column -> HeaderWords.saysTimeToAnswer(column.name())
                                && !column.cells().isEmpty()
                                && column.couldHoldDurations()),
                Role.WAIT);
        Durations.assignWork(roles, (talk, hold) -> false);
        if (!roles.has(Role.HANDLE)) {
            Durations.under(roles, Hint.DURATION)
                    .findFirst()
                    .ifPresent(column -> Durations.takeAsHandleTime(roles, column));
        }
        if (!roles.has(Role.HANDLE)) {
            assignSecondsOfWork();
        }
        roles.with(Role.HANDLE).stream()
                .filter(column -> column.hint() == Hint.HOLD && column.saysMean())
                .findFirst()
                .ifPresent(hold -> {
                    roles.assignFirst(numeric(Hint.HELD), Role.HELD);
                    if (!roles.has(Role.HELD)) {
                        roles.guess("No column counts the calls that were held, so \"" + hold.name()
                                + "\" is added to every call. If it is a mean per hold, the handle time is too high.");
                    }
                });
    }

    /** Under no known header, a total of work still grows in step with the calls answered, by some minutes for each. */
    private void assignSecondsOfWork() {
        List<ColumnProfile> totals = roles.first(Role.ANSWERED).stream()
                .map(stamps::numbers)
                .flatMap(answered -> roles.free(Hint.NONE, Hint.TOTAL)
                        .filter(ColumnProfile::holdsNumbers)
                        .filter(column -> {
                            double[] seconds = stamps.numbers(column);
                            SimpleRegression fit = new SimpleRegression();
                            IntStream.range(0, seconds.length)
                                    .filter(row -> Double.isFinite(seconds[row] + answered[row]))
                                    .forEach(row -> fit.addData(answered[row], seconds[row]));
                            return fit.getN() >= FEWEST_ROWS_FITTED
                                    && fit.getR() > 0.85
                                    && USUAL_HANDLE_SECONDS.contains(fit.getSlope());
                        }))
                .toList();
        if (totals.size() == 1) {
            roles.assign(totals.get(0), Role.HANDLE, "it grows by minutes with each call answered");
            roles.guess("Judging by its values, \"" + totals.get(0).name() + "\" is the handle time.");
        }
    }

    /** The columns under the hint that could be counts, as a time or a share cannot. */
    private Stream<ColumnProfile> numeric(Hint hint) {
        return roles.free(hint).filter(column -> column.holdsNumbers() && couldCount(column));
    }

    private static boolean couldCount(ColumnProfile column) {
        return !column.holdsShares() && (column.isVendors() || !HeaderWords.saysLength(column.name()));
    }

    private static Comparator<ColumnProfile> plainestFirst() {
        return Comparator.<ColumnProfile, Boolean>comparing(column -> !column.isVendors())
                .thenComparingInt(column -> Words.normalize(column.name()).split(" ", -1).length);
    }

    private void assignNamedVolume() {
        for (Hint hint : Hint.VOLUMES) {
            List<ColumnProfile> named = roles.free(hint)
                    .filter(column -> (column.holdsNumbers() || column.cells().isEmpty()) && couldCount(column))
                    .filter(column -> !HeaderWords.saysMean(column.name())
                            || numeric(hint).count() == 1)
                    .sorted(Comparator.<ColumnProfile, Boolean>comparing(
                                    column -> column.cells().isEmpty())
                            .thenComparing(column ->
                                    !HeaderWords.subjectOf(column.name()).isEmpty()))
                    .toList();
            if (!named.isEmpty()) {
                boolean bare = HeaderWords.subjectOf(named.get(0).name()).isEmpty();
                if (bare || !assignIfSideBySide(named)) {
                    UnnamedVolume unnamed = new UnnamedVolume(roles, stamps);
                    List<ColumnProfile> parts = unnamed.candidates();
                    boolean total = HeaderWords.saysTotal(named.get(0).name())
                            && parts.size() > 1
                            && roles.free(Hint.ANSWERED, Hint.ABANDONED).noneMatch(ColumnProfile::holdsNumbers)
                            && unnamed.isSumOf(named.get(0), parts);
                    (total ? parts : named.subList(0, 1)).forEach(column -> roles.assign(column, Role.CALLS));
                }
                return;
            }
        }
    }

    /** "Sales calls" and "Support calls" are groups side by side. */
    private boolean assignIfSideBySide(List<ColumnProfile> columns) {
        List<ColumnProfile> parts = columns.stream()
                .filter(column -> !Words.isTotal(HeaderWords.subjectOf(column.name())))
                .toList();
        boolean sideBySide = parts.size() > 1
                && parts.stream()
                                .map(column -> HeaderWords.subjectOf(column.name()))
                                .filter(subject -> !subject.isEmpty())
                                .distinct()
                                .count()
                        == parts.size();
        if (sideBySide) {
            parts.forEach(column -> roles.assign(column, Role.CALLS));
        }
        return sideBySide;
    }

    /** The fewest columns, with the fewest values, that tell apart the rows of one time. */
    private void assignGroups(boolean wholeFileSampled) {
        List<ColumnProfile> candidates = roles.free()
                .filter(column -> column.holdsText() || (column.holdsWholeCounts() && isGroupCode(column)))
                .filter(column -> column.filledShare() > 0.7 || FillDown.suits(column, frame))
                .filter(column -> !Hint.DURATIONS.contains(column.hint()) && !Hint.VOLUMES.contains(column.hint()))
                .filter(column -> !stamps.isCalendar(column) || Hint.GROUPS.contains(column.hint()))
                .sorted(Comparator.comparingInt(ColumnProfile::distinct)
                        .thenComparing(column -> !column.holdsText()
                                || Words.normalize(column.name()).matches(".*\\b(id|code)\\b.*"))
                        .thenComparing(column -> !Hint.GROUPS.contains(column.hint())))
                .toList();
        List<ColumnProfile> keys = new ArrayList<>(roles.with(Role.DIRECTION));
        List<ColumnProfile> groups = new ArrayList<>();
        double repeats = stamps.repeatedShare(keys);
        while (repeats > FEW_REPEATS && groups.size() < MOST_GROUP_COLUMNS) {
            ColumnProfile best = null;
            double fewest = repeats - FEW_REPEATS / 2;
            for (ColumnProfile candidate : candidates) {
                double left = repeatsWith(keys, candidate);
                if (left < fewest - 1e-9) {
                    best = candidate;
                    fewest = left;
                }
            }
            if (best == null) {
                break;
            }
            groups.add(best);
            keys.add(best);
            repeats = fewest;
        }
        // In a file sorted by group the sample may show one group only; columns that stay constant are dropped later.
        for (ColumnProfile candidate : candidates) {
            boolean named = Hint.GROUPS.contains(candidate.hint());
            boolean constant = candidate.distinct() == 1 && candidate.filledShare() > 0.9;
            boolean alone = groups.isEmpty()
                    && ((named && candidate.holdsText())
                            || (frame.across().axis() != Axis.NONE && candidate.index() == 0));
            if (!groups.contains(candidate) && ((constant && !wholeFileSampled) || alone)) {
                groups.add(candidate);
            }
        }
        groups.forEach(column -> roles.assign(column, Role.GROUP));
    }

    private double repeatsWith(List<ColumnProfile> keys, ColumnProfile candidate) {
        if (FillDown.suits(candidate, frame)) {
            FillDown fill = new FillDown(List.of(candidate.index()));
            for (Row row : stamps.rows()) {
                fill.apply(row);
                fill.remember(row);
            }
        }
        return stamps.repeatedShare(
                Stream.concat(keys.stream(), Stream.of(candidate)).toList());
    }

    /** Numbers name groups if the header says so and they recur, as queue numbers do and counts do not. */
    private boolean isGroupCode(ColumnProfile column) {
        boolean named = Hint.GROUPS.contains(column.hint())
                || Words.normalize(column.name()).matches(".*\\b(id|code)\\b.*");
        return named
                && column.distinct() <= column.cells().size() / 2
                && (column.distinct() == 1 || stamps.repeatedShare(List.of()) > FEW_REPEATS);
    }
}
