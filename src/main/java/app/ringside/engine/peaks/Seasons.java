package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** The year's months, parted into named seasons. */
public record Seasons(List<String> names, List<Integer> seasonOfMonth) {
    public static final String USUAL = "winter=12,1,2; spring=3,4,5; summer=6,7,8; autumn=9,10,11";

    /** Reads the form of {@link #USUAL}, in which every month must stand once. */
    public static Seasons parse(String text) {
        List<String> names = new ArrayList<>();
        List<Integer> seasonOfMonth = new ArrayList<>(Collections.nCopies(12, -1));
        for (String season : Splitter.on(CharMatcher.anyOf(";\n"))
                .trimResults()
                .omitEmptyStrings()
                .split(text)) {
            List<String> parts =
                    Splitter.on(CharMatcher.anyOf("=,")).trimResults().splitToList(season);
            InputException.unless(
                    parts.size() > 1
                            && season.contains("=")
                            && !parts.get(0).isEmpty()
                            && !names.contains(parts.get(0)),
                    "Give each season its own name and its months, as in winter=12,1,2; not \"" + season + "\".");
            for (String word : parts.subList(1, parts.size())) {
                int month = Objects.requireNonNullElse(Ints.tryParse(word), 0);
                InputException.unless(month >= 1 && month <= 12, "\"" + word + "\" is not a month from 1 to 12.");
                InputException.unless(
                        seasonOfMonth.set(month - 1, names.size()) < 0, "Month " + month + " is in two seasons.");
            }
            names.add(parts.get(0));
        }
        InputException.unless(
                !seasonOfMonth.contains(-1), "Month " + (seasonOfMonth.indexOf(-1) + 1) + " is in no season.");
        return new Seasons(List.copyOf(names), List.copyOf(seasonOfMonth));
    }

    int of(long time) {
        return seasonOfMonth.get(WallTime.date(time).getMonthValue() - 1);
    }
}
