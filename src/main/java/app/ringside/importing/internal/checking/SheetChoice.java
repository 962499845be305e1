package app.ringside.importing.internal.checking;

import static java.util.Objects.requireNonNull;

import app.ringside.data.DateOrder;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Role;
import app.ringside.importing.internal.detection.Blocks;
import app.ringside.importing.internal.detection.Layout;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.sources.Book;
import app.ringside.importing.internal.sources.RowSource;
import app.ringside.importing.internal.sources.Sample;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which sheets of a book, or blocks of a sheet, hold the data: the fullest table, and all laid out like it. */
public final class SheetChoice {
    private static final int MOST_TABLES_TRIED = 4;

    /** Two tables whose calls differ by less than this hold the same calls. */
    private static final double SAME_CALLS = 0.02;

    private final ImportChoices asked;
    private final Progress progress;
    private final List<String> names = new ArrayList<>();
    private final List<Layout> taken = new ArrayList<>();
    private final List<String> passedOver = new ArrayList<>();
    private @Nullable Attempt leading;
    private boolean passesOverATable;

    /** Sheets that are laid out alike, the fullest first. */
    private record Table(List<Attempt> parts) {
        Attempt first() {
            return parts.get(0);
        }

        int rows() {
            return parts.stream().mapToInt(part -> part.sample().rows().size()).sum();
        }

        boolean isHidden() {
            return first().source().isHidden();
        }

        boolean isForecast() {
            Layout layout = first().layout();
            return layout != null && layout.roles().with(Role.CALLS).stream().anyMatch(CountChecks::isPlanned);
        }
    }

    private SheetChoice(ImportChoices asked, Progress progress) {
        this.asked = asked;
        this.progress = progress;
    }

    public static SheetChoice of(Book book, ImportChoices choices, Progress progress) throws IOException {
        SheetChoice choice = new SheetChoice(choices, progress);
        choice.choose(choice.proposals(book));
        return choice;
    }

    /** The order that some layouts' dates prove, which then holds for their fellows whose dates do not. */
    public static Optional<DateOrder> settledOrder(List<Layout> layouts) {
        List<DateOrder> orders = layouts.stream()
                .flatMap(layout -> layout.provenOrder().stream())
                .distinct()
                .toList();
        return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
    }

    /** The sheets and blocks that can be chosen. */
    public List<String> names() {
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }

    /** The sheet to show in a preview. */
    public Attempt leading() {
        return requireNonNull(leading);
    }

    /** The sheets to read; throws what stood in the way if there are none. */
    public List<Layout> layouts() {
        InputException refusal = leading().refusal();
        if (refusal != null) {
            throw refusal;
        }
        return taken;
    }

    /** Whether a sheet that is left out could be read as calls too. */
    public boolean passesOverATable() {
        return passesOverATable;
    }

    public List<String> passedOver() {
        return passedOver;
    }

    private List<Attempt> proposals(Book book) throws IOException {
        InputException.unless(!book.sheets().isEmpty(), "The workbook has no sheets.");
        String wanted = asked.sheet() == null ? "" : asked.sheet().strip();
        boolean isText = book.sheets().get(0).sheet().isEmpty();
        List<Attempt> attempts = new ArrayList<>();
        for (RowSource sheet : book.sheets()) {
            names.add(sheet.sheet());
            boolean whole = wanted.isEmpty()
                    || sheet.sheet().strip().equalsIgnoreCase(wanted)
                    || (isText && !wanted.contains(":"));
            if (whole || isText || wanted.startsWith(sheet.sheet() + "!")) {
                Sample sample = Sample.of(sheet, progress);
                List<Attempt> blocks = blocksOf(sheet, sample);
                blocks.forEach(block -> names.add(block.source().sheet()));
                blocks.stream()
                        .filter(block -> whole || block.source().sheet().equalsIgnoreCase(wanted))
                        .forEach(attempts::add);
                if (whole && blocks.isEmpty()) {
                    attempts.add(Attempt.proposed(sheet, sample, asked, progress));
                }
            }
        }
        InputException.unless(
                !attempts.isEmpty(),
                "There is no sheet \"" + wanted + "\". The sheets are " + String.join(", ", names()) + ".");
        return attempts;
    }

    /** A log's later times may stand beyond an empty column, so only tables of counts are parted. */
    private List<Attempt> blocksOf(RowSource sheet, Sample sample) throws IOException {
        List<Attempt> blocks = new ArrayList<>();
        for (RowSource block : Blocks.of(sheet, sample)) {
            blocks.add(Attempt.proposed(block, Sample.of(block, progress), asked, progress));
        }
        boolean counts = blocks.stream().anyMatch(Attempt::isTable)
                && blocks.stream()
                        .noneMatch(block ->
                                block.layout() != null && block.layout().isLog());
        return counts ? blocks : List.of();
    }

    private void choose(List<Attempt> proposals) throws IOException {
        List<Attempt> attempts = withSharedOrder(proposals);
        List<Table> tables = tables(attempts);
        Map<Table, Judge.Verdict> verdicts = new LinkedHashMap<>();
        for (Table table : tables.subList(0, Math.min(tables.size(), MOST_TABLES_TRIED))) {
            if (verdicts.isEmpty() || table.first().layout() != null) {
                verdicts.put(table, Judge.of(table.first(), choicesOf(table.first()), progress));
            }
        }
        Table best = tables.get(0);
        Judge.Verdict verdict = requireNonNull(verdicts.get(best));
        leading = verdict.attempt();
        Layout layout = leading.layout();
        if (layout == null) {
            return;
        }
        List<Table> rivals = verdicts.keySet().stream()
                .filter(other ->
                        !other.equals(best) && rivals(best, verdict, other, requireNonNull(verdicts.get(other))))
                .toList();
        if (!rivals.isEmpty()) {
            leading = leading.refused(whichSheet(Stream.concat(Stream.of(best), rivals.stream())
                    .map(verdicts::get)
                    .toList()));
            return;
        }
        for (Attempt attempt : attempts) {
            Layout own = attempt.equals(best.first())
                    ? layout
                    : best.parts.contains(attempt) ? readAlike(attempt, layout) : null;
            if (own != null) {
                taken.add(own);
            } else if (!attempt.sample().rows().isEmpty() && (!attempt.source().isHidden() || attempt.isTable())) {
                passedOver.add(attempt.source().sheet());
                passesOverATable |= attempt.isTable();
            }
        }
    }

    private ImportChoices choicesOf(Attempt attempt) {
        return attempt.layout() == null ? asked : attempt.layout().choices();
    }

    /** Whatever corrected the leading sheet corrects its fellows. One that then cannot be read is not passed over. */
    private Layout readAlike(Attempt attempt, Layout leader) throws IOException {
        Attempt again = attempt.layout() != null
                        && leader.choices()
                                .edit()
                                .dateOrder(attempt.layout().choices().dateOrder())
                                .build()
                                .equals(attempt.layout().choices())
                ? attempt
                : Attempt.proposed(attempt.source(), attempt.sample(), leader.choices(), progress);
        if (again.layout() == null) {
            throw new InputException("In the sheet \"" + attempt.source().sheet() + "\": "
                    + requireNonNull(again.refusal()).getMessage());
        }
        return again.layout();
    }

    private List<Attempt> withSharedOrder(List<Attempt> proposals) throws IOException {
        Optional<DateOrder> settled = settledOrder(
                proposals.stream().map(Attempt::layout).filter(Objects::nonNull).toList());
        List<Attempt> attempts = new ArrayList<>();
        for (Attempt attempt : proposals) {
            boolean open =
                    attempt.refusal() instanceof Question question && question.topic() == Question.Topic.DATE_ORDER;
            attempts.add(
                    open && settled.isPresent() && asked.dateOrder() == null
                            ? Attempt.proposed(
                                    attempt.source(),
                                    attempt.sample(),
                                    asked.edit().dateOrder(settled.get()).build(),
                                    progress)
                            : attempt);
        }
        return attempts;
    }

    /** The likeliest first. A hidden sheet is never joined to visible ones, since it may be an old copy. */
    private static List<Table> tables(List<Attempt> attempts) {
        Map<String, List<Attempt>> alike = new LinkedHashMap<>();
        attempts.stream()
                .sorted(Comparator.comparing(attempt -> -attempt.sample().rows().size()))
                .forEach(attempt -> alike.computeIfAbsent(
                                attempt.source().isHidden() + kindOf(attempt), unused -> new ArrayList<>())
                        .add(attempt));
        return alike.values().stream()
                .map(Table::new)
                .sorted(Comparator.<Table, Boolean>comparing(
                                table -> !table.first().isTable())
                        .thenComparing(Table::isForecast)
                        .thenComparing(Table::isHidden)
                        .thenComparing(table -> -table.rows()))
                .toList();
    }

    private static String kindOf(Attempt attempt) {
        if (attempt.layout() != null) {
            return attempt.layout().signature();
        }
        return attempt.isTable() && attempt.detector() != null
                ? "?" + attempt.detector().frame().headers()
                : "!" + attempt.source().sheet();
    }

    /** A summary of the same calls is no rival, nor is a much smaller table, nor a hidden copy. */
    private static boolean rivals(Table best, Judge.Verdict verdict, Table other, Judge.Verdict theirs) {
        Trial own = verdict.trial();
        Trial trial = theirs.trial();
        if (own == null || trial == null || !theirs.passes() || best.parts.size() > 1 || other.parts.size() > 1) {
            return false;
        }
        boolean behindIt = other.isHidden() && !best.isHidden();
        boolean comparable = behindIt ? other.rows() > 2 * best.rows() : 2 * other.rows() > best.rows();
        boolean sameCalls = own.layout().sample().isWhole()
                && trial.layout().sample().isWhole()
                && Math.abs(own.totals().calls() - trial.totals().calls())
                        <= SAME_CALLS * own.totals().calls();
        return comparable && other.isForecast() == best.isForecast() && (!sameCalls || other.isHidden());
    }

    private static Question whichSheet(List<Judge.Verdict> verdicts) {
        return new Question(Question.Topic.READING, "More than one table could hold the calls. Which sheet is it?")
                .showing(verdicts.stream()
                        .map(verdict -> {
                            RowSource source = verdict.attempt().source();
                            return new Question.Candidate(
                                    new Question.Option(
                                            '"' + source.sheet() + (source.isHidden() ? "\" (hidden)" : "\""),
                                            edit -> edit.sheet(source.sheet())),
                                    requireNonNull(verdict.trial()).inWords());
                        })
                        .toList());
    }
}
