package app.ringside.engine.schedule.internal;

import java.util.List;

/**
 * What a roster must keep to.
 *
 * @param partTimeShare the most of the paid hours that part-time shifts may have
 * @param repeats whether the need's end wraps onto its start
 */
public record Rules(List<ShiftType> shifts, double partTimeShare, Tours tours, boolean repeats) {
    public static final int REST = 11 * 60;
    public static final int DAYS_ON = 5;

    /** How days are joined. A tour is five days of one kind of shift, and two days off together. */
    public enum Tours {
        NONE,
        FIXED,
        FREE
    }

    public boolean hasCosts() {
        return !Double.isNaN(shifts.get(0).hourlyCost());
    }

    /** What is made least: money if the shifts have costs, and otherwise paid hours. */
    public double cost(Tour tour) {
        return paidHours(tour) * (hasCosts() ? shifts.get(tour.type()).hourlyCost() : 1);
    }

    public double paidHours(Tour tour) {
        return tour.duties().size() * shifts.get(tour.type()).paidHours();
    }

    /** The part-time hours that a tour allows others, or, below 0, uses up. */
    double partTimeRoom(Tour tour) {
        return paidHours(tour) * (partTimeShare - (shifts.get(tour.type()).partTime() ? 1 : 0));
    }
}
