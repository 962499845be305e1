package app.ringside.engine.patience.internal;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.RandomStreams;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Fits one queue's share abandoning as the share who leave at once, plus the mean wait of all callers over their mean
 * patience (Mandelbaum and Zeltyn 2004). The line runs through the totals of the quiet intervals and of the others.
 */
final class LineFit {
    static final int SAMPLES = 400;

    /** A false intercept lengthens the patience, so one is kept only if all but this share of the samples have it. */
    private static final double DOUBT_OF_INTERCEPT = 0.005;
    /** Nor is one kept unless the busy rows wait so many times as long as the quiet ones: chance alone tilts a short line. */
    private static final double LEAST_SPREAD_OF_WAITS = 2;
    /** An intercept under this share of all abandonment would change the patience by little. */
    private static final double SLIGHT_INTERCEPT = 0.15;
    /** For a report that has none. The leavers' wait depends little on it. */
    private static final double USUAL_HANDLE_TIME = 180;
    /** Per second: callers who would wait over a day do not hang up for the wait. */
    private static final double LEAST_RATE = 1.0 / WallTime.DAY;

    /** The rows are sorted into so many classes of like rows, by their expected wait. */
    private static final int CLASSES = 12;

    private static final int QUIET_CLASSES = CLASSES / 3;
    /** A small row's abandonment is mostly chance, so that of its class counts for as much as these calls of its own. */
    private static final double WEIGHT_OF_A_CLASS = 200;
    /** The relative error to allow in the leavers' waits, since no center is quite the model. */
    private static final double MODEL_ERROR = 0.1;
    /** The same for rows of a day or longer, which mix quiet hours with busy ones. */
    private static final double MODEL_ERROR_OF_DAYS = 0.4;

    private static final double SETTLED = 0.001;
    private static final int MOST_ROUNDS = 50;
    private static final double NUDGE = 1.1;
    /** Caps the widening of the interval where the leavers did nearly all the waiting. */
    private static final double MOST_FEEDBACK = 0.9;

    /** {@code rate} is of hanging up, per second of waiting. */
    record Line(double atOnce, double rate) {}

    /**
     * A line, and how sure it is.
     *
     * @param rates those of the resampled blocks; every queue of a report gets the same samples
     * @param mayHideIntercept whether it has none, though the rows cannot rule out one that matters
     */
    record Fitted(Line line, double[] rates, List<Totals> byBlock, boolean mayHideIntercept) {}

    /** Of some rows. The waits are in seconds. */
    record Totals(double calls, double abandoned, double answeredWaits, double allWaits) {
        static final Totals NONE = new Totals(0, 0, 0, 0);

        Totals plus(Totals other) {
            return new Totals(
                    calls + other.calls,
                    abandoned + other.abandoned,
                    answeredWaits + other.answeredWaits,
                    allWaits + other.allWaits);
        }

        Totals withLeaversWaits(double factor) {
            return new Totals(calls, abandoned, answeredWaits, answeredWaits + factor * (allWaits - answeredWaits));
        }

        double abandonment() {
            return abandoned / calls;
        }

        double meanWait() {
            return allWaits / calls;
        }
    }

    /** A block's rows, by the wait that was expected of them. */
    private record Split(Totals quiet, Totals busy) {
        static final Split NONE = new Split(Totals.NONE, Totals.NONE);

        Split plus(Split other) {
            return new Split(quiet.plus(other.quiet), busy.plus(other.busy));
        }

        Totals all() {
            return quiet.plus(busy);
        }

        Line line(boolean withIntercept) {
            if (!withIntercept) {
                return new Line(0, all().abandoned / all().allWaits);
            }
            double rate = (busy.abandonment() - quiet.abandonment()) / (busy.meanWait() - quiet.meanWait());
            return new Line(
                    busy.meanWait() > quiet.meanWait() ? quiet.abandonment() - rate * quiet.meanWait() : Double.NaN,
                    rate);
        }
    }

    private final List<List<ReportRows.Row>> classes;
    private final int blocks;
    private final double handleTime;
    private final double modelError;

    private LineFit(List<ReportRows.Row> rows, int blocks, Interval each) {
        modelError = each.isWithinDay() ? MODEL_ERROR : MODEL_ERROR_OF_DAYS;
        classes = classesOf(rows);
        this.blocks = blocks;
        List<ReportRows.Row> timed =
                rows.stream().filter(row -> row.handleTime() > 0).toList();
        double mean = timed.stream()
                        .mapToDouble(row -> row.answered() * row.handleTime())
                        .sum()
                / timed.stream().mapToDouble(ReportRows.Row::answered).sum();
        handleTime = mean >= 1 ? mean : USUAL_HANDLE_TIME;
    }

    /** {@code each} is the length of a row. */
    static Fitted of(List<ReportRows.Row> rows, int blocks, Interval each) {
        return new LineFit(rows, blocks, each).fit();
    }

    /** Of about as many calls each, the quietest first. */
    private static List<List<ReportRows.Row>> classesOf(List<ReportRows.Row> rows) {
        List<List<ReportRows.Row>> classes = Stream.<List<ReportRows.Row>>generate(ArrayList::new)
                .limit(CLASSES)
                .toList();
        double all = rows.stream().mapToDouble(ReportRows.Row::calls).sum();
        double before = 0;
        for (ReportRows.Row row : rows.stream()
                .sorted(Comparator.comparingDouble(ReportRows.Row::expectedWait))
                .toList()) {
            classes.get(Math.min(CLASSES - 1, (int) (CLASSES * before / all))).add(row);
            before += row.calls();
        }
        return classes;
    }

    private Fitted fit() {
        Line line = settled(new Line(0, 0), false);
        List<Split> plain = byBlock(line);
        Split all = plain.stream().reduce(Split.NONE, Split::plus);
        boolean waitsVary = all.busy.meanWait() >= LEAST_SPREAD_OF_WAITS * all.quiet.meanWait();
        double[] intercepts = resampled(plain, true).mapToDouble(Line::atOnce).toArray();
        boolean withIntercept = waitsVary
                && DoubleStream.of(intercepts).filter(atOnce -> !(atOnce > 0)).count() <= DOUBT_OF_INTERCEPT * SAMPLES;
        boolean rulesOneOut = waitsVary
                && DoubleStream.of(intercepts)
                                .filter(atOnce ->
                                        !(atOnce < SLIGHT_INTERCEPT * all.all().abandonment()))
                                .count()
                        <= MeanPatience.TAIL * SAMPLES;
        Line found = withIntercept ? settled(line, true) : line;
        List<Split> splits = byBlock(found);
        // The samples keep the leavers' waits, though these follow the patience, and so feed its error back.
        double feedback = found.rate > 0
                ? Math.log(next(new Line(found.atOnce, NUDGE * found.rate), withIntercept).rate
                                / next(found, withIntercept).rate)
                        / Math.log(NUDGE)
                : 0;
        double widening = 1 / (1 - (feedback > 0 ? Math.min(MOST_FEEDBACK, feedback) : 0));
        return new Fitted(
                found,
                resampled(splits, withIntercept)
                        .mapToDouble(sample -> Double.isFinite(sample.rate)
                                ? Math.max(0, found.rate + widening * (sample.rate - found.rate))
                                : 0)
                        .toArray(),
                splits.stream().map(Split::all).toList(),
                !withIntercept && !rulesOneOut);
    }

    private Line settled(Line start, boolean withIntercept) {
        Line line = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Line before = line;
            line = next(before, withIntercept);
            if (Math.abs(line.rate - before.rate) <= SETTLED * line.rate) {
                break;
            }
        }
        return line;
    }

    private Line next(Line line, boolean withIntercept) {
        Split all = byBlock(line).stream().reduce(Split.NONE, Split::plus);
        Line fitted = all.line(withIntercept);
        if (!(fitted.rate >= LEAST_RATE && all.all().answeredWaits > 0)) {
            return new Line(all.all().abandonment(), 0);
        }
        Line kept = fitted.atOnce >= 0 ? fitted : all.line(false);
        return new Line(kept.atOnce, Math.min(1, kept.rate));
    }

    /** With the waits that those who hung up would have had, if the line were true. */
    private List<Split> byBlock(Line line) {
        LeaversWait leavers = new LeaversWait(handleTime, 1 / line.rate);
        List<Split> splits = new ArrayList<>(Collections.nCopies(blocks, Split.NONE));
        for (int rank = 0; rank < CLASSES; rank++) {
            List<ReportRows.Row> alike = classes.get(rank);
            double usual = alike.stream().mapToDouble(ReportRows.Row::abandoned).sum()
                    / alike.stream().mapToDouble(ReportRows.Row::calls).sum();
            for (ReportRows.Row row : alike) {
                double lost = (row.abandoned() + WEIGHT_OF_A_CLASS * usual) / (row.calls() + WEIGHT_OF_A_CLASS);
                double gaveUp = Math.max(0, lost - line.atOnce);
                double theirWaits = line.rate > 0 && gaveUp > 0
                        ? row.abandoned() * gaveUp / lost * leavers.of(row.callsPerHour(), gaveUp / (1 - line.atOnce))
                        : 0;
                Totals own = new Totals(row.calls(), row.abandoned(), row.waited(), row.waited() + theirWaits);
                splits.set(
                        row.block(),
                        splits.get(row.block())
                                .plus(
                                        rank < QUIET_CLASSES
                                                ? new Split(own, Totals.NONE)
                                                : new Split(Totals.NONE, own)));
            }
        }
        return splits;
    }

    private Stream<Line> resampled(List<Split> splits, boolean withIntercept) {
        return IntStream.range(0, SAMPLES).mapToObj(sample -> {
            UniformRandomProvider random = RandomStreams.stream(0, sample);
            Split drawn = random.ints(blocks, 0, blocks).mapToObj(splits::get).reduce(Split.NONE, Split::plus);
            double error = RandomStreams.unitGamma(random, 1 / (modelError * modelError));
            return new Split(drawn.quiet.withLeaversWaits(error), drawn.busy.withLeaversWaits(error))
                    .line(withIntercept);
        });
    }
}
