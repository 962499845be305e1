package app.ringside.cli;

import app.ringside.data.ImportChoices;
import app.ringside.importing.ImportQuestion;
import app.ringside.importing.internal.detection.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Says which flags answer a question about a file. */
final class QuestionFlags {
    private QuestionFlags() {}

    static String answering(ImportQuestion question) {
        String general = switch (question.topic()) {
            case DATE_ORDER -> " Say which with --date-order dmy, mdy or ymd.";
            case DATE_COLUMN -> " If one is the date, name it with --column date=HEADER.";
            case VOLUME_COLUMN -> " Name it with --column calls=HEADER.";
            case YEAR -> " Give it with --year N.";
            case DIRECTION, READING -> "";
        };
        StringBuilder text = new StringBuilder(question.prompt()).append(general);
        for (Question.Candidate candidate : question.candidates()) {
            text.append("\n  ")
                    .append(candidate)
                    .append("\n    ")
                    .append(flags(candidate.option().applyTo(ImportChoices.AUTOMATIC)));
        }
        return text.toString();
    }

    private static String flags(ImportChoices choices) {
        List<String> flags = new ArrayList<>();
        BiConsumer<String, @Nullable Object> add = (flag, value) -> {
            if (value != null) {
                flags.add(value instanceof Boolean ? flag : flag + " " + quoted(value.toString()));
            }
        };
        add.accept("--sheet", choices.sheet());
        add.accept("--year", choices.year());
        choices.roles().forEach((column, role) -> add.accept("--column", role.key() + "=" + column));
        choices.units().forEach((column, unit) -> add.accept("--unit", column + "=" + key(unit)));
        choices.outcomes().forEach((word, meaning) -> add.accept("--outcome", word + "=" + key(meaning)));
        choices.kept().forEach((word, counts) -> add.accept(counts ? "--keep" : "--drop", word));
        CorrectionOptions.flagsOf(choices.corrections(), add);
        if (choices.keepOutbound()) {
            flags.add("--keep-outbound");
        }
        return String.join(" ", flags);
    }

    private static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String quoted(String value) {
        return value.matches("[\\w=.:-]+") ? value : '"' + value.replace("\"", "\\\"") + '"';
    }
}
