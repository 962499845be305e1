package app.ringside.importing.internal.detection;

import app.ringside.data.Role;
import java.util.Comparator;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of waiting and of work, which logs and tables both have. */
public final class Durations {
    private static final double ROUNDING = 0.002;

    private Durations() {}

    /** Handle time is one column that says so, else talk plus hold plus after-call work, each counted once. */
    public static void assignWork(Roles roles, BiPredicate<ColumnProfile, ColumnProfile> talkIncludesHold) {
        roles.assignFirst(under(roles, Hint.HANDLE), Role.HANDLE);
        ColumnProfile talk =
                under(roles, Hint.TALK_WITH_HOLD, Hint.TALK).findFirst().orElse(null);
        if (talk == null) {
            return;
        }
        // A mean hold may be over the calls that were held, whereas a total can only mean one thing.
        ColumnProfile hold = under(roles, Hint.HOLD)
                .min(Comparator.comparing(column -> !(column.saysTotal() && talk.saysMean())))
                .orElse(null);
        if (roles.has(Role.HANDLE)) {
            addWrapUpIfLeftOut(roles, talk, hold);
            return;
        }
        boolean included = hold != null && (talk.hint() == Hint.TALK_WITH_HOLD || talkIncludesHold.test(talk, hold));
        roles.assign(talk, Role.HANDLE);
        if (hold != null && included) {
            roles.note("\"" + talk.name() + "\" includes \"" + hold.name() + "\", which is therefore not added.");
        } else if (hold != null) {
            roles.assign(hold, Role.HANDLE);
        }
        addWrapUp(roles);
    }

    /** Some systems' "handling time" ends when the caller hangs up. It is then no more than talk, or talk and hold. */
    private static void addWrapUpIfLeftOut(Roles roles, ColumnProfile talk, @Nullable ColumnProfile hold) {
        ColumnProfile handle = roles.with(Role.HANDLE).get(0);
        ColumnProfile wrapUp = under(roles, Hint.WRAP_UP).findFirst().orElse(null);
        if (wrapUp == null || roles.wasChosen(Role.HANDLE) || wrapUp.saysMean() != handle.saysMean()) {
            return;
        }
        double beyondTalk = sum(handle) - sum(talk);
        double unexplained = Math.min(Math.abs(beyondTalk), Math.abs(beyondTalk - (hold == null ? 0 : sum(hold))));
        if (unexplained < ROUNDING * sum(handle) && unexplained < 0.1 * sum(wrapUp)) {
            roles.assign(wrapUp, Role.HANDLE, "\"" + handle.name() + "\" is only talk and hold");
        }
    }

    private static double sum(ColumnProfile column) {
        return column.cells().stream()
                .mapToDouble(DurationFormat.SECONDS::seconds)
                .filter(Double::isFinite)
                .sum();
    }

    static void addWrapUp(Roles roles) {
        under(roles, Hint.WRAP_UP).findFirst().ifPresent(column -> roles.assign(column, Role.HANDLE));
    }

    public static void takeAsHandleTime(Roles roles, ColumnProfile column) {
        if (!roles.wasChosen(Role.HANDLE)) {
            roles.assign(column, Role.HANDLE);
            roles.guess("\"" + column.name()
                    + "\" is taken as the handle time. If it includes the wait, staffing will be too high.");
        }
    }

    /** Of two columns for the same thing, the one that says it is a mean, and then the fuller. */
    public static Stream<ColumnProfile> under(Roles roles, Hint... hints) {
        return Stream.of(hints)
                .flatMap(hint -> roles.free(hint)
                        // A plain duration that only rises is in a file that was sorted by it.
                        .filter(column -> column.couldHoldDurations()
                                && !(column.isCumulative() && (column.saysTotal() || hint == Hint.TOTAL)))
                        .sorted(Comparator.<ColumnProfile, Boolean>comparing(
                                        column -> column.cells().isEmpty())
                                .thenComparing(column -> !column.saysMean())
                                .thenComparing(column -> -Math.round(20 * column.filledShare()))));
    }
}
