package app.ringside.cli;

import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.staffing.AgentCount;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.Costs;
import app.ringside.engine.staffing.FeasibleRegion;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.Validation;
import app.ringside.project.UserFolder;
import app.ringside.report.Phrases;
import app.ringside.report.Section;
import app.ringside.report.StaffingExtras;
import app.ringside.report.StaffingSection;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Find the agents and lines needed, from flags or from the busiest time in the files.",
        sortOptions = false)
final class StaffingCommand extends SectionCommand {
    /** How the measures are computed. */
    enum Method {
        EXACT,
        QED
    }

    @CommandLine.Mixin
    private ModelOptions model;

    @CommandLine.Mixin
    private TargetOptions goals;

    @CommandLine.Option(
            names = "--agents",
            paramLabel = "N|A..B",
            description = "The agents to evaluate (default: around those required).")
    private @Nullable AgentRange agents;

    @CommandLine.Option(names = "--method", paramLabel = "exact|qed", description = "How the measures are computed.")
    private Method method = Method.EXACT;

    @CommandLine.Option(
            names = "--weekday",
            paramLabel = "DAY",
            description = "The weekday to take from the files (default: the busiest).")
    private @Nullable DayOfWeek weekday;

    @CommandLine.Option(
            names = "--time",
            paramLabel = "HH:MM",
            description = "The time to take from the files (default: the busiest).")
    private @Nullable LocalTime time;

    @CommandLine.Option(
            names = "--agent-cost",
            paramLabel = "N",
            description = "An agent-hour's cost, for the tables cheapest and region.")
    private @Nullable Double agentCost;

    @CommandLine.Option(names = "--line-cost", paramLabel = "N", description = "A line-hour's cost (default: 0).")
    private double lineCost;

    @CommandLine.Option(
            names = "--lost-call-cost",
            paramLabel = "N",
            description = "The cost of a blocked or abandoned call (default: 0).")
    private double lostCallCost;

    @CommandLine.Option(
            names = "--count-agents",
            paramLabel = "WAY",
            description =
                    "For the table validation: staffed, agent-ids or carried-load (default: the first that the log allows).")
    private @Nullable String countAgents;

    @CommandLine.Option(
            names = "--estimate-lines",
            description = "For the table validation: take lines as all call time over the interval's length.")
    private boolean estimateLines;

    StaffingCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        boolean validates = shows("validation", "abandonment_by_wait", "handle_times", "ivr_times");
        Selection selection = hasFiles() || validates ? select(progress) : null;
        Validation validation = selection == null || !validates
                ? null
                : Validation.of(
                        selection,
                        countAgents == null
                                ? null
                                : Converters.constant(AgentCount.class, "a way to count agents", countAgents),
                        model.lines(),
                        estimateLines,
                        progress);
        ObservedTraffic observed = selection == null
                ? null
                : ObservedTraffic.of(selection, weekday, time == null ? null : time.toSecondOfDay());
        Traffic traffic = model.traffic(observed);
        if (observed != null && !model.hasCallsPerHour()) {
            say(Phrases.count(traffic.callsPerHour()) + " calls an hour of " + Phrases.count(traffic.meanHandleTime())
                    + " s. " + StaffingSection.describe(observed));
        }
        StaffingSettings settings =
                new StaffingSettings(traffic, goals.targets(), model.lines(), agents, goals.shrinkage());
        InputException.unless(
                agentCost != null || !shows("cheapest", "region", "cost"),
                "Give --agent-cost, and --line-cost and --lost-call-cost if they are not 0.");
        FeasibleRegion region = agentCost == null
                ? null
                : FeasibleRegion.of(
                        traffic, settings.targets(), new Costs(agentCost, lineCost, lostCallCost), progress);
        return StaffingSection.of(
                StaffingEngine.analyze(settings, progress),
                new StaffingExtras(
                        method == Method.QED || shows("qed"),
                        method == Method.QED,
                        region,
                        validation,
                        List.of(),
                        List.of()));
    }
}
