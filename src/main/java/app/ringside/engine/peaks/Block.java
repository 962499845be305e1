package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import app.ringside.engine.peaks.internal.copula.CopulaFitter;
import app.ringside.engine.peaks.internal.copula.Scores;
import app.ringside.work.Progress;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Strata that share a copula: the seasons of a year, or one time of day.
 *
 * @param margins by group and stratum
 * @param fits by group; empty where the margin is empirical
 */
public record Block(List<String> strata, List<List<Margin>> margins, List<Optional<MarginFit>> fits, Copula copula) {
    static Block fit(Panel panel, FitSettings settings, Progress progress) {
        FitSettings.Margins kind = marginsFor(panel, settings);
        List<Optional<MarginFit>> fits = IntStream.range(0, panel.groups().size())
                .mapToObj(group -> Stream.of(MarginFamily.values())
                        .filter(family ->
                                kind == FitSettings.Margins.BEST || kind.name().equals(family.name()))
                        .flatMap(family -> MarginFit.of(family, panel, group).stream())
                        .min(Comparator.comparingDouble(MarginFit::aic)))
                .toList();
        if (settings.method() == FitSettings.Method.JOINT) {
            InputException.unless(
                    kind != FitSettings.Margins.EMPIRICAL && kind != FitSettings.Margins.PARETO,
                    "Joint likelihood needs gamma, lognormal or Weibull margins.");
            fits = JointFit.refine(panel, fits, progress);
        }
        List<List<Margin>> margins = marginsOf(panel, fits, kind == FitSettings.Margins.PARETO);
        Scores scores = scoresFor(panel, margins, settings);
        return new Block(
                panel.strata(),
                margins,
                fits,
                Copula.of(
                        settings.copula() == FitSettings.Dependence.T
                                ? CopulaFitter.student(scores, progress)
                                : CopulaFitter.gaussian(scores)));
    }

    static FitSettings.Margins marginsFor(Panel panel, FitSettings settings) {
        return Objects.requireNonNullElse(
                settings.margins(),
                panel.interval().isWithinDay() ? FitSettings.Margins.EMPIRICAL : FitSettings.Margins.GAMMA);
    }

    static List<List<Margin>> marginsOf(Panel panel, List<Optional<MarginFit>> fits, boolean withTails) {
        return IntStream.range(0, fits.size())
                .mapToObj(group -> fits.get(group)
                        .map(fit -> List.<Margin>copyOf(fit.margins()))
                        .orElseGet(() -> IntStream.range(0, panel.strata().size())
                                .<Margin>mapToObj(
                                        stratum -> new EmpiricalMargin(panel.callsIn(stratum, group), withTails))
                                .toList()))
                .toList();
    }

    static Scores scoresFor(Panel panel, List<List<Margin>> margins, FitSettings settings) {
        List<List<Margin>> laws = settings.method() == FitSettings.Method.CML
                ? marginsOf(panel, Collections.nCopies(margins.size(), Optional.empty()), false)
                : margins;
        double[][] fewer = new double[panel.size()][laws.size()];
        double[][] noMore = new double[panel.size()][laws.size()];
        for (int period = 0; period < fewer.length; period++) {
            for (int group = 0; group < laws.size(); group++) {
                Margin law = laws.get(group).get(panel.stratumOf()[period]);
                double calls = panel.calls()[period][group];
                noMore[period][group] = law.midProbability(Math.nextUp(calls));
                fewer[period][group] = 2 * law.midProbability(calls) - noMore[period][group];
            }
        }
        return new Scores(fewer, noMore);
    }

    static double[][] scores(Panel panel, List<List<Margin>> margins) {
        return IntStream.range(0, panel.size())
                .mapToObj(period -> IntStream.range(0, margins.size())
                        .mapToDouble(group ->
                                score(margins.get(group).get(panel.stratumOf()[period]), panel.calls()[period][group]))
                        .toArray())
                .toArray(double[][]::new);
    }

    static double score(Margin margin, double calls) {
        return Scores.bounded(margin.midProbability(calls));
    }
}
