package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.hiring.HiringPanel;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.engine.center.internal.HourSteps;
import app.ringside.engine.schedule.internal.Assigner;
import app.ringside.engine.schedule.internal.Assignment;
import app.ringside.engine.schedule.internal.HeadcountSearch;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.engine.schedule.internal.RuleCost;
import app.ringside.engine.schedule.internal.Rules;
import app.ringside.engine.schedule.internal.Schedule;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.schedule.internal.Service;
import app.ringside.engine.schedule.internal.ShiftGrid;
import app.ringside.engine.schedule.internal.ShiftType;
import app.ringside.engine.schedule.internal.Tour;
import app.ringside.engine.schedule.internal.Unrostered;
import app.ringside.engine.staffing.internal.LevelRule;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The steps of one schedule's answer, the quick ones first. Each is remembered by what it rests on. */
final class ScheduleSteps {
    private static final Results.Step<List<Assignment>> ROSTERS = new Results.Step<>(3);
    private static final Results.Step<Schedule> SCHEDULES = new Results.Step<>(3);
    private static final Results.Step<List<HeadcountSearch.Point>> CURVES = new Results.Step<>(1);
    private static final Results.Step<List<RuleCost>> RULE_COSTS = new Results.Step<>(1);

    private final AnalysisRun run;
    private final @Nullable PlannedWeek week;
    private final String team;
    private final List<Person> people;
    private final @Nullable Integer headcount;
    private final Unrostered shrinkage;
    private final HourSteps toSchedule;
    private final ShiftGrid grid;
    private final Service service;
    private final List<Assignment> locked;

    /** {@code week} is null if the need is the analyst's own or a team's; {@code team} is empty unless it is a team's. */
    ScheduleSteps(AnalysisRun run, Need agents, @Nullable PlannedWeek week, String team) {
        this.team = team;
        this.run = run;
        this.week = week;
        people = run.get(SchedulePanel.PEOPLE, agents::covers);
        headcount = run.optional(SchedulePanel.HEADCOUNT);
        List<ShiftType> shifts = run.get(SchedulePanel.SHIFTS);
        double paused =
                shifts.stream().mapToDouble(ShiftType::pausedShare).min().orElseThrow();
        shrinkage = new Unrostered(PlanPanel.TARGETS.shrinkageTable(run.inputs()), paused);
        toSchedule = week == null ? agents.hours(shrinkage.center()) : week.hours();
        boolean wantsTours =
                agents.days() >= Rules.DAYS_ON && (run.isLenient() || headcount != null || !people.isEmpty());
        Rules.Tours tours = run.inputs().orElse(SchedulePanel.TOURS, wantsTours ? Rules.Tours.FIXED : Rules.Tours.NONE);
        Need need = shrinkage.peopleFor(agents);
        grid = new ShiftGrid(
                tours != Rules.Tours.NONE && need.days() >= Rules.DAYS_ON ? need.overAWeek() : need,
                new Rules(
                        shifts,
                        run.inputs().orElse(SchedulePanel.PART_TIME, 1.0),
                        tours,
                        run.get(SchedulePanel.REPEAT)));
        service = week == null ? Service.ofNeed(grid) : week.service(grid, shrinkage);
        locked = run.get(SchedulePanel.LOCKED).stream()
                .flatMap(line -> Assignment.read(line, grid).stream())
                .toList();
    }

    ScheduleResult result() {
        if (locked.size() < run.get(SchedulePanel.LOCKED).size()) {
            run.warn("Some locked tours no longer fit these days and shifts, and are left out.");
        }
        Schedule schedule = run.remember(
                SCHEDULES, key(locked, headcount == null ? List.of() : List.of(headcount, serviceKey())), this::solve);
        List<Assignment> roster = new ArrayList<>(run.remember(
                ROSTERS,
                List.of(schedule, locked, people),
                () -> Assigner.of(schedule, locked, people, run.progress())));
        long stale = run.get(SchedulePanel.MOVES).stream()
                .filter(move -> !move.applyTo(roster, grid))
                .count();
        if (stale > 0) {
            run.warn("The roster has changed since your moves, so " + stale
                    + " of them are left out. Solve the rest before a change, to keep them.");
        }
        offerActions(roster);
        ScheduleFindings plain = findings(roster, schedule.bound());
        if (week != null && headcount == null) {
            double extra = plain.paidHours() / toSchedule.beforeRounding() - 1;
            run.offer(
                    SchedulePanel.USE_IN_HIRING,
                    new Offer.Change(values -> values.with(
                            HiringPanel.SHIFT_EXTRA,
                            String.valueOf(Math.max(0, Math.round(100 * extra))),
                            "from Schedule")));
        }
        double[] chances = week == null || !run.get(SchedulePanel.CHANCE)
                ? new double[0]
                : week.chances(grid, grid.cover(plain.tours()), shrinkage, () -> run.draft(() -> resultOf(plain)));
        ScheduleFindings simulated = plain.with(chances, List.of(), List.of());
        if (!run.get(SchedulePanel.COMPARE)) {
            return resultOf(simulated);
        }
        int around = schedule.tours().size();
        List<HeadcountSearch.Point> curve = run.remember(CURVES, key(around, serviceKey()), () -> {
            run.draft(() -> resultOf(simulated));
            return HeadcountSearch.curve(grid, around, service, run.progress());
        });
        return resultOf(plain.with(
                chances,
                curve,
                headcount != null
                        ? List.of()
                        : run.remember(RULE_COSTS, key(), () -> {
                            run.draft(() -> resultOf(plain.with(chances, curve, List.of())));
                            return RuleCost.of(grid, run.progress());
                        })));
    }

    private ScheduleResult resultOf(ScheduleFindings found) {
        return resultOf(found, false);
    }

    private ScheduleResult resultOf(ScheduleFindings found, boolean isSearching) {
        return new ScheduleResult(
                found,
                team,
                isSearching,
                rule(),
                run.optional(LocalSettings.TIME_ZONE),
                run.get(LocalSettings.CURRENCY));
    }

    private LevelRule rule() {
        return PlanPanel.TARGETS.targets(run.inputs()).rule();
    }

    private Schedule solve() {
        List<Tour> kept = locked.stream().map(Assignment::tour).toList();
        long seed = run.get(PlanPanel.SEED);
        if (headcount != null) {
            run.progress().step(0, "Finding the best service");
            return new Schedule(
                    grid, HeadcountSearch.best(grid, kept, headcount, service, seed, run.progress()), Double.NaN);
        }
        return Schedule.covering(
                grid,
                kept,
                seed,
                soFar -> run.draft(() ->
                        resultOf(findings(Assigner.of(soFar, locked, people, run.progress()), soFar.bound()), true)),
                run.progress());
    }

    private ScheduleFindings findings(List<Assignment> roster, double bound) {
        return ScheduleFindings.of(grid, roster, people, bound, toSchedule, week == null ? null : service);
    }

    private void offerActions(List<Assignment> roster) {
        if (!run.get(SchedulePanel.MOVES).isEmpty()) {
            String kept = roster.stream()
                    .filter(Assignment::isLocked)
                    .map(own -> own.write(grid))
                    .collect(Collectors.joining("\n"));
            run.offer(
                    SchedulePanel.SOLVE_REST,
                    new Offer.Change(values ->
                            values.without(List.of(SchedulePanel.MOVES)).with(SchedulePanel.LOCKED, kept)));
        }
        if (!run.get(SchedulePanel.MOVES).isEmpty()
                || !run.get(SchedulePanel.LOCKED).isEmpty()) {
            run.offer(
                    SchedulePanel.UNLOCK,
                    new Offer.Change(values -> values.without(List.of(SchedulePanel.MOVES, SchedulePanel.LOCKED))));
        }
    }

    private List<?> serviceKey() {
        return week == null ? List.of() : List.of(week.key(), shrinkage);
    }

    private List<?> key(Object... rest) {
        return List.of(grid.need(), grid.rules(), run.get(PlanPanel.SEED), List.of(rest));
    }
}
