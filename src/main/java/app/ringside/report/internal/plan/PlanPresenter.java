package app.ringside.report.internal.plan;

import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.Roster;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.engine.plan.internal.summary.PlanDetails;
import app.ringside.engine.plan.internal.summary.PlanTotals;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.HoursReport;
import app.ringside.report.internal.kit.LevelWords;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.staffing.StaffingChoices;
import app.ringside.report.internal.staffing.StaffingPresenter;
import app.ringside.report.internal.values.Money;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Maps;
import java.time.DayOfWeek;
import java.time.format.DateTimeFormatter;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Agents for each interval of the days ahead, and what they cost. */
public final class PlanPresenter {
    /** The name of the table of the rest of today. */
    public static final String TODAY = "today";

    private static final String PAGE = "Plan";

    private final PlanDetails view;
    private final Plan plan;
    private final Payroll pay;
    private final List<Roster> days;
    private final int[] starts;
    private final SectionBuilder section = new SectionBuilder("Plan");

    private PlanPresenter(PlanDetails view, Payroll pay) {
        this.view = view;
        plan = view.plan();
        this.pay = pay;
        days = plan.staff().days();
        starts = plan.starts();
    }

    public static Section of(PlanDetails view, Payroll pay, List<String> forecastWarnings) {
        return new PlanPresenter(view, pay).build().withWarnings(forecastWarnings);
    }

    private void addFigures() {
        Plan.Staff staff = plan.staff();

        boolean hasAWeek = days.size() >= DayOfWeek.values().length;
        section.figure("Calls", Wording.about(PlanTotals.calls(staff)), "Forecast within the opening hours.");
        section.figure(
                "Most agents at once",
                Wording.count(PlanTotals.mostAgents(staff)),
                "On the phones, in the busiest interval.");
        section.figure(HoursReport.ON_THE_PHONES, Wording.count(staff.agentHours()), "Over all the days of the plan.");
        section.figure(
                "FTE",
                hasAWeek ? Wording.count(pay.fte(staff)) : "",
                "A week's hours to schedule, over a full-time week. Shift fit will add to it.");
        section.figure(
                hasAWeek ? "Cost a week" : "Cost",
                Money.of(pay.costAWeek(staff), pay.wages().currency()),
                "The hours to schedule, times their cost.");
        section.figure(
                "Days that meet the target",
                Format.PERCENT.display(staff.chance()),
                "The share of simulated days whose service level reaches it, corrected by how your last weeks really went.");
        double blocking = view.isApart() ? 0 : PlanTotals.worstBlocking(staff);
        if (blocking > StaffingPresenter.HEAVY_BLOCKING) {
            section.warn(
                    "Up to " + Wording.percent(blocking)
                            + " of an interval's attempts are blocked. Few lines raise the service level by turning callers away.");
        }
    }

    private Section build() {
        addFigures();
        section.table(intervals());
        String caveats = PlanCaveats.add(view, section);
        if (plan.openIntervals().isEmpty()) {
            return section.build("No calls are forecast for these days, so no agents are needed." + caveats);
        }
        Plan.Staff staff = plan.staff();
        boolean shrinks = pay.toSchedule(staff) > staff.agentHours();
        section.chart(
                PAGE,
                heatMap(
                        plan,
                        "agents",
                        shrinks ? "Staff to schedule" : "Agents on the phones",
                        Scales.of(shrinks ? "Staff" : "Agents", Scale.Kind.WHOLE),
                        (day, i) -> (double) pay.people(staff, days.get(day), i)));
        section.chart(PAGE, busiestDayChart());
        addGrids(shrinks);
        HoursReport.add(pay.steps(plan), section);
        section.table(weeks());
        Plan.Risk risk = plan.risk();
        if (risk != null) {
            PlanRiskReport.add(view, risk, pay, section);
        }
        section.show("Compare", comparison());
        if (view.pooled() != null && view.apart() != null) {
            PlanQueuesReport.add(view.pooled(), view.apart(), pay, section);
        }
        if (view.backtest() != null) {
            PlanBacktestReport.add(
                    view.backtest(),
                    plan.settings().confidence(),
                    pay.wages(),
                    pay.hours(staff).shrinkage(),
                    section);
        }
        if (view.today() != null) {
            return section.build(
                    PlanTodayReport.add(view.today(), plan.settings().every().seconds(), section) + caveats);
        }
        return section.build(headline() + caveats);
    }

    private String headline() {
        Plan.Staff staff = plan.staff();
        Targets targets = plan.settings().targets();
        String hours = pay.toSchedule(staff) > staff.agentHours()
                ? Wording.counted(pay.toSchedule(staff), "hour") + " to schedule (" + Wording.count(staff.agentHours())
                        + " on the phones)"
                : Wording.counted(staff.agentHours(), "hour") + " on the phones";
        boolean ownTargets = view.isApart()
                && Objects.requireNonNull(view.apart()).plans().values().stream()
                        .anyMatch(own -> !own.settings().targets().equals(targets));
        String what = hours + " over " + Wording.counted(days.size(), "day") + " from "
                + Wording.date(days.get(0).day().date());
        if (!Double.isNaN(staff.chance())) {
            return what + (ownTargets ? " meet a queue's own target" : " answer " + goal(targets)) + " on "
                    + Wording.percent(staff.chance()) + " of days.";
        }
        return what
                + (ownTargets
                        ? " meet each queue's own target"
                        : " answer "
                                + (editedDays().isEmpty()
                                        ? goal(targets)
                                        : goal(targets.withServiceLevel(
                                                Math.max(
                                                        0.001,
                                                        Math.min(
                                                                0.999, PlanTotals.serviceLevel(staff, targets.rule()))),
                                                targets.answerWithin()))))
                + ", if calls come as forecast.";
    }

    public static String goal(Targets targets) {
        return Wording.percent(targets.serviceLevel()) + " within " + Wording.counted(targets.answerWithin(), "second")
                + LevelWords.aside(targets.rule());
    }

    private void addGrids(boolean shrinks) {
        String page = "Grid";
        LevelRule rule = plan.settings().targets().rule();
        PlanGrid grid = PlanGrid.of(plan);
        List<Integer> open = plan.openIntervals();
        IntBinaryOperator agents =
                (day, column) -> days.get(day).periods().get(open.get(column)).agents();
        Table onPhones = grid.onPhones(agents);
        Table scheduled =
                grid.scheduled((row, column) -> (int) pay.people(plan.staff(), days.get(row), open.get(column)));
        if (shrinks) {
            section.show(page, scheduled);
        }
        section.show(page, onPhones);
        if (!shrinks) {
            section.table(scheduled);
        }
        section.show(
                page,
                grid.table(
                        "grid_service",
                        "Service level, if calls come as forecast",
                        Format.PERCENT,
                        (day, column) -> days.get(day).calls(open.get(column)) > 0
                                ? days.get(day)
                                        .levelCount(open.get(column), rule)
                                        .level()
                                : Double.NaN));
        section.describe(
                page,
                editedDays().stream()
                        .limit(4)
                        .map(day -> {
                            Plan.Staff one = new Plan.Staff(Plan.Kind.PLAN, List.of(days.get(day)), 0, List.of());
                            return nameOf(days.get(day)) + ", as edited: "
                                    + Wording.percent(PlanTotals.serviceLevel(one, rule))
                                    + " service if calls come as forecast"
                                    + (plan.staff().outcomes().isEmpty()
                                            ? "."
                                            : ", and a "
                                                    + Wording.percent(plan.staff()
                                                            .outcomes()
                                                            .get(day)
                                                            .chance()) + " chance to hold.");
                        })
                        .collect(Collectors.joining(" ")));
    }

    /** Those with calls. */
    private List<Integer> editedDays() {
        return plan.alternatives().stream()
                .filter(staff -> staff.kind() == Plan.Kind.BEFORE_EDITS)
                .flatMap(before -> IntStream.range(0, days.size())
                        .filter(day -> days.get(day).calls() > 0
                                && !days.get(day)
                                        .periods()
                                        .equals(before.days().get(day).periods()))
                        .boxed())
                .toList();
    }

    static int busiestDay(Plan plan) {
        List<Roster> all = plan.staff().days();
        return all.indexOf(Collections.max(all, Comparator.comparingDouble(Roster::calls)));
    }

    /** The times, or else the agents, of a line that is level through each open interval and broken where the center is closed. */
    static double[] steps(Plan plan, Roster day, boolean times) {
        int length = plan.settings().every().seconds();
        DoubleStream.Builder points = DoubleStream.builder();
        int end = -1;
        for (int i = 0; i < plan.starts().length; i++) {
            int start = plan.starts()[i];
            int agents = day.periods().get(i).agents();
            if (day.calls(i) > 0 || agents > 0) {
                if (end >= 0 && start > end) {
                    points.add(times ? end : Double.NaN);
                }
                end = start + length;
                points.add(times ? start : agents).add(times ? end : agents);
            }
        }
        return points.build().toArray();
    }

    static HeatMap heatMap(
            Plan plan, String name, String title, Scale value, ToDoubleBiFunction<Integer, Integer> cell) {
        List<Roster> open = plan.staff().days();
        List<HeatMap.Tile> tiles = IntStream.range(0, open.size())
                .boxed()
                .flatMap(day -> IntStream.range(0, plan.starts().length)
                        .filter(i -> open.get(day).calls(i) > 0)
                        .mapToObj(i -> new HeatMap.Tile(plan.starts()[i], day, cell.applyAsDouble(day, i))))
                .toList();
        return new HeatMap(
                name,
                title,
                "",
                true,
                Scales.of("", Scale.Kind.TIME_OF_DAY),
                Scales.categories("", open.stream().map(PlanPresenter::nameOf).toList()),
                value,
                plan.settings().every().seconds(),
                tiles);
    }

    static String nameOf(Roster day) {
        return DateTimeFormatter.ofPattern("EEE d MMM", Locale.US)
                .format(day.day().date());
    }

    static String nameOf(Plan.Kind kind) {
        return switch (kind) {
            case PLAN -> "This plan";
            case FORECAST_ONLY -> "For the forecast alone";
            case ERLANG_C -> "Erlang C";
            case WHAT_IF_SAME_STAFF -> "What-if, same staff";
            case WHAT_IF_REPLANNED -> "What-if, replanned";
            case PASTED_ROSTER -> "Your roster";
            case BEFORE_EDITS -> "Before your edits";
        };
    }

    private List<Plan.Staff> everyStaff() {
        return Stream.concat(Stream.of(plan.staff()), plan.alternatives().stream())
                .toList();
    }

    private Chart busiestDayChart() {
        int busiest = busiestDay(plan);
        XyBuilder chart = XyBuilder.of(
                        "busiest_day",
                        "The busiest day, " + nameOf(days.get(busiest)),
                        Scales.of("", Scale.Kind.TIME_OF_DAY),
                        Scales.of("Agents", Scale.Kind.WHOLE))
                .wide();
        everyStaff().stream()
                .filter(staff -> staff.kind() != Plan.Kind.WHAT_IF_SAME_STAFF)
                .forEach(staff -> chart.add(
                        nameOf(staff.kind()),
                        staff.kind() == Plan.Kind.PLAN ? XyChart.Style.LINE : XyChart.Style.DASHED,
                        staff.kind().ordinal(),
                        steps(plan, staff.days().get(busiest), true),
                        steps(plan, staff.days().get(busiest), false)));
        return chart.build();
    }

    private Table intervals() {
        record Cell(Roster day, int interval) {}
        List<Cell> cells = days.stream()
                .filter(day -> day.calls() > 0)
                .flatMap(day -> IntStream.range(0, starts.length).mapToObj(i -> new Cell(day, i)))
                .toList();
        return TableMaker.of("plan", "By interval", cells)
                .text(
                        "start",
                        "Start",
                        cell -> cell.day.day().date().atStartOfDay().plusSeconds(starts[cell.interval]))
                .column("calls", "Calls", Format.COUNT, cell -> cell.day.calls(cell.interval))
                .column(
                        "agents",
                        "Agents",
                        Format.COUNT,
                        cell -> cell.day.periods().get(cell.interval).agents())
                .column(
                        "scheduled",
                        "Scheduled",
                        Format.COUNT,
                        cell -> pay.people(plan.staff(), cell.day, cell.interval))
                .column(
                        "lines",
                        "Lines",
                        Format.COUNT,
                        cell -> StaffingChoices.orEmpty(
                                cell.day.periods().get(cell.interval).lines()))
                .column(
                        "service_level",
                        "Service level",
                        Format.PERCENT,
                        cell -> cell.day
                                .levelCount(
                                        cell.interval, plan.settings().targets().rule())
                                .level())
                .column(
                        "aht",
                        "AHT",
                        Format.SECONDS,
                        cell -> cell.day.periods().get(cell.interval).traffic().meanHandleTime())
                .build();
    }

    private Table weeks() {
        return withHours(TableMaker.of("weeks", "By week", PlanTotals.weeks(plan.staff()))
                        .text("start", "From", week -> week.days().get(0).day().date())
                        .column(
                                "days",
                                "Days",
                                Format.COUNT,
                                week -> week.days().size()))
                .build();
    }

    private Table comparison() {
        return withHours(TableMaker.of("comparison", "Beside other ways to staff", everyStaff())
                        .text("staffing", "Staffing", staff -> nameOf(staff.kind()))
                        .column("chance", "Days on target", Format.PERCENT, Plan.Staff::chance))
                .column(
                        "service_level",
                        everyStaff().stream().anyMatch(staff -> staff.kind() == Plan.Kind.WHAT_IF_SAME_STAFF)
                                ? "Service if as forecast, or as in the what-if"
                                : "Service if as forecast",
                        Format.PERCENT,
                        Maps.toMap(
                                everyStaff(),
                                staff -> PlanTotals.serviceLevel(
                                        staff, plan.settings().targets().rule()))::get)
                .build();
    }

    private TableMaker<Plan.Staff> withHours(TableMaker<Plan.Staff> table) {
        return table.column("agent_hours", HoursReport.ON_THE_PHONES, Format.COUNT, Plan.Staff::agentHours)
                .column("scheduled_hours", HoursReport.TO_SCHEDULE, Format.COUNT, pay::toSchedule)
                .column("fte", "FTE", Format.COUNT, staff -> pay.fte(staff))
                .column("cost", "Cost", Format.COUNT, staff -> pay.cost(staff));
    }
}
