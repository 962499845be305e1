package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.skills.internal.TeamPlan;
import app.ringside.report.Section;
import app.ringside.report.internal.skills.TeamPlanPresenter;

/** The plan by team. The agent-hours pooled and apart are NaN where they are not comparable. */
public record TeamPlanResult(TeamPlan plan, PlanSettings settings, Payroll pay, double pooled, double apart)
        implements Result {
    @Override
    public Section present() {
        return TeamPlanPresenter.of(plan, pay.shrinkage(), pooled, apart);
    }
}
