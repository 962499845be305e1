package app.ringside.importing.internal.detection;

import app.ringside.data.OutcomeMeaning;
import app.ringside.importing.internal.sources.QueueLogRows;
import app.ringside.importing.internal.values.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The vocabulary of a log's cells: outcomes, and yes and no. */
public final class OutcomeWords {
    private static final Pattern YES =
            Pattern.compile("1|1 0|y|yes|true|t|x|si|oui|ja|sim|wahr|vrai|verdadero|verdadeiro");
    private static final Pattern NO = Pattern.compile("|0|0 0|n|no|false|f|non|nein|nao|falsch|faux|falso");

    /** The first rule that matches decides: "not answered" must come before "answered". */
    private static final List<Map.Entry<OutcomeMeaning, Pattern>> RULES = List.of(
            rule(
                    OutcomeMeaning.IGNORE,
                    "phantom|ghost|fantasma|fantome|^test( call)?$|^" + QueueLogRows.OTHER_EVENT + "$"),
            rule(OutcomeMeaning.LEFT_IN_IVR, "\\b(ivr|vru|svi|ura)\\b|self ?serv|contained|autoservicio|sprachmenu"),
            rule(
                    OutcomeMeaning.OTHER,
                    "voice ?mail|busy|blocked|overflow|time ?out|failed|in progress|buzon|messagerie|ocupado"
                            + "|besetzt|occupe|mailbox|call ?back|rejected"),
            rule(OutcomeMeaning.ANSWERED, "abandoned (on|in) hold|^complete ?(agent|caller)$"),
            rule(OutcomeMeaning.HUNG_UP, "^(caller )?(hang|hung)( ?up)?$|colg|raccroch|aufgelegt|deslig"),
            rule(
                    OutcomeMeaning.ABANDONED,
                    "aband|^aban$|^abn$|missed|lost|unanswered|no ?answer|not answered|dropped|perdid|perdu"
                            + "|\\b(no|nao|non|nicht|sin|sans) (atend|contest|repon|respu|angenom|beantw)|verloren|verpasst|abgebrochen"
                            + "|unbeantwortet|manque"),
            rule(
                    OutcomeMeaning.ANSWERED,
                    "^agente?$|^acd$|answer|accepted|handled|(?<!in)complete|(?<!dis|not )connected|served|transferred|atendid|contestad"
                            + "|respondid|repondu|traite|decroche|angenommen|beantwortet|bearbeitet"));

    private OutcomeWords() {}

    /** The meaning of a word under a header; under "Abandoned" or "Answered" it may be a yes or a no. */
    public static Optional<OutcomeMeaning> meaningOf(String word, Hint header) {
        String plain = Words.normalize(word);
        if ((header == Hint.ABANDONED || header == Hint.ANSWERED) && isYesOrNo(word)) {
            boolean yes = YES.matcher(plain).matches();
            if (header == Hint.ABANDONED) {
                return Optional.of(yes ? OutcomeMeaning.ABANDONED : OutcomeMeaning.NOT_ABANDONED);
            }
            return Optional.of(yes ? OutcomeMeaning.ANSWERED : OutcomeMeaning.HUNG_UP);
        }
        return RULES.stream()
                .filter(rule -> rule.getValue().matcher(plain).find())
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> Vocabulary.OUTCOMES.meaningOf(plain, OutcomeMeaning.class));
    }

    static boolean isYes(String word) {
        return YES.matcher(Words.normalize(word)).matches();
    }

    static boolean isYesOrNo(String word) {
        String plain = Words.normalize(word);
        return YES.matcher(plain).matches() || NO.matcher(plain).matches();
    }

    private static Map.Entry<OutcomeMeaning, Pattern> rule(OutcomeMeaning meaning, String pattern) {
        return Map.entry(meaning, Pattern.compile(pattern));
    }
}
