package app.ringside.analysis.internal.plan;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.internal.CountsSoFar;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Moment;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.importing.internal.tables.TableReading;
import com.google.common.base.CharMatcher;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Today's calls so far: a row for each interval, a row for each call, or plain numbers from opening. */
public final class TodayTable {
    /** Intervals start on a multiple of five minutes, and calls seldom do. */
    private static final int FINEST_INTERVAL = 5 * WallTime.MINUTE;

    /** Where so many calls were to be expected, none come by chance less than once in a thousand times. */
    private static final double CALLS_THAT_WOULD_SHOW = 7;

    private static final int INTERVALS_COMPARED = 3;
    private static final Pattern PLAIN = Pattern.compile("(?:\\s*\\p{L}[\\p{L} ]*\\R)?([\\d.,;\\s+eE-]*)");
    private static final Pattern STAMP = Pattern.compile("\\d[-.]\\d+[-.]\\d|(?<![\\d.])\\d{5,}[.,]\\d{3}|\\d{10}");

    private static final Column TIME = Column.sought(
                    "time", Column.Kind.CLOCK, "When the interval starts, such as 08:30. A date may come before it.")
            .headed("from|von|desde")
            .hinted(List.of(Hint.START, Hint.TIME, Hint.DATE));
    private static final Column DATE =
            Column.sought("date", Column.Kind.DATE, "").hinted(List.of(Hint.START, Hint.DATE, Hint.TIME, Hint.DAY));
    private static final Column CALLS = Column.sought(
                    "calls", Column.Kind.AMOUNT, "The calls that came in that interval.")
            .headed("total (calls|offered)( offered)?|actuals?( calls| volume)?")
            .hinted(Hint.VOLUMES)
            .perhapsHeaded(".*\\b(answered|handled|acd calls)\\b(?!.*\\b(time|within|rate)\\b).*");

    public static final SideTable<CountsSoFar> TABLE = SideTable.of(
                    TableForm.of("today", TIME, CALLS).alsoReading(DATE), TodayTable::counts)
            .unless(TodayTable::plain)
            .near(7, 14);

    private TodayTable() {}

    private static Optional<TableReading<CountsSoFar>> plain(String text) {
        Matcher list = PLAIN.matcher(text);
        if (!list.matches() || STAMP.matcher(text).find()) {
            return Optional.empty();
        }
        List<String> lines =
                Codecs.lines(list.group(1)).stream().map(String::strip).toList();
        List<String> notes = new ArrayList<>();
        boolean grouped = lines.size() > 1 && lines.stream().allMatch(line -> line.matches("\\d{1,3}|[1-9][.,]\\d{3}"));
        List<Double> counts = PlanSettings.numbers(grouped ? list.group(1).replaceAll("[.,]", "") : list.group(1));
        if (grouped && CharMatcher.anyOf(".,").matchesAnyOf(list.group(1))) {
            notes.add("Each line is read as one count, with a mark for its thousands.");
        }
        InputException.unless(
                counts.stream().allMatch(calls -> calls >= 0 && calls < 1e9), "Counts must be 0 or more.");
        InputException.unless(
                lines.size() < 3 || counts.size() < 2 * lines.size(),
                "These lines have several numbers but no time. Start each with a time such as 08:30, or give the counts alone.");
        List<Double> over = counts.subList(0, intervalsOver(counts, notes::add));
        return Optional.of(TableReading.of(new CountsSoFar(null, new TreeMap<>(), over, 0), notes));
    }

    private static CountsSoFar counts(Table table) {
        List<Moment> all = table.moments(DATE, TIME);
        InputException.unless(
                all.stream().anyMatch(moment -> moment.second() != null),
                "The rows have no time of day. Start each with a time such as 08:30.");
        LocalDate date = all.stream()
                .flatMap(moment -> Stream.ofNullable(moment.date()))
                .max(Comparator.naturalOrder())
                .orElse(null);
        List<Moment> today = all.stream()
                .filter(moment -> moment.date() == null || moment.date().equals(date))
                .toList();
        if (today.size() < all.size()) {
            table.note("Only the rows of the last day, " + date + ", are read.");
        }
        NavigableMap<Integer, Double> byStart = new TreeMap<>();
        if (2
                        * today.stream()
                                .filter(moment -> secondOf(moment) % FINEST_INTERVAL != 0)
                                .count()
                > today.size()) {
            today.forEach(call -> byStart.merge(secondOf(call), 1.0, Double::sum));
            table.note("The times are not those of intervals, so each row is counted as one call.");
            return new CountsSoFar(date, byStart, List.of(), byStart.lastKey() + 1);
        }
        table.require(CALLS);
        List<Moment> counted = counted(today);
        table.noteMissing(CALLS);
        counted.forEach(moment -> byStart.merge(secondOf(moment), moment.line().amount(CALLS), Double::sum));
        if (byStart.size() < counted.size()) {
            table.note("Rows of the same time, as of several queues, are added up.");
        }
        int step = byStart.keySet().stream()
                .skip(1)
                .mapToInt(start -> start - requireNonNull(byStart.lowerKey(start)))
                .min()
                .orElse(0);
        int over = intervalsOver(List.copyOf(byStart.values()), table::note);
        while (byStart.size() > over) {
            byStart.pollLastEntry();
        }
        return new CountsSoFar(date, byStart, List.of(), step == 0 || over == 0 ? 0 : byStart.lastKey() + step);
    }

    /** Rows may lack a count before opening and after now, but one that lacks it in between would be taken for 0. */
    private static List<Moment> counted(List<Moment> rows) {
        List<Moment> counted =
                rows.stream().filter(row -> !row.line().lacks(CALLS)).toList();
        IntSummaryStatistics span =
                counted.stream().mapToInt(TodayTable::secondOf).summaryStatistics();
        for (Moment row : rows) {
            Line line = row.line();
            boolean isOutside = !counted.isEmpty() && (secondOf(row) < span.getMin() || secondOf(row) > span.getMax());
            line.check(
                    isOutside || !line.lacks(CALLS),
                    CALLS,
                    "there is no count after the time. Write 0 if no calls came.");
            line.check(!(line.amount(CALLS) < 0 || line.amount(CALLS) >= 1e9), CALLS, "counts must be 0 or more.");
        }
        return counted;
    }

    /** Reports print the intervals that are still to come as 0. A quiet center's last interval may truly have had no call. */
    private static int intervalsOver(List<Double> counts, Consumer<String> note) {
        int over = counts.size();
        while (over > 0 && counts.get(over - 1) == 0) {
            over--;
        }
        int zeros = counts.size() - over;
        double lately = counts.subList(Math.max(0, over - INTERVALS_COMPARED), over).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(1);
        if (zeros * lately < CALLS_THAT_WOULD_SHOW) {
            return counts.size();
        }
        note.accept(
                zeros == 1
                        ? "The last count is 0, and is taken for an interval that is still to come."
                        : "The last " + zeros + " counts are 0, and are taken for intervals that are still to come.");
        return over;
    }

    private static int secondOf(Moment moment) {
        return Objects.requireNonNullElse(moment.second(), 0);
    }
}
