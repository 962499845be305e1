package app.ringside.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.data.Appending;
import app.ringside.data.CallTotals;
import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.data.Selection;
import app.ringside.data.internal.Account;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What confirms a reading, what keeps it in doubt, and what is noticed on the way. */
class ConfirmationTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 15);

    private static String daily(String header, int days, IntFunction<String> cells) {
        return IntStream.range(0, days)
                .mapToObj(i -> FIRST.plusDays(i) + "," + cells.apply(i))
                .collect(Collectors.joining("\n", "Date," + header + "\n", "\n"));
    }

    private static int calls(int day) {
        return 200 + day * 37 % 90;
    }

    private static Account.Standing standing(String text) {
        return Imports.text(text).origin().account().standing();
    }

    private static CallTotals totals(Dataset dataset) {
        return CallTotals.of(Selection.all(dataset));
    }

    @Test
    void arithmeticOrASingleColumnConfirms() {
        assertThat(standing(daily("Offered,Answered,Abandoned", 20, i -> calls(i) + "," + (calls(i) - i) + "," + i)))
                .isEqualTo(new Account.Standing(true, "Offered is answered plus abandoned."));
        assertThat(standing(daily("Calls", 20, i -> "" + calls(i))).isConfirmed())
                .isTrue();
    }

    @Test
    void whateverElseCouldBeMeantKeepsItInDoubt() {
        String queues = daily("Queue,Calls", 20, i -> "Sales," + calls(i));
        assertThat(List.of(
                        daily("Revenue", 20, i -> "" + calls(i)),
                        daily("Answered", 20, i -> "" + calls(i)),
                        daily("Offered,Answered,Abandoned", 20, i -> calls(i) + "," + calls(i) / 2 + "," + i),
                        daily("Calls,Total contacts", 20, i -> calls(i) + "," + 2 * calls(i + 1)),
                        daily("Calls,AHT", 20, i -> calls(i) + ",0.0" + (71 + i)),
                        queues
                                + queues.lines()
                                        .skip(1)
                                        .collect(Collectors.joining("\n"))
                                        .replace("Sales", "Support"),
                        queues + daily("Queue,Calls", 20, i -> "Web chat," + (i + 3)),
                        queues + daily("Queue,Calls", 20, i -> "Total Care," + (i + 3)),
                        queues + daily("Queue,Calls", 20, i -> "Sales," + (i + 3))))
                .allSatisfy(text -> {
                    try {
                        assertThat(standing(text).isConfirmed()).as(text).isFalse();
                    } catch (ImportQuestion asked) {
                        assertThat(asked.candidates()).isNotEmpty();
                    }
                });
    }

    @Test
    void anUnconfirmedExportMakesTheJoinedDataUnconfirmed() {
        Dataset sure = Imports.text(daily("Calls", 20, i -> "" + calls(i)));
        Dataset unsure = Imports.text(daily("Revenue", 30, i -> "" + calls(i)));
        assertThat(Appending.of(sure, unsure, Progress.NONE)
                        .origin()
                        .account()
                        .standing()
                        .isConfirmed())
                .isFalse();
    }

    @ParameterizedTest
    @CsvSource({"Service Level,75%,50%", "SL (20 s),0.75,0.5", "Nivel de servicio,75,50", "Answered within 20 sec,30,60"
    })
    void aServiceLevelIsWeightedByTheCalls(String header, String quiet, String busy) {
        Dataset dataset = Imports.text(daily("Calls," + header, 10, i -> i % 2 == 0 ? "40," + quiet : "120," + busy));
        assertThat(totals(dataset).reportedServiceLevel()).isCloseTo((30.0 + 60) / (40 + 120), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"SL target,%", "Service Level (sec),''"})
    void aTargetOrAThresholdIsNoServiceLevel(String header, String sign) {
        assertThat(totals(Imports.text(daily("Calls," + header, 10, i -> calls(i) + "," + (80 + i % 2) + sign)))
                        .reportedServiceLevel())
                .isNaN();
    }

    @Test
    void pastedRowsCountOnceUnlessTheAnalystSaysOtherwise() {
        List<String> rows = IntStream.range(0, 50)
                .mapToObj(i -> FIRST.atTime(8, 0, 7).plusSeconds(97L * i) + "," + i % 9 + "," + (60 + i))
                .toList();
        String text = "Start,Wait time,Talk time\n" + String.join("\n", Iterables.concat(rows, rows.subList(10, 16)));
        assertThat(Imports.problems(Imports.text(text)))
                .contains("IGNORED [52, 53, 54, 55, 56, 57] Repeats an earlier row exactly");
        assertThat(totals(Imports.text(text)).calls()).isEqualTo(50);
        assertThat(totals(Imports.text(
                                ImportChoices.AUTOMATIC
                                        .edit()
                                        .correct(was -> was.withCopies(true))
                                        .build(),
                                text))
                        .calls())
                .isEqualTo(56);
    }

    @Test
    void callsThatAreAlikeByChanceAllCount() {
        Random random = new Random(3);
        String text = IntStream.range(0, 4_000)
                .mapToObj(i -> FIRST.atTime(8, 0)
                                .plusSeconds(random.nextInt(1_500))
                                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                        + "," + (60 + random.nextInt(60)))
                .collect(Collectors.joining("\n", "Start,Talk time\n", ""));
        assertThat(text.lines().distinct().count()).isLessThan(3_990);
        assertThat(totals(Imports.text(text)).calls()).isEqualTo(4_000);
    }

    @Test
    void aJumpInHandleTimeIsNamedWithItsDayAndADriftIsNot() {
        assertThat(Imports.problems(Imports.text(daily("Calls,AHT", 90, i -> calls(i) + "," + (i < 50 ? 900 : 300)))))
                .contains("handle time jumps from 900 s to 300 s on about " + FIRST.plusDays(50));
        assertThat(Imports.problems(Imports.text(daily("Calls,AHT", 90, i -> calls(i) + "," + (900 - 7 * i)))))
                .doesNotContain("jumps");
    }

    @Test
    void aWebPageNamedXlsIsReadAsItsTable(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(folder.resolve("report.xls"), """
   <html><head><style>td { color: red }</style></head><body><h1>Queue report</h1><table>
   <tr><th>Date<th>Queue<th>Calls<br>offered
   <tr><td rowspan=2>2024-01-15</td><td>R&amp;D</td><td><b>1,204</b></td></tr>
   <tr><td>Sales</td><td>&nbsp;31</td></tr>
   <tr><td colspan=2>Total</td><td>1,235</td></tr>
   </table></body></html>""");
        assertThat(Imports.rows(Imports.files(page))).containsExactly("2024-01-15 R&D 1204", "2024-01-15 Sales 31");
    }

    @Test
    void headersInFurtherLanguagesAreUnderstood() {
        for (String header : List.of("Поступило,Принято,Пропущено", "Aangeboden,Beantwoord,Gemist", "着信,応答,放棄")) {
            CallTotals totals = totals(Imports.text(daily(header, 4, i -> "100,80,5")));
            assertThat(List.of(totals.calls(), totals.answered(), totals.abandoned()))
                    .as(header)
                    .containsExactly(400.0, 320.0, 20.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 Min. 3 Sek.", "2 мин, 3 сек", "2分3秒", "123s (2m 3s)", "2 minutes 3 seconds"})
    void aDurationMayNameItsUnitsInOtherWays(String length) {
        assertThat(totals(Imports.text(daily("Calls,T.M.O.", 6, i -> calls(i) + ",\"" + length + '"')))
                        .meanHandle())
                .isEqualTo(123);
    }

    @Test
    void aTotalOfHoldIsPreferredToAMeanThatMayBePerHold() {
        assertThat(totals(Imports.text(daily("Calls,Avg talk,Avg hold,Total hold", 6, i -> "100,200,50,1000")))
                        .meanHandle())
                .isEqualTo(210);
    }
}
