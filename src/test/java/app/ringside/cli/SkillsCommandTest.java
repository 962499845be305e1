package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.Section;
import app.ringside.testing.Reference;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SkillsCommandTest {
    private static final String QUEUES =
            "queue,calls_per_hour,aht,patience,target,answer_within,channel,concurrency\nCards,240,180,200,0.8,20,call,\nLoans,60,10:00,,90%,30,,\n";

    @TempDir
    Path folder;

    private Run skills(String queues, String teams, String flags) throws IOException {
        return Run.of(
                "skills --calls 100000 --queues",
                Files.writeString(folder.resolve("queues.csv"), queues),
                "--teams",
                Files.writeString(folder.resolve("teams.csv"), teams),
                flags);
    }

    @Test
    void theTablesLeadWithTheirPromisedColumns() throws IOException {
        String teams = "team,agents,cost,Cards,Loans\nFront,12,20,1,\nBoth,18,24,2,1\n";
        assertThat(skills(QUEUES, teams, "--csv").out()).startsWith("queue,service_level,lower,upper,p_abandon,asa,");
        assertThat(skills(QUEUES, teams, "--table teams").out()).startsWith("team,agents,occupancy,");
        assertThat(skills(QUEUES, teams, "--optimise --csv").table())
                .allSatisfy(row -> assertThat(Double.parseDouble(row.get("service_level")))
                        .isBetween(Double.parseDouble(row.get("target")), 0.96));
    }

    @Test
    void anOverloadedQueueHasNoServiceLevel() throws IOException {
        Run run = skills(QUEUES, "team,agents,Cards,Loans\nFront,15,1,\nBack,10,,1\n", "--csv");
        assertThat(run.table().get(1))
                .containsEntry("service_level", "")
                .containsEntry("asa", "")
                .containsEntry("status", "grows without end");
        assertThat(run.err()).contains("Loans is overloaded: it is work for 10 agents");
    }

    @Test
    void badTablesAreRefusedByCause() throws IOException {
        String teams = "team,agents,Cards,Loans\nAll,30,1,1";
        skills(QUEUES, "team,agents,Cards\nFront,15,1", "--csv").assertRefused("No team takes Loans");
        skills(QUEUES, "team,agents,Cards,Laons\nAll,15,1,1", "--csv").assertRefused("a column for Laons");
        skills(QUEUES, "team,agents,Cards,Loans\nAll,15,first,1\nFew,1,1,", "--csv")
                .assertRefused("priority for Cards");
        skills(QUEUES, "team,most,Cards,Loans\nAll,12,1,1", "--csv").assertRefused("Raise a team's most");
        skills(QUEUES.replace("call,", "fax,"), teams, "--csv").assertRefused("call, chat or email");

        skills(
                        IntStream.range(0, 51)
                                .mapToObj(queue -> "Q" + queue + ",1,60")
                                .collect(Collectors.joining("\n", "queue,calls_per_hour,aht\n", "")),
                        teams,
                        "--csv")
                .assertRefused("51 queues, and at most 50");
        skills(
                        QUEUES,
                        IntStream.range(0, 51)
                                .mapToObj(team -> "T" + team + ",1,1,1")
                                .collect(Collectors.joining("\n", "team,agents,Cards,Loans\n", "")),
                        "--csv")
                .assertRefused("51 teams, and at most 50");
    }

    @Test
    void teamsAreReadFromWhoTookWhat() throws IOException {
        Random random = new Random(1);
        StringBuilder log = new StringBuilder("start,queue,outcome,talk_seconds,agent\n");
        for (int call = 0; call < 14 * 300; call++) {
            int agent = random.nextInt(9);
            boolean isCards =
                    random.nextInt(100) == 0 ? random.nextBoolean() : agent < 4 || (agent >= 6 && random.nextBoolean());
            log.append(LocalDateTime.of(2024, 1, 1 + call / 300, 9, 0).plusSeconds(12L * (call % 300)))
                    .append(isCards ? ",Cards" : ",Loans")
                    .append(",answered,")
                    .append(40 + random.nextInt(60))
                    .append(",Agent ")
                    .append(agent)
                    .append('\n');
        }
        assertThat(Run.of("skills", Files.writeString(folder.resolve("log.csv"), log), "--calls 10000 --table teams")
                        .pairs())
                .isEqualTo(Map.of("Cards", "4", "Loans", "2", "Cards+Loans", "3"));
    }

    @Test
    void theSampleHasEveryChannelAndPlanWarnsOfThem() {
        String sample = "sample-workbooks/synthetic-channels.xlsx";
        assertThat(Run.of("skills", sample, "--calls 20000 --table queue_grid").column("channel"))
                .containsExactly("call", "call", "chat", "email");
        assertThat(Run.of("plan", sample, "--horizon 3 --csv").err()).contains("as calls", "Web chat");
    }

    @Test
    void chatInStaffingIsSoManyServersAndSlowingNeedsMore() {
        String traffic = "staffing --calls-per-hour 120 --aht 600 --patience 200 ";
        assertThat(Run.of(traffic + "--concurrency 3 --agents 8 --csv").column("service_level"))
                .isEqualTo(Run.of(traffic + "--agents 24 --csv").column("service_level"));
        assertThat(Run.of(traffic + "--concurrency 3 --table required").column("agents"))
                .containsExactly("8");
        int slowed = Integer.parseInt(Run.of(traffic + "--concurrency 3 --chat-slowdown 0.3 --table required")
                .column("agents")
                .get(0));
        assertThat(slowed)
                .isGreaterThan(8)
                .isLessThanOrEqualTo(
                        Integer.parseInt(Run.of(traffic.replace("600", "960") + "--concurrency 3 --table required")
                                .column("agents")
                                .get(0)));
    }

    @Test
    void aDayByTeamLiesBetweenPooledAndApartAndEachTeamGetsItsRoster() throws IOException {
        String calls = Files.writeString(folder.resolve("calls.csv"), SmallCenter.halfHours(0, 28))
                .toString();
        String teams = Files.writeString(
                        folder.resolve("teams.csv"), "team,cost,north,south\nNorth,1,1,\nSouth,1,,1\nBoth,1.1,2,2")
                .toString();
        Section plan = Commands.section("plan", calls, "--aht=300", "--horizon=1", "--by-team", "--teams", teams);
        Map<String, Double> hours = plan.figures().stream()
                .collect(Collectors.toMap(Section.Figure::label, figure -> Double.valueOf(figure.value())));
        assertThat(hours.get("Hours on the phones"))
                .isGreaterThan(0.97 * hours.get("If pooled"))
                .isLessThan(hours.get("If apart"));
        assertThat(Tables.column(plan, "queues", "status")).containsOnly("met");

        Run cover = Run.of(
                "schedule",
                calls,
                "--aht 300 --horizon 1 --team both --table cover --teams",
                teams,
                "--shifts",
                Files.writeString(folder.resolve("short.csv"), "shift,length\nShort,1:30\n"));
        assertThat(cover.err()).contains("The plan also needs North");
        assertThat(cover.column("needed").stream()
                        .filter(agents -> !agents.equals("0"))
                        .toList())
                .isNotEmpty()
                .isEqualTo(Reference.parse(Tables.csv(plan.table("teams"))).stream()
                        .filter(row -> row.get("team").equals("Both")
                                && !row.get("agents").equals("0"))
                        .map(row -> row.get("agents"))
                        .toList());
    }
}
