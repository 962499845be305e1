package app.ringside.importing.internal.tables;

import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.values.Cell;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Says what a reading guessed and what it left out, so that nothing is lost unseen. */
final class ReadingNotes {
    private ReadingNotes() {}

    /** Dates, and a single column of numbers beside them, can be nothing else and need no word. */
    static Optional<String> guesses(Outline outline, Set<Integer> used) {
        boolean hasChoice =
                unused(outline, used).findAny().isPresent() || !outline.form().isDated();
        List<String> guesses = outline.placement().places().entrySet().stream()
                .filter(own -> outline.placement().isGuessed(own.getKey()) && used.contains(own.getValue()))
                .filter(own -> {
                    String header = outline.headers().get(own.getValue());
                    return own.getKey().isTime()
                            ? HeaderWords.hintOf(header) == Hint.END
                            : hasChoice || !header.isEmpty();
                })
                .map(own ->
                        outline.label(own.getValue()) + " as " + own.getKey().name())
                .toList();
        return guesses.isEmpty()
                ? Optional.empty()
                : Optional.of("For want of a known header, this reads column " + Mention.list(guesses) + ".");
    }

    static Optional<String> unusedColumns(Outline outline, Set<Integer> used) {
        List<String> names = unused(outline, used).mapToObj(outline::label).toList();
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of((names.size() == 1 ? "The column " : "The columns ") + Mention.list(names)
                        + (names.size() == 1 ? " is" : " are") + " not used. This table takes "
                        + outline.form().columnsInWords() + ".");
    }

    static Optional<String> leftOutRows(Body body) {
        List<String> rows = body.leftOut().stream()
                .map(row -> row.number() + " ("
                        + Mention.quoted(row.cells()
                                .filter(cell -> !cell.isBlank())
                                .max(Comparator.comparing(Labels::mayBeTotal))
                                .map(Cell::text)
                                .orElse(""))
                        + ")")
                .toList();
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        rows.size() == 1
                                ? "Row " + rows.get(0) + " is left out, as a total or a remark."
                                : "Rows " + Mention.list(rows) + " are left out, as totals or remarks.");
    }

    private static IntStream unused(Outline outline, Set<Integer> used) {
        return IntStream.range(0, outline.headers().size())
                .filter(place -> !used.contains(place)
                        && outline.body().stream()
                                .anyMatch(row -> !row.cell(place).isMissing()));
    }
}
