package app.ringside.report.internal.brief;

import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Wording;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a manager should know of a simulated plan's risk, and do about it. */
final class BriefRisk {
    private static final double SAFE = 0.9;
    private static final double SAFE_ENOUGH = 0.85;
    private static final int WEAKEST_NAMED = 3;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.US);

    private final Plan plan;
    private final Plan.Risk risk;
    private final Plan.Staff staff;

    private BriefRisk(Plan plan, Plan.Risk risk) {
        this.plan = plan;
        this.risk = risk;
        staff = plan.staff();
    }

    /** Empty if the plan was not simulated, or has no calls. */
    static Optional<BriefRisk> of(Plan plan) {
        return Optional.ofNullable(plan.risk())
                .filter(risk -> PlanTotals.calls(plan.staff()) > 0)
                .map(risk -> new BriefRisk(plan, risk));
    }

    List<String> points() {
        int worst = IntStream.range(0, staff.days().size())
                .filter(day -> staff.days().get(day).calls() > 0)
                .boxed()
                .min(Comparator.comparingDouble(day -> staff.outcomes().get(day).chance()))
                .orElseThrow();
        Plan.Outcomes outcomes = staff.outcomes().get(worst);
        return List.of(
                "Expect to miss the target on about " + Wording.percent(1 - staff.chance()) + " of days.",
                "The riskiest is " + DAY.format(staff.days().get(worst).day().date()) + ", with a "
                        + Wording.percent(outcomes.chance())
                        + " chance to hold; one time in ten its service level is below "
                        + Wording.percent(Statistics.quantile(outcomes.serviceLevels(), 0.1)) + ".");
    }

    List<String> actions(Payroll pay) {
        double hourly = pay.wages().hourly();
        List<String> actions = new ArrayList<>();
        double hours = staff.agentHours();
        risk.costs().stream()
                .filter(step -> step.confidence() == SAFE && staff.chance() < SAFE_ENOUGH && step.agentHours() > hours)
                .findFirst()
                .ifPresent(step ->
                        actions.add("Decide whether that risk is acceptable. Holding on nine days in ten takes about "
                                + Wording.counted(Math.rint(step.agentHours() - hours), "more hour") + " on the phones"
                                + " (" + Wording.percent(step.agentHours() / hours - 1) + ") over the "
                                + Wording.counted(staff.days().size(), "day")
                                + (Double.isNaN(hourly)
                                        ? "."
                                        : ", which cost "
                                                + Money.of(
                                                        Wording.about(
                                                                pay.toSchedule(plan, step) * hourly - pay.cost(staff)),
                                                        pay.wages().currency())
                                                + " more.")));
        List<String> weakest = PlanTotals.weakest(plan).stream()
                .sorted(Comparator.comparingDouble(weak -> -weak.calls() * weak.failure()))
                .limit(WEAKEST_NAMED)
                .map(PlanTotals.Weakness::start)
                .sorted()
                .map(start -> DAY.format(start) + " at " + start.toLocalTime())
                .toList();
        if (!weakest.isEmpty()) {
            actions.add("Keep meetings and training away from the likeliest misses: " + Wording.list(weakest) + ".");
        }
        return actions;
    }
}
