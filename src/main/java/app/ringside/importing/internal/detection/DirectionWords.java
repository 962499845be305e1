package app.ringside.importing.internal.detection;

import app.ringside.importing.internal.values.Words;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways of spelling which way a call went. */
final class DirectionWords {
    private static final Pattern NOT_INBOUND = Pattern.compile(
            "o|out|outg|ob|int|local|inner|manual|preview|predictive|progressive|dial+ed|placed|originating|originated"
                    + "|(ext|extension)( to | 2 |2)(ext|extension)|station to station|(.* )?(out ?bound|out ?going|internal|intern[eoa]?|intercom)( .*)?"
                    + "|(.* )?(salientes?|sortante?s?|ausgehende?r?|(ab)?gehende?r?|ativ[oa]|saida|sainte|efetuada|realizada|emis|uscita|uscente|uitgaand"
                    + "|wychodzac\\w+|giden|utgaende|исходящ\\S+|внутренн\\S+|вихідн\\S+)( .*)?|発信|呼出|外呼|발신|内线|内線");
    private static final Pattern INBOUND = Pattern.compile(
            "i|in|inc|inb|ib|received|terminating|(.* )?(in ?bound|in ?coming|entrante?s?|entrada|eingehende?r?|(an)?kommende?r?|receptiv[oa]|recebida|recibida|recu"
                    + "|entrata|inkomend|przychodzac\\w+|gelen|innkommende|inkommande|входящ\\S+|вхідн\\S+)( .*)?|着信|呼入|来电|수신");

    /** Codes such as "user_in" and "trunk_out". */
    private static final Pattern SUFFIXED = Pattern.compile("(?i)(?!time|opt|log|sign|check)[a-z]+_(in|out)(_\\w+)?");

    private static final Pattern SIDE = Pattern.compile("(in|ex)tern(al|[eoa])?|esterno");

    private DirectionWords() {}

    /** Whether it says of one party that it is inside or outside. */
    static boolean isSide(String word) {
        return SIDE.matcher(Words.normalize(word)).matches();
    }

    /** Empty for a word that is not known. "Inbound internal" is not from outside. */
    static Optional<Boolean> isInbound(String word) {
        String plain = Words.normalize(word);
        if (NOT_INBOUND.matcher(plain).matches()) {
            return Optional.of(false);
        }
        Matcher code = SUFFIXED.matcher(word);
        if (code.matches()) {
            return Optional.of(code.group(1).equalsIgnoreCase("in"));
        }
        return INBOUND.matcher(plain).matches() ? Optional.of(true) : Optional.empty();
    }
}
