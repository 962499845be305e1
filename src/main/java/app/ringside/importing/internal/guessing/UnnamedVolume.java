package app.ringside.importing.internal.guessing;

import app.ringside.data.Role;
import app.ringside.data.WallTime;
import app.ringside.importing.internal.detection.ColumnProfile;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.detection.Question;
import app.ringside.importing.internal.detection.Roles;
import app.ringside.importing.internal.detection.SampledStamps;
import app.ringside.importing.internal.values.Words;
import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.statistics.distribution.PoissonDistribution;

/** Finds the calls among columns of numbers whose headers do not say: one of them, or several as groups. */
final class UnnamedVolume {
    private static final String CHECK = "Every group is calls";
    private static final Pattern RESOURCE = Pattern.compile(
            ".*(trunks|\\blines$|desks|seats|ports$|licen[cs]es|channels$|operators|employees|positions|stations).*");
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "\\p{L}?|[ck]ol\\p{L}*|spalte|field|feld|campo|champ|va[lr]\\p{L}*|metric|measure|data|unnamed|kpi");
    private static final int MOST_OFFERED = 5;
    private static final int FEWEST_ROWS_JUDGED = 12;

    private final Roles roles;
    private final SampledStamps stamps;

    UnnamedVolume(Roles roles, SampledStamps stamps) {
        this.roles = roles;
        this.stamps = stamps;
    }

    void assign() {
        List<ColumnProfile> counts = areSiblings(candidates()) ? candidates() : withoutWhatIsNotCalls(candidates());
        List<ColumnProfile> amounts =
                counts.stream().filter(column -> column.hint() == Hint.AMOUNT).toList();
        if (counts.isEmpty()) {
            assignLastResort();
        } else if (counts.size() == 1 || amounts.size() == 1) {
            roles.assign(
                    amounts.size() == 1 ? amounts.get(0) : counts.get(0),
                    Role.CALLS,
                    "no other column could be the calls");
        } else {
            boolean couldBeGroups = counts.stream().allMatch(ColumnProfile::hasHeader) && !roles.has(Role.GROUP);
            Optional<ColumnProfile> total = totalOfTwo(counts).filter(sum -> counts.size() > 3 || !couldBeGroups);
            if (total.isPresent() && !(couldBeGroups && isSumOfAll(counts))) {
                roles.assign(
                        total.get(),
                        Role.CALLS,
                        "it is the sum of two others, as offered is of answered and abandoned");
            } else if (couldBeGroups) {
                assignAsGroups(counts);
            } else {
                throw new Question(
                        Question.Topic.VOLUME_COLUMN,
                        "Which column holds the number of calls? It could be any of " + Roles.quoted(counts) + ".",
                        eachAlone(counts).toList());
            }
        }
    }

    /** Numbers under no telling header that are not an index, a calendar or a note; whole ones, if there are any. */
    List<ColumnProfile> candidates() {
        List<ColumnProfile> numbers = roles.free()
                .filter(column ->
                        column.hint().couldNameAGroup() && column.holdsNumbers() && !Words.isTotal(column.name()))
                .filter(column -> column.filledShare() > 0.5 || (column.hasHeader() && !liesBeyondAGap(column)))
                .filter(column -> !Words.normalize(column.name()).endsWith(" id"))
                .filter(column -> !isIndex(column) && !stamps.isCalendar(column) && !column.holdsPhoneNumbers())
                .toList();
        List<ColumnProfile> whole =
                numbers.stream().filter(ColumnProfile::holdsWholeCounts).toList();
        return whole.isEmpty()
                ? numbers.stream()
                        .filter(column -> column.share(cell -> cell.text().endsWith("%")) == 0)
                        .toList()
                : whole;
    }

    boolean isSumOf(ColumnProfile total, List<ColumnProfile> parts) {
        double[] rest = stamps.numbers(total);
        double sum = Arrays.stream(rest).filter(Double::isFinite).sum();
        for (ColumnProfile part : parts) {
            double[] numbers = stamps.numbers(part);
            Arrays.setAll(rest, i -> rest[i] - (Double.isNaN(numbers[i]) ? 0 : numbers[i]));
        }
        return Arrays.stream(rest).filter(Double::isFinite).map(Math::abs).sum() <= 0.02 * sum;
    }

    /** Headers such as "Area A" and "Area B" name things of one kind, however unlike their numbers are. */
    private static boolean areSiblings(List<ColumnProfile> columns) {
        Set<String> stems = columns.stream()
                .map(column -> Words.normalize(column.name()).replaceFirst(" ?(\\d+|\\b\\p{L})$", ""))
                .collect(Collectors.toSet());
        return columns.size() > 1
                && stems.size() == 1
                && !PLACEHOLDER.matcher(stems.iterator().next()).matches();
    }

    /** A code never changes, a running total never falls, and trunks or desks are not calls. */
    private List<ColumnProfile> withoutWhatIsNotCalls(List<ColumnProfile> counts) {
        Map<Boolean, List<ColumnProfile>> areCalls = counts.stream()
                .collect(Collectors.partitioningBy(column -> !(column.isConstant() && column.largest() > 0)
                        && !column.isCumulative()
                        && !RESOURCE.matcher(Words.normalize(column.name())).matches()));
        List<ColumnProfile> calls = areCalls.getOrDefault(true, List.of());
        List<ColumnProfile> others = areCalls.getOrDefault(false, List.of());
        if (calls.isEmpty() || others.isEmpty()) {
            return counts;
        }
        roles.corrected(
                CHECK, Roles.quoted(others) + " never changes, never falls or counts other things, and is left out.");
        return calls;
    }

    private void assignLastResort() {
        Supplier<Stream<ColumnProfile>> numbers =
                () -> roles.free().filter(column -> column.holdsNumbers() && !column.holdsPhoneNumbers());
        roles.assignFirst(numbers.get().filter(column -> column.hint() == Hint.TOTAL), Role.CALLS);
        // With a single column of numbers there is nothing that it could be the index of.
        if (numbers.get().count() == 1) {
            roles.assignFirst(
                    numbers.get().filter(column -> column.hint() == Hint.AMOUNT || column.hint() == Hint.NONE),
                    Role.CALLS);
        }
        roles.assignFirst(numbers.get().filter(column -> column.hint() == Hint.FORECAST), Role.CALLS);
    }

    private void assignAsGroups(List<ColumnProfile> counts) {
        ColumnProfile largest = Collections.max(
                counts, Comparator.comparingDouble(column -> statistics(column).getSum()));
        List<ColumnProfile> odd = isSumOfAll(counts) || areSiblings(counts)
                ? List.of()
                : counts.stream()
                        .filter(column -> isOutOfPlace(column, counts, largest))
                        .toList();
        if (odd.isEmpty()) {
            counts.forEach(column -> roles.assign(column, Role.CALLS, "it moves as a group's calls do"));
            roles.passed(CHECK, "None is part of another, or steady while the others move.");
            return;
        }
        List<ColumnProfile> rest =
                counts.stream().filter(column -> !odd.contains(column)).toList();
        throw new Question(
                Question.Topic.VOLUME_COLUMN,
                Roles.quoted(odd)
                        + " does not behave as a queue beside the other columns would. Which columns hold the calls?",
                Stream.concat(
                                Stream.of(counts, rest)
                                        .filter(groups -> groups.size() > 1)
                                        .map(UnnamedVolume::together),
                                eachAlone(counts))
                        .toList());
    }

    /** Answered calls follow offered ones more closely than chance lets two queues; a handle time ignores the calls. */
    private boolean isOutOfPlace(ColumnProfile column, List<ColumnProfile> counts, ColumnProfile largest) {
        SummaryStatistics own = statistics(column);
        if (own.getN() < FEWEST_ROWS_JUDGED) {
            return false;
        }
        if (isRating(own) || (column.equals(largest) && isSecondsOfTheOthers(column, counts))) {
            return true;
        }
        double[] values = stamps.numbers(column);
        boolean steady = own.getMin() > 0 && own.getVariance() < 0.3 * own.getMean();
        if (steady && own.getMean() < 0.03 * statistics(largest).getMean()) {
            return true;
        }
        return counts.stream().filter(other -> !other.equals(column)).anyMatch(other -> {
            double[] others = stamps.numbers(other);
            SimpleRegression fit = fit(others, values);
            SummaryStatistics theirs = statistics(other);
            boolean partOfIt = IntStream.range(0, values.length).noneMatch(i -> values[i] > others[i])
                    && own.getMean() > 0.7 * theirs.getMean()
                    && fit.getMeanSquareError() < 0.7 * own.getMean()
                    && theirs.getVariance() > 3 * theirs.getMean();
            double spread = own.getStandardDeviation() / own.getMean();
            boolean unmoved = own.getMean() > 30
                    && theirs.getMean() > 15
                    && theirs.getStandardDeviation() / theirs.getMean() > Math.max(0.25, 2 * spread)
                    && !(fit.getR() > 0.5);
            return partOfIt || unmoved;
        });
    }

    /**
     * A total time is a minute or more for each of the others' calls, and rises with them. A mean time towers over
     * them, scatters more than counts do, and moves with none.
     */
    private boolean isSecondsOfTheOthers(ColumnProfile column, List<ColumnProfile> counts) {
        double[] values = stamps.numbers(column);
        SummaryStatistics own = statistics(column);
        List<ColumnProfile> others =
                counts.stream().filter(other -> !other.equals(column)).toList();
        double next = others.stream()
                .mapToDouble(other -> statistics(other).getSum())
                .max()
                .orElse(0);
        double closest = others.stream()
                .mapToDouble(other -> fit(stamps.numbers(other), values).getR())
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return closest > 0.4
                ? own.getSum() > WallTime.MINUTE * next
                : own.getSum() > 5 * next
                        && own.getMean() > 30
                        && (own.getMean() < 20 * WallTime.MINUTE || own.getSum() > 1000 * next)
                        && own.getVariance() > 2 * own.getMean();
    }

    /** Small counts stray to 0 and above any cap; marks out of five or ten never do. */
    private static boolean isRating(SummaryStatistics own) {
        if (own.getMin() < 1 || own.getMax() > 10) {
            return false;
        }
        PoissonDistribution counts = PoissonDistribution.of(own.getMean());
        return own.getN() * (counts.probability(0) + counts.survivalProbability((int) own.getMax())) > 4;
    }

    private static SimpleRegression fit(double[] x, double[] y) {
        SimpleRegression fit = new SimpleRegression();
        IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).forEach(i -> fit.addData(x[i], y[i]));
        return fit;
    }

    private Optional<ColumnProfile> totalOfTwo(List<ColumnProfile> counts) {
        return counts.size() < 3 || counts.size() > 8
                ? Optional.empty()
                : counts.stream()
                        .filter(total ->
                                Sets.combinations(Sets.difference(Set.copyOf(counts), Set.of(total)), 2).stream()
                                        .anyMatch(parts -> isSumOf(total, List.copyOf(parts))
                                                && parts.stream().noneMatch(part -> isSumOf(total, List.of(part)))))
                        .findFirst();
    }

    private boolean isSumOfAll(List<ColumnProfile> counts) {
        ColumnProfile largest = Collections.max(
                counts, Comparator.comparingDouble(column -> statistics(column).getSum()));
        return counts.size() > 2
                && isSumOf(
                        largest,
                        counts.stream()
                                .filter(column -> !column.equals(largest))
                                .toList());
    }

    private static Stream<Question.Option> eachAlone(List<ColumnProfile> counts) {
        return counts.stream().limit(MOST_OFFERED).map(column -> together(List.of(column)));
    }

    private static Question.Option together(List<ColumnProfile> columns) {
        return new Question.Option(Roles.quoted(columns) + (columns.size() > 1 ? ", as groups" : ""), edit -> {
            columns.forEach(column -> edit.role(column.name(), Role.CALLS));
            return edit;
        });
    }

    private SummaryStatistics statistics(ColumnProfile column) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(stamps.numbers(column)).filter(Double::isFinite).forEach(statistics::addValue);
        return statistics;
    }

    /** A short list to the right of an empty column is a table of its own. */
    private boolean liesBeyondAGap(ColumnProfile column) {
        return roles.columns().subList(1, Math.max(1, column.index())).stream()
                .anyMatch(other -> !other.hasHeader() && other.cells().isEmpty());
    }

    /** A few rows of a named queue can rise by one by chance. */
    private static boolean isIndex(ColumnProfile column) {
        return column.isRunningNumber()
                && (column.index() == 0
                        || !column.hasHeader()
                        || column.largest() <= column.cells().size());
    }
}
