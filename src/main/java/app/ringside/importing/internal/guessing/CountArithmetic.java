package app.ringside.importing.internal.guessing;

import static java.util.Objects.requireNonNull;

import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledStamps;
import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Finds the three columns of a table for which offered is answered plus abandoned, whatever their headers rank first. */
final class CountArithmetic {
    /** Calls that overflow, or that end in the next period, leave the sum this far off. */
    private static final double TOLERANCE = 0.03;
    /** Beyond those answered and abandoned, the calls offered may include this many more that overflowed. */
    private static final double MOST_OVERFLOW = 1.5;

    private static final int MOST_COLUMNS = 60;
    private static final int FEWEST_ROWS = 5;
    private static final String WHY = "offered is answered plus abandoned";

    private final Roles roles;
    private final Map<ColumnProfile, double[]> counts = new LinkedHashMap<>();

    private record Sum(ColumnProfile offered, ColumnProfile answered, ColumnProfile abandoned, double error) {
        /** How many of the three are named as what they would be. */
        long named() {
            return Booleans.countTrue(
                    Hint.VOLUMES.contains(offered.hint()),
                    answered.hint() == Hint.ANSWERED,
                    abandoned.hint() == Hint.ABANDONED);
        }
    }

    private CountArithmetic(Roles roles, SampledStamps stamps) {
        this.roles = roles;
        roles.columns().stream()
                .filter(column -> column.holdsWholeCounts() && column.largest() > 0 && !stamps.isCalendar(column))
                .filter(column -> !Hint.DURATIONS.contains(column.hint()))
                .limit(MOST_COLUMNS)
                .forEach(column -> counts.put(
                        column,
                        DoubleStream.of(stamps.numbers(column))
                                .map(count -> count > 0 ? count : 0)
                                .toArray()));
    }

    /** Two queues add up to their total too, so the answered or the abandoned must be named. */
    static void assign(Roles roles, SampledStamps stamps) {
        if (stamps.rows().size() >= FEWEST_ROWS && roles.with(Role.CALLS).size() <= 1) {
            new CountArithmetic(roles, stamps).assign();
        }
    }

    private void assign() {
        List<Sum> sums = new ArrayList<>();
        for (ColumnProfile answered : candidates(Role.ANSWERED, Hint.ANSWERED::equals)) {
            for (ColumnProfile abandoned : candidates(Role.ABANDONED, Hint.ABANDONED::equals)) {
                boolean isAnchored = answered.hint() == Hint.ANSWERED || abandoned.hint() == Hint.ABANDONED;
                for (ColumnProfile offered : isAnchored
                        ? candidates(Role.CALLS, hint -> Hint.VOLUMES.contains(hint) || hint == Hint.TOTAL)
                        : List.<ColumnProfile>of()) {
                    sum(offered, answered, abandoned).ifPresent(sums::add);
                }
            }
        }
        sums.stream()
                .min(Comparator.comparingLong((Sum sum) -> -sum.named())
                        .thenComparingDouble(sum -> -total(sum.offered))
                        .thenComparingDouble(Sum::error))
                .filter(sum -> !isPartOfMore(sum))
                .ifPresent(sum -> {
                    roles.assign(sum.offered, Role.CALLS, WHY);
                    roles.assign(sum.answered, Role.ANSWERED, WHY);
                    roles.assign(sum.abandoned, Role.ABANDONED, WHY);
                });
    }

    /** The analyst's column, or else those that are named for the role or for nothing. */
    private List<ColumnProfile> candidates(Role role, Predicate<Hint> isNamed) {
        return (roles.has(role)
                        ? roles.with(role).stream()
                        : roles.free()
                                .filter(column -> isNamed.test(column.hint())
                                        || column.hint() == Hint.NONE
                                        || column.hint() == Hint.AMOUNT))
                .filter(counts::containsKey)
                .toList();
    }

    private Optional<Sum> sum(ColumnProfile offered, ColumnProfile answered, ColumnProfile abandoned) {
        if (offered.equals(answered) || offered.equals(abandoned) || answered.equals(abandoned)) {
            return Optional.empty();
        }
        double[] all = requireNonNull(counts.get(offered));
        double[] served = requireNonNull(counts.get(answered));
        double[] lost = requireNonNull(counts.get(abandoned));
        double error = 0;
        for (int row = 0; row < all.length; row++) {
            error += Math.abs(all[row] - served[row] - lost[row]);
        }
        // Any small column fits within the tolerance, so an unnamed part must also explain what the other leaves.
        boolean isNamed = answered.hint() == Hint.ANSWERED && abandoned.hint() == Hint.ABANDONED;
        return error <= TOLERANCE * total(offered)
                        && (isNamed || error <= 0.1 * Math.min(total(answered), total(abandoned)))
                ? Optional.of(new Sum(offered, answered, abandoned, error))
                : Optional.empty();
    }

    /** The sum may be of one queue among several side by side, or leave out calls that a column of offered ones has. */
    private boolean isPartOfMore(Sum sum) {
        double found = total(sum.offered);
        return roles.free(Hint.VOLUMES)
                .filter(other -> counts.containsKey(other) && !other.equals(sum.offered) && !roles.has(Role.CALLS))
                .anyMatch(other ->
                        (other.hint() == Hint.OFFERED && total(other) >= found && total(other) <= MOST_OVERFLOW * found)
                                || (other.hint() == sum.offered.hint()
                                        && !HeaderWords.subjectOf(sum.offered.name())
                                                .matches("|total")
                                        && roles.free(Hint.ANSWERED)
                                                        .filter(counts::containsKey)
                                                        .count()
                                                > 1));
    }

    private double total(ColumnProfile column) {
        return DoubleStream.of(requireNonNull(counts.get(column))).sum();
    }
}
