package app.ringside.importing.internal.tables;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import java.util.List;
import org.apache.poi.ss.util.CellReference;

/** How the reader's messages mention a cell, a column or several. */
final class Mention {
    private static final int MOST_LISTED = 10;
    private static final int LONGEST_QUOTE = 40;

    private Mention() {}

    static String quoted(String text) {
        return '"' + Ascii.truncate(CharMatcher.whitespace().collapseFrom(text, ' '), LONGEST_QUOTE, "…") + '"';
    }

    static String list(List<String> items) {
        int shown = Math.min(MOST_LISTED, items.size() - 1);
        String last = shown == items.size() - 1 ? items.get(shown) : (items.size() - shown) + " more";
        return shown == 0 ? last : String.join(", ", items.subList(0, shown)) + " and " + last;
    }

    /** A column by its header, or failing one by its letter in a spreadsheet. */
    static String column(String header, int place) {
        return header.isEmpty() ? CellReference.convertNumToColString(place) : quoted(header);
    }
}
