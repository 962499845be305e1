package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterQueues;
import app.ringside.analysis.internal.center.PatienceOfTheReport;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.staffing.StaffedTraffic;
import app.ringside.analysis.internal.staffing.StaffingPanel;
import app.ringside.data.CallLog;
import app.ringside.engine.patience.internal.ReportedPatience;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.ObservedQueues;
import app.ringside.engine.skills.internal.ObservedTeams;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.engine.skills.internal.SplitTraffic;
import app.ringside.engine.skills.internal.TeamTable;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.importing.internal.tables.TableCells;
import app.ringside.report.internal.staffing.StaffingPresenter;
import com.google.common.base.Ascii;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** The queues and teams of a question: what was typed, and otherwise what the data shows. */
public final class SkillSetup {
    private static final String EXAMPLE =
            "queue,calls_per_hour,aht,patience\nOrders,180,210,150\nSupport,70,480,240\nWeb chat,40,600,180";
    private static final Results.Step<Seen> SEEN = new Results.Step<>(2);

    private record Seen(ObservedTraffic then, ObservedQueues queues, Optional<TeamTable> teams) {}

    private final AnalysisRun run;

    public SkillSetup(AnalysisRun run) {
        this.run = run;
    }

    /** Those that it reads beyond {@link SkillsPanel#ofTeams}. */
    public static List<Setting<?>> timeSettings() {
        return List.of(StaffingPanel.WEEKDAY, StaffingPanel.TIME);
    }

    /** Without the center's targets. */
    List<SkillQueue> queues() {
        List<QueueEntry> typed = typedCalls();
        CenterQueues center = CenterQueues.of(run, typed);
        if (givenInTheCenter(run.inputs()) && run.optional(SkillsPanel.QUEUES) != null) {
            run.warn("The center's table of queues gives their calls, so those that are typed in Skills are not used.");
        }
        if (!typed.isEmpty()) {
            return givenInTheCenter(run.inputs())
                    ? suggested(center.at(typed), "from the table of queues")
                    : center.at(typed);
        }
        if (!run.hasData()) {
            if (!run.isLenient()) {
                throw new SettingException(
                        QueueSettings.QUEUES,
                        "Give the queues with their calls_per_hour and aht, or a file to take them from.");
            }
            run.warn("These queues are an example. Type your own in the grid, or open a file.");
            return suggested(center.at(SkillsPanel.QUEUES.codec().parse().apply(EXAMPLE)), "an example");
        }
        ObservedQueues found = observed();
        run.offer(
                SkillsPanel.PROVENANCE,
                new Offer.Remark("The time is Staffing's. " + StaffingPresenter.describe(seen().then)));
        if (found.assumesHandleTime()
                && found.queues().stream()
                        .anyMatch(queue -> center.named(queue.name()).handleTime() == null)) {
            run.warn(StaffedTraffic.assumedHandleTime(" in Plan"));
        }
        if (!found.tiny().isEmpty()) {
            run.warn("Left out, with next to no calls at this time: "
                    + Ascii.truncate(String.join(", ", found.tiny()), 200, "…") + ".");
        }
        return suggested(
                found.queues().stream()
                        .map(seen -> {
                            QueueEntry own = center.named(seen.name());
                            return seen.at(
                                    seen.callsPerHour(),
                                    Objects.requireNonNullElse(own.handleTime(), seen.handleTime()),
                                    Objects.requireNonNullElse(own.patience(), seen.patience()));
                        })
                        .toList(),
                "from data");
    }

    private static boolean givenInTheCenter(Inputs inputs) {
        return !CenterQueues.of(inputs).withCalls().isEmpty();
    }

    /** Empty if they are to be the data's. */
    private List<QueueEntry> typedCalls() {
        return givenInTheCenter(run.inputs())
                ? CenterQueues.of(run.inputs()).withCalls()
                : Objects.requireNonNullElse(run.optional(SkillsPanel.QUEUES), List.of());
    }

    /** That of the calls; empty if they were typed. */
    String time() {
        return run.hasData() && typedCalls().isEmpty() ? StaffedTraffic.timeOf(seen().then) : "";
    }

    /** The center's queues as Staffing's one, if they are all the data's and can be staffed as one. */
    Optional<Traffic> asOneQueue(SkillCenter center) {
        return time().isEmpty()
                        || CenterQueues.of(run.inputs()).entries().stream()
                                .anyMatch(own -> own.handleTime() != null || own.patience() != null)
                ? Optional.empty()
                : Optional.of(observed())
                        .filter(found ->
                                found.queues().size() == center.queues().size()
                                        && SplitTraffic.areAsOne(center.queues()))
                        .map(ObservedQueues::whole);
    }

    private ObservedQueues observed() {
        return seen().queues.with(run.optional(SkillsPanel.HANDLE_TIME), run.optional(SkillsPanel.PATIENCE));
    }

    boolean hasTeamsFromTheLog(List<SkillQueue> queues) {
        return run.optional(SkillsPanel.TEAMS) == null && fromTheLog(queues).isPresent();
    }

    /** With a column for each of these queues, in their order. */
    public TeamTable teams(List<SkillQueue> queues) {
        TeamTable typed = run.optional(SkillsPanel.TEAMS);
        if (typed == null) {
            TeamTable found = fromTheLog(queues).orElseGet(() -> TeamTable.usual(queues));
            run.offer(
                    SkillsPanel.TEAMS,
                    new Offer.Suggestion(TableCells.write(found.cells()), found.hasAgents() ? "from data" : "assumed"));
            return found;
        }
        List<String> unknown = typed.queues().stream()
                .filter(name -> queues.stream().noneMatch(queue -> queue.name().equalsIgnoreCase(name)))
                .toList();
        if (!unknown.isEmpty()) {
            String message = "The teams have a column for " + String.join(", ", unknown) + ", but the queues are "
                    + queues.stream().map(SkillQueue::name).collect(Collectors.joining(", ")) + ".";
            // While a queue has no column, the unknown one is more likely its name misspelt than something else.
            boolean mayBeMisspelt = typed.queues().size() - unknown.size() < queues.size();
            if (mayBeMisspelt && !run.isLenient() && !run.hasData()) {
                throw new SettingException(SkillsPanel.TEAMS, message);
            }
            run.warn(message + (unknown.size() == 1 ? " That column is" : " Those columns are") + " not used.");
        }
        return typed.forQueues(queues);
    }

    /** The window goes on without a queue that no team takes, so that its grid stays in view to be mended. */
    public SkillCenter center(List<SkillQueue> queues, TeamTable teams, Targets targets, boolean mayLeaveOut) {
        List<String> untaken = teams.untaken();
        List<SkillQueue> taken =
                queues.stream().filter(queue -> !untaken.contains(queue.name())).toList();
        if (!untaken.isEmpty() && (!mayLeaveOut || taken.isEmpty())) {
            throw new SettingException(
                    SkillsPanel.TEAMS,
                    "No team takes " + String.join(", ", untaken) + ". Give a team a priority for it.");
        }
        return new SkillCenter(
                QueueTable.following(targets, taken),
                teams.forQueues(taken).teams(),
                run.inputs().orElse(SkillsPanel.SLOWDOWN, 0.0),
                run.get(SkillsPanel.RESERVE));
    }

    private Optional<TeamTable> fromTheLog(List<SkillQueue> queues) {
        return run.hasData() && run.selection().data() instanceof CallLog
                ? seen().teams
                        .map(table -> table.forQueues(queues))
                        .filter(table -> table.untaken().isEmpty())
                : Optional.empty();
    }

    private List<SkillQueue> suggested(List<SkillQueue> queues, String source) {
        run.offer(SkillsPanel.QUEUES, new Offer.Suggestion(QueueTexts.ofCalls(queues), source));
        return queues;
    }

    private Seen seen() {
        ObservedTraffic then = StaffedTraffic.observe(run);
        CenterQueues center = CenterQueues.of(run.inputs());
        Optional<ReportedPatience> reported = PatienceOfTheReport.find(run);
        return run.remember(SEEN, List.of(then, center), () -> {
            ObservedQueues queues = ObservedQueues.of(
                    run.ordinaryDays(),
                    then,
                    CallSettings.USUAL_HANDLE_TIME,
                    name -> center.named(name)
                            .at(
                                    0,
                                    1,
                                    reported.map(found -> found.secondsFor(name))
                                            .orElse(Double.POSITIVE_INFINITY)));
            return new Seen(then, queues, ObservedTeams.of(run.ordinaryDays(), queues.queues(), then));
        });
    }
}
