package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.forecast.ForecastPanel;
import app.ringside.analysis.internal.peaks.PeaksPanel;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.engine.hiring.internal.ClassRules;
import app.ringside.engine.hiring.internal.ClassSearch;
import app.ringside.engine.hiring.internal.Demand;
import app.ringside.engine.hiring.internal.HiringFindings;
import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.hiring.internal.Scenario;
import app.ringside.engine.hiring.internal.WeeksAhead;
import app.ringside.engine.hiring.internal.Workforce;
import com.google.common.collect.Maps;
import com.google.common.collect.Range;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import javafx.stage.Stage;

/** How many people are needed this year, and when must they start? */
public final class HiringAnalysis implements HistoryAnalysis {
    private static final int MOST_PINNED = 5;
    private static final int WEEKS_OF_TODAY = 4;
    private static final Results.Step<SortedMap<Integer, Integer>> CLASSES = new Results.Step<>(2 * MOST_PINNED);

    @Override
    public About about() {
        return new About(
                "hiring",
                Stage.AHEAD,
                "user-plus",
                "daily_volume",
                "Find the people needed each week, and the classes that close the gap.");
    }

    @Override
    public Panel panel() {
        return HiringPanel.PANEL;
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.concat(YearAhead.settings().stream(), Stream.of(PeaksPanel.UNITS))
                .toList();
    }

    @Override
    public List<Setting<?>> watched() {
        return List.of(ForecastPanel.HORIZON, PlanPanel.BY_TEAM);
    }

    @Override
    public Result compute(AnalysisRun run) {
        YearAhead year = new YearAhead(run);
        Scenario scenario = scenario(run);
        Double typedStaff = run.optional(HiringPanel.STAFF);
        // Today's need, which no scenario changes.
        double today = Math.ceil(
                Arrays.stream(year.demand(new Scenario(0, 0, 0, 0, 0, null)).quantiles(0.5))
                        .limit(WEEKS_OF_TODAY)
                        .max()
                        .orElseThrow());
        if (typedStaff == null) {
            run.offer(HiringPanel.STAFF, new Offer.Suggestion(TypedNumber.exact(today, ""), "assumed"));
        }
        Workforce force = new Workforce(
                Objects.requireNonNullElse(typedStaff, today),
                scenario.attrition(),
                run.get(HiringPanel.TRAINING),
                run.get(HiringPanel.RAMP),
                run.get(HiringPanel.OVERTIME),
                costs(run));
        ClassRules rules = rules(run, year.weeks(), force, today);
        HiringPlan plan = planned(run, year.demand(scenario), force, rules, run.get(HiringPanel.ONLY_OWN));
        List<Scenario> pinned = run.get(HiringPanel.SCENARIOS);
        offerActions(run, scenario, pinned);
        List<HiringFindings.Compared> compared = pinned.isEmpty()
                ? List.of()
                : Stream.concat(Stream.of(scenario), pinned.stream())
                        .distinct()
                        .map(own -> {
                            Demand demand = year.demand(own);
                            Workforce leaving = force.withAttrition(own.attrition());
                            return new HiringFindings.Compared(
                                    own,
                                    planned(run, demand, leaving, rules, false),
                                    HiringPlan.of(demand, leaving, plan.classes()));
                        })
                        .toList();
        return new HiringResult(
                new HiringFindings(
                        plan,
                        scenario,
                        plan.outcome(run.get(HiringPanel.SEED), run.progress()),
                        rules.firstWeek() + force.weeksToFirstCalls(),
                        run.get(HiringPanel.ONLY_OWN),
                        typedStaff == null,
                        compared),
                year.planSettings(),
                year.allowances(),
                run.get(LocalSettings.CURRENCY));
    }

    private static HiringPlan planned(
            AnalysisRun run, Demand demand, Workforce force, ClassRules rules, boolean onlyOwn) {
        double[] covered = demand.quantiles(run.inputs().orElse(HiringPanel.CONFIDENCE, 0.5));
        return HiringPlan.of(
                demand,
                force,
                onlyOwn
                        ? new TreeMap<>(Maps.filterValues(rules.fixed(), size -> size > 0))
                        : run.remember(
                                CLASSES,
                                List.of(force, rules, Doubles.asList(covered)),
                                () -> ClassSearch.of(force, rules, covered, run.progress())));
    }

    private static Workforce.Costs costs(AnalysisRun run) {
        double wage = run.inputs().orElse(HiringPanel.WAGE, Double.NaN);
        double hire = run.inputs().orElse(HiringPanel.HIRE_COST, 0.0);
        if (hire > 0 && !(wage > 0)) {
            throw new SettingException(
                    HiringPanel.WAGE, "The cost of a hire can be weighed only against the cost of an agent-hour.");
        }
        return new Workforce.Costs(wage, run.get(HiringPanel.WEEKLY_HOURS), hire, run.get(HiringPanel.OVERTIME_RATE));
    }

    private static ClassRules rules(AnalysisRun run, WeeksAhead weeks, Workforce force, double today) {
        Range<Integer> usual = ClassRules.usualSizes(today);
        run.offer(
                HiringPanel.CLASS_SIZE,
                new Offer.Suggestion(usual.lowerEndpoint() + ".." + usual.upperEndpoint(), "assumed"));
        Range<Integer> sizes = run.inputs().orElse(HiringPanel.CLASS_SIZE, usual);
        Map<Integer, Integer> fixed = new TreeMap<>();
        run.get(HiringPanel.CLASSES).forEach((date, size) -> {
            int week = weeks.weekOf(date);
            if (week >= weeks.size() || -week > force.weeksToFullSpeed()) {
                run.warn("Your class of " + date + " is left out: "
                        + (week > 0
                                ? "it starts after the last week."
                                : "it is trained by now, so count it in the staff."));
            } else {
                fixed.merge(week, size, Integer::sum);
            }
        });
        return new ClassRules(
                sizes.lowerEndpoint(),
                sizes.upperEndpoint(),
                run.inputs().orElse(HiringPanel.AT_ONCE, Integer.MAX_VALUE),
                run.get(HiringPanel.RECRUITING),
                fixed);
    }

    private static Scenario scenario(AnalysisRun run) {
        Inputs inputs = run.inputs();
        boolean hasUnits = run.get(HiringPanel.NEW_UNITS);
        if (hasUnits && run.get(PeaksPanel.UNITS).isEmpty()) {
            run.warn("Peaks has no new unit to add.");
        }
        return new Scenario(
                inputs.orElse(HiringPanel.IF_VOLUME, 0.0),
                inputs.orElse(HiringPanel.IF_GROWTH, 0.0),
                inputs.orElse(HiringPanel.IF_HANDLE_TIME, 0.0),
                run.get(HiringPanel.ATTRITION),
                hasUnits
                        ? run.get(PeaksPanel.UNITS).stream()
                                .mapToDouble(unit -> unit.shareOfCalls(run.selection()))
                                .sum()
                        : 0,
                hasUnits ? run.optional(HiringPanel.UNITS_FROM) : null);
    }

    private static void offerActions(AnalysisRun run, Scenario present, List<Scenario> pinned) {
        List<String> lines = Stream.concat(pinned.stream(), Stream.of(present))
                .map(Scenario::write)
                .distinct()
                .toList();
        String latest = String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_PINNED), lines.size()));
        run.offer(HiringPanel.PIN, new Offer.Change(values -> values.with(HiringPanel.SCENARIOS, latest)));
        if (!pinned.isEmpty()) {
            run.offer(HiringPanel.UNPIN, new Offer.Change(values -> values.without(List.of(HiringPanel.SCENARIOS))));
        }
        if (run.get(HiringPanel.ONLY_OWN) || !run.get(HiringPanel.CLASSES).isEmpty()) {
            run.offer(
                    HiringPanel.REPLAN,
                    new Offer.Change(values -> values.without(List.of(HiringPanel.CLASSES, HiringPanel.ONLY_OWN))));
        }
    }
}
