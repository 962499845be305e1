package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.HeaderWords;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.Row;
import app.ringside.importing.internal.values.Words;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A column that looks like groups may really list one period several times: as drafts, or as different measures. */
final class Versions {
    private static final String CHECK = "No period is counted twice";
    private static final Pattern FINAL = Pattern.compile("final|updated?|revised|actuals?|real|ist|definitiv\\w*|u");
    private static final Pattern DRAFT = Pattern.compile(
            "prelim\\w*|provisional|draft|initial|forecast\\w*|budget|plan(ned)?|target|estimated?|soll");
    private static final Pattern HEADER = Pattern.compile(".*\\b(prelim\\w*|provisional|final|version|revis\\w+)\\b.*");
    private static final int MOST_WORDS = 12;

    private Versions() {}

    static void assignVendors(Roles roles) {
        roles.free(Hint.VERSION)
                .filter(column -> column.cells().stream()
                        .anyMatch(cell -> roles.vendor().keptWords().contains(cell.text())))
                .findFirst()
                .ifPresent(column -> {
                    roles.assign(column, Role.VERSION);
                    roles.pickedWords().addAll(roles.vendor().keptWords());
                });
    }

    static void check(Roles roles, SampledStamps stamps) {
        List<ColumnProfile> counts = roles.has(Role.CALLS) ? roles.with(Role.CALLS) : roles.with(Role.ANSWERED);
        if (roles.wasChosen(Role.GROUP) || roles.has(Role.VERSION) || counts.isEmpty()) {
            return;
        }
        for (ColumnProfile column : roles.with(Role.GROUP)) {
            List<String> words =
                    column.cells().stream().map(Cell::text).distinct().sorted().toList();
            if (words.size() < 2 || words.size() > MOST_WORDS) {
                continue;
            }
            boolean headed = HEADER.matcher(Words.normalize(column.name())).matches();
            Optional<String> picked = volumeAmongMeasures(words).or(() -> finalAmongDrafts(words, headed));
            if (picked.isPresent()) {
                roles.assign(column, Role.VERSION, "each period stands once for each of its words");
                roles.pickedWords().add(picked.get());
                roles.corrected(
                        CHECK,
                        "\"" + column.name() + "\" lists each period again, so only its \"" + picked.get()
                                + "\" rows count.");
                return;
            }
            if (headed || repeatsCounts(roles, stamps, column, counts.get(0))) {
                throw whichRows(roles, column, words);
            }
        }
        roles.passed(CHECK, "No column splits a period into like copies.");
    }

    private static Question whichRows(Roles roles, ColumnProfile column, List<String> words) {
        Stream<Question.Option> each = words.stream()
                .map(word -> new Question.Option("Only \"" + word + "\"", edit -> {
                    words.forEach(other -> edit.keep(other, other.equals(word)));
                    return edit.role(column.name(), Role.VERSION);
                }));
        List<ColumnProfile> groups = roles.with(Role.GROUP);
        Question.Option all = new Question.Option("All of them, as groups", edit -> {
            groups.forEach(group -> edit.role(group.name(), Role.GROUP));
            return edit;
        });
        return new Question(
                Question.Topic.READING,
                "Each period stands once for each word of \"" + column.name()
                        + "\", with like counts, as preliminary and final figures do. Which rows count?",
                Stream.concat(each, Stream.of(all)).toList());
    }

    /** "Offered", "Answered" and "AHT" down a column are measures of the same calls. */
    private static Optional<String> volumeAmongMeasures(List<String> words) {
        Predicate<Hint> measure =
                hint -> hint == Hint.ANSWERED || hint == Hint.ABANDONED || Hint.DURATIONS.contains(hint);
        return words.stream()
                .filter(word -> words.stream().map(HeaderWords::hintOf).anyMatch(measure))
                .filter(word -> Hint.VOLUMES.contains(HeaderWords.hintOf(word))
                        && HeaderWords.subjectOf(word).matches("|total"))
                .min(Comparator.comparingInt(word -> Hint.VOLUMES.indexOf(HeaderWords.hintOf(word))));
    }

    private static Optional<String> finalAmongDrafts(List<String> words, boolean headed) {
        List<String> finals = words.stream()
                .filter(word -> FINAL.matcher(Words.normalize(word)).matches())
                .toList();
        boolean drafts = words.stream()
                        .filter(word -> DRAFT.matcher(Words.normalize(word)).matches())
                        .count()
                == words.size() - 1;
        return finals.size() == 1 && (drafts || headed) ? Optional.of(finals.get(0)) : Optional.empty();
    }

    /** Real groups rarely have the very same count, period after period, while it moves. */
    private static boolean repeatsCounts(
            Roles roles, SampledStamps stamps, ColumnProfile column, ColumnProfile counts) {
        double[] calls = stamps.numbers(counts);
        ListMultimap<String, Double> byPeriod = ArrayListMultimap.create();
        for (int i = 0; i < calls.length; i++) {
            Row row = stamps.rows().get(i);
            byPeriod.put(
                    stamps.times()[i]
                            + roles.with(Role.GROUP).stream()
                                    .filter(other -> !other.equals(column))
                                    .map(other -> "|" + row.cell(other.index()).text())
                                    .collect(Collectors.joining()),
                    calls[i]);
        }
        List<Collection<Double>> several = byPeriod.asMap().values().stream()
                .filter(values -> values.size() > 1 && Collections.max(values) >= 30)
                .toList();
        long same = several.stream()
                .filter(values -> Collections.max(values) <= 1.005 * Collections.min(values))
                .count();
        return several.size() >= 5
                && same >= 0.5 * several.size()
                && several.stream().map(Collections::max).distinct().count() > 3;
    }
}
