package app.ringside.cli;

import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Traffic;
import app.ringside.project.UserFolder;
import app.ringside.report.Phrases;
import app.ringside.report.Section;
import app.ringside.report.StaffingSection;
import app.ringside.work.Progress;
import java.time.DayOfWeek;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Find the agents and lines needed, from flags or from the busiest time in the files.",
        sortOptions = false)
final class StaffingCommand extends SectionCommand {
    /** How the measures are computed. */
    enum Method {
        EXACT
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

    @CommandLine.Option(names = "--method", paramLabel = "exact", description = "How the measures are computed.")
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

    StaffingCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        ObservedTraffic observed = hasFiles()
                ? ObservedTraffic.of(select(progress), weekday, time == null ? null : time.toSecondOfDay())
                : null;
        Traffic traffic = model.traffic(observed);
        if (observed != null && !model.hasCallsPerHour()) {
            say(Phrases.count(traffic.callsPerHour()) + " calls an hour of " + Phrases.count(traffic.meanHandleTime())
                    + " s. " + StaffingSection.describe(observed));
        }
        StaffingSettings settings =
                new StaffingSettings(traffic, goals.targets(), model.lines(), agents, goals.shrinkage());
        return switch (method) {
            case EXACT -> StaffingSection.of(StaffingEngine.analyze(settings, progress));
        };
    }
}
