package app.ringside.report.internal.skills;

import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.TeamPlan;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.HoursReport;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A plan in which each team has its own agents for every interval. */
public final class TeamPlanPresenter {
    private static final Scale AGENTS = Scales.of("Agents", Scale.Kind.WHOLE);

    private TeamPlanPresenter() {}

    /** The hours pooled and apart are NaN where they are not comparable. */
    public static Section of(TeamPlan plan, ShrinkageTable shrinkage, double pooled, double apart) {
        SectionBuilder section = new SectionBuilder("Plan");
        List<Team> teams = plan.center().teams();
        List<TeamPlan.Slot> open =
                plan.slots().stream().filter(slot -> slot.callsPerHour() > 0).toList();
        QueueService service = new QueueService(plan.center().queues(), plan.outcome(), Set.of());
        HourSteps hours = plan.steps(shrinkage, team -> true);
        boolean shrinks = hours.toSchedule() > hours.onPhones();
        section.figure(HoursReport.ON_THE_PHONES, Wording.count(plan.hours()), "In all teams.");
        section.figure(
                HoursReport.TO_SCHEDULE,
                shrinks ? Wording.count(hours.toSchedule()) : "",
                "With shrinkage, in whole people.");
        section.figure(
                "If pooled",
                Wording.count(pooled),
                "Hours on the phones if everyone took every queue, to one target over all calls.");
        section.figure("If apart", Wording.count(apart), "Hours on the phones if nobody took two queues.");
        section.table(TableMaker.of("plan", "All teams", open)
                .text("start", "Start", TeamPlan.Slot::start)
                .column("calls", "Calls", Format.COUNT, slot -> slot.callsPerHour() * plan.seconds() / WallTime.HOUR)
                .column("agents", "Agents", Format.COUNT, TeamPlan.Slot::headcount)
                .column(
                        "scheduled",
                        "Scheduled",
                        Format.COUNT,
                        slot -> IntStream.of(slot.agents())
                                .mapToLong(agents -> Shrinkage.peopleFor(agents, shrinkage.at(slot.start())))
                                .sum())
                .column("lines", "Lines", Format.COUNT, slot -> Double.NaN)
                .column("service_level", "Service level", Format.PERCENT, TeamPlan.Slot::level)
                .build());
        int count = teams.size();
        section.table(TableMaker.ofRows("teams", "Each team by interval", open.size() * count)
                .text("start", "Start", row -> open.get(row / count).start())
                .text("team", "Team", row -> teams.get(row % count).name())
                .column(
                        "agents",
                        "Agents",
                        Format.COUNT,
                        row -> open.get(row / count).agents()[row % count])
                .column(
                        "scheduled",
                        "Scheduled",
                        Format.COUNT,
                        row -> Shrinkage.peopleFor(
                                open.get(row / count).agents()[row % count],
                                shrinkage.at(open.get(row / count).start())))
                .build());
        section.chart("Teams", busiestDay(plan));
        section.chart("Every day", everyDay(plan));
        section.chart("Service", service.chart());
        section.table(service.table());
        section.show("Service", hoursByTeam(plan, shrinkage));
        HoursReport.add(hours, section);
        section.warn(
                "This staffs for the forecast itself, with no margin for a busier day, and without lines or an IVR.");
        service.addChannelNotes(plan.center(), section);
        long days =
                open.stream().map(slot -> slot.start().toLocalDate()).distinct().count();
        return section.build("By team, " + Wording.counted((double) days, "open day")
                + (days == 1 ? " takes " : " take ") + Wording.counted(plan.hours(), "hour") + " on the phones"
                + (shrinks ? ", or " + Wording.count(hours.toSchedule()) + " to schedule" : "")
                + ". If calls come as forecast, "
                + (service.missing().isEmpty()
                        ? "every queue meets its target."
                        : "the target is missed in " + service.describeMissing() + "."));
    }

    private static Table hoursByTeam(TeamPlan plan, ShrinkageTable shrinkage) {
        List<Team> teams = plan.center().teams();
        return TableMaker.ofRows("team_hours", "Hours by team", teams.size())
                .text("team", "Team", team -> teams.get(team).name())
                .column("agent_hours", HoursReport.ON_THE_PHONES, Format.COUNT, plan::hours)
                .column(
                        "scheduled_hours",
                        HoursReport.TO_SCHEDULE,
                        Format.COUNT,
                        team -> plan.steps(shrinkage, team::equals).toSchedule())
                .column(
                        "occupancy",
                        "Occupancy",
                        Format.PERCENT,
                        team -> plan.outcome().occupancies()[team])
                .build();
    }

    private static XyChart busiestDay(TeamPlan plan) {
        List<TeamPlan.Slot> day = Collections.max(
                plan.slots().stream()
                        .collect(Collectors.groupingBy(
                                slot -> slot.start().toLocalDate(), TreeMap::new, Collectors.toList()))
                        .values(),
                Comparator.comparingInt(slots ->
                        slots.stream().mapToInt(TeamPlan.Slot::headcount).sum()));
        List<TeamPlan.Slot> staffed =
                day.stream().filter(slot -> slot.headcount() > 0).toList();
        return byTeam(
                plan,
                XyBuilder.of(
                        "busiest_day",
                        "The busiest day, " + Wording.date(day.get(0).start().toLocalDate()),
                        Scales.of("", Scale.Kind.TIME_OF_DAY),
                        AGENTS),
                staffed,
                Values.of(staffed, slot -> (double) slot.start().toLocalTime().toSecondOfDay()));
    }

    private static XyChart everyDay(TeamPlan plan) {
        return byTeam(
                plan,
                XyBuilder.of("teams", "Agents by team", Scales.of("", Scale.Kind.DATE), AGENTS),
                plan.slots(),
                Values.of(plan.slots(), slot -> (double) WallTime.of(slot.start())));
    }

    private static XyChart byTeam(TeamPlan plan, XyBuilder chart, List<TeamPlan.Slot> slots, double[] times) {
        List<Team> teams = plan.center().teams();
        IntStream.range(0, teams.size()).filter(team -> plan.hours(team) > 0).forEach(team -> {
            // Two points an interval draw it as a step, which falls to nobody at closing.
            double[] edges = Values.of(4 * times.length, edge -> times[edge / 4] + (edge % 4 < 2 ? 0 : plan.seconds()));
            chart.add(teams.get(team).name(), XyChart.Style.THIN, team, edges, Values.of(edges.length, edge -> {
                int slot = edge / 4;
                int beside = edge % 4 == 0 ? slot - 1 : edge % 4 == 3 ? slot + 1 : slot;
                return beside < 0 || beside == times.length || Math.abs(times[beside] - times[slot]) > plan.seconds()
                        ? 0
                        : slots.get(slot).agents()[team];
            }));
        });
        return chart.wide().build();
    }
}
