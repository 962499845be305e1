package app.ringside.engine.seasonality.internal;

import app.ringside.data.Filter;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.seasonality.Decomposition;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The dates that the averages are over.
 *
 * @param weeks how many, if the kind is {@code LAST_WEEKS}
 * @param move if so, today's level over that of the last 12 months, less 1
 */
public record Span(Kind kind, LocalDate from, LocalDate to, int weeks, double move) {
    private static final int WEEKS_A_YEAR = 52;
    private static final int WEEKS_OF_NOW = 8;
    private static final int FEWEST_ROWS_OF_NOW = 3;
    private static final List<Integer> SHORTER = List.of(26, 13, 8, 4);

    /** In log calls. A year whose level is further than this from today's does not describe the center. */
    private static final double FAR = Math.log(1.2);

    private static final double NEAR = Math.log(1.05);

    /** Which dates they are. */
    public enum Kind {
        ALL,
        LAST_YEAR,
        /** The level has moved too far for more to stand for today. */
        LAST_WEEKS
    }

    /** The last 12 months, or everything if there is no more, or if the filter has a first date. */
    static Span yearOf(Selection selection) {
        Interval row = selection.data().resolution();
        LocalDate first = WallTime.date(selection.first());
        LocalDate last = WallTime.date(selection.last());
        LocalDate end = row.months() > 0
                ? last.plusMonths(row.months())
                : last.plusDays(Math.max(1, row.seconds() / WallTime.DAY));
        boolean isAll = selection.filter().from() != null
                || !first.isBefore(end.minusYears(1))
                || last.isBefore(end.minusYears(1));
        return new Span(isAll ? Kind.ALL : Kind.LAST_YEAR, isAll ? first : end.minusYears(1), end.minusDays(1), 0, 0);
    }

    /** This span, unless its level is far from today's; then the longest whose level is near. */
    Span atTodaysLevel(Decomposition fit) {
        double now = levelUpTo(to, fit);
        double move = now / meanTrend(fit) - 1;
        // With no yearly cycle in the fit, a busy season looks like a move, except that it came a year ago too.
        boolean isTheSeason = !fit.hasYearly() && distance(now, levelUpTo(to.minusWeeks(WEEKS_A_YEAR), fit)) < FAR;
        if (!(distance(now, meanTrend(fit)) >= FAR)
                || isTheSeason
                || !lastWeeks(WEEKS_OF_NOW, move).from.isAfter(from)) {
            return this;
        }
        List<Span> shorter = SHORTER.stream()
                .map(count -> lastWeeks(count, move))
                .filter(span -> span.from.isAfter(from)
                        && rowsOf(fit.series(), span.from, to).count() >= FEWEST_ROWS_OF_NOW)
                .toList();
        return shorter.stream()
                .filter(span -> distance(now, span.meanTrend(fit)) < NEAR)
                .findFirst()
                .orElse(shorter.get(shorter.size() - 1));
    }

    /** The median of the eight weeks to a date, without the cycles; NaN if they have too few rows. */
    private static double levelUpTo(LocalDate last, Decomposition fit) {
        double[] levels = rowsOf(fit.series(), last.plusDays(1).minusWeeks(WEEKS_OF_NOW), last)
                .mapToDouble(i -> fit.series().calls(i) / fit.weekly()[i] / fit.yearly()[i])
                .toArray();
        return levels.length < FEWEST_ROWS_OF_NOW ? Double.NaN : Statistics.quantile(levels, 0.5);
    }

    private Span lastWeeks(int count, double moved) {
        return new Span(Kind.LAST_WEEKS, to.plusDays(1).minusWeeks(count), to, count, moved);
    }

    private double meanTrend(Decomposition fit) {
        return rowsOf(fit.series(), from, to)
                .mapToDouble(i -> fit.trend()[i])
                .average()
                .orElse(Double.NaN);
    }

    private static double distance(double level, double other) {
        return Math.abs(Math.log(level / other));
    }

    private static IntStream rowsOf(VolumeSeries series, LocalDate first, LocalDate last) {
        return IntStream.range(0, series.size())
                .filter(i -> series.start(i) >= WallTime.of(first) && series.start(i) <= WallTime.of(last))
                .filter(i -> series.isComplete(i) && series.calls(i) > 0);
    }

    Selection narrow(Selection selection, Progress progress) {
        Filter own = selection.filter();
        return kind == Kind.ALL
                ? selection
                : selection.under(
                        new Filter(from, own.to(), own.weekdays(), own.hours(), own.only(), own.except()), progress);
    }
}
