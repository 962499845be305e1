package app.ringside.engine.skills.internal;

import app.ringside.data.CallData;
import app.ringside.data.CallTotals;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.ObservedTraffic;
import app.ringside.engine.staffing.Traffic;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The data's groups as queues, at one time of the week.
 *
 * @param queues the largest first, without targets
 * @param tiny the groups that have next to no calls at that time, and are left out
 * @param assumesHandleTime whether the data has none, and none was typed
 * @param whole all that ask for an agent, as Staffing has them
 */
public record ObservedQueues(List<SkillQueue> queues, List<String> tiny, boolean assumesHandleTime, Traffic whole) {
    static final long RECENT = 91L * WallTime.DAY;
    private static final double TINY_SHARE = 0.002;
    private static final int FEWEST_CALLS = 300;
    private static final int FEWEST_EVENTS = 30;
    private static final Pattern CHAT =
            Pattern.compile("(?i)(?<![a-z])((web|live)?chats?|messaging|whatsapp)(?![a-z])");
    private static final Pattern EMAIL = Pattern.compile("(?i)(?<![a-z])(e?-?mails?|back.?office)(?![a-z])");

    /**
     * Each takes its recent share of that time's calls, from the hour around it if that has enough. Queues that are all calls
     * add up to that time's. {@code named} gives each its channel, and its patience if the rows show none.
     */
    public static ObservedQueues of(
            Selection selection, ObservedTraffic then, double usualHandleTime, Function<String, SkillQueue> named) {
        CallData data = selection.data();
        List<String> names = data.groups().levels();
        List<CallTotals> recent =
                Stream.generate(() -> new CallTotals(data)).limit(names.size()).toList();
        List<CallTotals> near =
                Stream.generate(() -> new CallTotals(data)).limit(names.size()).toList();
        CallTotals all = new CallTotals(data);
        selection.forEachRow(row -> {
            if (data.time(row) > selection.last() - RECENT) {
                all.add(row);
                recent.get(data.groups().code(row)).add(row);
                if (isNear(then, data.time(row), WallTime.HOUR / 2)) {
                    near.get(data.groups().code(row)).add(row);
                }
            }
        });
        List<CallTotals> shares = sum(near) >= FEWEST_CALLS ? near : recent;
        double total = sum(shares);
        double handleTime =
                Doubles.isFinite(all.meanHandle()) && all.meanHandle() > 0 ? all.meanHandle() : usualHandleTime;
        List<SkillQueue> queues = new ArrayList<>();
        List<String> tiny = new ArrayList<>();
        for (int group = 0; group < names.size(); group++) {
            CallTotals own = shares.get(group);
            double share = (own.calls() - (own.leftInIvr() > 0 ? own.leftInIvr() : 0)) / total;
            if (share >= TINY_SHARE) {
                CallTotals durations = own.calls() >= FEWEST_CALLS && own.meanHandle() > 0 ? own : recent.get(group);
                SkillQueue queue = named.apply(names.get(group));
                double patience = Stream.of(recent.get(group), all)
                        .filter(totals -> totals.timedAbandonments() >= FEWEST_EVENTS)
                        .mapToDouble(CallTotals::meanPatience)
                        .findFirst()
                        .orElse(queue.patience());
                queues.add(queue.at(
                        share * then.callsPerHour(),
                        durations.meanHandle() > 0 ? durations.meanHandle() : handleTime,
                        patience));
            } else if (recent.get(group).calls() > 0) {
                tiny.add(names.get(group));
            }
        }
        InputException.unless(
                !queues.isEmpty(), "The last three months of the data have no calls that asked for an agent.");
        queues.sort(Comparator.comparingDouble(queue -> -queue.callsPerHour()));
        InputException.unless(
                queues.size() <= QueueTable.MOST_ROWS,
                "The data has " + queues.size() + " queues, and at most " + QueueTable.MOST_ROWS
                        + " can be simulated. Filter to those that share agents.");
        Traffic whole = new Traffic(
                then.callsPerHour() * then.agentShare(),
                then.meanHandleTime() > 0 ? then.meanHandleTime() : handleTime,
                then.meanPatience() > 0 ? then.meanPatience() : null,
                null,
                1);
        // One mean over calls, chats and email says little of any of them.
        boolean allCalls = queues.stream().allMatch(queue -> queue.channel() == SkillQueue.Channel.CALL);
        return new ObservedQueues(
                (allCalls ? SplitTraffic.scaledTo(whole, queues) : queues)
                        .stream().map(ObservedQueues::rounded).toList(),
                tiny,
                !(all.meanHandle() > 0),
                whole);
    }

    /** With what was typed for the center's calls, if anything. Chat and email keep any times that the data gives them. */
    public ObservedQueues with(@Nullable Double handleTime, @Nullable Double patience) {
        return new ObservedQueues(
                queues.stream()
                        .map(queue -> {
                            boolean isCall = queue.channel() == SkillQueue.Channel.CALL;
                            return queue.at(
                                    queue.callsPerHour(),
                                    handleTime != null && (isCall || assumesHandleTime)
                                            ? handleTime
                                            : queue.handleTime(),
                                    patience != null && (isCall || queue.isPatient()) ? patience : queue.patience());
                        })
                        .toList(),
                tiny,
                assumesHandleTime && handleTime == null,
                new Traffic(
                        whole.callsPerHour(),
                        Objects.requireNonNullElse(handleTime, whole.meanHandleTime()),
                        patience == null ? whole.meanPatience() : patience,
                        null,
                        1));
    }

    /** As the grid shows it. */
    private static SkillQueue rounded(SkillQueue queue) {
        return queue.at(
                new BigDecimal(queue.callsPerHour()).round(new MathContext(4)).doubleValue(),
                Math.max(1, Math.rint(queue.handleTime())),
                Math.max(1, Math.rint(queue.patience())));
    }

    /** With no calls yet, and the channel that its name suggests. */
    public static SkillQueue named(String name) {
        SkillQueue.Channel channel = CHAT.matcher(name).find()
                ? SkillQueue.Channel.CHAT
                : EMAIL.matcher(name).find() ? SkillQueue.Channel.EMAIL : SkillQueue.Channel.CALL;
        return new SkillQueue(
                name.isBlank() ? "Calls" : name.strip(),
                0,
                1,
                Double.POSITIVE_INFINITY,
                Double.NaN,
                Double.NaN,
                channel,
                QueueTable.USUAL_CONCURRENCY);
    }

    static boolean isNear(ObservedTraffic then, long time, int reach) {
        HourRange hours = then.hours();
        DayOfWeek weekday = then.weekday();
        int second = WallTime.secondOfDay(time);
        return (weekday == null || WallTime.weekdayIndex(time) == weekday.ordinal())
                && (hours == null || (second >= hours.start() - reach && second < hours.end() + reach));
    }

    private static double sum(List<CallTotals> groups) {
        return groups.stream()
                .mapToDouble(CallTotals::calls)
                .filter(Double::isFinite)
                .sum();
    }
}
