package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.numerics.Statistics;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lasting growth or decline, in log calls a year. It is believed if period after period shows it, or if year after year
 * does; a single step is neither. It fades ahead, and the steeper it is the sooner.
 */
public record Growth(double perYear) {
    static final Growth NONE = new Growth(0);

    private static final double YEAR = 365.25;
    private static final int FEWEST_BLOCKS = 5;
    /** In log calls: however steep, a trend that is learnt never more than triples the calls. */
    private static final double MOST_CHANGE = Math.log(3);

    /** The square of the t statistic at which a run of changes begins to be believed. */
    private static final double STEADY = 9;

    /** In log calls: a trend fades as it nears this change in all, over one to {@link #LONGEST_YEARS} years. */
    private static final double USUAL_CHANGE = 0.5;

    private static final double LONGEST_YEARS = 5;

    /** The last three months must show this share of the growth, or it is over. */
    private static final double STILL_GROWING = 0.3;

    /** {@code levels} are of equal blocks, about a month long, up to today; NaN where unknown. */
    public static Growth of(double[] levels, int blocksInYear) {
        double steady = steady(levels, blocksInYear);
        double yearly = yearly(levels, blocksInYear);
        return new Growth(Math.abs(steady) > Math.abs(yearly) ? steady : yearly);
    }

    /** The change in log calls over so many days from today; before today it does not fade. */
    public double change(double days) {
        double years = days / YEAR;
        double life = Math.min(
                MOST_CHANGE / Math.abs(perYear),
                Math.max(1, Math.min(LONGEST_YEARS, USUAL_CHANGE / Math.abs(perYear))));
        return perYear * (years <= 0 ? years : -life * Math.expm1(-years / life));
    }

    private static double steady(double[] levels, int blocksInYear) {
        double[] changes = changes(levels, 1, levels.length - blocksInYear, levels.length);
        if (changes.length < FEWEST_BLOCKS - 1) {
            return 0;
        }
        double mean = Statistics.mean(changes);
        double square = mean * mean * changes.length / (Statistics.variance(changes) + 1e-12);
        // Less than a year of rising may be only the season, and growth that has stopped is over.
        double bar = STEADY * Math.max(1, blocksInYear / (changes.length + 1.0));
        double lately = Statistics.mean(Arrays.copyOfRange(changes, changes.length - 3, changes.length));
        double lastYear = levels.length > blocksInYear + 3
                ? Statistics.mean(changes(levels, blocksInYear, levels.length - 3, levels.length))
                : mean;
        return lately / mean > STILL_GROWING && lastYear / mean > 0
                ? blocksInYear * mean * Math.max(0, 1 - Math.pow(bar / square, 2))
                : 0;
    }

    private static double yearly(double[] levels, int blocksInYear) {
        int end = levels.length;
        double[] last = changes(levels, blocksInYear, end - blocksInYear, end);
        double[] before = changes(levels, blocksInYear, end - 2 * blocksInYear, end - blocksInYear);
        if (last.length < blocksInYear / 2) {
            return 0;
        }
        double now = Statistics.quantile(last, 0.5);
        double lately = Statistics.quantile(Arrays.copyOfRange(last, last.length - 4, last.length), 0.5);
        double then = before.length < blocksInYear / 2
                ? blocksInYear * Statistics.quantile(changes(levels, 1, 0, end), 0.5)
                : Statistics.quantile(before, 0.5);
        return now * then > 0 && now * lately > 0
                ? Math.signum(now) * Math.min(Math.abs(lately), Math.min(Math.abs(now), Math.abs(then)))
                : 0;
    }

    private static double[] changes(double[] levels, int lag, int from, int to) {
        return IntStream.range(Math.max(lag, from), to)
                .mapToDouble(block -> levels[block] - levels[block - lag])
                .filter(Double::isFinite)
                .toArray();
    }
}
