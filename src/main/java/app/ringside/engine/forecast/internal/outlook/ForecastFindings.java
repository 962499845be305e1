package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.forecast.internal.Score;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A forecast with all that is shown beside it.
 *
 * @param every the period of a row
 * @param growth the analyst's own, a year; null if the history's is used
 */
public record ForecastFindings(
        Forecast forecast,
        Interval every,
        DayOfWeek weekStart,
        MarkedDays marked,
        @Nullable Double growth,
        List<Tracked> tracked,
        @Nullable HandleTimes handleTimes,
        @Nullable IntervalForecast intervals,
        List<GroupForecasts.Group> groups) {

    /** A kept forecast, with its score and then its rivals' on the same days. It has none until its days have come. */
    public record Tracked(Tracking.Kept kept, List<Score> scores, List<Tracking.Kept> rivals) {}

    public ForecastFindings(
            Forecast forecast,
            Interval every,
            DayOfWeek weekStart,
            MarkedDays marked,
            @Nullable Double growth,
            List<Tracked> tracked) {
        this(forecast, every, weekStart, marked, growth, tracked, null, null, List.of());
    }

    /** The rows of this forecast, or of one of its groups. */
    public List<Forecast.Total> totalsOf(Forecast own) {
        return own.totals(every, weekStart);
    }

    /** The first day of the row that a date falls in. */
    public LocalDate startOf(LocalDate date) {
        return Periods.startOf(
                date, every, forecast.details().resolution(), forecast.history().first(), weekStart);
    }

    public ForecastFindings withinDays(@Nullable HandleTimes times, @Nullable IntervalForecast spread) {
        return new ForecastFindings(forecast, every, weekStart, marked, growth, tracked, times, spread, groups);
    }

    public ForecastFindings withGroups(List<GroupForecasts.Group> own) {
        return new ForecastFindings(forecast, every, weekStart, marked, growth, tracked, handleTimes, intervals, own);
    }
}
