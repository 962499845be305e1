package app.ringside.engine.peaks;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.numerics.Cholesky;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Reads a monthly model from its parameters: gamma margins per customer, and a Gaussian copula. */
public final class ModelText {
    /** The estimates of Kim, Kenkel and Brorsen (2009), which also show the format. */
    public static final String PAPER = """
            group,size,scale,winter,spring,summer,autumn,Missouri,Eastern,Western
            Missouri,35552,0.0033875,10.1038,12.2806,15.5192,9.6328,1,0.6903,0.5646
            Eastern,158747,0.0046589,8.8642,10.4028,13.4655,7.9045,0.6903,1,0.7310
            Western,68253,0.0069037,3.1391,4.0244,4.0378,2.8268,0.5646,0.7310,1
            """;

    private static final int LEADING_COLUMNS = 3;

    private ModelText() {}

    public static PeakModel parse(String text) {
        Splitter cells = Splitter.on(text.contains("\t") ? '\t' : ',').trimResults();
        List<List<String>> lines = text.lines()
                .filter(line -> !line.isBlank())
                .map(cells::splitToList)
                .toList();
        int count = lines.size() - 1;
        int seasons = count < 1 ? 0 : lines.get(0).size() - LEADING_COLUMNS - count;
        InputException.unless(
                seasons >= 1,
                "Give a header and a row for each group: its name, size and scale, a shape for each season, and its correlation with each group.");
        Map<String, Double> sizes = new LinkedHashMap<>();
        List<Optional<MarginFit>> fits = new ArrayList<>();
        double[][] correlations = new double[count][];
        for (List<String> line : lines.subList(1, lines.size())) {
            String group = line.get(0);
            InputException.unless(
                    line.size() == lines.get(0).size(),
                    "The row of " + group + " has " + line.size() + " cells, and the header "
                            + lines.get(0).size() + ".");
            double[] numbers = line.stream()
                    .skip(1)
                    .mapToDouble(cell -> Objects.requireNonNullElse(Doubles.tryParse(cell), Double.NaN))
                    .toArray();
            InputException.unless(
                    Arrays.stream(numbers, 0, 2 + seasons).allMatch(number -> number > 1e-12 && number < 1e12),
                    "The size, scale and shapes of " + group + " must be numbers above 0.");
            InputException.unless(sizes.put(group, numbers[0]) == null, group + " has two rows.");
            double spread = Math.log(numbers[0] * numbers[1]);
            double[] parameters = DoubleStream.concat(
                            Arrays.stream(numbers, 2, 2 + seasons).map(shape -> Math.log(shape) + spread),
                            DoubleStream.of(spread))
                    .toArray();
            correlations[fits.size()] = Arrays.copyOfRange(numbers, 2 + seasons, numbers.length);
            fits.add(Optional.of(new MarginFit(MarginFamily.GAMMA, parameters, new double[seasons], Double.NaN)));
        }
        boolean symmetric = IntStream.range(0, count)
                .allMatch(i -> correlations[i][i] == 1
                        && IntStream.range(0, i).allMatch(j -> correlations[i][j] == correlations[j][i]));
        InputException.unless(symmetric, "The correlations must be symmetric, with 1 for each group with itself.");
        InputException.unless(
                Cholesky.of(correlations).isPresent(),
                "These correlations cannot all hold at once: their matrix is not positive definite.");
        Block block = new Block(
                lines.get(0).subList(LEADING_COLUMNS, LEADING_COLUMNS + seasons),
                fits.stream()
                        .map(fit -> List.<Margin>copyOf(fit.orElseThrow().margins()))
                        .toList(),
                fits,
                new Copula(correlations, Double.POSITIVE_INFINITY, Double.NaN, false));
        return new PeakModel(
                List.copyOf(sizes.keySet()),
                sizes,
                Interval.MONTH,
                List.of(block),
                null,
                FitSettings.DEFAULT,
                List.of(),
                new Trend(0, 0));
    }
}
