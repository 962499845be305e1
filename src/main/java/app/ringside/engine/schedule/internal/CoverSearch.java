package app.ringside.engine.schedule.internal;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Turns the relaxation into whole people. With a budget just under the best roster so far, it moves people to where the
 * weighted shortage falls most, and raises the weight of every slot that stays short. It stops by a count of steps.
 */
final class CoverSearch {
    private static final int PATIENCE_A_SLOT = 500;
    private static final int ROUNDS_OF_PATIENCE = 3;
    private static final double CLOSE_ENOUGH = 1.002;
    private static final double CHANGE_OF_TYPES = 0.2;
    private static final double FADING = 0.999;
    private static final int REWEIGHINGS_A_ROUND = 4;

    private final ShiftGrid grid;
    private final Relaxation relaxed;
    private final Staff staff;
    private final TourFinder finder;
    private final UniformRandomProvider random;
    private final double[] floors;
    private final double[] weights;
    private final double[] values;
    private final double[] noise;
    private double budget = Double.POSITIVE_INFINITY;

    CoverSearch(ShiftGrid grid, List<Tour> locked, Relaxation relaxed, long seed) {
        this.grid = grid;
        this.relaxed = relaxed;
        staff = new Staff(grid, locked);
        finder = new TourFinder(grid);
        random = RandomStreams.stream(seed, 0);
        double[] prices = relaxed.slotPrices();
        double usual = Math.max(1e-9, Statistics.mean(prices));
        floors = Arrays.stream(prices)
                .map(price -> 1 + Math.min(50, price / usual))
                .toArray();
        weights = floors.clone();
        values = new double[grid.slots()];
        noise = random.doubles(4L * grid.slots()).map(share -> 1e-3 * share).toArray();
        relaxed.rounded().forEach(tour -> {
            if (staff.hasRoom(tour)) {
                staff.add(tour);
            }
        });
    }

    /** {@code meanwhile} hears now and then of the best roster so far. */
    List<Tour> run(double bound, Consumer<List<Tour>> meanwhile, Progress progress) {
        int patience = PATIENCE_A_SLOT
                * ((int) IntStream.of(grid.wanted).filter(people -> people > 0).count() + Math.min(100, staff.size()));
        List<Tour> best = null;
        boolean isNews = false;
        for (int step = 0, idle = 0; step < ROUNDS_OF_PATIENCE * patience && idle < patience; step++, idle++) {
            if (step % 512 == 0) {
                progress.step(step / (double) (ROUNDS_OF_PATIENCE * patience), "Improving the roster");
            }
            if (shortage() == 0 && staff.keepsPartTimeShare()) {
                isNews = best != null;
                if (best == null) {
                    meanwhile.accept(staff.all());
                }
                best = staff.all();
                if (staff.cost() <= bound * CLOSE_ENOUGH || staff.size() == 0) {
                    break;
                }
                tighten();
                idle = 0;
            } else if (best == null && (step + 1) % (staff.size() / 2 + 8) == 0 && grow()) {
                idle = 0;
            } else if (staff.size() > 0) {
                move();
            }
            if (step % (1 + staff.size() / REWEIGHINGS_A_ROUND) == 0) {
                reweigh();
            }
            if (isNews && best != null && step % (patience / 3) == 0) {
                meanwhile.accept(best);
                isNews = false;
            }
        }
        if (best == null) {
            throw relaxed.unmet(IntStream.range(0, grid.slots())
                    .boxed()
                    .max(Comparator.comparingDouble(slot -> grid.wanted[slot] == 0 ? 0 : weights[slot]))
                    .orElseThrow());
        }
        return best;
    }

    /** Until there is a first roster: one more person, full-time if the part-time share is passed. */
    private boolean grow() {
        lookAtShortage();
        TourFinder.Found best = IntStream.range(0, grid.starts.length)
                .filter(type -> staff.keepsPartTimeShare()
                        || !grid.rules.shifts().get(type).partTime())
                .mapToObj(type -> finder.best(type, staff.charges(type)))
                .filter(Objects::nonNull)
                .max(Comparator.comparingDouble(found -> found.worth() / grid.rules.cost(found.tour())))
                .orElse(null);
        if (best != null && (best.worth() > 0.5 || !staff.keepsPartTimeShare())) {
            staff.add(best.tour());
            return true;
        }
        if (!staff.keepsPartTimeShare() && staff.size() > 0) {
            staff.remove(random.nextInt(staff.size()));
        }
        return false;
    }

    private void tighten() {
        budget = staff.cost() - 1e-6;
        do {
            staff.remove(random.nextInt(staff.size()));
        } while (staff.size() > 0 && !staff.keepsPartTimeShare());
        refill();
    }

    private void move() {
        if (grid.starts.length == 1 || random.nextDouble() >= CHANGE_OF_TYPES) {
            Tour old = staff.remove(random.nextInt(staff.size()));
            staff.add(Objects.requireNonNullElse(bestOf(old.type()), old));
            return;
        }
        double before = shortage();
        boolean kept = staff.keepsPartTimeShare();
        List<Tour> gone = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); count > 0 && staff.size() > 0; count--) {
            gone.add(staff.remove(random.nextInt(staff.size())));
        }
        int size = staff.size();
        refill();
        if (shortage() > before || (kept && !staff.keepsPartTimeShare())) {
            while (staff.size() > size) {
                staff.remove(staff.size() - 1);
            }
            gone.forEach(staff::add);
        }
    }

    /** Spends the budget on types drawn at random. */
    private void refill() {
        int days = grid.rules.tours() == Rules.Tours.NONE ? 1 : Rules.DAYS_ON;
        for (int added = 0, misses = 0; misses < 2 * grid.starts.length && (added < 3 || Double.isFinite(budget)); ) {
            int type = random.nextInt(grid.starts.length);
            Tour like = new Tour(type, Collections.nCopies(days, new Tour.Duty(0, List.of())));
            Tour tour =
                    staff.cost() + grid.rules.cost(like) <= budget && staff.hasPartTimeRoom(like) ? bestOf(type) : null;
            if (tour == null) {
                misses++;
            } else {
                staff.add(tour);
                added++;
            }
        }
    }

    private @Nullable Tour bestOf(int type) {
        lookAtShortage();
        TourFinder.Found found = finder.best(type, staff.charges(type));
        return found == null ? null : found.tour();
    }

    private void lookAtShortage() {
        int offset = random.nextInt(noise.length - values.length);
        for (int slot = 0; slot < values.length; slot++) {
            values[slot] = (staff.cover[slot] < grid.wanted[slot] ? weights[slot] : 0)
                    + (grid.wanted[slot] > 0 ? noise[offset + slot] : 0);
        }
        finder.setValues(values);
    }

    private double shortage() {
        double sum = 0;
        for (int slot = 0; slot < weights.length; slot++) {
            sum += weights[slot] * Math.max(0, grid.wanted[slot] - staff.cover[slot]);
        }
        return sum;
    }

    private void reweigh() {
        for (int slot = 0; slot < weights.length; slot++) {
            weights[slot] = floors[slot]
                    + FADING * (weights[slot] - floors[slot])
                    + (staff.cover[slot] < grid.wanted[slot] ? 0.1 : 0);
        }
    }
}
