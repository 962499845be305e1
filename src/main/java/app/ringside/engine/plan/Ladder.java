package app.ringside.engine.plan;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.StaffingInputException;
import app.ringside.work.Progress;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Rosters of rising cost for one day. Rung 0 staffs for the forecast; each further rung staffs every interval for a
 * little more of its own spread. Finding the lowest rung that holds on each drawn day gives every confidence at once.
 */
final class Ladder {
    private static final double SPREADS_A_RUNG = 0.15;
    private static final int LOWEST = -40;
    private static final int HIGHEST = 60;
    private static final int DAYS_A_CHAIN = 25;

    private final Roster base;
    private final DrawnDays days;
    private final PlanSettings settings;
    private final Progress progress;
    private final Map<Integer, Roster> rungs = new ConcurrentHashMap<>();
    private final int[] needed;

    Ladder(Roster base, DrawnDays days, PlanSettings settings, Progress progress) {
        this.base = base;
        this.days = days;
        this.settings = settings;
        this.progress = progress;
        needed = base.calls() == 0
                ? new int[DrawnDays.COUNT]
                : Ints.concat(Parallel.map(DrawnDays.COUNT / DAYS_A_CHAIN, "Simulating days", progress, this::chain)
                        .toArray(int[][]::new));
        Arrays.sort(needed);
    }

    /** The rank allows for the real day being one more draw beside these. */
    Roster reaching(double confidence) {
        return rung(rungFor(confidence));
    }

    /** The same margins on other calls. */
    Roster reaching(double confidence, Roster changed) {
        return staffed(changed, rungFor(confidence));
    }

    private int rungFor(double confidence) {
        return needed[Math.min(needed.length, (int) Math.ceil(confidence * (needed.length + 1))) - 1];
    }

    /** The days come in order of volume, so each starts its search where the last ended. */
    private int[] chain(int number) {
        int[] found = new int[DAYS_A_CHAIN];
        int guess = (int) (Normal.quantile((number * DAYS_A_CHAIN + 0.5) / DrawnDays.COUNT) / SPREADS_A_RUNG);
        for (int i = 0; i < DAYS_A_CHAIN; i++) {
            found[i] = lowestHolding(number * DAYS_A_CHAIN + i, guess);
            guess = found[i];
        }
        return found;
    }

    private int lowestHolding(int day, int guess) {
        int failing = LOWEST - 1;
        int holding = HIGHEST;
        int trial = Math.min(HIGHEST - 1, guess);
        for (int stride = 1; holding - failing > 1; stride *= 2) {
            boolean holds =
                    Tally.sum(days.simulate(rung(trial), day, settings.targets().answerWithin(), progress))
                                    .serviceLevel()
                            >= settings.targets().serviceLevel();
            holding = holds ? trial : holding;
            failing = holds ? failing : trial;
            int next = holds ? trial - stride : trial + stride;
            trial = next > failing && next < holding ? next : Math.floorDiv(failing + holding, 2);
        }
        return holding;
    }

    private Roster rung(int rung) {
        return rungs.computeIfAbsent(rung, unused -> staffed(base, rung));
    }

    private Roster staffed(Roster calls, int rung) {
        try {
            return Roster.required(
                    calls.day(),
                    calls.traffic(),
                    i -> Math.max(0.05, 1 + rung * SPREADS_A_RUNG * days.spread(i)),
                    settings,
                    progress);
        } catch (StaffingInputException beyondReach) {
            if (rung <= 0) {
                throw beyondReach;
            }
            // The lines allow no more agents; the chance reported then falls short of the confidence, and says so.
            return staffed(calls, rung - 1);
        }
    }
}
