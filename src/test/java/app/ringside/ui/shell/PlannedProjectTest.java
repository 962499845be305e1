package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.project.ProjectFile;
import app.ringside.report.Section;
import app.ringside.testing.Tables;
import app.ringside.work.Progress;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * An analyst's work in a version 2 project still takes effect. The build of commit b166aab wrote the fixture and showed
 * these figures, so it must never be saved again by a later one.
 */
class PlannedProjectTest {
    @TempDir
    Path folder;

    private Path fixture;
    private Desk desk;

    @BeforeEach
    void open() throws URISyntaxException {
        fixture = Path.of(
                getClass().getResource("/stored/project-2-planned.ringside").toURI());
        desk = new Desk(folder).open(fixture);
    }

    /** Each row's cells in these columns, with spaces between. */
    private static List<String> rows(Section section, String table, String... columns) {
        List<List<String>> cells = Stream.of(columns)
                .map(name -> Tables.column(section, table, name))
                .toList();
        return IntStream.range(0, cells.get(0).size())
                .mapToObj(row -> String.join(
                        " ", cells.stream().map(column -> column.get(row)).toList()))
                .toList();
    }

    @Test
    void thePeopleGetToursThatSuitThem() {
        Section schedule = desk.show("schedule");
        assertThat(rows(schedule, "by_person", "person", "paid_hours"))
                .filteredOn(row -> row.startsWith("Agent"))
                .as("Agent 6 is part-time, and Agent 7 is free only at the weekend")
                .containsExactlyInAnyOrder(
                        "Agent 1 37.5", "Agent 2 37.5", "Agent 3 37.5", "Agent 4 37.5", "Agent 5 37.5", "Agent 6 20");
        assertThat(schedule.notes()).anyMatch(note -> note.text().contains("Agent 7"));
        assertThat(rows(schedule, "shifts", "shift", "paid_hours")).containsOnly("Day 7.5", "Short 4");
    }

    @Test
    void aLockedTourStaysWithItsMovedPause() {
        assertThat(rows(desk.show("schedule"), "shifts", "person", "start", "pauses", "locked"))
                .filteredOn(row -> row.startsWith("Agent 1 "))
                .as("Wednesday's pause was locked at 12:30, and then moved")
                .containsExactly(
                        "Agent 1 2024-03-04T08:30:00 12:00-12:30 yes",
                        "Agent 1 2024-03-05T08:30:00 12:00-12:30 yes",
                        "Agent 1 2024-03-06T08:30:00 13:00-13:30 yes",
                        "Agent 1 2024-03-07T08:30:00 13:00-13:30 yes",
                        "Agent 1 2024-03-08T08:30:00 11:30-12:00 yes");
    }

    @Test
    void aMovedShiftStartsAnHourLaterAllWeek() {
        assertThat(rows(desk.show("schedule"), "shifts", "person", "start", "locked"))
                .filteredOn(row -> row.startsWith("Agent 2 "))
                .containsExactlyElementsOf(IntStream.rangeClosed(4, 8)
                        .mapToObj(day -> "Agent 2 2024-03-0" + day + "T09:00:00 yes")
                        .toList());
    }

    @Test
    void theKeptForecastIsJudgedOnTheWeekAddedAfterIt() {
        assertThat(rows(desk.show("forecast"), "accuracy", "source", "from", "to", "forecast", "actual", "covered_80"))
                .contains("Kept, from 2024-02-24 2024-02-26 2024-03-01 1839.4 1855 1");
    }

    @Test
    void theMarkedDaysAndTheDriverShapeTheForecast() {
        Section forecast = desk.show("forecast");
        assertThat(rows(forecast, "forecast", "date", "calls", "remark"))
                .hasSize(14)
                .contains("2024-03-12 0 closed", "2024-03-13 500 override");
        assertThat(rows(forecast, "parts", "date", "drivers"))
                .filteredOn(row -> !row.endsWith(" 0"))
                .extracting(row -> row.substring(0, row.indexOf(' ')))
                .as("the days of a mailing")
                .containsExactly("2024-03-04", "2024-03-14");
    }

    @Test
    void theEditedCellsAreInThePlan() {
        assertThat(rows(desk.show("plan"), "grid", "date", "10:00", "14:00"))
                .contains("2024-03-05 6 5", "2024-03-06 5 1", "2024-03-07 5 5");
    }

    @Test
    void staffingListsItsScenarios() {
        assertThat(rows(desk.show("staffing"), "scenarios", "scenario", "calls_per_hour", "agents"))
                .containsExactly("Present 150 13", "Pinned 1 120 11", "Pinned 2 180 15");
    }

    @Test
    void theQueuesAndTeamsAreSimulated() {
        Section skills = desk.show("skills");
        assertThat(rows(skills, "queues", "queue", "target", "answer_within", "status"))
                .containsExactly("Sales 0.9 15 met", "Support 0.8 20 met");
        assertThat(rows(skills, "teams", "team", "agents", "cost")).containsExactly("Front 3 60", "Both 6 132");
    }

    @Test
    void hiringKeepsItsFixedClassAndListsItsScenario() {
        Section hiring = desk.show("hiring");
        assertThat(rows(hiring, "classes", "start", "people")).containsExactly("2024-03-04 3", "2024-03-18 2");
        assertThat(rows(hiring, "scenarios", "scenario", "hires"))
                .containsExactly("Now: 2.0% leave 5", "1: 6.0% leave 6");
    }

    @Test
    void savingItAgainLosesNothing() {
        Map<String, String> stored =
                new HashMap<>(ProjectFile.open(fixture, Progress.NONE).settings());
        // The calendar is now the center's.
        stored.put("center.marks", stored.remove("forecast.marks"));
        // So are the queues' targets.
        stored.put(
                "center.queues",
                "queue,channel,target,answer_within,concurrency,aht,patience\nSales,,90%,15,,,\nSupport,,80%,20,,,");
        stored.put("skills.queues", "queue,calls_per_hour,aht,patience\nSales,30,200,120\nSupport,45,240,");
        stored.put("settings.version", "3");
        assertThat(desk.asksOnQuit()).isFalse();
        assertThat(ProjectFile.open(desk.save("again.ringside"), Progress.NONE).settings())
                .containsKeys("schedule.people", "schedule.moves", "forecast.kept", "hiring.scenarios")
                .containsAllEntriesOf(stored);
    }
}
