package app.ringside.engine.patience;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.patience.internal.ReportedPatience;
import app.ringside.testing.Imports;
import app.ringside.testing.SimulatedReport;
import app.ringside.work.Progress;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The centers are simulated call by call, with no code of Ringside's. */
class ReportedPatienceTest {
    private static final int DAYS = 56;
    private static final SimulatedReport USUAL = new SimulatedReport(150, 12, 200, 0, 0.3);

    private static ReportedPatience of(String report) {
        return ReportedPatience.of(Selection.all(Imports.text(report)), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "12, 1, 300, 0",
        "60, 5, 200, 0",
        "150, 8, 200, 0",
        "150, 12, 45, 0",
        "150, 12, 1200, 0.01",
        "150, 13, 200, 0.03",
        "900, 70, 400, 0.02"
    })
    void aKnownPatienceIsFoundWithinATenth(double callsPerHour, int agents, double patience, double atOnce) {
        ReportedPatience found = of(new SimulatedReport(callsPerHour, agents, patience, atOnce, 0.3).text(DAYS, 1));

        assertThat(found.all().seconds())
                .isCloseTo(patience, withinPercentage(10))
                .isStrictlyBetween(found.all().lower(), found.all().upper());
        assertThat(found.queues().get(0).atOnce()).isCloseTo(atOnce, within(0.005));
    }

    @Test
    void waitsThatHardlyVaryCannotTellWhoLeftAtOnce() {
        assertThat(of(new SimulatedReport(60, 5, 200, 0.03, 0).text(DAYS, 1)).mayBeLonger())
                .isTrue();
        assertThat(of(new SimulatedReport(60, 5, 200, 0, 0.3).text(DAYS, 1)).mayBeLonger())
                .isFalse();
    }

    @Test
    void aDailyReportWillDo() {
        assertThat(of(SimulatedReport.HEADER + USUAL.rows("Calls", DAYS, 2, true))
                        .all()
                        .seconds())
                .isCloseTo(200, withinPercentage(10));
    }

    @Test
    void soWillOneWithOnlyOfferedAndAnsweredCalls() {
        String report = USUAL.text(14, 3);
        ReportedPatience found = of(report.replaceAll("(?m)^((?:[^,]*,){4})[^,]*,", "$1"));

        assertThat(found.countsUnanswered()).isTrue();
        assertThat(found.all()).isEqualTo(of(report).all());
    }

    @Test
    void eachQueueHasItsOwnAndTheirRatesAreWeightedByTheirCalls() {
        ReportedPatience found = of(SimulatedReport.HEADER
                + USUAL.rows("Sales", DAYS, 4, false)
                + new SimulatedReport(50, 4, 600, 0, 0.3).rows("Care", DAYS, 5, false));

        assertThat(found.secondsFor("Sales")).isCloseTo(200, withinPercentage(10));
        assertThat(found.secondsFor("Care")).isCloseTo(600, withinPercentage(10));
        assertThat(found.all().seconds()).isCloseTo(1 / (0.75 / 200 + 0.25 / 600), withinPercentage(10));
    }

    @Test
    void callsThatComeAfterClosingAreNotTakenForImpatience() {
        String report = USUAL.text(14, 6);
        String nights = IntStream.rangeClosed(10, 14)
                .mapToObj(day -> "2024-01-" + day + "T21:00,Calls,80,0,80,0,0\n")
                .collect(Collectors.joining());

        assertThat(of(report + nights).all()).isEqualTo(of(report).all());
    }

    @Test
    void callersOfLongAgoDoNotCount() {
        String earlier = new SimulatedReport(150, 12, 40, 0, 0.3)
                .rows("Calls", DAYS, 7, false)
                .replace("2024-", "2020-");

        assertThat(of(SimulatedReport.HEADER + earlier + USUAL.rows("Calls", 91, 8, false))
                        .all()
                        .seconds())
                .isCloseTo(200, withinPercentage(10));
    }

    @Test
    void hangUpsThatIgnoreTheWaitGiveNoPatience() {
        assertThatThrownBy(() -> of(new SimulatedReport(150, 13, 1e9, 0.04, 0.3).text(DAYS, 9)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not rise with the wait");
    }

    @Test
    void aHandfulOfHangUpsIsTooFew() {
        assertThatThrownBy(() -> of(new SimulatedReport(60, 7, 3_000, 0, 0.3).text(1, 10)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 30 abandoned calls");
    }
}
