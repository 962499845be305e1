package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.forecast.ForecastResult;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.report.internal.forecast.ForecastPart;
import app.ringside.report.internal.forecast.SpecialDaysReport;
import app.ringside.testing.SmallCenter;
import app.ringside.ui.internal.forecast.MarkLine;
import app.ringside.ui.internal.forecast.MarksViewModel;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarksViewModelTest {
    /** The data ends on 28 January. */
    private static final LocalDate FIRST_AHEAD = LocalDate.of(2024, 1, 29);

    @TempDir
    Path folder;

    private HeldDesk held;
    private MarksViewModel model;

    @BeforeEach
    void open() {
        held = new HeldDesk(folder, "forecast", desk -> desk.open("calls.csv", SmallCenter.halfHours(0, 28)));
        model = held.read(() -> new MarksViewModel(held.screen, held.desk.services));
    }

    private static LocalDate january(int day) {
        return LocalDate.of(2024, 1, day);
    }

    @Test
    void quickMarksOnTheChartAndInTheTableAllCountAndAreUndoneOneByOne() {
        held.act(() -> {
            model.mark(january(8), january(12), "exclude");
            model.mark(january(10), january(10), "");
            model.add(january(30));
            model.setMark(2, "500");
            model.setDays(2, "2024-01-31");
            model.remove(0);
            model.remove(0);
            held.desk.edits().undo();
        });

        assertThat(model.lines().getValue())
                .containsExactly(new MarkLine("2024-01-11..2024-01-12", "exclude"), new MarkLine("2024-01-31", "500"));
        held.answer();
        assertThat(model.makeUpOn(january(31)).orElseThrow().calls()).isEqualTo(500);
    }

    @Test
    void aSpecialDayIsSwitchedOffAndBackOn() {
        LocalDate washingtonsBirthday = LocalDate.of(2024, 2, 19);
        held.act(() -> held.desk.set("forecast.holidays", "US"));
        held.answer();
        int row = held
                .read(() -> SpecialDaysReport.ahead(
                        ((ForecastResult) held.screen.result().orElseThrow())
                                .found()
                                .forecast()))
                .stream()
                .map(SpecialDay::date)
                .toList()
                .indexOf(washingtonsBirthday);
        assertThat(model.makeUpOn(washingtonsBirthday).orElseThrow().parts().get(ForecastPart.HOLIDAY))
                .isNotZero();

        held.act(() -> model.switchSpecialDay(row));
        held.answer();

        assertThat(held.desk.text("forecast.marks")).isEqualTo("2024-02-19 ordinary");
        assertThat(model.makeUpOn(washingtonsBirthday).orElseThrow().parts().get(ForecastPart.HOLIDAY))
                .isCloseTo(0, within(1e-6));
        assertThat(model.isSwitchedOff(0)).isTrue();

        held.act(() -> model.switchSpecialDay(0));

        assertThat(model.lines().getValue()).isEmpty();
    }

    @Test
    void aNewMarkTakesItsDaysOutOfEarlierOnes() {
        held.act(() -> {
            held.desk.set("forecast.marks", "2024-01-01..2024-01-09 exclude\n2024-02-01 Spring sale");
            model.mark(january(4), january(8), "closed");
        });
        assertThat(held.desk.text("forecast.marks"))
                .isEqualTo(
                        "2024-01-01..2024-01-03 exclude\n2024-01-04..2024-01-08 closed\n2024-01-09 exclude\n2024-02-01 Spring sale");

        held.act(() -> model.mark(january(1), january(31), ""));
        assertThat(held.desk.text("forecast.marks")).isEqualTo("2024-02-01 Spring sale");
    }

    @Test
    void onlyADayAheadHasAMakeUpWhosePartsSumToItsCalls() {
        ForecastPart.MakeUp makeUp = model.makeUpOn(FIRST_AHEAD).orElseThrow();

        assertThat(makeUp.parts().values().stream().mapToDouble(calls -> calls).sum())
                .isCloseTo(makeUp.calls(), within(1e-6));
        assertThat(makeUp.calls()).as("six half hours of 55 to 82 calls").isBetween(330.0, 492.0);
        assertThat(model.isAhead(FIRST_AHEAD)).isTrue();
        assertThat(model.isAhead(FIRST_AHEAD.minusDays(1))).isFalse();
        assertThat(model.makeUpOn(FIRST_AHEAD.minusDays(1))).isEmpty();
    }
}
