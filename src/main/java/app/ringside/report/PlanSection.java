package app.ringside.report;

import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.PlanFindings;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import app.ringside.report.internal.plan.PlanPresenter;
import java.util.List;

/**
 * Agents for each interval of the days ahead, and what they cost.
 *
 * @deprecated Each analysis presents its own result. This remains for programs that use it.
 */
@Deprecated
public final class PlanSection {
    private PlanSection() {}

    /** The cost of a scheduled hour, or NaN, and the weekly hours of one full-time equivalent. */
    public record Pay(double hourly, double weeklyHours) {
        public static final Pay UNKNOWN = new Pay(Double.NaN, 40);

        public Pay {
            Wages.check(hourly, weeklyHours);
        }

        private Payroll payrollOf(Plan plan) {
            return new Payroll(
                    new Wages(hourly, weeklyHours),
                    ShrinkageTable.flat(plan.staff().shrinkage()));
        }
    }

    public static Section of(Plan plan, Pay pay, List<String> forecastWarnings) {
        return PlanPresenter.of(PlanDetails.of(plan, LeftOut.NONE, 0, 1), pay.payrollOf(plan), forecastWarnings);
    }

    /** {@code PlanFindings} is internal, and may change. */
    public static Section of(PlanFindings view, Pay pay, List<String> forecastWarnings) {
        return PlanPresenter.of(view.details(), pay.payrollOf(view.plan()).of(view.details()), forecastWarnings);
    }
}
