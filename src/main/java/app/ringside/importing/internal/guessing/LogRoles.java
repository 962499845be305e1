package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.importing.internal.detection.CallTimes;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.KeptRows;
import app.ringside.importing.internal.detection.Outcomes;
import app.ringside.importing.internal.detection.Parties;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledLog;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.values.Words;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the columns of a call log. */
final class LogRoles {
    private static final int MOST_DETAILS = 8;
    private static final int FEW_LEVELS = 30;

    private LogRoles() {}

    static void assign(Roles roles, SampledLog log) {
        roles.assignFirst(Outcomes.columnIn(roles).stream(), Role.OUTCOME);
        KeptRows.assignDirection(roles);
        Versions.assignVendors(roles);
        CallTimes.assign(roles, log);
        assignParties(roles, log);
        UnnamedDurations.assign(roles, log);
        new Outcomes(roles).doubtWordsThatTalkContradicts(log);
        assignLabels(roles, log.stamps());
        doubtDirection(roles);
    }

    /** Outbound calls and other events would pass for arrivals in a log whose columns say so little. */
    private static void doubtDirection(Roles roles) {
        boolean named = Stream.of(Role.OUTCOME, Role.HANDLE, Role.DURATION, Role.CALLER)
                .flatMap(role -> roles.with(role).stream())
                .anyMatch(column -> column.hint() != Hint.NONE
                        || roles.of(column) == Role.OUTCOME
                        || roles.wasChosen(roles.of(column)));
        if (!named
                && !KeptRows.hasDirections(roles)
                && roles.parties() == null
                && roles.free().count() >= 3) {
            roles.doubtful(
                    "Only inbound calls count",
                    "Most columns are not understood, so every row counts as an inbound call. Check the total.");
        }
    }

    private static void assignParties(Roles roles, SampledLog log) {
        Predicate<ColumnProfile> party = column -> !column.holdsTimes() && !column.holdsDates();
        Comparator<ColumnProfile> numbersFirst = Comparator.<ColumnProfile, Boolean>comparing(
                        column -> !column.isVendors())
                .thenComparing(column -> !column.holdsPhoneNumbers())
                .thenComparing(column -> !column.mostly(cell -> cell.text().matches(".*\\d.*")));
        roles.assignFirst(roles.free(Hint.CALLER).filter(party).sorted(numbersFirst), Role.CALLER);
        UnnamedParties.assignCaller(roles);
        if (!roles.wasChosen(Role.CALLED)) {
            Stream.concat(
                            roles.free(Hint.CALLED),
                            roles.free(Hint.END)
                                    .filter(column ->
                                            Words.normalize(column.name()).equals("to")))
                    .filter(party.and(column -> !column.cells().isEmpty()))
                    .limit(3)
                    .toList()
                    .forEach(column -> roles.assign(column, Role.CALLED));
        }
        UnnamedParties.assignCalled(roles);
        roles.assignFirst(
                roles.free(Hint.CHANNEL, Hint.AGENT)
                        .filter(party)
                        .sorted(Comparator.comparing(column -> column.cells().isEmpty())),
                Role.AGENT);
        roles.tellDirectionBy(Parties.find(roles, log.rows()));
    }

    private static void assignLabels(Roles roles, SampledStamps stamps) {
        Predicate<ColumnProfile> labels = column -> column.holdsLabels() && !stamps.isCalendar(column);
        roles.assignFirst(roles.free(Hint.GROUPS).filter(labels), Role.GROUP);
        roles.assignFirst(
                roles.free(Hint.NONE)
                        .filter(labels)
                        .filter(column -> column.holdsText() && column.filledShare() > 0.9 && column.distinct() > 1)
                        .filter(column -> column.distinct()
                                <= Math.min(FEW_LEVELS, column.cells().size() / 2))
                        .sorted(Comparator.comparingInt(ColumnProfile::distinct)),
                Role.GROUP);
    }

    /** Last of all, since any column that is left may be one. */
    static void assignDetails(Roles roles, SampledStamps stamps) {
        roles.free()
                .filter(column ->
                        column.hasHeader() && column.hint() != Hint.CALLER && !Hint.DURATIONS.contains(column.hint()))
                .filter(column -> column.hint() != Hint.NOT_VOLUME || !(column.isRunningNumber() || column.isVendors()))
                .filter(column -> column.hint() != Hint.CALL_ID && column.hint() != Hint.PARENT_ID)
                .filter(column -> column.holdsLabels() && !stamps.isCalendar(column))
                .limit(MOST_DETAILS)
                .toList()
                .forEach(column -> roles.assign(column, Role.DETAIL));
    }
}
