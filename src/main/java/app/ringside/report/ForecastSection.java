package app.ringside.report;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.Outlook;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.report.internal.forecast.ForecastPresenter;
import java.time.DayOfWeek;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How many calls to expect, and which method to trust.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class ForecastSection {
    private ForecastSection() {}

    /** {@code league} is null until the methods have been compared. */
    public static Section of(Forecast forecast, Interval every, @Nullable League league) {
        return ForecastPresenter.of(
                new ForecastFindings(forecast, every, DayOfWeek.MONDAY, MarkedDays.NONE, null, List.of()), league, "");
    }

    /** {@code Outlook} is internal, and may change. */
    public static Section of(Outlook outlook, @Nullable League league) {
        return ForecastPresenter.of(outlook.findings(), league, "");
    }
}
