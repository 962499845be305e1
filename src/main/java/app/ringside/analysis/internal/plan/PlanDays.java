package app.ringside.analysis.internal.plan;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.LocalSettings;
import app.ringside.analysis.internal.forecast.ForecastAnalysis;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.internal.outlook.GroupForecasts;
import app.ringside.engine.forecast.internal.outlook.PeriodHistory;
import app.ringside.engine.plan.internal.GivenCalls;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The days to plan and their calls: Ringside's forecast from any start, or someone else's.
 *
 * @param given null if the forecast is Ringside's
 * @param knowsErrors whether a history says how far the forecast may be off, as a plan's risk needs
 */
public record PlanDays(Forecast forecast, @Nullable GivenCalls given, boolean knowsErrors) {
    private static final int DAYS_UNTIL_STALE = 28;
    private static final Results.Step<Forecast> GIVEN = new Results.Step<>(2);

    /** Those that say which days are planned. */
    public static List<Setting<?>> settings() {
        return List.of(PlanPanel.START, PlanPanel.GIVEN, PlanPanel.MONTHLY_CALLS);
    }

    /** Null if the forecast is Ringside's, which needs a history. */
    static @Nullable GivenCalls givenIn(AnalysisRun run) {
        return givenCalls(run, run.optional(PlanPanel.START), 1);
    }

    public static boolean areGiven(AnalysisRun run) {
        return givenIn(run) != null;
    }

    /** Ringside's own forecast, whatever else is given. */
    static PlanDays own(AnalysisRun run, int days) {
        LocalDate start = run.optional(PlanPanel.START);
        Forecast own = ownForecast(run, start, days);
        if (start == null) {
            warnIfStale(run, own);
        }
        run.offer(PlanPanel.START, new Offer.Suggestion(own.days().get(0).date().toString(), "by default"));
        return new PlanDays(own, null, true);
    }

    /** As many as are asked for, but no more than {@code most} or than a given forecast has. */
    public static PlanDays of(AnalysisRun run, int most) {
        boolean isSet = run.inputs().values().has(PlanPanel.HORIZON);
        int length = Math.min(most, run.get(PlanPanel.HORIZON));
        LocalDate start = run.optional(PlanPanel.START);
        GivenCalls given = givenCalls(run, start, length);
        if (given == null) {
            return own(run, length);
        }
        if (run.optional(PlanPanel.GIVEN) != null
                && !run.inputs().text(PlanPanel.MONTHLY_CALLS).isBlank()) {
            run.warn("The forecast that you gave is planned for, and not the calls of a month.");
        }
        LocalDate first = Objects.requireNonNullElse(start, given.first());
        if (first.isBefore(given.first()) || first.isAfter(given.last())) {
            throw new SettingException(
                    PlanPanel.START,
                    "The forecast that you gave runs from " + given.first() + " to " + given.last()
                            + ". Start within it.");
        }
        int days = (int) Math.min(length, ChronoUnit.DAYS.between(first, given.last()) + 1);
        if (isSet && days < length) {
            run.warn("The forecast that you gave ends on " + given.last() + ", and so does this plan.");
        }
        run.offer(PlanPanel.START, new Offer.Suggestion(first.toString(), "from the forecast"));
        run.offer(PlanPanel.HORIZON, new Offer.Suggestion(String.valueOf(days), "of the forecast"));
        return ofGiven(run, given, first, days);
    }

    public static void warnIfStale(AnalysisRun run, Forecast forecast) {
        LocalDate last = forecast.history().last();
        if (last.plusDays(DAYS_UNTIL_STALE).isBefore(LocalSettings.today(run.inputs()))) {
            run.warn(
                    "The data ends on " + last
                            + ", over four weeks ago, so these are not the days to come. Add newer exports before you act on this plan.");
        }
    }

    /** Each queue's forecast for the same days. */
    public List<GroupForecasts.Group> groups(AnalysisRun run) {
        int ahead = (int) ChronoUnit.DAYS.between(
                forecast.history().last(),
                forecast.days().get(forecast.days().size() - 1).date());
        return ForecastAnalysis.groups(run, ahead, () -> {}).stream()
                .map(group -> new GroupForecasts.Group(
                        group.name(),
                        group.members(),
                        lastDays(group.forecast(), forecast.days().size()),
                        group.handleTimes(),
                        group.remark()))
                .toList();
    }

    private static @Nullable GivenCalls givenCalls(AnalysisRun run, @Nullable LocalDate start, int days) {
        GivenCalls table = run.optional(PlanPanel.GIVEN);
        Double monthly = table == null ? run.optional(PlanPanel.MONTHLY_CALLS) : null;
        if (monthly == null) {
            return table;
        }
        LocalDate first = Objects.requireNonNullElseGet(
                start,
                () -> YearMonth.from(LocalSettings.today(run.inputs()))
                        .plusMonths(1)
                        .atDay(1));
        return GivenCalls.monthly(monthly, first, first.plusDays(days - 1L));
    }

    private static Forecast ownForecast(AnalysisRun run, @Nullable LocalDate start, int days) {
        if (start == null) {
            return ForecastAnalysis.forecast(run, days);
        }
        LocalDate last = PeriodHistory.of(run.selection().withEveryDay()).last();
        long ahead = ChronoUnit.DAYS.between(last, start) + days - 1;
        if (!start.isAfter(last)) {
            throw new SettingException(
                    PlanPanel.START,
                    "The data runs to " + last
                            + ", so a plan starts after that. To plan days that have passed, filter the data to the days before them.");
        }
        if (ahead > ForecastSettings.LONGEST_HORIZON) {
            throw new SettingException(
                    PlanPanel.START, "A plan must end within two years of the data, which runs to " + last + ".");
        }
        return lastDays(ForecastAnalysis.forecast(run, (int) ahead), days);
    }

    private static Forecast lastDays(Forecast whole, int days) {
        return whole.withDays(
                whole.days().subList(whole.days().size() - days, whole.days().size()));
    }

    /** A history says how a week's or a month's calls fall on its days. Without one they follow the opening hours. */
    private static PlanDays ofGiven(AnalysisRun run, GivenCalls given, LocalDate first, int days) {
        LocalDate known = hasHistory(run)
                ? PeriodHistory.of(run.selection().withEveryDay()).last()
                : LocalDate.MAX;
        LocalDate end = given.every().isLongerThanDay() ? first.plusDays(days).plusMonths(1) : first.plusDays(days);
        if (first.isAfter(known) && ChronoUnit.DAYS.between(known, end) <= ForecastSettings.LONGEST_HORIZON) {
            Forecast own = ForecastAnalysis.forecast(run, (int) ChronoUnit.DAYS.between(known, end) + 7);
            Map<LocalDate, Forecast.Day> byDate = Maps.uniqueIndex(own.days(), Forecast.Day::date);
            // Days of the period that have passed are taken to be like the next of their weekday.
            ToDoubleFunction<LocalDate> weight = date -> requireNonNull(byDate.get(
                            date.isAfter(known) ? date : known.with(TemporalAdjusters.next(date.getDayOfWeek()))))
                    .calls();
            return new PlanDays(
                    own.withDays(first.datesUntil(first.plusDays(days))
                            .map(date -> new Forecast.Day(
                                    date,
                                    given.on(date, weight),
                                    requireNonNull(byDate.get(date)).step(),
                                    Forecast.Source.OVERRIDE,
                                    ""))
                            .toList()),
                    given,
                    true);
        }
        OpenHours hours = run.inputs().orElse(PlanPanel.OPEN, OpenHours.UNKNOWN);
        if (given.every().isLongerThanDay() && !hours.hasWeek()) {
            throw new SettingException(
                    PlanPanel.OPEN,
                    "Give the opening hours that a " + given.every().label()
                            + "'s calls fall in, such as Mon-Fri 08:00-18:00.");
        }
        Set<LocalDate> closed = CalendarSettings.read(run.inputs()).closed();
        if (given.every().isLongerThanDay()) {
            run.warn(
                    "With no history to go by, days get calls in proportion to their opening hours, holidays too. Mark the days on which you close in the center's calendar.");
        }
        double[] calls = first.datesUntil(first.plusDays(days))
                .mapToDouble(date -> given.on(date, day -> closed.contains(day) ? 0 : hours.hoursOn(day)))
                .toArray();
        return new PlanDays(
                run.remember(GIVEN, List.of(first, Doubles.asList(calls)), () -> ForecastEngine.given(first, calls)),
                given,
                false);
    }

    /** Whether there are calls by day or finer to learn from. */
    static boolean hasHistory(AnalysisRun run) {
        return run.hasData() && !run.selection().data().resolution().isLongerThanDay();
    }
}
