package app.ringside.engine.forecast.internal.models;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lags of (1 − Σ a·L^i)(1 − Σ b·L^j)·u = (1 + Σ c·L^k)(1 + Σ d·L^l)·ε. Parameters follow in that order. */
public record ArmaLags(List<Integer> ar, List<Integer> seasonalAr, List<Integer> ma, List<Integer> seasonalMa) {
    int size() {
        return ar.size() + seasonalAr.size() + ma.size() + seasonalMa.size();
    }

    public List<String> names() {
        return Stream.of(
                        ar.stream().map(lag -> "ar" + lag),
                        seasonalAr.stream().map(lag -> "sar" + lag),
                        ma.stream().map(lag -> "ma" + lag),
                        seasonalMa.stream().map(lag -> "sma" + lag))
                .flatMap(part -> part)
                .toList();
    }

    /** Daily calls usually have a drifting level, which is a large AR(1) nearly cancelled by an MA(1). */
    double[] usualStart() {
        boolean both = ar.contains(1) && ma.contains(1);
        return names().stream()
                .mapToDouble(name -> name.equals("ar1") ? (both ? 0.8 : 0.3) : name.equals("ma1") ? -0.5 : 0)
                .toArray();
    }

    Arma with(double[] parameters) {
        int second = ar.size() + seasonalAr.size();
        return new Arma(
                Arma.multiply(polynomial(ar, parameters, 0, -1), polynomial(seasonalAr, parameters, ar.size(), -1)),
                Arma.multiply(
                        polynomial(ma, parameters, second, 1),
                        polynomial(seasonalMa, parameters, second + ma.size(), 1)));
    }

    private static double[] polynomial(List<Integer> lags, double[] parameters, int first, int sign) {
        double[] coefficients =
                new double[lags.stream().mapToInt(Integer::intValue).max().orElse(0) + 1];
        coefficients[0] = 1;
        IntStream.range(0, lags.size()).forEach(i -> coefficients[lags.get(i)] = sign * parameters[first + i]);
        return coefficients;
    }
}
