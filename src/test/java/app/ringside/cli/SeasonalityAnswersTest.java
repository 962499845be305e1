package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.report.Section;
import app.ringside.testing.RealData;
import app.ringside.testing.Tables;
import org.junit.jupiter.api.Test;

/** What Seasonality says first. */
class SeasonalityAnswersTest {
    private static Section of(String answer) {
        return Commands.section("seasonality", "src/test/resources/answers/" + answer);
    }

    @Test
    void vancouverIsDescribedByItsLastYear() {
        Section section = Commands.section(
                "seasonality", RealData.file("vancouver-311-daily.csv").toString());

        assertThat(section.headline())
                .isEqualTo("Tuesday is the busiest day, with 1,364 calls on average, and January the busiest month.");
        assertThat(Tables.column(section, "weekday", "count")).allMatch(days -> Integer.parseInt(days) <= 53);
    }

    @Test
    void aBillingCycleIsNamed() {
        assertThat(of("billing-cycle.csv").notes())
                .anyMatch(note -> note.text().startsWith("The 1st, 2nd and 3rd of the month bring"));
    }

    @Test
    void growthIsSaidAndNoMonthIsCalledBusiest() {
        Section section = of("growth-intervals.csv");

        assertThat(section.headline()).endsWith("weeks.").doesNotContain("month");
        assertThat(section.notes())
                .anyMatch(note -> note.text().matches("Calls now run \\d+% above their average since 20 Oct 2025.*"));
    }

    @Test
    void aStepLeavesTheMonthsLevel() {
        assertThat(Tables.column(of("level-step.csv"), "month", "index"))
                .isNotEmpty()
                .allSatisfy(index -> assertThat(Double.parseDouble(index)).isCloseTo(1, within(0.04)));
    }

    @Test
    void weeksWithNoSeasonNameNoMonth() {
        assertThat(of("weekly.csv").headline())
                .endsWith("per week in the last 12 months, and no month is clearly the busiest.");
    }

    @Test
    void theServiceCentersClosedWeekendsAreNotUnusual() {
        Section section = Commands.section(
                "seasonality", RealData.file("us-service-30min.csv").toString());

        assertThat(Tables.column(section, "unusual_days", "date"))
                .contains("2025-04-18")
                .doesNotContain("2025-04-19", "2025-05-11");
        assertThat(section.figures()).anyMatch(figure -> figure.label().equals("Mean per day, Mon to Fri"));
    }
}
