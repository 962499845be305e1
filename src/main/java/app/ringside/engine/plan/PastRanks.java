package app.ringside.engine.plan;

import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.DayGrid;
import app.ringside.engine.numerics.Parallel;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.StaffingInputException;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Where each of the last weeks' ordinary days fell among the days that would have been drawn for it. A holiday or an outage says nothing of an ordinary day's margin. */
final class PastRanks {
    private static final int WEEKS = 12;
    private static final int DAYS_TO_LEARN_FROM = 28;
    private static final double CALLS_SIMULATED_A_DAY = 60_000;

    /** The rosters that rank the days have this margin, so that neither a good day nor a bad one is off their scale. */
    private static final WhatIf MARGIN = new WhatIf(0.05, 0, null, List.of());

    private PastRanks() {}

    static double[] of(
            Selection selection,
            Forecast forecast,
            DayProfile profile,
            DayNoise noise,
            PlanSettings settings,
            long seed,
            Progress progress) {
        DayGrid grid = profile.grid();
        int weeks = Math.max(0, Math.min(WEEKS, (grid.days() - DAYS_TO_LEARN_FROM) / 7));
        return Doubles.concat(Parallel.map(weeks, "Trying the last weeks", progress, week -> {
                    int first = grid.days() - 7 * (week + 1);
                    DayProfile then = profile.before(first, forecast.details().specialDays());
                    return IntStream.range(first, first + 7)
                            .filter(day -> DayGrid.sum(grid.calls()[day]) > 0
                                    && !forecast.details().specialDays().contains(grid.date(day)))
                            .mapToDouble(day -> rank(
                                    selection,
                                    forecast,
                                    then,
                                    grid.date(day),
                                    noise.scatter(grid.date(day)),
                                    settings,
                                    seed,
                                    progress))
                            .filter(Double::isFinite)
                            .toArray();
                })
                .toArray(double[][]::new));
    }

    private static double rank(
            Selection selection,
            Forecast forecast,
            DayProfile then,
            LocalDate date,
            Scatter scatter,
            PlanSettings settings,
            long seed,
            Progress progress) {
        Double calls = forecast.details().backtest().get(date);
        DoubleUnaryOperator errors = forecast.errors().quantilesOn(date).orElse(null);
        if (calls == null || errors == null) {
            return Double.NaN;
        }
        Roster roster;
        try {
            Roster base = then.staff(
                    new Forecast.Day(date, calls, 0, Forecast.Source.MODEL, ""),
                    forecast.details().backtest().getOrDefault(date.minusDays(1), 0.0),
                    progress);
            Roster padded = base.under(MARGIN).required(settings, progress);
            roster = base.withAgents(i -> padded.periods().get(i).agents());
        } catch (StaffingInputException beyondTheLines) {
            return Double.NaN;
        }
        if (roster.calls() == 0) {
            return Double.NaN;
        }
        double real = new RealDay(selection, date, settings, seed).serviceLevel(roster, progress);
        DrawnDays days = new DrawnDays(
                roster,
                new DrawnDays.Law(errors, then.handleTimeSpread(date, calls), scatter),
                DrawnDays.countFor(roster, CALLS_SIMULATED_A_DAY, 24, 100),
                seed);
        Timeline timeline = new Timeline(roster);
        double better = IntStream.range(0, days.count())
                .mapToDouble(day -> (1
                                + Math.signum(Tally.sum(days.simulate(
                                                        timeline,
                                                        day,
                                                        settings.targets().rule(),
                                                        progress))
                                                .serviceLevel()
                                        - real))
                        / 2)
                .sum();
        return (better + 0.5) / (days.count() + 1);
    }
}
