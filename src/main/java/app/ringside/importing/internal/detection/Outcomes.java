package app.ringside.importing.internal.detection;

import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.WordCache;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A log's outcome column, and what each of its words means. */
public final class Outcomes {
    private final Roles roles;
    private final Hint header;

    public Outcomes(Roles roles) {
        this.roles = roles;
        header = roles.first(Role.OUTCOME).map(ColumnProfile::hint).orElse(Hint.NONE);
    }

    /** The vendor's; else known words under any header; else a yes-or-no column; else whatever is headed "Status". */
    public static Optional<ColumnProfile> columnIn(Roles roles) {
        Predicate<Cell> known =
                cell -> OutcomeWords.meaningOf(cell.text(), Hint.NONE).isPresent();
        Supplier<Stream<ColumnProfile>> worded =
                () -> roles.free(Hint.OUTCOME, Hint.ANSWERED, Hint.ABANDONED, Hint.NONE, Hint.TYPE)
                        .filter(column -> column.holdsText() && column.filledShare() > 0.5);
        Stream<ColumnProfile> flags = roles.free(Hint.ABANDONED, Hint.ANSWERED)
                .filter(column ->
                        column.cells().isEmpty() || column.share(cell -> OutcomeWords.isYesOrNo(cell.text())) >= 0.9);
        return Stream.of(
                        roles.free(Hint.OUTCOME).filter(ColumnProfile::isVendors),
                        worded.get().filter(column -> column.share(known) >= 0.95),
                        roles.free()
                                .filter(column -> column.holdsText()
                                        && column.share(known) >= 0.95
                                        && tellsAnsweredFromLost(column)),
                        flags,
                        worded.get().filter(column -> column.share(known) >= 0.5),
                        // "Incoming, Missed, Outgoing" tells both the direction and the outcome.
                        roles.free(Hint.DIRECTION, Hint.TYPE, Hint.NONE)
                                .filter(column -> column.holdsText()
                                        && column.share(known) > 0
                                        && column.share(known.or(cell -> DirectionWords.isInbound(cell.text())
                                                        .isPresent()))
                                                >= 0.95),
                        roles.free(Hint.OUTCOME).filter(ColumnProfile::holdsLabels))
                .flatMap(candidates -> candidates)
                .findFirst();
    }

    private static boolean tellsAnsweredFromLost(ColumnProfile column) {
        return Stream.of(OutcomeMeaning.ANSWERED, OutcomeMeaning.ABANDONED)
                .allMatch(meaning -> column.share(cell ->
                                OutcomeWords.meaningOf(cell.text(), Hint.NONE).equals(Optional.of(meaning)))
                        > 0);
    }

    /** The analyst's meaning, else what the values showed, else the vendor's, else the vocabulary's. */
    public Optional<OutcomeMeaning> known(String word) {
        return Optional.ofNullable(roles.oneOutcome())
                .or(() -> roles.choices().outcomes().entrySet().stream()
                        .filter(chosen -> chosen.getKey().equalsIgnoreCase(word))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> Optional.of(OutcomeMeaning.BY_HANDLE_TIME)
                        .filter(unused -> roles.doubtedWords().contains(word)))
                .or(() -> roles.vendor().outcomeOf(word))
                .or(() -> OutcomeWords.meaningOf(word, header))
                .or(() -> DirectionWords.isInbound(word).map(unused -> ofUnknownWords()));
    }

    public OutcomeMeaning of(String word) {
        return known(word).orElse(ofUnknownWords());
    }

    public OutcomeMeaning ofUnknownWords() {
        return roles.has(Role.HANDLE)
                        || roles.has(Role.ANSWER_TIME)
                        || roles.has(Role.DURATION)
                        || (roles.has(Role.END_TIME) && roles.has(Role.WAIT))
                ? OutcomeMeaning.BY_HANDLE_TIME
                : OutcomeMeaning.OTHER;
    }

    /** For each sampled row, whether its word is known to have one of these meanings. */
    public IntPredicate rowsMeaning(SampledLog log, OutcomeMeaning... meanings) {
        int column = roles.indexOf(Role.OUTCOME);
        WordCache<Boolean> matches = new WordCache<>(
                word -> known(word).filter(List.of(meanings)::contains).isPresent());
        return row -> (column >= 0 || roles.oneOutcome() != null)
                && matches.get(log.rows().get(row).cell(column));
    }

    /** "Caller hung up" beside minutes of talk says who ended the call, not that nobody answered it. */
    public void doubtWordsThatTalkContradicts(SampledLog log) {
        roles.first(Role.OUTCOME).filter(column -> roles.has(Role.HANDLE)).ifPresent(column -> {
            ColumnProfile work = roles.with(Role.HANDLE).get(0);
            double[] talk = log.seconds(work);
            column.cells().stream()
                    .map(Cell::text)
                    .distinct()
                    .limit(30)
                    .filter(word ->
                            work.hint() != Hint.DURATION && known(word).equals(Optional.of(OutcomeMeaning.HUNG_UP)))
                    .forEach(word -> {
                        IntPredicate said = row ->
                                log.rows().get(row).cell(column.index()).text().equals(word);
                        if (log.count(said.and(row -> talk[row] > 10)) > Math.max(2, 0.3 * log.count(said))) {
                            roles.doubtedWords().add(word);
                            roles.guess("Most \"" + word + "\" rows have talk time, so those count as answered.");
                        }
                    });
        });
    }
}
