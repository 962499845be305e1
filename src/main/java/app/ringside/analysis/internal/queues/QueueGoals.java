package app.ringside.analysis.internal.queues;

import app.ringside.data.InputException;
import app.ringside.engine.staffing.StaffingInput;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Queues' targets as lines such as "Sales=90/15", or "Sales=90". */
public final class QueueGoals {
    private static final Pattern LINE =
            Pattern.compile("(.+?)\\s*[=\\t]\\s*(\\d*\\.?\\d+)\\s*%?(?:\\s*/\\s*(\\d+))?\\s*");

    private QueueGoals() {}

    public static List<QueueEntry> parse(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(QueueGoals::entry)
                .toList();
    }

    /** The queues, with these goals in the place of their own targets. */
    public static List<QueueEntry> over(List<QueueEntry> queues, List<QueueEntry> goals) {
        List<QueueEntry> all = new ArrayList<>(queues);
        for (QueueEntry goal : goals) {
            int place = Iterables.indexOf(all, queue -> queue.isNamed(goal.name()));
            if (place < 0) {
                all.add(goal);
            } else {
                all.set(place, all.get(place).withTarget(goal.target(), goal.answerWithin()));
            }
        }
        return List.copyOf(all);
    }

    private static QueueEntry entry(String line) {
        Matcher parts = LINE.matcher(line.strip());
        InputException.unless(
                parts.matches(), "Write \"" + line + "\" as a queue's name and its target, such as Sales=90/15.");
        double typed = Double.parseDouble(parts.group(2));
        double share = typed < 1 ? typed : typed / 100;
        Double seconds = parts.group(3) == null ? null : Double.valueOf(parts.group(3));
        StaffingInput.SERVICE_LEVEL.check(share);
        StaffingInput.ANSWER_WITHIN.check(seconds);
        return QueueEntry.blank(parts.group(1)).withTarget(share, seconds);
    }
}
