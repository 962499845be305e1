package app.ringside.engine.staffing;

import app.ringside.data.CallLog;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model beside what happened, in each half hour of a log (section 3.5 of the thesis).
 *
 * @param rows for each way of counting agents that the log allows
 */
public record Validation(AgentCount used, Map<AgentCount, List<Row>> rows, ObservedTimes times) {

    private static final int MEDIAN_REACH = 2;

    /** The three measures that are compared; NaN where nobody waited. */
    public record Waiting(double probability, double abandonmentGivenWait, double meanWaitGivenWait) {}

    /** One half hour. Agents and lines may be fractions; unlimited lines are NaN. */
    public record Row(
            long start,
            double calls,
            double agents,
            double lines,
            Waiting observed,
            Waiting withIvr,
            Waiting withoutIvr) {}

    /** A null {@code way} is the best that the log allows; lines are estimated as the thesis does, or else as given. */
    public static Validation of(
            Selection selection,
            @Nullable AgentCount way,
            @Nullable Integer lines,
            boolean estimateLines,
            Progress progress) {
        if (!(selection.data() instanceof CallLog log)) {
            throw new InputException("Comparing the model with reality needs a call log, with a row for each call.");
        }
        progress.step(0, "Measuring each half hour");
        LogIntervals measured = new LogIntervals(selection, log);
        List<Map.Entry<Long, LogIntervals.Totals>> busy = measured.busy();
        InputException.unless(
                busy.stream().anyMatch(entry -> entry.getValue().waited > 0),
                "Comparing the model with reality needs waits, handle times and outcomes, and half hours with at least "
                        + LogIntervals.FEWEST_CALLS + " calls.");
        AgentCount used = way == null ? measured.ways().get(0) : way;
        InputException.unless(
                measured.ways().contains(used), "This log has no column for that way of counting agents.");
        double[] rates = abandonRates(busy);
        Map<AgentCount, List<Row>> rows = new EnumMap<>(AgentCount.class);
        for (AgentCount each : measured.ways()) {
            rows.put(
                    each,
                    IntStream.range(0, busy.size())
                            .filter(i -> busy.get(i).getValue().agents(each) > 0)
                            .mapToObj(i -> {
                                progress.step(i / (double) busy.size(), "Comparing the model with each half hour");
                                LogIntervals.Totals totals = busy.get(i).getValue();
                                double given = lines == null ? Double.NaN : lines;
                                return row(
                                        busy.get(i).getKey(),
                                        totals,
                                        totals.agents(each),
                                        estimateLines ? totals.lineSeconds / LogIntervals.LENGTH : given,
                                        rates[i]);
                            })
                            .toList());
        }
        return new Validation(used, rows, ObservedTimes.of(selection));
    }

    /**
     * The hours in which agents were talking or free for a call, by day. It is empty unless a log names them, and under a
     * filter on groups, where their other calls would pass for free time.
     */
    public static Map<LocalDate, Double> hoursOnThePhones(Selection selection) {
        if (!(selection.data() instanceof CallLog log)
                || log.agents().isEmpty()
                || !selection.filter().only().isEmpty()
                || !selection.filter().except().isEmpty()) {
            return Map.of();
        }
        return new LogIntervals(selection, log).hoursByDay(AgentCount.AGENT_IDS);
    }

    /** Empty unless the log tells who was there, and has waits. The type is internal, and may change. */
    public static Optional<Availability> availability(Selection selection) {
        if (!(selection.data() instanceof CallLog log)) {
            return Optional.empty();
        }
        LogIntervals measured = new LogIntervals(selection, log);
        AgentCount way = measured.ways().get(0);
        List<Map.Entry<Long, LogIntervals.Totals>> busy = measured.busy();
        if (way == AgentCount.CARRIED_LOAD || busy.stream().noneMatch(entry -> entry.getValue().waited > 0)) {
            return Optional.empty();
        }
        double[] rates = abandonRates(busy);
        return AvailabilityFit.of(IntStream.range(0, busy.size())
                .filter(i -> busy.get(i).getValue().agents(way) > 0)
                .mapToObj(i -> {
                    LogIntervals.Totals totals = busy.get(i).getValue();
                    return new AvailabilityFit.HalfHour(
                            WallTime.date(busy.get(i).getKey()),
                            queued(totals, rates[i]),
                            totals.agents(way),
                            totals.onShift(),
                            totals.waited / totals.queued);
                })
                .toList());
    }

    private static double[] abandonRates(List<Map.Entry<Long, LogIntervals.Totals>> busy) {
        double[] rates = busy.stream()
                .mapToDouble(entry -> entry.getValue().abandoned / entry.getValue().waitSeconds)
                .toArray();
        double overall =
                busy.stream().mapToDouble(entry -> entry.getValue().abandoned).sum()
                        / busy.stream()
                                .mapToDouble(entry -> entry.getValue().waitSeconds)
                                .sum();
        return IntStream.range(0, rates.length)
                .mapToDouble(i -> runningMedian(rates, i, overall))
                .toArray();
    }

    private static Traffic queued(LogIntervals.Totals totals, double abandonRate) {
        return new Traffic(
                totals.queued * WallTime.HOUR / LogIntervals.LENGTH,
                totals.calls.meanHandle(),
                abandonRate > 0 ? 1 / abandonRate : null,
                null,
                1);
    }

    public List<Row> rowsUsed() {
        return Objects.requireNonNull(rows.get(used));
    }

    /** The mean of {@code size} applied to model less observed, over the half hours that have both. */
    public static double meanError(
            List<Row> rows, Function<Row, Waiting> model, ToDoubleFunction<Waiting> measure, DoubleUnaryOperator size) {
        return rows.stream()
                .mapToDouble(row -> measure.applyAsDouble(model.apply(row)) - measure.applyAsDouble(row.observed))
                .filter(Double::isFinite)
                .map(size)
                .average()
                .orElse(Double.NaN);
    }

    /** Where most neighbours saw nobody hang up, the median of 0 would claim endless patience; the overall rate stands in. */
    private static double runningMedian(double[] rates, int at, double overall) {
        double[] near = Arrays.stream(
                        rates, Math.max(0, at - MEDIAN_REACH), Math.min(rates.length, at + MEDIAN_REACH + 1))
                .filter(Double::isFinite)
                .toArray();
        double median = near.length == 0 ? 0 : Statistics.quantile(near, 0.5);
        return median > 0 ? median : overall;
    }

    private static Row row(long start, LogIntervals.Totals totals, double agents, double lines, double abandonRate) {
        double calls = totals.calls.calls();
        double perHour = calls * WallTime.HOUR / LogIntervals.LENGTH;
        double share = totals.queued / calls;
        Double patience = abandonRate > 0 ? 1 / abandonRate : null;
        Double ivr = totals.calls.meanIvrTime() >= 1e-3 ? totals.calls.meanIvrTime() : null;
        double handle = totals.calls.meanHandle();
        return new Row(
                start,
                calls,
                agents,
                lines,
                new Waiting(
                        totals.waited / totals.queued,
                        totals.abandoned / totals.waited,
                        totals.waitSeconds / totals.waited),
                between(new Traffic(perHour, handle, patience, ivr, share), agents, lines),
                between(queued(totals, abandonRate), agents, lines));
    }

    /** Interpolates between the whole numbers of agents on either side. */
    static Waiting between(Traffic traffic, double agents, double lines) {
        int fewer = (int) Math.max(1, Math.min(StaffingInput.MOST_AGENTS - 1, agents));
        double weight = Math.max(0, Math.min(1, agents - fewer));
        Integer whole = Double.isNaN(lines)
                ? null
                : (int) Math.max(fewer + 1, Math.min(StaffingInput.MOST_LINES, Math.ceil(lines)));
        ExactModel model = new ExactModel(traffic, 20);
        Performance low = model.evaluate(fewer, whole);
        Performance high = model.evaluate(fewer + 1, whole);
        ToDoubleFunction<ToDoubleFunction<Performance>> mixed =
                measure -> (1 - weight) * measure.applyAsDouble(low) + weight * measure.applyAsDouble(high);
        return new Waiting(
                mixed.applyAsDouble(Performance::waitProbability),
                mixed.applyAsDouble(Performance::abandonmentGivenWait),
                mixed.applyAsDouble(Performance::meanWaitGivenWait));
    }
}
