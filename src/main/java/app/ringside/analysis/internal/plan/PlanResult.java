package app.ringside.analysis.internal.plan;

import app.ringside.analysis.internal.Result;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import app.ringside.report.Section;
import app.ringside.report.internal.plan.PlanPresenter;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The plan of the days ahead, pooled or by queue.
 *
 * @param awaitsMargin whether this is a draft, for the forecast alone, of a plan that was asked for a confidence
 * @param curve null unless the log's patience curve is in use
 */
public record PlanResult(
        PlanDetails details,
        Payroll pay,
        List<String> forecastWarnings,
        boolean awaitsMargin,
        @Nullable CurveEffect curve)
        implements Result {
    /** The agent-hours for the forecast alone, with the log's patience curve and with exponential patience. */
    public record CurveEffect(double withCurve, double without) {}

    @Override
    public boolean isProvisional() {
        return awaitsMargin;
    }

    @Override
    public Section present() {
        Section section = PlanPresenter.of(details, pay, forecastWarnings);
        if (awaitsMargin) {
            section = section.withWarnings(
                    List.of(
                            "This is the staff for the forecast alone, until the simulation for your confidence has finished."));
        }
        return curve == null
                ? section
                : section.withNote("For the forecast alone, the log's patience curve needs "
                        + Wording.counted(curve.withCurve, "hour") + " on the phones; without it the plan would have "
                        + Wording.count(curve.without) + ".");
    }

    public HourSteps hours() {
        return pay.steps(details.plan());
    }

    @Override
    public Optional<String> tableToRead() {
        return Optional.ofNullable(details.today()).map(rest -> PlanPresenter.TODAY);
    }
}
