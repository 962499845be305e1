package app.ringside.importing.internal.tables;

import app.ringside.data.DurationUnit;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.DurationFormat;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Words;
import com.google.common.base.Splitter;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads durations that state their units, such as 3:00, 8h30, 1,5 hours or 2d. */
final class Lengths {
    private static final Map<String, Double> UNITS = Map.of(
            "d|days?|dias?|j|jours?|tage?", (double) WallTime.DAY,
            "h|hrs?|hours?|horas?|heures?|std|stunden?", (double) WallTime.HOUR,
            "m|mn|mins?|minut(es?|os?|en)", (double) WallTime.MINUTE,
            "s|secs?|seconde?s?|seg|segundos?|sek|sekunden?", 1.0,
            "ms", 0.001);
    private static final Pattern PART = Pattern.compile("\\G(\\d+(?:[.,]\\d+)?) ?(\\p{L}+)\\.? ?");
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(?i)(\\d\\d?) ?h ?([0-5]\\d)");

    private Lengths() {}

    /** NaN for a plain number, or for anything that is no duration. {@code hoursFirst} makes 1:30 an hour and a half. */
    static double seconds(Cell cell, boolean hoursFirst) {
        if (cell.isBlank() || (cell.kind() != Cell.Kind.TIME && Amounts.isNumber(cell))) {
            return Double.NaN;
        }
        String text = HOURS_AND_MINUTES.matcher(cell.text()).replaceFirst("$1h$2m");
        Matcher part = PART.matcher(text.replace("mm", "m").replace("m m", "m"));
        double seconds = 0;
        while (part.find()) {
            seconds += Double.parseDouble(part.group(1).replace(',', '.')) * unit(part.group(2));
            if (part.end() == part.regionEnd() && !Double.isNaN(seconds)) {
                return seconds;
            }
        }
        return new DurationFormat(DurationUnit.SECONDS, '.', false, hoursFirst).seconds(cell);
    }

    /** The seconds in the unit that a header names, as "AHT (min)" does; NaN if it names none. */
    static double unitIn(String header) {
        return Splitter.on(' ')
                .splitToStream(Words.normalize(header.replaceAll("(?i)[hm]+:[ms:]+|\\bd['’]", "")))
                .mapToDouble(Lengths::unit)
                .filter(Double::isFinite)
                .reduce((first, last) -> last)
                .orElse(Double.NaN);
    }

    private static double unit(String word) {
        String plain = Words.normalize(word);
        return UNITS.entrySet().stream()
                .filter(unit -> plain.matches(unit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }
}
