package app.ringside.engine.schedule.internal;

import java.util.stream.IntStream;

/** What a number of people on the phones achieve in each slot of a grid. */
public interface Service {
    /** The calls answered in time, or whatever stands for them. It never falls with more people. */
    double served(int slot, int people);

    /** The most that the slot could give. */
    double most(int slot);

    /** What a search takes off for leaving a slot far short, in the same unit. */
    default double neglect(int slot, int people) {
        return 0;
    }

    /** With no calls to go by: each slot counts by its need, less the square of its shortage. */
    static Service ofNeed(ShiftGrid grid) {
        return new Service() {
            @Override
            public double served(int slot, int people) {
                return people >= most(slot) ? most(slot) : most(slot) - Math.pow(most(slot) - people, 2) / most(slot);
            }

            @Override
            public double most(int slot) {
                return grid.wanted(slot);
            }
        };
    }

    /** Over the slots from one up to another. */
    default double level(int[] cover, int from, int to) {
        return IntStream.range(from, to)
                        .mapToDouble(slot -> served(slot, cover[slot]))
                        .sum()
                / IntStream.range(from, to).mapToDouble(this::most).sum();
    }
}
