package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.setup.internal.Center;
import app.ringside.engine.setup.internal.RecentWeek;
import app.ringside.report.Section;
import app.ringside.report.internal.center.CenterPresenter;
import java.time.LocalDate;
import java.util.Map;

/**
 * The center, beside what the open data shows of it.
 *
 * @param firstDay the day after the data, or today if there is none
 * @param holidays the names of the public holidays in the year from then
 */
public record CenterResult(Center center, RecentWeek seen, LocalDate firstDay, Map<LocalDate, String> holidays)
        implements Result {
    @Override
    public Section present() {
        return CenterPresenter.of(center, seen, holidays);
    }
}
