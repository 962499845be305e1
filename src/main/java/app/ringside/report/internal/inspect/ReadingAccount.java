package app.ringside.report.internal.inspect;

import app.ringside.data.CallLog;
import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.Origin;
import app.ringside.data.Problem;
import app.ringside.data.Role;
import app.ringside.data.internal.Account;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the files were understood, in lines that can be checked against the phone system's own report. */
final class ReadingAccount {
    private static final int MOST_NAMED = 4;

    private record Line(String topic, String text) {}

    private ReadingAccount() {}

    static Table lines(Dataset dataset, CallTotals totals) {
        Origin origin = dataset.origin();
        List<Line> lines = Stream.of(
                        new Line("Rows", rows(dataset, totals)),
                        new Line("Left out", leftOut(origin)),
                        new Line("Columns", roles(origin)),
                        new Line("Not read", unreadInWords(origin.account())),
                        new Line("Checks", checksInWords(origin.account())))
                .filter(line -> !line.text.isEmpty())
                .toList();
        return TableMaker.of("reading", "How it was read", lines)
                .text("topic", "Topic", Line::topic)
                .text("text", "Reading", Line::text)
                .build();
    }

    static Table columns(Origin origin) {
        List<Map.Entry<String, Origin.Column>> columns = origin.sources().stream()
                .flatMap(source -> source.columns().stream().map(column -> Map.entry(source.name(), column)))
                .toList();
        return TableMaker.of("columns", "Columns", columns)
                .text("column", "Column", entry -> entry.getValue().name())
                .text("role", "Read as", entry -> entry.getValue().role().key())
                .text("source", "File", Map.Entry::getKey)
                .text("why", "Why", entry -> why(origin.account(), entry.getValue()))
                .build();
    }

    static Table checks(Account account) {
        return TableMaker.of("checks", "Checks", account.checks())
                .text("check", "Check", Account.Check::name)
                .text("result", "Result", check -> check.result().name().toLowerCase(Locale.ROOT))
                .text("detail", "Detail", Account.Check::detail)
                .build();
    }

    static Table unread(Account account) {
        return TableMaker.of("unread", "Columns left unread", account.unread())
                .text("header", "Column", Account.Unread::header)
                .text("kind", "Kind", column -> column.kind().name().toLowerCase(Locale.ROOT))
                .column("mean", "Mean", Format.NUMBER, Account.Unread::mean)
                .build();
    }

    /** Durations first, since a lost handle time or wait shows in no total. */
    static String unreadInWords(Account account) {
        return few(
                account.unread().stream()
                        .sorted(Comparator.comparing(column -> column.kind() != Account.Unread.Kind.DURATION))
                        .map(column -> "\"" + column.header() + "\" (mean " + ReadingStanding.meanOf(column) + ")")
                        .toList(),
                ", ");
    }

    private static String why(Account account, Origin.Column column) {
        return account.reasons().getOrDefault(column.name(), "");
    }

    private static String rows(Dataset dataset, CallTotals totals) {
        Origin origin = dataset.origin();
        String shape =
                origin.account().shape().isEmpty() ? "" : origin.account().shape() + ". ";
        String calls = Wording.counted(Double.isNaN(totals.calls()) ? 0 : totals.calls(), "call");
        if (!(dataset.data() instanceof CallLog log)) {
            return shape + Wording.counted(dataset.data().size(), "count") + ", with " + calls + " in all.";
        }
        long rows = log.size() + origin.rowCount(Problem.Kind.IGNORED) + origin.rowCount(Problem.Kind.REJECTED);
        return shape + Wording.counted((double) rows, "row") + " → " + calls + ".";
    }

    private static String leftOut(Origin origin) {
        Multiset<String> causes = LinkedHashMultiset.create();
        origin.problems().stream()
                .filter(problem -> problem.kind() == Problem.Kind.IGNORED || problem.kind() == Problem.Kind.REJECTED)
                .forEach(problem -> causes.add(problem.cause(), problem.rowCount()));
        List<String> largestFirst = Multisets.copyHighestCountFirst(causes).entrySet().stream()
                .map(cause -> cause.getElement() + " (" + Wording.counted(cause.getCount(), "row") + ")")
                .toList();
        return largestFirst.isEmpty() ? "Nothing." : few(largestFirst, ". ") + ".";
    }

    /** A reason is given where the header alone does not explain the role. */
    private static String roles(Origin origin) {
        Map<Role, List<Origin.Column>> byRole = origin.sources().get(0).columns().stream()
                .filter(column -> column.role() != Role.IGNORE && column.role() != Role.DETAIL)
                .collect(Collectors.groupingBy(Origin.Column::role, TreeMap::new, Collectors.toList()));
        return byRole.entrySet().stream()
                .map(role -> role.getKey().label() + ": "
                        + few(
                                role.getValue().stream()
                                        .map(column -> '"' + column.name() + '"')
                                        .toList(),
                                ", ")
                        + role.getValue().stream()
                                .map(column -> origin.account().reasons().get(column.name()))
                                .filter(reason -> reason != null && !reason.startsWith("its "))
                                .findFirst()
                                .map(reason -> " (" + reason + ")")
                                .orElse(""))
                .collect(Collectors.joining(" · "));
    }

    private static String checksInWords(Account account) {
        return Stream.of(Account.Result.DOUBTFUL, Account.Result.CORRECTED, Account.Result.PASSED)
                .map(result -> {
                    String names = account.checks().stream()
                            .filter(check -> check.result() == result)
                            .map(check -> check.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining("; "));
                    String heading = switch (result) {
                        case DOUBTFUL -> "In doubt";
                        case CORRECTED -> "Passed on a second reading";
                        case PASSED -> "Passed";
                    };
                    return names.isEmpty() ? "" : heading + ": " + names + ".";
                })
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static String few(List<String> items, String between) {
        return items.stream().limit(MOST_NAMED).collect(Collectors.joining(between))
                + (items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "");
    }
}
