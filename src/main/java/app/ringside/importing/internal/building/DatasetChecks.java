package app.ringside.importing.internal.building;

import app.ringside.data.CallData;
import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.Gap;
import app.ringside.data.Interval;
import app.ringside.data.Problem;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.values.Words;
import app.ringside.work.Progress;
import com.google.common.base.Ascii;
import com.google.common.primitives.Doubles;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** What can only be noticed once all the rows are in: a group that totals the others, gaps, and cut-off ends. */
public final class DatasetChecks {
    private static final double TOTAL_TOLERANCE = 0.0125;
    /** A sum may be named by the list of all its queues. */
    private static final int LONGEST_NAME = 60;

    private static final int MOST_GAPS_LISTED = 1_000;
    private static final int LIKE_INTERVALS_COMPARED = 4;

    private DatasetChecks() {}

    /** A group is left out if it is named as a total, or if it adds up to the others whatever it is called. */
    static Set<String> totalGroups(CallData data, ProblemLog problems) {
        List<String> names = data.groups().levels();
        if (data instanceof CallLog || names.size() < 2) {
            return Set.of();
        }
        double[] totals = new double[names.size()];
        for (int row = 0; row < data.size(); row++) {
            totals[data.groups().code(row)] += Double.isNaN(data.calls(row)) ? 0 : data.calls(row);
        }
        BitSet named = new BitSet();
        IntStream.range(0, names.size())
                .filter(group -> Words.isTotal(names.get(group)))
                .forEach(named::set);
        if (named.cardinality() == names.size()) {
            return Set.of();
        }
        int largest = IntStream.range(0, names.size())
                .filter(group -> !named.get(group))
                .boxed()
                .max(Comparator.comparingDouble(group -> totals[group]))
                .orElseThrow();
        Set<String> found = new TreeSet<>();
        named.stream().forEach(group -> {
            found.add(names.get(group));
            boolean isSum = totals[group] == 0 || isSumOfOthers(data, group, named);
            String decision = "The group \"" + names.get(group)
                    + (isSum
                            ? "\" is the sum of the others"
                            : "\" is named as a total, though it is not the sum of the others")
                    + ", so it is left out of totals.";
            if (totals[group] > 0) {
                problems.add(Problem.Kind.NOTE, "", decision);
            }
            if (!isSum) {
                problems.doubt(decision);
            }
        });
        if (isSumOfOthers(data, largest, named)) {
            if (names.size() - named.cardinality() > 2) {
                found.add(names.get(largest));
                problems.add(
                        Problem.Kind.NOTE,
                        "",
                        "The group \"" + Ascii.truncate(names.get(largest), LONGEST_NAME, "…")
                                + "\" is the sum of the others, so it is left out of totals.");
            } else {
                problems.doubt("Two groups have the same counts, so one may be a copy or a total of the other.");
            }
        }
        return found;
    }

    public static void noteGapsAndEnds(Dataset dataset, ProblemLog problems, Progress progress) {
        Selection all = new Selection(dataset, Filter.NONE, progress);
        LevelJumps.note(all, problems);
        List<Gap> gaps = Gap.findIn(all);
        for (Gap gap : gaps.subList(0, Math.min(gaps.size(), MOST_GAPS_LISTED))) {
            String first = when(gap.first(), gap.interval());
            problems.add(
                    Problem.Kind.NOTE,
                    "",
                    gap.intervals() == 1
                            ? "Gap: no data for " + first + "."
                            : "Gap: no data from " + first + " to " + when(gap.last(), gap.interval()) + ".");
        }
        if (gaps.size() > MOST_GAPS_LISTED) {
            problems.add(Problem.Kind.NOTE, "", "There are " + (gaps.size() - MOST_GAPS_LISTED) + " more gaps.");
        }
        Interval resolution = dataset.data().resolution();
        VolumeSeries series = VolumeSeries.of(all, resolution.isWithinDay() ? Interval.DAY : resolution);
        noteEnd(series, 0, 1, "first", problems);
        noteEnd(series, series.size() - 1, -1, "last", problems);
    }

    private static void noteEnd(VolumeSeries series, int end, int inward, String which, ProblemLog problems) {
        int stride = inward * (series.interval().equals(Interval.DAY) ? 7 : 1);
        double[] like = IntStream.rangeClosed(1, LIKE_INTERVALS_COMPARED)
                .map(step -> end + step * stride)
                .filter(i -> i >= 0 && i < series.size() && series.isComplete(i))
                .mapToDouble(series::calls)
                .toArray();
        String subject =
                "The " + which + " " + series.interval().label() + ", " + WallTime.date(series.start(end)) + ",";
        if (series.isPartFilled(end)) {
            problems.add(Problem.Kind.WARNING, "", subject + " is part-filled: the data covers only some of it.");
        } else if (like.length >= 2
                && Doubles.min(like) >= 20
                && series.calls(end) > 0
                && series.calls(end) < 0.6 * Doubles.min(like)) {
            problems.add(
                    Problem.Kind.WARNING,
                    "",
                    subject + " has far fewer calls than those like it, and may be part-filled.");
        }
    }

    private static String when(long time, Interval interval) {
        return WallTime.date(time) + (interval.isWithinDay() ? " " + WallTime.clock(WallTime.secondOfDay(time)) : "");
    }

    private static boolean isSumOfOthers(CallData data, int group, BitSet leftOut) {
        double total = 0;
        double missed = 0;
        double difference = 0;
        for (int row = 0; row < data.size(); row++) {
            double calls = Double.isNaN(data.calls(row)) ? 0 : data.calls(row);
            boolean own = data.groups().code(row) == group;
            total += own ? calls : 0;
            difference += own ? calls : leftOut.get(data.groups().code(row)) ? 0 : -calls;
            if (row + 1 == data.size() || data.time(row + 1) != data.time(row)) {
                missed += Math.abs(difference);
                difference = 0;
            }
        }
        return total > 0 && missed <= TOTAL_TOLERANCE * total;
    }
}
