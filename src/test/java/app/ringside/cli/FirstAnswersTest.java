package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.engine.numerics.RandomStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstAnswersTest {
    @TempDir
    Path folder;

    /** Poisson half hours, a third as busy at weekends, with one holiday. */
    private Path quietWeekends() throws IOException {
        UniformRandomProvider random = RandomStreams.stream(3, 0);
        return Files.writeString(
                folder.resolve("calls.csv"),
                IntStream.range(0, 140 * 6)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 9, 0)
                                        .plusDays(i / 6)
                                        .plusMinutes(30L * (i % 6)) + ","
                                + RandomStreams.poisson(random, i / 6 % 7 >= 5 || i / 6 == 45 ? 30 : 90))
                        .collect(Collectors.joining("\n", "start,calls\n", "\n")));
    }

    @Test
    void quietWeekendsAndAHolidayAreNoExtraVariation() throws IOException {
        String file = quietWeekends().toString();

        assertThat(Commands.section("arrivals", file, "--window-settings").headline())
                .startsWith("There is no extra variation")
                .contains("99 of the 140 days");
        assertThat(Commands.section("arrivals", file, "--model", "poisson", "--to", "2024-02-10")
                        .headline())
                .startsWith("Net of the differences between weekdays");
    }

    @Test
    void aForecastThatStartsOnAPartFilledDaySaysWhy() throws IOException {
        Path file = quietWeekends();
        assertThat(Run.of("forecast", file).out()).doesNotContain("only part of");

        Files.writeString(file, "2024-05-20T09:00,88\n2024-05-20T09:30,93\n", StandardOpenOption.APPEND);
        assertThat(Run.of("forecast", file).out())
                .contains("from 20 May 2024")
                .containsOnlyOnce("The data has only part of 2024-05-20, so the history stops on 2024-05-19");
    }

    @Test
    void staffingTakesTheTimeWithMostWorkAndNotWithMostCalls() throws IOException {
        Path file = Files.writeString(
                folder.resolve("work.csv"),
                IntStream.range(0, 56 * 6)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 9, 0)
                                        .plusDays(i / 6)
                                        .plusMinutes(30L * (i % 6))
                                + (i % 6 == 0
                                        ? ",80,120"
                                        : i % 6 == 4 && i / 6 % 7 == 2
                                                ? ",60,300"
                                                : i % 6 == 4 ? ",45,300" : ",40,180"))
                        .collect(Collectors.joining("\n", "start,calls,aht\n", "\n")));

        assertThat(Commands.section("staffing", file.toString(), "--shrinkage", "0.3")
                        .headline())
                .contains("Wednesday 11:00", "schedule");
    }

    @Test
    void twoUnnamedHolidaysOnOneWeekdayOfAShortHistoryAreWarnedOf() throws IOException {
        IntFunction<String> history = holiday -> IntStream.range(0, 28)
                .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ","
                        + (day == 2 || day == 16 ? holiday : 1000 + day * 37 % 50))
                .collect(Collectors.joining("\n", "date,calls\n", "\n"));

        assertThat(Run.of("forecast", Files.writeString(folder.resolve("split.csv"), history.apply(250)))
                        .out())
                .contains("Wednesdays in this history disagree", "3 Jan 2024 and 17 Jan 2024");
        assertThat(Run.of("forecast", Files.writeString(folder.resolve("even.csv"), history.apply(980)))
                        .out())
                .doesNotContain("disagree");
    }
}
