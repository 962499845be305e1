package app.ringside.engine.center.internal;

import app.ringside.data.InputException;
import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sets of weekdays or months as people write them: "mon-fri", "sat, sun", "nov-feb". */
public final class NamedSpans {
    private static final int LETTERS = 3;

    private NamedSpans() {}

    public static Set<DayOfWeek> weekdays(String text) {
        return parse(text, DayOfWeek.class, "weekday such as Mon, or a span such as Mon-Fri");
    }

    public static Set<Month> months(String text) {
        return parse(text, Month.class, "month such as Jul, or a span such as Jun-Aug");
    }

    /** Neighbours are joined, as in "Mon-Wed, Sat". */
    public static <E extends Enum<E>> String write(Set<E> chosen) {
        List<E> all = chosen.stream().sorted().toList();
        List<String> runs = new ArrayList<>();
        for (int from = 0, to = 1; to <= all.size(); to++) {
            if (to == all.size() || all.get(to).ordinal() > all.get(to - 1).ordinal() + 1) {
                runs.add(nameOf(all.get(from)) + (to - from > 1 ? "-" + nameOf(all.get(to - 1)) : ""));
                from = to;
            }
        }
        return String.join(", ", runs);
    }

    private static String nameOf(Enum<?> one) {
        return one.name().charAt(0) + Ascii.toLowerCase(one.name().substring(1, LETTERS));
    }

    /** A span may run round the end of the week or the year. */
    private static <E extends Enum<E>> Set<E> parse(String text, Class<E> type, String wanted) {
        E[] all = type.getEnumConstants();
        Set<E> chosen = EnumSet.noneOf(type);
        for (String span : Splitter.onPattern("[,\\s]+")
                .omitEmptyStrings()
                .split(text.replaceAll("\\s*([-–]|\\bto\\b)\\s*", "-"))) {
            List<E> ends = Splitter.on('-')
                    .splitToStream(span)
                    .flatMap(word -> Stream.of(all)
                            .filter(one ->
                                    word.length() >= LETTERS && one.name().startsWith(Ascii.toUpperCase(word))))
                    .toList();
            InputException.unless(
                    ends.size() == CharMatcher.is('-').countIn(span) + 1 && ends.size() <= 2,
                    "\"" + span + "\" is not a " + wanted + ".");
            int first = ends.get(0).ordinal();
            IntStream.rangeClosed(0, Math.floorMod(ends.get(ends.size() - 1).ordinal() - first, all.length))
                    .forEach(step -> chosen.add(all[(first + step) % all.length]));
        }
        return chosen;
    }
}
