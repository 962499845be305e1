package app.ringside.samples;

import app.ringside.engine.numerics.RandomStreams;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Twenty weeks of weekday half hours, in which a day is busy or quiet as a whole and each half hour strays a little more. */
final class SyntheticIntervals {
    private static final double[] WEEKDAY_FACTORS = {1.25, 1.05, 1, 0.97, 0.92};

    private SyntheticIntervals() {}

    static SampleSheet generate(long seed) {
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        List<List<Object>> rows = new ArrayList<>();
        LocalDate first = LocalDate.of(2024, 1, 8);
        first.datesUntil(first.plusWeeks(20))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> {
                    double level = WEEKDAY_FACTORS[day.getDayOfWeek().ordinal()] * RandomStreams.unitGamma(random, 150);
                    for (int half = 0; half < 22; half++) {
                        double rate = 25
                                + 95 * Math.exp(-Math.pow((half - 5) / 3.5, 2))
                                + 70 * Math.exp(-Math.pow((half - 13) / 4.0, 2));
                        rows.add(List.of(
                                day.atTime(8, 0).plusMinutes(30L * half),
                                RandomStreams.poisson(random, rate * level * RandomStreams.unitGamma(random, 120)),
                                200 + 2 * half + random.nextInt(30)));
                    }
                });
        return new SampleSheet(
                "synthetic-intervals.xlsx",
                "The center is invented.",
                List.of("Interval start", "Calls offered", "Average handle time (seconds)"),
                rows);
    }
}
