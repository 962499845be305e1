package app.ringside.report.internal.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.plan.Plan;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.TableMaker;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * The rows and columns of a plan's grids: its days, by the intervals that have calls on some day.
 *
 * @param starts each column's second of the day
 */
public record PlanGrid(List<LocalDate> dates, List<Integer> starts) {
    /** The name of the table of agents on the phones. */
    public static final String ON_PHONES = "grid";

    /** The name of the table of staff to schedule. */
    public static final String SCHEDULED = "grid_scheduled";

    public static PlanGrid of(Plan plan) {
        return new PlanGrid(
                plan.staff().days().stream().map(day -> day.day().date()).toList(),
                plan.openIntervals().stream().map(i -> plan.starts()[i]).toList());
    }

    public LocalDateTime at(int row, int column) {
        return dates.get(row).atStartOfDay().plusSeconds(starts.get(column));
    }

    /** {@code agents} takes a row and a column. */
    public Table onPhones(IntBinaryOperator agents) {
        return table(ON_PHONES, "Agents on the phones", Format.COUNT, agents::applyAsInt);
    }

    /** {@code people} takes a row and a column. */
    public Table scheduled(IntBinaryOperator people) {
        return table(SCHEDULED, "Staff to schedule", Format.COUNT, people::applyAsInt);
    }

    Table table(String name, String title, Format format, BiFunction<Integer, Integer, Object> cell) {
        TableMaker<Integer> table = TableMaker.ofRows(name, title, dates.size()).text("date", "Date", dates::get);
        IntStream.range(0, starts.size()).forEach(column -> {
            String clock = WallTime.clock(starts.get(column));
            table.column(clock, clock, format, row -> cell.apply(row, column));
        });
        return table.build();
    }
}
