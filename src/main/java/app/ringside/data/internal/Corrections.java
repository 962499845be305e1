package app.ringside.data.internal;

import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.ImmutableSortedSet;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The answers with which any file can be put right, whatever was detected.
 *
 * @param where by column name, the only values whose rows count; {@code *} stands for any text
 * @param callKey the columns that a call's rows share; empty if each row is a call, and null if that is to be detected
 * @param oneOutcome that of every row, in a report of answered or of lost calls alone
 * @param totals by column of durations, whether it is a period's total rather than a mean
 * @param countsCopies whether a row that repeats another exactly counts again
 * @param countsEveryGroup whether a group that looks like the sum of others counts too
 * @param wasConfirmed whether the analyst confirmed an earlier file that was read with all these answers
 */
public record Corrections(
        Map<String, Set<String>> where,
        @Nullable List<String> callKey,
        @Nullable OneOutcome oneOutcome,
        Map<String, Boolean> totals,
        boolean countsCopies,
        boolean countsEveryGroup,
        boolean wasConfirmed) {
    public static final Corrections NONE = new Corrections(Map.of(), null, null, Map.of(), false, false, false);

    /** The names are stored: rename none. */
    public enum OneOutcome {
        ANSWERED,
        ABANDONED
    }

    public Corrections {
        where = ImmutableSortedMap.copyOf(Maps.transformValues(where, ImmutableSortedSet::copyOf));
        callKey = callKey == null ? null : List.copyOf(callKey);
        totals = ImmutableSortedMap.copyOf(totals);
    }

    /** With no values, the column no longer picks rows. */
    public Corrections withOnly(String column, Set<String> values) {
        Map<String, Set<String>> all = new HashMap<>(where);
        all.put(column, values);
        all.values().removeIf(Set::isEmpty);
        return new Corrections(all, callKey, oneOutcome, totals, countsCopies, countsEveryGroup, wasConfirmed);
    }

    public Corrections withCallKey(@Nullable List<String> columns) {
        return new Corrections(where, columns, oneOutcome, totals, countsCopies, countsEveryGroup, wasConfirmed);
    }

    public Corrections withOneOutcome(@Nullable OneOutcome outcome) {
        return new Corrections(where, callKey, outcome, totals, countsCopies, countsEveryGroup, wasConfirmed);
    }

    /** Null leaves it to be detected. */
    public Corrections withTotal(String column, @Nullable Boolean isTotal) {
        Map<String, Boolean> all = new HashMap<>(totals);
        all.compute(column, (name, before) -> isTotal);
        return new Corrections(where, callKey, oneOutcome, all, countsCopies, countsEveryGroup, wasConfirmed);
    }

    public Corrections withCopies(boolean count) {
        return new Corrections(where, callKey, oneOutcome, totals, count, countsEveryGroup, wasConfirmed);
    }

    public Corrections withEveryGroup(boolean count) {
        return new Corrections(where, callKey, oneOutcome, totals, countsCopies, count, wasConfirmed);
    }

    public Corrections withConfirmed(boolean confirmed) {
        return new Corrections(where, callKey, oneOutcome, totals, countsCopies, countsEveryGroup, confirmed);
    }

    /** Those that name no column, for when the columns have changed. */
    public Corrections withoutColumns() {
        return new Corrections(Map.of(), null, oneOutcome, Map.of(), countsCopies, countsEveryGroup, false);
    }
}
