package app.ringside.engine.plan;

import app.ringside.data.InputException;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.numerics.Cholesky;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.plan.internal.CountsSoFar;
import app.ringside.engine.plan.internal.RestOfDay;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Updates the rest of a day from its first counts. Each interval's rate strays from the forecast by the day's error, which
 * all share, and by the scatter, which fades; the best linear estimate from those covariances is taken.
 */
final class TodayUpdate {
    private static final double LEAST_RATE = 0.05;

    /** In standard deviations. */
    private static final double FAR = 3;

    private final Roster day;
    private final double dayVariance;
    private final Scatter scatter;
    private final int[] starts;
    private final int length;
    private final int since;
    private final int until;
    private final double[] came;
    private final double[] expected;

    TodayUpdate(Roster day, double logSpread, Scatter scatter, CountsSoFar counts) {
        this.day = day;
        this.scatter = scatter;

        starts = day.flow().starts();
        length = (int) day.periods().get(0).seconds();
        came = new double[starts.length];
        int opening = IntStream.range(0, starts.length)
                .filter(i -> day.calls(i) > 0)
                .findFirst()
                .orElseThrow();
        if (counts.byStart().isEmpty()) {
            InputException.unless(
                    opening + counts.plain().size() < starts.length,
                    "There are more counts than the day has intervals. Give only those that are over.");
            IntStream.range(0, counts.plain().size())
                    .forEach(i -> came[opening + i] = counts.plain().get(i));
            since = starts[opening];
            until = starts[opening + counts.plain().size()];
        } else {
            since = counts.byStart().firstKey() / length * length;
            until = counts.until() > 0 ? counts.until() : counts.byStart().lastKey() + length;
            InputException.unless(
                    counts.byStart().keySet().stream()
                                    .skip(1)
                                    .anyMatch(start -> start
                                                    - Objects.requireNonNull(
                                                            counts.byStart().lowerKey(start))
                                            <= length)
                            || counts.byStart().size() == 1,
                    "These counts are of longer intervals than the plan's. Set the plan's interval to theirs.");
            Arrays.setAll(
                    came,
                    i -> counts.byStart().subMap(starts[i], starts[i] + length).values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum());
        }
        expected = IntStream.range(0, starts.length)
                .mapToDouble(i -> starts[i] < since
                        ? 0
                        : day.calls(i) * Math.max(0, Math.min(1, (until - starts[i]) / (double) length)))
                .toArray();
        double usual = Math.max(1e-4, logSpread * logSpread - 1 / day.calls());
        double soFar = Math.max(1e-9, DayGrid.sum(expected));
        double miss = cameInOpenHours() / soFar - 1;
        // A start that no past day explains shows that today is unlike them, so it is believed the more.
        dayVariance = usual
                + Math.max(0, miss * miss - FAR * FAR * (usual + scatter.slow() + (1 + scatter.bursts()) / soFar));
    }

    private double cameInOpenHours() {
        return IntStream.range(0, came.length)
                .filter(i -> expected[i] > 0)
                .mapToDouble(i -> came[i])
                .sum();
    }

    /** The day that the counts name, or else the plan's first open one. */
    static int dayOf(CountsSoFar counts, List<Roster> days) {
        LocalDate date = counts.date();
        return IntStream.range(0, days.size())
                .filter(index -> days.get(index).calls() > 0
                        && (date == null || days.get(index).day().date().equals(date)))
                .findFirst()
                .orElseThrow(() -> new InputException((date == null ? "Today" : date.toString())
                        + " is not an open day of this plan, which runs from "
                        + days.get(0).day().date() + " to "
                        + days.get(days.size() - 1).day().date() + "."));
    }

    /** The plan's margin over its forecast shrinks as the day becomes known. */
    RestOfDay against(Roster planned, PlanSettings settings, Progress progress) {
        int[] seen =
                IntStream.range(0, starts.length).filter(i -> expected[i] > 0).toArray();
        InputException.unless(
                seen.length > 0,
                "None of these counts lies in the opening hours of " + day.day().date()
                        + ". If they are another day's, put its date before each time.");
        double[][] covariance = new double[seen.length][seen.length];
        for (int i = 0; i < seen.length; i++) {
            for (int j = 0; j < seen.length; j++) {
                covariance[i][j] =
                        covariance(seen[i], seen[j]) + (i == j ? (1 + scatter.bursts()) / expected[seen[i]] : 0);
            }
        }
        Cholesky factor = Cholesky.of(covariance).orElseThrow();
        double[] weights = factor.solve(
                IntStream.of(seen).mapToDouble(i -> came[i] / expected[i] - 1).toArray());
        IntFunction<double[]> links = i ->
                IntStream.of(seen).mapToDouble(other -> covariance(i, other)).toArray();
        Roster updated = day.withTraffic(i -> {
                    Traffic traffic = day.periods().get(i).traffic();
                    return traffic.at(
                            traffic.callsPerHour() * Math.max(LEAST_RATE, 1 + Lbfgs.dot(links.apply(i), weights)));
                })
                .required(settings, progress);
        List<RestOfDay.Slot> slots = IntStream.range(0, starts.length)
                .filter(i -> starts[i] + length > until && day.calls(i) > 0)
                .mapToObj(i -> {
                    double unknown = 1 - Lbfgs.dot(links.apply(i), factor.solve(links.apply(i))) / covariance(i, i);
                    int agents = planned.periods().get(i).agents();
                    int margin = settings.confidence() == null
                            ? 0
                            : (int) Math.round(
                                    Math.max(0, agents - day.periods().get(i).agents())
                                            * Math.sqrt(Math.max(0, unknown)));
                    return new RestOfDay.Slot(
                            day.day().date().atStartOfDay().plusSeconds(starts[i]),
                            updated.calls(i),
                            day.calls(i),
                            agents,
                            updated.periods().get(i).agents() + margin);
                })
                .toList();
        return new RestOfDay(day.day().date(), since, until, cameInOpenHours(), DayGrid.sum(expected), slots);
    }

    private double covariance(int first, int second) {
        return dayVariance
                + scatter.slow()
                        * Math.pow(scatter.persistence(), Math.abs(starts[first] - starts[second]) / (double) length);
    }
}
