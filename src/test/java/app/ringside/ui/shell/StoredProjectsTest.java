package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.plan.PlanResult;
import app.ringside.report.Section;
import app.ringside.testing.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projects of every version open whole. The expected figures are those that version 1's own window showed. */
class StoredProjectsTest {
    @TempDir
    Path folder;

    private Desk opened(String fixture) throws Exception {
        return new Desk(folder)
                .open(Path.of(getClass().getResource("/stored/" + fixture).toURI()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"project-1-window.ringside", "project-2.ringside"})
    void aProjectShowsWhatItShowedWhenItWasSaved(String fixture) throws Exception {
        Desk desk = opened(fixture);
        Section staffing = desk.show("staffing");
        assertThat(Tables.csv(staffing.table("required"))).contains("\n12,18,,17.142857142857142,0.12032631171");
        assertThat(Tables.column(staffing, "scenarios", "scenario")).containsExactly("Present", "Pinned 1");
        Section plan = desk.show("plan");
        assertThat(Tables.csv(plan.table("weeks"))).contains("\n2024-01-29,3,");
        assertThat(((PlanResult) desk.model.screen("plan").result().orElseThrow())
                        .hours()
                        .shrinkage())
                .isCloseTo(0.3, within(1e-9));
        assertThat(Tables.column(desk.show("peaks"), "expansion", "after")).containsExactly("178.4", "179", "182");
        assertThat(Tables.csv(desk.show("forecast").table("forecast")))
                .hasLineCount(11)
                .contains("\n2024-02-02,500,");
        assertThat(desk.text("forecast.holidays")).isEqualTo("CA-BC");
        assertThat(desk.asksOnQuit()).isFalse();
    }

    @Test
    void whatVersionOnesScreensAgreedOnBecomesTheCentersAndTheRestStaysTheirOwn() throws Exception {
        Desk desk = opened("project-1-window.ringside");
        Function<String, String> state =
                key -> desk.text(key) + (desk.field(key).overriddenProperty().get() ? " own" : " center's");
        assertThat(Stream.of(
                                "staffing.shrinkage",
                                "plan.plan-shrinkage",
                                "staffing.service-level",
                                "plan.plan-service-level",
                                "forecast.pay-service-level",
                                "staffing.max-occupancy",
                                "plan.plan-max-occupancy")
                        .map(state))
                .containsExactly(
                        "30 center's", "30 center's", "90 own", "85 own", "80 center's", "85 own", " center's");
    }

    @Test
    void aProjectKeepsSeveralCalendars() {
        Desk desk = new Desk(folder);
        desk.set("center.holidays", "CA-BC,PH");

        assertThat(Tables.csv(new Desk(folder)
                        .open(desk.save("work.ringside"))
                        .show("center")
                        .table("calendar")))
                .contains("Canada Day", "Rizal Day (Philippines)");
    }

    @Test
    void overridesThatHappenToAgreeStayOverrides() {
        Desk desk = new Desk(folder);
        for (String key : List.of("staffing.shrinkage", "plan.plan-shrinkage")) {
            desk.field(key).setOverridden(true);
            desk.set(key, "30");
        }
        assertThat(new Desk(folder).open(desk.save("work.ringside")).edits().values())
                .isEqualTo(desk.edits().values());
    }

    @Test
    void versionThreeOpensWithItsCenter() throws Exception {
        Desk desk = opened("project-3.ringside");
        Section plan = desk.show("plan");
        assertThat(plan.headline()).contains("from 18 Mar 2024", "hang up in under 10 seconds");
        assertThat(Tables.csv(plan.table("grid_scheduled")))
                .as("a short day, training on Wednesday, and an early close on Friday")
                .contains("2024-03-19,5,0,0", "2024-03-20,5,8,5", "2024-03-22,5,5,0");
        assertThat(plan.figures()).map(Section.Figure::value).contains("1,260 EUR");
        assertThat(desk.edits().values().texts())
                .containsEntry("center.marks", "2024-03-12 closed\n2024-03-13 500")
                .containsKeys("center.queues", "schedule.people", "forecast.kept", "hiring.scenarios");
        assertThat(desk.asksOnQuit()).isFalse();
    }
}
