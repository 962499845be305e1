package app.ringside.importing.internal.checking;

import static java.util.Objects.requireNonNull;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Role;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.ValueFormats;
import app.ringside.work.Progress;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts a proposed reading to the checks. If it fails one, or detection could not choose, the other readings are tried in
 * turn: the only one that passes is taken, and otherwise the analyst is asked, with what each comes to.
 */
final class Judge {
    private static final int MOST_CORRECTIONS = 4;
    private static final int MOST_TRIALS = 40;

    /** {@code trial} is there if the rows could be read at all, whether or not the reading passed. */
    record Verdict(Attempt attempt, @Nullable Trial trial) {
        boolean passes() {
            return attempt.layout() != null;
        }
    }

    private final ImportChoices asked;
    private final Progress progress;
    private int trials;

    private Judge(ImportChoices asked, Progress progress) {
        this.asked = asked;
        this.progress = progress;
    }

    static Verdict of(Attempt proposed, ImportChoices asked, Progress progress) throws IOException {
        return new Judge(asked, progress).judge(proposed, asked, 0);
    }

    private Verdict judge(Attempt proposed, ImportChoices choices, int depth) throws IOException {
        Layout layout = proposed.layout();
        if (layout == null) {
            return proposed.refusal() instanceof Question question
                            && !question.options().isEmpty()
                    ? settle(new Verdict(proposed, null), question, null, choices, depth)
                    : new Verdict(proposed, null);
        }
        Trial trial;
        try {
            trials++;
            trial = Trial.of(layout, asked, progress);
        } catch (InputException nothingUsable) {
            // The first rows of a long file may all be outbound, or blank; the whole file has the last word.
            return new Verdict(depth == 0 ? proposed : proposed.refused(nothingUsable), null);
        }
        List<Finding> findings =
                Stream.concat(CountChecks.of(trial), DurationChecks.of(trial)).toList();
        for (Finding finding : findings) {
            Question question = finding.question();
            if (question != null) {
                return settle(new Verdict(proposed, trial), question, finding.check(), choices, depth);
            }
        }
        return new Verdict(
                with(
                        proposed,
                        Stream.concat(
                                        layout.roles().checks().stream(),
                                        findings.stream().map(Finding::check))
                                .toList()),
                trial);
    }

    private Verdict settle(
            Verdict first, Question question, Account.@Nullable Check failed, ImportChoices choices, int depth)
            throws IOException {
        Attempt proposed = first.attempt;
        Map<Question.Option, Verdict> tried = new LinkedHashMap<>();
        for (Question.Option option : depth < MOST_CORRECTIONS ? question.options() : List.<Question.Option>of()) {
            ImportChoices other = option.applyTo(choices);
            if (trials < MOST_TRIALS && !other.equals(choices)) {
                tried.put(
                        option,
                        judge(
                                Attempt.proposed(proposed.source(), proposed.sample(), other, progress),
                                other,
                                depth + 1));
            }
        }
        // A reading that raises a further question has not failed.
        Map<Question.Option, Verdict> standing =
                Maps.filterValues(tried, verdict -> verdict.passes() || asksMore(verdict));
        Map.Entry<Question.Option, Verdict> one = Iterables.getFirst(standing.entrySet(), null);
        if (one != null
                && question.topic() != Question.Topic.YEAR
                && !dropsEvidence(first, one.getValue())
                && standing.values().stream().allMatch(other -> agree(one.getValue(), other))) {
            return one.getValue().passes()
                    ? corrected(one.getValue(), failed, one.getKey())
                    : new Verdict(proposed.refused(following(one.getKey(), one.getValue())), one.getValue().trial);
        }
        List<Question.Candidate> candidates = new ArrayList<>();
        standing.forEach((option, verdict) ->
                candidates.add(new Question.Candidate(option, verdict.trial == null ? "" : verdict.trial.inWords())));
        if (candidates.isEmpty() && first.trial != null && depth == 0) {
            candidates.add(new Question.Candidate(asItStands(first.trial), first.trial.inWords()));
        }
        return new Verdict(proposed.refused(question.showing(candidates)), first.trial);
    }

    /** A reading that passes only because the column that contradicted it is gone has shown nothing. */
    private static boolean dropsEvidence(Verdict before, Verdict after) {
        Trial failed = before.trial;
        Trial passed = after.trial;
        return failed != null
                && passed != null
                && Stream.of(Role.ANSWERED, Role.ABANDONED)
                        .anyMatch(role ->
                                failed.roles().has(role) && !passed.roles().has(role));
    }

    private static boolean asksMore(Verdict verdict) {
        return verdict.attempt.refusal() instanceof Question question
                && (!question.candidates().isEmpty() || question.topic() == Question.Topic.DATE_ORDER);
    }

    /** The answers to a further question must bring along the correction that led to it. */
    private static Question following(Question.Option correction, Verdict verdict) {
        Question further = (Question) requireNonNull(verdict.attempt.refusal());
        return further.showing(further.candidates().stream()
                .map(candidate -> new Question.Candidate(
                        new Question.Option(
                                candidate.option().label(),
                                edit -> candidate
                                        .option()
                                        .edit()
                                        .apply(correction.edit().apply(edit))),
                        candidate.totals()))
                .toList());
    }

    private static boolean agree(Verdict first, Verdict second) {
        return first.equals(second)
                || (first.passes()
                        && second.passes()
                        && first.trial != null
                        && second.trial != null
                        && first.trial.agreesWith(second.trial));
    }

    private static Verdict corrected(Verdict verdict, Account.@Nullable Check failed, Question.Option option) {
        if (failed == null) {
            return verdict;
        }
        Account.Check correction = new Account.Check(
                failed.name(),
                Account.Result.CORRECTED,
                failed.detail() + " So it is read again: " + option.label() + ".");
        List<Account.Check> others = verdict.attempt.checks().stream()
                .filter(check -> !check.name().equals(failed.name()) || check.result() != Account.Result.PASSED)
                .toList();
        return new Verdict(
                with(
                        verdict.attempt,
                        Stream.concat(Stream.of(correction), others.stream()).toList()),
                verdict.trial);
    }

    /** Choosing what was detected makes it the analyst's, and a check then only warns. */
    private static Question.Option asItStands(Trial trial) {
        Roles roles = trial.roles();
        ValueFormats formats = trial.layout().formats();
        return new Question.Option("Read it as it stands", edit -> {
            for (ColumnProfile column : roles.columns()) {
                Role role = roles.of(column);
                if (role == Role.CALLS || role == Role.OUTCOME) {
                    edit.role(column.name(), role);
                } else if (role == Role.HANDLE || role == Role.WAIT || role == Role.DURATION) {
                    edit.unit(column.name(), formats.durationFormat(column).unit());
                }
            }
            return edit;
        });
    }

    private static Attempt with(Attempt attempt, List<Account.Check> checks) {
        return new Attempt(attempt.source(), attempt.sample(), attempt.detector(), attempt.layout(), checks, null);
    }
}
