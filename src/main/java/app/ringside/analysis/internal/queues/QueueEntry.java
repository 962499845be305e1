package app.ringside.analysis.internal.queues;

import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.ObservedQueues;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.engine.staffing.Targets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What was typed about one queue. Durations are in seconds, and whatever was left blank is null.
 *
 * @param callsPerHour for Skills alone
 */
public record QueueEntry(
        String name,
        SkillQueue.@Nullable Channel typedChannel,
        @Nullable Double target,
        @Nullable Double answerWithin,
        @Nullable Integer concurrency,
        @Nullable Double handleTime,
        @Nullable Double patience,
        @Nullable Double callsPerHour) {

    public static QueueEntry blank(String name) {
        return new QueueEntry(ObservedQueues.named(name).name(), null, null, null, null, null, null, null);
    }

    /** With the channel that its name suggests. */
    public static QueueEntry guessed(String name) {
        QueueEntry blank = blank(name);
        return new QueueEntry(blank.name, blank.channel(), null, null, null, null, null, null);
    }

    public QueueEntry spelt(String other) {
        return new QueueEntry(
                blank(other).name, typedChannel, target, answerWithin, concurrency, handleTime, patience, callsPerHour);
    }

    public boolean isNamed(String other) {
        return name.equalsIgnoreCase(ObservedQueues.named(other).name());
    }

    public SkillQueue.Channel channel() {
        return typedChannel == null ? ObservedQueues.named(name).channel() : typedChannel;
    }

    public int chatsAtOnce() {
        return Objects.requireNonNullElse(concurrency, QueueTable.USUAL_CONCURRENCY);
    }

    public Targets targets(Targets usual) {
        return usual.withServiceLevel(
                Objects.requireNonNullElse(target, usual.serviceLevel()),
                Objects.requireNonNullElse(answerWithin, usual.answerWithin()));
    }

    /** These calls, in its channel and with its target. A target that is blank is NaN. */
    public SkillQueue at(double calls, double seconds, double meanPatience) {
        return new SkillQueue(
                name,
                calls,
                seconds,
                meanPatience,
                Objects.requireNonNullElse(target, Double.NaN),
                Objects.requireNonNullElse(answerWithin, Double.NaN),
                channel(),
                chatsAtOnce());
    }

    /** With the calls of a table that gives them, and their patience if they have any. */
    public SkillQueue at(QueueEntry calls) {
        return at(
                Objects.requireNonNull(calls.callsPerHour),
                Objects.requireNonNull(calls.handleTime),
                Objects.requireNonNullElse(
                        calls.patience == null ? patience : calls.patience, Double.POSITIVE_INFINITY));
    }

    /** With no seconds given, it keeps its own. */
    public QueueEntry withTarget(@Nullable Double share, @Nullable Double seconds) {
        return new QueueEntry(
                name,
                typedChannel,
                share == null ? target : share,
                seconds == null ? answerWithin : seconds,
                concurrency,
                handleTime,
                patience,
                callsPerHour);
    }

    /** Its channel and target, with other durations and no calls. A plain call goes without saying. */
    public QueueEntry withDurations(@Nullable Double otherHandleTime, @Nullable Double otherPatience) {
        return new QueueEntry(
                name,
                channel() == SkillQueue.Channel.CALL && blank(name).channel() == SkillQueue.Channel.CALL
                        ? null
                        : typedChannel,
                target,
                answerWithin,
                concurrency,
                otherHandleTime,
                otherPatience,
                null);
    }

    public boolean isBlank() {
        return equals(blank(name));
    }
}
