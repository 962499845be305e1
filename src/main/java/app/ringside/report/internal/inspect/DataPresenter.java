package app.ringside.report.internal.inspect;

import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Gap;
import app.ringside.data.Interval;
import app.ringside.data.Origin;
import app.ringside.data.Problem;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.data.internal.Account;
import app.ringside.report.Format;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.LikeNotes;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** What was read: totals, dates, gaps, problems, columns and groups. */
public final class DataPresenter {
    private record Quantity(String name, Object value) {}

    private DataPresenter() {}

    public static Section of(Selection selection) {
        return of(selection, CallTotals.of(selection), Gap.findIn(selection));
    }

    public static Section of(Selection selection, CallTotals totals, List<Gap> gaps) {
        Dataset dataset = selection.dataset();
        Origin origin = dataset.origin();

        long rejected = origin.rowCount(Problem.Kind.REJECTED);
        long ignored = origin.rowCount(Problem.Kind.IGNORED);
        SectionBuilder section = new SectionBuilder("Data");
        section.figure("Calls", Wording.count(totals.calls()), "All calls offered, however they ended.");
        section.figure("Answered", Wording.count(totals.answered()), "Calls that reached an agent.");
        section.figure(
                "Abandoned", Wording.count(totals.abandoned()), "Callers who hung up while waiting for an agent.");
        section.figure("Left in IVR", Wording.count(totals.leftInIvr()), "Calls that never asked for an agent.");
        if (!Double.isNaN(totals.reportedServiceLevel())) {
            section.figure(
                    "Service level",
                    Wording.percent(totals.reportedServiceLevel()),
                    "As the file reports it, weighted by the calls.");
        }
        section.figure(
                "Rows ignored",
                Wording.count((double) ignored),
                "Understood and left out on purpose: totals, duplicates, outbound calls.");
        section.figure(
                "Rows rejected",
                Wording.count((double) rejected),
                "Could not be read. Problems lists each with its cause.");
        section.figure("Gaps", Wording.count(gaps.size()), "Stretches with no data at times that normally have some.");
        remarks(origin).forEach(note -> {
            if (note.isWarning()) {
                section.warn(note.text());
            } else {
                section.note(note.text());
            }
        });
        boolean lacksTimes = Double.isNaN(totals.meanHandle()) || Double.isNaN(totals.meanWait());
        if (lacksTimes
                && origin.account().unread().stream()
                        .anyMatch(column -> column.kind() == Account.Unread.Kind.DURATION)) {
            section.note("The " + (Double.isNaN(totals.meanHandle()) ? "handle time" : "wait")
                    + " may be among the columns left unread: " + ReadingAccount.unreadInWords(origin.account()) + ".");
        }
        section.table(summary(selection, totals, ignored, rejected));
        section.table(problems(origin));
        section.table(TableMaker.of("gaps", "Gaps", gaps)
                .text("first", "From", gap -> Wording.start(gap.first(), gap.interval()))
                .text("last", "To", gap -> Wording.start(gap.last(), gap.interval()))
                .column("intervals", "Intervals missing", Format.COUNT, Gap::intervals)
                .build());
        section.table(ReadingAccount.columns(origin));
        section.table(groups(dataset));
        section.table(ReadingAccount.checks(origin.account()));
        section.table(ReadingAccount.lines(dataset, totals));
        section.table(ReadingAccount.unread(origin.account()));
        String range =
                Wording.date(WallTime.date(selection.first())) + " to " + Wording.date(WallTime.date(selection.last()));
        return section.build(
                Wording.counted(Double.isNaN(totals.calls()) ? 0 : totals.calls(), "call") + " from " + range
                        + (rejected == 0
                                ? ", with no row rejected."
                                : "; " + Wording.counted((double) rejected, "row") + " could not be read."));
    }

    /** What anyone using the data should hear, whichever result they asked for: each cause once, gaps apart. */
    public static List<Section.Note> remarks(Origin origin) {
        Map<String, Long> rowsByCause = new LinkedHashMap<>();
        Set<String> grave = new HashSet<>();
        for (Problem problem : origin.problems()) {
            boolean worthSaying =
                    problem.kind() != Problem.Kind.LAYOUT && !problem.cause().startsWith("Gap:");
            if (worthSaying) {
                String prefix = problem.kind() == Problem.Kind.REJECTED
                        ? "rejected: "
                        : problem.kind() == Problem.Kind.IGNORED ? "ignored: " : "flagged: ";
                String cause = problem.rowCount() == 0 ? problem.cause() : prefix + problem.cause() + ".";
                rowsByCause.merge(cause, (long) problem.rowCount(), Long::sum);
                if (problem.kind() == Problem.Kind.REJECTED
                        || (problem.kind() == Problem.Kind.WARNING && problem.rowCount() == 0)) {
                    grave.add(cause);
                }
            }
        }
        return LikeNotes.merged(rowsByCause.entrySet().stream()
                .map(entry -> new Section.Note(
                        entry.getValue() == 0
                                ? entry.getKey()
                                : Wording.counted((double) entry.getValue(), "row") + " " + entry.getKey(),
                        grave.contains(entry.getKey())))
                .toList());
    }

    private static Table summary(Selection selection, CallTotals totals, long ignored, long rejected) {
        Interval resolution = selection.data().resolution();
        List<Quantity> quantities = Stream.of(
                        new Quantity("calls", totals.calls()),
                        new Quantity("answered", totals.answered()),
                        new Quantity("abandoned", totals.abandoned()),
                        new Quantity("left_in_ivr", totals.leftInIvr()),
                        new Quantity("rows_ignored", ignored),
                        new Quantity("rows_rejected", rejected),
                        new Quantity("first", Wording.start(selection.first(), resolution)),
                        new Quantity("last", Wording.start(selection.last(), resolution)),
                        new Quantity("mean_wait", totals.meanWait()),
                        new Quantity("mean_handle_time", totals.meanHandle()),
                        new Quantity("service_level", totals.reportedServiceLevel()),
                        new Quantity(
                                "reading",
                                ReadingStanding.isConfirmed(selection.dataset().origin())
                                        ? "confirmed"
                                        : "unconfirmed"))
                .filter(quantity -> !(quantity.value instanceof Double number && number.isNaN()))
                .toList();
        return TableMaker.of("summary", "Summary", quantities)
                .text("quantity", "Quantity", Quantity::name)
                .column("value", "Value", Format.COUNT, Quantity::value)
                .build();
    }

    /** A line for each affected row, found by its place in the running count. */
    private static Table problems(Origin origin) {
        List<Problem> problems = origin.problems();
        int[] starts = new int[problems.size() + 1];
        for (int i = 0; i < problems.size(); i++) {
            starts[i + 1] = starts[i] + Math.max(1, problems.get(i).rowCount());
        }
        IntUnaryOperator owner = line -> {
            int found = Arrays.binarySearch(starts, line);
            return found >= 0 ? found : -found - 2;
        };
        IntFunction<Problem> problem = line -> problems.get(owner.applyAsInt(line));
        IntUnaryOperator within = line -> line - starts[owner.applyAsInt(line)];
        return TableMaker.ofRows("problems", "Problems", starts[problems.size()])
                .column(
                        "row",
                        "Row",
                        Format.COUNT,
                        line -> problem.apply(line).rowCount() == 0
                                ? ""
                                : problem.apply(line).row(within.applyAsInt(line)))
                .text("kind", "Kind", line -> problem.apply(line).kind())
                .text("cause", "Cause", line -> problem.apply(line).cause())
                .text("value", "Value", line -> problem.apply(line).value(within.applyAsInt(line)))
                .text("source", "File", line -> problem.apply(line).source())
                .build();
    }

    private static Table groups(Dataset dataset) {
        CallData data = dataset.data();
        List<String> names = dataset.groupNames();
        double[] calls = new double[names.size()];
        for (int row = 0; row < data.size(); row++) {
            calls[data.groups().code(row)] += Double.isNaN(data.calls(row)) ? 0 : data.calls(row);
        }
        return TableMaker.ofRows("groups", "Groups", names.size())
                .text("group", "Group", names::get)
                .column("calls", "Calls", Format.COUNT, group -> calls[group])
                .column(
                        "size",
                        "Size",
                        Format.COUNT,
                        group -> dataset.groupSizes().getOrDefault(names.get(group), Double.NaN))
                .text(
                        "in_totals",
                        "In totals",
                        group -> dataset.totalGroups().contains(names.get(group)) ? "no" : "yes")
                .build();
    }
}
