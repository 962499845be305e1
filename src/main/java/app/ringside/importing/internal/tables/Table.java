package app.ringside.importing.internal.tables;

import static java.util.Objects.requireNonNull;

import app.ringside.data.InputException;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateStyle;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table as it was found in some text. It keeps track of what is read from it, so that it can name what was not. */
public final class Table {
    private final Outline outline;
    private final Body body;
    private final Dates dates;
    private final Map<Column, Integer> places;
    private final Set<Integer> used = new HashSet<>();
    private final Map<Integer, Amounts> amounts = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    Table(Outline outline, Dates dates) {
        this.outline = outline;
        this.dates = dates;
        body = new Body(outline);
        places = new HashMap<>(outline.placement().places());
        if (outline.form().keys().stream().noneMatch(this::has)) {
            throw lacking(outline.form().columns().get(0));
        }
        InputException.unless(
                !body.kept().isEmpty(), "The table has a header, but no rows beneath it. Fill in at least one.");
        BrokenRows.refuse(outline, body.kept());
    }

    public List<Line> lines() {
        return body.kept().stream().map(row -> new Line(this, row)).toList();
    }

    public boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Refuses a table that lacks one of these. */
    public void require(Column... columns) {
        for (Column column : columns) {
            if (!has(column)) {
                throw lacking(column);
            }
        }
    }

    /** As it was written; empty if the column has none. */
    public String header(Column column) {
        return has(column) ? outline.headers().get(requireNonNull(places.get(column))) : "";
    }

    /** The columns that the analyst named, less those that hold remarks, number the rows, or add up the rest. */
    public List<Column> others() {
        Column kind = requireNonNull(outline.form().others());
        return OtherColumns.of(outline, body.kept()).stream()
                .map(place -> {
                    Column column = Column.optional(outline.headers().get(place), kind.kind(), kind.help());
                    places.put(column, place);
                    return column;
                })
                .toList();
    }

    /** Reads dates that stand inside a column's cells. They are weighed together, as a column of dates is. */
    public Function<String, Optional<LocalDate>> datesAmong(Column column, List<String> texts) {
        DateStyle style = dates.styleOf(texts.stream().map(Cell::of).toList(), header(column), false, List.of());
        return text -> dates.parse(Cell.of(text), style).map(LocalDateTime::toLocalDate);
    }

    /** The date and time of each line, which may stand in one column or in two. Either column may be absent. */
    public List<Moment> moments(Column date, Column time) {
        return Moments.of(this, date, time, dates);
    }

    /** The date of each line, for a table that has no times. */
    public List<Moment> days(Column date) {
        return moments(date, Column.optional("time", Column.Kind.CLOCK, ""));
    }

    /** Refuses a line that has no name, or that has another's. */
    public void requireNames(Column column, String noun, boolean ignoringCase) {
        Set<String> seen = new HashSet<>();
        for (Line line : lines()) {
            String name = line.text(column);
            line.check(!name.isEmpty(), column, "the name is missing. Every " + noun + " needs a name.");
            line.check(
                    seen.add(ignoringCase ? name.toLowerCase(Locale.ROOT) : name),
                    column,
                    "the " + noun + " " + name + " is given twice. Give each " + noun + " a name of its own.");
        }
    }

    /** Names the cells that hold a mark such as N/A, for a column in which a blank is nothing unusual. */
    public void noteMissing(Column column) {
        List<String> rows = lines().stream()
                .filter(line ->
                        line.cell(column).isMissing() && !line.cell(column).isBlank())
                .map(line -> String.valueOf(line.number()))
                .toList();
        if (!rows.isEmpty()) {
            note("Column " + label(column) + " has no value in " + (rows.size() == 1 ? "row " : "rows ")
                    + Mention.list(rows) + ".");
        }
    }

    /** Tells the analyst how something was read. */
    public void note(String text) {
        notes.add(text);
    }

    /** What was guessed and what was left out, once all that is wanted has been read. */
    List<String> notes() {
        return Stream.of(
                        ReadingNotes.guesses(outline, used),
                        ReadingNotes.unusedColumns(outline, used),
                        ReadingNotes.leftOutRows(body))
                .flatMap(Optional::stream)
                .collect(Collectors.collectingAndThen(Collectors.toCollection(ArrayList::new), all -> {
                    all.addAll(notes);
                    return List.copyOf(all);
                }));
    }

    /** -1 if the table lacks it. */
    int use(Column column) {
        int place = places.getOrDefault(column, -1);
        if (place < 0 && !outline.placement().rivalsFor(column).isEmpty()) {
            throw lacking(column);
        }
        used.add(place);
        return place;
    }

    String label(Column column) {
        return has(column) ? outline.label(use(column)) : Mention.quoted(column.name());
    }

    List<Cell> cells(Column column) {
        int place = use(column);
        return body.kept().stream().map(row -> row.cell(place)).toList();
    }

    Amounts amounts(Column column) {
        Amounts own =
                amounts.computeIfAbsent(use(column), place -> Amounts.of(cells(column), column.kind(), outline, place));
        if (!own.doubt().isEmpty()) {
            note(own.doubt());
        }
        return own;
    }

    private InputException lacking(Column column) {
        List<String> rivals = outline.placement().rivalsFor(column).stream()
                .map(outline::label)
                .toList();
        if (!rivals.isEmpty()) {
            return new InputException("The columns " + Mention.list(rivals) + " could each be " + column.name()
                    + ". Give the right one the header " + column.name() + ".");
        }
        List<String> found = outline.headers().stream()
                .filter(header -> !header.isEmpty())
                .map(Mention::quoted)
                .toList();
        return new InputException("The table has no column for " + column.name() + ". It needs a header with "
                + outline.form().columnsInWords() + (found.isEmpty() ? "." : ", and has " + Mention.list(found) + "."));
    }
}
