package app.ringside.report.internal.kit;

import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers a section's parts in order. */
public final class SectionBuilder {
    private final String title;
    private final List<Section.Figure> figures = new ArrayList<>();
    private final List<Section.Note> notes = new ArrayList<>();
    private final Map<String, Section.Page> pages = new LinkedHashMap<>();
    private final List<Table> tables = new ArrayList<>();

    public SectionBuilder(String title) {
        this.title = title;
    }

    /** A figure with no value is left out. */
    public void figure(String label, String value, String help) {
        if (!value.isEmpty()) {
            figures.add(new Section.Figure(label, value, help));
        }
    }

    public void figure(Section.Figure figure) {
        figures.add(figure);
    }

    public void note(String text) {
        notes.add(new Section.Note(text, false));
    }

    public void warn(String text) {
        notes.add(new Section.Note(text, true));
    }

    public void chart(String page, Chart chart) {
        page(page).charts().add(chart);
    }

    public void describe(String page, String finding) {
        pages.put(
                page,
                new Section.Page(page, finding, page(page).charts(), page(page).tables()));
    }

    /** Adds a table, and shows it on a page too. */
    public void show(String page, Table table) {
        page(page).tables().add(table);
        table(table);
    }

    private Section.Page page(String name) {
        return pages.computeIfAbsent(name, unused -> new Section.Page(name, "", new ArrayList<>(), new ArrayList<>()));
    }

    public void table(Table table) {
        tables.add(table);
    }

    public Section build(String headline) {
        return new Section(
                title,
                headline,
                List.copyOf(figures),
                notes.stream()
                        .sorted(Comparator.comparing(note -> !note.isWarning()))
                        .toList(),
                pages.values().stream()
                        .map(page -> new Section.Page(
                                page.title(), page.finding(), List.copyOf(page.charts()), List.copyOf(page.tables())))
                        .toList(),
                List.copyOf(tables));
    }
}
