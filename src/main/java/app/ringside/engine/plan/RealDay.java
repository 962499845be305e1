package app.ringside.engine.plan;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Outcome;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.numerics.Statistics;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.internal.LevelRule;
import app.ringside.engine.staffing.internal.curves.LevelCount;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The calls that really came on one day, to be replayed against rosters. A log gives each call's own arrival and handle
 * time. A table's calls are scattered over their rows, with times drawn around the row's mean.
 */
final class RealDay {
    /** {@code second} is of the day, and negative on its eve; a handle time of NaN is to be drawn. */
    private record Call(double second, double handleTime, boolean wasAnswered) {}

    private static final int HOURS_OF_THE_EVE = 12;

    private final PlanSettings settings;
    private final long seed;
    private final List<Call> calls = new ArrayList<>();
    private double offered;
    private double counted;
    private double answeredInTime;

    RealDay(Selection selection, LocalDate date, PlanSettings settings, long seed) {
        this.settings = settings;
        this.seed = RandomStreams.stream(~seed, date.toEpochDay()).nextLong();
        UniformRandomProvider random = RandomStreams.stream(this.seed, 0);
        CallData data = selection.data();
        long midnight = WallTime.of(date);
        for (int row = data.firstRowFrom(midnight - HOURS_OF_THE_EVE * WallTime.HOUR);
                row < data.size() && data.time(row) < midnight + WallTime.DAY;
                row++) {
            if (selection.includesGroup(data.groups().code(row))
                    && selection.filter().hours().contains(WallTime.secondOfDay(data.time(row)))
                    && data.calls(row) > 0) {
                double second = (double) (data.time(row) - midnight);
                offered += second >= 0 ? data.calls(row) : 0;
                if (data instanceof CallLog log) {
                    addCall(log, row, second, random);
                } else {
                    addRow(data, row, second, random);
                }
            }
        }
        calls.sort(Comparator.comparingDouble(Call::second));
    }

    double offered() {
        return offered;
    }

    /** What the log shows; NaN if it has no waits. */
    double realServiceLevel() {
        return answeredInTime / counted;
    }

    /** A call that was really answered at a time that the roster leaves unstaffed counts as missed, unless typed hours rule it out. */
    double serviceLevel(Roster roster, Progress progress) {
        Timeline timeline = new Timeline(roster);
        int length = settings.every().seconds();
        BitSet staffed = new BitSet();
        IntStream.range(0, roster.periods().size())
                .filter(i -> roster.periods().get(i).agents() > 0)
                .forEach(i -> staffed.set(roster.flow().starts()[i] / length));
        Predicate<Call> isPlanned = call ->
                call.second < 0 ? call.second >= timeline.firstSecond() : staffed.get((int) call.second / length);
        List<Call> planned = calls.stream().filter(isPlanned).toList();
        long missed = calls.stream()
                .filter(call -> call.second >= 0
                        && call.wasAnswered
                        && !isPlanned.test(call)
                        && Arrays.binarySearch(roster.flow().starts(), (int) call.second / length * length) >= 0)
                .count();

        Tally replayed = Tally.sum(timeline.replay(
                planned.stream()
                        .mapToDouble(call -> call.second - timeline.firstSecond())
                        .toArray(),
                planned.stream().mapToDouble(Call::handleTime).toArray(),
                settings.targets().rule(),
                RandomStreams.stream(seed, 1),
                progress));
        return missed == 0
                ? replayed.serviceLevel()
                : replayed.levelCount().plus(new LevelCount(0, (double) missed)).level();
    }

    private void addCall(CallLog log, int row, double second, UniformRandomProvider random) {
        Double share = settings.figures().agentShare();
        if (share == null ? log.outcome(row) == Outcome.LEFT_IN_IVR : random.nextDouble() >= share) {
            return;
        }
        boolean answered = log.answered(row) > 0;
        double handleTime = settings.figures().handleTime() == null && answered ? log.handleSeconds(row) : Double.NaN;
        // A log that is stamped to the minute would otherwise bring its calls in bursts.
        calls.add(new Call(
                second + random.nextDouble() * log.resolution().seconds(),
                handleTime,
                answered || Double.isNaN(log.answered(row))));
        if (second >= 0 && counts(log, row, answered)) {
            counted++;
            answeredInTime +=
                    answered && log.waitSeconds(row) <= settings.targets().answerWithin() ? 1 : 0;
        }
    }

    /** A call that ended in some other way, such as voicemail, is no short abandon, but was not answered either. */
    private boolean counts(CallLog log, int row, boolean answered) {
        LevelRule rule = settings.targets().rule();
        boolean isLeftOut = log.outcome(row) == Outcome.ABANDONED
                ? rule.leavesOutAbandonAfter(log.waitSeconds(row))
                : !answered && rule.countsOnlyAnswered();
        return Double.isFinite(log.waitSeconds(row)) && !isLeftOut;
    }

    private void addRow(CallData data, int row, double second, UniformRandomProvider random) {
        double mean = settings.figures().handleTime() == null && data.handleSeconds(row) > 0
                ? data.handleSeconds(row)
                : Double.NaN;
        double[] times = DoubleStream.generate(() -> -Math.log1p(-random.nextDouble()))
                .limit(Math.round(data.calls(row)))
                .toArray();
        // The row's mean already holds the chance of its calls.
        double scale = mean / Statistics.mean(times);
        for (double time : times) {
            if (random.nextDouble()
                    < Objects.requireNonNullElse(settings.figures().agentShare(), 1.0)) {
                calls.add(new Call(
                        second + random.nextDouble() * data.resolution().seconds(),
                        scale * time,
                        data.answered(row) != 0));
            }
        }
    }
}
