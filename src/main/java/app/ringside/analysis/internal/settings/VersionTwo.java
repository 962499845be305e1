package app.ringside.analysis.internal.settings;

import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueGoals;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.data.InputException;
import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Brings the settings of a version 2 project up to date. There some of what describes the center lay with one screen. */
final class VersionTwo {
    /** The screen's key, and then the center's. These are spelt out so that they never move. */
    private static final Map<String, String> MOVED = Map.of(
            "forecast.holidays", "center.holidays",
            "forecast.marks", "center.marks",
            "plan.plan-handle-time", "center.handle-time",
            "plan.plan-patience", "center.patience");

    private VersionTwo() {}

    /** A screen's own value was the one in force, so it takes the place of the center's. */
    static Map<String, String> upgrade(Map<String, String> stored) {
        Map<String, String> texts = new HashMap<>(stored);
        MOVED.forEach((screens, centers) ->
                Optional.ofNullable(texts.remove(screens)).ifPresent(text -> texts.put(centers, text)));
        moveQueues(texts);
        return texts;
    }

    /**
     * Targets lay with Plan and with Skills, and channels with Skills, which keeps its calls and their durations. Where the
     * two differ, the target is the one that Plan staffed to. Text that cannot be read is put in the center's table, to
     * be mended there.
     */
    private static void moveQueues(Map<String, String> texts) {
        String targets = Strings.nullToEmpty(texts.remove("plan.queue-targets"));
        String table = Strings.nullToEmpty(texts.remove("skills.queues"));
        boolean byTeam = Boolean.parseBoolean(texts.get("plan.by-team"));
        String ofTheCenter;
        try {
            List<QueueEntry> goals = QueueGoals.parse(targets);
            List<QueueEntry> ofSkills = table.isBlank()
                    ? List.of()
                    : QueueColumns.ofBoth(table).settle().value();
            // A plan by team took its patience from Skills too.
            List<QueueEntry> own = ofSkills.stream()
                    .map(queue -> queue.withDurations(null, byTeam ? queue.patience() : null))
                    .toList();
            List<QueueEntry> merged = QueueGoals.over(own, goals);
            ofTheCenter = QueueTexts.ofTheCenter(byTeam ? QueueGoals.over(merged, own) : merged);
            if (!ofSkills.isEmpty()) {
                texts.put(
                        "skills.queues",
                        QueueTexts.ofCalls(
                                ofSkills.stream().map(queue -> queue.at(queue)).toList()));
            }
        } catch (InputException unreadable) {
            ofTheCenter = (table + "\n" + targets).strip();
        }
        if (!ofTheCenter.isEmpty()) {
            texts.put("center.queues", ofTheCenter);
        }
    }
}
