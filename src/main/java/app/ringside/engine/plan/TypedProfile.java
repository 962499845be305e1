package app.ringside.engine.plan;

import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Spreads a day's calls over its opening hours by weights, each of which covers an equal part of those hours. */
final class TypedProfile {
    private TypedProfile() {}

    /** Of the intervals that begin at {@code starts}. They sum to 1, unless the center is closed all day. */
    static double[] shares(List<Double> weights, OpenHours hours, LocalDate date, int[] starts, int length) {
        double[] own = IntStream.of(starts)
                .mapToDouble(start -> !hours.isOpen(date, start)
                        ? 0
                        : IntStream.range(0, length / WallTime.MINUTE)
                                .mapToDouble(minute -> hours.shareOfTheDayGone(
                                        date, start + minute * WallTime.MINUTE + WallTime.MINUTE / 2))
                                .filter(Double::isFinite)
                                .map(gone -> weights.get((int) (gone * weights.size())))
                                .sum())
                .toArray();
        double sum = Arrays.stream(own).sum();
        return Arrays.stream(own).map(weight -> sum > 0 ? weight / sum : 0).toArray();
    }
}
