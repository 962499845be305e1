package app.ringside.engine.forecast.internal.outlook;

import app.ringside.data.CallData;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Details;
import app.ringside.engine.forecast.internal.Periods;
import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;
import org.jspecify.annotations.Nullable;

/** A forecast for each group. Each is made on its own, and then all are scaled, day by day, to add up to the total's. */
public final class GroupForecasts {
    /** The smallest groups beyond these are forecast as one, to bound the work. */
    private static final int MOST_GROUPS = 60;

    /** Smaller groups get one quick model in place of the combination. */
    private static final int MOST_IN_FULL = 10;

    /** A group has ended once it has been silent for so many days, and for so many of its usual gaps between calls. */
    private static final int DAYS_THAT_END_A_GROUP = 28;

    private static final double GAPS_THAT_END_A_GROUP = 10;
    private static final String OTHERS = "All others";

    /** {@code remark} says why a group has no forecast of its own, if it has none. */
    public record Group(
            String name,
            Set<String> members,
            Forecast forecast,
            @Nullable HandleTimes handleTimes,
            String remark) {}

    private GroupForecasts() {}

    /** The largest first; empty if the selection has one group. */
    public static List<Group> of(
            Selection selection,
            Forecast total,
            ForecastSettings settings,
            Assumptions assumptions,
            Progress progress) {
        CallData data = selection.data();
        List<String> levels = data.groups().levels();
        double[] sums = new double[levels.size()];
        selection.forEachRow(row -> sums[data.groups().code(row)] += data.calls(row) > 0 ? data.calls(row) : 0);
        List<Integer> codes = IntStream.range(0, sums.length)
                .filter(code -> sums[code] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(code -> -sums[code]))
                .toList();
        if (codes.size() < 2) {
            return List.of();
        }
        int count = Math.min(MOST_GROUPS, codes.size());
        int[] places = new int[sums.length];
        IntStream.range(0, codes.size()).forEach(rank -> places[codes.get(rank)] = Math.min(rank, count - 1));
        History.Daily whole = total.history();
        double[][] calls = new double[count][whole.calls().length];
        List<DayGrid> grids = Stream.generate(() ->
                        DayGrid.empty(whole, Interval.DAY, settings.marked().leftOut()))
                .limit(count)
                .toList();
        selection.forEachRow(row -> {
            int place = places[data.groups().code(row)];
            long first = WallTime.day(data.time(row)) - whole.first().toEpochDay();
            int days = data.resolution().isLongerThanDay()
                    ? Periods.daysIn(WallTime.date(data.time(row)), data.resolution())
                    : 1;
            for (long day = Math.max(0, first);
                    day < Math.min(first + days, calls[place].length) && data.calls(row) > 0;
                    day++) {
                calls[place][(int) day] += data.calls(row) / days;
            }
            grids.get(place).add(data, row);
        });
        Progress quiet = progress.stage(0, 0);
        List<Group> own = Parallel.map(count, "Forecasting each group", progress, place -> {
            String name = place == count - 1 && codes.size() > count ? OTHERS : levels.get(codes.get(place));
            ForecastSettings how = new ForecastSettings(
                    settings.horizon(),
                    place < MOST_IN_FULL || data.resolution().isLongerThanDay() ? settings.method() : "reverting",
                    settings.marked().withoutOverrides(),
                    settings.chooseLags());
            Set<String> members = codes.stream()
                    .filter(code -> places[code] == place)
                    .map(levels::get)
                    .collect(Collectors.toSet());
            return alone(
                    name,
                    members,
                    calls[place],
                    HandleTimes.of(grids.get(place)).orElse(null),
                    total,
                    daily -> ForecastEngine.forecast(daily, data.resolution(), how, assumptions, quiet));
        });
        return reconciled(own, total);
    }

    private static Group alone(
            String name,
            Set<String> members,
            double[] calls,
            @Nullable HandleTimes times,
            Forecast total,
            Function<History.Daily, Forecast> engine) {
        History.Daily whole = total.history();
        Arrays.setAll(calls, day -> Double.isNaN(whole.calls()[day]) ? Double.NaN : calls[day]);
        int[] active =
                IntStream.range(0, calls.length).filter(day -> calls[day] > 0).toArray();
        History.Daily history = new History.Daily(whole.first(), calls);
        if (active.length == 0 || hasEnded(calls, active, whole)) {
            return new Group(
                    name,
                    members,
                    shareOf(total, history, 0),
                    times,
                    "It has had no calls lately, so none are expected.");
        }
        try {
            return new Group(name, members, engine.apply(history.between(active[0], calls.length)), times, "");
        } catch (InputException tooShort) {
            double share = IntStream.range(active[0], calls.length)
                            .mapToDouble(day -> calls[day])
                            .filter(Double::isFinite)
                            .sum()
                    / Arrays.stream(whole.calls(), active[0], calls.length)
                            .filter(Double::isFinite)
                            .sum();
            return new Group(
                    name,
                    members,
                    shareOf(total, history, share),
                    times,
                    "It is too new to forecast, so it keeps its share so far.");
        }
    }

    /** Only days on which the center had calls count as silent. */
    private static boolean hasEnded(double[] calls, int[] active, History.Daily whole) {
        int last = active[active.length - 1];
        long silent = Arrays.stream(whole.calls(), last + 1, calls.length)
                .filter(all -> all > 0)
                .count();
        return calls.length - last > DAYS_THAT_END_A_GROUP
                && silent > GAPS_THAT_END_A_GROUP * (last - active[0] + 1) / active.length;
    }

    private static Forecast shareOf(Forecast total, History.Daily history, double share) {
        return new Forecast(
                history,
                "",
                total.days().stream().map(day -> with(day, share * day.calls())).toList(),
                total.errors(),
                Map.of(),
                Map.of(),
                List.of(),
                Details.NONE.per(total.details().resolution()));
    }

    private static List<Group> reconciled(List<Group> groups, Forecast total) {
        int days = total.days().size();
        double[] sizes = groups.stream()
                .mapToDouble(group -> group.forecast.days().stream()
                                .mapToDouble(Forecast.Day::calls)
                                .sum()
                        + Precision.EPSILON)
                .toArray();
        double[][] shares = IntStream.range(0, days)
                .mapToObj(day -> {
                    double[] own = groups.stream()
                            .mapToDouble(group -> group.forecast.days().get(day).calls())
                            .toArray();
                    return MathArrays.normalizeArray(DayGrid.sum(own) > 0 ? own : sizes, 1);
                })
                .toArray(double[][]::new);
        return IntStream.range(0, groups.size())
                .mapToObj(place -> {
                    Group group = groups.get(place);
                    Forecast own = group.forecast;
                    List<Forecast.Day> scaled = IntStream.range(0, days)
                            .mapToObj(day -> with(
                                    own.days().get(day),
                                    shares[day][place] * total.days().get(day).calls()))
                            .toList();
                    return new Group(
                            group.name,
                            group.members,
                            new Forecast(
                                    own.history(),
                                    own.method(),
                                    scaled,
                                    own.errors(),
                                    own.weights(),
                                    own.estimates(),
                                    own.warnings(),
                                    own.details()),
                            group.handleTimes,
                            group.remark);
                })
                .toList();
    }

    private static Forecast.Day with(Forecast.Day day, double calls) {
        return new Forecast.Day(
                day.date(),
                calls,
                day.step(),
                calls > 0 ? Forecast.Source.MODEL : Forecast.Source.CLOSED,
                day.remark());
    }
}
