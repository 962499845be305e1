package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.internal.SettingViewModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreenViewModelTest {
    private Desk desk;

    @BeforeEach
    void sitDown(@TempDir Path folder) {
        desk = new Desk(folder);
    }

    private Desk withHalfHours() {
        return desk.open("calls.csv", SmallCenter.halfHours(0, 28))
                .set("plan.plan-horizon", "1")
                .set("plan.risk", "false");
    }

    private void assertPlanSchedulesFor(double shrinkage) {
        Section plan = desk.show("plan");
        assertThat(Tables.column(plan, "plan", "scheduled"))
                .isEqualTo(Tables.column(plan, "plan", "agents").stream()
                        .map(agents -> String.valueOf((int) Math.ceil(Integer.parseInt(agents) / (1 - shrinkage))))
                        .toList());
    }

    @Test
    void theCentersSettingsAreSaidOnceUntilAScreenOverridesThem() {
        withHalfHours().set("staffing.shrinkage", "50");
        assertThat(desk.text("plan.plan-shrinkage")).isEqualTo("50");
        assertPlanSchedulesFor(0.5);

        SettingViewModel own = desk.field("plan.plan-shrinkage");
        own.setOverridden(true);
        desk.set("plan.plan-shrinkage", "75");
        assertThat(desk.text("staffing.shrinkage")).isEqualTo("50");
        assertThat(own.sourceProperty().get()).isEqualTo("only here; others 50%");
        assertPlanSchedulesFor(0.75);

        own.setOverridden(false);
        assertPlanSchedulesFor(0.5);
    }

    @Test
    void planFollowsTheForecastScreenAndSharesItsForecast() {
        withHalfHours().set("forecast.horizon", "40");
        double forecast = Double.parseDouble(
                Tables.column(desk.show("forecast"), "forecast", "calls").get(0));
        assertThat(plannedCalls()).isCloseTo(forecast, within(1e-6));

        desk.show("forecast");
        desk.set("forecast.marks", "2024-01-29 900");
        assertThat(desk.model.screen("plan").obstacleProperty().get())
                .as("the old plan is not passed off")
                .isNotNull();
        assertThat(plannedCalls()).isCloseTo(900, within(1e-6));

        desk.set("forecast.marks", "soon");
        assertThat(desk.obstacleOn("plan").message()).contains("Marked days", "Center screen");
    }

    private double plannedCalls() {
        return Tables.column(desk.show("plan"), "plan", "calls").stream()
                .mapToDouble(Double::parseDouble)
                .sum();
    }

    @Test
    void undoAndRedoGoThroughSettingsAndTheFilterInOrder() {
        withHalfHours();
        String first = desk.show("staffing").headline();
        desk.set("staffing.handle-time", "4").set("staffing.handle-time", "40").set("staffing.handle-time", "400");
        String second = desk.show("staffing").headline();
        desk.model.filter().chosenGroupsProperty().set(Set.of("south"));
        String third = desk.show("staffing").headline();
        assertThat(List.of(first, second, third)).doesNotHaveDuplicates();

        desk.edits().undo();
        assertThat(desk.model.filter().chosenGroupsProperty().get()).isEmpty();
        assertThat(desk.show("staffing").headline()).isEqualTo(second);
        desk.edits().undo();
        assertThat(desk.text("staffing.handle-time")).isEqualTo("180");
        assertThat(desk.show("staffing").headline()).isEqualTo(first);
        desk.edits().redo();
        desk.edits().redo();
        assertThat(desk.show("staffing").headline()).isEqualTo(third);

        desk.edits().undo();
        desk.set("staffing.lines", "50");
        assertThat(desk.edits().canRedoProperty().get()).isFalse();
    }

    @Test
    void resetDropsOnlyTheScreensOwnSettingsAndCanBeUndone() {
        desk.show("staffing");
        desk.set("staffing.shrinkage", "30").set("staffing.lines", "40").set("plan.confidence", "90");
        desk.field("staffing.service-level").setOverridden(true);
        desk.set("staffing.service-level", "95");
        SettingValues before = desk.edits().values();

        desk.model.resetScreen();
        assertThat(desk.edits().values().texts()).isEqualTo(Map.of("center.shrinkage", "30", "plan.confidence", "90"));
        assertThat(desk.text("staffing.service-level")).isEqualTo("80");
        desk.edits().undo();
        assertThat(desk.edits().values()).isEqualTo(before);
    }

    @Test
    void aFaultIsMarkedAtItsSettingAndTypingKeepsItsSpelling() {
        desk.show("staffing");
        desk.set("staffing.handle-time", "3:00").set("staffing.agents", "20").set("staffing.lines", "19");
        assertThat(desk.text("staffing.handle-time")).isEqualTo("3:00");
        assertThat(desk.obstacleOn("staffing").remedy()).isEqualTo(AnalysisViewModel.Remedy.FIX_INPUT);
        assertThat(desk.field("staffing.lines").errorProperty().get()).contains("fewer lines");
        desk.set("staffing.lines", "");
        assertThat(desk.field("staffing.lines").errorProperty().get()).isEmpty();
        assertThat(desk.show("staffing").headline()).startsWith("20 agents");
    }

    @Test
    void anAssumedHandleTimeIsAWarningOnBothScreens() {
        withHalfHours();
        for (String screen : List.of("staffing", "plan")) {
            assertThat(desk.show(screen).notes())
                    .anyMatch(note -> note.isWarning() && note.text().contains("180 seconds is assumed"));
        }
        desk.set("staffing.handle-time", "3:00");
        assertThat(desk.show("staffing").notes()).noneMatch(note -> note.text().contains("assumed"));
    }

    @Test
    void patienceGoesToStaffingWithItsSourceUntilTheDataIsUsedAgain() {
        desk.open("log.csv", SmallCenter.log(14)).set("patience.bootstrap", "0").show("staffing");
        String fromData = desk.text("staffing.patience");
        desk.press("patience", "use-in-staffing");
        assertThat(desk.model.screenProperty().get().key()).isEqualTo("staffing");
        assertThat(desk.field("staffing.patience").sourceProperty().get()).isEqualTo("from Patience");
        desk.press("staffing", "use-data");
        assertThat(desk.text("staffing.patience")).isEqualTo(fromData);
        assertThat(desk.field("staffing.patience").sourceProperty().get()).isEqualTo("from data");
    }

    @Test
    void aCancelledSlowPartLeavesTheDraftWithAWarningAndRunsAgain() {
        withHalfHours().set("plan.risk", "true").set("plan.confidence", "90");
        boolean[] cancelling = {true};
        desk.model.screen("plan").sectionProperty().addListener((property, before, now) -> {
            if (cancelling[0]) {
                desk.services.jobs().cancelAll();
            }
        });
        assertThat(desk.show("plan").notes())
                .anyMatch(note -> note.isWarning() && note.text().contains("cancelled"));

        cancelling[0] = false;
        desk.show("staffing");
        assertThat(desk.show("plan").headline()).contains("% of days");
    }

    @Test
    void aUnitForAGroupThatIsFilteredOutIsKeptAndSaidSo() {
        withHalfHours().set("peaks.bootstrap", "0").set("peaks.units", "south=20%");
        desk.model.filter().chosenGroupsProperty().set(Set.of("north"));
        assertThat(desk.show("peaks").notes()).anyMatch(note -> note.text().contains("no group \"south\""));
        desk.model.filter().reset();
        assertThat(Tables.column(desk.show("peaks"), "expansion", "group")).containsOnly("south");
    }

    @Test
    void theNavigationIsGrouped() {
        assertThat(ScreenId.ALL.stream().map(id -> id.heading() + ":" + id.title()))
                .containsExactly(
                        ":Start",
                        ":Data",
                        ":Center",
                        "Understand:Seasonality",
                        "Understand:Arrivals",
                        "Understand:Peaks",
                        "Understand:Patience",
                        "Understand:Staffing",
                        "Each week:Forecast",
                        "Each week:Plan",
                        "Each week:Schedule",
                        "Ahead:Skills",
                        "Ahead:Hiring");
    }
}
