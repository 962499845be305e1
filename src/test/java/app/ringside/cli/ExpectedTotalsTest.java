package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A total from the phone system confirms a reading or corrects it, and every control is obeyed. The counts are those that the files are made with. */
class ExpectedTotalsTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 18, 8, 0, 7);

    @TempDir
    Path folder;

    private Path file(String header, int rows, IntFunction<String> row) throws IOException {
        return Files.writeString(
                folder.resolve("export.csv"),
                IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    /** 600 rows over two days. A third are of the kind "K7", with no word to say that they are outbound; a tenth of the rest are lost. */
    private Path log() throws IOException {
        return file(
                "Start,Kind,Status,Wait time,Talk time",
                600,
                i -> START.plusDays(i / 300).plusSeconds(97L * (i % 300)) + "," + (i % 3 == 0 ? "K7" : "K2")
                        + (i % 30 == 1 || i % 30 == 2
                                ? ",abandoned,40,0"
                                : ",answered," + i % 17 + "," + (100 + i % 91)));
    }

    private Path table() throws IOException {
        return file(
                "Date,Calls,Alpha,Beta,Time A",
                30,
                i -> START.toLocalDate().plusDays(i) + "," + (900 + i * 37 % 200) + "," + (100 + i % 7) + ","
                        + (90 + i % 5) + "," + (20_000 + 400 * (i % 7)));
    }

    @Test
    void aTotalThatAgreesConfirmsTheReadingAndChangesNothing() throws IOException {
        Run plain = Run.of("inspect --csv", log());
        assertThat(plain.pairs()).containsEntry("calls", "600").containsEntry("reading", "unconfirmed");
        assertThat(Run.of("inspect --csv --expect calls=597", log()).pairs())
                .containsEntry("calls", "600")
                .containsEntry("reading", "confirmed");
    }

    @Test
    void aTotalFindsTheRowsThatCountAndSaysWhatChanged() throws IOException {
        for (String total : List.of("calls=400", "calls=200 --on 2024-03-19", "calls=400,abandoned=40")) {
            Run run = Run.of("inspect --csv --expect " + total, log());
            assertThat(run.pairs())
                    .as(total)
                    .containsEntry("calls", "400")
                    .containsEntry("abandoned", "40")
                    .containsEntry("reading", "confirmed");
            assertThat(run.err()).contains("only the rows where \"Kind\" is \"K2\"");
        }
    }

    @Test
    void aTotalThatNoReadingGivesShowsTheNearestWithTheirFlags() throws IOException {
        Run run = Run.of("inspect --csv --expect calls=420", log());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err())
                .contains(
                        "No reading gives 420 calls",
                        "the file has 600 calls",
                        "400 calls, 360 answered",
                        "--where Kind=K2");
    }

    @Test
    void theNumberAnsweredIsNotMatchedByDroppingTheLostCalls() throws IOException {
        Run run = Run.of("inspect --csv --expect calls=560", log());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("contradict", "600 calls, 560 answered");
    }

    @Test
    void wrongTotalsAreSeldomConfirmedByLuck() throws IOException {
        Random random = new Random(5);
        Path log = file(
                "Start,Product,Region,Topic,Talk time",
                300,
                i -> START.plusSeconds(97L * i) + ",p" + random.nextInt(6) + ",r" + random.nextInt(5) + ",t"
                        + random.nextInt(12) + "," + (60 + random.nextInt(300)));
        assertThat(IntStream.iterate(40, total -> total < 290, total -> total + 13)
                        .mapToObj(total -> Run.of("inspect --csv --expect calls=" + total, log))
                        .filter(run -> run.out().contains("reading,confirmed")))
                .hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void aTotalFindsTheVolumeAndASecondTotalTheAnswered() throws IOException {
        Run run = Run.of("inspect --csv --expect calls=3085 --expect answered=2760", table());
        assertThat(run.pairs())
                .containsEntry("calls", "3085")
                .containsEntry("answered", "2760")
                .containsEntry("reading", "confirmed");
    }

    @Test
    void aTotalFindsTheCallKey() throws IOException {
        // A call's second row comes ten minutes after its first, with another number as the caller.
        Path legs = file(
                "Start,Ref no code,Talk time",
                400,
                i -> START.plusSeconds(131L * (i / 2) + 600L * (i % 2)) + ",x" + i / 2 + "," + (30 + i % 47));
        assertThat(Run.of("inspect --csv", legs).pairs()).containsEntry("calls", "400");
        Run run = Run.of("inspect --csv --expect calls=200", legs);
        assertThat(run.pairs()).containsEntry("calls", "200");
        assertThat(run.err()).contains("rows that share \"Ref no code\" are one call");
        assertThat(Run.of("inspect --csv --call-key B", legs).pairs()).containsEntry("calls", "200");
    }

    @Test
    void aTotalAnswersAQuestionAndOutcomeWords() throws IOException {
        Path log = file(
                "Start,Direction,Result",
                300,
                i -> START.plusSeconds(97L * i) + (i % 3 == 0 ? ",Zeta," : ",Eta,") + (i % 5 == 0 ? "R9" : "R1"));
        assertThat(Run.of("inspect", log).exitCode()).isEqualTo(2);
        assertThat(Run.of("inspect --csv --expect calls=200,answered=160", log).pairs())
                .containsEntry("calls", "200")
                .containsEntry("answered", "160")
                .containsEntry("abandoned", "40");
    }

    @Test
    void theControlsAreObeyed() throws IOException {
        assertThat(Run.of("inspect --csv --where Kind=k7", log()).pairs()).containsEntry("calls", "200");
        assertThat(Run.of("inspect --csv --where Kind=K* --where Status=aband*", log())
                        .pairs())
                .containsEntry("calls", "40");
        assertThat(Run.of("inspect --csv --all-rows answered", log()).pairs()).containsEntry("answered", "600");
        assertThat(Run.of("inspect --csv --all-rows abandoned", log()).pairs()).containsEntry("abandoned", "600");
        assertThat(Run.of("inspect --csv --confirm", log()).pairs()).containsEntry("reading", "confirmed");
        Path both = file(
                "Start,Direction,Talk time",
                90,
                i -> START.plusSeconds(97L * i) + (i % 3 == 0 ? ",Outbound," : ",Inbound,") + (50 + i));
        assertThat(Run.of("inspect --csv --where Direction=Outbound", both).pairs())
                .containsEntry("calls", "30");
        Path steady =
                file("Date,Calls,Handle time", 20, i -> START.toLocalDate().plusDays(i) + ",10,1200");
        assertThat(Run.of("inspect --csv --as-total C", steady).pairs()).containsEntry("mean_handle_time", "120");
        assertThat(Run.of("inspect --csv --as-mean C", steady).pairs()).containsEntry("mean_handle_time", "1200");
    }

    @Test
    void badFlagsNameTheirCause() throws IOException {
        Run.of("inspect --expect offered=5", log()).assertRefused("--expect takes");
        Run.of("inspect --expect calls=5,answered=9", log()).assertRefused("No more calls can be answered");
        Run.of("inspect --on 2024-03-18", log()).assertRefused("needs --expect");
        Run.of("inspect --where Colour=red", log()).assertRefused("no column \"Colour\"");
        assertThat(Run.of("inspect --expect calls=300 --on 2020-01-01", log()).err())
                .contains("no calls on 2020-01-01");
    }

    @Test
    void unreadColumnsAreListedWithTheirMeans() throws IOException {
        Run run = Run.of("inspect --csv --table unread", table());
        assertThat(run.column("header")).containsExactly("Alpha", "Beta", "Time A");
        assertThat(run.column("kind")).containsExactly("count", "count", "duration");
        assertThat(Double.parseDouble(run.column("mean").get(1))).isEqualTo(92);
        assertThat(run.err()).contains("handle time may be among the columns left unread");
    }

    @Test
    void otherCommandsAndTheirReportsSayThatAReadingIsAGuess() throws IOException {
        Path page = folder.resolve("report.html");
        assertThat(Run.of("seasonality", table(), "--out", page).err()).contains("not confirmed");
        assertThat(Files.readString(page)).contains("Reading: not confirmed");
        assertThat(Run.of("seasonality --confirm", table(), "--out", page).err())
                .doesNotContain("confirmed");
        assertThat(Files.readString(page)).doesNotContain("confirmed");
    }

    @Test
    void aTotalOfCallsDoesNotSettleAQuestionAboutTimes() throws IOException {
        Path table = file("Date,Calls,AHT", 20, i -> START.toLocalDate().plusDays(i) + ",100," + (14 + i % 5));
        Run run = Run.of("inspect --csv --expect calls=2000", table);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("What is the unit");
    }
}
