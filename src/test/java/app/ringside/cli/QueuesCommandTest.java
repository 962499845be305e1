package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that staffs follows the center's queues. */
class QueuesCommandTest {
    private static final Path DATA = Path.of("src/test/resources/answers/three-queues.csv");
    private static final String TECH = "queue,target,answer_within,aht,patience\ntech,95%,10,600,90\n";
    private static final String AS_TECH = "--target 0.95 --answer-within 10 --aht 600 --patience 90";

    @TempDir
    Path folder;

    private Path queues(String text) throws IOException {
        return Files.writeString(folder.resolve("queues.csv"), text);
    }

    private static List<String> agentsOf(Run groups, String queue) {
        return groups.table().stream()
                .filter(row -> row.get("group").equals(queue))
                .map(row -> row.get("agents"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "staffing --table required",
                "simulate --calls 2000 --table measures",
                "plan --horizon 1 --csv",
                "schedule --horizon 1 --table cover",
                "hiring --weeks 2 --csv"
            })
    void oneQueueAloneHasItsOwnTargetAndDurations(String command) throws IOException {
        Run followed = Run.of(command, DATA, "--only Tech --queues", queues(TECH));

        assertThat(followed.table())
                .isEqualTo(Run.of(command, DATA, "--only Tech", AS_TECH).table())
                .isNotEqualTo(Run.of(command, DATA, "--only Tech").table());
        assertThat(followed.err()).contains("The target is 95% within 10 seconds, as the center has it for Tech.");
    }

    @Test
    void queuesApartEachHaveTheirOwn() throws IOException {
        String apart = "plan --horizon 1 --apart --table groups";
        Run followed = Run.of(apart, DATA, "--queues", queues(TECH));

        assertThat(agentsOf(followed, "Tech")).isNotEmpty().isEqualTo(agentsOf(Run.of(apart, DATA, AS_TECH), "Tech"));
        assertThat(agentsOf(followed, "Billing")).isNotEmpty().isEqualTo(agentsOf(Run.of(apart, DATA), "Billing"));
        assertThat(followed.err()).doesNotContain("Taken together");
    }

    @Test
    void aPooledPlanWeighsHandleTimesAndSaysWhatItLeavesOut() throws IOException {
        StringBuilder data = new StringBuilder("start,queue,calls,aht\n");
        for (int hour = 0; hour < 21 * 8; hour++) {
            LocalDateTime start =
                    LocalDateTime.of(2024, 1, 1, 9, 0).plusDays(hour / 8).plusHours(hour % 8);
            data.append(start + ",Billing,60,100\n" + start + ",Tech,20,200\n");
        }
        Run pooled = Run.of(
                "plan --horizon 1 --csv",
                Files.writeString(folder.resolve("data.csv"), data),
                "--queues",
                queues(TECH));

        assertThat(pooled.column("aht"))
                .isNotEmpty()
                .allSatisfy(seconds ->
                        assertThat(Double.parseDouble(seconds)).isCloseTo(0.75 * 100 + 0.25 * 600, within(1e-6)));
        assertThat(pooled.err())
                .contains(
                        "own targets count only where they are staffed apart",
                        "a handle time of 225 seconds",
                        "The patience that the center gives for its queues is not used");
    }

    @Test
    void whatIsTriedOutInStaffingComesFirstAndSaysSo() throws IOException {
        Run typed = Run.of(
                "staffing --table required --only Tech --aht 300", DATA, "--queues", queues("queue,aht\nTech,600\n"));

        assertThat(typed.table())
                .isEqualTo(Run.of("staffing --table required --only Tech --aht 300", DATA)
                        .table());
        assertThat(typed.err()).contains("takes the place of the center's for Tech");
    }

    @Test
    void aQueuesOwnHandleTimeComesBeforeThatOfAllCalls() throws IOException {
        String apart = "plan --horizon 1 --apart --table groups --aht";
        Run followed = Run.of(apart, "200", DATA, "--queues", queues("queue,aht\nTech,600\n"));

        assertThat(agentsOf(followed, "Tech")).isEqualTo(agentsOf(Run.of(apart, "600", DATA), "Tech"));
        assertThat(agentsOf(followed, "Billing")).isEqualTo(agentsOf(Run.of(apart, "200", DATA), "Billing"));
    }

    @Test
    void theChannelIsTheCentersAndNotTheNames() throws IOException {
        Path chat = queues("queue,channel,concurrency\nSales,chat,3\nNowhere,,\n");

        assertThat(Run.of("plan --horizon 1", DATA, "--queues", chat).out())
                .contains("This staffs Sales as calls", "says of Nowhere is not used");
        assertThat(Run.of("staffing --only Sales --table curve", DATA, "--queues", chat)
                        .table())
                .isEqualTo(Run.of("staffing --only Sales --table curve --concurrency 3", DATA)
                        .table());
        Path renamed = Files.writeString(
                folder.resolve("data.csv"), Files.readString(DATA).replace("Sales", "Mail orders"));
        assertThat(Run.of("staffing", renamed).out()).contains("staffs Mail orders as calls");
        assertThat(Run.of("staffing", renamed, "--queues", queues("queue,channel\nMail orders,call\n"))
                        .out())
                .doesNotContain("as calls");
    }

    @ParameterizedTest
    @ValueSource(strings = {"skills --calls 4000", "plan --by-team --horizon 1 --hours 08:00-10:00"})
    void teamsWorkToTheCentersQueues(String command) throws IOException {
        Run run = Run.of(command, DATA, "--table queues --queue-target Billing=70 --queues", queues(TECH));

        assertThat(run.table())
                .extracting(row -> row.get("queue") + " " + row.get("target") + " " + row.get("answer_within"))
                .containsExactlyInAnyOrder("Billing 0.7 20", "Tech 0.95 10", "Sales 0.8 20");
        assertThat(run.table())
                .filteredOn(row -> Double.parseDouble(row.get("p_abandon")) > 0)
                .extracting(row -> row.get("queue"))
                .containsExactly("Tech");
    }

    @Test
    void aReportTakesTheQueuesToo() throws IOException {
        Path brief = folder.resolve("brief.html");

        assertThat(Run.of("report --brief --only Tech --out", brief, DATA, "--queues", queues(TECH))
                        .exitCode())
                .isZero();
        assertThat(Files.readString(brief)).contains("The target is 95% of calls answered within 10");
    }

    @Test
    void aTableThatCannotBeUsedIsRefusedByItsFlag() throws IOException {
        Run.of("plan", DATA, "--queues", queues("queue,aht\nTech,3\n")).assertRefused("may be minutes");
        Run.of("hiring", DATA, "--queues", queues("queue,concurrency\nTech,3\n"))
                .assertRefused("(--queues)");
        Run.of("skills --queues", queues(TECH)).assertRefused("calls_per_hour");
    }
}
