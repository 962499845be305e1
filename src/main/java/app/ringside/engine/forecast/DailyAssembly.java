package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Details;
import app.ringside.engine.forecast.internal.HorizonWarnings;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.SpecialDayList;
import app.ringside.engine.forecast.internal.models.Automatic;
import app.ringside.engine.forecast.internal.models.Backtest;
import app.ringside.engine.forecast.internal.models.ModelId;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a method's backtest, whose last origin is today, into the forecast of each calendar day with its bands and parts. */
final class DailyAssembly {
    private static final double HALF_LIFE_DAYS = 365;

    private final History.Daily daily;
    private final ForecastSettings settings;
    private final Method method;
    private final Backtest test;
    private final OpenDays history;
    private final Adjustments known;
    private final double[] calls;

    /** The model's forecast in log calls, less its adjustments and the weekdays. */
    private final double[] levels;

    private final double[] growth;
    private final Ceiling ceiling;
    private final List<SpecialDay> special;
    private final Map<LocalDate, String> names;
    private final NavigableMap<LocalDate, Double> backtest = new TreeMap<>();

    DailyAssembly(
            History.Daily daily, ForecastSettings settings, Assumptions assumptions, Method method, Backtest test) {
        this.daily = daily;
        this.settings = settings;
        this.method = method;
        this.test = test;
        history = test.history();
        known = history.adjustments();
        double[] modelled = Doubles.max(history.calls()) == 0
                ? new double[test.steps()]
                : method.forecast(test, test.count() - 1).orElseThrow();
        double[] weekdays = known.weekdayEffects();
        Double own = assumptions.growth();
        levels = bySteps(step -> Math.log(modelled[step] + 1e-9)
                - applied(known.effect(day(step)))
                - weekdays[day(step) % history.week()]);
        growth = bySteps(step -> own == null ? applied(known.trendEffect(day(step))) : Math.log1p(own) * years(step));
        ceiling = Ceiling.of(history.calls());
        calls = bySteps(step -> ceiling.figure(
                modelled[step] * Math.exp(growth[step] - applied(known.trendEffect(day(step)))), allowance(step)));
        special = SpecialDayList.upTo(last(), known.special()).stream()
                .filter(day -> method.knowsTheCalendar()
                        || day.isClosed()
                        || !day.date().isAfter(daily.last()))
                .toList();
        names = special.stream()
                .filter(day -> day.basis() != SpecialDay.Basis.SWITCHED_OFF)
                .collect(Collectors.toMap(SpecialDay::date, SpecialDay::name));
    }

    Forecast assemble(List<String> earlierWarnings) {
        int now = test.count() - 1;
        List<String> warnings = new ArrayList<>(earlierWarnings);
        Map<String, Map<String, Double>> estimates = new LinkedHashMap<>();
        List<String> leftOut = new ArrayList<>();
        for (ModelId model : method.members()) {
            test.prediction(model, now)
                    .ifPresentOrElse(
                            fit -> estimates.put(model.key(), new TreeMap<>(fit.estimates())),
                            () -> leftOut.add(model.key() + " (" + test.failure(model) + ")"));
        }
        if (!leftOut.isEmpty()) {
            warnings.add("Only the models that this history supports are used. Left out: " + String.join(", ", leftOut)
                    + ".");
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        if (method.name().equals(Method.AUTOMATIC)) {
            Automatic.weights(test, now).forEach((model, weight) -> weights.put(model.key(), weight));
        }
        Doubts doubts = doubts();
        ForecastErrors errors = new ForecastErrors(
                misses(),
                IntStream.range(0, calls.length)
                        .mapToObj(step -> new ForecastErrors.Ahead(
                                kindOf(day(step)),
                                calls[step],
                                doubts.below[step],
                                doubts.above[step],
                                ceiling.band(allowance(step))))
                        .toList());
        if (!errors.isMeasured()) {
            warnings.add(
                    "The history is too short to measure this method's errors, so the bands are only a rough guess.");
        }
        warnings.addAll(doubts.warnings);
        warnAboutDays(warnings);
        List<Forecast.Day> days = daily.last()
                .plusDays(1)
                .datesUntil(last().plusDays(1))
                .map(this::day)
                .toList();
        Details details = new Details(
                Interval.DAY,
                Math.expm1(applied(known.trend().change(365.25))),
                days.stream().map(this::parts).toList(),
                backtest,
                errors.spans(4 * history.week(), Interval.DAY),
                IntStream.range(0, history.size())
                        .filter(day -> known.special().isSpecial(day)
                                || known.special().wasDisrupted(day))
                        .mapToObj(history::date)
                        .collect(Collectors.toSet()),
                special,
                settings.marked().excluded(),
                List.copyOf(doubts.notes),
                doubts.warningsFrom);
        return new Forecast(daily, method.name(), days, errors, weights, estimates, List.copyOf(warnings), details);
    }

    private Doubts doubts() {
        Doubts doubts = new Doubts(calls.length);
        doubts.ofShifts(history, levels);
        doubts.ofSplitWeekdays(history);
        doubts.ofClosedWeekdays(history, daily);
        doubts.ofSpecialDays(history, special, settings.marked(), last());
        doubts.ofGrowth(known.trend(), this::years);
        if (method.knowsTheCalendar()) {
            doubts.ofDrivers(known.drivers().all(), daily.last(), last());
        } else if (!history.drivers().isEmpty()) {
            doubts.warnings.add(
                    method.name() + " takes no drivers, so they change nothing. The automatic forecast does.");
        }
        return doubts;
    }

    private List<List<ErrorScale.Miss>> misses() {
        List<List<ErrorScale.Miss>> all = new ArrayList<>();
        List<ErrorScale.Kind> kinds =
                IntStream.range(0, history.size()).mapToObj(this::kindOf).toList();
        for (int index = 0; index < test.count() - 1; index++) {
            int origin = test.origin(index);
            method.forecast(test, index).ifPresent(forecast -> {
                List<ErrorScale.Miss> misses = new ArrayList<>();
                for (int day = origin; day < Math.min(history.size(), origin + forecast.length); day++) {
                    if (!Double.isNaN(history.observed(day))) {
                        double weight = Math.pow(
                                0.5, ChronoUnit.DAYS.between(history.date(day), daily.last()) / HALF_LIFE_DAYS);
                        misses.add(new ErrorScale.Miss(
                                day - origin,
                                kinds.get(day),
                                history.date(day),
                                weight,
                                history.observed(day),
                                forecast[day - origin],
                                known.special().wasDisrupted(day)));
                        backtest.put(history.date(day), forecast[day - origin]);
                    }
                }
                all.add(misses);
            });
        }
        return all;
    }

    private ErrorScale.Kind kindOf(int day) {
        return new ErrorScale.Kind(
                day % history.week(),
                known.weekdays().isQuiet(day),
                known.special().isSpecial(day) ? known.special().effect(day) : 0);
    }

    /** The growth and the drivers that may carry a day past the history's busiest, in log calls. */
    private double allowance(int step) {
        return growth[step]
                + applied(known.drivers().effect(day(step)) - known.drivers().effect(history.size() - 1));
    }

    private Forecast.Day day(LocalDate date) {
        MarkedDays marked = settings.marked();
        int index = history.daysBefore(date);
        int step = Math.min(calls.length - 1, index - history.size());
        boolean opens = history.date(index).equals(date);
        String remark = names.getOrDefault(date, "");
        Double own = marked.overrides().get(date);
        if (own != null && own > 0) {
            return new Forecast.Day(date, own, step, Forecast.Source.OVERRIDE, remark);
        }
        boolean closed = own != null
                || marked.closed().contains(date)
                || !opens
                || known.special().isClosed(index);
        return new Forecast.Day(
                date, closed ? 0 : calls[step], step, closed ? Forecast.Source.CLOSED : Forecast.Source.MODEL, remark);
    }

    /** The season is how the week around the day differs from the first week, and the weekday what remains. */
    private Details.Parts parts(Forecast.Day day) {
        int step = day.step();
        int week = history.week();
        double[] weekdays = known.weekdayEffects();
        double usualWeekday =
                Math.log(Arrays.stream(weekdays).map(Math::exp).average().orElseThrow());
        double today = weekAround(0);
        boolean opens = history.date(day(step)).equals(day.date());
        double[] changes = {
            growth[step],
            weekAround(step) - today,
            opens
                    ? levels[step]
                            - weekAround(step)
                            + weekdays[day(step) % week]
                            + applied(known.weekdays().drift(day(step)))
                            - usualWeekday
                    : Double.NEGATIVE_INFINITY,
            applied(known.monthEffect(day(step))),
            applied(known.special().effect(day(step))),
            applied(known.drivers().effect(day(step)))
        };
        MarkedDays marked = settings.marked();
        return Details.Parts.of(
                Math.exp(today + usualWeekday),
                changes,
                day.calls(),
                marked.overrides().containsKey(day.date()) || marked.closed().contains(day.date()));
    }

    private double weekAround(int step) {
        int first = Math.max(0, Math.min(levels.length - history.week(), step - history.week() / 2));
        return Arrays.stream(levels, first, first + history.week()).average().orElseThrow();
    }

    private void warnAboutDays(List<String> warnings) {
        IntStream.range(0, calls.length)
                .filter(step ->
                        !history.date(day(step)).isAfter(last()) && ceiling.holdsDown(calls[step], allowance(step)))
                .findFirst()
                .ifPresent(step -> warnings.add(Ceiling.warning(history.date(day(step)), Interval.DAY)));
        if (IntStream.range(history.size() - history.week(), history.size()).allMatch(history::wasClosed)) {
            warnings.add(
                    "The history ends with a week of no calls, which is taken as a closure: the forecast returns to the level before it.");
        }
        settings.marked().events().values().stream()
                .distinct()
                .sorted()
                .filter(event ->
                        !event.equals(SpecialDay.SWITCH_OFF) && !known.special().knowsEvent(event))
                .forEach(
                        event -> warnings.add(
                                "The event \"" + event
                                        + "\" has no past day to learn from, so it changes nothing. Mark a past one, or override the figure."));
        warnings.addAll(HorizonWarnings.of(
                daily.last(),
                daily.calls().length,
                settings.marked().overrides().keySet(),
                settings.horizon()));
    }

    /** The paper's methods make no adjustments. */
    private double applied(double effect) {
        return method.knowsTheCalendar() ? effect : 0;
    }

    private LocalDate last() {
        return daily.last().plusDays(settings.horizon());
    }

    private int day(int step) {
        return history.size() + step;
    }

    private double years(int step) {
        return ChronoUnit.DAYS.between(daily.last(), history.date(day(step))) / 365.25;
    }

    private double[] bySteps(IntToDoubleFunction value) {
        return IntStream.range(0, test.steps()).mapToDouble(value).toArray();
    }
}
