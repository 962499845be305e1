package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.Score;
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
        MarkedDays marked,
        @Nullable Double growth,
        List<Tracked> tracked,
        @Nullable HandleTimes handleTimes,
        @Nullable IntervalForecast intervals,
        List<GroupForecasts.Group> groups) {

    /** A kept forecast, with its score and then its rivals' on the same days. It has none until its days have come. */
    public record Tracked(Tracking.Kept kept, List<Score> scores, List<Tracking.Kept> rivals) {}

    public ForecastFindings(
            Forecast forecast, Interval every, MarkedDays marked, @Nullable Double growth, List<Tracked> tracked) {
        this(forecast, every, marked, growth, tracked, null, null, List.of());
    }

    public ForecastFindings withinDays(@Nullable HandleTimes times, @Nullable IntervalForecast spread) {
        return new ForecastFindings(forecast, every, marked, growth, tracked, times, spread, groups);
    }

    public ForecastFindings withGroups(List<GroupForecasts.Group> own) {
        return new ForecastFindings(forecast, every, marked, growth, tracked, handleTimes, intervals, own);
    }
}
