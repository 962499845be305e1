package app.ringside.engine.staffing;

import app.ringside.work.Progress;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds the fewest agents, and then the fewest lines, that meet a set of targets. */
public final class StaffSearch {
    /** Whole lines make feasibility slightly ragged in the number of agents, so the search looks this much lower. */
    private static final int RAGGED_MARGIN = 8;

    private final Traffic traffic;
    private final Targets targets;
    private final ExactModel model;
    private final Progress progress;

    public StaffSearch(Traffic traffic, Targets targets, Progress progress) {
        this.traffic = traffic;
        this.targets = targets;
        this.progress = progress;
        model = new ExactModel(traffic, targets.rule());
    }

    /** Lines stay as given (null is unlimited), unless there is a blocking target: then they are searched too. */
    public Performance fewest(@Nullable Integer lines) {
        StaffingInput.LINES.check(lines);
        if (targets.maxBlocking() != null) {
            return fewestAgentsAndLines();
        }
        if (traffic.agentLoad() == 0) {
            return model.evaluate(0, lines);
        }
        int most = lines == null ? StaffingInput.MOST_AGENTS : Math.min(lines, StaffingInput.MOST_AGENTS);
        int agents = smallest(1, most, guessAgents(), count -> targets.areMetBy(model.evaluate(count, lines)))
                .orElseThrow(() -> lines != null && lines == most
                        ? StaffingInput.LINES.refusal("No number of agents meets the targets on " + lines
                                + " lines. Add lines or ease a target.")
                        : beyondReach());
        return model.evaluate(agents, lines);
    }

    /** The fewest lines on which so many agents block no more than the limit. */
    public OptionalInt fewestLines(int agents, DoublePredicate allowsBlocking) {
        // If nobody hangs up, what the agents cannot carry is blocked however many lines there are.
        if (traffic.meanPatience() == null
                && agents < traffic.agentLoad()
                && !allowsBlocking.test(1 - agents / traffic.agentLoad())) {
            return OptionalInt.empty();
        }
        int guess = (int) Math.min(StaffingInput.MOST_LINES, agents + traffic.ivrLoad());
        return smallest(
                Math.max(1, agents),
                StaffingInput.MOST_LINES,
                guess,
                lines -> allowsBlocking.test(model.evaluate(agents, lines).blocking()));
    }

    private Performance fewestAgentsAndLines() {
        if (traffic.callsPerHour() == 0) {
            return new Performance(0, 0, 0, 0, 0, 0, 0, 0, 1, 0);
        }
        if (traffic.agentLoad() == 0) {
            return onFewestLines(0).orElseThrow(StaffSearch::beyondReach);
        }
        int agents = smallest(1, StaffingInput.MOST_AGENTS, guessAgents(), this::canMeetTargets)
                .orElseThrow(StaffSearch::beyondReach);
        for (int fewer = agents - 2; fewer >= Math.max(1, agents - RAGGED_MARGIN); fewer--) {
            if (canMeetTargets(fewer)) {
                agents = fewer;
            }
        }
        return onFewestLines(agents).orElseThrow();
    }

    /** More lines worsen every measure but blocking, so only the fewest that pass on blocking need trying. */
    private boolean canMeetTargets(int agents) {
        return onFewestLines(agents).filter(targets::areMetBy).isPresent();
    }

    private Optional<Performance> onFewestLines(int agents) {
        OptionalInt lines = fewestLines(agents, targets::allowsBlocking);
        return lines.isPresent() ? Optional.of(model.evaluate(agents, lines.getAsInt())) : Optional.empty();
    }

    private int guessAgents() {
        return (int) Math.ceil(traffic.agentLoad() + Math.sqrt(traffic.agentLoad()));
    }

    /** Gallops out from the guess, then bisects; {@code passes} must be false up to some point and true from there. */
    OptionalInt smallest(int least, int most, int guess, IntPredicate passes) {
        int failing = least - 1;
        int passing = most + 1;
        int trial = Math.max(least, Math.min(most, guess));
        for (long stride = 1; passing - failing > 1; stride *= 2) {
            progress.checkCancelled();
            long next;
            if (passes.test(trial)) {
                passing = trial;
                next = trial - stride;
            } else {
                failing = trial;
                next = trial + stride;
            }
            trial = next > failing && next < passing ? (int) next : (failing + passing) / 2;
        }
        return passing <= most ? OptionalInt.of(passing) : OptionalInt.empty();
    }

    private static StaffingInputException beyondReach() {
        return StaffingInput.CALLS_PER_HOUR.refusal(
                "Meeting the targets would take more than 100,000 agents or 200,000 lines, the most allowed.");
    }
}
