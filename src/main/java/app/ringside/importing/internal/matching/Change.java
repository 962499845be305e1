package app.ringside.importing.internal.matching;

import app.ringside.data.ImportChoices;
import app.ringside.data.internal.Corrections;
import app.ringside.importing.internal.detection.Question;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Some corrections to a reading.
 *
 * @param cost how far-fetched they are: about 1 for each, and 2 for one that no header suggests
 */
record Change(List<String> steps, UnaryOperator<ImportChoices.Builder> edit, int cost) {
    static final Change NONE = new Change(List.of(), edit -> edit, 0);

    static Change of(String step, int cost, UnaryOperator<ImportChoices.Builder> edit) {
        return new Change(List.of(step), edit, cost);
    }

    static Change correcting(String step, int cost, UnaryOperator<Corrections> correction) {
        return of(step, cost, edit -> edit.correct(correction));
    }

    Change and(Change next) {
        return new Change(
                Stream.concat(steps.stream(), next.steps.stream()).toList(),
                builder -> next.edit.apply(edit.apply(builder)),
                cost + next.cost);
    }

    String inWords() {
        return String.join("; ", steps);
    }

    Question.Option asOption() {
        String words = steps.isEmpty() ? "as it stands" : inWords();
        return new Question.Option(Character.toUpperCase(words.charAt(0)) + words.substring(1), edit);
    }
}
