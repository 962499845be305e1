package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.forecast.DriverTable;
import app.ringside.engine.forecast.internal.Driver;
import app.ringside.report.Table;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ForecastScreenTest {
    private static final LocalDate FIRST = LocalDate.of(2024, 1, 1);

    @TempDir
    Path folder;

    private static String days(int from, int to, int calls) {
        return IntStream.range(from, to)
                .mapToObj(day -> FIRST.plusDays(day) + "," + (calls + day % 7 * 10 + day % 3))
                .collect(Collectors.joining("\n", "Date,Calls\n", "\n"));
    }

    private static double number(Table table, int row, String column) {
        return ((Number) cell(table, row, column)).doubleValue();
    }

    private static Object cell(Table table, int row, String column) {
        return table.columns().stream()
                .filter(own -> own.name().equals(column))
                .findFirst()
                .orElseThrow()
                .values()
                .apply(row);
    }

    @Test
    void aKeptForecastOutlivesTheProjectAndIsJudgedOnAddedExports() {
        Desk desk = new Desk(folder).open("first.csv", days(0, 70, 500));
        Table forecast = desk.show("forecast").table("forecast");
        desk.press("forecast", "keep");
        desk.set("forecast.own-forecast", "2024-03-11\t700\n2024-03-12\t700");

        Desk later = new Desk(folder).open(desk.save("kept.ringside"));
        later.dialogs.toOpen = List.of(later.file("second.csv", days(70, 77, 600)));
        later.model.data().append();
        Table accuracy = later.show("forecast").table("accuracy");

        double[] came = IntStream.range(70, 77)
                .mapToDouble(day -> 600 + day % 7 * 10 + day % 3)
                .toArray();
        double total = Arrays.stream(came).sum();
        double kept = IntStream.range(0, 7)
                .mapToDouble(row -> number(forecast, row, "calls"))
                .sum();
        double lastWeek =
                IntStream.range(63, 70).map(day -> 500 + day % 7 * 10 + day % 3).sum();
        assertThat(IntStream.range(0, 4).mapToObj(row -> cell(accuracy, row, "source")))
                .containsExactly("Kept, from 2024-03-11", "Seasonal naive, from 2024-03-11", "Your own", "Backtest");
        assertThat(number(accuracy, 0, "actual")).isEqualTo(total);
        assertThat(number(accuracy, 0, "bias")).isCloseTo(kept / total - 1, within(1e-3));
        assertThat(number(accuracy, 0, "wape")).isCloseTo(1 - kept / total, within(1e-3));
        assertThat(number(accuracy, 0, "covered_80")).isZero();
        assertThat(number(accuracy, 1, "forecast")).isEqualTo(lastWeek);
        assertThat(number(accuracy, 2, "bias")).isCloseTo(1_400 / (came[0] + came[1]) - 1, within(1e-9));
    }

    @Test
    void aForecastKeptOfOtherCallsIsNotJudged() {
        Desk desk = new Desk(folder).open("first.csv", days(0, 70, 500));
        desk.set("forecast.kept", "#only Sales\n2024-03-01 90 80 100");

        assertThat(desk.show("forecast").notes())
                .anyMatch(note -> note.isWarning() && note.text().contains("was of only Sales"));
    }

    @Test
    void pastedDriversAreReadAsExcelGivesThemOrRefusedByCause() {
        assertThat(DriverTable.TABLE.parse("Date\tMailings\tCustomers\n13/01/2024\t12,500\t\n01/02/2024\t\t1,5\n"))
                .containsExactly(
                        new Driver("Mailings", new TreeMap<>(Map.of(LocalDate.of(2024, 1, 13), 12_500.0))),
                        new Driver("Customers", new TreeMap<>(Map.of(LocalDate.of(2024, 2, 1), 1.5))));
        assertThatThrownBy(() -> DriverTable.TABLE.parse("01/02/2024 5"))
                .hasMessageContaining("day first or month first");
        assertThatThrownBy(() -> DriverTable.TABLE.parse("2024-02-01 many"))
                .hasMessageContaining("\"many\" is not a number");
        assertThatThrownBy(() -> DriverTable.TABLE.parse("2024-02-01 5\n2024-02-01 6"))
                .hasMessageContaining("twice");
    }
}
