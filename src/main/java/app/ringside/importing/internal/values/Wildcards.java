package app.ringside.importing.internal.values;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;

/** Words that the analyst gives, in any case, in which {@code *} stands for any text. */
public final class Wildcards {
    public static final String ANY = "*";

    private Wildcards() {}

    /** A blank, or a mark such as N/A, is no text. */
    public static boolean matches(String pattern, String word) {
        if (!pattern.contains(ANY) || pattern.equalsIgnoreCase(word)) {
            return pattern.equalsIgnoreCase(word);
        }
        if (Cell.of(word).isMissing()) {
            return false;
        }
        List<String> parts = Splitter.on(ANY).splitToList(pattern.toLowerCase(Locale.ROOT));
        String text = word.toLowerCase(Locale.ROOT);
        int from = 0;
        for (String part : parts.subList(0, parts.size() - 1)) {
            int at = text.indexOf(part, from);
            if (at < 0) {
                return false;
            }
            from = at + part.length();
        }
        return text.startsWith(parts.get(0)) && text.substring(from).endsWith(parts.get(parts.size() - 1));
    }
}
