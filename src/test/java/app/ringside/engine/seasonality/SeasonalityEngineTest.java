package app.ringside.engine.seasonality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.Dataset;
import app.ringside.data.Season;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.testing.Imports;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeasonalityEngineTest {
    private static final LocalDate MONDAY = LocalDate.of(2021, 1, 4);
    private static final double[] WEEK = {1.3, 1.2, 1.1, 1.0, 1.0, 0.8, 0.6};

    private static double trend(int day) {
        return 2000 * Math.exp(day / 4000.0);
    }

    private static double yearly(int day) {
        return 1 + 0.25 * Math.sin(2 * Math.PI * day / 365.25);
    }

    private static double[] threeYears() {
        Random random = new Random(7);
        return IntStream.range(0, 1096)
                .mapToDouble(day -> trend(day) * WEEK[day % 7] * yearly(day) * (1 + 0.03 * random.nextGaussian()))
                .toArray();
    }

    private static SeasonalityResult analyze(Dataset dataset) {
        return SeasonalityEngine.analyze(Selection.all(dataset), null, Progress.NONE);
    }

    @Test
    void recoversAKnownTrendAndCyclesDespiteOutliers() {
        double[] calls = threeYears();
        IntStream.range(0, 20).forEach(i -> calls[17 + 50 * i] *= 0.2);
        Decomposition fit = analyze(Imports.daily(MONDAY, calls)).decomposition();
        for (int day = 0; day < calls.length; day++) {
            assertThat(fit.trend()[day]).isCloseTo(trend(day), withinPercentage(1.5));
            assertThat(fit.weekly()[day]).isCloseTo(WEEK[day % 7], withinPercentage(1));
            assertThat(fit.yearly()[day]).isCloseTo(yearly(day), withinPercentage(2));
        }
    }

    @Test
    void listsExactlyThePlantedDays() {
        double[] calls = threeYears();
        calls[100] = 0;
        calls[200] = Double.NaN;
        calls[300] *= 1.6;
        calls[400] *= 0.5;
        assertThat(analyze(Imports.daily(MONDAY, calls)).unusualDays().stream()
                        .map(day -> ChronoUnit.DAYS.between(MONDAY, day.date()) + " " + day.kind()))
                .containsExactly("100 CLOSED", "200 MISSING", "300 HIGH", "400 LOW");
    }

    @Test
    void profilesLeaveOutClosedDaysAndNameClosedWeekdays() {
        double[] calls = IntStream.range(0, 35)
                .mapToDouble(day -> day % 7 >= 5 || day == 14 ? 0 : 100 + 10 * (day / 7))
                .toArray();
        SeasonalityResult result = analyze(Imports.daily(MONDAY, calls));
        Spread mondays = result.byWeekday().get(DayOfWeek.MONDAY);
        assertThat(List.of(mondays.mean(), mondays.min(), mondays.p10(), mondays.median(), mondays.max()))
                .containsExactly(120.0, 100.0, 103.0, 120.0, 140.0);
        assertThat(mondays.count()).isEqualTo(4);
        assertThat(result.closedWeekdays()).containsExactly(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
        assertThat(result.unusualDays()).extracting(UnusualDay::date).containsExactly(MONDAY.plusDays(14));
        assertThat(result.decomposition().hasYearly()).isFalse();
    }

    @Test
    void monthlyDataHasAYearlyCycleAndNoWeekdays() {
        StringBuilder text = new StringBuilder("Month,Calls\n");
        IntStream.range(0, 36)
                .forEach(month -> text.append(YearMonth.of(2020, 1).plusMonths(month))
                        .append(month % 12 == 11 ? ",2000\n" : ",1000\n"));
        SeasonalityResult result = analyze(Imports.text(text.toString()));
        assertThat(result.byWeekday()).isEmpty();
        assertThat(result.decomposition().yearly()[11] / result.decomposition().yearly()[5])
                .isCloseTo(2, within(1e-3));
        assertThat(result.bySeason().get(Season.WINTER).mean()).isCloseTo(4000 / 3.0, within(1e-9));
    }

    @Test
    void agreesWithCountingTheBankLogDirectly() throws IOException {
        List<String[]> calls = Files.readAllLines(RealData.file("bank-1999/february.txt")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .filter(cells -> !cells[12].equals("PHANTOM"))
                .toList();
        List<String[]> atTen =
                calls.stream().filter(cells -> cells[6].matches("10:[012].*")).toList();
        SeasonalityResult result = analyze(RealData.read("bank-1999/february.txt"));
        Service service = result.serviceByTimeOfDay().get(10 * WallTime.HOUR);
        assertThat(result.byTimeOfDay().get(10 * WallTime.HOUR).mean()).isCloseTo(atTen.size() / 28.0, within(1e-9));
        assertThat(service.meanHandle())
                .isCloseTo(
                        atTen.stream()
                                .filter(cells -> cells[12].equals("AGENT"))
                                .mapToInt(cells -> Integer.parseInt(cells[15]))
                                .average()
                                .orElseThrow(),
                        within(1e-9));
        double asked = atTen.stream()
                .filter(cells -> cells[12].equals("AGENT") || !cells[11].equals("0"))
                .count();
        assertThat(service.abandonment())
                .isCloseTo(
                        atTen.stream()
                                        .filter(cells -> cells[12].equals("HANG") && !cells[11].equals("0"))
                                        .count()
                                / asked,
                        within(1e-12));
        assertThat(result.groups().get(0).service().calls())
                .isEqualTo(calls.stream().filter(cells -> cells[4].equals("PS")).count());
    }
}
