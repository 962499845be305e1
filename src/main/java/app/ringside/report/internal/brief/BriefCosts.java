package app.ringside.report.internal.brief;

import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a brief's staff costs. Every amount names its period, and amounts are compared only over the same days. */
final class BriefCosts {
    private BriefCosts() {}

    static String of(Plan.Staff staff, Payroll pay) {
        String fte = Wording.count(pay.fte(staff)) + " full-time equivalents";
        double cost = pay.cost(staff);
        int days = staff.days().size();
        if (days < Need.WEEK_DAYS) {
            return Double.isNaN(cost)
                    ? ""
                    : "The plan costs " + amount(cost, pay) + " over its " + Wording.counted(days, "day") + ".";
        }
        return Double.isNaN(cost)
                ? "The plan's hours come to " + fte + "."
                : "The plan costs " + amount(pay.costAWeek(staff), pay) + " a week, for " + fte
                        + (days == Need.WEEK_DAYS
                                ? "."
                                : ", or " + amount(cost, pay) + " over its " + Wording.counted(days, "day") + ".");
    }

    static String of(HiringPlan classes, Payroll pay) {
        double cost = classes.total(classes::cost);
        return Double.isNaN(cost)
                ? ""
                : "The plan costs " + Money.of(Wording.about(cost), pay.wages().currency()) + " over its "
                        + Wording.counted(classes.weeks(), "week") + ".";
    }

    /** Whole shifts can cost far more than the plan's hours do. */
    static String of(ScheduleFindings roster, @Nullable Plan plan, Payroll pay) {
        double cost =
                roster.grid().rules().hasCosts() ? roster.cost() : pay.wages().hourly() * roster.paidHours();
        Need need = roster.grid().need();
        double planned = plan == null ? Double.NaN : plannedFor(roster, plan.staff(), pay);
        return Double.isNaN(cost)
                ? ""
                : " Those shifts cost " + amount(cost, pay) + " for the " + Wording.counted(need.days(), "day")
                        + " from "
                        + Wording.date(need.first())
                        + (Double.isNaN(planned)
                                ? "."
                                : ", when the plan's hours cost " + amount(planned, pay) + ": budget for the shifts.");
    }

    private static String amount(double cost, Payroll pay) {
        return Money.of(cost, pay.wages().currency());
    }

    /** NaN unless the roster was made for the plan's calls, and the plan has all its days. */
    private static double plannedFor(ScheduleFindings roster, Plan.Staff staff, Payroll pay) {
        Need need = roster.grid().need();
        List<Roster> days = staff.days().stream()
                .filter(day -> need.covers(day.day().date()))
                .toList();
        return Double.isNaN(roster.level()) || days.size() < need.days()
                ? Double.NaN
                : pay.cost(new Plan.Staff(staff.kind(), days, staff.shrinkage(), List.of()));
    }
}
