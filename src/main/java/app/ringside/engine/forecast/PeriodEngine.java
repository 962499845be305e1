package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Details;
import app.ringside.engine.forecast.internal.HorizonWarnings;
import app.ringside.engine.forecast.internal.models.PeriodModel;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Forecasts data that is counted per week or longer, in whole periods. Each one's calls are spread evenly over its days. */
final class PeriodEngine {
    private static final int FEWEST_PERIODS = 4;
    private static final int MOST_ORIGINS = 52;
    private static final int FEWEST_STEPS = 6;
    private static final double FAR_IN_SPREADS = 4;
    private static final double HALF_LIFE_YEARS = 4;

    /** What a weekend day or a holiday may count for, beside a working day. */
    private static final double[] DAYS_OFF = {1, 0.5, 0};

    /** In log calls: a last period this far from the forecast level is pointed out. */
    private static final double LEAST_SHIFT = 0.1;

    /** In log calls: a last period this far below its forecast may have been exported before it ended. */
    private static final double LEAST_SHORTFALL = 0.3;

    private final History.Daily daily;
    private final Interval period;
    private final ForecastSettings settings;
    private final Assumptions assumptions;
    private final MarkedDays marked;
    private final Set<LocalDate> holidays;
    private final double[] counts;
    private final double[] exposures;
    private final int ahead;
    private final List<String> warnings = new ArrayList<>();
    private final NavigableMap<LocalDate, Double> backtest = new TreeMap<>();

    PeriodEngine(History.Daily daily, Interval period, ForecastSettings settings, Assumptions assumptions) {
        this.daily = daily;
        this.period = period;
        this.settings = settings;
        this.assumptions = assumptions;
        marked = settings.marked();
        holidays = PublicHolidays.between(
                        marked.holidays(), daily.first(), daily.last().plusYears(3))
                .keySet();
        counts = IntStream.iterate(0, index -> !start(index).isAfter(daily.last()), index -> index + 1)
                .mapToDouble(index -> dates(index).anyMatch(marked.excluded()::contains)
                        ? Double.NaN
                        : dates(index).count()
                                * daily.calls()[(int) ChronoUnit.DAYS.between(daily.first(), start(index))])
                .toArray();
        long known = Arrays.stream(counts).filter(Double::isFinite).count();
        InputException.unless(
                known >= FEWEST_PERIODS,
                "A forecast needs at least " + FEWEST_PERIODS + " periods; there are " + known + ".");
        LocalDate last = daily.last().plusDays(settings.horizon());
        // A day or two over, as a year has over 52 weeks, does not ask for another period.
        ahead = (int) Math.max(
                1,
                IntStream.iterate(
                                counts.length,
                                index -> !start(index).plusDays(2).isAfter(last),
                                index -> index + 1)
                        .count());
        exposures = Arrays.stream(DAYS_OFF)
                .mapToObj(this::exposures)
                .min(Comparator.comparingDouble(this::roughness))
                .orElseThrow();
    }

    Forecast forecast(Progress progress) {
        int size = counts.length;
        int steps = Math.max(FEWEST_STEPS, ahead);
        leaveOutPartFilledEnd();
        PeriodModel model = fit(size, steps);
        Doubts doubts = new Doubts(steps);
        if (Math.abs(model.unfollowed()) > Math.max(LEAST_SHIFT, FAR_IN_SPREADS * model.spread())) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The last %s is %.0f%% %s the level that is forecast. If that is a lasting shift, the bands reach it.",
                    period.label(),
                    100 * Math.abs(Math.expm1(model.unfollowed())),
                    model.unfollowed() > 0 ? "above" : "below"));
            IntStream.range(0, steps).forEach(step -> doubts.reach(step, model.unfollowed()));
        }
        doubts.ofGrowth(model.trend(), step -> years(size + step));
        doubts.ofDrivers(model.drivers().all(), daily.last(), start(size + ahead));
        ForecastErrors errors = new ForecastErrors(
                misses(steps, progress),
                IntStream.range(0, steps)
                        .mapToObj(step -> new ForecastErrors.Ahead(
                                ErrorScale.Kind.ordinary(0),
                                figure(model, size + step),
                                doubts.below[step],
                                doubts.above[step],
                                Ceiling.of(counts).band(allowance(model, size + step))))
                        .toList());

        List<Forecast.Day> days = new ArrayList<>();
        List<Details.Parts> parts = new ArrayList<>();
        IntStream.range(size, size + ahead).forEach(index -> addDays(model, index, days, parts));
        warnings.addAll(doubts.warnings);
        IntStream.range(size, size + ahead)
                .filter(index -> Ceiling.of(counts).holdsDown(figure(model, index), allowance(model, index)))
                .findFirst()
                .ifPresent(index -> warnings.add(Ceiling.warning(start(index), period)));
        warnAboutLimits(errors, days.size());
        Details details = new Details(
                period,
                Math.expm1(model.trend().change(365.25)),
                parts,
                backtest,
                errors.spans(FEWEST_STEPS, period),
                Set.of(),
                List.of(),
                marked.excluded(),
                doubts.notes,
                Map.of());
        return new Forecast(daily, Method.AUTOMATIC, days, errors, Map.of(), Map.of(), List.copyOf(warnings), details);
    }

    private void addDays(PeriodModel model, int index, List<Forecast.Day> days, List<Details.Parts> parts) {
        double growth = growth(model, index);
        long length = dates(index).count();
        double usualExposure =
                Arrays.stream(exposures).sum() / ChronoUnit.DAYS.between(start(0), start(exposures.length));
        double[] changes = {
            growth,
            model.season(index),
            Math.log(exposures[index] / length / usualExposure),
            0,
            0,
            model.drivers().effect(index)
        };
        Optional<Double> own = dates(index)
                .map(marked.overrides()::get)
                .filter(Objects::nonNull)
                .findFirst();
        double calls = own.orElse(figure(model, index)) / length;
        dates(index).forEach(date -> {
            Forecast.Day day = new Forecast.Day(
                    date,
                    calls,
                    index - counts.length,
                    own.isPresent() ? Forecast.Source.OVERRIDE : Forecast.Source.MODEL,
                    "");
            days.add(day);
            parts.add(Details.Parts.of(Math.exp(model.level()) * usualExposure, changes, day.calls(), own.isPresent()));
        });
    }

    private double figure(PeriodModel model, int index) {
        return Ceiling.of(counts)
                .figure(
                        calls(model, index) * Math.exp(growth(model, index) - model.growth(index)),
                        allowance(model, index));
    }

    private double growth(PeriodModel model, int index) {
        Double typed = assumptions.growth();
        return typed == null ? model.growth(index) : Math.log1p(typed) * years(index);
    }

    private double allowance(PeriodModel model, int index) {
        return growth(model, index)
                + model.drivers().effect(index)
                - model.drivers().effect(counts.length - 1);
    }

    /** An export made in mid-month has a last row that is far too low. */
    private void leaveOutPartFilledEnd() {
        int last = counts.length - 1;
        PeriodModel before = fit(last, 1);
        double miss = Math.log(counts[last] / calls(before, last));
        if (miss < -Math.max(LEAST_SHORTFALL, FAR_IN_SPREADS * before.spread())) {
            warnings.add(
                    "The " + period.label() + " from " + Doubts.date(start(last))
                            + " is far below the others, so it is taken as part-filled and left out. If calls really fell, override the periods ahead.");
            counts[last] = Double.NaN;
        }
    }

    private List<List<ErrorScale.Miss>> misses(int steps, Progress progress) {
        int first = Math.max(Math.max(FEWEST_PERIODS - 1, counts.length / 3), counts.length - MOST_ORIGINS - steps);
        List<List<ErrorScale.Miss>> all = new ArrayList<>();
        for (int origin = first; origin < counts.length; origin++) {
            progress.checkCancelled();
            PeriodModel model = fit(origin, steps);
            List<ErrorScale.Miss> misses = new ArrayList<>();
            for (int index = origin; index < Math.min(counts.length, origin + steps); index++) {
                double calls = calls(model, index);
                if (Double.isFinite(counts[index] + calls)) {
                    misses.add(new ErrorScale.Miss(
                            index - origin,
                            ErrorScale.Kind.ordinary(0),
                            start(index),
                            Math.pow(0.5, -years(index) / HALF_LIFE_YEARS),
                            counts[index],
                            calls,
                            false));
                    double each = calls / dates(index).count();
                    dates(index).forEach(date -> backtest.put(date, each));
                }
            }
            all.add(misses);
        }
        return all;
    }

    private void warnAboutLimits(ForecastErrors errors, int days) {
        if (!errors.isMeasured()) {
            warnings.add("The history is too short to measure the errors, so the bands are only a rough guess.");
        }
        if (!settings.method().equals(Method.AUTOMATIC)) {
            warnings.add(settings.method() + " needs daily data. This is the automatic forecast instead.");
        }
        if (!marked.events().isEmpty()) {
            warnings.add("Named events need daily data, so they change nothing. Exclude or override their periods.");
        }
        warnings.addAll(HorizonWarnings.of(
                daily.last(), daily.calls().length, marked.overrides().keySet(), days));
    }

    private PeriodModel fit(int origin, int steps) {
        return new PeriodModel(logs(exposures, origin), this::start, steps, assumptions.drivers());
    }

    private double calls(PeriodModel model, int index) {
        return Math.exp(model.logCalls(index)) * exposures[index];
    }

    private double[] logs(double[] days, int origin) {
        return IntStream.range(0, origin)
                .mapToDouble(
                        index -> days[index] > 0 ? Math.log(Math.max(0.5, counts[index]) / days[index]) : Double.NaN)
                .toArray();
    }

    private double[] exposures(double dayOff) {
        ToDoubleFunction<LocalDate> worth = date -> marked.closed().contains(date)
                ? 0
                : date.getDayOfWeek().getValue() > 5 || holidays.contains(date) ? dayOff : 1;
        return IntStream.range(0, counts.length + Math.max(FEWEST_STEPS, ahead))
                .mapToDouble(index -> dates(index).mapToDouble(worth).sum())
                .toArray();
    }

    private double roughness(double[] days) {
        double[] logs = logs(days, counts.length);
        return IntStream.range(1, logs.length)
                .mapToDouble(index -> Math.abs(logs[index] - logs[index - 1]))
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    private double years(int index) {
        return ChronoUnit.DAYS.between(start(counts.length - 1), start(index)) / 365.25;
    }

    private LocalDate start(int index) {
        return period.months() > 0
                ? daily.first().plusMonths((long) index * period.months())
                : daily.first().plusDays((long) index * (period.seconds() / WallTime.DAY));
    }

    private Stream<LocalDate> dates(int index) {
        return start(index).datesUntil(start(index + 1));
    }
}
