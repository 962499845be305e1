package app.ringside.analysis.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.plan.PlanPanel;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VersionTwoTest {
    @Test
    void thePlansHandleTimeAndPatienceBecomeTheCenters() {
        SettingValues opened = SettingValues.fromProject(Map.of(
                "settings.version", "2",
                "plan.plan-handle-time", "240",
                "plan.plan-patience", "90",
                "staffing.handle-time", "300",
                "arrivals.arrivals-handle-time", "200"));

        assertThat(opened.texts())
                .isEqualTo(Map.of(
                        CallSettings.HANDLE_TIME.key(),
                        "240",
                        CallSettings.PATIENCE.key(),
                        "90",
                        "staffing.handle-time",
                        "300",
                        "arrivals.arrivals-handle-time",
                        "200"));
        assertThat(opened.text(PlanPanel.HANDLE_TIME, Defaults.WINDOW)).isEqualTo("240");
        assertThat(opened.text(PlanPanel.PATIENCE, Defaults.WINDOW)).isEqualTo("90");
    }

    @Test
    void aPlansOverrideOfTodayStaysItsOwn() {
        SettingValues own = SettingValues.NONE.with(PlanPanel.HANDLE_TIME, "240");

        assertThat(SettingValues.fromProject(own.toProject())).isEqualTo(own);
    }
}
