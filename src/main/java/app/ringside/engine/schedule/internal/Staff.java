package app.ringside.engine.schedule.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A roster being searched: its tours, and running totals of all that the rules limit. The locked tours never leave. */
final class Staff {
    private final ShiftGrid grid;
    private final List<Tour> locked;
    private final List<Tour> tours = new ArrayList<>();
    private final int[][] starters;
    final int[] cover;
    private double cost;
    private double partTimeRoom;

    Staff(ShiftGrid grid, List<Tour> locked) {
        this.grid = grid;
        this.locked = locked;
        cover = new int[grid.slots()];
        starters = new int[grid.rules.shifts().size()][grid.need.days()];
        locked.forEach(tour -> count(tour, 1));
    }

    /** Those that are not locked. */
    int size() {
        return tours.size();
    }

    /** The locked first. */
    List<Tour> all() {
        return Stream.concat(locked.stream(), tours.stream()).toList();
    }

    double cost() {
        return cost;
    }

    boolean keepsPartTimeShare() {
        return partTimeRoom > -1e-6;
    }

    boolean keepsPartTimeShareWith(Tour tour) {
        return partTimeRoom + grid.rules.partTimeRoom(tour) > -1e-6;
    }

    /** A full-time tour is always welcome. */
    boolean hasPartTimeRoom(Tour tour) {
        return grid.rules.partTimeRoom(tour) >= 0 || keepsPartTimeShareWith(tour);
    }

    /** How many more may start this type on this day. */
    int room(int type, int day) {
        Integer most = grid.rules.shifts().get(type).most();
        return most == null ? Integer.MAX_VALUE : most - starters[type][day];
    }

    boolean hasRoom(Tour tour) {
        return tour.duties().stream().allMatch(duty -> room(tour.type(), duty.day()) > 0);
    }

    /** For the finder: the days on which this type is full are ruled out. */
    double[] charges(int type) {
        double[] charges = new double[grid.need.days()];
        for (int day = 0; day < charges.length; day++) {
            charges[day] = room(type, day) > 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        return charges;
    }

    void add(Tour tour) {
        tours.add(tour);
        count(tour, 1);
    }

    Tour remove(int index) {
        Collections.swap(tours, index, tours.size() - 1);
        Tour tour = tours.remove(tours.size() - 1);
        count(tour, -1);
        return tour;
    }

    private void count(Tour tour, int sign) {
        for (int slot : grid.slotsOf(tour)) {
            cover[slot] += sign;
        }
        tour.duties().forEach(duty -> starters[tour.type()][duty.day()] += sign);
        cost += sign * grid.rules.cost(tour);
        partTimeRoom += sign * grid.rules.partTimeRoom(tour);
    }
}
