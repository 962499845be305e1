package app.ringside.engine.patience;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Normal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Whether callers are as patient on one call of a series as on another. A test that the data cannot support is NaN. */
public record BaselineTests(
        Settings settings, double horizon, Overall overall, List<Pair> pairs, List<Contrast> contrasts) {
    /**
     * How the calls are compared.
     *
     * @param fullVariance whether pairs are tested by σ_I, which adds the uncertainty of the frailties, or by σ_II
     * @param contrast the analyst's own coefficients for calls 1, 2, …; may be empty
     */
    public record Settings(TestWeight weight, boolean fullVariance, List<Double> contrast) {
        public static final Settings DEFAULT = new Settings(TestWeight.LOG_RANK, false, List.of());
    }

    /** That all baselines are equal. */
    public record Overall(double chiSquare, int degrees, double p) {}

    /**
     * Places count from 0, and the statistic is positive if the first abandons more.
     *
     * @param sigmaI NaN unless it was asked for
     * @param adjustedP for the number of pairs, by Benjamini and Yekutieli
     */
    public record Pair(
            int first,
            int second,
            double statistic,
            double sigmaII,
            double sigmaI,
            double naiveSigma,
            double songSigma,
            double z,
            double p,
            double adjustedP) {}

    /** Positive if the calls with positive coefficients abandon more. */
    public record Contrast(String name, double statistic, double sigma, double z, double p) {}

    public static BaselineTests of(FrailtyModel model, double horizon, Settings settings) {
        RiskTable table = new RiskTable(model.sweep(), horizon, settings.weight);
        int places = model.places();
        InputException.unless(
                settings.contrast.size() <= places,
                "The contrast has more coefficients than the " + places + " calls of a series.");
        RealVector vector = new ArrayRealVector(places);
        RealMatrix covariance = new Array2DRowRealMatrix(places, places);
        accumulate(table, vector, covariance);
        List<Contrast> contrasts = new ArrayList<>();
        if (places > 2) {
            contrasts.add(
                    contrast("First call against all later ones", place -> place == 0 ? 1 : 0, vector, covariance));
            contrasts.add(contrast("Trend with each further call", place -> place, vector, covariance));
        }
        if (!settings.contrast.isEmpty()) {
            contrasts.add(contrast(
                    "Own contrast",
                    place -> place < settings.contrast.size() ? settings.contrast.get(place) : 0,
                    vector,
                    covariance));
        }
        return new BaselineTests(settings, horizon, overall(vector, covariance), pairs(table, settings), contrasts);
    }

    /** The vector of equation 4.24, and its covariance Σ_l ∫ D_jl·D_kl·(Σ_i Y_il·exp(β'z)) dΛ_l, which 4.28 garbles. */
    private static void accumulate(RiskTable table, RealVector vector, RealMatrix covariance) {
        int places = vector.getDimension();
        double[] weights = table.scaledWeights(IntStream.range(0, places).toArray());
        for (int time = 0; time < table.timeCount; time++) {
            double[] risk = table.fit.riskSets[time];
            double total = Arrays.stream(risk).sum();
            for (int source = 0; source < places; source++) {
                RealVector coefficients = new ArrayRealVector(risk).mapDivideToSelf(-total);
                coefficients.addToEntry(source, 1);
                coefficients.mapMultiplyToSelf(weights[time]);
                vector.combineToSelf(1, table.fit.events[time][source], coefficients);
                double variance = table.plainRisk[time][source] * table.fit.jump(time, source);
                covariance.setSubMatrix(
                        covariance
                                .add(coefficients.outerProduct(coefficients).scalarMultiply(variance))
                                .getData(),
                        0,
                        0);
            }
        }
    }

    /** The vector sums to 0, and a place that is never at risk adds another empty direction. */
    private static Overall overall(RealVector vector, RealMatrix covariance) {
        SingularValueDecomposition parts = new SingularValueDecomposition(covariance);
        double[] variances = parts.getSingularValues();
        double chiSquare = 0;
        int degrees = 0;
        for (; degrees < variances.length - 1 && variances[degrees] > 1e-10 * variances[0]; degrees++) {
            chiSquare += Math.pow(parts.getU().getColumnVector(degrees).dotProduct(vector), 2) / variances[degrees];
        }
        return degrees == 0
                ? new Overall(Double.NaN, 0, Double.NaN)
                : new Overall(chiSquare, degrees, Normal.chiSquareP(chiSquare, degrees));
    }

    private static Contrast contrast(
            String name, IntToDoubleFunction coefficient, RealVector vector, RealMatrix covariance) {
        RealVector coefficients = new ArrayRealVector(IntStream.range(0, vector.getDimension())
                .mapToDouble(coefficient)
                .toArray());
        double variance = coefficients.dotProduct(covariance.operate(coefficients));
        double sigma = variance > 1e-12 * covariance.getTrace() ? Math.sqrt(variance) : Double.NaN;
        double statistic = coefficients.dotProduct(vector);
        return new Contrast(name, statistic, sigma, statistic / sigma, Normal.twoSidedP(statistic / sigma));
    }

    private static List<Pair> pairs(RiskTable table, Settings settings) {
        List<DoubleFunction<Pair>> unadjusted = new ArrayList<>();
        DoubleStream.Builder pValues = DoubleStream.builder();
        int places = table.fit.data.places();
        for (int[] pair : IntStream.range(0, places)
                .boxed()
                .flatMap(first -> IntStream.range(first + 1, places).mapToObj(second -> new int[] {first, second}))
                .toList()) {
            PairStatistic test = new PairStatistic(table, pair[0], pair[1]);
            double sigmaII = Math.sqrt(test.variance());
            double sigmaI = settings.fullVariance ? Math.sqrt(test.fullVariance()) : Double.NaN;
            double z = test.statistic() / (settings.fullVariance ? sigmaI : sigmaII);
            pValues.add(Normal.twoSidedP(z));
            unadjusted.add(adjusted -> new Pair(
                    pair[0],
                    pair[1],
                    test.statistic(),
                    sigmaII,
                    sigmaI,
                    Math.sqrt(test.naiveVariance()),
                    Math.sqrt(test.songVariance()),
                    z,
                    Normal.twoSidedP(z),
                    adjusted));
        }
        double[] adjusted = benjaminiYekutieli(pValues.build().toArray());
        return IntStream.range(0, adjusted.length)
                .mapToObj(i -> unadjusted.get(i).apply(adjusted[i]))
                .toList();
    }

    static double[] benjaminiYekutieli(double[] pValues) {
        double[] sorted =
                Arrays.stream(pValues).filter(Double::isFinite).sorted().toArray();
        double factor = sorted.length
                * IntStream.rangeClosed(1, sorted.length)
                        .mapToDouble(rank -> 1.0 / rank)
                        .sum();
        return Arrays.stream(pValues)
                .map(p -> IntStream.range(0, sorted.length)
                        .filter(i -> sorted[i] >= p)
                        .mapToDouble(i -> Math.min(1, factor * sorted[i] / (i + 1)))
                        .min()
                        .orElse(Double.NaN))
                .toArray();
    }
}
