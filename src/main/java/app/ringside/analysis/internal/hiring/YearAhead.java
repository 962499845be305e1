package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.ShrinkageSettings;
import app.ringside.analysis.internal.forecast.ForecastAnalysis;
import app.ringside.analysis.internal.plan.PlanAnalysis;
import app.ringside.analysis.internal.plan.PlanDays;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.plan.QueuePlans;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.data.Interval;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.hiring.internal.Demand;
import app.ringside.engine.hiring.internal.Scenario;
import app.ringside.engine.hiring.internal.StaffCurves;
import app.ringside.engine.hiring.internal.WeeksAhead;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.WhatIf;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.plan.internal.summary.Payroll;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The weeks that Hiring plans for, and the people that they need under any scenario. */
final class YearAhead {
    private static final OpenHours USUAL_HOURS = OpenHours.parse("08:00-18:00");
    private static final Results.Step<WeeksAhead> WEEKS = new Results.Step<>(2);
    private static final Results.Step<Planner> PLANNERS = new Results.Step<>(1);
    private static final Results.Step<List<HiringPools.Pool>> QUEUES = new Results.Step<>(1);
    private static final Results.Step<StaffCurves> CURVES = new Results.Step<>(7);

    private final AnalysisRun run;
    private final PlanSettings settings;
    private final WeeksAhead weeks;
    private final HiringPools pools;
    private final Demand.Allowances allowances;

    YearAhead(AnalysisRun run) {
        this.run = run;
        Interval resolution = run.require(
                        data -> true,
                        "Hiring needs a call log, or calls per interval, day, week or month. Two years let it learn the time of year.")
                .resolution();

        settings = planSettings(resolution);
        int count = weeksAsked();
        // A week more covers the days before the first week. Periods are forecast whole, so one more of those too.
        int days = Math.min(ForecastSettings.LONGEST_HORIZON, 7 * count + (resolution.months() > 0 ? 9 : 6));
        Forecast forecast = ForecastAnalysis.forecast(run, days);
        PlanDays.warnIfStale(run, forecast);
        forecast.warnings().forEach(run::warn);
        List<Double> weights = weekdayWeights();
        weeks = run.remember(
                WEEKS,
                List.of(forecast.days(), forecast.errors(), count, weights),
                () -> WeeksAhead.of(forecast, count, weights, run.weekStart()));
        Planner planner = run.remember(
                PLANNERS,
                List.of(forecast.errors(), settings),
                () -> new Planner(run.selection(), firstWeek(forecast, weeks), settings, run.progress()));
        if (planner.leftOut().total() > 0.02 * weeks.calls(0)) {
            run.warn("About " + Math.round(100 * planner.leftOut().total() / weeks.calls(0))
                    + "% of the calls fall outside the hours that Plan staffs, and nobody is hired for them.");
        }

        allowances = readAllowances(planner);
        boolean hasQueues = QueuePlans.count(run.selection()) > 1;
        List<HiringPools.Pool> apart = hasQueues && run.get(PlanPanel.APART)
                ? run.remember(
                        QUEUES,
                        List.of(planner, weeks.days(), QueuePlans.key(run)),
                        () -> eachQueue(planner, ForecastAnalysis.groups(run, days, () -> {})))
                : List.of();
        pools = new HiringPools(
                apart.isEmpty()
                        ? List.of(HiringPools.Pool.of(
                                new QueuePlans.Queue(planner, settings.targets().rule()), weeks.days()))
                        : apart);
        if (hasQueues) {
            run.warn(
                    apart.isEmpty()
                            ? "This takes everyone to answer every queue. Where agents do not, staff each queue apart in Plan, or filter to each team's queues and plan them in turn."
                            : "Each queue is staffed apart, as in Plan, and their needs are summed. People are taken to be movable between queues from week to week.");
        }
        QueuePlans.explain(run, !apart.isEmpty(), "Filter them out.");
    }

    /** From Monday, for data with no days: the center's hours if they differ by weekday, and else its first so many days alike. */
    private List<Double> weekdayWeights() {
        OpenHours open = settings.hours();
        LocalDate monday = LocalDate.EPOCH.with(DayOfWeek.MONDAY);
        return IntStream.range(0, DayOfWeek.values().length)
                .mapToObj(day -> namesItsDays(open)
                        ? open.hoursOn(monday.plusDays(day))
                        : day < run.get(HiringPanel.OPEN_DAYS) ? 1.0 : 0.0)
                .toList();
    }

    private static boolean namesItsDays(OpenHours open) {
        return Set.copyOf(open.week().values()).size() > 1;
    }

    private int weeksAsked() {
        Integer days = run.optional(HiringPanel.DAYS);
        return days == null || run.inputs().values().has(HiringPanel.WEEKS)
                ? run.get(HiringPanel.WEEKS)
                : Math.min(WeeksAhead.MOST, (days + 6) / 7);
    }

    private List<HiringPools.Pool> eachQueue(Planner center, List<GroupForecasts.Group> groups) {

        return groups.stream()
                .filter(group -> group.forecast().days().stream().anyMatch(day -> day.calls() > 0))
                .map(group -> {
                    WeeksAhead own = WeeksAhead.of(group.forecast(), weeks.size(), weekdayWeights(), run.weekStart());
                    return HiringPools.Pool.of(
                            QueuePlans.queue(run, center, group, firstWeek(group.forecast(), own), settings),
                            own.days());
                })
                .toList();
    }

    private static Forecast firstWeek(Forecast forecast, WeeksAhead weeks) {
        return new Forecast(
                forecast.history(),
                forecast.method(),
                weeks.days().subList(0, 7),
                forecast.errors(),
                Map.of(),
                Map.of(),
                List.of(),
                forecast.details());
    }

    /** Those of other screens that it reads. */
    static List<Setting<?>> settings() {
        List<Setting<?>> ofOneWeek = List.of(
                PlanPanel.HORIZON,
                PlanPanel.CONFIDENCE,
                PlanPanel.EDITS,
                PlanPanel.SEED,
                PlanPanel.TARGETS.shrinkage());
        return PlanAnalysis.settingsOfThePooledPlan().stream()
                .filter(setting -> !ofOneWeek.contains(setting))
                .toList();
    }

    PlanSettings planSettings() {
        return settings;
    }

    Demand.Allowances allowances() {
        return allowances;
    }

    WeeksAhead weeks() {
        return weeks;
    }

    Demand demand(Scenario scenario) {
        WeeksAhead own = weeks.under(scenario);
        return Demand.of(
                own,
                run.remember(
                        CURVES,
                        List.of(pools, own.days(), scenario.handleTime()),
                        () -> new StaffCurves(
                                own.days(),
                                (date, calls) -> pools.staff(date, calls, scenario.handleTime(), run.progress()),
                                run.progress())),
                allowances);
    }

    private PlanSettings planSettings(Interval resolution) {
        List<Double> profile = run.get(PlanPanel.PROFILE);
        // A year is staffed by weekday, so the hours of single dates would pass for their weekday's.
        OpenHours open = run.inputs().orElse(PlanPanel.OPEN, OpenHours.UNKNOWN).usualWeek();
        if (!resolution.isWithinDay() && (profile.isEmpty() || !open.hasWeek())) {
            open = open.hasWeek() ? open : USUAL_HOURS;
            run.warn("The data has no times of day, so the center is taken as open "
                    + open.write().replace('-', '–')
                    + (profile.isEmpty() ? ", with relative calls of " + PlanAnalysis.USUAL_PROFILE : "")
                    + ". Give your own in Plan, under Hours and profile.");
            profile = profile.isEmpty() ? PlanSettings.numbers(PlanAnalysis.USUAL_PROFILE) : profile;
        }
        if (resolution.isLongerThanDay()
                && !namesItsDays(open)
                && !run.inputs().values().has(HiringPanel.OPEN_DAYS)) {
            run.warn("The data has no days, so the center is taken as open on "
                    + Wording.counted(run.get(HiringPanel.OPEN_DAYS), "day") + " a week.");
        }
        return PlanAnalysis.settings(run, resolution, open, profile, PlanAnalysis.figures(run, Double.NaN), 0, null);
    }

    private Demand.Allowances readAllowances(Planner firstWeek) {
        ShrinkageTable usual = ShrinkageSettings.read(run.inputs(), HiringPanel.SHRINKAGE);
        Map<Month, Double> own = run.inputs().orElse(HiringPanel.BY_MONTH, Map.of());
        if (run.optional(HiringPanel.SHRINKAGE) == null
                && usual.parts().isEmpty()
                && own.size() < Month.values().length) {
            run.warn("No shrinkage is set" + (own.isEmpty() ? "" : " for the other months")
                    + ", so the need leaves out breaks, leave and absence, and is far too low to hire by.");
        }
        return new Demand.Allowances(
                Stream.of(Month.values())
                        .map(month -> own.getOrDefault(month, overAWeek(usual.in(month), firstWeek)))
                        .toList(),
                run.inputs().orElse(HiringPanel.SHIFT_EXTRA, 0.0),
                run.get(HiringPanel.WEEKLY_HOURS));
    }

    /** Each time of the week weighs as much as its agents do, as in Plan. */
    private double overAWeek(ShrinkageTable table, Planner week) {
        return table.isConstant()
                ? table.mean()
                : new Payroll(Wages.UNKNOWN, table)
                        .hours(week.forForecast(WhatIf.NONE, run.progress()).staff())
                        .shrinkage();
    }
}
