package app.ringside.importing;

import app.ringside.data.InputException;
import app.ringside.importing.internal.detection.Question;
import java.util.List;
import java.util.stream.Collectors;

/** The file can be read in more than one way, and only the analyst can say which is meant. */
public final class ImportQuestion extends InputException {
    /** What has to be chosen. */
    public enum Topic {
        DATE_ORDER,
        DATE_COLUMN,
        VOLUME_COLUMN,
        YEAR,
        DIRECTION,
        /** Which of some whole readings is right. */
        READING
    }

    private final Topic topic;
    private final String prompt;
    private final transient List<Question.Candidate> candidates;

    ImportQuestion(Question question, String prefix) {
        super(
                prefix
                        + question.getMessage()
                        + question.candidates().stream()
                                .map(candidate ->
                                        "\n  " + (question.candidates().indexOf(candidate) + 1) + ". " + candidate)
                                .collect(Collectors.joining()),
                question);
        topic = Topic.valueOf(question.topic().name());
        prompt = prefix + question.getMessage();
        candidates = question.candidates();
    }

    public Topic topic() {
        return topic;
    }

    /** The question without its candidates. */
    public String prompt() {
        return prompt;
    }

    /** The readings to choose from, with their totals; there may be none. Their type is internal, and may change. */
    public List<Question.Candidate> candidates() {
        return candidates;
    }
}
