package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The best service from so many people. Each in turn moves to the tour where they add most. Service rises in an S with
 * staff, which would keep anyone from being first in an empty slot, so the search starts on its concave envelope.
 */
public final class HeadcountSearch {
    private static final int SWEEPS = 6;
    private static final int SHAKES = 2_000;
    private static final int POINTS = 9;
    private static final double TIE_BREAK = 1e-4;

    private final ShiftGrid grid;
    private final Service service;
    private final Staff staff;
    private final int locked;
    private final TourFinder finder;
    private final Progress progress;
    private final double[] values;

    /** By slot: up to these people, each is worth the same. */
    private final int[] shoulders;

    private boolean onEnvelope = true;

    /** {@code level} is the service of a roster of so many people. */
    public record Point(int people, double paidHours, double level) {}

    private HeadcountSearch(ShiftGrid grid, List<Tour> locked, Service service, Progress progress) {
        this.grid = grid;
        this.service = service;
        this.progress = progress;
        this.locked = locked.size();
        staff = new Staff(grid, locked);
        finder = new TourFinder(grid);
        values = new double[grid.slots()];
        shoulders = IntStream.range(0, grid.slots())
                .map(slot -> {
                    int people = Math.max(1, grid.wanted[slot] + 1);
                    while (people > 1
                            && service.served(slot, people - 1) / (people - 1)
                                    >= service.served(slot, people) / people) {
                        people--;
                    }
                    return people;
                })
                .toArray();
    }

    public static List<Tour> best(
            ShiftGrid grid, List<Tour> locked, int people, Service service, long seed, Progress progress) {
        InputException.unless(
                people >= locked.size(), "The headcount is below the " + locked.size() + " people who are locked.");
        HeadcountSearch search = new HeadcountSearch(grid, locked, service, progress);
        InputException.unless(
                search.growTo(people),
                "The caps on the shifts and the part-time share leave room for only "
                        + search.staff.all().size() + " people.");
        search.settle();
        search.onEnvelope = false;
        search.settle();
        search.shake(RandomStreams.stream(seed, 0));
        return search.staff.all();
    }

    /** From well below a headcount to above it, each less thoroughly searched than {@link #best}. */
    public static List<Point> curve(ShiftGrid grid, int around, Service service, Progress progress) {
        HeadcountSearch search = new HeadcountSearch(grid, List.of(), service, progress);
        List<Point> points = new ArrayList<>();
        int stride = Math.max(1, around / 20);
        for (int people = Math.max(1, around - 6 * stride);
                points.size() < POINTS && search.growTo(people);
                people += stride) {
            progress.step(points.size() / (double) POINTS, "Trying other headcounts");
            search.settle();
            points.add(new Point(
                    people,
                    search.staff.all().stream()
                            .mapToDouble(grid.rules::paidHours)
                            .sum(),
                    service.level(search.staff.cover, 0, grid.slots())));
        }
        return points;
    }

    private boolean growTo(int people) {
        while (staff.size() + locked < people) {
            Tour tour = bestNext();
            if (tour == null) {
                return false;
            }
            staff.add(tour);
        }
        return true;
    }

    private void settle() {
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            // A removal swaps the last into its place, so going down meets everyone once.
            for (int person = staff.size() - 1; person >= 0; person--) {
                Tour old = staff.remove(person);
                staff.add(Objects.requireNonNullElse(bestNext(), old));
            }
        }
    }

    /** Two or three move at once, which finds the staggering that none would start alone. */
    private void shake(UniformRandomProvider random) {
        double best = worth();
        for (int round = 0; round < SHAKES && staff.size() > 1; round++) {
            List<Tour> gone = IntStream.range(0, Math.min(staff.size(), 2 + round % 2))
                    .mapToObj(unused -> staff.remove(random.nextInt(staff.size())))
                    .toList();
            int size = staff.size();
            onEnvelope = random.nextBoolean();
            if (growTo(locked + size + gone.size()) && staff.keepsPartTimeShare() && worth() >= best) {
                best = worth();
            } else {
                while (staff.size() > size) {
                    staff.remove(staff.size() - 1);
                }
                gone.forEach(staff::add);
            }
        }
    }

    private double worth() {
        return IntStream.range(0, grid.slots())
                .mapToDouble(slot -> service.served(slot, staff.cover[slot]) - service.neglect(slot, staff.cover[slot]))
                .sum();
    }

    private @Nullable Tour bestNext() {
        progress.checkCancelled();
        for (int slot = 0; slot < values.length; slot++) {
            int people = staff.cover[slot];
            double own = service.served(slot, people + 1) - service.served(slot, people);
            double shared = people < shoulders[slot] ? service.served(slot, shoulders[slot]) / shoulders[slot] : own;
            // In an overloaded slot one more person adds nothing yet, but is better there than at home.
            values[slot] = (onEnvelope ? shared : own + TIE_BREAK * shared)
                    + service.neglect(slot, people)
                    - service.neglect(slot, people + 1);
        }
        finder.setValues(values);
        return IntStream.range(0, grid.starts.length)
                .mapToObj(type -> finder.best(type, staff.charges(type)))
                .filter(Objects::nonNull)
                .filter(found -> staff.keepsPartTimeShareWith(found.tour()))
                .max(Comparator.comparingDouble(found -> found.worth() - 1e-9 * grid.rules.cost(found.tour())))
                .map(TourFinder.Found::tour)
                .orElse(null);
    }
}
