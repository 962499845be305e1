package app.ringside.cli;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import com.google.common.base.Splitter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags of the shared filter. */
final class FilterOptions {
    @CommandLine.Option(names = "--from", paramLabel = "DATE", description = "The first date, included.")
    private @Nullable LocalDate from;

    @CommandLine.Option(names = "--to", paramLabel = "DATE", description = "The last date, included.")
    private @Nullable LocalDate to;

    @CommandLine.Option(names = "--weekdays", paramLabel = "mon,tue", split = ",", description = "Only these weekdays.")
    private Set<DayOfWeek> weekdays = new LinkedHashSet<>();

    @CommandLine.Option(
            names = "--hours",
            paramLabel = "07:00-21:00",
            description = "Only these hours, the end excluded.")
    private HourRange hours = HourRange.ALL_DAY;

    @CommandLine.Option(names = "--only", paramLabel = "A,B", description = "Only these groups.")
    private List<String> only = new ArrayList<>();

    @CommandLine.Option(names = "--except", paramLabel = "A,B", description = "All groups but these.")
    private List<String> except = new ArrayList<>();

    Filter toFilter(Dataset dataset) {
        return new Filter(
                from,
                to,
                weekdays.isEmpty() ? Filter.NONE.weekdays() : weekdays,
                hours,
                groups(only, dataset),
                groups(except, dataset));
    }

    /** Commas part the names, unless they belong to one. */
    private static Set<String> groups(List<String> flags, Dataset dataset) {
        return flags.stream()
                .flatMap(flag -> dataset.groupNames().contains(flag)
                        ? Stream.of(flag)
                        : Splitter.on(',').trimResults().splitToStream(flag))
                .collect(Collectors.toSet());
    }
}
