package app.ringside.importing.internal.checking;

import static java.util.Objects.requireNonNull;

import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.guessing.LayoutDetector;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.sources.Sample;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One source's reading, as far as it got.
 *
 * @param layout null if there is none, or if a question is open
 * @param checks those that the reading taken was put to
 */
public record Attempt(
        RowSource source,
        Sample sample,
        @Nullable LayoutDetector detector,
        @Nullable Layout layout,
        List<Account.Check> checks,
        @Nullable InputException refusal) {

    /** The first reading that headers and values propose, unchecked. */
    static Attempt proposed(RowSource source, Sample sample, ImportChoices choices, Progress progress)
            throws IOException {
        LayoutDetector detector = null;
        try {
            detector = new LayoutDetector(source, sample, choices);
            return new Attempt(source, sample, detector, detector.detect(progress), List.of(), null);
        } catch (InputException refusal) {
            return new Attempt(source, sample, detector, null, List.of(), refusal);
        }
    }

    Attempt refused(InputException cause) {
        return new Attempt(source, sample, detector, null, List.of(), cause);
    }

    /** A sheet that only needs a question answered is as good a table as one that reads. */
    boolean isTable() {
        return layout != null
                || (refusal instanceof Question question
                        && (question.topic() == Question.Topic.DATE_ORDER
                                || !question.options().isEmpty()
                                || !question.candidates().isEmpty()));
    }

    /** Why each column has its role, and the checks. */
    public Account account(ImportChoices asked) {
        Layout taken = requireNonNull(layout);
        Roles roles = taken.roles();
        Map<String, String> reasons = new HashMap<>();
        taken.choices()
                .roles()
                .keySet()
                .forEach(name -> roles.find(name)
                        .ifPresent(column -> reasons.put(
                                column.name(),
                                asked.roles().containsKey(name)
                                        ? "you chose it"
                                        : "no other reading passes the checks")));
        roles.columns()
                .forEach(column -> roles.reasonFor(column).ifPresent(reason -> reasons.put(column.name(), reason)));
        return new Account(taken.shape(), reasons, checks);
    }
}
