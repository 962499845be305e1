package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Driver;
import app.ringside.engine.forecast.internal.Robust;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How the analyst's drivers move log calls. Each is tried as a size that calls follow, as customers are; as a reading of
 * the day, as temperature is; and as a pulse whose calls come over the next days, as a mailing's do. The form with the
 * clearest effect is kept, if any is clear.
 */
public final class DriverEffects {
    private static final double LEAST_T = 3;
    private static final int PULSE_DAYS = 21;
    private static final int FEWEST_CHANGES = 6;

    /** A driver with values on this share of the days may be a daily reading. */
    private static final double DENSE = 0.6;

    /** {@code finding} is empty if the history shows no effect. */
    public record Effect(
            Driver driver, IntToDoubleFunction logChange, double clarity, boolean isPulse, String finding) {}

    private final IntFunction<LocalDate> dates;
    private final double[] rest;
    private final int block;
    private final List<Effect> effects = new ArrayList<>();

    /** {@code dates} gives each step's first day, and {@code block} steps are about a month. */
    public DriverEffects(List<Driver> drivers, IntFunction<LocalDate> dates, double[] levels, int block) {
        this.dates = dates;
        this.block = block;
        rest = levels.clone();
        for (Driver driver : drivers) {
            Effect best = forms(driver)
                    .filter(form -> form.clarity >= LEAST_T)
                    .max(Comparator.comparingDouble(Effect::clarity))
                    .orElse(new Effect(driver, step -> 0, 0, false, ""));
            effects.add(best);
            Arrays.setAll(rest, step -> rest[step] - best.logChange.applyAsDouble(step));
        }
    }

    public List<Effect> all() {
        return effects;
    }

    public double effect(int step) {
        double sum = 0;
        for (Effect effect : effects) {
            sum += effect.logChange.applyAsDouble(step);
        }
        return sum;
    }

    private Stream<Effect> forms(Driver driver) {
        List<Effect> forms = new ArrayList<>();
        NavigableMap<LocalDate, Double> values = driver.values();
        double usual = values.values().stream()
                .mapToDouble(Math::abs)
                .filter(value -> value > 0)
                .average()
                .orElse(1);
        if (Collections.min(values.values()) > 0) {
            forms.add(asSize(driver));
        }
        double today = driver.between(dates.apply(rest.length - 1));
        double mean = values.values().stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElse(today);
        boolean dense = values.size() > DENSE * rest.length * coverage(driver)
                && Collections.frequency(values.values(), 0.0) < values.size() / 2;
        if (dense) {
            forms.add(fit(
                    driver,
                    step -> isKnown(driver, step) ? driver.between(dates.apply(step)) - mean : 0,
                    false,
                    slope -> String.format(
                            Locale.ROOT,
                            "each %.3g more brings %+.1f%% calls",
                            usual / 10,
                            100 * Math.expm1(slope * usual / 10))));
        }
        for (int delay = 0; delay <= (block > 4 ? 4 : 0); delay++) {
            for (double kept : new double[] {0, 0.5, 0.75}) {
                int late = delay;
                forms.add(fit(
                        driver,
                        step -> pulse(values, step, late, kept) - (dense ? mean / (1 - kept) : 0),
                        !dense,
                        slope -> String.format(
                                Locale.ROOT,
                                "a usual one brings %+.0f%% calls%s%s",
                                100 * Math.expm1(slope * usual),
                                late == 0 ? "" : late == 1 ? " a day later" : " " + late + " days later",
                                kept > 0 ? ", fading afterwards" : "")));
            }
        }
        return forms.stream();
    }

    private double coverage(Driver driver) {
        return IntStream.range(0, rest.length)
                        .filter(step -> isKnown(driver, step))
                        .count()
                / (double) rest.length;
    }

    private boolean isKnown(Driver driver, int step) {
        return dates.apply(step + 1).isAfter(driver.values().firstKey())
                && !dates.apply(step).isAfter(driver.values().lastKey());
    }

    /** The mean, over the step's days, of what is left of earlier pulses. */
    private double pulse(NavigableMap<LocalDate, Double> values, int step, int delay, double kept) {
        LocalDate from = dates.apply(step).minusDays(delay);
        long days = block > 4 ? 1 : ChronoUnit.DAYS.between(dates.apply(step), dates.apply(step + 1));
        double sum = 0;
        for (Map.Entry<LocalDate, Double> pulse :
                values.subMap(from.minusDays(PULSE_DAYS), from.plusDays(days)).entrySet()) {
            sum += pulse.getValue() * Math.pow(kept, Math.max(0, (int) ChronoUnit.DAYS.between(pulse.getKey(), from)));
        }
        return sum;
    }

    /** From changes between blocks, so that two series that merely both wander do not seem linked. */
    private Effect asSize(Driver driver) {
        IntToDoubleFunction size = step -> Math.log(driver.between(dates.apply(step)));
        double[] sizes = Robust.blockMedians(
                IntStream.range(0, rest.length)
                        .mapToDouble(step -> isKnown(driver, step) ? size.applyAsDouble(step) : Double.NaN)
                        .toArray(),
                block);
        SimpleRegression fit = onChanges(sizes, Robust.blockMedians(rest, block), 1);
        double slope = fit.getSlope();
        double today = size.applyAsDouble(rest.length - 1);
        return new Effect(
                driver,
                step -> slope * (size.applyAsDouble(step) - today),
                clarity(fit),
                false,
                String.format(Locale.ROOT, "10%% more brings %+.1f%% calls", 100 * (Math.pow(1.1, slope) - 1)));
    }

    private Effect fit(Driver driver, IntToDoubleFunction feature, boolean isPulse, DoubleFunction<String> finding) {
        double[] values = IntStream.range(0, rest.length)
                .mapToDouble(step ->
                        dates.apply(step + block).isBefore(driver.values().firstKey())
                                ? Double.NaN
                                : feature.applyAsDouble(step))
                .toArray();
        SimpleRegression fit = onChanges(values, rest, Math.max(1, block / 4));
        double slope = fit.getSlope();
        // Each step enters two changes, so the errors are less sure than they look.
        return new Effect(
                driver,
                step -> slope * feature.applyAsDouble(step),
                clarity(fit) / Math.sqrt(1.5),
                isPulse,
                finding.apply(slope));
    }

    private static SimpleRegression onChanges(double[] x, double[] y, int lag) {
        SimpleRegression fit = new SimpleRegression(false);
        IntStream.range(lag, x.length)
                .filter(i -> Double.isFinite(x[i] + x[i - lag] + y[i] + y[i - lag]))
                .forEach(i -> fit.addData(x[i] - x[i - lag], y[i] - y[i - lag]));
        return fit;
    }

    private static double clarity(SimpleRegression fit) {
        return fit.getN() < FEWEST_CHANGES ? 0 : Math.abs(fit.getSlope() / fit.getSlopeStdErr());
    }
}
