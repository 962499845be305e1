package app.ringside.importing.internal.detection;

import app.ringside.data.Role;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells a call's direction from who made it, where no column says: an extension, or one of the center's own numbers. */
public final class Parties {
    private static final int LONGEST_EXTENSION = 5;
    private static final Pattern DESK = Pattern.compile("(?i)sip:(?!anonymous|unknown|restricted|unavailable).+@.+");
    private static final int SHORTEST_OUTSIDE_NUMBER = 7;

    private final int caller;
    private final int called;
    private final Set<String> ownNumbers;

    private final boolean internalOnly;

    private Parties(int caller, int called, Set<String> ownNumbers, boolean internalOnly) {
        this.internalOnly = internalOnly;
        this.caller = caller;
        this.called = called;
        this.ownNumbers = ownNumbers;
    }

    /**
     * Null unless the sample shows calls both from inside and from outside. Beside a column of directions it only finds
     * calls between extensions, which are "inbound" to the one that is rung.
     */
    public static @Nullable Parties find(Roles roles, List<Row> rows) {
        int caller = roles.indexOf(Role.CALLER);
        int called = roles.indexOf(Role.CALLED);
        if (caller < 0 || called < 0 || roles.wasChosen(Role.DIRECTION)) {
            return null;
        }
        Parties parties = new Parties(caller, called, ownNumbers(rows, caller, called), KeptRows.hasDirections(roles));
        return rows.stream().anyMatch(parties::isFromInside)
                        && rows.stream()
                                .anyMatch(row -> isOutsideNumber(row.cell(caller)) && !parties.isFromInside(row))
                ? parties
                : null;
    }

    boolean isFromInside(Row row) {
        if (internalOnly) {
            return isExtension(row.cell(caller)) && isExtension(row.cell(called));
        }
        return isExtension(row.cell(caller))
                || (!ownNumbers.isEmpty()
                        && isOutsideNumber(row.cell(called))
                        && ownNumbers.contains(row.cell(caller).text()));
    }

    /** A short number, or the address of a desk's own phone. */
    private static boolean isExtension(Cell cell) {
        int digits = longestNumber(cell);
        return digits <= LONGEST_EXTENSION
                && (digits >= 2
                        || (cell.length() > 4
                                && cell.chars()[3] == ':'
                                && DESK.matcher(cell.text()).matches()));
    }

    static boolean isOutsideNumber(Cell cell) {
        return longestNumber(cell) >= SHORTEST_OUTSIDE_NUMBER;
    }

    /** Customers ring a few well-used numbers. A number that rings many that nobody else does is the center's. */
    private static Set<String> ownNumbers(List<Row> rows, int caller, int called) {
        SetMultimap<String, String> callersOf = HashMultimap.create();
        rows.stream()
                .filter(row -> isOutsideNumber(row.cell(caller)) && isOutsideNumber(row.cell(called)))
                .forEach(row ->
                        callersOf.put(row.cell(called).text(), row.cell(caller).text()));
        Multiset<String> loneCalls = HashMultiset.create();
        callersOf.asMap().values().stream()
                .filter(callers -> callers.size() == 1)
                .forEach(loneCalls::addAll);
        return loneCalls.elementSet().stream()
                .filter(number -> loneCalls.count(number) >= 3)
                .collect(Collectors.toSet());
    }

    /** The digits of the longest number in "Desk 2 (102)" or "+1 (202) 555-0100"; a lone 0 stands for none. */
    private static int longestNumber(Cell cell) {
        char[] chars = cell.chars();
        int longest = 0;
        int digits = 0;
        for (int i = 0; i < cell.length(); i++) {
            char c = chars[i];
            boolean masked = digits > 0 && (c == '*' || c == 'x' || c == 'X');
            digits = (c >= '0' && c <= '9') || masked ? digits + 1 : " -().".indexOf(c) >= 0 ? digits : 0;
            longest = Math.max(longest, digits);
        }
        return longest;
    }
}
