package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.values.Cell;
import java.util.Comparator;
import java.util.regex.Pattern;

/** Finds who rang and who was rung where no header says, so that legs can be joined and outbound calls told. */
final class UnnamedParties {
    private static final Pattern WRITTEN_AS_PHONE =
            Pattern.compile("\\+[\\d ()-]{8,}|\\(?\\d{3}\\)?[ -]\\d{3}[ -]\\d{4}");
    private static final Pattern EXTENSION = Pattern.compile("[1-9]\\d{2,4}");
    private static final Pattern NAMED_EXTENSION = Pattern.compile("\\p{L}[\\p{L} ]* \\(?[1-9]\\d{2,4}\\)?");

    private UnnamedParties() {}

    /** Of the columns of telephone numbers, the callers' has the most different ones. */
    static void assignCaller(Roles roles) {
        roles.assignFirst(
                roles.free(Hint.NONE, Hint.AMOUNT, Hint.CALLS)
                        .filter(column -> column.holdsPhoneNumbers() && column.share(UnnamedParties::isPhone) >= 0.35)
                        .filter(column ->
                                differentPhones(column) > 0.1 * column.cells().size())
                        .sorted(Comparator.comparingLong(column -> -differentPhones(column))),
                Role.CALLER);
    }

    /** It holds the center's numbers, its extensions, or the customers that it rang. */
    static void assignCalled(Roles roles) {
        if (roles.first(Role.CALLER)
                .filter(caller -> caller.hint() == Hint.NONE)
                .isPresent()) {
            roles.assignFirst(
                    roles.free(Hint.NONE)
                            .filter(column ->
                                    column.filledShare() > 0.9 && column.share(UnnamedParties::isParty) >= 0.98)
                            .filter(column -> column.share(UnnamedParties::isPhone) > 0 || isFewExtensions(column))
                            .sorted(Comparator.comparing(column -> column.share(UnnamedParties::isPhone) == 0)),
                    Role.CALLED);
        }
    }

    /** Whether nearly every row has a telephone number, and most a different one. */
    static boolean holdsCallers(ColumnProfile column) {
        return column.filledShare() > 0.8
                && column.holdsPhoneNumbers()
                && column.mostly(UnnamedParties::isPhone)
                && differentPhones(column) > 0.5 * column.cells().size();
    }

    private static boolean isFewExtensions(ColumnProfile column) {
        return column.distinct() > 2
                && column.distinct() < 0.35 * column.cells().size();
    }

    private static long differentPhones(ColumnProfile column) {
        return column.cells().stream()
                .filter(UnnamedParties::isPhone)
                .map(Cell::text)
                .distinct()
                .count();
    }

    private static boolean isPhone(Cell cell) {
        return WRITTEN_AS_PHONE.matcher(cell.text()).matches();
    }

    private static boolean isParty(Cell cell) {
        return isPhone(cell)
                || EXTENSION.matcher(cell.text()).matches()
                || NAMED_EXTENSION.matcher(cell.text()).matches();
    }
}
