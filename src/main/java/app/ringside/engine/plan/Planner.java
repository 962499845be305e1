package app.ringside.engine.plan;

import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.DayShares;
import app.ringside.engine.numerics.Normal;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.plan.internal.CountsSoFar;
import app.ringside.engine.plan.internal.GivenCalls;
import app.ringside.engine.plan.internal.LeftOut;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.plan.internal.RestOfDay;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Plans the days of one forecast: at once for the forecast itself, and by simulation for its risk. */
public final class Planner {
    private static final double[] CONFIDENCES = {
        0.05, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.975, 0.99
    };
    private static final double CALLS_SIMULATED_A_DAY = 500_000;
    private static final int FEWEST_DRAWN = 100;
    private static final int MOST_DRAWN = 600;

    // A selection answers to the job that made it, and a planner is kept for later jobs.
    private final @Nullable Selection history;
    private final Forecast forecast;
    private final PlanSettings settings;
    private final DayProfile profile;
    private final List<Roster> base;

    public Planner(Selection selection, Forecast forecast, PlanSettings settings, Progress progress) {
        this(selection, forecast, null, settings, null, progress);
    }

    /**
     * For a forecast whose days are someone else's. Where {@code given} has no times of day or no handle times, the history's
     * or the settings' are taken. Its type is internal, and may change.
     */
    public static Planner of(
            @Nullable Selection history,
            Forecast forecast,
            GivenCalls given,
            PlanSettings settings,
            Progress progress) {
        return new Planner(history, forecast, given, settings, null, progress);
    }

    private Planner(
            @Nullable Selection selection,
            Forecast forecast,
            @Nullable GivenCalls given,
            PlanSettings settings,
            @Nullable DayProfile center,
            Progress progress) {
        history = selection == null ? null : selection.under(selection.filter(), Progress.NONE);
        this.forecast = forecast;
        this.settings = settings;
        profile = DayProfile.of(selection, forecast, given, settings, center);
        base = Parallel.map(
                forecast.days().size(),
                "Staffing each interval",
                progress,
                index -> profile.staff(
                        forecast.days().get(index),
                        index > 0 ? forecast.days().get(index - 1).calls() : callsOnTheEve(forecast),
                        progress));
    }

    private Planner(Planner other, PlanSettings settings) {
        history = other.history;
        forecast = other.forecast;
        profile = other.profile;
        base = other.base;
        this.settings = settings;
    }

    /** Shrinkage changes no agent on the phones, so nothing is worked out again. */
    public Planner withShrinkage(double shrinkage) {
        return new Planner(this, settings.withShrinkage(shrinkage));
    }

    /** The planner of one of this center's queues, within its hours and at the same interval. */
    public Planner forQueue(Selection calls, Forecast own, PlanSettings how, Progress progress) {
        return new Planner(calls, own, null, how, profile, progress);
    }

    public DayNoise fitNoise(long seed, Progress progress) {
        DayNoise plain = uncalibrated();
        return profile.learnt() == null
                ? plain
                : plain.with(Calibration.of(
                        PastRanks.of(history(progress), forecast, profile, plain, settings, seed, progress)));
    }

    /** Staff for the forecast itself, whatever the confidence. */
    public Plan forForecast(WhatIf whatIf, Progress progress) {
        return new Plan(
                settings,
                profile.starts(),
                staff(Plan.Kind.PLAN, base),
                Alternatives.of(base, base, replanned(whatIf, progress), whatIf, settings, progress),
                null);
    }

    /** Staff for the confidence, if one is set, with every roster simulated on the same drawn days. */
    public Plan withRisk(DayNoise noise, WhatIf whatIf, long seed, Progress progress) {
        return withRisk(noise, whatIf, seed, true, progress);
    }

    /** Unless it is {@code compared}, only the plan itself is simulated, and no cost of other confidences is found. */
    public Plan withRisk(DayNoise noise, WhatIf whatIf, long seed, boolean compared, Progress progress) {
        Double confidence = settings.confidence();
        List<Roster> chosen = new ArrayList<>();
        double[] hours = new double[compared ? CONFIDENCES.length : 0];
        for (Roster day : base) {
            progress.step(0.6 * chosen.size() / base.size(), "Placing the margin");
            Ladder ladder = ladder(
                    day,
                    noise,
                    seed,
                    progress.stage(0.6 * chosen.size() / base.size(), 0.6 * (chosen.size() + 1) / base.size()));
            chosen.add(
                    confidence == null
                            ? day
                            : ladder.reaching(noise.calibration().drawnFor(confidence)));
            double least = 0;
            for (int level = 0; level < hours.length; level++) {
                least = Math.max(
                        least,
                        ladder.roughlyReaching(noise.calibration().drawnFor(CONFIDENCES[level]))
                                .agentHours());
                hours[level] += least;
            }
        }
        List<Plan.Staff> all = new ArrayList<>(List.of(staff(Plan.Kind.PLAN, chosen)));
        if (confidence != null) {
            all.add(staff(Plan.Kind.FORECAST_ONLY, base));
        }
        all.addAll(Alternatives.of(
                base,
                chosen,
                whatIf.changesConditions()
                        ? confident(replanned(whatIf, progress), noise, seed, progress.stage(0.6, 0.6))
                        : chosen,
                whatIf,
                settings,
                progress));
        List<Plan.Staff> simulated = IntStream.range(0, all.size())
                .mapToObj(i -> i > 0 && !compared
                        ? all.get(i)
                        : simulated(
                                all.get(i),
                                noise,
                                seed,
                                progress.stage(0.6 + 0.4 * i / all.size(), 0.6 + 0.4 * (i + 1) / all.size())))
                .toList();
        List<Plan.Step> costs = IntStream.range(0, hours.length)
                .mapToObj(level -> new Plan.Step(
                        CONFIDENCES[level], hours[level], Shrinkage.paidFor(hours[level], settings.shrinkage())))
                .toList();
        return new Plan(
                settings,
                profile.starts(),
                simulated.get(0),
                simulated.subList(1, simulated.size()),
                new Plan.Risk(costs, noise.modelNames()));
    }

    /** The plan with the analyst's own agents in some intervals. Only the days that change are simulated again, if {@code noise} is given. */
    public Plan edited(
            Plan plan, Map<LocalDateTime, Integer> agents, @Nullable DayNoise noise, long seed, Progress progress) {
        Plan.Staff before = plan.staff();
        List<Roster> days = before.days().stream()
                .map(day -> day.withAgents(i -> agents.getOrDefault(
                        day.day().date().atStartOfDay().plusSeconds(plan.starts()[i]),
                        day.periods().get(i).agents())))
                .toList();
        IntPredicate isSame =
                day -> days.get(day).periods().equals(before.days().get(day).periods());
        if (IntStream.range(0, days.size()).allMatch(isSame)) {
            return plan;
        }
        List<Plan.Outcomes> outcomes = noise == null
                ? List.of()
                : IntStream.range(0, before.outcomes().size())
                        .mapToObj(day -> isSame.test(day)
                                ? before.outcomes().get(day)
                                : outcomes(days.get(day), noise, seed, progress))
                        .toList();
        Plan.Staff original =
                new Plan.Staff(Plan.Kind.BEFORE_EDITS, before.days(), before.shrinkage(), before.outcomes());
        return new Plan(
                settings,
                plan.starts(),
                new Plan.Staff(Plan.Kind.PLAN, days, before.shrinkage(), outcomes),
                Stream.concat(Stream.of(original), plan.alternatives().stream()).toList(),
                plan.risk());
    }

    /**
     * How a day of a plan fares with other agents, who may change every {@code seconds}.
     *
     * @param agents by the second of the day
     */
    public Plan.Outcomes outcomes(
            Roster day, int seconds, IntUnaryOperator agents, DayNoise noise, long seed, Progress progress) {
        Timeline timeline = new Timeline(
                day,
                settings.every().seconds() / seconds,
                (interval, part) -> agents.applyAsInt(day.flow().starts()[interval] + part * seconds));
        return drawn(day, noise, seed).outcomes(day, timeline, settings.targets(), noise.calibration(), progress);
    }

    /** A day like one of the forecast's, staffed for other calls, and for handle times that are longer by a share. */
    public Roster dayWith(LocalDate date, double calls, double longerBy, Progress progress) {
        Roster day = profile.staff(new Forecast.Day(date, calls, 0, Forecast.Source.MODEL, ""), calls, progress);
        return longerBy == 0
                ? day
                : day.under(new WhatIf(0, longerBy, null, List.of())).required(settings, progress);
    }

    /** On the phones, for the forecast itself. */
    public double agentHours() {
        return base.stream().mapToDouble(Roster::agentHours).sum();
    }

    /** Over all the days. Its type is internal, and may change. */
    public LeftOut leftOut() {
        LeftOut sum = LeftOut.NONE;
        for (Forecast.Day day : forecast.days()) {
            sum = sum.plus(profile.leftOut(day.date()), day.calls());
        }
        return sum;
    }

    /** The rest of one of the plan's days, given its first calls. The types are internal, and may change. */
    public RestOfDay restOfDay(Plan plan, CountsSoFar counts, Progress progress) {
        int index = TodayUpdate.dayOf(counts, base);
        Roster day = base.get(index);
        double spread = (forecast.errors().quantile(day.day().step(), 0.9)
                        - forecast.errors().quantile(day.day().step(), 0.1))
                / (2 * Normal.quantile(0.9));
        return new TodayUpdate(day, spread, uncalibrated().scatter(day.day().date()), counts)
                .against(plan.staff().days().get(index), settings, progress);
    }

    /**
     * Plans each of the last weeks from earlier data only, and replays what came.
     *
     * @param forecaster forecasts at least two weeks on from a part of the history
     * @return its type is internal, and may change
     */
    public Replayed backtest(int weeks, Function<Selection, Forecast> forecaster, long seed, Progress progress) {
        InputException.unless(profile.learnt() != null, "A backtest needs calls by time of day, and no typed profile.");
        return new Backtester(history(progress), profile.grid(), settings, seed).run(weeks, forecaster, progress);
    }

    /** The plan's rosters alone, with nothing simulated that does not decide them. */
    List<Roster> rosters(long seed, Progress progress) {
        return settings.confidence() == null
                ? base
                : confident(base, fitNoise(seed, progress.stage(0, 0.5)), seed, progress.stage(0.5, 1));
    }

    private Selection history(Progress progress) {
        return Objects.requireNonNull(history).under(history.filter(), progress);
    }

    /** Of the first day. If the history does not reach it, the next day of the eve's weekday stands in. */
    private static double callsOnTheEve(Forecast forecast) {
        List<Forecast.Day> days = forecast.days();
        double[] past = forecast.history().calls();
        boolean isKnown =
                forecast.history().last().plusDays(1).equals(days.get(0).date())
                        && !Double.isNaN(past[past.length - 1]);
        return isKnown
                ? past[past.length - 1]
                : days.get(days.size() < 7 ? 0 : 6).calls();
    }

    private DayNoise uncalibrated() {
        DayShares shares = profile.learnt();
        return new DayNoise(shares == null ? Map.of() : Scatter.byWeekday(profile.grid(), shares), Calibration.NONE);
    }

    private List<Roster> replanned(WhatIf whatIf, Progress progress) {
        return whatIf.changesConditions()
                ? base.stream()
                        .map(day -> day.under(whatIf).required(settings, progress))
                        .toList()
                : base;
    }

    private List<Roster> confident(List<Roster> days, DayNoise noise, long seed, Progress progress) {
        Double confidence = settings.confidence();
        return confidence == null
                ? days
                : days.stream()
                        .map(day -> ladder(day, noise, seed, progress)
                                .reaching(noise.calibration().drawnFor(confidence)))
                        .toList();
    }

    private Ladder ladder(Roster day, DayNoise noise, long seed, Progress progress) {
        return new Ladder(day, law(day, noise), drawn(day, noise, seed), settings, seed, progress);
    }

    private DrawnDays.Law law(Roster day, DayNoise noise) {
        return new DrawnDays.Law(
                share -> forecast.errors().quantile(day.day().step(), share),
                profile.handleTimeSpread(day.day().date(), day.day().calls()),
                noise.scatter(day.day().date()));
    }

    private DrawnDays drawn(Roster day, DayNoise noise, long seed) {
        return new DrawnDays(
                day,
                law(day, noise),
                DrawnDays.countFor(day, day.calls() > 0 ? CALLS_SIMULATED_A_DAY : 0, FEWEST_DRAWN, MOST_DRAWN),
                seed);
    }

    private Plan.Outcomes outcomes(Roster day, DayNoise noise, long seed, Progress progress) {
        return drawn(day, noise, seed).outcomes(day, settings.targets(), noise.calibration(), progress);
    }

    private Plan.Staff simulated(Plan.Staff staff, DayNoise noise, long seed, Progress progress) {
        double count = staff.days().size();
        return new Plan.Staff(
                staff.kind(),
                staff.days(),
                staff.shrinkage(),
                IntStream.range(0, staff.days().size())
                        .mapToObj(day -> outcomes(
                                staff.days().get(day), noise, seed, progress.stage(day / count, (day + 1) / count)))
                        .toList());
    }

    private Plan.Staff staff(Plan.Kind kind, List<Roster> days) {
        return Alternatives.staff(kind, days, settings.shrinkage());
    }
}
