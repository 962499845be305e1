package app.ringside.engine.patience.internal;

import static java.util.Objects.requireNonNull;

import app.ringside.data.CallData;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Callers' patience as an interval report shows it, from how abandonment rises with the wait.
 *
 * @param all of the queues' mean rate of hanging up, weighted by their calls
 * @param queues the largest first; those with few abandonments are one, at the end
 * @param period what each point stands for
 * @param countsUnanswered whether the calls that were not answered stand in for a column of abandoned ones
 */
public record ReportedPatience(
        MeanPatience all, List<Queue> queues, Interval period, LocalDate from, LocalDate to, boolean countsUnanswered) {
    private static final int FEWEST_ABANDONED = 30;
    /** A queue with fewer has no line of its own. */
    private static final int FEWEST_IN_A_QUEUE = 100;

    /** {@code meanWait} is that of all callers, and {@code asa} that of the answered ones. */
    public record Point(long start, double calls, double abandoned, double asa, double meanWait) {}

    /**
     * One queue's line, or that of several small ones.
     *
     * @param atOnce the share of callers who leave whatever the wait
     * @param mayBeLonger whether such callers may be hidden among the impatient, so that the patience is too short
     */
    public record Queue(
            List<String> names, MeanPatience patience, double atOnce, boolean mayBeLonger, List<Point> points) {
        public double abandonmentAt(double meanWait) {
            return Math.min(1, atOnce + meanWait / patience.seconds());
        }

        public double calls() {
            return points.stream().mapToDouble(Point::calls).sum();
        }

        public double abandoned() {
            return points.stream().mapToDouble(Point::abandoned).sum();
        }
    }

    /** Refuses, with the reason, if the report cannot show it. */
    public static ReportedPatience of(Selection selection, Progress progress) {
        ReportRows rows = ReportRows.of(selection);
        long[] blocks = rows.blocks();
        double abandoned = rows.byQueue().values().stream()
                .mapToDouble(own -> sum(own, ReportRows.Row::abandoned))
                .sum();
        InputException.unless(
                blocks.length >= ReportRows.FEWEST_BLOCKS,
                "Patience needs at least " + ReportRows.FEWEST_BLOCKS
                        + " intervals with answered calls, abandoned calls and ASA; the selected data has "
                        + blocks.length + ".");
        InputException.unless(
                abandoned >= FEWEST_ABANDONED,
                "Patience needs at least " + FEWEST_ABANDONED
                        + " abandoned calls; the selected intervals with an ASA have " + Math.round(abandoned)
                        + ". Widen the filter or open a longer report.");
        double calls = rows.byQueue().values().stream()
                .mapToDouble(own -> sum(own, ReportRows.Row::calls))
                .sum();
        List<Queue> queues = new ArrayList<>();
        double rate = 0;
        double[] rates = new double[LineFit.SAMPLES];
        for (List<String> names : setsOfQueues(rows.byQueue())) {
            progress.checkCancelled();
            LineFit.Fitted fitted = LineFit.of(
                    names.stream()
                            .flatMap(name -> requireNonNull(rows.byQueue().get(name)).stream())
                            .toList(),
                    blocks.length,
                    selection.data().resolution());
            Queue queue = new Queue(
                    names,
                    MeanPatience.ofRates(fitted.line().rate(), fitted.rates()),
                    fitted.line().atOnce(),
                    fitted.mayHideIntercept(),
                    points(blocks, fitted.byBlock()));
            queues.add(queue);
            double share = queue.calls() / calls;
            rate += share * fitted.line().rate();
            Arrays.setAll(rates, sample -> rates[sample] + share * fitted.rates()[sample]);
        }
        MeanPatience all = MeanPatience.ofRates(rate, rates);
        InputException.unless(
                all.isKnown(),
                "In this report abandonment does not rise with the wait, so it cannot show callers' patience. Check on the Data screen that the wait is the ASA, or open a call log.");
        return new ReportedPatience(
                all,
                List.copyOf(queues),
                rows.block(),
                WallTime.date(blocks[0]),
                WallTime.date(blocks[blocks.length - 1]),
                rows.countsUnanswered());
    }

    /** The columns that a report would need for it, in words. */
    public static List<String> lacking(CallData report) {
        List<String> columns = new ArrayList<>();
        if (IntStream.range(0, report.size()).noneMatch(row -> ReportRows.abandoned(report, row) > 0)) {
            columns.add("abandoned calls");
        }
        if (IntStream.range(0, report.size()).noneMatch(row -> report.waitSeconds(row) > 0)) {
            columns.add("ASA");
        }
        return columns;
    }

    /** Whether the patience may be too short for the queues that have most of the hang-ups. */
    public boolean mayBeLonger() {
        return queues.stream()
                        .mapToDouble(queue -> queue.mayBeLonger ? queue.abandoned() : -queue.abandoned())
                        .sum()
                > 0;
    }

    /** The mean patience to staff one queue by: its own if that is known, and else that of all. */
    public double secondsFor(String queue) {
        return queues.stream()
                .filter(own -> own.names.equals(List.of(queue))
                        && own.patience.isKnown()
                        && own.abandoned() >= FEWEST_IN_A_QUEUE)
                .map(Queue::patience)
                .findFirst()
                .orElse(all)
                .seconds();
    }

    private static List<List<String>> setsOfQueues(Map<String, List<ReportRows.Row>> byQueue) {
        List<List<String>> sets = new ArrayList<>();
        List<String> small = new ArrayList<>();
        byQueue.entrySet().stream()
                .sorted(Comparator.comparingDouble(queue -> -sum(queue.getValue(), ReportRows.Row::calls)))
                .forEach(queue -> {
                    if (sum(queue.getValue(), ReportRows.Row::abandoned) >= FEWEST_IN_A_QUEUE) {
                        sets.add(List.of(queue.getKey()));
                    } else {
                        small.add(queue.getKey());
                    }
                });
        if (!small.isEmpty()) {
            sets.add(List.copyOf(small));
        }
        return sets;
    }

    private static List<Point> points(long[] starts, List<LineFit.Totals> totals) {
        return IntStream.range(0, starts.length)
                .filter(block -> totals.get(block).calls() > 0)
                .mapToObj(block -> {
                    LineFit.Totals own = totals.get(block);
                    return new Point(
                            starts[block],
                            own.calls(),
                            own.abandoned(),
                            own.answeredWaits() / (own.calls() - own.abandoned()),
                            own.meanWait());
                })
                .toList();
    }

    private static double sum(List<ReportRows.Row> rows, ToDoubleFunction<ReportRows.Row> of) {
        return rows.stream().mapToDouble(of).sum();
    }
}
