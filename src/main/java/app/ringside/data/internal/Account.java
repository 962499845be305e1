package app.ringside.data.internal;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * How a file was understood, for the analyst to check.
 *
 * @param shape the kind of table, in words
 * @param reasons by column name, why it has its role
 * @param unread the columns of counts, durations or shares that have no role
 */
public record Account(
        String shape, Map<String, String> reasons, List<Check> checks, Standing standing, List<Unread> unread) {
    public static final Account NONE = new Account("", Map.of(), List.of());

    /** The names are stored: add to them, and rename none. */
    public enum Result {
        PASSED,
        /** The first reading failed it, and another was taken. */
        CORRECTED,
        DOUBTFUL
    }

    /** One test of a reading against the values. */
    public record Check(String name, Result result, String detail) {}

    /**
     * Whether the reading is more than a guess.
     *
     * @param why a sentence on what confirms it, or on what is in doubt; may be empty
     */
    public record Standing(boolean isConfirmed, String why) {
        public static final Standing UNCHECKED = new Standing(false, "");
        public static final Standing BY_WORD = new Standing(true, "You said that the totals are right.");
    }

    /** A column with no role. The mean of a duration is in seconds, as far as its unit is known. */
    public record Unread(String header, Kind kind, double mean) {
        /** The names are stored: add to them, and rename none. */
        public enum Kind {
            COUNT,
            DURATION,
            SHARE
        }
    }

    public Account {
        reasons = Map.copyOf(reasons);
        checks = List.copyOf(checks);
        unread = List.copyOf(unread);
    }

    public Account(String shape, Map<String, String> reasons, List<Check> checks) {
        this(shape, reasons, checks, Standing.UNCHECKED, List.of());
    }

    public Account with(Standing now) {
        return new Account(shape, reasons, checks, now, unread);
    }

    public Account with(List<Unread> columns) {
        return new Account(shape, reasons, checks, standing, columns);
    }

    /** The account of two sources together. Of two results of one check, or two standings, the graver stands. */
    public Account and(Account other) {
        Map<String, String> all = new HashMap<>(other.reasons);
        all.putAll(reasons);
        Map<String, Check> byName = new LinkedHashMap<>();
        Stream.concat(checks.stream(), other.checks.stream())
                .forEach(check ->
                        byName.merge(check.name, check, BinaryOperator.maxBy(Comparator.comparing(Check::result))));
        Map<String, Unread> byHeader = new LinkedHashMap<>();
        Stream.concat(unread.stream(), other.unread.stream())
                .forEach(column -> byHeader.putIfAbsent(column.header, column));
        return new Account(
                shape.isEmpty() ? other.shape : shape,
                all,
                List.copyOf(byName.values()),
                standing.isConfirmed && !other.standing.isConfirmed ? other.standing : standing,
                List.copyOf(byHeader.values()));
    }
}
