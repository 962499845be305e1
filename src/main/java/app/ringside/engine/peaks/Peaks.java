package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.peaks.internal.PeakEvidence;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The percentile of the total in each stratum, and what new units would make of it. What needs data or sizes is else NaN. */
public record Peaks(
        PeakModel model, PeakQuestion question, int draws, List<Percentile> percentiles, List<Expansion> expansions) {
    public static final String ALL_UNITS = "All together";

    private static final int VALUES_DRAWN = 12_000_000;
    private static final int FEWEST_DRAWS = 60_000;
    private static final int MOST_DRAWS = 1_000_000;
    private static final int DRAWS_PER_REFIT = 10_000;

    /** In calls. {@code error} is the simulation's own; {@code lower} and {@code upper} are the bootstrap's 95% interval. */
    public record Percentile(
            String stratum,
            double observed,
            double copula,
            double independent,
            double error,
            double mean,
            double max,
            double lower,
            double upper) {}

    /** The percentile before and after, in calls and per customer. */
    public record Expansion(
            String stratum,
            String group,
            double addedSize,
            double before,
            double after,
            double perCustomerBefore,
            double perCustomerAfter) {}

    /** With as many draws as keep it quick enough to follow a slider. */
    public static Peaks of(PeakModel model, PeakQuestion question, Progress progress) {
        return of(
                model,
                question,
                Math.max(
                        FEWEST_DRAWS,
                        Math.min(
                                MOST_DRAWS,
                                VALUES_DRAWN
                                        / (model.groups().size()
                                                * model.strata().size()))),
                progress);
    }

    public static Peaks of(PeakModel model, PeakQuestion question, int draws, Progress progress) {
        question.growth()
                .keySet()
                .forEach(group -> InputException.unless(
                        model.groups().contains(group),
                        group + " is not in the model, so no unit can be added to it."));
        List<String> growing =
                model.groups().stream().filter(question.growth()::containsKey).toList();
        ToDoubleFunction<String> added = group -> question.growth().getOrDefault(group, 0.0) * model.size(group);
        double customers = model.groups().stream().mapToDouble(model::size).sum();
        List<Percentile> percentiles = new ArrayList<>();
        List<Expansion> expansions = new ArrayList<>();
        int blocks = model.blocks().size();
        for (int block = 0; block < blocks; block++) {
            for (UpperTail[] tails : new PeakSimulation(
                            model,
                            block,
                            question,
                            draws,
                            progress.stage(block / (double) blocks, (block + 1.0) / blocks))
                    .run()) {
                int index = percentiles.size();
                String stratum = model.strata().get(index);
                double[] totals =
                        model.panel().map(panel -> panel.totalsIn(index)).orElse(new double[0]);
                double before = tails[PeakSimulation.WITH_COPULA].quantile();
                percentiles.add(new Percentile(
                        stratum,
                        Statistics.quantile(totals, question.percentile() / 100),
                        before,
                        tails[PeakSimulation.INDEPENDENT].quantile(),
                        tails[PeakSimulation.WITH_COPULA].error(),
                        Statistics.mean(totals),
                        Statistics.quantile(totals, 1),
                        Double.NaN,
                        Double.NaN));
                for (int unit = 0; unit < growing.size() + (growing.size() > 1 ? 1 : 0); unit++) {
                    boolean all = unit == growing.size();
                    double size =
                            all ? growing.stream().mapToDouble(added).sum() : added.applyAsDouble(growing.get(unit));
                    double after = tails[PeakSimulation.FIRST_EXPANSION + unit].quantile();
                    expansions.add(new Expansion(
                            stratum,
                            all ? ALL_UNITS : growing.get(unit),
                            size,
                            before,
                            after,
                            before / customers,
                            after / (customers + size)));
                }
            }
        }
        return new Peaks(model, question, draws, percentiles, expansions);
    }

    public Percentile highest() {
        return Collections.max(percentiles, Comparator.comparingDouble(Percentile::copula));
    }

    /** Its type is internal, and may change. */
    public PeakEvidence evidence(Progress progress) {
        return model.panel()
                .map(panel -> HistoryCheck.of(this, panel, progress))
                .orElse(PeakEvidence.NONE);
    }

    /** The percentile of each stratum, by sample, from the model refitted to resampled periods. */
    public static double[][] bootstrap(PeakModel model, PeakQuestion question, int samples, Progress progress) {
        InputException.unless(samples >= 10 && samples <= 5_000, "The bootstrap takes 0 samples, or from 10 to 5,000.");
        InputException.unless(model.periods() > 0, "A model entered by its parameters has no data to bootstrap.");
        return Parallel.map(samples, "Bootstrapping the intervals", progress, sample -> {
                    PeakModel refit = model.refit(
                            model.panel().orElseThrow().resample(RandomStreams.stream(~question.seed(), sample)),
                            progress);
                    PeakQuestion plain =
                            new PeakQuestion(question.percentile(), Map.of(), 1, question.seed() + sample + 1);
                    return of(refit, plain, DRAWS_PER_REFIT, Progress.NONE).percentiles.stream()
                            .mapToDouble(Percentile::copula)
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** The intervals are the refits' spread about their own median, since resampling shrinks a tail and so shifts them all. */
    public Peaks withIntervals(double[][] refits) {
        List<Percentile> bounded = IntStream.range(0, percentiles.size())
                .mapToObj(stratum -> {
                    Percentile own = percentiles.get(stratum);
                    double[] values = Statistics.column(refits, stratum);
                    double shift = own.copula - Statistics.quantile(values, 0.5);
                    return new Percentile(
                            own.stratum,
                            own.observed,
                            own.copula,
                            own.independent,
                            own.error,
                            own.mean,
                            own.max,
                            Math.max(0, Statistics.quantile(values, 0.025) + shift),
                            Statistics.quantile(values, 0.975) + shift);
                })
                .toList();
        return new Peaks(model, question, draws, bounded, expansions);
    }
}
