package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CountingSettings;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.Loss;
import app.ringside.engine.forecast.PayScheme;
import app.ringside.engine.forecast.Tournament;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.forecast.internal.outlook.HandleTimes;
import app.ringside.engine.forecast.internal.outlook.Horizons;
import app.ringside.engine.forecast.internal.outlook.IntervalForecast;
import app.ringside.engine.forecast.internal.outlook.OpeningHours;
import app.ringside.engine.forecast.internal.outlook.PeriodHistory;
import app.ringside.engine.forecast.internal.outlook.SpecialShapes;
import app.ringside.engine.staffing.Targets;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/** How many calls will come, and which method can be trusted? */
public final class ForecastAnalysis implements HistoryAnalysis {
    /** Up to here every horizon has the same backtest. */
    private static final int SHORTEST_BACKTESTED = ForecastSettings.DEFAULT.horizon();

    /** A working week. */
    private static final int FEWEST_DAYS_KEPT = 5;

    private static final double LARGEST_COST_RATIO = 1e6;
    private static final Results.Step<Forecast> FORECASTS = new Results.Step<>(4);
    private static final Results.Step<List<GroupForecasts.Group>> GROUPS = new Results.Step<>(2);
    private static final Results.Step<Tournament> TOURNAMENTS = new Results.Step<>(2);

    @Override
    public About about() {
        return new About(
                "forecast",
                Stage.EACH_WEEK,
                "trending-up",
                "daily_volume",
                "Forecast calls, also by group and interval. The tables ranking, tests, value and horizons compare all methods.");
    }

    @Override
    public Panel panel() {
        return ForecastPanel.PANEL;
    }

    /** The calendar is in its own panel. */
    @Override
    public List<Setting<?>> borrowed() {
        return Stream.concat(
                        CountingSettings.all().stream(), Stream.of(CalendarSettings.WEEK_START, LocalSettings.CURRENCY))
                .toList();
    }

    @Override
    public Result compute(AnalysisRun run) {
        Interval resolution = run.require(
                        data -> true,
                        "A forecast needs a call log, or calls per interval, day, week or month. Two years let it learn the time of year.")
                .resolution();
        int days = run.get(ForecastPanel.HORIZON);
        Interval asked = run.get(ForecastPanel.EVERY);
        Interval every = resolution.meanSeconds() > asked.meanSeconds() && resolution.isLongerThanDay()
                ? resolution
                : asked.isWithinDay() ? Interval.DAY : asked;
        if (resolution.isLongerThanDay() && !run.inputs().values().has(ForecastPanel.HORIZON)) {
            days = resolution.months() > 0 ? 365 : 91;
            run.offer(ForecastPanel.HORIZON, new Offer.Suggestion(String.valueOf(days), "for this data"));
        }
        Forecast forecast = forecast(run, days);
        run.offer(
                ForecastPanel.GROWTH,
                new Offer.Suggestion(
                        String.valueOf(Math.round(100 * forecast.details().growth())), "from the history"));
        ForecastSettings settings = ForecastChoices.read(run.inputs(), days);
        ForecastFindings outlook = withinDays(
                run,
                new ForecastFindings(
                        forecast,
                        every,
                        run.weekStart(),
                        settings.marked(),
                        run.optional(ForecastPanel.GROWTH),
                        ForecastTracking.of(run, forecast)),
                asked);
        ForecastFindings whole = outlook.withGroups(
                run.get(ForecastPanel.BY_GROUP)
                        ? groups(run, days, () -> run.draft(() -> new ForecastResult(outlook, null, "")))
                        : List.of());
        League league = run.get(ForecastPanel.COMPARE) ? run.attempt(() -> league(run, whole)) : null;
        return new ForecastResult(whole, league, run.get(LocalSettings.CURRENCY));
    }

    /** The first days of the Forecast screen's own forecast, which is lengthened if it is too short. */
    public static Forecast forecast(AnalysisRun run, int days) {
        ForecastSettings shared = shared(run, days);
        Forecast whole = whole(run, shared);
        warnOfALastDayLeftOut(run, whole.history().last());
        return shortened(whole, shared, days);
    }

    private static void warnOfALastDayLeftOut(AnalysisRun run, LocalDate lastWhole) {
        LocalDate last = WallTime.date(run.selection().withEveryDay().last());
        if (last.isAfter(lastWhole) && !run.selection().data().resolution().isLongerThanDay()) {
            run.warn("The data has only part of " + last + ", so the history stops on " + lastWhole
                    + " and the days after it are forecast whole.");
        }
    }

    /** The same days of each group. {@code meanwhile} is run first if there is slow work to do. */
    public static List<GroupForecasts.Group> groups(AnalysisRun run, int days, Runnable meanwhile) {
        ForecastSettings shared = shared(run, days);
        Assumptions assumptions = ForecastChoices.assumptions(run);
        Forecast total = whole(run, shared);
        List<GroupForecasts.Group> groups = run.remember(GROUPS, List.of(shared, assumptions), () -> {
            if (run.selection().dataset().groupNames().size() > 1) {
                meanwhile.run();
            }
            return GroupForecasts.of(run.selection().withEveryDay(), total, shared, assumptions, run.progress());
        });
        return groups.stream()
                .map(group -> new GroupForecasts.Group(
                        group.name(),
                        group.members(),
                        shortened(group.forecast(), shared, days),
                        group.handleTimes(),
                        group.remark()))
                .toList();
    }

    private static ForecastSettings shared(AnalysisRun run, int days) {
        boolean periods = run.selection().data().resolution().isLongerThanDay();
        return ForecastChoices.read(
                run.inputs(),
                periods ? days : Math.max(Math.max(days, SHORTEST_BACKTESTED), run.get(ForecastPanel.HORIZON)));
    }

    private static Forecast whole(AnalysisRun run, ForecastSettings shared) {
        Assumptions assumptions = ForecastChoices.assumptions(run);
        return run.remember(
                FORECASTS,
                List.of(shared, assumptions),
                () -> forecast(run.selection(), shared, assumptions, run.progress()));
    }

    private static Forecast shortened(Forecast whole, ForecastSettings shared, int days) {
        return whole.details().resolution().isLongerThanDay() ? whole : Horizons.shortened(whole, shared, days);
    }

    private static ForecastFindings withinDays(AnalysisRun run, ForecastFindings outlook, Interval asked) {
        Interval resolution = run.selection().data().resolution();
        if (!run.get(ForecastPanel.BY_INTERVAL)) {
            return outlook;
        }
        Interval usual = Stream.of(asked, Interval.HALF_HOUR, Interval.HOUR)
                .filter(length -> length.isWithinDay() && length.isMultipleOf(resolution))
                .findFirst()
                .orElse(resolution);
        Interval length = resolution.isWithinDay() ? run.inputs().orElse(ForecastPanel.INTERVAL, usual) : Interval.DAY;
        if (resolution.isWithinDay()
                && !(length.isWithinDay()
                        && length.isMultipleOf(resolution)
                        && length.seconds() >= 5 * WallTime.MINUTE)) {
            throw new SettingException(
                    ForecastPanel.INTERVAL,
                    "Choose 5 minutes or more, within a day, that this data's rows per " + resolution.label()
                            + " add up to.");
        }
        DayGrid grid = DayGrid.of(
                run.selection(),
                outlook.forecast().history(),
                length,
                outlook.marked().excluded());
        HandleTimes times = HandleTimes.of(grid).orElse(null);
        return outlook.withinDays(
                times,
                length.isWithinDay()
                        ? new IntervalForecast(
                                outlook.forecast(),
                                grid,
                                SpecialShapes.of(run.selection(), outlook.forecast(), length),
                                times)
                        : null);
    }

    /** From another part of the data, by the same settings. */
    public static Forecast forecast(
            Selection selection, ForecastSettings settings, Assumptions assumptions, Progress progress) {
        // The engine obeys the marks itself, and must start after the data's last day even if that is left out.
        History.Daily daily = PeriodHistory.of(selection.withEveryDay());
        refuseTooFewDays(daily, settings.marked().leftOut());
        return ForecastEngine.forecast(
                daily,
                selection.data().resolution(),
                settings,
                OpeningHours.addedTo(assumptions, selection, daily, settings.marked()),
                progress);
    }

    private static void refuseTooFewDays(History.Daily daily, Set<LocalDate> leftOut) {
        List<LocalDate> open = IntStream.range(0, daily.calls().length)
                .filter(day -> daily.calls()[day] > 0)
                .mapToObj(daily.first()::plusDays)
                .toList();
        long kept = open.stream().filter(day -> !leftOut.contains(day)).count();
        InputException.unless(
                kept >= Math.min(FEWEST_DAYS_KEPT, open.size()),
                "A forecast needs at least " + FEWEST_DAYS_KEPT + " whole days with calls; there "
                        + (kept == 1 ? "is " : "are ") + kept + ".");
    }

    private static League league(AnalysisRun run, ForecastFindings outlook) {
        Forecast forecast = outlook.forecast();
        InputException.unless(
                !forecast.details().resolution().isLongerThanDay(), "Comparing methods needs daily or finer data.");
        Loss loss = Loss.ofCostRatio(
                Math.min(LARGEST_COST_RATIO, run.get(ForecastPanel.UNDER_COST)), run.get(ForecastPanel.LOSS_POWER));
        CountingSettings.warnIfNobodyHangsUp(run, () -> true);
        PayScheme scheme = new PayScheme(
                run.get(ForecastPanel.FIXED_PAY),
                run.get(ForecastPanel.RISK_AVERSION),
                run.get(ForecastPanel.BONUSES),
                run.get(ForecastPanel.DAYS_AHEAD).intValue(),
                CallSettings.handleTime(run, ForecastPanel.HANDLE_TIME),
                run.inputs().orElse(ForecastPanel.OPEN_HOURS, lengthOf(run.optional(ForecastPanel.OPEN))),
                Targets.ofServiceLevel(run.get(ForecastPanel.SERVICE_LEVEL), run.get(ForecastPanel.ANSWER_WITHIN)));
        ForecastSettings settings = ForecastChoices.read(run.inputs(), run.get(ForecastPanel.HORIZON));
        Tournament tournament =
                run.remember(TOURNAMENTS, List.of(settings.marked().withoutOverrides(), settings.chooseLags()), () -> {
                    run.draft(() -> new ForecastResult(outlook, null, ""));
                    return Tournament.run(forecast.history(), settings, method -> true, run.progress());
                });
        return League.of(tournament, loss, scheme, run.get(ForecastPanel.SEED), run.progress());
    }

    private static double lengthOf(@Nullable OpenHours open) {
        return open == null || !open.hasWeek() ? PayScheme.PAPER.openHours() : open.hoursIn(Interval.DAY);
    }
}
