package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.testing.RealData;
import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlanCommandTest {
    private static final Path QUEUES = Path.of("src/test/resources/answers/three-queues.csv");
    private static final Path FLAT = Path.of("src/test/resources/answers/flat.csv");

    private static double sum(Run run, String column) {
        return run.column(column).stream().mapToDouble(Double::parseDouble).sum();
    }

    @Test
    void queuesApartAddUpAndEachKeepsItsOwnTarget() {
        Run usual = Run.of("plan --horizon 2 --apart --table groups --csv", QUEUES);
        String first = usual.column("group").get(0);
        Run stricter = Run.of(
                "plan --horizon 2 --apart --table groups --csv --queue-target",
                new StringBuilder(first + "=95/10"),
                QUEUES);

        assertThat(sum(Run.of("plan --horizon 2 --apart --csv", QUEUES), "agents"))
                .isEqualTo(sum(usual, "agents"));
        assertThat(sum(usual, "calls"))
                .isCloseTo(sum(Run.of("forecast --horizon 2 --csv", QUEUES), "calls"), withinPercentage(1e-6));
        for (int row = 0; row < usual.table().size(); row++) {
            int added = Integer.parseInt(stricter.column("agents").get(row))
                    - Integer.parseInt(usual.column("agents").get(row));
            assertThat(added > 0).isEqualTo(usual.column("group").get(row).equals(first));
        }
        Run.of("plan --apart --queue-target Nowhere=90", QUEUES).assertRefused("Nowhere");
    }

    @Test
    void everyForecastCallIsPlannedOrLeftOutForAReason() {
        Run calls = Run.of("plan --horizon 7 --aht 240 --open 08:00-13:00 --table calls --csv", FLAT);

        assertThat(sum(calls, "calls"))
                .isCloseTo(sum(Run.of("forecast --horizon 7 --csv", FLAT), "calls"), withinPercentage(1e-6));
        assertThat(Double.parseDouble(calls.column("share").get(1))).isCloseTo(0.5, within(0.02));
    }

    @Test
    void theHoursToScheduleLeadTheHeadlineAndAreThoseOfTheIntervals() {
        String command = "plan --horizon 7 --aht 240 --shrinkage 0.27";
        double toSchedule = sum(Run.of(command, "--csv", FLAT), "scheduled") / 2;

        assertThat(sum(Run.of(command, "--table weeks --csv", FLAT), "scheduled_hours"))
                .isEqualTo(toSchedule);
        assertThat(Run.of(command, FLAT).out())
                .startsWith(String.format(Locale.US, "%,.0f hours to schedule", toSchedule));
    }

    @Test
    void oldDataIsSaidToBeOldAndTodayComesFromAFile(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("old.csv"), SmallCenter.log(35));
        Path today = Files.writeString(folder.resolve("today.csv"), "start,calls\n08:00,120\n08:30,130\n");

        assertThat(Run.of("plan --horizon 1", old).out()).contains("over four weeks ago");
        Run rest = Run.of("plan --horizon 1 --aht 240 --table today --csv --today", today, FLAT);
        assertThat(rest.column("start").get(0)).endsWith("T09:00:00");
        assertThat(Integer.parseInt(rest.column("needed").get(0)))
                .isGreaterThan(Integer.parseInt(rest.column("planned").get(0)));
    }

    @Test
    void noLoneAgentStandsAtTheBanksMidnight() {
        List<Object> arguments = new ArrayList<>(List.of("plan --horizon 7 --csv"));
        RealData.BANK_MONTHS.forEach(month -> arguments.add(RealData.file(month)));

        assertThat(Run.of(arguments.toArray()).table())
                .filteredOn(row -> row.get("start").matches(".*T0[0-5]:.*"))
                .isNotEmpty()
                .allMatch(row -> row.get("agents").equals("0"));
    }
}
