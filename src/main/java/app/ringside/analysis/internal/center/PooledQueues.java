package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import app.ringside.report.internal.plan.PlanPresenter;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The queues that pass the filter, taken as one. With no data they are all the center's. A queue's own handle time or
 * patience comes before that which is typed for all calls, and that before the data's.
 */
public final class PooledQueues {
    private static final long RECENT = 91L * WallTime.DAY;

    /** {@code calls} are the recent ones, and {@code handleTime} the data's, or NaN. */
    private record Part(QueueEntry queue, double calls, double handleTime) {}

    private final AnalysisRun run;
    private final List<Part> parts;
    private final @Nullable Double usualHandleTime;
    private final @Nullable Double usualPatience;

    /** The durations are those that are typed for all calls. */
    public PooledQueues(AnalysisRun run, @Nullable Double usualHandleTime, @Nullable Double usualPatience) {
        this.usualHandleTime = usualHandleTime;
        this.usualPatience = usualPatience;
        this.run = run;
        CenterQueues center = CenterQueues.of(run);
        parts = run.hasData()
                ? partsOf(run.selection(), center)
                : center.entries().stream()
                        .map(queue -> new Part(
                                queue,
                                center.entries().size() == 1
                                        ? 1
                                        : Objects.requireNonNullElse(queue.callsPerHour(), Double.NaN),
                                Double.NaN))
                        .toList();
    }

    /** The queues' own if they all have the same, and otherwise the usual ones. */
    public Targets targets(Targets usual) {
        List<Targets> distinct =
                parts.stream().map(part -> part.queue.targets(usual)).distinct().toList();
        return distinct.size() == 1 ? distinct.get(0) : usual;
    }

    /** The mean over the recent calls; null if no queue has its own, or if that of some queue is not known. */
    public @Nullable Double handleTime() {
        return having(QueueEntry::handleTime).isEmpty()
                ? null
                : mean(part -> Objects.requireNonNullElse(
                        part.queue.handleTime(), Objects.requireNonNullElse(usualHandleTime, part.handleTime)));
    }

    /** That of the mean rate of hanging up; null if no queue has its own, or if some queue has none typed. */
    public @Nullable Double patience() {
        if (!hasAnyPatience() || parts.size() == 1) {
            return hasAnyPatience() ? parts.get(0).queue.patience() : null;
        }
        Double rate = mean(part -> 1
                / Objects.requireNonNullElse(
                        part.queue.patience(), Objects.requireNonNullElse(usualPatience, Double.NaN)));
        return rate == null ? null : Double.valueOf(1 / rate);
    }

    public boolean hasAnyPatience() {
        return !having(QueueEntry::patience).isEmpty();
    }

    /** The one queue, if it is alone and the center has it as chat. A name alone is too little to staff by. */
    public Optional<QueueEntry> onlyChat() {
        return queues().stream()
                .filter(queue -> parts.size() == 1
                        && (queue.typedChannel() == SkillQueue.Channel.CHAT || queue.concurrency() != null))
                .findFirst();
    }

    public void warnIfStaffedAsCalls(String remedy) {
        List<QueueEntry> others = queues().stream()
                .filter(queue -> queue.channel() != SkillQueue.Channel.CALL)
                .toList();
        if (!others.isEmpty()) {
            run.warn("This staffs " + QueueSettings.namesOf(others)
                    + " as calls, one at a time and at once, which overstates chat and email. " + remedy);
        }
    }

    /** Says which of the queues' durations give way to figures that are being tried out. */
    private void warnIfOverridden(boolean typesHandleTime, boolean typesPatience) {
        if (typesHandleTime && !having(QueueEntry::handleTime).isEmpty()) {
            run.warn("The handle time that is typed here takes the place of the center's for "
                    + CenterQueues.listed(having(QueueEntry::handleTime)) + ".");
        }
        if (typesPatience && hasAnyPatience()) {
            run.warn("The patience that is typed here takes the place of the center's for "
                    + CenterQueues.listed(having(QueueEntry::patience)) + ".");
        }
    }

    /** Says what an answer that takes the queues as one makes of their own targets and durations. */
    public void explain(Targets usual) {
        explain(usual, false, false);
    }

    /** The same, where a handle time or a patience may be tried out in place of the queues'. */
    public void explain(Targets usual, boolean typesHandleTime, boolean typesPatience) {
        warnIfOverridden(typesHandleTime, typesPatience);
        Targets used = targets(usual);
        if (!used.equals(usual)) {
            run.warn("The target is " + PlanPresenter.goal(used) + ", as the center has it for "
                    + CenterQueues.listed(queues()) + ".");
        } else if (parts.stream().anyMatch(part -> !part.queue.targets(usual).equals(usual))) {
            run.warn(
                    "The queues' own targets count only where they are staffed apart or by team. Taken together they have the center's.");
        }
        if ((parts.size() > 1 || usualHandleTime != null)
                && !typesHandleTime
                && !having(QueueEntry::handleTime).isEmpty()) {
            explain("handle time", handleTime());
        }
        if ((parts.size() > 1 || usualPatience != null) && !typesPatience && hasAnyPatience()) {
            explain("patience", patience());
        }
    }

    private void explain(String figure, @Nullable Double pooled) {
        run.warn(
                pooled == null
                        ? "The " + figure
                                + " that the center gives for its queues is not used. To take them together, it must be known for each, with its share of the calls."
                        : (parts.size() == 1
                                        ? parts.get(0).queue.name() + " has its own "
                                        : "Taken together by their shares of the calls, the queues have a ")
                                + figure + " of " + Wording.counted(Math.rint(pooled), "second")
                                + " at all times of day.");
    }

    private List<QueueEntry> queues() {
        return parts.stream().map(Part::queue).toList();
    }

    private List<QueueEntry> having(Function<QueueEntry, @Nullable Double> value) {
        return queues().stream().filter(queue -> value.apply(queue) != null).toList();
    }

    private @Nullable Double mean(ToDoubleFunction<Part> value) {
        double all = parts.stream().mapToDouble(Part::calls).sum();
        double mean = parts.stream()
                .filter(part -> part.calls != 0)
                .mapToDouble(part -> part.calls / all * value.applyAsDouble(part))
                .sum();
        return mean > 0 ? mean : null;
    }

    private static List<Part> partsOf(Selection selection, CenterQueues center) {
        CallData data = selection.data();
        List<String> names = selection.dataset().groupNames();
        List<CallTotals> recent =
                Stream.generate(() -> new CallTotals(data)).limit(names.size()).toList();
        CallTotals all = new CallTotals(data);
        // Only durations are weighed, so the rows need not be read without any.
        if (center.entries().stream().anyMatch(queue -> queue.handleTime() != null || queue.patience() != null)) {
            selection.forEachRow(row -> {
                if (data.time(row) > selection.last() - RECENT) {
                    recent.get(data.groups().code(row)).add(row);
                    all.add(row);
                }
            });
        }
        return IntStream.range(0, names.size())
                .filter(selection::includesGroup)
                .mapToObj(group -> {
                    CallTotals own = recent.get(group);
                    return new Part(
                            center.named(names.get(group)),
                            own.calls() > 0 ? own.calls() - (own.leftInIvr() > 0 ? own.leftInIvr() : 0) : 0,
                            own.meanHandle() > 0 ? own.meanHandle() : all.meanHandle());
                })
                .toList();
    }
}
