package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.Robust;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** How log calls move with the day of the month, as bills and pay make them: a smooth wave, and days that stand out of it. */
final class MonthCycle {
    private static final int FEWEST_DAYS = 100;
    private static final int DAYS_USED = 1_096;
    private static final int HARMONICS = 4;
    private static final int LAST_DAYS = 3;
    private static final int PLACES = 28 + LAST_DAYS;
    private static final double CLIP = 2.5;

    private final double[] effects = new double[PLACES];

    /** {@code levels} are log calls less all that is known of each day; NaN where not observed. */
    MonthCycle(OpenDays past, double[] levels) {
        if (ChronoUnit.DAYS.between(past.date(0), past.date(past.size())) < FEWEST_DAYS) {
            return;
        }
        double[] misses = MathArrays.ebeSubtract(levels, Robust.runningMedian(levels, 15 * past.week() / 7));
        double spread = Robust.spread(misses);
        List<List<Double>> byPlace =
                Stream.<List<Double>>generate(ArrayList::new).limit(PLACES).toList();
        IntStream.range(Math.max(0, past.size() - DAYS_USED * past.week() / 7), past.size())
                .filter(day -> !Double.isNaN(misses[day]))
                .forEach(day -> byPlace.get(placeOf(past.date(day))).add(misses[day]));
        double[] means = byPlace.stream()
                .mapToDouble(own -> Robust.clippedMean(Doubles.toArray(own), CLIP * spread))
                .toArray();
        double months = Math.max(1, byPlace.stream().mapToInt(List::size).sum()) / (double) PLACES;
        double noise = spread * spread / months * (1 + 1 / months);
        // A sharp day is taken out first, or the wave would ring with it.
        double[] sharp = Arrays.stream(means)
                .map(mean -> mean * mean > 25 * noise ? mean : 0)
                .toArray();
        addWave(MathArrays.ebeSubtract(means, sharp), noise);
        Arrays.setAll(
                effects,
                place -> sharp[place] != 0
                        ? sharp[place]
                        : effects[place] + kept(means[place] - effects[place], 4 * noise));
    }

    double effect(LocalDate date) {
        return effects[placeOf(date)];
    }

    /** The last days are counted from the month's end. */
    private static int placeOf(LocalDate date) {
        int fromEnd = date.lengthOfMonth() - date.getDayOfMonth();
        return fromEnd < LAST_DAYS ? PLACES - 1 - fromEnd : date.getDayOfMonth() - 1;
    }

    private void addWave(double[] means, double noise) {
        for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
            double turn = 2 * Math.PI * harmonic / PLACES;
            double cosine = IntStream.range(0, PLACES)
                            .mapToDouble(place -> means[place] * Math.cos(turn * place))
                            .sum()
                    * 2
                    / PLACES;
            double sine = IntStream.range(0, PLACES)
                            .mapToDouble(place -> means[place] * Math.sin(turn * place))
                            .sum()
                    * 2
                    / PLACES;
            double size = Math.hypot(cosine, sine);
            // Spells of weather raise the slow waves, so those must clear a higher bar.
            double share = size == 0 ? 0 : kept(size, 3 * (1 + 3.0 / harmonic) * noise * 2 / PLACES) / size;
            Arrays.setAll(
                    effects,
                    place ->
                            effects[place] + share * (cosine * Math.cos(turn * place) + sine * Math.sin(turn * place)));
        }
    }

    /** Nothing of an estimate whose square is under the bar, and nearly all of one far above it. */
    private static double kept(double estimate, double bar) {
        return estimate * estimate > bar ? estimate - bar / estimate : 0;
    }
}
