package app.ringside.report;

import app.ringside.data.CallData;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.Origin;
import app.ringside.data.WallTime;
import app.ringside.report.internal.brief.ReportSummary;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Ascii;
import com.google.common.collect.Comparators;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Sections to send to someone, with where they came from.
 *
 * @param about the data's source, the filter and the settings, by label
 */
public record Report(String source, Map<String, String> about, List<Section> sections) {
    private static final int MOST_ROWS_OF_ONE_SECTION = 1_000;
    private static final int MOST_ROWS_OF_SEVERAL = 32;

    public static Report of(
            @Nullable Dataset dataset, Filter filter, Map<String, String> settings, List<Section> sections) {
        Map<String, String> about = new LinkedHashMap<>();
        if (dataset != null) {
            about.put(
                    "Data",
                    Ascii.truncate(
                            dataset.origin().sources().stream()
                                    .map(Origin.Source::name)
                                    .collect(Collectors.joining(", ")),
                            400,
                            "…"));
            about.put("Dates", datesOf(dataset.data(), filter));
            about.put("Reading", dataset.origin().account().standing().isConfirmed() ? "" : "not confirmed");
            about.put(
                    "Weekdays",
                    filter.limitsWeekdays()
                            ? Wording.list(filter.weekdays().stream()
                                    .sorted()
                                    .map(Wording::name)
                                    .toList())
                            : "");
            about.put("Hours", filter.limitsHours() ? filter.hours().label() : "");
            about.put("Only", String.join(", ", new TreeSet<>(filter.only())));
            about.put("Except", String.join(", ", new TreeSet<>(filter.except())));
        }
        about.putAll(settings);
        about.put("Made", Wording.date(LocalDate.now(ZoneId.systemDefault())) + ", with Ringside");
        about.values().removeIf(String::isBlank);
        return new Report(dataset == null ? "Typed figures" : dataset.origin().title(), about, sections);
    }

    /** The days that the data has, however far beyond them the filter reaches. */
    private static String datesOf(CallData data, Filter filter) {
        LocalDate first = WallTime.date(data.first());
        LocalDate last = WallTime.date(data.last());
        return Wording.date(Comparators.max(first, Objects.requireNonNullElse(filter.from(), first))) + " to "
                + Wording.date(Comparators.min(last, Objects.requireNonNullElse(filter.to(), last)));
    }

    public String title() {
        return sections.size() == 1 ? sections.get(0).title() : "Call-center report";
    }

    /** The tables to print. A report of several sections leaves the long ones to the workbook. */
    public List<Table> printedTables(Section section) {
        return section.tables().stream()
                .filter(table ->
                        table.rowCount() > 0 && (sections.size() == 1 || table.rowCount() <= MOST_ROWS_OF_SEVERAL))
                .toList();
    }

    /** A page of words alone is a prompt for the screen. */
    public static boolean prints(Section.Page page) {
        return !page.charts().isEmpty()
                || (!page.finding().isEmpty() && page.tables().stream().anyMatch(table -> table.rowCount() > 0));
    }

    public static int printedRows(Table table) {
        return Math.min(table.rowCount(), MOST_ROWS_OF_ONE_SECTION);
    }

    public static String printedTitle(Table table) {
        return table.title()
                + (printedRows(table) < table.rowCount()
                        ? " (the first " + Wording.count(printedRows(table)) + " of " + Wording.count(table.rowCount())
                                + " rows; the workbook has more)"
                        : "");
    }

    /** @deprecated The headlines as a section of their own, which the window makes by other means. */
    @Deprecated
    public Section summary(List<String> omissions) {
        return ReportSummary.of(sections, omissions);
    }
}
