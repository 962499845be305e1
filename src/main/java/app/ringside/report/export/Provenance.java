package app.ringside.report.export;

import app.ringside.report.Report;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a report is from, in a line. */
final class Provenance {
    private static final List<String> FILTERS = List.of("Weekdays", "Hours", "Only", "Except");

    private Provenance() {}

    static String of(Report report) {
        Map<String, String> about = report.about();
        return Stream.of(
                        Stream.of(report.source(), about.getOrDefault("Dates", "")),
                        FILTERS.stream().filter(about::containsKey).map(label -> label + ": " + about.get(label)),
                        Stream.ofNullable(about.get("Made")).map(made -> "Made " + made))
                .flatMap(parts -> parts)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
