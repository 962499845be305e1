package app.ringside.engine.plan;

import app.ringside.data.Filter;
import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.staffing.Validation;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Plans past weeks from earlier data only, beside Erlang C and a spreadsheet, and replays what came. */
final class Backtester {
    private static final int DAYS_TO_LEARN_FROM = 28;
    private static final int LEAST_MARGIN = -50;
    private static final int MOST_MARGIN = 200;

    private record Tried(Roster plan, Spreadsheet spreadsheet) {}

    private final Selection selection;
    private final DayGrid grid;
    private final PlanSettings settings;
    private final long seed;
    private final Map<LocalDate, Double> realHours;

    Backtester(Selection selection, DayGrid grid, PlanSettings settings, long seed) {
        this.selection = selection;
        this.grid = grid;
        this.settings = settings;
        this.seed = seed;
        realHours = Validation.hoursOnThePhones(selection);
    }

    Replayed run(int wanted, Function<Selection, Forecast> forecaster, Progress progress) {
        int weeks = Math.min(wanted, (grid.days() - DAYS_TO_LEARN_FROM) / 7);
        InputException.unless(weeks > 0, "A backtest needs at least five weeks of data.");
        List<Tried> tried = new ArrayList<>();
        for (int week = 0; week < weeks; week++) {
            progress.step(0.9 * week / weeks, "Planning past weeks");
            tried.addAll(plan(
                    grid.days() - 7 * (weeks - week),
                    forecaster,
                    progress.stage(0.9 * week / weeks, 0.9 * (week + 1) / weeks)));
        }
        InputException.unless(
                !tried.isEmpty(), "The last weeks have no day with calls to backtest on. Try more weeks.");
        double target = settings.targets().serviceLevel();
        // Each day is asked about every margin while its calls are at hand, since all days' would not fit in memory.
        List<Judged> judged = Parallel.map(
                tried.size(), "Replaying the calls", progress.stage(0.9, 1), day -> judge(tried.get(day), progress));
        int held = (int) judged.stream()
                .filter(day -> day.day.of(Replayed.Way.PLAN).serviceLevel() >= target)
                .count();
        int margin = held == 0
                ? 0
                : judged.stream().mapToInt(Judged::leastMargin).sorted().toArray()[held - 1];
        List<Replayed.Day> days = Parallel.map(tried.size(), "Replaying the calls", progress.stage(1, 1), index -> {
            Replayed.Day day = judged.get(index).day;
            Map<Replayed.Way, Replayed.Result> results = new EnumMap<>(day.results());
            if (margin <= MOST_MARGIN) {
                results.put(
                        Replayed.Way.SPREADSHEET_WITH_MARGIN,
                        result(
                                tried.get(index).spreadsheet.staff(margin / 100.0, progress),
                                new RealDay(selection, day.date(), settings, seed),
                                progress));
            }
            return new Replayed.Day(day.date(), day.calls(), day.forecast(), results);
        });
        return new Replayed(days, target, margin <= MOST_MARGIN ? margin / 100.0 : Double.NaN);
    }

    /** {@code leastMargin} is the percentage with which the spreadsheet holds on the day. */
    private record Judged(Replayed.Day day, int leastMargin) {}

    private List<Tried> plan(int first, Function<Selection, Forecast> forecaster, Progress progress) {
        if (IntStream.range(first, first + 7).noneMatch(day -> DayGrid.sum(grid.calls()[day]) > 0)) {
            return List.of();
        }
        Filter filter = selection.filter();
        Selection past = selection.under(
                new Filter(
                        filter.from(),
                        grid.date(first - 1),
                        filter.weekdays(),
                        filter.hours(),
                        filter.only(),
                        filter.except()),
                progress);
        Forecast all = forecaster.apply(past);
        List<Forecast.Day> week = all.days().stream()
                .filter(day ->
                        !day.date().isBefore(grid.date(first)) && day.date().isBefore(grid.date(first + 7)))
                .toList();
        Forecast forecast = all.withDays(week);
        return new Planner(past, forecast, settings, progress)
                .rosters(seed, progress).stream()
                        .filter(day -> DayGrid.sum(grid.calls()[
                                        (int) ChronoUnit.DAYS.between(
                                                grid.first(), day.day().date())])
                                > Math.max(2, 0.02 * day.calls()))
                        .map(day -> new Tried(day, new Spreadsheet(day, grid.upTo(first), settings)))
                        .toList();
    }

    private Judged judge(Tried tried, Progress progress) {
        LocalDate date = tried.plan.day().date();
        RealDay real = new RealDay(selection, date, settings, seed);
        Map<Replayed.Way, Replayed.Result> results = new EnumMap<>(Replayed.Way.class);
        results.put(Replayed.Way.PLAN, result(tried.plan, real, progress));
        results.put(Replayed.Way.ERLANG_C, result(tried.plan.byErlangC(settings.targets(), progress), real, progress));
        results.put(Replayed.Way.SPREADSHEET, result(tried.spreadsheet.staff(0, progress), real, progress));
        results.put(
                Replayed.Way.REALLY,
                new Replayed.Result(realHours.getOrDefault(date, Double.NaN), real.realServiceLevel()));
        int failing = LEAST_MARGIN - 1;
        int holding = MOST_MARGIN + 1;
        while (holding - failing > 1) {
            int trial = Math.floorDiv(failing + holding, 2);
            boolean holds = real.serviceLevel(tried.spreadsheet.staff(trial / 100.0, progress), progress)
                    >= settings.targets().serviceLevel();
            holding = holds ? trial : holding;
            failing = holds ? failing : trial;
        }
        return new Judged(
                new Replayed.Day(date, real.offered(), tried.plan.day().calls(), results), holding);
    }

    private static Replayed.Result result(Roster roster, RealDay real, Progress progress) {
        return new Replayed.Result(roster.agentHours(), real.serviceLevel(roster, progress));
    }
}
