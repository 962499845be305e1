package app.ringside.engine.schedule.internal;

import app.ringside.work.Progress;
import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Tours for a need. No roster under the same rules that covers it costs less than {@code bound}. */
public record Schedule(ShiftGrid grid, List<Tour> tours, double bound) {
    /** The cheapest cover that the search finds. The locked tours come first. */
    public static Schedule covering(
            ShiftGrid grid, List<Tour> locked, long seed, Consumer<Schedule> meanwhile, Progress progress) {
        progress.step(0, "Finding the least possible cost");
        Relaxation relaxed = new Relaxation(grid, locked, progress);
        relaxed.checkMet();
        double bound = wholeBound(grid.rules, relaxed.bound());
        return new Schedule(
                grid,
                new CoverSearch(grid, locked, relaxed, seed)
                        .run(bound, tours -> meanwhile.accept(new Schedule(grid, tours, bound)), progress),
                bound);
    }

    public double cost() {
        return tours.stream().mapToDouble(grid.rules::cost).sum();
    }

    public double paidHours() {
        return tours.stream().mapToDouble(grid.rules::paidHours).sum();
    }

    /** Every roster's cost is a multiple of what divides all the tours' costs, so the bound can be rounded up to one. */
    private static double wholeBound(Rules rules, double bound) {
        int days = rules.tours() == Rules.Tours.NONE ? 1 : Rules.DAYS_ON;
        double[] cents = rules.shifts().stream()
                .mapToDouble(type -> 100 * days * type.paidHours() * (rules.hasCosts() ? type.hourlyCost() : 1))
                .toArray();
        if (Arrays.stream(cents).anyMatch(cost -> Math.abs(cost - Math.rint(cost)) > 1e-9 || cost < 1)) {
            return bound;
        }
        double unit = Arrays.stream(cents).mapToLong(Math::round).reduce(0, LongMath::gcd) / 100.0;
        return unit * Math.ceil(bound / unit * (1 - 1e-9));
    }
}
