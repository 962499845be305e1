package app.ringside.importing.internal.matching;

import app.ringside.data.CallTotals;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.internal.Account;
import app.ringside.importing.internal.building.DataRows;
import app.ringside.importing.internal.detection.Axis;
import app.ringside.importing.internal.detection.Question;
import app.ringside.work.Progress;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the simplest reading that gives the analyst's totals. Other readings are first estimated from a {@link Ledger}, and
 * the few that come near are read in full. Among many readings one will match by luck, so a match is weighed by how many
 * others, as simple as it, fall in the same region.
 */
public final class TotalSearch {
    /** A match that luck would give less often than this confirms the reading. */
    private static final double CONVINCING = 0.05;
    /** One that luck would give more often than this is only offered. */
    private static final double WORTHLESS = 0.4;
    /** The region is this share of the total on each side of it. */
    private static final double REGION = 0.25;
    /** A further total that agrees makes luck about this much less likely. */
    private static final double LUCK_OF_A_FURTHER_TOTAL = 0.2;
    /** An estimate joins legs more simply than a full reading does, and may be this far off. */
    private static final double ESTIMATE_SLACK = 0.04;

    private static final int MOST_STARTS = 8;
    private static final int MOST_LEDGERS = 3;
    private static final int MOST_READ = 6;
    private static final int MOST_OFFERED = 3;
    private static final int MOST_QUESTIONS = 3;

    /** Reads the files under some answers. A refusal that is a {@link Question} has it as its cause. */
    public interface Reader {
        Reading read(ImportChoices choices, Progress progress);
    }

    private record Tried(Change change, Reading reading, CallTotals totals) {}

    private final Reader reader;
    private final ImportChoices asked;
    private final Expectation expected;
    private final Progress progress;
    private final List<Tried> starts = new ArrayList<>();
    private final List<Proposals.Proposal> proposals = new ArrayList<>();
    private final Map<Change, Optional<Tried>> tried = new HashMap<>();

    private TotalSearch(Reader reader, ImportChoices asked, Expectation expected, Progress progress) {
        this.reader = reader;
        this.asked = asked;
        this.expected = expected;
        this.progress = progress;
    }

    /** Throws a {@link Question} with the nearest readings if none gives the totals, or if the match may well be luck. */
    public static Match find(Reader reader, ImportChoices asked, Expectation expected, Progress progress)
            throws IOException {
        return new TotalSearch(
                        reader,
                        asked.edit().correct(was -> was.withConfirmed(false)).build(),
                        expected,
                        progress)
                .find();
    }

    private Match find() throws IOException {
        start(Change.NONE, 0);
        Tried first = starts.get(0);
        if (first.change.steps().isEmpty() && expected.hasCalls(first.totals)) {
            Tried whole = withOutcomes(first).orElseThrow(() -> ask("No reading gives " + expected + ".", List.of()));
            return matched(whole, true);
        }
        propose(first);
        List<Tried> matches = new ArrayList<>();
        List<Tried> suspect = new ArrayList<>();
        for (Proposals.Proposal proposal : near()) {
            if (matches.isEmpty() || rivals(proposal, matches.get(0))) {
                Tried found = read(proposal.change())
                        .filter(each -> Expectation.agrees(expected.calls(), each.totals.calls()))
                        .orElse(null);
                if (found != null) {
                    withOutcomes(found)
                            .ifPresent(whole -> (keepsEvidence(first, whole) ? matches : suspect).add(whole));
                }
            }
        }
        if (matches.isEmpty()) {
            throw ask(
                    suspect.isEmpty()
                            ? "No reading gives " + expected + "."
                            : "Only a reading that other figures in the file contradict gives " + expected + ".",
                    suspect);
        }
        Tried best = matches.get(0);
        if (luck(best) > WORTHLESS || matches.stream().anyMatch(other -> differ(best.totals, other.totals))) {
            throw ask(
                    "Some reading gives " + expected + ", but that may be luck. Choose one, or give a second total.",
                    matches);
        }
        return matched(best, luck(best) <= CONVINCING);
    }

    /** Reads the files as asked, or failing that under each answer to the question that they raise. */
    private void start(Change change, int depth) {
        try {
            Tried start = readOrRefuse(change);
            starts.add(start);
            tried.put(change, Optional.of(start));
        } catch (InputException refusal) {
            Question question = refusal.getCause() instanceof Question asks ? asks : null;
            boolean isAboutDates = question != null
                    && List.of(Question.Topic.DATE_ORDER, Question.Topic.DATE_COLUMN, Question.Topic.YEAR)
                            .contains(question.topic());
            if (isAboutDates && starts.isEmpty()) {
                throw refusal;
            }
            for (Question.Candidate answer : question == null || isAboutDates || depth >= MOST_QUESTIONS
                    ? List.<Question.Candidate>of()
                    : question.candidates()) {
                if (starts.size() < MOST_STARTS) {
                    start(
                            change.and(Change.of(
                                    "read as " + answer.option().label(),
                                    depth == 0 ? 1 : 0,
                                    answer.option().edit())),
                            depth + 1);
                }
            }
            if (depth == 0 && starts.isEmpty() && question != null) {
                read(Change.correcting("each row is one call", 1, was -> was.withCallKey(List.of())))
                        .ifPresent(starts::add);
            }
            if (depth == 0 && (starts.isEmpty() || !canTellStartsApart())) {
                throw refusal;
            }
        }
    }

    /** A total of calls cannot say which column is the wait, or what its unit is. */
    private boolean canTellStartsApart() {
        Tried first = starts.get(0);
        return starts.stream()
                        .noneMatch(other ->
                                other.totals.calls() == first.totals.calls() && differ(first.totals, other.totals))
                || starts.stream()
                        .anyMatch(other ->
                                other.totals.calls() != first.totals.calls() && expected.isMetBy(other.totals));
    }

    private void propose(Tried first) throws IOException {
        Reading reading = first.reading;
        List<Change> others = new ArrayList<>();
        if (!reading.dataset().totalGroups().isEmpty()) {
            others.add(first.change.and(Change.correcting("every group counts", 1, was -> was.withEveryGroup(true))));
        }
        if (reading.dataset().origin().problems().stream()
                .anyMatch(problem -> problem.cause().equals(DataRows.COPY))) {
            others.add(first.change.and(
                    Change.correcting("rows that repeat another count again", 1, was -> was.withCopies(true))));
        }
        reading.sheets().stream()
                .filter(sheet -> asked.sheet() == null
                        && first.change.steps().isEmpty()
                        && reading.sheets().size() > 1)
                .limit(MOST_STARTS)
                .forEach(sheet ->
                        others.add(Change.of("only the sheet \"" + sheet + "\"", 1, edit -> edit.sheet(sheet))));
        others.forEach(change -> read(change).ifPresent(starts::add));
        Set<String> sheets = new HashSet<>();
        for (Tried start : starts) {
            proposals.add(new Proposals.Proposal(
                    start.change, start.totals.calls(), figures(start.totals).hashCode()));
            if (sheets.size() < MOST_LEDGERS
                    && sheets.add(start.reading.layout().source().sheet())
                    && suitsALedger(start.reading)) {
                Proposals.from(new Ledger(start.reading, expected, progress.stage(0, 0)), start.reading, progress)
                        .stream()
                        .filter(proposal -> proposal.calls() != start.totals.calls())
                        .forEach(proposal -> proposals.add(new Proposals.Proposal(
                                start.change.and(proposal.change()), proposal.calls(), proposal.print())));
            }
        }
        Set<Long> prints = new HashSet<>();
        proposals.sort(Comparator.comparingInt(proposal -> proposal.change().cost()));
        proposals.removeIf(proposal -> Double.isNaN(proposal.calls()) || !prints.add(proposal.print()));
    }

    private static boolean suitsALedger(Reading reading) {
        return Ledger.rowsOf(reading) <= Ledger.MOST_ROWS
                && reading.layouts().stream()
                        .allMatch(layout -> layout.frame().across().axis() == Axis.NONE);
    }

    /** Those worth reading in full, the least likely to be luck first. */
    private List<Proposals.Proposal> near() {
        return proposals.stream()
                .filter(proposal -> miss(proposal.calls()) <= ESTIMATE_SLACK * expected.calls())
                .sorted(Comparator.comparingDouble(proposal -> luck(proposal.change(), proposal.calls())))
                .limit(MOST_READ)
                .toList();
    }

    private boolean rivals(Proposals.Proposal proposal, Tried best) {
        return proposal.change().cost() <= best.change.cost()
                && Expectation.agrees(expected.calls(), proposal.calls())
                && luck(proposal.change(), proposal.calls()) <= 2 * luck(best);
    }

    private double miss(double calls) {
        return Math.abs(calls - expected.calls());
    }

    private double luck(Tried match) {
        return luck(match.change, match.totals.calls()) * Math.pow(LUCK_OF_A_FURTHER_TOTAL, expected.others());
    }

    /** How many readings as simple would come as near by chance, if those in the region lay evenly over it. */
    private double luck(Change change, double calls) {
        double reach = REGION * expected.calls();
        long rivals = proposals.stream()
                .filter(other -> other.change().cost() <= change.cost() && miss(other.calls()) <= reach)
                .count();
        return Math.max(change.cost(), rivals) * (miss(calls) + 0.5) / reach;
    }

    private static List<Double> figures(CallTotals totals) {
        return List.of(totals.calls(), totals.answered(), totals.meanWait(), totals.meanHandle());
    }

    private static boolean differ(CallTotals first, CallTotals second) {
        return Streams.zip(
                        figures(first).stream(),
                        figures(second).stream(),
                        (one, other) -> one.isNaN() == other.isNaN() && Expectation.agrees(one, other))
                .anyMatch(agrees -> !agrees);
    }

    /** Leaving out every lost call gives the number answered, which is not the calls; nor may a new doubt arise. */
    private static boolean keepsEvidence(Tried before, Tried after) {
        Function<Tried, Set<String>> doubts = each -> each.reading.dataset().origin().account().checks().stream()
                .filter(check -> check.result() == Account.Result.DOUBTFUL)
                .map(Account.Check::name)
                .collect(Collectors.toSet());
        boolean isOtherTable = !before.reading
                .layout()
                .source()
                .sheet()
                .equals(after.reading.layout().source().sheet());
        boolean hadBoth = before.totals.answered() > 0 && before.totals.abandoned() > 0;
        boolean hadRoles =
                before.reading.layout().isLog() == after.reading.layout().isLog();
        return isOtherTable
                || (doubts.apply(before).containsAll(doubts.apply(after))
                        && !(hadBoth && hadRoles && !(after.totals.answered() > 0 && after.totals.abandoned() > 0)));
    }

    /** The reading itself if it has all the totals, or else one with other outcomes that has. */
    private Optional<Tried> withOutcomes(Tried found) throws IOException {
        if (expected.isMetBy(found.totals)) {
            return Optional.of(found);
        }
        List<Change> changes = suitsALedger(found.reading)
                ? OutcomeProposals.from(
                        new Ledger(found.reading, expected, progress.stage(0, 0)), found.reading, expected)
                : List.of();
        for (Change change : Iterables.limit(changes, MOST_OFFERED)) {
            Optional<Tried> whole = read(found.change.and(change)).filter(each -> expected.isMetBy(each.totals));
            if (whole.isPresent()) {
                return whole;
            }
        }
        return Optional.empty();
    }

    private Match matched(Tried match, boolean isConfirmed) {
        String changed = match.change.steps().isEmpty() ? "" : "Changed to match: " + match.change.inWords() + ". ";
        Account.Standing standing = new Account.Standing(
                isConfirmed,
                changed
                        + expected.agreement(match.totals)
                        + (isConfirmed
                                ? ""
                                : " Several readings come near your total, so the match may be luck; give a second total."));
        return new Match(
                match.reading.dataset().withStanding(standing),
                match.reading
                        .choices()
                        .edit()
                        .correct(was -> was.withConfirmed(isConfirmed))
                        .build());
    }

    private Question ask(String finding, List<Tried> matches) {
        Tried first = starts.get(0);
        Stream<Tried> nearest = proposals.stream()
                .filter(proposal -> proposal.change().cost() < 3
                        && !proposal.change().steps().isEmpty())
                .sorted(Comparator.comparingDouble(proposal -> miss(proposal.calls())))
                .limit(MOST_OFFERED)
                .flatMap(proposal -> read(proposal.change()).stream());
        List<Question.Candidate> candidates = (matches.isEmpty()
                        ? nearest
                        : matches.stream().limit(MOST_OFFERED))
                .map(each -> new Question.Candidate(each.change.asOption(), expected.found(each.totals)))
                .toList();
        return new Question(
                        Question.Topic.READING,
                        finding
                                + (first.change.steps().isEmpty()
                                        ? " As it stands, the file has " + expected.found(first.totals) + "."
                                        : "")
                                + (matches.isEmpty() && !candidates.isEmpty() ? " These come nearest." : ""))
                .showing(candidates);
    }

    private Optional<Tried> read(Change change) {
        return tried.computeIfAbsent(change, unused -> {
            try {
                return Optional.of(readOrRefuse(change));
            } catch (InputException unreadable) {
                return Optional.empty();
            }
        });
    }

    private Tried readOrRefuse(Change change) {
        Reading reading = reader.read(change.edit().apply(asked.edit()).build(), progress);
        return new Tried(change, reading, expected.measure(reading.dataset(), progress));
    }
}
