package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Outcomes;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledStamps;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Tells a call log from a table of counts, and both from what is neither. */
final class Shapes {
    private static final String CHECK = "The times fit the shape";

    private Shapes() {}

    static boolean isLog(Roles roles, SampledStamps stamps) {
        if (roles.has(Role.CALLS) || roles.has(Role.ANSWERED)) {
            return false;
        }
        if (Stream.of(Role.OUTCOME, Role.CALLER, Role.IVR).anyMatch(roles::has)
                || roles.corrections().callKey() != null) {
            return true;
        }
        boolean isLog = stamps.areRegular() ? isLogOnAGrid(roles, stamps) : isLogOfArrivals(roles, stamps);

        roles.passed(
                CHECK,
                !isLog
                        ? "Each row is a period, with a count."
                        : stamps.areRegular()
                                ? "The rows describe single calls."
                                : "They are irregular, as arrivals are.");
        return isLog;
    }

    private static boolean isLogOfArrivals(Roles roles, SampledStamps stamps) {
        Optional<ColumnProfile> counts =
                namedCounts(roles).filter(ColumnProfile::holdsWholeCounts).findFirst();
        if (counts.isEmpty() || describesCalls(roles)) {
            return true;
        }
        // A few rows say too little about their spacing to doubt a header.
        if (stamps.times().length < 10) {
            return false;
        }
        String name = counts.get().name();
        throw new Question(
                Question.Topic.READING,
                "The times are irregular, as arrivals are, yet \"" + name
                        + "\" looks like a count. Is each row a call?",
                List.of(
                        new Question.Option("Each row is one call", edit -> edit.role(name, Role.IGNORE)),
                        new Question.Option("\"" + name + "\" counts the calls", edit -> edit.role(name, Role.CALLS))));
    }

    private static boolean isLogOnAGrid(Roles roles, SampledStamps stamps) {
        if (namedCounts(roles).findAny().isEmpty() && roles.free().anyMatch(UnnamedParties::holdsCallers)) {
            return true;
        }
        if (namedCounts(roles).findAny().isPresent()
                || roles.free(Hint.VOLUMES).anyMatch(ColumnProfile::holdsNumbers)
                || roles.free(Hint.AMOUNT, Hint.TOTAL).anyMatch(ColumnProfile::holdsNumbers)) {
            return false;
        }
        boolean outcomes = Outcomes.columnIn(roles).isPresent();
        boolean repeats = stamps.repeatedShare(List.of()) > 0.1;
        boolean unnamedCounts = roles.free(Hint.NONE, Hint.FORECAST)
                .anyMatch(
                        column -> column.holdsWholeCounts() && !column.isRunningNumber() && !stamps.isCalendar(column));
        boolean timed = roles.free(Hint.DURATIONS).anyMatch(column -> !column.saysMean() && !column.saysTotal());
        if (outcomes || timed || roles.free(Hint.CALL_ID).anyMatch(column -> repeats && !unnamedCounts)) {
            return !unnamedCounts || (outcomes && (repeats || (timed && describesCalls(roles))));
        }
        // With nothing to count, repeats or odd seconds show that the rows are calls, not a table without its numbers.
        return (repeats || LongStream.of(stamps.times()).anyMatch(time -> time % WallTime.MINUTE != 0))
                && roles.free()
                        .noneMatch(column -> (column.holdsNumbers() && !stamps.isCalendar(column))
                                || Hint.VOLUMES.contains(column.hint()));
    }

    private static Stream<ColumnProfile> namedCounts(Roles roles) {
        return Stream.concat(roles.free(Hint.VOLUMES), roles.free(Hint.ANSWERED, Hint.ABANDONED))
                .filter(column -> column.holdsNumbers() && column.largest() > 1 && !column.isRunningNumber())
                .filter(column -> !column.holdsPhoneNumbers());
    }

    private static boolean describesCalls(Roles roles) {
        return Outcomes.columnIn(roles).isPresent()
                || roles.free(Hint.CALLER, Hint.CALLED).anyMatch(ColumnProfile::holdsPhoneNumbers);
    }
}
