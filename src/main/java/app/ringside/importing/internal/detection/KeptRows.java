package app.ringside.importing.internal.detection;

import app.ringside.data.Role;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Wildcards;
import app.ringside.importing.internal.values.WordCache;
import app.ringside.importing.internal.values.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which rows count: inbound calls, and of several versions of a period the one chosen. One instance serves one thread. */
public final class KeptRows {
    private static final int MOST_WORDS = 12;
    private static final int MOST_WORDS_OFFERED_ALONE = 4;

    /** What becomes of a row. */
    public enum Verdict {
        KEPT,
        /** Kept, though its direction is a word that the sample did not have. */
        UNKNOWN_WORD,
        NOT_INBOUND,
        NOT_PICKED
    }

    private record Test(int column, WordCache<Verdict> verdicts) {}

    private final List<Test> tests = new ArrayList<>();
    private final @Nullable Parties parties;
    private final Predicate<Row> isInboundAnyway;
    private int refusingColumn;

    public KeptRows(Roles roles) {
        roles.corrections()
                .where()
                .forEach((name, values) -> tests.add(new Test(
                        roles.named(name).index(),
                        new WordCache<>(word -> values.stream().anyMatch(value -> Wildcards.matches(value, word))
                                ? Verdict.KEPT
                                : Verdict.NOT_PICKED))));
        isInboundAnyway =
                roles.wasChosen(Role.DIRECTION) || !roles.choices().kept().isEmpty()
                        ? row -> false
                        : roles.vendor().inboundAnyway(roles);
        boolean allDirections = roles.choices().keepOutbound();
        roles.with(Role.VERSION)
                .forEach(column -> tests.add(new Test(
                        column.index(),
                        new WordCache<>(word -> chosen(roles, word)
                                        .orElseGet(() -> roles.pickedWords().contains(word))
                                ? Verdict.KEPT
                                : Verdict.NOT_PICKED))));
        for (ColumnProfile column : allDirections ? List.<ColumnProfile>of() : tellingColumns(roles)) {
            if (roles.picksRows(column)) {
                continue;
            }
            boolean main = isMain(roles, column);
            tests.add(new Test(
                    column.index(),
                    new WordCache<>(word -> isInbound(roles, column, word)
                            .map(inbound -> inbound ? Verdict.KEPT : Verdict.NOT_INBOUND)
                            .orElse(main ? Verdict.UNKNOWN_WORD : Verdict.KEPT))));
        }
        parties = allDirections ? null : roles.parties();
    }

    public Verdict of(Row row) {
        Verdict verdict = parties != null && parties.isFromInside(row) ? Verdict.NOT_INBOUND : Verdict.KEPT;
        for (int i = 0; i < tests.size(); i++) {
            Verdict own = tests.get(i).verdicts.get(row.cell(tests.get(i).column));
            if (own.compareTo(verdict) > 0) {
                verdict = own;
                refusingColumn = tests.get(i).column;
            }
        }
        return verdict == Verdict.NOT_INBOUND && isInboundAnyway.test(row) ? Verdict.KEPT : verdict;
    }

    /** The column whose value left out the last row that was not picked. */
    public int refusingColumn() {
        return refusingColumn;
    }

    /** The column of directions is known by its header or its words; further ones may still mark internal calls. */
    public static void assignDirection(Roles roles) {
        if (roles.wasChosen(Role.DIRECTION)) {
            return;
        }
        List<ColumnProfile> sides = sidesOfParties(roles);
        if (!sides.isEmpty()) {
            roles.assign(sides.get(0), Role.DIRECTION, "it says whether the caller is outside");
            roles.guess("\"" + sides.get(0).name()
                    + "\" is taken as the caller's side, so the calls from outside are the inbound ones.");
            return;
        }
        ToDoubleFunction<ColumnProfile> spelt = column ->
                column.share(cell -> DirectionWords.isInbound(cell.text()).isPresent());
        Stream.of(
                        roles.free(Hint.DIRECTION)
                                .filter(column -> column.distinct() > 0 && column.distinct() <= MOST_WORDS),
                        roles.free(Hint.TYPE, Hint.NONE, Hint.OUTCOME, Hint.CALLS)
                                .filter(column -> column.holdsText() && column.distinct() <= MOST_WORDS)
                                .filter(column -> spelt.applyAsDouble(column) >= 0.9
                                        || (column.hint() != Hint.OUTCOME
                                                && hasBothDirections(column)
                                                && column.cells().stream().anyMatch(KeptRows::isPlainlyDirection))
                                        || (spelt.applyAsDouble(column) >= 0.4
                                                && column.cells().stream().anyMatch(KeptRows::isPlainlyDirection))))
                .flatMap(columns -> columns)
                .toList()
                .forEach(column -> roles.assign(column, Role.DIRECTION));
        // A dialplan's context only hints at direction: it yields to a plain word, and some systems give all calls the
        // same.
        boolean told = roles.has(Role.DIRECTION);
        roles.free(Hint.SCOPE)
                .filter(column -> !column.isVendors() || !(told || column.distinct() == 1))
                .toList()
                .forEach(column -> roles.assign(column, Role.DIRECTION));
    }

    /** The columns that call each party internal or external, if there is one for each. The caller's comes first. */
    private static List<ColumnProfile> sidesOfParties(Roles roles) {
        List<ColumnProfile> sides = roles.columns().stream()
                .filter(column -> column.holdsText()
                        && column.distinct() > 1
                        && column.share(cell -> DirectionWords.isSide(cell.text())) > 0.9)
                .toList();
        return sides.size() > 1 && roles.columns().stream().noneMatch(column -> column.hint() == Hint.DIRECTION)
                ? sides
                : List.of();
    }

    /** Whether some column says outright which calls are inbound. */
    public static boolean hasDirections(Roles roles) {
        return tellingColumns(roles).stream().anyMatch(column -> !onlyHints(roles, column));
    }

    /** A word that is not known is asked about once, with the rest of its column. */
    public static void askAboutUnknownWords(Roles roles) {
        ColumnProfile column = roles.first(Role.DIRECTION)
                .filter(first -> isMain(roles, first))
                .orElse(null);
        if (column == null || roles.choices().keepOutbound() || roles.picksRows(column)) {
            return;
        }
        List<String> words =
                column.cells().stream().map(Cell::text).distinct().sorted().toList();
        List<String> unknown = words.stream()
                .filter(word -> isInbound(roles, column, word).isEmpty())
                .toList();
        List<String> inbound = words.stream()
                .filter(word -> isInbound(roles, column, word).orElse(false))
                .toList();
        // A word on one row in a few hundred is a slip or a shifted cell, and gets a warning instead.
        if (column.cells().stream()
                        .filter(cell -> unknown.contains(cell.text()))
                        .count()
                <= column.cells().size() / 200) {
            return;
        }
        Stream<List<String>> alone =
                unknown.stream().limit(MOST_WORDS_OFFERED_ALONE).map(List::of);
        throw new Question(
                Question.Topic.DIRECTION,
                "Which of these words in \"" + column.name() + "\" mean an inbound call: " + quoted(words) + "?",
                Stream.concat(Stream.of(List.<String>of()), Stream.concat(alone, Stream.of(unknown)))
                        .distinct()
                        .filter(added -> inbound.size() + added.size() > 0)
                        .map(added -> new Question.Option(
                                quoted(Stream.concat(inbound.stream(), added.stream())
                                        .toList()),
                                edit -> {
                                    unknown.forEach(word -> edit.keep(word, added.contains(word)));
                                    return edit;
                                }))
                        .toList());
    }

    private static List<ColumnProfile> tellingColumns(Roles roles) {
        return Stream.concat(
                        roles.with(Role.DIRECTION).stream(),
                        roles.with(Role.OUTCOME).stream()
                                .filter(column ->
                                        column.share(KeptRows::isPlainlyDirection) >= 0.2 || hasBothDirections(column)))
                .toList();
    }

    private static boolean hasBothDirections(ColumnProfile column) {
        return column.cells().stream()
                        .map(Cell::text)
                        .distinct()
                        .limit(MOST_WORDS)
                        .flatMap(word -> DirectionWords.isInbound(word).stream())
                        .distinct()
                        .count()
                == 2;
    }

    /** The first column of directions, whose every word must be understood. */
    private static boolean isMain(Roles roles, ColumnProfile column) {
        return column.index() == roles.indexOf(Role.DIRECTION) && !onlyHints(roles, column);
    }

    /** A flag for internal calls, or a dialplan's context, gives the direction only if the analyst says which of its words count. */
    private static boolean onlyHints(Roles roles, ColumnProfile column) {
        return column.hint() == Hint.SCOPE
                && !(roles.wasChosen(Role.DIRECTION)
                        && (column.isVendors() || !roles.choices().kept().isEmpty()));
    }

    private static Optional<Boolean> isInbound(Roles roles, ColumnProfile column, String word) {
        if (isMain(roles, column) && chosen(roles, word).isPresent()) {
            return chosen(roles, word);
        }
        Collection<Boolean> answers = roles.choices().kept().values();
        if (isMain(roles, column)
                && roles.wasChosen(Role.DIRECTION)
                && Set.copyOf(answers).size() == 1) {
            // Naming only the words that count, or only those that do not, settles the rest.
            return Optional.of(!answers.contains(true));
        }
        if (DirectionWords.isSide(word) && sidesOfParties(roles).contains(column)) {
            return Optional.of(DirectionWords.isInbound(word).isEmpty());
        }
        if (onlyHints(roles, column)) {
            boolean flagged = !column.isVendors() && OutcomeWords.isYes(word);
            return flagged ? Optional.of(false) : roles.vendor().isInbound(word);
        }
        if (Cell.of(word).isMissing()) {
            return Optional.of(true);
        }
        if (OutcomeWords.isYesOrNo(word)
                && Words.normalize(column.name()).matches("(is )?(in ?bound|incoming)( call)?")) {
            return Optional.of(OutcomeWords.isYes(word));
        }
        return roles.vendor()
                .isInbound(word)
                .or(() -> DirectionWords.isInbound(word))
                // Only an inbound call is missed, or reaches voicemail.
                .or(() -> OutcomeWords.meaningOf(word, Hint.NONE).map(unused -> true));
    }

    private static Optional<Boolean> chosen(Roles roles, String word) {
        return roles.choices().kept().entrySet().stream()
                .filter(choice -> Wildcards.matches(choice.getKey(), word))
                .max(Comparator.comparing(choice -> choice.getKey().equalsIgnoreCase(word)))
                .map(Map.Entry::getValue);
    }

    /** "IN" may be a state or a product, but "Inbound" is a direction. */
    private static boolean isPlainlyDirection(Cell cell) {
        return cell.length() > 5
                && !cell.text().matches("(?i)manual|received|preview")
                && DirectionWords.isInbound(cell.text()).isPresent();
    }

    private static String quoted(List<String> words) {
        return words.stream().map(word -> '"' + word + '"').collect(Collectors.joining(", "));
    }
}
