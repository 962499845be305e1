package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.Score;
import app.ringside.engine.numerics.Normal;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** How far each day ahead may lie from its forecast, as log(actual / forecast), judging by the method's backtest. */
public final class ForecastErrors {
    private static final int FEWEST_TOTALS = 12;
    private static final double WEEKS_THAT_SUFFICE = 50;
    private static final double EDGE_OF_THE_80_BAND = Normal.quantile(0.9);

    /** With only so many weeks of misses, their variance is about doubled. */
    private static final double WEEKS_THAT_DOUBLE = 6;

    /** A span is scored if this share of its days was observed. */
    private static final double NEARLY_WHOLE = 0.75;

    /**
     * A step ahead. {@code below} and {@code above} are doubts that no backtest shows, which the 80% band must reach.
     *
     * @param most the calls that no band passes
     */
    record Ahead(ErrorScale.Kind kind, double calls, double below, double above, double most) {
        double headroom() {
            return Math.max(0, Math.log((most + 0.5) / (calls + 0.5)));
        }
    }

    private final List<List<ErrorScale.Miss>> byOrigin;
    private final List<Ahead> ahead;
    private final ErrorScale scale;

    /** A few weeks of misses seldom hold the worst that a center does, so their bands are widened as Student's are. */
    private final double widening;

    /** Each origin's misses are in the order of their steps. */
    ForecastErrors(List<List<ErrorScale.Miss>> byOrigin, List<Ahead> ahead) {
        this.byOrigin = byOrigin;
        this.ahead = ahead;
        scale = new ErrorScale(byOrigin.stream().flatMap(List::stream).toList());
        LongSummaryStatistics days = byOrigin.stream()
                .flatMap(List::stream)
                .mapToLong(miss -> miss.date().toEpochDay())
                .summaryStatistics();
        double weeks = scale.isMeasured() ? Math.max(4, (days.getMax() - days.getMin()) / 7.0) : WEEKS_THAT_SUFFICE;
        widening = Math.sqrt(1 + WEEKS_THAT_DOUBLE * Math.max(0, 1 / weeks - 1 / WEEKS_THAT_SUFFICE));
    }

    /** Whether there were enough errors to take the bands from; if not, they are wide normal ones. */
    public boolean isMeasured() {
        return scale.isMeasured();
    }

    /** The quantile of log(actual / forecast), so many open days ahead from 0. */
    public double quantile(int step, double share) {
        Ahead day = at(step);
        return Doubles.min(
                widening * scale.quantile(step, day.kind, day.calls, share) + doubt(step, share),
                scale.most(step, day.kind, day.calls, share),
                day.headroom());
    }

    /** The same for a past day, as it was last forecast in the backtest; empty if it was not. */
    public Optional<DoubleUnaryOperator> quantilesOn(LocalDate date) {
        return Lists.reverse(byOrigin).stream()
                .filter(misses -> !misses.isEmpty() && !misses.get(0).date().isAfter(date))
                .flatMap(List::stream)
                .filter(miss -> miss.date().equals(date))
                .findFirst()
                .map(miss -> share -> scale.quantile(miss.step(), miss.kind(), miss.forecast(), share));
    }

    /** The sum of absolute misses over the sum of calls; NaN with no backtest. */
    public double wape() {
        return byOrigin.stream()
                        .flatMap(List::stream)
                        .mapToDouble(miss -> Math.abs(miss.actual() - miss.forecast()))
                        .sum()
                / byOrigin.stream()
                        .flatMap(List::stream)
                        .mapToDouble(ErrorScale.Miss::actual)
                        .sum();
    }

    /** The backtest in spans of so many steps that do not overlap, the latest first. The bands were fitted to these misses. */
    List<Score> spans(int steps, Interval period) {
        List<Score> spans = new ArrayList<>();
        LocalDate free = LocalDate.MAX;
        for (List<ErrorScale.Miss> all : Lists.reverse(byOrigin)) {
            List<ErrorScale.Miss> misses =
                    all.stream().filter(miss -> miss.step() < steps).toList();
            if (misses.size() < NEARLY_WHOLE * steps
                    || !misses.get(misses.size() - 1).date().isBefore(free)) {
                continue;
            }
            free = misses.get(0).date();
            LocalDate last = misses.get(misses.size() - 1).date();
            double actual = misses.stream().mapToDouble(ErrorScale.Miss::actual).sum();
            double forecast =
                    misses.stream().mapToDouble(ErrorScale.Miss::forecast).sum();
            spans.add(new Score(
                    "Backtest",
                    free,
                    last.plusDays(Periods.daysIn(last, period) - 1L),
                    forecast,
                    actual,
                    misses.stream()
                                    .mapToDouble(miss -> Math.abs(miss.actual() - miss.forecast()))
                                    .sum()
                            / actual,
                    forecast / actual - 1,
                    misses.stream().filter(this::isCovered).count() / (double) misses.size()));
        }
        return spans;
    }

    private boolean isCovered(ErrorScale.Miss miss) {
        return miss.error() >= scale.quantile(miss.step(), miss.kind(), miss.forecast(), 0.1)
                && miss.error() <= scale.quantile(miss.step(), miss.kind(), miss.forecast(), 0.9);
    }

    /** The part of {@link #quantile} that is doubt about the level. */
    double doubt(int step, double share) {
        return (share < 0.5 ? at(step).below : Math.min(at(step).above, at(step).headroom()))
                * Math.max(-1, Math.min(1, Normal.quantile(share) / EDGE_OF_THE_80_BAND));
    }

    /**
     * How the error of a total of these steps compares with that of its days, from 1 if they all miss together down to
     * what chance alone would leave. It is measured on spans of that length at every horizon up to this one.
     */
    double shrinkageOfTotal(int from, int to) {
        int length = to - from;
        double totals = 0;
        double days = 0;
        int count = 0;
        for (List<ErrorScale.Miss> misses : length > 1 ? byOrigin : List.<List<ErrorScale.Miss>>of()) {
            int known = misses.isEmpty() ? 0 : misses.get(misses.size() - 1).step();
            for (int first = from; first >= 0; first -= length) {
                int start = first;
                double[] span = start > known
                        ? new double[0]
                        : misses.stream()
                                .filter(miss -> miss.step() >= start && miss.step() < start + length)
                                .mapToDouble(miss -> miss.actual() - miss.forecast())
                                .toArray();
                if (span.length > NEARLY_WHOLE * length) {
                    totals += Math.abs(Arrays.stream(span).sum());
                    days += Arrays.stream(span).map(Math::abs).sum();
                    count++;
                    break;
                }
            }
        }
        return count >= FEWEST_TOTALS && days > 0 ? totals / days : 1;
    }

    private Ahead at(int step) {
        return ahead.get(Math.min(step, ahead.size() - 1));
    }
}
