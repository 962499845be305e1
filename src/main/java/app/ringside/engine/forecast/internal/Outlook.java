package app.ringside.engine.forecast.internal;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.forecast.internal.outlook.IntervalForecast;
import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @deprecated Replaced by {@link ForecastFindings}. This remains because {@code ForecastSection} takes it. */
@Deprecated
public record Outlook(
        Forecast forecast,
        Interval every,
        MarkedDays marked,
        @Nullable Double growth,
        List<ForecastFindings.Tracked> tracked,
        @Nullable HandleTimes handleTimes,
        @Nullable IntervalForecast intervals,
        List<GroupForecasts.Group> groups) {
    public ForecastFindings findings() {
        return new ForecastFindings(
                forecast, every, DayOfWeek.MONDAY, marked, growth, tracked, handleTimes, intervals, groups);
    }
}
