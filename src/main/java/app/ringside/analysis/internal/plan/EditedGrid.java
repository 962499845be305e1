package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.Document;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.report.Table;
import app.ringside.report.internal.plan.PlanGrid;
import com.google.common.primitives.Ints;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/**
 * The agents of a plan's grid, with the analyst's own in some cells.
 *
 * @param planned by row and column, the agents on the phones before any edit
 * @param isApart whether the cells are sums over queues, which take no edits
 */
public record EditedGrid(
        PlanGrid layout,
        List<List<Integer>> planned,
        Map<LocalDateTime, Integer> own,
        ShrinkageTable shrinkage,
        boolean isApart)
        implements Document<EditedGrid> {
    /** A day and an interval, each counted from 0. */
    public record Cell(int row, int column) {}

    public static EditedGrid of(PlanResult result, Inputs asked) {
        Plan plan = result.details().plan();
        List<Integer> open = plan.openIntervals();
        Plan.Staff unedited = plan.alternatives().stream()
                .filter(staff -> staff.kind() == Plan.Kind.BEFORE_EDITS)
                .findFirst()
                .orElse(plan.staff());
        List<List<Integer>> planned = unedited.days().stream()
                .map(day ->
                        open.stream().map(i -> day.periods().get(i).agents()).toList())
                .toList();
        return new EditedGrid(
                        PlanGrid.of(plan),
                        planned,
                        Map.of(),
                        ShrinkageTable.NONE,
                        result.details().isApart())
                .under(asked);
    }

    @Override
    public EditedGrid under(Inputs now) {
        return new EditedGrid(
                layout,
                planned,
                isApart ? Map.of() : now.get(PlanPanel.EDITS),
                PlanPanel.TARGETS.shrinkageTable(now),
                isApart);
    }

    /** Those on the phones. */
    public int agents(int row, int column) {
        return own.getOrDefault(layout.at(row, column), planned.get(row).get(column));
    }

    /** Those that take edits. */
    public List<Table> tables() {
        return isApart
                ? List.of()
                : List.of(layout.onPhones(this::agents), layout.scheduled((row, column) ->
                        (int) Shrinkage.peopleFor(agents(row, column), shrinkage.at(layout.at(row, column)))));
    }

    /** The edit that gives each cell these agents on the phones, or as near as is allowed. */
    public UnaryOperator<SettingValues> setting(List<Cell> cells, ToIntFunction<Cell> agents) {
        Map<LocalDateTime, Integer> changed = new TreeMap<>(own);
        for (Cell cell : cells) {
            int count = Ints.constrainToRange(agents.applyAsInt(cell), 0, StaffingInput.MOST_AGENTS);
            changed.put(layout.at(cell.row, cell.column), count);
        }
        return storing(changed);
    }

    /** The edit that gives the cells back to the plan. */
    public UnaryOperator<SettingValues> restoring(List<Cell> cells) {
        Map<LocalDateTime, Integer> changed = new TreeMap<>(own);
        cells.forEach(cell -> changed.remove(layout.at(cell.row, cell.column)));
        return storing(changed);
    }

    /** The agents that a number of scheduled staff put on the phones. */
    public int onPhones(Cell cell, int scheduled) {
        return Shrinkage.agentsFrom(scheduled, shrinkage.at(layout.at(cell.row, cell.column)));
    }

    private UnaryOperator<SettingValues> storing(Map<LocalDateTime, Integer> changed) {
        if (isApart || changed.equals(own)) {
            return UnaryOperator.identity();
        }
        return values -> changed.isEmpty()
                ? values.without(List.of(PlanPanel.EDITS))
                : values.with(PlanPanel.EDITS, GridEdits.write(changed));
    }
}
