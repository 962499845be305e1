package app.ringside.report.internal.hiring;

import app.ringside.engine.hiring.internal.Workforce;
import java.util.List;

/** One figure that a hiring plan assumes. The sheet's formulas refer to it by {@code name}. */
record WorkforceInput(String name, String label, double value, boolean isShare) {
    /** All but the ramp. */
    static List<WorkforceInput> allOf(Workforce force) {
        Workforce.Costs costs = force.costs();
        return List.of(
                new WorkforceInput("staff", "Staff now, FTE", force.staff(), false),
                new WorkforceInput("attrition", "Share who leave each month", force.attrition(), true),
                new WorkforceInput("training_weeks", "Weeks of training", force.trainingWeeks(), false),
                new WorkforceInput("overtime", "Overtime at most, as a share", force.overtime(), true),
                new WorkforceInput("weekly_hours", "Full-time week, hours", costs.weeklyHours(), false),
                new WorkforceInput("wage", "An agent-hour", costs.wage(), false),
                new WorkforceInput("overtime_rate", "Overtime pays, times the wage", costs.overtimeRate(), false),
                new WorkforceInput("hire_cost", "A hire", costs.hire(), false));
    }
}
