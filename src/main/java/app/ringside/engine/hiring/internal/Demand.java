package app.ringside.engine.hiring.internal;

import app.ringside.engine.numerics.Normal;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The full-time equivalents needed in each week.
 *
 * @param fte by week, at each of the normal scores of {@link WeeksAhead}
 */
public record Demand(WeeksAhead weeks, StaffCurves curves, double[][] fte) {
    /**
     * What lies between hours on the phones and people.
     *
     * @param shrinkage by month, from January
     * @param shiftExtra the share of further hours that shifts take, since they fit the need imperfectly
     */
    public record Allowances(List<Double> shrinkage, double shiftExtra, double weeklyHours) {}

    public static Demand of(WeeksAhead weeks, StaffCurves curves, Allowances allowances) {
        return new Demand(
                weeks,
                curves,
                IntStream.range(0, weeks.size())
                        .mapToObj(week -> Arrays.stream(weeks.factors()[week])
                                .map(factor -> weeks.daysOf(week).stream()
                                                .mapToDouble(day -> Shrinkage.paidFor(
                                                        curves.hours(day.date(), factor * day.calls()),
                                                        allowances.shrinkage.get(day.date()
                                                                .getMonth()
                                                                .ordinal())))
                                                .sum()
                                        * (1 + allowances.shiftExtra)
                                        / allowances.weeklyHours)
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** By week, the need that is exceeded with a chance of one less this share. A half gives the forecast's. */
    public double[] quantiles(double share) {
        return Stream.of(fte)
                .mapToDouble(week -> share == 0.5 ? week[2] : at(week, Normal.quantile(share)))
                .toArray();
    }

    /** On straight lines through the scores, continued beyond them. */
    static double at(double[] week, double score) {
        double[] scores = WeeksAhead.SCORES;
        int upper = 1;
        while (upper < scores.length - 1 && scores[upper] < score) {
            upper++;
        }
        return Math.max(
                0,
                week[upper]
                        + (week[upper] - week[upper - 1])
                                * (score - scores[upper])
                                / (scores[upper] - scores[upper - 1]));
    }

    /** If calls come as forecast, and these people are spread over the intervals as the need is. */
    LevelCount count(int week, double available) {
        double shareOfNeed = available / Math.max(1e-9, fte[week][2]);
        return LevelCount.sum(weeks.daysOf(week).stream()
                .filter(day -> day.calls() > 0)
                .map(day -> curves.count(day.date(), day.calls(), shareOfNeed).times(day.calls())));
    }
}
