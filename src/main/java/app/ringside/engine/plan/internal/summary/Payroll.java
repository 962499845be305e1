package app.ringside.engine.plan.internal.summary;

import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.staffing.internal.Shrinkage;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a plan's agents on the phones into people to schedule, hours and money.
 *
 * @param queues the plans that a plan is the sum of, whose people are each rounded up on their own; empty if it is pooled
 */
public record Payroll(Wages wages, ShrinkageTable shrinkage, List<Plan> queues) {
    public static final Payroll UNKNOWN = new Payroll(Wages.UNKNOWN, ShrinkageTable.NONE);

    public Payroll(Wages wages, ShrinkageTable shrinkage) {
        this(wages, shrinkage, List.of());
    }

    /** For the plan in view. */
    public Payroll of(PlanDetails details) {
        return details.isApart() ? summing(Objects.requireNonNull(details.apart())) : this;
    }

    public Payroll summing(Apart apart) {
        return new Payroll(wages, shrinkage, List.copyOf(apart.plans().values()));
    }

    public Payroll pooled() {
        return new Payroll(wages, shrinkage);
    }

    public long people(Plan.Staff staff, Roster day, int interval) {
        return slots(tableOf(staff), staff, day, interval)
                .mapToLong(slot -> Shrinkage.peopleFor(slot.agents(), slot.shrinkage()))
                .sum();
    }

    public HourSteps hours(Plan.Staff staff) {
        ShrinkageTable own = tableOf(staff);
        return HourSteps.ofAgents(staff.days().stream()
                .flatMap(day -> IntStream.range(0, day.periods().size())
                        .boxed()
                        .flatMap(interval -> slots(own, staff, day, interval)))
                .toList());
    }

    /** From the workload on. */
    public HourSteps steps(Plan plan) {
        Function<Plan.Kind, Optional<Double>> hoursOf = kind -> plan.alternatives().stream()
                .filter(staff -> staff.kind() == kind)
                .findFirst()
                .map(Plan.Staff::agentHours);
        double unedited =
                hoursOf.apply(Plan.Kind.BEFORE_EDITS).orElse(plan.staff().agentHours());
        double workload = plan.staff().days().stream()
                .flatMap(day -> day.periods().stream())
                .mapToDouble(period -> period.traffic().agentLoad() * period.seconds() / WallTime.HOUR)
                .sum();
        return hours(plan.staff())
                .from(workload, hoursOf.apply(Plan.Kind.FORECAST_ONLY).orElse(unedited), unedited);
    }

    public double toSchedule(Plan.Staff staff) {
        return hours(staff).toSchedule();
    }

    /** At another confidence. Its intervals are not known, so it is taken to lose as much to rounding as the plan does. */
    public double toSchedule(Plan plan, Plan.Step step) {
        HourSteps own = hours(plan.staff());
        return own.toSchedule() + Shrinkage.paidFor(step.agentHours() - own.onPhones(), own.shrinkage());
    }

    /** Each weekday counts once, by its mean, so that a few days over whole weeks do not tilt it. Under a week, it is all the days'. */
    public double toScheduleAWeek(Plan.Staff staff) {
        return Multimaps.index(staff.days(), day -> day.day().date().getDayOfWeek()).asMap().values().stream()
                .mapToDouble(like ->
                        toSchedule(new Plan.Staff(staff.kind(), List.copyOf(like), staff.shrinkage(), List.of()))
                                / like.size())
                .sum();
    }

    public double fte(Plan.Staff staff) {
        return toScheduleAWeek(staff) / wages.weeklyHours();
    }

    public double costAWeek(Plan.Staff staff) {
        return toScheduleAWeek(staff) * wages.hourly();
    }

    /** NaN if the wage is not known. */
    public double cost(Plan.Staff staff) {
        return toSchedule(staff) * wages.hourly();
    }

    private Stream<HourSteps.Slot> slots(ShrinkageTable own, Plan.Staff staff, Roster day, int interval) {
        LocalDate date = day.day().date();
        int start = day.flow().starts()[interval];
        double share = own.at(date.atStartOfDay().plusSeconds(start));
        double hours = day.periods().get(interval).seconds() / WallTime.HOUR;
        IntStream agents = queues.isEmpty()
                ? IntStream.of(day.periods().get(interval).agents())
                : queues.stream().mapToInt(queue -> agentsOf(queue, staff.kind(), date, start));
        return agents.mapToObj(count -> new HourSteps.Slot(count, hours, share));
    }

    /** Only a what-if can have a shrinkage of its own. */
    private ShrinkageTable tableOf(Plan.Staff staff) {
        return staff.kind() == Plan.Kind.PLAN || staff.shrinkage() == shrinkage.mean()
                ? shrinkage
                : ShrinkageTable.flat(staff.shrinkage());
    }

    private static int agentsOf(Plan queue, Plan.Kind kind, LocalDate date, int start) {
        int interval = Ints.indexOf(queue.starts(), start);
        List<Roster> days = queue.alternatives().stream()
                .filter(staff -> staff.kind() == kind)
                .findFirst()
                .orElse(queue.staff())
                .days();
        return interval < 0
                ? 0
                : days.get((int) ChronoUnit.DAYS.between(days.get(0).day().date(), date))
                        .periods()
                        .get(interval)
                        .agents();
    }
}
