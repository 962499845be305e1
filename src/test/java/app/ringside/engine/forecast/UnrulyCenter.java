package app.ringside.engine.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;

/** A center with a random mix of the troubles that real exports have. It opens on every day of its open weekdays. */
record UnrulyCenter(History.Daily daily, Set<DayOfWeek> open, String holidays, int horizon) {
    static UnrulyCenter of(long seed) {
        UniformRandomProvider random = RandomSource.XO_RO_SHI_RO_128_PP.create(seed);
        Random normal = new Random(random.nextLong());
        int days = (int) logUniform(random, 35, 1_200);
        LocalDate first = LocalDate.of(2015, 1, 1).plusDays(random.nextInt(2_500));
        Set<DayOfWeek> open = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.of(random.nextInt(5, 8)));
        double size = logUniform(random, 2, 20_000);
        double weekend = Math.max(1.5 / size, logUniform(random, 0.02, 1));
        double noise = logUniform(random, 0.02, 0.35);
        double[] means = new double[days];
        Arrays.setAll(means, day -> {
            DayOfWeek weekday = first.plusDays(day).getDayOfWeek();
            return open.contains(weekday)
                    ? size * (weekday.getValue() > 5 ? weekend : 1) * Math.exp(noise * normal.nextGaussian())
                    : 0;
        });
        for (int steps = random.nextInt(3); steps > 0; steps--) {
            multiply(means, random.nextInt(days), days, logUniform(random, Math.max(0.3, 4 / size), 4));
        }
        for (int spikes = random.nextInt(6); spikes > 0; spikes--) {
            multiply(means, random.nextInt(days), random.nextInt(1, 3), logUniform(random, 0.01, 12));
        }
        for (int holes = random.nextInt(2 + days / 150); holes > 0; holes--) {
            multiply(
                    means,
                    random.nextInt(1, days),
                    (int) logUniform(random, 1, days / 8.0),
                    random.nextBoolean() ? 0 : Double.NaN);
        }
        boolean omitsEmptyRows = random.nextBoolean();
        double[] calls = Arrays.stream(means)
                .map(mean -> mean > 0 ? PoissonSampler.of(random, mean).sample() : mean)
                .map(count -> count == 0 && omitsEmptyRows ? Double.NaN : count)
                .toArray();
        int end = IntStream.rangeClosed(1, days)
                .filter(day -> calls[day - 1] > 0)
                .max()
                .orElseThrow();
        return new UnrulyCenter(
                new History.Daily(first, Arrays.copyOf(calls, end)),
                open,
                List.of("", "", "US", "GB").get(random.nextInt(4)),
                List.of(28, 365, 730).get(random.nextInt(3)));
    }

    Soundness soundness() {
        return Soundness.of(
                SimulatedCenter.forecast(daily, horizon, holidays), date -> open.contains(date.getDayOfWeek()));
    }

    private static double logUniform(UniformRandomProvider random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    private static void multiply(double[] means, int from, int days, double factor) {
        for (int day = from; day < Math.min(means.length, from + days); day++) {
            means[day] *= factor;
        }
    }
}
