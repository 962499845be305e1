package app.ringside.ui.internal.forecast;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.engine.forecast.internal.SpecialDay;
import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One line of the marked days, as typed: a day or a range, and what is said of it. */
public record MarkLine(String days, String mark) {
    public static final String EXCLUDE = "exclude";
    static final String CLOSED = "closed";
    static final String ORDINARY = SpecialDay.SWITCH_OFF;

    public static List<MarkLine> read(String text) {
        return Codecs.lines(text).stream()
                .map(line -> Splitter.onPattern("[\\s=,]+").limit(2).splitToList(line.strip()))
                .map(parts -> new MarkLine(parts.get(0), parts.size() > 1 ? parts.get(1) : ""))
                .toList();
    }

    public static String write(List<MarkLine> lines) {
        return lines.stream()
                .filter(line -> !line.days.isBlank())
                .map(line -> (line.days.strip() + " " + line.mark).strip())
                .collect(Collectors.joining("\n"));
    }

    /** The days take this mark in place of any that they had; a blank one clears them. */
    static List<MarkLine> marking(List<MarkLine> before, LocalDate from, LocalDate to, String mark) {
        List<MarkLine> lines = new ArrayList<>();
        before.forEach(line -> lines.addAll(line.outside(from, to)));
        if (!mark.isBlank()) {
            lines.add(of(from, to, mark.strip()));
        }
        lines.sort(Comparator.comparing(MarkLine::days));
        return lines;
    }

    boolean covers(LocalDate day) {
        return !outside(day, day).equals(List.of(this));
    }

    private static MarkLine of(LocalDate from, LocalDate to, String mark) {
        return new MarkLine(from.equals(to) ? from.toString() : from + ".." + to, mark);
    }

    private List<MarkLine> outside(LocalDate from, LocalDate to) {
        try {
            List<LocalDate> ends =
                    Splitter.on("..").splitToStream(days).map(LocalDate::parse).toList();
            LocalDate first = ends.get(0);
            LocalDate last = ends.get(ends.size() - 1);
            if (last.isBefore(from) || first.isAfter(to)) {
                return List.of(this);
            }
            return Stream.concat(
                            first.isBefore(from) ? Stream.of(of(first, from.minusDays(1), mark)) : Stream.empty(),
                            last.isAfter(to) ? Stream.of(of(to.plusDays(1), last, mark)) : Stream.empty())
                    .toList();
        } catch (DateTimeException mistyped) {
            return List.of(this);
        }
    }
}
