package app.ringside.engine.plan.internal;

import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.summary.Apart;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import org.jspecify.annotations.Nullable;

/** @deprecated Replaced by {@link PlanDetails}. This remains because {@code PlanSection} takes it. */
@Deprecated
public record PlanFindings(
        Plan plan,
        LeftOut leftOut,
        int daysCalibratedOn,
        int queues,
        boolean isApart,
        @Nullable Plan pooled,
        @Nullable Apart apart,
        @Nullable Replayed backtest,
        @Nullable RestOfDay today) {
    public PlanDetails details() {
        return new PlanDetails(plan, leftOut, daysCalibratedOn, queues, isApart, pooled, apart, backtest, today);
    }
}
