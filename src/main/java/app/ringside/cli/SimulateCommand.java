package app.ringside.cli;

import app.ringside.data.CallTotals;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.arrivals.ArrivalModel;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.project.UserFolder;
import app.ringside.report.Section;
import app.ringside.report.SimulationSection;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Simulate a center in steady state, or through a day with --rates, --roster or --arrival-model.",
        sortOptions = false)
final class SimulateCommand extends SectionCommand {
    @CommandLine.Mixin
    private ModelOptions model;

    @CommandLine.Mixin
    private TargetOptions goals;

    @CommandLine.Option(names = "--agents", paramLabel = "N", description = "The agents (default: those required).")
    private @Nullable Integer agents;

    @CommandLine.Option(
            names = "--calls",
            paramLabel = "N",
            description = "About how many calls to simulate (default: 1,000,000).")
    private double calls = 1e6;

    @CommandLine.Option(
            names = "--times",
            paramLabel = "LAW",
            description = "IVR and handle times: exponential (default), lognormal, or empirical from the log.")
    private Behavior.Times times = Behavior.Times.EXPONENTIAL;

    @CommandLine.Option(
            names = "--variation",
            paramLabel = "CV",
            description = "Standard deviation over mean of lognormal times (default: the log's, or 1).")
    private @Nullable Double variation;

    @CommandLine.Option(names = "--patience-curve", description = "Draw patience from the log's survival curve.")
    private boolean patienceCurve;

    @CommandLine.Option(
            names = "--redial",
            paramLabel = "SHARE",
            description = "The share of blocked and abandoned calls made again.")
    private double redial;

    @CommandLine.Option(
            names = "--redial-delay",
            paramLabel = "SECONDS",
            description = "Its mean delay (default: 120).")
    private double redialDelay = Behavior.AS_THE_FORMULAS.redialDelay();

    @CommandLine.Option(
            names = "--rates",
            split = ",",
            paramLabel = "N",
            description = "Calls an hour in each interval of --every (default: 30m).")
    private List<Double> rates = new ArrayList<>();

    @CommandLine.Option(names = "--roster", split = ",", paramLabel = "N", description = "Agents in each interval.")
    private List<Integer> roster = new ArrayList<>();

    @CommandLine.Option(
            names = "--arrival-model",
            paramLabel = "NAME",
            description = "Draw days from this model, fitted to the files.")
    private @Nullable String arrivalModel;

    SimulateCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        StaffingInput.AGENTS.check(agents);
        Selection selection = hasFiles() ? select(progress) : null;
        Behavior behavior = Behavior.of(selection, times, variation, patienceCurve, redial, redialDelay);
        ObservedTraffic observed = selection == null ? null : ObservedTraffic.of(selection, null, null);
        Traffic given = rates.isEmpty() ? model.traffic(observed) : model.trafficAt(rates.get(0), observed);
        Traffic traffic = patienceCurve && selection != null && given.meanPatience() == null
                ? new Traffic(
                        given.callsPerHour(),
                        given.meanHandleTime(),
                        CallTotals.of(selection).meanPatience(),
                        given.meanIvrTime(),
                        given.agentShare())
                : given;
        if (arrivalModel != null) {
            if (selection == null) {
                throw new InputException("--arrival-model needs a file to fit it to.");
            }
            DayCounts days = DayCounts.of(selection, every());
            ArrivalModel fitted = Converters.constant(ModelKind.class, "an arrival model", arrivalModel)
                    .fit(days, progress);
            double[] perHour = Arrays.stream(fitted.rates())
                    .map(mean -> mean * WallTime.HOUR / days.interval().seconds())
                    .toArray();
            return day(
                    traffic,
                    perHour,
                    days.interval(),
                    days.starts()[0],
                    behavior,
                    fitted.given(new int[0])::drawBusyness,
                    progress);
        }
        if (!rates.isEmpty() || !roster.isEmpty()) {
            double[] perHour = Doubles.toArray(
                    rates.isEmpty() ? Collections.nCopies(roster.size(), traffic.callsPerHour()) : rates);
            return day(
                    traffic,
                    perHour,
                    Objects.requireNonNullElse(every(), Interval.HALF_HOUR),
                    0,
                    behavior,
                    random -> new double[0],
                    progress);
        }
        Targets targets = goals.targets();
        Performance exact = StaffingEngine.analyze(
                        new StaffingSettings(
                                traffic,
                                targets,
                                model.lines(),
                                agents == null ? null : new AgentRange(agents, agents),
                                0),
                        progress)
                .focus();
        return SimulationSection.of(
                Simulation.steady(
                        traffic,
                        exact.agents(),
                        exact.lines(),
                        targets.answerWithin(),
                        behavior,
                        calls,
                        seed(),
                        progress),
                exact,
                0);
    }

    private Section day(
            Traffic traffic,
            double[] perHour,
            Interval interval,
            int opening,
            Behavior behavior,
            Function<UniformRandomProvider, double[]> busyness,
            Progress progress) {
        InputException.unless(interval.isWithinDay(), "The intervals of a day must be shorter than a day.");
        InputException.unless(
                roster.isEmpty() || roster.size() == perHour.length,
                "The roster has " + roster.size() + " intervals, but the day has " + perHour.length + ".");
        InputException.unless(
                roster.stream().allMatch(count -> count >= 0 && count <= StaffingInput.MOST_AGENTS),
                "The roster's agents must be from 0 to 100,000.");
        StaffingInput.LINES.check(model.lines());
        List<Center.Period> periods = IntStream.range(0, perHour.length)
                .mapToObj(i -> {
                    Traffic own = traffic.at(perHour[i]);
                    int staff = !roster.isEmpty()
                            ? roster.get(i)
                            : agents != null
                                    ? agents
                                    : new StaffSearch(own, goals.targets(), progress)
                                            .fewest(model.lines())
                                            .agents();
                    return new Center.Period(interval.seconds(), own, staff, model.lines());
                })
                .toList();
        Center center = new Center(periods, goals.targets().answerWithin(), behavior);
        return SimulationSection.of(
                Simulation.days(center, busyness, Simulation.daysFor(center, calls), seed(), progress), null, opening);
    }
}
