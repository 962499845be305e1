package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueGoals;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Dataset;
import app.ringside.engine.simulation.internal.SkillQueue;
import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the center says of each queue. Every analysis asks here. */
public record CenterQueues(List<QueueEntry> entries) {
    private static final int LONGEST_LIST = 200;

    /** It says how the table was read, and which of its queues the data lacks. */
    public static CenterQueues of(AnalysisRun run) {
        return of(run, List.of());
    }

    /** {@code others} are queues that the question has and the data need not. */
    public static CenterQueues of(AnalysisRun run, List<QueueEntry> others) {
        List<QueueEntry> typed = run.get(QueueSettings.QUEUES);
        List<QueueEntry> goals = run.get(QueueSettings.GOALS);
        List<String> known =
                new ArrayList<>(others.stream().map(QueueEntry::name).toList());
        if (run.hasData()) {
            Dataset dataset = run.selection().dataset();
            known.addAll(dataset.groupNames());
            if (dataset.groupNames().size() > 1) {
                run.offer(QueueSettings.QUEUES, QueueSettings.suggestion(dataset));
            }
        }
        if (!known.isEmpty()) {
            String queues = " The queues are: "
                    + listed(known.stream().map(QueueEntry::blank).distinct().toList()) + ".";
            if (!unknown(goals, known).isEmpty()) {
                throw new SettingException(
                        QueueSettings.GOALS, "There is no queue " + listed(unknown(goals, known)) + "." + queues);
            }
            if (!unknown(typed, known).isEmpty()) {
                run.warn("What the center says of " + listed(unknown(typed, known)) + " is not used here." + queues);
            }
        }
        return of(run.inputs());
    }

    /** With no checks against the data, and no warnings. */
    public static CenterQueues of(Inputs inputs) {
        return new CenterQueues(QueueGoals.over(inputs.get(QueueSettings.QUEUES), inputs.get(QueueSettings.GOALS)));
    }

    /** Under this spelling of its name; blank if the center says nothing of it. */
    public QueueEntry named(String name) {
        return entries.stream()
                .filter(queue -> queue.isNamed(name))
                .findFirst()
                .map(queue -> queue.spelt(name))
                .orElseGet(() -> QueueEntry.blank(name));
    }

    /** The data's queues in its order, each as typed or else as guessed, and then the center's others. */
    public List<QueueEntry> withThoseOf(@Nullable Dataset dataset) {
        List<String> names = dataset == null || dataset.groupNames().size() < 2
                ? List.of()
                : dataset.groupNames().stream()
                        .filter(name -> !dataset.totalGroups().contains(name))
                        .toList();
        return Stream.concat(
                        names.stream().map(name -> named(name).isBlank() ? QueueEntry.guessed(name) : named(name)),
                        unknown(entries, names).stream())
                .toList();
    }

    /** Typed calls, in the center's channels and with its targets. */
    public List<SkillQueue> at(List<QueueEntry> calls) {
        return calls.stream().map(own -> named(own.name()).at(own)).toList();
    }

    /** Those whose calls an hour stand in the table. */
    public List<QueueEntry> withCalls() {
        return entries.stream().filter(queue -> queue.callsPerHour() != null).toList();
    }

    /** Without any calls. */
    public SettingValues storeIn(SettingValues values) {
        String text = QueueTexts.ofTheCenter(entries.stream()
                .map(queue -> queue.withDurations(queue.handleTime(), queue.patience()))
                .toList());
        return text.isEmpty() ? values.without(List.of(QueueSettings.QUEUES)) : values.with(QueueSettings.QUEUES, text);
    }

    static String listed(List<QueueEntry> queues) {
        return Ascii.truncate(QueueSettings.namesOf(queues), LONGEST_LIST, "…");
    }

    private static List<QueueEntry> unknown(List<QueueEntry> queues, List<String> known) {
        return queues.stream()
                .filter(queue -> known.stream().noneMatch(queue::isNamed))
                .toList();
    }
}
