package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.calendar.Prediction;
import app.ringside.engine.forecast.internal.models.Automatic;
import app.ringside.engine.forecast.internal.models.Backtest;
import app.ringside.engine.forecast.internal.models.ModelId;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.numerics.Statistics;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** A way to forecast: one model, a combination of a group of them, or {@code automatic}. */
public final class Method {
    public static final String AUTOMATIC = "automatic";
    public static final String BENCHMARK = ModelId.SEASONAL_NAIVE.key();

    private static final List<ModelId> MODELS = List.of(ModelId.values());
    private static final List<List<ModelId>> GROUPS = List.of(
            MODELS.subList(1, 13),
            MODELS.subList(1, 4),
            MODELS.subList(1, 7),
            MODELS.subList(1, 6),
            MODELS.subList(8, 11));

    private enum Rule {
        ALONE,
        MEAN,
        TRIMMED,
        MEDIAN,
        MIN,
        MAX,
        SIC,
        AIC,
        BY_BACKTEST
    }

    private final String name;
    private final List<ModelId> members;
    private final Rule rule;

    private Method(String name, List<ModelId> members, Rule rule) {
        this.name = name;
        this.members = members;
        this.rule = rule;
    }

    /** {@code automatic}, the models, and the paper's 33 combinations. */
    public static List<Method> all() {
        List<Method> methods = new ArrayList<>(List.of(new Method(AUTOMATIC, Automatic.CANDIDATES, Rule.BY_BACKTEST)));
        MODELS.forEach(model -> methods.add(new Method(model.key(), List.of(model), Rule.ALONE)));
        for (int group = 0; group < GROUPS.size(); group++) {
            // The first group mixes models of Y and of y, whose likelihoods cannot be compared.
            for (Rule rule : EnumSet.range(Rule.MEAN, group == 0 ? Rule.MAX : Rule.AIC)) {
                methods.add(
                        new Method(rule.name().toLowerCase(Locale.ROOT) + "_g" + (group + 1), GROUPS.get(group), rule));
            }
        }
        return methods;
    }

    /** By its name, or for the paper's models by m0 to m13. */
    public static Method named(String name) {
        String key = name.strip().toLowerCase(Locale.ROOT).replace('-', '_');
        return all().stream()
                .filter(method -> method.name.equals(key)
                        || (method.rule == Rule.ALONE
                                && method.isThePapers()
                                && key.equals("m" + method.members.get(0).ordinal())))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no method \"" + name + "\". The methods are: "
                        + all().stream().map(Method::name).collect(Collectors.joining(", ")) + "."));
    }

    public String name() {
        return name;
    }

    /** Whether it is one of the paper's 47. */
    public boolean isThePapers() {
        return members.stream().allMatch(ModelId::isThePapers);
    }

    /** Whether it allows for holidays, drivers and the trend. */
    boolean knowsTheCalendar() {
        return !isThePapers();
    }

    List<ModelId> members() {
        return members;
    }

    /** From the members that could be fitted at this origin; empty if none could. */
    Optional<double[]> forecast(Backtest test, int index) {
        List<Prediction> fitted = members.stream()
                .flatMap(model -> test.prediction(model, index).stream())
                .toList();
        if (fitted.isEmpty()) {
            return Optional.empty();
        }
        if (rule == Rule.BY_BACKTEST) {
            return Optional.of(Automatic.forecast(test, index));
        }
        double[] weights = rule == Rule.SIC || rule == Rule.AIC
                ? averagingWeights(
                        fitted,
                        rule == Rule.AIC ? 2 : Math.log(test.origin(index) - Prediction.firstScoredDay(test.history())))
                : new double[0];
        return Optional.of(IntStream.range(0, test.steps())
                .mapToDouble(step -> combine(
                        fitted.stream()
                                .mapToDouble(prediction -> prediction.calls()[step])
                                .toArray(),
                        weights))
                .toArray());
    }

    /** In proportion to exp(−½(IC − smallest IC)). */
    static double[] averagingWeights(List<Prediction> fitted, double costOfAParameter) {
        double[] criteria = fitted.stream()
                .mapToDouble(prediction -> costOfAParameter * prediction.parameters() - 2 * prediction.logLikelihood())
                .toArray();
        return MathArrays.normalizeArray(
                Arrays.stream(criteria)
                        .map(criterion -> Math.exp((Doubles.min(criteria) - criterion) / 2))
                        .toArray(),
                1);
    }

    private double combine(double[] calls, double[] weights) {
        return switch (rule) {
            case SIC, AIC -> Lbfgs.dot(weights, calls);
            case MIN -> Doubles.min(calls);
            case MAX -> Doubles.max(calls);
            case MEDIAN -> Statistics.quantile(calls, 0.5);
            case TRIMMED ->
                calls.length < 3
                        ? Statistics.mean(calls)
                        : (Arrays.stream(calls).sum() - Doubles.min(calls) - Doubles.max(calls)) / (calls.length - 2);
            default -> Statistics.mean(calls);
        };
    }
}
