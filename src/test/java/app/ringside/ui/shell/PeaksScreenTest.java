package app.ringside.ui.shell;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.ChartLink;
import app.ringside.analysis.internal.peaks.PeaksToCome;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.PeakFindings;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The peaks to come, from a file to the screen. */
class PeaksScreenTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    @TempDir
    Path folder;

    /** Three regions whose days share a surprise of 5%, and are half as busy at weekends. */
    private Desk regions(int days, IntToDoubleFunction busyness) {
        UniformRandomProvider random = RandomStreams.stream(1, 0);
        return new Desk(folder)
                .open(
                        "regions.csv",
                        IntStream.range(0, days)
                                .mapToObj(day -> {
                                    double rate = busyness.applyAsDouble(day)
                                            * (day % 7 >= 5 ? 0.5 : 1)
                                            * RandomStreams.unitGamma(random, 400);
                                    return FIRST.plusDays(day) + "," + RandomStreams.poisson(random, 1000 * rate) + ","
                                            + RandomStreams.poisson(random, 600 * rate) + ","
                                            + RandomStreams.poisson(random, 400 * rate);
                                })
                                .collect(Collectors.joining("\n", "date,north,south,east\n", "\n")))
                .set("forecast.method", "reverting");
    }

    private static PeakFindings found(Desk desk) {
        desk.show("peaks");
        return ((PeaksToCome) desk.model.screen("peaks").result().orElseThrow()).found();
    }

    @Test
    void itRestsOnTheForecastScreensFiguresAndTheCentersCalendar() {
        // The data ends on Sunday 19 May, and Monday 27 May is Memorial Day.
        Desk desk = regions(140, day -> day == 100 ? 2 : 1)
                .set("forecast.holidays", "US")
                .set("forecast.marks", "2024-04-10 mailing\n2024-05-21 closed\n2024-05-23 5000");
        Section peaks = desk.show("peaks");
        PeakFindings found = found(desk);
        List<Double> forecast = Tables.column(desk.show("forecast"), "forecast", "calls").stream()
                .map(Double::valueOf)
                .filter(calls -> calls > 0)
                .toList();

        assertThat(Tables.column(peaks, "ahead", "start")).hasSize(27).doesNotContain("2024-05-21");
        assertThat(found.outlook().peaks().stream()
                        .mapToDouble(ComingPeaks.Peak::mean)
                        .toArray())
                .containsExactly(Doubles.toArray(forecast), within(1e-6));
        assertThat(peaks.headline())
                .matches("Calls could reach [56],\\d+ on Thu 23 May 2024, the peak of the next 28 days.");
        assertThat(found.periods().past())
                .extracting(period -> WallTime.date(period.start()))
                .contains(FIRST.plusDays(99))
                .doesNotContain(FIRST.plusDays(100));
        assertThat(found.outage()).isNull();
    }

    @Test
    void theAgentsAreTheFewestThatMeetTheTargetAtThePeak() {
        PeakOutlook outlook =
                found(regions(84, day -> 1).set("center.handle-time", "600")).outlook();
        int agents = requireNonNull(outlook.agents()).atPeak();
        ExactModel busiestHour = new ExactModel(Traffic.plain(outlook.highest().copula() / 10, 600), 20);

        assertThat(busiestHour.evaluate(agents, null).serviceLevel()).isGreaterThanOrEqualTo(0.8);
        assertThat(busiestHour.evaluate(agents - 1, null).serviceLevel()).isLessThan(0.8);
    }

    @Test
    void anOutageDoesNotLeadAndOneClickExcludesIt() {
        Desk desk = regions(140, day -> day == 100 ? 8 : 1);

        // A weekday's true 99th percentile is about 2,260.
        assertThat(found(desk).outlook().highest().copula()).isBetween(2_200.0, 2_600.0);
        assertThat(desk.show("peaks").notes()).anyMatch(note -> note.text().contains("on Wed 10 Apr 2024"));
        desk.press("peaks", "exclude-outage");
        assertThat(desk.text("forecast.marks")).isEqualTo("2024-04-10 exclude");
        assertThat(found(desk).outage()).isNull();
        assertThat(found(desk).outlook().highest().copula()).isBetween(2_200.0, 2_450.0);
    }

    @Test
    void aClickOnTheMapChoosesThePair() {
        Desk desk = regions(84, day -> 1);
        Chart map = desk.show("peaks").chart("correlations");
        ChartLink link =
                desk.model.screen("peaks").result().orElseThrow().linkFrom(map).orElseThrow();
        desk.edits().change(values -> link.edit().apply(values, 2, 1));

        assertThat(desk.show("peaks").table("together").title()).startsWith("east and south");
    }

    @Test
    void tooShortAHistoryFallsBackOnThePapersModelAndSaysSo() {
        Section peaks = regions(16, day -> 1)
                .set("peaks.bootstrap", "0")
                .set("forecast.marks", "2024-01-18 closed")
                .show("peaks");

        assertThat(peaks.notes()).anyMatch(note -> note.text().startsWith("The history is too short to backtest"));
        assertThat(Tables.column(peaks, "ahead", "start")).startsWith("2024-01-17", "2024-01-19");
    }

    @Test
    void theHoursAreThoseOfTheForecastScreen() {
        Desk desk = new Desk(folder)
                .open("log.csv", SmallCenter.log(42))
                .set("forecast.method", "reverting")
                .set("forecast.horizon", "7")
                .set("forecast.interval", "1h");
        List<Double> forecast = Tables.column(desk.show("forecast"), "intervals", "calls").stream()
                .map(Double::valueOf)
                .toList();

        assertThat(found(desk).outlook().peaks().stream()
                        .mapToDouble(ComingPeaks.Peak::mean)
                        .toArray())
                .hasSize(21)
                .containsExactly(Doubles.toArray(forecast), within(1e-6));
    }
}
