package app.ringside.data;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.Imports;
import app.ringside.testing.SmallCenter;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LeftOutDaysTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);
    private static final LocalDate MARKED = LocalDate.of(2024, 2, 14);

    private static Selection table(Stream<LocalDate> dates, ToIntFunction<LocalDate> calls) {
        return Selection.all(Imports.text(dates.map(date -> date + "," + calls.applyAsInt(date))
                .collect(Collectors.joining("\n", "date,calls\n", "\n"))));
    }

    private static List<LocalDate> incomplete(Selection selection, Interval interval) {
        VolumeSeries series = VolumeSeries.of(selection, interval);
        return IntStream.range(0, series.size())
                .filter(i -> !series.isComplete(i))
                .mapToObj(i -> WallTime.date(series.start(i)))
                .toList();
    }

    @Test
    void aDayOfALogIsMissingAndNotEmpty() {
        Selection calls = Selection.all(Imports.text(SmallCenter.log(56))).without(Set.of(MARKED));

        assertThat(VolumeSeries.of(calls, Interval.DAY).calls(44)).isNaN();
        assertThat(incomplete(calls, Interval.DAY)).containsExactly(MARKED);
        assertThat(incomplete(calls, Interval.WEEK)).containsExactly(LocalDate.of(2024, 2, 12));
    }

    @Test
    void aMonthThatLacksOneDayDoesNotPassForAQuietOne() {
        Selection calls = table(FIRST.datesUntil(FIRST.plusMonths(4)), date -> 100);

        assertThat(incomplete(calls.without(Set.of(MARKED)), Interval.MONTH)).containsExactly(MARKED.withDayOfMonth(1));
        assertThat(incomplete(calls.without(Set.of(MARKED)).withEveryDay(), Interval.MONTH))
                .isEmpty();
    }

    @Test
    void aWeekLosesNothingWithADayThatNeverHasCalls() {
        Selection calls =
                table(FIRST.datesUntil(FIRST.plusWeeks(8)), date -> date.getDayOfWeek() == DayOfWeek.SUNDAY ? 0 : 100);

        assertThat(incomplete(calls.without(Set.of(LocalDate.of(2024, 1, 14))), Interval.WEEK))
                .isEmpty();
    }

    @Test
    void aLongerRowGoesWithAnyOfItsDays() {
        Selection months = table(FIRST.datesUntil(FIRST.plusYears(1), Period.ofMonths(1)), date -> 3_000);
        Selection weeks = table(FIRST.plusDays(6).datesUntil(FIRST.plusWeeks(20), Period.ofWeeks(1)), date -> 700);

        assertThat(incomplete(months.without(Set.of(MARKED)), Interval.MONTH))
                .containsExactly(MARKED.withDayOfMonth(1));
        assertThat(CallTotals.of(months.without(Set.of(MARKED))).calls()).isEqualTo(33_000);
        assertThat(incomplete(weeks.without(Set.of(MARKED)), Interval.WEEK)).containsExactly(LocalDate.of(2024, 2, 11));
    }
}
