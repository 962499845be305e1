package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.report.Section;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.schedule.SchedulePresenter;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * A roster, and how it covers the need.
 *
 * @param team empty unless the roster is of one team of a plan by team
 * @param isSearching whether this is a draft, which the search may yet better
 */
public record ScheduleResult(
        ScheduleFindings found,
        String team,
        boolean isSearching,
        LevelRule rule,
        @Nullable ZoneId zone,
        String currency)
        implements Result {
    @Override
    public boolean isProvisional() {
        return isSearching;
    }

    @Override
    public Section present() {
        Section section = SchedulePresenter.of(found, currency);
        if (!Double.isNaN(found.level())) {
            section = LevelWords.noted(section, rule);
        }
        if (!team.isEmpty()) {
            section = section.withHeadline(team + ": " + section.headline());
        }
        return isSearching ? section.withNote("This is the best roster so far. Cancel keeps it.") : section;
    }
}
