package app.ringside.engine.plan.internal.summary;

import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.plan.internal.RestOfDay;
import org.jspecify.annotations.Nullable;

/**
 * A plan with all that is shown beside it.
 *
 * @param queues how many the data has; with one, {@code apart} is null
 * @param pooled the same days with every agent taking every queue, under the same margin as {@code apart}
 * @param isApart whether {@code plan} is the sum of {@code apart}
 */
public record PlanDetails(
        Plan plan,
        LeftOut leftOut,
        int daysCalibratedOn,
        int queues,
        boolean isApart,
        @Nullable Plan pooled,
        @Nullable Apart apart,
        @Nullable Replayed backtest,
        @Nullable RestOfDay today) {

    public static PlanDetails of(Plan plan, LeftOut leftOut, int daysCalibratedOn, int queues) {
        return new PlanDetails(plan, leftOut, daysCalibratedOn, queues, false, null, null, null, null);
    }

    public PlanDetails beside(Plan together, Apart each) {
        return new PlanDetails(plan, leftOut, daysCalibratedOn, queues, isApart, together, each, backtest, today);
    }

    public PlanDetails with(@Nullable Replayed past, @Nullable RestOfDay rest) {
        return new PlanDetails(plan, leftOut, daysCalibratedOn, queues, isApart, pooled, apart, past, rest);
    }
}
