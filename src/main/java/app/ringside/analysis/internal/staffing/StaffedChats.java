package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.Result;
import app.ringside.engine.skills.internal.ChatStaffing;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.internal.staffing.ChatPresenter;
import java.util.Optional;

/** The agents for one interval of chats. {@code time} is that of the chats; it is empty if they were typed. */
public record StaffedChats(StaffingSettings settings, ChatStaffing chats, String time) implements Result {
    @Override
    public Section present() {
        Section section = ChatPresenter.of(chats);
        return time.isEmpty() ? section : section.withHeadline(section.headline() + " That is for " + time + ".");
    }

    @Override
    public Optional<ChartLink> linkFrom(Chart chart) {
        return Optional.of(StaffedCalls.trying(StaffingPanel.AGENTS));
    }
}
