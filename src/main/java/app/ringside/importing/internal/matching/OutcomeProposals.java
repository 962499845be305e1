package app.ringside.importing.internal.matching;

import static java.util.Objects.requireNonNull;

import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.internal.Corrections;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Roles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** For a reading whose calls are right, the columns or words that would make its answered and abandoned right too. */
final class OutcomeProposals {
    private OutcomeProposals() {}

    static List<Change> from(Ledger ledger, Reading reading, Expectation expected) {
        if (!reading.layout().isLog()) {
            return List.of(column(ledger, reading, Role.ANSWERED, expected.answered())
                    .and(column(ledger, reading, Role.ABANDONED, expected.abandoned())));
        }
        Roles roles = reading.layout().roles();
        double[] calls = IntStream.range(0, ledger.size)
                .mapToDouble(row -> ledger.counted.get(row) ? 1 : 0)
                .toArray();
        List<Change> changes = new ArrayList<>();
        for (Corrections.OneOutcome all : Corrections.OneOutcome.values()) {
            if ((all == Corrections.OneOutcome.ANSWERED ? expected.answered() : expected.abandoned())
                            == expected.calls()
                    && !roles.has(Role.OUTCOME)) {
                changes.add(Change.correcting(
                        "every call is " + all.name().toLowerCase(Locale.ROOT), 1, was -> was.withOneOutcome(all)));
            }
        }
        ledger.labels.stream()
                .filter(labels -> labels.hasFewWords()
                        && (!roles.wasChosen(Role.OUTCOME) || roles.of(labels.column) == Role.OUTCOME))
                .sorted(Comparator.comparing(labels -> roles.of(labels.column) != Role.OUTCOME))
                .forEach(labels -> words(labels, new Tally(calls, labels.words().size(), labels::codeOf), expected)
                        .ifPresent(changes::add));
        return changes;
    }

    private static Change column(Ledger ledger, Reading reading, Role role, double expected) {
        Roles roles = reading.layout().roles();
        ToDoubleFunction<ColumnProfile> total = column -> {
            double[] values = requireNonNull(ledger.amounts.get(column));
            return ledger.counted.stream().mapToDouble(row -> values[row]).sum();
        };
        return ledger.amounts.keySet().stream()
                .filter(column -> !Double.isNaN(expected)
                        && !roles.wasChosen(role)
                        && roles.of(column) != Role.CALLS
                        && Expectation.agrees(expected, total.applyAsDouble(column)))
                .min(Comparator.comparingDouble(column -> Math.abs(total.applyAsDouble(column) - expected)))
                .filter(column -> roles.of(column) != role)
                .map(column -> Change.of(
                        "\"" + column.name() + "\" is the " + role.label().toLowerCase(Locale.ROOT),
                        1,
                        edit -> edit.role(column.name(), role)))
                .orElse(Change.NONE);
    }

    /** With one total given, the words that do not make it up are taken as the other outcome. */
    private static Optional<Change> words(Ledger.Labels labels, Tally tally, Expectation expected) {
        List<String> words = labels.words();
        int answered = nearest(tally, words.size(), expected.answered(), 0);
        int abandoned = nearest(tally, words.size(), expected.abandoned(), Math.max(0, answered));
        if (answered < 0 || abandoned < 0) {
            return Optional.empty();
        }
        List<String> served = Proposals.wordsIn(Double.isNaN(expected.answered()) ? ~abandoned : answered, words);
        List<String> lost = Proposals.wordsIn(Double.isNaN(expected.abandoned()) ? ~answered : abandoned, words);
        String name = labels.column.name();
        return Optional.of(Change.of(
                "a call is answered if \"" + name + "\" is " + Proposals.inWords(served)
                        + (lost.isEmpty() ? "" : ", and abandoned if it is " + Proposals.inWords(lost)),
                1,
                edit -> {
                    words.forEach(word -> edit.outcome(
                            word,
                            served.contains(word)
                                    ? OutcomeMeaning.ANSWERED
                                    : lost.contains(word) ? OutcomeMeaning.ABANDONED : OutcomeMeaning.OTHER));
                    return edit.role(name, Role.OUTCOME);
                }));
    }

    /** The set of words that comes to the total, or -1 if none does. */
    private static int nearest(Tally tally, int words, double total, int taken) {
        return !(total > 0)
                ? 0
                : IntStream.of(Proposals.sets(words))
                        .filter(set -> (set & taken) == 0 && Expectation.agrees(total, tally.calls(set)))
                        .boxed()
                        .min(Comparator.comparingDouble(set -> Math.abs(tally.calls(set) - total)))
                        .orElse(-1);
    }
}
