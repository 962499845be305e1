package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.Robust;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** A daily forecast spread over the intervals of each day, with bands, and what it missed by up to a week ahead. */
public final class IntervalForecast {
    /** The last weeks, each forecast from the days before it, give the accuracy and the bands. */
    private static final int WEEKS_TRIED = 8;

    /** The spreadsheet's median needs three like days, so accuracy is compared from then on. */
    private static final int DAYS_BEFORE_COMPARING = 21;

    private static final int LIKE_DAYS = 8;

    /** {@code handleTime} is NaN if the data has none. */
    public record Row(LocalDateTime start, double calls, double lower80, double upper80, double handleTime) {}

    /** WAPE over intervals, of this forecast and of the median of the last eight like days; NaN with no backtest. */
    public record Accuracy(double wape, double likeDaysWape) {}

    private final Forecast forecast;
    private final DayGrid grid;
    private final DayShares shares;
    private final SpecialShapes special;
    private final @Nullable HandleTimes handleTimes;

    /** The shares of each day of the weeks tried, by its place in the grid. */
    private final NavigableMap<Integer, double[]> tried = new TreeMap<>();

    public IntervalForecast(Forecast forecast, DayGrid grid, SpecialShapes special, @Nullable HandleTimes handleTimes) {
        this.special = special;
        this.forecast = forecast;
        this.grid = grid;
        this.handleTimes = handleTimes;
        shares = DayShares.of(grid, forecast.details().specialDays());
        for (int end = grid.days() - 7; end >= Math.max(7, grid.days() - 7 * WEEKS_TRIED); end -= 7) {
            DayShares then = DayShares.of(grid.upTo(end), forecast.details().specialDays());
            IntStream.range(end, end + 7)
                    .forEach(day -> tried.put(day, then.of(grid.date(day).getDayOfWeek())));
        }
    }

    public DayShares shares() {
        return shares;
    }

    public SpecialShapes special() {
        return special;
    }

    public Interval every() {
        return Interval.ofSeconds(grid.seconds());
    }

    /** The intervals in which calls are expected. */
    public List<Row> rows() {
        IntervalErrors errors = errors();
        List<Row> rows = new ArrayList<>();
        for (Forecast.Day day : forecast.days()) {
            double[] own = special.on(day.date(), shares.of(day.date().getDayOfWeek()));
            double[] seconds = handleTimes == null ? null : handleTimes.through(day.date(), own);
            double down = forecast.errors().quantile(day.step(), IntervalErrors.TAIL);
            double up = forecast.errors().quantile(day.step(), 1 - IntervalErrors.TAIL);
            for (int slot = 0; slot < own.length; slot++) {
                double calls = day.calls() * own[slot];
                if (calls > 0) {
                    rows.add(new Row(
                            day.date().atStartOfDay().plusSeconds((long) slot * grid.seconds()),
                            calls,
                            errors.lower(calls, down),
                            errors.upper(calls, up),
                            seconds == null ? Double.NaN : seconds[slot]));
                }
            }
        }
        return rows;
    }

    public Accuracy accuracy() {
        double calls = 0;
        double misses = 0;
        double likeDaysMisses = 0;
        for (Map.Entry<Integer, double[]> day :
                tried.tailMap(DAYS_BEFORE_COMPARING).entrySet()) {
            Double total = forecast.details().backtest().get(grid.date(day.getKey()));
            double[] actual = grid.calls()[day.getKey()];
            if (total != null && !Double.isNaN(actual[0])) {
                calls += DayGrid.sum(actual);
                misses += MathArrays.distance1(actual, MathArrays.scale(total, day.getValue()));
                likeDaysMisses += MathArrays.distance1(actual, likeDaysMedian(grid, day.getKey()));
            }
        }
        return new Accuracy(misses / calls, likeDaysMisses / calls);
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

    /** From the ordinary days tried, under today's opening hours. */
    private IntervalErrors errors() {
        List<IntervalErrors.Miss> misses = new ArrayList<>();
        for (int day : shares.days()) {
            double[] expected = tried.get(day);
            double total = DayGrid.sum(grid.calls()[day]);
            for (int slot = 0; expected != null && slot < expected.length; slot++) {
                if (shares.isCurrent(day, slot) && shares.of(grid.date(day).getDayOfWeek())[slot] > 0) {
                    misses.add(new IntervalErrors.Miss(total * expected[slot], grid.calls()[day][slot]));
                }
            }
        }
        return IntervalErrors.of(misses);
    }
}
