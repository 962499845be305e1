package app.ringside.importing.internal.detection;

import app.ringside.data.DurationUnit;
import app.ringside.importing.internal.values.Words;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The header vocabulary: English, Spanish, French, German and Portuguese, and the names that vendors use. {@link Vocabulary} has other languages. */
public final class HeaderWords {
    private static final String LENGTH =
            "(time|duration|length|secs?|seconds?|mins?|minutes?|ms|tiempo|duracion|temps|duree|zeit|dauer|tempo|duracao)\\b";
    private static final String CALL_WORDS = "calls?\\b|volume|contacts\\b|interactions|conversations|llamadas|appels"
            + "|anrufe|anrufvolumen|gesprache|chamadas|ligacoes|contactos|contatos|kontakte|demand|traffic";
    private static final String OFFERED = "offer|ofrecid|oferta|offert|angebot|oferecid|\\bnco\\b";
    private static final String RECEIVED =
            "presented|received|incoming|inbound|arrivals|arrived|attempts|recibid|entrante?s"
                    + "|\\brecus\\b|presentes|eingeh|eingeg|recebid|llegadas";
    private static final String ANSWERED =
            "answered|handled|acd ?calls|accepted|served|atendid|contestad|respondid|repondu"
                    + "|traites|decroche|angenommen|beantwortet|bearbeitet|\\bnch\\b";
    private static final String ABANDONED =
            "aband|\\baban\\b|\\babn\\b|\\blost\\b|missed|unanswered|not answered|perdid|perdus"
                    + "|no (atendid|contestad)|nao atendid|aufgelegt|abgebrochen|verloren|abbruch|unbeantwortet";
    /** "T.M.O." is "TMO". */
    private static final Pattern DOTTED_LETTER = Pattern.compile("(?<!\\p{L})(\\p{Lu})\\.(?=\\p{Lu}(\\.|$))");

    private static final Pattern SPEAKS_OF_TIME = Pattern.compile("\\b" + LENGTH + "|(time|zeit|dauer)$");
    private static final Pattern NOT_A_NAME = Pattern.compile("\\b(\\w*(" + OFFERED + "|" + RECEIVED + "|" + ANSWERED
            + "|" + CALL_WORDS + "|queued)\\w*|of|de|number|num|no|nb|count|sum|anzahl|nombre|numero)\\b");

    /** The first rule that matches decides, so the narrow come before the broad. */
    private static final List<Rule> RULES = List.of(
            rule(
                    Hint.NOT_VOLUME,
                    "^(row ?(names?|num\\w*|no|id)?|index|idx|unnamed.*|no|nr|seq\\w*|record|line no|sr? no)$"),
            rule(Hint.PARENT_ID, "\\b(parent|master|initial|original|linked) ?((call|contact) ?)?(id|sid|uuid)$"),
            rule(
                    Hint.CALL_ID,
                    "^(id|uuid|guid)$|(call|contact|interaction|conversation|session|unique|anruf|correlation) ?(id|sid|uuid|guid|ref\\w*)$"
                            + "|^id (de |da )?(la )?(l )?(llamada|appel|chamada|ligacao|chiamata)"),
            rule(Hint.ABANDONED, "^(is|was) (" + ABANDONED + ")\\w*( call)?$"),
            rule(Hint.ANSWERED, "^(is|was) (" + ANSWERED + ")( call)?$"),
            rule(Hint.SCOPE, "^(is )?(internal|outbound|outgoing)( call)?$"),
            rule(
                    Hint.ABANDON_RATE,
                    "^(?!.*short)(?=.*(" + ABANDONED
                            + ")).*(\\b(pct|percent\\w*|rate|ratio|share|tasa|taux|taxa|porcentaje|prozent)\\b|quote\\b)"),
            rule(
                    Hint.FORECAST,
                    "^(?!.*\\b(aht|time|error|accuracy|pct|agents|fte)\\b).*\\b(forecast\\w*|predicted|prognose|prevision|previsto)\\b"),
            rule(
                    Hint.SERVICE_LEVEL,
                    "^(?!.*(\\b(target|goal|objective|objetivo|meta|threshold|forecast\\w*|out|outside|after|over|not|missed)\\b|aband|\\baban\\b)).*"
                            + "(serv(ice)? ?le?ve?l|\\b(sl|sla|svl|gos|tsf|nds|ns)\\b|nive(l|au) (de )?serv|livello di servizio|grade of service|^acceptable$"
                            + "|(answered|handled|ans|atendid\\w+|contestad\\w+|repondus|angenommen) (with)?(in|en|em|dentro|innerhalb) (\\d|time|target))"),
            rule(Hint.HELD, "^(held|hold|put on hold)( calls| contacts| count)$|^(calls|contacts) (held|put on hold)$"),
            rule(
                    Hint.NOT_VOLUME,
                    "\\b(pct|percent\\w*|rate|ratio|share|sl|sla|tasa|taux|taxa|porcentaje|prozent|rank|score"
                            + "|cost|max\\w*|longest|target|goal|forecast\\w*|predicted|budget|temp|temperature|rain\\w*|holiday"
                            + "|is|within|outbound|outgoing|transfer\\w*|short)\\b|quote\\b|service ?level|occupancy|nive(l|au) de serv"
                            + "|\\bper (?!day|hour|week|month|interval|half|\\d+ ?min)|\\d ?sec|call ?s? ?back"),
            rule(
                    Hint.NOT_VOLUME,
                    "week ?day|day ?of ?(week|year)|\\bdow\\b|wochentag|dia d[ea] (la )?semana|jour de (la )?semaine"
                            + "|^(iso )?(week|wk|kw|quarter|qtr|semana|semaine|woche|trimestre|quartal)( ?(no|nr|num\\w*|of year))?$"),
            rule(
                    Hint.END,
                    "\\b(end|ended|ending|exit|stop|fin|fim|ende|bis|until|salida|updated)\\b|^to$|endzeit|endtime"),
            rule(
                    Hint.START,
                    "\\b(start\\w*|begin\\w*|entry|arrival|created|initiat\\w*|inicio|debut|llegada|arrivee"
                            + "|chegada|ankunft\\w*|eingang)\\b"),
            rule(Hint.ABANDON_WAIT, "(" + ABANDONED + ").*" + LENGTH + "|" + LENGTH + ".*(" + ABANDONED + ")"),
            rule(
                    Hint.IVR,
                    "\\b(ivr|vru|svi|ura)( ?" + LENGTH + "|$| s$)|" + LENGTH + ".*\\b(ivr|vru|svi|ura)\\b|sprachmenu"),
            rule(Hint.HOLD, "^(?!talk).*\\bhold(\\b|time|ing)|haltezeit|mise en (garde|attente)|retencion"),
            rule(
                    Hint.WRAP_UP,
                    "wrap|\\bacw|^(avg |average |total )?work time|after ?(call|contact)|nachbearbeitung|post (appel|llamada)|pos atendimento"),
            rule(
                    Hint.WAIT,
                    "wait|^total queue$|\\basa\\b|speed ?(of ?)?ans|time ?(to ?answer|in ?queue)|queue ?answer ?time|\\bdelay|espera"
                            + "|attente|warte(zeit|dauer)|\\btme\\b|\\b(q|queued?|queuing) ?" + LENGTH + "|" + LENGTH
                            + ".*\\b(cola|fila)\\b"),
            rule(Hint.RINGING, "\\bring(ing)?\\b|klingel|rufdauer|sonnerie"),
            rule(
                    Hint.HANDLE,
                    "\\b(aht|tmo|tma|dmt|cct)\\b|handl(e|ing)( ?" + LENGTH + "|$| s$)|\\bser(vice)? ?" + LENGTH
                            + "|bearbeitungs|^(manejo|traitement|tratamento) (medio|moyen|total)$" + "|" + LENGTH
                            + ".*(traitement|atencion|atendimento|servicio|servico|service|gestion|operacion|manejo)"),
            rule(
                    Hint.TALK,
                    "talk|acd ?time|bill ?sec|(interaction|connected|conversation|in call|answered) ?(time|duration)$|duration in call|gesprachs|sprechzeit|falado|hablado|conversa(cion|cao)|"
                            + LENGTH + ".*(conversation|communication)"),
            rule(Hint.DURATION, "duration|duracion|duree|dauer|duracao|call ?length|^length|^total (call )?time"),
            rule(Hint.ABANDONED, ABANDONED),
            rule(Hint.ANSWERED, ANSWERED),
            rule(Hint.OUTCOME, "outcome|result|status|disposition|estado|statut|\\betat\\b|ergebnis|situacao|^state$"),
            rule(
                    Hint.DIRECTION,
                    "direction|direccion|richtung|direcao|sentido|direzione|направление|^(sens|dir|in out|i o|is inbound)$"),
            rule(Hint.YEAR, "^(year|yr|ano|anio|annee|jahr)( ?(no|num\\w*))?$"),
            rule(Hint.MONTH, "^(month|mes|mois|monat)( ?(no|num\\w*|name))?$"),
            rule(Hint.DAY, "^(day|dia|jour|tag)( ?of ?month)?$"),
            rule(
                    Hint.DATE,
                    "date|\\bdt\\b|time ?stamp|fecha|datum|^data\\b|horodat|zeitstempel|zeitpunkt|^ds$|^period|year ?month"
                            + "|yyyy|epoch|call ?day|^week "),
            rule(
                    Hint.TIME,
                    "^(call |local )?(time|hour|hr|hora|heure|zeit|stunde|horario)( |$)|uhrzeit|interval|half ?hour|\\bslot"
                            + "|franja|tranche|creneau|^from time"),
            rule(
                    Hint.TYPE,
                    "\\b(type|category|segment|tipo|typ|categori[ae]|kategorie|reason|product|channel)\\b|^servi[cz]\\w{1,2}$"),
            rule(
                    Hint.STAFFED,
                    "staff|\\bagents\\b|\\bfte\\b|headcount|agentes|agenten|effectif|mitarbeiter.*zahl|agent count|conseillers"),
            rule(
                    Hint.SIZE,
                    "population|\\b(customers|clients|clientes|kunden|meters|members|subscribers|households|size)$|poblacion"
                            + "|populacao|einwohner|habitant|abonnes|tamano|taille"),
            rule(
                    Hint.CALLED,
                    "^dst$|destination|\\bdest\\b|callee|\\bcalled\\b|dial+ed|\\bdnis\\b|^to (number|no|name|phone|ext\\w*)|^call to$|\\bziel|destino|last ?app"),
            rule(Hint.OFFERED, OFFERED),
            rule(Hint.RECEIVED, RECEIVED),
            rule(Hint.QUEUED, "queued|entered"),
            rule(Hint.QUEUE, "queue|skill|split|campaign|\\b(cola|fila|file)\\b|warteschlange|campan[ah]|campagne"),
            rule(
                    Hint.AGENT,
                    "\\b(agent\\w?|server|operator|operador|advisor|rep|conseiller|mitarbeiter|atendente|user)\\b|agent ?(id|name)"),
            rule(
                    Hint.CALLER,
                    "caller|^source( number)?$|\\b(ani|cli|clid|src|msisdn|from|account|cliente?|kunde|fuente|origen|origem)\\b|customer|kunden ?n"
                            + "|phone|telefon|anrufer|rufnummer|appelant|llamante|calling|chamador"),
            rule(Hint.CALLS, "\\bcalls\\b|\\bcall\\b.*\\bvolume\\b"),
            rule(
                    Hint.AREA,
                    "group|grupo|gruppe|region|regiao|\\b(area|site|team|dept|lob|zone|city|country|center|centre)\\b"
                            + "|depart|abteilung|standort|equip[eo]|location|provider|branch"),
            rule(Hint.NOT_VOLUME, "\\b(id|key|code|zip|dnis)\\b"),
            rule(Hint.CALLS, CALL_WORDS),
            rule(
                    Hint.AMOUNT,
                    "\\b(count|cnt|value|actuals?|n|y|qty|quantity|number|anzahl|cantidad|nombre|quantidade|valor|wert)\\b"));

    private record Rule(Hint hint, Pattern pattern) {}

    private HeaderWords() {}

    public static Hint hintOf(String header) {
        String words = Words.normalize(DOTTED_LETTER.matcher(header).replaceAll("$1"));
        if (words.isEmpty()) {
            return header.equals("#") ? Hint.NOT_VOLUME : Hint.NONE;
        }
        return RULES.stream()
                .filter(rule -> rule.pattern.matcher(words).find())
                .map(Rule::hint)
                .findFirst()
                .or(() -> Vocabulary.HEADERS.meaningOf(words, Hint.class))
                .orElse(Words.isTotal(header) ? Hint.TOTAL : Hint.NONE);
    }

    /** What is left of a header without its words for calls: "sales" of "Sales calls offered". */
    public static String subjectOf(String header) {
        return NOT_A_NAME.matcher(Words.normalize(header)).replaceAll("").strip();
    }

    static @Nullable DurationUnit unitIn(String header) {
        String words = " " + Words.normalize(header) + " ";
        if (words.matches(".* (ms|msecs?|millis\\w*|milis\\w*) .*")) {
            return DurationUnit.MILLISECONDS;
        }
        if (words.matches(".* (s|secs?|seconde?s?|seg|segundos|sek|sekunden) .*")) {
            return DurationUnit.SECONDS;
        }
        if (words.matches(".* (mins?|minut(es?|os|en)) .*")) {
            return DurationUnit.MINUTES;
        }
        return words.matches(".* (hours|hrs|horas|heures|stunden) .*") ? DurationUnit.HOURS : null;
    }

    /** A header with "calls" in it is still no count if it is about their time. */
    public static boolean saysLength(String header) {
        return Words.normalize(header).matches(".*\\b(time|duration|length)( \\w{1,7})?");
    }

    /** Whether it names calls, and no share of them. */
    public static boolean saysCalls(String header) {
        String words = Words.normalize(header);
        return Pattern.compile(CALL_WORDS + "|" + ANSWERED).matcher(words).find()
                && !words.matches(".*\\b(pct|percent\\w*)\\b.*");
    }

    public static boolean speaksOfTime(String header) {
        return SPEAKS_OF_TIME.matcher(Words.normalize(header)).find();
    }

    /** In a table, where no column is a moment, "Answer time" is the wait. */
    public static boolean saysTimeToAnswer(String header) {
        return speaksOfTime(header)
                && Words.normalize(header).matches(".*(\\bans(wer)?\\b|respuesta|resposta|reponse|annahme).*");
    }

    public static boolean saysMean(String header) {
        return Words.normalize(header)
                .matches(
                        ".*(\\b(avg|ave|mean|aht|asa|tmo|tma|tme|dmt|medi[oa]|moyen\\w*|promedio|mittl\\w*)\\b|average|durchschnitt|gemiddeld|sredni|ortalama|средн|平均).*");
    }

    public static boolean saysTotal(String header) {
        return Words.normalize(header).matches(".*(total|\\b(sum|suma|soma|somme|cumul)\\b|gesamt|summe).*");
    }

    private static Rule rule(Hint hint, String pattern) {
        return new Rule(hint, Pattern.compile(pattern));
    }
}
