package app.ringside.engine.staffing;

import app.ringside.engine.numerics.Search;
import app.ringside.engine.staffing.internal.Availability;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A log hides after-call work and short absences, so fewer agents act on the queue than it shows. This finds the factor
 * on the counted agents with which the model best gives the P(W>0) of each half hour.
 */
final class AvailabilityFit {
    private static final int FEWEST_HALF_HOURS = 100;
    private static final int MOST_FITTED = 1_000;
    private static final double LEAST_FACTOR = 0.4;

    /** {@code traffic} is that of the calls that asked for an agent. */
    record HalfHour(LocalDate date, Traffic traffic, double counted, double onShift, double waited) {}

    private AvailabilityFit() {}

    static Optional<Availability> of(List<HalfHour> all) {
        if (all.size() < 2 * FEWEST_HALF_HOURS) {
            return Optional.empty();
        }
        LocalDate split = splitOf(all);
        List<HalfHour> earlier =
                all.stream().filter(half -> half.date.isBefore(split)).toList();
        List<HalfHour> later = all.subList(earlier.size(), all.size());
        double factor = factor(earlier);
        double share = share(earlier, factor);
        return Optional.of(new Availability(
                share(all, factor(all)),
                split,
                later.size(),
                error(later, HalfHour::onShift),
                error(later, half -> share * half.onShift),
                error(later, HalfHour::counted),
                error(later, half -> factor * half.counted)));
    }

    /** The start of the month nearest the middle, if that leaves enough on both sides. */
    private static LocalDate splitOf(List<HalfHour> all) {
        LocalDate middle = all.get(all.size() / 2).date;
        LocalDate month = middle.plusDays(15).withDayOfMonth(1);
        long before = all.stream().filter(half -> half.date.isBefore(month)).count();
        return 4 * Math.min(before, all.size() - before) >= all.size() ? month : middle;
    }

    private static double factor(List<HalfHour> all) {
        int stride = all.size() / MOST_FITTED + 1;
        List<HalfHour> some = IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .toList();
        return Search.maximum(
                factor -> -error(some, half -> factor * half.counted), LEAST_FACTOR, 1 / LEAST_FACTOR, 0.002);
    }

    private static double share(List<HalfHour> all, double factor) {
        return Math.min(
                1,
                factor
                        * all.stream().mapToDouble(HalfHour::counted).sum()
                        / all.stream().mapToDouble(HalfHour::onShift).sum());
    }

    private static double error(List<HalfHour> all, ToDoubleFunction<HalfHour> agents) {
        return all.stream()
                .mapToDouble(half -> Math.abs(Validation.between(half.traffic, agents.applyAsDouble(half), Double.NaN)
                                .probability()
                        - half.waited))
                .average()
                .orElseThrow();
    }
}
