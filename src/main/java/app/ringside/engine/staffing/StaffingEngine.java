package app.ringside.engine.staffing;

import app.ringside.work.Progress;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Answers a staffing question: the staff required, and the curves against agents and against lines. */
public final class StaffingEngine {
    private static final int MOST_POINTS_DRAWN = 200;
    private static final double BLOCKING_AT_CURVE_END = 0.0005;

    private final StaffingSettings settings;
    private final Progress progress;
    private final ExactModel model;
    private final StaffSearch search;

    private StaffingEngine(StaffingSettings settings, Progress progress) {
        this.settings = settings;
        this.progress = progress;
        model = new ExactModel(settings.traffic(), settings.targets().rule());
        search = new StaffSearch(settings.traffic(), settings.targets(), progress);
    }

    public static StaffingResult analyze(StaffingSettings settings, Progress progress) {
        return new StaffingEngine(settings, progress).analyze();
    }

    private StaffingResult analyze() {
        progress.step(0, "Finding the staff required");
        AgentRange range = settings.agents();
        Performance required;
        try {
            required = search.fewest(settings.lines());
        } catch (StaffingInputException unmet) {
            if (range == null) {
                throw unmet;
            }
            Performance focus = model.evaluate(range.most(), settings.lines());
            return withCurves(null, String.valueOf(unmet.getMessage()), focus);
        }
        Performance focus =
                range != null && range.isSingle() ? model.evaluate(range.most(), settings.lines()) : required;
        return withCurves(new Requirement(required, settings.shrinkage()), "", focus);
    }

    private StaffingResult withCurves(@Nullable Requirement requirement, String whyUnmet, Performance focus) {
        progress.step(0.3, "Computing the curves");
        AgentRange range = settings.agents();
        List<Performance> asked = range == null
                ? List.of()
                : curve(
                        IntStream.rangeClosed(range.fewest(), range.most()),
                        count -> model.evaluate(count, settings.lines()));
        List<Performance> byAgents = range == null || range.isSingle()
                ? byAgents(focus, requirement == null ? focus.agents() : requirement.agents())
                : asked;
        return new StaffingResult(
                settings, requirement, whyUnmet, focus, range == null ? byAgents : asked, byAgents, byLines(focus));
    }

    private List<Performance> byAgents(Performance focus, int required) {
        Integer lines = focus.lines() != null && focus.lines() > 0 ? focus.lines() : null;
        double load = settings.traffic().agentLoad();
        int reach = (int) Math.ceil(2 * Math.sqrt(load)) + 2;
        int fewest = Math.max(1, Math.min(focus.agents(), required) - reach);
        if (lines == null && settings.traffic().meanPatience() == null) {
            // One unstable point shows where the cliff is; more say nothing.
            fewest = Math.max(fewest, Math.min(focus.agents(), (int) load));
        }
        int most = Math.min(Math.max(focus.agents(), required) + reach, StaffingInput.MOST_AGENTS);
        return curve(
                points(fewest, lines == null ? most : Math.min(most, lines), focus.agents(), required),
                count -> model.evaluate(count, lines));
    }

    private List<Performance> byLines(Performance focus) {
        int agents = focus.agents();
        int fewest = Math.max(1, agents);
        // Overloaded agents with patient callers never get blocking down, so the curve then just shows it levelling
        // off.
        double span = 2 * Math.sqrt(agents) + 4;
        int levelled = (int) (agents + settings.traffic().ivrLoad() * 1.5 + 4 * span);
        int enough = search.fewestLines(agents, blocking -> blocking <= BLOCKING_AT_CURVE_END)
                .orElse(levelled);
        int marked = focus.lines() == null ? fewest : focus.lines();
        int most = Math.min(StaffingInput.MOST_LINES, Math.max(Math.max(enough, marked) + 2, fewest + 6));
        return curve(points(fewest, most, marked), lines -> model.evaluate(agents, lines));
    }

    /** Every whole number in the range if they are few, else an even spread that takes in the marked ones. */
    private static IntStream points(int first, int last, int... marked) {
        int stride = (last - first) / MOST_POINTS_DRAWN + 1;
        return IntStream.concat(
                        IntStream.iterate(first, point -> point <= last, point -> point + stride),
                        IntStream.of(marked).filter(point -> point >= first && point <= last))
                .distinct()
                .sorted();
    }

    private List<Performance> curve(IntStream points, IntFunction<Performance> evaluate) {
        return points.mapToObj(point -> {
                    progress.checkCancelled();
                    return evaluate.apply(point);
                })
                .toList();
    }
}
