package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.numerics.Normal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A daily forecast spread over the intervals of each day, with bands, and what it missed by up to a week ahead. */
public final class IntervalForecast {
    private static final int WEEKS_TRIED = 8;
    private static final int LIKE_DAYS = 8;

    /** {@code handleTime} is NaN if the data has none. */
    public record Row(LocalDateTime start, double calls, double lower80, double upper80, double handleTime) {}

    /** WAPE over intervals, of this forecast and of the median of the last eight like days; NaN with no backtest. */
    public record Accuracy(double wape, double likeDaysWape) {}

    private final Forecast forecast;
    private final DayGrid grid;
    private final DayShares shares;
    private final @Nullable HandleTimes handleTimes;

    public IntervalForecast(Forecast forecast, DayGrid grid, @Nullable HandleTimes handleTimes) {
        this.forecast = forecast;
        this.grid = grid;
        this.handleTimes = handleTimes;
        shares = DayShares.of(grid, forecast.details().specialDays());
    }

    public DayShares shares() {
        return shares;
    }

    public Interval every() {
        return Interval.ofSeconds(grid.seconds());
    }

    /** The intervals in which calls are expected. */
    public List<Row> rows() {
        double scatter = shares.scatter();
        double edge = Normal.quantile(0.9);
        List<Row> rows = new ArrayList<>();
        for (Forecast.Day day : forecast.days()) {
            double[] own = shares.of(day.date().getDayOfWeek());
            double[] seconds = handleTimes == null ? null : handleTimes.through(day.date(), own);
            double down = Math.hypot(forecast.errors().quantile(day.step(), 0.1), edge * Math.sqrt(scatter));
            double up = Math.hypot(forecast.errors().quantile(day.step(), 0.9), edge * Math.sqrt(scatter));
            for (int slot = 0; slot < own.length; slot++) {
                double calls = day.calls() * own[slot];
                if (calls > 0) {
                    rows.add(new Row(
                            day.date().atStartOfDay().plusSeconds((long) slot * grid.seconds()),
                            calls,
                            bound(calls, -down, -edge),
                            bound(calls, up, edge),
                            seconds == null ? Double.NaN : seconds[slot]));
                }
            }
        }
        return rows;
    }

    public Accuracy accuracy() {
        double[] sums = new double[3];
        for (int end = grid.days() - 7; end >= Math.max(21, grid.days() - 7 * WEEKS_TRIED); end -= 7) {
            DayShares then = DayShares.of(grid.upTo(end), forecast.details().specialDays());
            for (int day = end; day < end + 7; day++) {
                Double total = forecast.details().backtest().get(grid.date(day));
                double[] like = likeDaysMedian(grid, day);
                for (int slot = 0;
                        slot < grid.slots() && total != null && !Double.isNaN(grid.calls()[day][0]);
                        slot++) {
                    double actual = grid.calls()[day][slot];
                    sums[0] += actual;
                    sums[1] += Math.abs(actual - total * then.of(grid.date(day).getDayOfWeek())[slot]);
                    sums[2] += Math.abs(actual - like[slot]);
                }
            }
        }
        return new Accuracy(sums[1] / sums[0], sums[2] / sums[0]);
    }

    /** The spreadsheet's forecast of a day, from the weeks before it. Closed days are passed over. */
    public static double[] likeDaysMedian(DayGrid grid, int day) {
        int[] like = IntStream.iterate(day - 7, other -> other >= 0, other -> other - 7)
                .filter(other -> DayGrid.sum(grid.calls()[other]) > 0)
                .limit(LIKE_DAYS)
                .toArray();
        return IntStream.range(0, grid.slots())
                .mapToDouble(slot -> like.length == 0
                        ? 0
                        : Robust.median(
                                IntStream.of(like)
                                        .mapToDouble(other -> grid.calls()[other][slot])
                                        .toArray(),
                                0,
                                LIKE_DAYS))
                .toArray();
    }

    /** On the scale of square roots a count's own chance is ½ whatever its size, so the two errors add there. */
    private static double bound(double calls, double logChange, double edge) {
        double root = Math.sqrt(calls);
        return Math.pow(
                Math.max(0, root + Math.signum(edge) * Math.hypot(root * Math.expm1(logChange / 2), edge / 2)), 2);
    }
}
