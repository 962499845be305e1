package app.ringside.engine.plan;

import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Rosters of rising cost for one day. Rung 0 staffs for the forecast, and each further rung has one more agent for one
 * interval, in the order of a {@link Placement}. The simulator says how high to climb, on days other than those that set
 * the order. A drawn day that holds on one rung holds on all above it, so few need simulating twice.
 */
final class Ladder {
    private static final int DAYS_PLACED_ON = 300;

    private final Roster base;
    private final DrawnDays days;
    private final PlanSettings settings;
    private final Progress progress;
    private final Placement placement;
    private final int top;
    private final int[] failsAt;
    private final int[] holdsAt;
    private final NavigableMap<Integer, Integer> holding = new TreeMap<>();

    Ladder(Roster base, DrawnDays.Law law, DrawnDays days, PlanSettings settings, long seed, Progress progress) {
        this.base = base;
        this.days = days;
        this.settings = settings;
        this.progress = progress;
        placement = new Placement(base, new DrawnDays(base, law, DAYS_PLACED_ON, ~seed), settings);
        top = 3 * base.periods().stream().mapToInt(Center.Period::agents).sum();
        failsAt = IntStream.generate(() -> -1).limit(days.count()).toArray();
        holdsAt =
                IntStream.generate(() -> Integer.MAX_VALUE).limit(days.count()).toArray();
    }

    /** The lowest rung that holds on this share of the drawn days, or the highest there is. */
    Roster reaching(double chance) {
        return rung(rungFor(chance, 0));
    }

    /** The same to within a few days, for a curve. */
    Roster roughlyReaching(double chance) {
        return rung(rungFor(chance, 0.3 * days.count() * Math.min(chance, 1 - chance)));
    }

    private int rungFor(double chance, double tolerance) {
        int wanted = (int) Math.min(days.count(), Math.ceil(chance * days.count() - 1e-9));
        if (top == 0) {
            return 0;
        }
        if (holding.isEmpty()) {
            count(placement.guess(chance, top));
        }
        while (true) {
            int high = holding.entrySet().stream()
                    .filter(rung -> rung.getValue() >= wanted)
                    .mapToInt(Map.Entry::getKey)
                    .findFirst()
                    .orElse(-1);
            int low = Objects.requireNonNullElse(high < 0 ? holding.lastKey() : holding.lowerKey(high), -1);
            if (high == 0 || (high < 0 && low == top)) {
                return Math.max(0, low);
            }
            if (high < 0) {
                count(Math.min(top, low + 1 + Math.max(top / 200, low / 3)));
            } else if (low < 0) {
                count(high < top / 200 + 2 ? 0 : 2 * high / 3);
            } else if (high - low == 1 || count(high) - count(low) <= Math.max(1, tolerance)) {
                return low
                        + (int) Math.ceil((high - low) * (wanted - count(low)) / (double) (count(high) - count(low)));
            } else {
                count((low + high) / 2);
            }
        }
    }

    private int count(int rung) {
        Integer known = holding.get(rung);
        if (known != null) {
            return known;
        }
        Timeline roster = new Timeline(rung(rung));
        Targets targets = settings.targets();
        int[] open = IntStream.range(0, days.count())
                .filter(day -> failsAt[day] < rung && rung < holdsAt[day])
                .toArray();
        List<Boolean> holds = Parallel.map(
                open.length,
                "Simulating days",
                progress.stage(0, 0),
                i -> Tally.sum(days.simulate(roster, open[i], targets.rule(), progress))
                                .serviceLevel()
                        >= targets.serviceLevel());
        IntStream.range(0, open.length).forEach(i -> (holds.get(i) ? holdsAt : failsAt)[open[i]] = rung);
        int count = (int) IntStream.of(holdsAt).filter(least -> least <= rung).count();
        holding.put(rung, count);
        return count;
    }

    private Roster rung(int rung) {
        return base.plus(placement.extra(rung), settings);
    }
}
