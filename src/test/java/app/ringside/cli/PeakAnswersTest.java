package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.testing.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeakAnswersTest {
    @TempDir
    Path folder;

    /** Poisson hours of independent queues from Monday 1 January 2024, a third as busy at weekends. */
    private String center(long seed, IntToDoubleFunction busyness, int... means) throws IOException {
        UniformRandomProvider random = RandomStreams.stream(seed, 0);
        return Files.writeString(
                        folder.resolve("calls.csv"),
                        IntStream.range(0, 140 * 3)
                                .boxed()
                                .flatMap(i -> IntStream.range(0, means.length)
                                        .mapToObj(queue ->
                                                LocalDateTime.of(2024, 1, 1, 9, 0)
                                                                .plusDays(i / 3)
                                                                .plusHours(i % 3) + ",Q" + queue + ","
                                                        + RandomStreams.poisson(
                                                                random,
                                                                means[queue]
                                                                        * busyness.applyAsDouble(i / 3)
                                                                        * (i / 3 % 7 >= 5 ? 1 / 3.0 : 1))))
                                .collect(Collectors.joining("\n", "start,queue,calls\n", "\n")))
                .toString();
    }

    private static Section peaks(String file) {
        return Commands.section("peaks", file, "--window-settings", "--paper", "--bootstrap", "0");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void independentQueuesWithQuietWeekendsShowNoDependenceAndNoExtraVariance(long seed) throws IOException {
        String file = center(seed, day -> 1, 120, 90, 60);
        Section peaks = peaks(file);

        assertThat(peaks.headline())
                .contains("(Mon, Tue, Wed, Thu, Fri)", "of 100 exceeded")
                .doesNotContain("independent", "Without");
        assertThat(Tables.column(peaks, "correlations", "rho"))
                .allSatisfy(rho -> assertThat(Double.parseDouble(rho)).isBetween(-0.3, 0.3));
        assertThat(Tables.column(Commands.section("peaks", file), "correlations", "rho"))
                .allSatisfy(rho -> assertThat(Double.parseDouble(rho)).isGreaterThan(0.5));
        assertThat(Commands.section("arrivals", file, "--window-settings").headline())
                .startsWith("There is no extra variation");
    }

    @Test
    void sharedBusyDaysAreDependenceAndCostAgents() throws IOException {
        String file = center(1, day -> 1 + 0.2 * Math.sin(2.1 * day), 120, 90, 60);

        assertThat(peaks(file).headline()).contains("treating groups as independent would miss");
        Section arrivals =
                Commands.section("arrivals", file, "--days", "like", "--model", "poisson,pgsingle", "--aht", "600");
        int agents = Integer.parseInt(
                Tables.column(arrivals, "cost", "with_variation").get(0));
        IntToDoubleFunction level = staff -> IntStream.range(0, 100)
                .mapToDouble(day -> 1 + 0.2 * Math.sin(2.1 * day))
                .map(factor -> factor
                        * new ExactModel(Traffic.plain(270 * factor, 600), 20)
                                .evaluate(staff, null)
                                .serviceLevel())
                .average()
                .orElseThrow();
        assertThat(level.applyAsDouble(agents + 2)).isGreaterThan(0.8);
        assertThat(level.applyAsDouble(agents - 2)).isLessThan(0.8);
        assertThat(arrivals.headline()).contains("more agent-hours a day");
    }

    @Test
    void anOutageIsNamedWithTheFigureWithoutIt() throws IOException {
        assertThat(peaks(center(1, day -> day == 45 ? 8 : 1, 120, 90, 60)).headline())
                .containsPattern("Without 15 Feb 2024 the peak is 3[01]\\d");
    }

    @Test
    void tinyGroupsAreFoldedUnlessAUnitIsAddedToOne() throws IOException {
        String file = center(1, day -> 1, 400, 300, 1, 1, 1);

        assertThat(Tables.column(peaks(file), "correlations", "group_b")).containsOnly("Q1", "3 small groups");
        assertThat(Tables.column(
                        Commands.section("peaks", file, "--fold-small-groups", "--add", "Q3=50%"),
                        "expansion",
                        "group"))
                .containsOnly("Q3");
    }

    @Test
    void aClearTrendIsPlannedAtTodaysLevel() throws IOException {
        Section peaks = peaks(center(1, day -> 1 - day / 400.0, 200, 200));

        // 260 calls an hour at the end, whose 99th percentile is 298.
        assertThat(peaks.headline())
                .containsPattern("Plan for (28|29|30)\\d calls")
                .contains("At today's level");
    }

    @Test
    void aLevelThatRoseAndFellAgainIsPlannedAtTheLastYears() throws IOException {
        Random random = new Random(2);
        Path months = Files.writeString(
                folder.resolve("months.csv"),
                IntStream.range(0, 120)
                        .mapToObj(month -> LocalDate.of(2014, 1, 1).plusMonths(month) + ","
                                + Math.round((10_000 + 10_000 * Math.pow(Math.sin(Math.PI * month / 119), 4))
                                        * (1 + 0.03 * random.nextGaussian())))
                        .collect(Collectors.joining("\n", "month,calls\n", "\n")));

        assertThat(Tables.column(peaks(months.toString()), "percentiles", "copula"))
                .allSatisfy(calls -> assertThat(Double.parseDouble(calls)).isBetween(10_400.0, 11_200.0));
    }

    @Test
    void seasonalityComparesTheYearsAndIsNotLedByASpike() throws IOException {
        Path days = Files.writeString(
                folder.resolve("days.csv"),
                IntStream.range(0, 728)
                        .mapToObj(day -> LocalDate.of(2024, 1, 1).plusDays(day) + ","
                                + ((day < 364 ? 97 : 127) + day % 7) + "," + (47 + day % 7))
                        .collect(Collectors.joining("\n", "date,north,south\n", "\n")));
        Section section = Commands.section("seasonality", days.toString());

        assertThat(Tables.column(section, "years", "year_before")).hasSize(52).containsOnly("1050");
        assertThat(Tables.column(section, "years", "calls")).containsOnly("1260");
        assertThat(((XyChart) section.chart("groups_over_time")).series().get(1).y())
                .containsOnly(350);
        Section spiked = Commands.section("seasonality", center(1, day -> day == 5 ? 90 : 1, 100));
        assertThat(spiked.headline()).startsWith("Calls usually peak on");
        assertThat(spiked.notes()).anyMatch(note -> note.text().contains("higher on Saturday"));
    }
}
