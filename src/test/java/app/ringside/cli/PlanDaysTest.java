package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.report.internal.values.Wording;
import app.ringside.testing.RealData;
import app.ringside.testing.SmallCenter;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which days a plan is of, whose calls, and the steps from those to paid hours. */
class PlanDaysTest {
    private static final int[] HOURLY = {60, 150, 200, 170};

    @TempDir
    Path folder;

    /** Its last day is Sunday 25 February 2024. */
    private Path history() throws IOException {
        return Files.writeString(folder.resolve("history.csv"), SmallCenter.halfHours(0, 56));
    }

    private Path theirs(String text) throws IOException {
        return Files.writeString(folder.resolve("theirs.csv"), text);
    }

    private Path hourly() throws IOException {
        return theirs(IntStream.range(0, HOURLY.length)
                .mapToObj(hour -> "2027-03-01 " + (8 + hour) + ":00," + HOURLY[hour])
                .collect(Collectors.joining("\n", "start,calls\n", "\n")));
    }

    private static double sum(Run run, String column) {
        return run.column(column).stream().mapToDouble(Double::parseDouble).sum();
    }

    private static Map<String, Double> steps(Run run) {
        return Maps.transformValues(run.pairs(), Double::valueOf);
    }

    @Test
    void aLaterStartGivesThoseDaysOfTheLongerPlan() throws IOException {
        List<Map<String, String>> whole =
                Run.of("plan", history(), "--aht 200 --horizon 21 --csv").table();
        assertThat(Run.of("plan", history(), "--aht 200 --start 2024-03-11 --horizon 7 --csv")
                        .table())
                .isNotEmpty()
                .isEqualTo(whole.stream()
                        .filter(row -> row.get("start").compareTo("2024-03-11") > 0)
                        .toList());
        assertThat(Run.of("schedule", history(), "--aht 200 --start 2024-03-11 --horizon 2 --table cover")
                        .column("start")
                        .get(0))
                .startsWith("2024-03-11");
        Run.of("plan", history(), "--aht 200 --start 2024-02-25").assertRefused("The data runs to 2024-02-25");
    }

    @Test
    void hoursByWeekdayAndDateAreAllThatIsStaffed() throws IOException {
        Run all = Run.of("plan", history(), "--aht 200 --horizon 3 --csv");
        List<String> times = all.column("start").stream()
                .limit(3)
                .map(start -> start.substring(11, 16))
                .toList();
        Run some = Run.of(
                "plan",
                history(),
                "--aht 200 --horizon 3 --csv",
                new StringBuilder("--open=mon " + times.get(1) + "-" + times.get(2) + "; 2024-02-28 " + times.get(0)
                        + "-" + times.get(1)));
        assertThat(some.table())
                .filteredOn(row -> !row.get("agents").equals("0"))
                .map(row -> row.get("start").substring(0, 16))
                .containsExactly("2024-02-26T" + times.get(1), "2024-02-28T" + times.get(0));
        assertThat(some.err()).contains("outside the opening hours").doesNotContain("nobody is planned");
        assertThat(Run.of("plan", history(), "--aht 200 --horizon 1 --open " + times.get(0) + "-23:00")
                        .out())
                .contains("of the open hours, from 26 Feb 2024", "nobody is planned");
    }

    @Test
    void someoneElsesForecastNeedsNoHistory() throws IOException {
        Run plan = Run.of("plan --forecast", hourly(), "--aht 240 --csv");
        assertThat(plan.column("calls"))
                .map(Double::valueOf)
                .zipSatisfy(
                        Ints.asList(HOURLY),
                        (planned, given) -> assertThat(planned).isCloseTo(given, within(1e-9)));
        // Erlang C needs 17 for 200 calls an hour of 240 seconds.
        assertThat(plan.column("agents").get(2)).isEqualTo("17");
        assertThat(Run.of("schedule --forecast", hourly(), "--aht 240 --table cover")
                        .pairs())
                .containsEntry("2027-03-01T10:00:00", "17");
        Run.of("plan --forecast", hourly(), "--aht 240 --confidence 0.9").assertRefused("needs a history");
        Run.of("plan --forecast", hourly()).assertRefused("handle time");
    }

    @Test
    void itsOwnHandleTimesAndTheHistorysTimesOfDayAreUsed() throws IOException {
        Run plan = Run.of(
                "plan",
                history(),
                "--forecast",
                theirs("Date;Forecast;AHT\n04.03.2024;500;4:00\n05.03.2024;800;5:00\n13.03.2024;10;5:00\n"),
                "--horizon 2 --csv");
        assertThat(sum(plan, "calls")).isCloseTo(1_300, within(1e-6));
        assertThat(plan.column("aht")).startsWith("240").endsWith("300");
        assertThat(plan.column("start"))
                .map(start -> start.substring(11))
                .isEqualTo(Run.of("plan", history(), "--aht 200 --horizon 2 --csv").column("start").stream()
                        .map(start -> start.substring(11))
                        .toList());
    }

    @Test
    void aMonthsCallsFallInItsOpenHours() {
        Run plan = Run.of(
                "plan --monthly-calls 6600 --start 2027-03-01 --horizon 31 --aht 300 --csv",
                new StringBuilder("--open=mon-fri 08:00-18:00"));
        assertThat(sum(plan, "calls")).isCloseTo(6_600, within(1e-6));
        assertThat(plan.table()).hasSize(23 * 20);
        assertThat(Run.of(
                                "plan --monthly-calls 6600 --start 2027-03-01 --horizon 12 --aht 300 --table weeks",
                                new StringBuilder("--open=mon-fri 08:00-18:00"))
                        .column("fte"))
                .as("a whole week, and the five open days of the next")
                .hasSize(2)
                .satisfies(fte -> assertThat(fte.get(1)).isEqualTo(fte.get(0)));
        Run.of("plan --monthly-calls 6600 --aht 300").assertRefused("opening hours");

        String month = "staffing --calls-per-period 6600 --period 1mo --aht 300";
        Run open = Run.of(month, "--table inputs", new StringBuilder("--open=mon-fri 08:00-18:00"));
        assertThat(sum(open, "calls_per_hour")).isCloseTo(6_600 * 12 / (365.25 / 7 * 50), within(0.01));
        assertThat(open.err()).contains("The busiest needs more");
        assertThat(Run.of(month, "--table required", new StringBuilder("--open=mon-fri 08:00-18:00"))
                        .column("agents"))
                .containsExactly("5");
        assertThat(Run.of(month).out()).contains("spread over all 24 hours");
    }

    @Test
    void hiringPutsAMonthsCallsOnTheDaysThatTheCenterOpens() {
        Function<String, Run> hiring = days -> Run.of(
                "hiring src/test/resources/answers/monthly.csv --aht 240 --weeks 4 --csv",
                new StringBuilder("--open=" + days + " 08:00-18:00"));
        Run fromSunday = hiring.apply("sun-thu");
        assertThat(sum(fromSunday, "needed_fte")).isCloseTo(sum(hiring.apply("mon-fri"), "needed_fte"), within(1e-6));
        assertThat(fromSunday.err()).doesNotContain("fall outside", "taken as open on");
    }

    @Test
    void theStepsAddUpToWhatTheGridAndTheRosterHold() throws IOException {
        String flags = "--aht 200 --horizon 2 --shrinkage 0.3 --confidence 0.8";
        Run grid = Run.of("plan", history(), flags, "--csv");
        Map<String, Double> plan = steps(Run.of("plan", history(), flags, "--table hours"));
        assertThat(plan.keySet())
                .containsExactly(
                        "workload", "queueing", "margin for risk", "shrinkage", "rounding", "hours to schedule");
        double onPhones = sum(grid, "agents") / 2;
        assertThat(plan.get("workload")).isCloseTo(sum(grid, "calls") * 200 / 3_600, within(1e-6));
        assertThat(plan.get("workload") + plan.get("queueing"))
                .isCloseTo(sum(Run.of("plan", history(), "--aht 200 --horizon 2 --csv"), "agents") / 2, within(1e-6));
        assertThat(plan.get("shrinkage")).isCloseTo(onPhones * 3 / 7, within(1e-6));
        assertThat(plan.get("hours to schedule")).isEqualTo(sum(grid, "scheduled") / 2);
        assertThat(Run.of("plan", history(), flags).out())
                .startsWith(Wording.count(plan.get("hours to schedule")) + " hours to schedule");

        Map<String, Double> roster = steps(Run.of("schedule", history(), flags, "--table hours"));
        assertThat(roster).containsAllEntriesOf(Maps.filterKeys(plan, step -> !step.equals("hours to schedule")));
        assertThat(roster.get("paid hours"))
                .isEqualTo(sum(Run.of("schedule", history(), flags, "--csv"), "paid_hours"))
                .isCloseTo(plan.get("hours to schedule") + roster.get("shift fit"), within(1e-6));
    }

    @Test
    void shrinkageByCategoryHoldsOnlyAtItsTimes() throws IOException {
        Path parts = Files.writeString(
                folder.resolve("parts.csv"),
                "category,share,weekdays,hours,months\nBreaks,10%,,,\nTraining,40%,Mon,10:00-11:00,\nLeave,20%,,,Jul-Aug");
        List<Map<String, String>> plan = Run.of("plan --forecast", hourly(), "--aht 240 --csv --shrinkage-table", parts)
                .table();
        double[] onPhones = {0.9, 0.9, 0.5, 0.9};
        IntStream.range(0, plan.size())
                .forEach(hour -> assertThat(Integer.parseInt(plan.get(hour).get("scheduled")))
                        .isEqualTo((int)
                                Math.ceil(Integer.parseInt(plan.get(hour).get("agents")) / onPhones[hour] - 1e-9)));
        assertThat(Integer.parseInt(
                        Run.of("schedule --forecast", hourly(), "--aht 240 --table summary --shrinkage-table", parts)
                                .pairs()
                                .get("people")))
                .isGreaterThan(30);
        assertThat(Run.of("plan --forecast", hourly(), "--aht 240 --csv --shrinkage 0 --shrinkage-table", parts)
                        .column("scheduled")
                        .get(2))
                .isEqualTo("17");
    }

    @Test
    void todaysUpdateLeadsAndAnEditThatCannotApplyIsNamed() throws IOException {
        assertThat(Run.of("plan", history(), "--aht 200 --horizon 2 --so-far 90,90")
                        .out())
                .startsWith("Today's calls so far are")
                .contains("Needed");
        assertThat(Run.of("plan", history(), "--aht 200 --horizon 2 --set 2024-02-26T10:10=50")
                        .out())
                .contains("starts at 2024-02-26 10:10, so that edit is left out");
    }

    @Test
    void theBanksSaturdayIsStaffedOnlyFromTheEvening() {
        Path march = RealData.file("bank-1999/march.txt");
        for (String hours : List.of("", "sun-thu 07:00-24:00; fri 07:00-14:00; sat 20:00-24:00")) {
            assertThat(Run.of("plan", march, "--horizon 7 --csv", new StringBuilder("--open=" + hours))
                            .table())
                    .filteredOn(row -> row.get("start").startsWith("1999-04-03")
                            && !row.get("agents").equals("0"))
                    .isNotEmpty()
                    .allMatch(row -> row.get("start").compareTo("1999-04-03T19:30") > 0);
        }
    }

    @Test
    void aFewUnansweredStraysDoNotOpenAWeekdaysMorning() throws IOException {
        StringBuilder rows = new StringBuilder("start,calls,answered\n");
        for (int day = 0; day < 35; day++) {
            for (int half = 18; half < 44; half++) {
                LocalDateTime start =
                        LocalDateTime.of(2024, 1, 1, 0, 0).plusDays(day).plusMinutes(30L * half);
                boolean isClosed = start.getDayOfWeek() == DayOfWeek.SATURDAY && start.getHour() < 20;
                int calls = !isClosed ? 20 : start.getHour() < 13 && (day + half) % 4 == 0 ? 1 : 0;
                rows.append(start + "," + calls + "," + (isClosed ? 0 : 18) + "\n");
            }
        }
        assertThat(Run.of("plan", theirs(rows.toString()), "--aht 200 --start 2024-02-10 --horizon 1 --csv")
                        .table())
                .filteredOn(row -> !row.get("agents").equals("0"))
                .map(row -> row.get("start").substring(11, 16))
                .containsExactly("20:00", "20:30", "21:00", "21:30");
    }
}
