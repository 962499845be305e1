package app.ringside.importing.internal.checking;

import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.building.DataRows;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.KeptRows;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Words;
import com.google.common.collect.Range;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides whether a reading is more than a guess. Nothing may be in doubt, and something must speak for it: arithmetic,
 * a known layout, or there being no other reading. A wrong reading that is called confirmed is worse than any number of
 * right ones that are not.
 */
public final class Confirmation {
    /** Calls that overflow, or that end in the next period, leave the sum this far off. */
    private static final double SUM_TOLERANCE = 0.03;

    private static final double MOST_ROWS_LOST = 0.005;
    private static final Pattern OTHER_WORK = Pattern.compile(
            ".*(chat|e ?mail|\\bsms\\b|whats ?app|messag|social|ticket|\\bfax|\\bweb|call ?back|outbound|outgoing|salient|internal|transfer|overflow).*");

    private final Layout layout;
    private final Roles roles;
    private final Dataset dataset;
    private final Account account;

    private Confirmation(Layout layout, Dataset dataset) {
        this.layout = layout;
        this.dataset = dataset;
        roles = layout.roles();
        account = dataset.origin().account();
    }

    /** {@code doubts} are those that arose outside the layouts, as the rows were gathered. */
    public static Account.Standing of(List<Layout> layouts, Dataset dataset, List<String> doubts) {
        List<Account.Standing> each = layouts.stream()
                .map(layout -> new Confirmation(layout, dataset).standing(doubts))
                .toList();
        return each.stream()
                .filter(standing -> !standing.isConfirmed())
                .findFirst()
                .orElse(each.get(0));
    }

    private Account.Standing standing(List<String> doubts) {
        Optional<String> fault = details(Account.Result.DOUBTFUL)
                .findFirst()
                .or(() -> manyRows(Problem.Kind.REJECTED, cause -> true, "Many rows could not be read."));
        if (fault.isEmpty() && roles.corrections().wasConfirmed()) {
            return new Account.Standing(true, "You confirmed this reading of a file with these headers.");
        }
        return fault.or(() -> Stream.of(details(Account.Result.CORRECTED), roles.guesses().stream(), doubts.stream())
                        .flatMap(texts -> texts)
                        .findFirst())
                .or(() -> manyRows(
                        Problem.Kind.IGNORED, DataRows.COPY::equals, "Many rows repeat others, and count once."))
                .or(this::unreadDoubt)
                .or(this::groupDoubt)
                .map(doubt -> new Account.Standing(false, doubt))
                .or(() -> (layout.isLog() ? proofOfLog() : proofOfTable())
                        .map(proof -> new Account.Standing(true, proof)))
                .orElse(Account.Standing.UNCHECKED);
    }

    private Stream<String> details(Account.Result result) {
        return account.checks().stream()
                .filter(check -> check.result() == result)
                .map(Account.Check::detail);
    }

    private Optional<String> manyRows(Problem.Kind kind, Predicate<String> cause, String doubt) {
        long rows = dataset.origin().problems().stream()
                .filter(problem -> problem.kind() == kind && cause.test(problem.cause()))
                .mapToLong(Problem::rowCount)
                .sum();
        return Optional.of(doubt)
                .filter(unused -> rows > MOST_ROWS_LOST * dataset.data().size());
    }

    /** An unread column may be the calls, or the only handle time or wait. */
    private Optional<String> unreadDoubt() {
        boolean lacksTimes = !roles.has(Role.HANDLE) || !roles.has(Role.WAIT);
        return account.unread().stream()
                .filter(unread -> roles.find(unread.header())
                        .map(ColumnProfile::hint)
                        .filter(hint -> switch (unread.kind()) {
                            case COUNT ->
                                Hint.VOLUMES.contains(hint)
                                        || hint == Hint.TOTAL
                                        || hint == Hint.AMOUNT
                                        || (hint == Hint.NONE && !roles.has(Role.HANDLE));
                            case DURATION -> lacksTimes || !Hint.DURATIONS.contains(hint);
                            case SHARE -> false;
                        })
                        .isPresent())
                .findFirst()
                .map(unread -> "\"" + unread.header() + "\" is left unread, and may matter.");
    }

    private Optional<String> groupDoubt() {
        Stream<String> labels = roles.columns().stream()
                .filter(column -> column.holdsLabels()
                        && roles.of(column) != Role.DIRECTION
                        && roles.of(column) != Role.OUTCOME
                        && roles.of(column) != Role.VERSION)
                .flatMap(column -> column.cells().stream().map(Cell::text).distinct());
        return Stream.of(
                        dataset.groupNames().stream(),
                        labels,
                        roles.with(Role.CALLS).stream().map(ColumnProfile::name))
                .flatMap(words -> words)
                .filter(word -> OTHER_WORK.matcher(Words.normalize(word)).matches())
                .findFirst()
                .map(word -> "\"" + word + "\" is counted, though it may not be inbound calls.");
    }

    private Optional<String> proofOfTable() {
        boolean byQueue = roles.with(Role.GROUP).size() == 1
                && roles.with(Role.GROUP).get(0).hint() == Hint.QUEUE
                && roles.with(Role.CALLS).size() <= 1
                && !hasDominantGroup();
        boolean addsUp = !dataset.totalGroups().isEmpty();
        if (dataset.groupNames().size() > 1 && !byQueue && !addsUp) {
            return Optional.empty();
        }
        if (roles.with(Role.CALLS).size() == 1 && roles.has(Role.ANSWERED) && roles.has(Role.ABANDONED)) {
            return Optional.of("Offered is answered plus abandoned.").filter(unused -> partsAddUp());
        }
        boolean namesCalls = roles.with(Role.CALLS).stream().anyMatch(column -> Hint.VOLUMES.contains(column.hint()));
        if (namesCalls && addsUp) {
            return Optional.of("The groups add up to their total.");
        }
        if (namesCalls && roles.with(Role.CALLS).stream().allMatch(ColumnProfile::isVendors)) {
            return knownLayout();
        }
        return Optional.of("No other column could be the calls.")
                .filter(unused -> namesCalls
                        && account.unread().stream().noneMatch(column -> column.kind() == Account.Unread.Kind.COUNT));
    }

    /** A queue with about half of the calls may be a total of most of the others. */
    private boolean hasDominantGroup() {
        CallData data = dataset.data();
        double[] calls = new double[dataset.groupNames().size()];
        IntStream.range(0, data.size())
                .filter(row -> data.calls(row) > 0)
                .forEach(row -> calls[data.groups().code(row)] += data.calls(row));
        return calls.length > 2
                && Range.closed(0.45, 0.55)
                        .contains(Doubles.max(calls) / DoubleStream.of(calls).sum());
    }

    private boolean partsAddUp() {
        CallData data = dataset.data();
        double calls = 0;
        double error = 0;
        for (int row = 0; row < data.size(); row++) {
            if (data.calls(row) >= 0) {
                calls += data.calls(row);
                error += Math.abs(data.calls(row)
                        - (data.answered(row) > 0 ? data.answered(row) : 0)
                        - (data.abandoned(row) > 0 ? data.abandoned(row) : 0));
            }
        }
        return calls > 0 && error <= SUM_TOLERANCE * calls;
    }

    /** Which legs are one call is always a judgement, and a column that is not understood may tell of other traffic. */
    private Optional<String> proofOfLog() {
        if (layout.legs() != Legs.NONE || !roles.has(Role.OUTCOME) || !roles.has(Role.WAIT)) {
            return Optional.empty();
        }
        boolean allUnderstood = !roles.has(Role.CALLED)
                && roles.columns().stream().allMatch(column -> switch (roles.of(column)) {
                    case IGNORE, DETAIL -> column.distinct() <= 1;
                    case GROUP -> column.hint() == Hint.QUEUE;
                    default -> true;
                });
        return knownLayout()
                .filter(unused -> KeptRows.hasDirections(roles))
                .or(() -> Optional.of("Every column is understood, and each row is one call.")
                        .filter(unused -> allUnderstood));
    }

    private Optional<String> knownLayout() {
        return roles.vendor()
                .source()
                .map(page -> "It has the documented layout of " + roles.vendor().name() + ", and passes the checks.");
    }
}
