package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CenterQueues;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.staffing.StaffedTraffic;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.Baselines;
import app.ringside.engine.skills.internal.CheapestTeams;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.engine.skills.internal.SteadyState;
import app.ringside.engine.skills.internal.TeamTable;
import app.ringside.engine.skills.internal.Training;
import app.ringside.engine.staffing.Targets;
import app.ringside.importing.internal.tables.TableCells;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Who should take which queue, and what does cross-training buy? */
public final class SkillsAnalysis implements HistoryAnalysis {
    private static final Results.Step<SteadyState> STATES = new Results.Step<>(4);
    private static final Results.Step<SteadyState> CHEAPEST = new Results.Step<>(2);
    private static final Results.Step<Baselines> BASELINES = new Results.Step<>(2);
    private static final Results.Step<List<Training>> TRAININGS = new Results.Step<>(2);

    @Override
    public About about() {
        return new About(
                "skills",
                Stage.AHEAD,
                "share-2",
                "channels",
                "Simulate several queues with shared agents, and find the cheapest teams.");
    }

    @Override
    public Panel panel() {
        return SkillsPanel.PANEL;
    }

    @Override
    public List<Setting<?>> borrowed() {
        return Stream.of(
                        SkillSetup.timeSettings(),
                        CalendarSettings.all(),
                        QueueSettings.all(),
                        List.<Setting<?>>of(CenterSettings.OPEN))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public Result compute(AnalysisRun run) {
        SkillSetup setup = new SkillSetup(run);
        Targets limits = SkillsPanel.TARGETS.targets(run.inputs());
        List<SkillQueue> queues = setup.queues();
        TeamTable teams = setup.teams(queues);
        SkillCenter center = setup.center(queues, teams, limits, run.isLenient());
        int calls = run.get(SkillsPanel.CALLS);
        long seed = run.get(SkillsPanel.SEED);
        CheapestTeams.Effort effort =
                CheapestTeams.Effort.forCalls(calls, center.teams().size());
        if (limits.maxBlocking() != null) {
            run.warn("Skills has no lines, so the limit on blocking is not applied.");
        }
        CenterQueues stored = CenterQueues.of(run.inputs());
        if (run.hasData()
                && (run.inputs().values().has(SkillsPanel.QUEUES)
                        || run.inputs().values().has(SkillsPanel.TEAMS)
                        || !stored.withCalls().isEmpty())) {
            run.offer(
                    SkillsPanel.USE_DATA,
                    new Offer.Change(values -> (stored.withCalls().isEmpty() ? values : stored.storeIn(values))
                            .without(List.of(SkillsPanel.QUEUES, SkillsPanel.TEAMS))));
        }
        SkillFindings.Question question = new SkillFindings.Question(
                queues,
                teams,
                limits,
                StaffedTraffic.shrinkage(
                        run,
                        SkillsPanel.TARGETS.shrinkageTable(run.inputs()),
                        setup.time().isEmpty()),
                setup.time(),
                setup.hasTeamsFromTheLog(queues));
        SteadyState given = teams.hasAgents()
                ? run.remember(
                        STATES, List.of(center, calls, seed), () -> SteadyState.of(center, calls, seed, run.progress()))
                : null;
        boolean showsGiven = given != null && !run.get(SkillsPanel.OPTIMISE);
        boolean compares = run.get(SkillsPanel.COMPARE) || run.isReadWhole();
        if (given != null && showsGiven && !compares) {
            return new SkillsResult(new SkillFindings(question, given, given, null, null, List.of()));
        }
        // The search does not start from the sizes that are typed, so changing one does not repeat it.
        List<?> key = List.of(center.withAgents(new int[center.teams().size()]), limits, calls, seed);
        Supplier<SteadyState> search = () -> run.remember(CHEAPEST, key, () -> {
            if (given != null && showsGiven) {
                run.draft(() -> new SkillsResult(new SkillFindings(question, given, given, null, null, List.of())));
            }
            return CheapestTeams.of(center, limits, effort, seed, run.progress());
        });
        SteadyState cheapest = given == null ? search.get() : run.attempt(search);
        SteadyState shown = Objects.requireNonNull(showsGiven || cheapest == null ? given : cheapest);
        if (cheapest != null && !cheapest.center().equals(center)) {
            String text = TableCells.write(new TeamTable(
                            cheapest.center().queues().stream()
                                    .map(SkillQueue::name)
                                    .toList(),
                            cheapest.center().teams(),
                            true)
                    .cells());
            run.offer(SkillsPanel.ADOPT, new Offer.Change(values -> values.with(SkillsPanel.TEAMS, text)));
        }
        Baselines baselines = setup.asOneQueue(center)
                .map(whole -> Baselines.ofOneStream(center, whole, limits))
                .orElseGet(() -> run.remember(
                        BASELINES,
                        List.of(center.withTeams(List.of()), limits, calls, seed),
                        () -> Baselines.of(center, limits, effort, seed, run.progress())));
        SkillFindings found = new SkillFindings(question, shown, given, cheapest, baselines, List.of());
        return new SkillsResult(
                !compares || cheapest == null
                        ? found
                        : found.with(run.remember(TRAININGS, List.of(shown.center(), limits, calls, seed), () -> {
                            run.draft(() -> new SkillsResult(found));
                            return Training.of(shown.center(), limits, effort, seed, run.progress());
                        })));
    }
}
