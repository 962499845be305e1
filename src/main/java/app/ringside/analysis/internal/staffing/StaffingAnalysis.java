package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.CountingSettings;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.CallLog;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.seasonality.WeekProfile;
import app.ringside.engine.simulation.CurvePoints;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.skills.internal.ChatStaffing;
import app.ringside.engine.staffing.AgentCount;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.Costs;
import app.ringside.engine.staffing.FeasibleRegion;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.Validation;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.engine.staffing.internal.curves.StaffingDetails;
import app.ringside.engine.staffing.internal.curves.VolumeBand;
import app.ringside.report.StaffingExtras;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** How many agents and lines for one interval? */
public final class StaffingAnalysis implements HistoryAnalysis {
    private static final int MOST_PINNED = 5;
    private static final Results.Step<List<WeekProfile.Slot>> SLOTS = new Results.Step<>(1);
    private static final Results.Step<Optional<Availability>> AVAILABILITIES = new Results.Step<>(1);
    private static final Results.Step<Validation> VALIDATIONS = new Results.Step<>(1);
    private static final Results.Step<List<Simulation>> SIMULATIONS = new Results.Step<>(2);

    @Override
    public About about() {
        return new About(
                "staffing",
                Stage.UNDERSTAND,
                "users",
                "call_log",
                "Find the agents and lines needed, from flags or from the busiest time in the files.");
    }

    @Override
    public Panel panel() {
        return StaffingPanel.PANEL;
    }

    @Override
    public List<Setting<?>> watched() {
        return CallSettings.all();
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.concat(HistoryAnalysis.super.borrowed().stream(), Stream.of(CenterSettings.OPEN))
                .toList();
    }

    @Override
    public Result compute(AnalysisRun run) {
        offerTimes(run);
        StaffedTraffic.offerToShare(run);
        offerToUndo(run);
        StaffedTraffic calls = new StaffedTraffic(run);
        Integer concurrency = run.optional(StaffingPanel.CONCURRENCY);
        if (concurrency != null) {
            return chats(run, calls, concurrency);
        }
        QueueEntry chat = calls.queues().onlyChat().orElse(null);
        if (chat != null) {
            return chats(run, calls, chat.chatsAtOnce());
        }
        if (!run.hasData() || !run.inputs().values().has(StaffingPanel.CALLS)) {
            calls.queues().warnIfStaffedAsCalls("Skills takes each in its own way.");
        }
        StaffingSettings settings = new StaffingSettings(
                calls.traffic(),
                calls.targets(),
                run.optional(StaffingPanel.LINES),
                run.optional(StaffingPanel.AGENTS),
                shrinkage(run));
        CountingSettings.warnIfNobodyHangsUp(run, () -> settings.traffic().meanPatience() == null);
        StaffingResult result = StaffingEngine.analyze(settings, run.progress());
        offerToPin(run, settings);

        boolean qedCurve = run.get(StaffingPanel.CURVE) == StaffingPanel.Curve.QED;
        FeasibleRegion region = run.get(StaffingPanel.CHEAPEST) || run.optional(StaffingPanel.AGENT_COST) != null
                ? run.attempt(() -> region(run, settings))
                : null;
        Validation validation = run.get(StaffingPanel.VALIDATE) ? run.attempt(() -> validation(run, settings)) : null;
        List<Simulation> simulated = run.get(StaffingPanel.SIMULATE) ? run.attempt(() -> simulated(run, result)) : null;
        List<StaffingResult> pinned = run.get(StaffingPanel.SCENARIOS).stream()
                .map(line -> run.attempt(() -> StaffingEngine.analyze(Scenarios.read(line), run.progress())))
                .filter(Objects::nonNull)
                .toList();
        StaffingExtras extras = new StaffingExtras(
                qedCurve || run.get(StaffingPanel.QED),
                qedCurve,
                region,
                validation,
                Objects.requireNonNullElse(simulated, List.of()),
                pinned);
        LineGrid grid = LineGrid.of(result, run.progress());
        StaffingDetails found = new StaffingDetails(
                calls.time(),
                grid,
                calls.withOtherPatience(settings.traffic())
                        .map(other -> underOtherPatience(run, result, other))
                        .orElse(null),
                null,
                calls.spread()
                        .map(spread -> VolumeBand.of(result, grid, spread, run.progress()))
                        .orElse(null));
        String currency = run.get(StaffingPanel.CURRENCY);
        return new StaffedCalls(
                result,
                extras,
                found.with(availability(run, () -> new StaffedCalls(result, extras, found, currency))),
                currency);
    }

    private static StaffedChats chats(AnalysisRun run, StaffedTraffic calls, int concurrency) {
        StaffingSettings settings = new StaffingSettings(
                calls.traffic(), calls.targets(), null, run.optional(StaffingPanel.AGENTS), shrinkage(run));
        CountingSettings.warnIfNobodyHangsUp(run, () -> settings.traffic().meanPatience() == null);
        return new StaffedChats(
                settings,
                ChatStaffing.of(
                        settings,
                        concurrency,
                        run.inputs().orElse(StaffingPanel.CHAT_SLOWDOWN, 0.0),
                        1,
                        run.progress()),
                calls.time());
    }

    private static StaffingResult underOtherPatience(AnalysisRun run, StaffingResult result, Traffic other) {
        StaffingSettings own = result.settings();
        int agents = Math.max(1, result.focus().agents());
        return StaffingEngine.analyze(
                new StaffingSettings(
                        other, own.targets(), own.lines(), new AgentRange(agents, agents), own.shrinkage()),
                run.progress());
    }

    /** Not under a filter on groups, where an agent's other calls would pass for breaks. */
    private static @Nullable Availability availability(AnalysisRun run, Supplier<StaffedCalls> meanwhile) {
        if (!run.get(StaffingPanel.AVAILABILITY)
                || !run.hasData()
                || !(run.selection().data() instanceof CallLog)
                || !run.selection().filter().only().isEmpty()
                || !run.selection().filter().except().isEmpty()) {
            return null;
        }
        Availability measured = run.remember(AVAILABILITIES, List.of(), () -> {
                    run.draft(meanwhile);
                    run.progress().report(0.5, "Measuring the agents' availability");
                    return Validation.availability(run.selection());
                })
                .orElse(null);
        if (measured != null && measured.shrinkage() > shrinkage(run)) {
            run.offer(
                    StaffingPanel.USE_AVAILABILITY,
                    new Offer.Change(
                            values -> StaffingPanel.TARGETS.withCenterShrinkage(values, measured.shrinkage())));
        }
        return measured;
    }

    private static FeasibleRegion region(AnalysisRun run, StaffingSettings settings) {
        Double agentCost = run.optional(StaffingPanel.AGENT_COST);
        if (agentCost == null) {
            throw new SettingException(
                    StaffingPanel.AGENT_COST, "The cheapest staffing needs the cost of an agent-hour.");
        }
        Costs costs = new Costs(agentCost, run.get(StaffingPanel.LINE_COST), run.get(StaffingPanel.LOST_CALL_COST));
        return FeasibleRegion.of(settings.traffic(), settings.targets(), costs, run.progress());
    }

    private static Validation validation(AnalysisRun run, StaffingSettings settings) {
        run.require(data -> true, "The model can be set against reality only with a call log.");
        AgentCount counting = run.optional(StaffingPanel.AGENT_COUNT);
        boolean estimates = run.get(StaffingPanel.ESTIMATE_LINES);
        return run.remember(
                VALIDATIONS,
                Arrays.asList(counting, estimates, settings.lines()),
                () -> Validation.of(run.selection(), counting, settings.lines(), estimates, run.progress()));
    }

    private static List<Simulation> simulated(AnalysisRun run, StaffingResult result) {
        BehaviorSettings behavior = StaffingPanel.BEHAVIOR;
        return run.remember(
                SIMULATIONS,
                List.of(
                        result.settings(),
                        behavior.all().stream().map(run.inputs()::text).toList()),
                () -> CurvePoints.of(
                        result,
                        behavior.behavior(run, result.settings().traffic().patienceLaw() != null),
                        run.progress()));
    }

    private static void offerTimes(AnalysisRun run) {
        if (!run.hasData() || !run.isLenient()) {
            return;
        }
        Interval finest = run.selection().data().resolution();
        List<WeekProfile.Slot> slots = finest.isLongerThanDay()
                ? List.of()
                : run.remember(
                        SLOTS, List.of(), () -> WeekProfile.of(run.selection()).slots());
        run.offer(
                StaffingPanel.WEEKDAY,
                new Offer.Options(slots.stream()
                        .map(WeekProfile.Slot::weekday)
                        .distinct()
                        .sorted()
                        .map(Codecs::codeOf)
                        .toList()));
        run.offer(
                StaffingPanel.TIME,
                new Offer.Options(slots.stream()
                        .filter(slot -> finest.isWithinDay())
                        .map(slot -> WallTime.clock(slot.hours().start()))
                        .distinct()
                        .sorted()
                        .toList()));
    }

    private static void offerToUndo(AnalysisRun run) {
        List<Setting<?>> typed = StaffingPanel.PANEL.settings().stream()
                .filter(setting ->
                        setting.followsData() && run.inputs().values().has(setting))
                .toList();
        if (run.hasData() && !typed.isEmpty()) {
            run.offer(StaffingPanel.USE_DATA, new Offer.Change(values -> values.without(typed)));
        }
        if (!run.get(StaffingPanel.SCENARIOS).isEmpty()) {
            run.offer(
                    StaffingPanel.UNPIN, new Offer.Change(values -> values.without(List.of(StaffingPanel.SCENARIOS))));
        }
    }

    private static void offerToPin(AnalysisRun run, StaffingSettings settings) {
        List<String> lines = Stream.concat(
                        run.get(StaffingPanel.SCENARIOS).stream(), Stream.of(Scenarios.write(settings)))
                .distinct()
                .toList();
        String latest = String.join("\n", lines.subList(Math.max(0, lines.size() - MOST_PINNED), lines.size()));
        run.offer(StaffingPanel.PIN, new Offer.Change(values -> values.with(StaffingPanel.SCENARIOS, latest)));
    }

    private static double shrinkage(AnalysisRun run) {
        return StaffedTraffic.shrinkage(
                run,
                StaffingPanel.TARGETS.shrinkageTable(run.inputs()),
                run.inputs().values().has(StaffingPanel.CALLS));
    }
}
