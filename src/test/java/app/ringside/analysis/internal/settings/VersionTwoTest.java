package app.ringside.analysis.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.plan.PlanPanel;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VersionTwoTest {
    private static final String HEADER = "queue,channel,target,answer_within,concurrency,aht,patience\n";
    private static final String OF_SKILLS = """
            queue,calls_per_hour,aht,patience,target,answer_within,channel,concurrency
            Sales,30,200,120,90%,15,call,
            Web,10,600,,,,chat,3
            Mail orders,5,100,,,,,
            Post,4,300,,,8h,email,
            Care,9,150,,,,call,""";

    private static Map<String, String> opened(Map<String, String> stored) {
        Map<String, String> project = new HashMap<>(stored);
        project.put("settings.version", "2");
        return SettingValues.fromProject(project).texts();
    }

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

    @Test
    void channelsAndTargetsGoToTheCenterWhileSkillsKeepsItsCalls() {
        assertThat(opened(Map.of("skills.queues", OF_SKILLS, "plan.queue-targets", "sales=85\nHelp=70/40")))
                .containsOnlyKeys("center.queues", "skills.queues")
                .containsEntry(
                        "center.queues",
                        HEADER
                                + "Sales,,85%,15,,,\nWeb,chat,,,3,,\nMail orders,call,,,,,\nPost,email,,8h,,,\nHelp,,70%,40,,,")
                .containsEntry(
                        "skills.queues",
                        "queue,calls_per_hour,aht,patience\nSales,30,200,120\nWeb,10,600,\nMail orders,5,100,\nPost,4,300,\nCare,9,150,");
    }

    @Test
    void aPlanByTeamKeepsTheTargetAndThePatienceOfSkills() {
        assertThat(opened(Map.of(
                                "skills.queues",
                                OF_SKILLS,
                                "plan.queue-targets",
                                "Sales=85/30",
                                "plan.by-team",
                                "true"))
                        .get("center.queues"))
                .contains("Sales,,90%,15,,,120");
    }

    @Test
    void nothingIsMadeUpAndNothingIsLost() {
        assertThat(opened(Map.of("plan.queue-targets", ""))).isEmpty();
        assertThat(opened(Map.of("plan.queue-targets", "Sales=soon"))).isEqualTo(Map.of("center.queues", "Sales=soon"));
    }
}
