package app.ringside.importing.internal.matching;

import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Legs;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.values.Wildcards;
import app.ringside.work.Progress;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Other readings and their estimated calls: each way to count rows, with each way to pick them. */
final class Proposals {
    private static final int MOST_COST = 3;
    /** Up to so many words, every set of them is tried; beyond, each alone and all but each. */
    private static final int MOST_WORDS_COMBINED = 6;

    private static final int MOST_COLUMNS_PAIRED = 12;
    private static final int MOST_WORDS_NAMED = 4;
    private static final Set<Hint> TELLING = Set.of(
            Hint.QUEUE, Hint.AREA, Hint.TYPE, Hint.DIRECTION, Hint.SCOPE, Hint.VERSION, Hint.CALLED, Hint.OUTCOME);

    /** @param print the same for readings that count the same rows alike */
    record Proposal(Change change, double calls, long print) {}

    /** @param calls what a row adds, whichever its direction */
    private record Counting(Change change, IntToDoubleFunction calls, boolean joinsLegs) {}

    private final Ledger ledger;
    private final Reading reading;
    private final Roles roles;
    private final List<Proposal> proposals = new ArrayList<>();

    private Proposals(Ledger ledger, Reading reading) {
        this.ledger = ledger;
        this.reading = reading;
        roles = reading.layout().roles();
    }

    static List<Proposal> from(Ledger ledger, Reading reading, Progress progress) {
        Proposals all = new Proposals(ledger, reading);
        for (Counting counting : all.countings()) {
            progress.checkCancelled();
            all.propose(counting);
        }
        return all.proposals;
    }

    private List<Counting> countings() {
        Layout layout = reading.layout();
        IntPredicate counts =
                row -> ledger.counted.get(row) || (!ledger.inbound.get(row) && ledger.ownKey.leads.get(row));
        Function<List<ColumnProfile>, IntToDoubleFunction> sum = columns -> {
            double[][] values = columns.stream()
                    .map(ledger.amounts::get)
                    .filter(Objects::nonNull)
                    .toArray(double[][]::new);
            return row -> {
                double calls = 0;
                for (double[] column : values) {
                    calls += column[row];
                }
                return counts.test(row) ? calls : 0;
            };
        };
        List<ColumnProfile> parts = Stream.of(Role.ANSWERED, Role.ABANDONED)
                .flatMap(role -> roles.with(role).stream())
                .toList();
        List<ColumnProfile> volumes = roles.with(Role.CALLS).stream()
                .filter(column -> !reading.dataset().totalGroups().contains(column.name()))
                .toList();
        List<Counting> countings = new ArrayList<>();
        countings.add(new Counting(
                Change.NONE,
                layout.isLog() ? row -> counts.test(row) ? 1 : 0 : sum.apply(volumes.isEmpty() ? parts : volumes),
                layout.legs() != Legs.NONE));
        if (roles.corrections().callKey() == null && !roles.wasChosen(Role.CALLS)) {
            if (!layout.isLog() || layout.legs() != Legs.NONE) {
                countings.add(new Counting(
                        Change.correcting("each row is one call", 1, was -> was.withCallKey(List.of())),
                        row -> 1,
                        false));
            }
            ledger.keys.stream()
                    .filter(Ledger.Key::joinsLegs)
                    .forEach(key -> countings.add(new Counting(
                            Change.correcting(
                                    "rows that share " + Roles.quoted(key.columns) + " are one call",
                                    1,
                                    was -> was.withCallKey(key.columns.stream()
                                            .map(ColumnProfile::name)
                                            .toList())),
                            row -> key.leads.get(row) ? 1 : 0,
                            true)));
            volumeChoices(volumes)
                    .forEach(columns ->
                            countings.add(new Counting(asVolume(columns, volumes), sum.apply(columns), false)));
            if (!volumes.isEmpty() && parts.size() == 2) {
                countings.add(new Counting(
                        Change.of("the calls are the answered plus the abandoned", 1, edit -> {
                            ledger.amounts.keySet().stream()
                                    .filter(column -> volumes.contains(column) || Hint.VOLUMES.contains(column.hint()))
                                    .forEach(column -> edit.role(column.name(), Role.IGNORE));
                            parts.forEach(column -> edit.role(column.name(), roles.of(column)));
                            return edit;
                        }),
                        sum.apply(parts),
                        false));
            }
        }
        return countings;
    }

    /** Each column alone, each two, all together, and the present ones but one. */
    private List<List<ColumnProfile>> volumeChoices(List<ColumnProfile> volumes) {
        Set<ColumnProfile> columns = Sets.filter(ledger.amounts.keySet(), column -> !roles.wasChosen(roles.of(column)));
        Set<List<ColumnProfile>> choices = new LinkedHashSet<>();
        columns.forEach(column -> choices.add(List.of(column)));
        if (!reading.layout().isLog()) {
            if (columns.size() >= 2 && columns.size() <= MOST_COLUMNS_PAIRED) {
                Sets.combinations(columns, 2).forEach(pair -> choices.add(List.copyOf(pair)));
            }
            choices.add(List.copyOf(columns));
            volumes.forEach(dropped -> choices.add(
                    volumes.stream().filter(column -> !column.equals(dropped)).toList()));
        }
        choices.removeIf(choice -> choice.isEmpty() || choice.equals(volumes));
        return List.copyOf(choices);
    }

    private Change asVolume(List<ColumnProfile> columns, List<ColumnProfile> before) {
        boolean isPlain = columns.size() == 1
                ? !reading.layout().isLog()
                        || Hint.VOLUMES.contains(columns.get(0).hint())
                : before.containsAll(columns);
        return Change.of(
                Roles.quoted(columns) + (columns.size() == 1 ? " is the calls" : " are the calls, as groups"),
                isPlain ? 1 : 2,
                edit -> {
                    before.stream()
                            .filter(column -> before.size() > 1)
                            .forEach(column -> edit.role(column.name(), Role.IGNORE));
                    columns.forEach(column -> edit.role(column.name(), Role.CALLS));
                    return edit;
                });
    }

    private void propose(Counting counting) {
        double[] anyWay =
                IntStream.range(0, ledger.size).mapToDouble(counting.calls).toArray();
        double[] inbound = IntStream.range(0, ledger.size)
                .mapToDouble(row -> ledger.inbound.get(row) ? anyWay[row] : 0)
                .toArray();
        boolean hasOthers = ledger.inbound.cardinality() < ledger.size;
        add(counting.change, new Tally(inbound, 1, row -> 0), 1);
        if (hasOthers) {
            add(
                    counting.change.and(
                            Change.of("outbound and internal calls count too", 1, edit -> edit.keepOutbound(true))),
                    new Tally(anyWay, 1, row -> 0),
                    1);
        }
        for (Ledger.Labels column : counting.change.cost() > 1 ? List.<Ledger.Labels>of() : ledger.labels) {
            int words = column.words().size();
            // A direction is that of a call's first leg, and keeps its other legs, which picking rows would lose.
            if (counting.joinsLegs && mayChooseDirection()) {
                pick(counting.change, column, new Tally(anyWay, words, column::codeOf), true);
            }
            pick(counting.change, column, new Tally(inbound, words, column::codeOf), false);
            if (!counting.joinsLegs && hasOthers && mayChooseDirection()) {
                pick(counting.change, column, new Tally(anyWay, words, column::codeOf), true);
            }
        }
    }

    private boolean mayChooseDirection() {
        return !roles.wasChosen(Role.DIRECTION) && !reading.choices().keepOutbound();
    }

    private void pick(Change counting, Ledger.Labels labels, Tally tally, boolean asDirection) {
        ColumnProfile column = labels.column;
        List<String> words = labels.words();
        if (reading.choices().corrections().where().containsKey(column.name())) {
            return;
        }
        boolean isTelling = TELLING.contains(column.hint())
                || roles.of(column) == Role.DIRECTION
                || (labels.hasFewWords() && words.size() <= 3 && column.holdsText());
        for (int set : sets(words.size())) {
            Set<String> picked = new TreeSet<>(wordsIn(set, words));
            int size = Integer.bitCount(set);
            int cost = (isTelling ? 1 : 2) + (size == 1 || size == words.size() - 1 ? 0 : 1);
            List<String> others = wordsIn(~set, words);
            String which = "\"" + column.name() + "\" is "
                    + (others.size() < size && size > 2 ? "not " + inWords(others) : inWords(picked));
            add(
                    counting.and(
                            asDirection
                                    ? Change.of("a call is inbound if " + which, cost, edit -> {
                                        (roles.of(column) == Role.DIRECTION ? words : picked)
                                                .forEach(word -> edit.keep(word, picked.contains(word)));
                                        return edit.role(column.name(), Role.DIRECTION);
                                    })
                                    : Change.correcting(
                                            "only the rows where " + which,
                                            cost,
                                            was -> was.withOnly(column.name(), picked))),
                    tally,
                    set);
        }
    }

    private void add(Change change, Tally tally, int set) {
        if (change.cost() <= MOST_COST && tally.calls(set) > 0) {
            proposals.add(new Proposal(change, tally.calls(set), tally.print(set)));
        }
    }

    /** The sets of words worth trying, as bits; never none or all. */
    static int[] sets(int words) {
        int all = (1 << words) - 1;
        return words <= MOST_WORDS_COMBINED
                ? IntStream.range(1, all).toArray()
                : IntStream.range(0, words)
                        .flatMap(word -> IntStream.of(1 << word, all ^ (1 << word)))
                        .toArray();
    }

    static List<String> wordsIn(int set, List<String> words) {
        return IntStream.range(0, words.size())
                .filter(word -> (set >> word & 1) == 1)
                .mapToObj(words::get)
                .toList();
    }

    static String inWords(Collection<String> words) {
        return words.stream()
                        .limit(MOST_WORDS_NAMED)
                        .map(word ->
                                word.isEmpty() ? "blank" : word.equals(Wildcards.ANY) ? "filled" : '"' + word + '"')
                        .collect(Collectors.joining(" or "))
                + (words.size() > MOST_WORDS_NAMED ? " or …" : "");
    }
}
