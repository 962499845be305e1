package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CountingSettings;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.arrivals.ArrivalModel;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.stage.Stage;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Staffing's center, simulated: in steady state, or through a day. */
public final class SimulationAnalysis implements HistoryAnalysis {
    private static final Panel PANEL = new Panel("simulate");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group DAY = PANEL.folded("A day");

    private static final Setting<Double> CALLS = MAIN.add(Declaration.of(
                    "calls", "--calls", "Calls to simulate", Codecs.number("", Codecs.POSITIVE), "About how many.")
            .byDefault("1000000")
            .suchAs("20000"));
    private static final Setting<List<Double>> RATES = DAY.add(Declaration.of(
                    "rates",
                    "--rates",
                    "Calls through the day",
                    Codecs.text("N,…", PlanSettings::numbers),
                    "Calls an hour in each interval.")
            .orBlank("steady")
            .suchAs("100,200")
            .repeatable(","));
    private static final Setting<List<Integer>> ROSTER = DAY.add(Declaration.of(
                    "roster",
                    "--roster",
                    "Roster",
                    Codecs.text("N,…", SimulationAnalysis::roster),
                    "Agents in each interval.")
            .orBlank("those required")
            .suchAs("8,14")
            .repeatable(","));
    private static final Setting<ModelKind> ARRIVAL_MODEL = DAY.add(Declaration.of(
                    "arrival-model",
                    "--arrival-model",
                    "Arrival model",
                    Codecs.constant(ModelKind.class, ModelKind::key),
                    "Draws days from this model, fitted to the files.")
            .orBlank("none"));
    private static final Setting<Interval> EVERY = DAY.add(Declaration.of(
                    "every",
                    "--every",
                    "Interval",
                    Codecs.interval(Interval.HALF_HOUR, Interval.HOUR),
                    "The length of a day's intervals.")
            .orBlank("automatic"));
    private static final Setting<Long> SEED = DAY.add(Declaration.seed());

    /** A day to simulate. */
    private record Day(
            Interval interval,
            int opening,
            double[] callsPerHour,
            Function<UniformRandomProvider, double[]> busyness) {}

    @Override
    public About about() {
        return new About(
                "simulate",
                Stage.UNDERSTAND,
                "users",
                "call_log",
                "Simulate a center in steady state, or through a day with --rates, --roster or --arrival-model.");
    }

    @Override
    public Panel panel() {
        return PANEL;
    }

    @Override
    public List<Shorthand> shorthands() {
        return List.of(StaffingPanel.CALLS_PER_HOUR, QueueSettings.FILE);
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.of(
                        StaffedTraffic.settings(),
                        List.<Setting<?>>of(StaffingPanel.AGENTS, StaffingPanel.LINES),
                        StaffingPanel.TARGETS.all(),
                        StaffingPanel.BEHAVIOR.all(),
                        QueueSettings.all(),
                        CalendarSettings.all())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Setting<?>> watched() {
        return CallSettings.all();
    }

    @Override
    public Result compute(AnalysisRun run) {
        AgentRange agents = run.optional(StaffingPanel.AGENTS);
        if (agents != null && !agents.isSingle()) {
            throw new SettingException(StaffingPanel.AGENTS, "A simulation takes one number of agents, not a range.");
        }
        Behavior behavior = StaffingPanel.BEHAVIOR.behavior(run, true);
        StaffedTraffic source = new StaffedTraffic(run);
        Traffic traffic = run.get(RATES).isEmpty()
                ? source.traffic()
                : source.at(run.get(RATES).get(0));
        Targets targets = source.targets();
        source.queues().warnIfStaffedAsCalls("Skills takes each in its own way.");
        CountingSettings.warnIfNobodyHangsUp(run, () -> traffic.meanPatience() == null);
        Day day = day(run, traffic);
        if (day != null) {
            Center center = new Center(periods(run, day, traffic, targets), targets.rule(), behavior);
            return new SimulatedCalls(
                    Simulation.days(
                            center,
                            day.busyness,
                            Simulation.daysFor(center, run.get(CALLS)),
                            run.get(SEED),
                            run.progress()),
                    null,
                    day.opening,
                    targets.rule());
        }
        Performance exact = StaffingEngine.analyze(
                        new StaffingSettings(traffic, targets, run.optional(StaffingPanel.LINES), agents, 0),
                        run.progress())
                .focus();
        return new SimulatedCalls(
                Simulation.steady(
                        traffic,
                        exact.agents(),
                        exact.lines(),
                        targets.rule(),
                        behavior,
                        run.get(CALLS),
                        run.get(SEED),
                        run.progress()),
                exact,
                0,
                targets.rule());
    }

    /** Null for steady state. */
    private static @Nullable Day day(AnalysisRun run, Traffic traffic) {
        ModelKind kind = run.optional(ARRIVAL_MODEL);
        if (kind != null) {
            if (!run.hasData()) {
                throw new SettingException(ARRIVAL_MODEL, "An arrival model needs a file to fit it to.");
            }
            DayCounts days = DayCounts.of(run.selection(), run.optional(EVERY));
            ArrivalModel fitted = kind.fit(days, run.progress());
            double[] perHour = Arrays.stream(fitted.rates())
                    .map(mean -> mean * WallTime.HOUR / days.interval().seconds())
                    .toArray();
            return new Day(days.interval(), days.starts()[0], perHour, fitted.given(new int[0])::drawBusyness);
        }
        List<Double> rates = run.get(RATES).isEmpty()
                ? Collections.nCopies(run.get(ROSTER).size(), traffic.callsPerHour())
                : run.get(RATES);
        return rates.isEmpty()
                ? null
                : new Day(
                        run.inputs().orElse(EVERY, Interval.HALF_HOUR),
                        0,
                        Doubles.toArray(rates),
                        random -> new double[0]);
    }

    private static List<Center.Period> periods(AnalysisRun run, Day day, Traffic traffic, Targets targets) {
        List<Integer> roster = run.get(ROSTER);
        int count = day.callsPerHour.length;
        InputException.unless(day.interval.isWithinDay(), "The intervals of a day must be shorter than a day.");
        InputException.unless(
                roster.isEmpty() || roster.size() == count,
                "The roster has " + roster.size() + " intervals, but the day has " + count + ".");
        AgentRange agents = run.optional(StaffingPanel.AGENTS);
        Integer lines = run.optional(StaffingPanel.LINES);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    Traffic own = traffic.at(day.callsPerHour[i]);
                    int staff = !roster.isEmpty()
                            ? roster.get(i)
                            : agents != null
                                    ? agents.most()
                                    : new StaffSearch(own, targets, run.progress())
                                            .fewest(lines)
                                            .agents();
                    return new Center.Period(day.interval.seconds(), own, staff, lines);
                })
                .toList();
    }

    private static List<Integer> roster(String text) {
        List<Double> agents = PlanSettings.numbers(text);
        InputException.unless(
                agents.stream()
                        .allMatch(
                                count -> count >= 0 && count <= StaffingInput.MOST_AGENTS && count == Math.rint(count)),
                "The roster's agents must be whole numbers from 0 to 100,000.");
        return agents.stream().map(Double::intValue).toList();
    }
}
