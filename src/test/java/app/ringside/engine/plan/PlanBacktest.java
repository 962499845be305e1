package app.ringside.engine.plan;

import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.outlook.OpeningHours;
import app.ringside.engine.plan.internal.Replayed;
import app.ringside.engine.staffing.Targets;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Plans real weeks from earlier data only, at 70% and 90%, and replays the calls that came. */
public final class PlanBacktest {
    private static final CallFigures TYPED = new CallFigures(180.0, 240.0, null, null, false);
    public static final PlanSettings SETTINGS = settings(Interval.HALF_HOUR, TYPED, 0.9);

    private PlanBacktest() {}

    public static void print() {
        System.out.println(
                "| Weeks | Confidence | Days held | Agent-hours | The spreadsheet, to hold as often | Erlang C |");
        String only = System.getProperty("ringside.weeks", "");
        print(
                only,
                "Bank log, last 8",
                RealData.read(RealData.BANK_MONTHS),
                0,
                8,
                Interval.HALF_HOUR,
                new CallFigures(null, null, null, null, true));
        print(only, "US bank, 12 before", RealData.read("us-bank-5min.csv"), 12, 12, Interval.HALF_HOUR, TYPED);
        print(only, "US bank, last 12", RealData.read("us-bank-5min.csv"), 0, 12, Interval.HALF_HOUR, TYPED);
        print(only, "County, 30 before", RealData.read("county-office-hourly.csv"), 52, 30, Interval.HOUR, TYPED);
        print(only, "County, last 52", RealData.read("county-office-hourly.csv"), 0, 52, Interval.HOUR, TYPED);
    }

    /** Centers whose law is known, each from six histories. */
    public static void printKnownCenters() {
        System.out.println("| Center | Confidence | Chance shown | Found on fresh days |");
        for (KnownCenter center : KnownCenter.ALL) {
            for (double confidence : new double[] {0.7, 0.9}) {
                double[] chances = center.shownAndFound(confidence, 6, 1_400);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %.0f%% | %.1f%% | %.1f%% |%n",
                        center,
                        100 * confidence,
                        100 * chances[0],
                        100 * chances[1]);
            }
        }
        System.out.println("| Center | Hours at 90% after unmarked holidays and an outage, over those without |");
        for (KnownCenter center : KnownCenter.ALL) {
            System.out.printf(
                    "| %s | %s |%n",
                    center,
                    IntStream.range(0, 3)
                            .mapToObj(seed ->
                                    String.format(Locale.ROOT, "%.3f", center.hoursAfterTrouble(100 + 60 * seed, seed)))
                            .toList());
        }
    }

    static PlanSettings settings(Interval every, CallFigures figures, Double confidence) {
        return new PlanSettings(every, null, List.of(), figures, Targets.ofServiceLevel(0.8, 20), null, 0, confidence);
    }

    static Forecast forecast(Selection past, int days) {
        History.Daily daily = History.Daily.of(past);
        return ForecastEngine.forecast(
                daily,
                Interval.DAY,
                new ForecastSettings(days, Method.AUTOMATIC, MarkedDays.NONE, false),
                OpeningHours.addedTo(Assumptions.NONE, past, daily, MarkedDays.NONE),
                Progress.NONE);
    }

    static Replayed replay(Selection selection, int weeks, PlanSettings settings) {
        return new Planner(selection, forecast(selection, 1), settings, Progress.NONE)
                .backtest(weeks, past -> forecast(past, 14), 1, Progress.NONE);
    }

    private static void print(
            String only, String name, Dataset dataset, int weeksBack, int weeks, Interval every, CallFigures figures) {
        if (!Pattern.compile(only).matcher(name).find()) {
            return;
        }
        LocalDate last = WallTime.date(dataset.data().last()).minusWeeks(weeksBack);
        Selection selection = new Selection(
                dataset,
                new Filter(null, last, Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(), Set.of()),
                Progress.NONE);
        for (double confidence : new double[] {0.7, 0.9}) {
            Replayed result = replay(selection, weeks, settings(every, figures, confidence));
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.0f%% | %d of %d (%.0f%%) | %,.0f | %,.0f at %+.0f%% | %d for %,.0f |%n",
                    name,
                    100 * confidence,
                    result.held(Replayed.Way.PLAN),
                    result.days().size(),
                    100.0 * result.held(Replayed.Way.PLAN) / result.days().size(),
                    result.agentHours(Replayed.Way.PLAN),
                    result.agentHours(Replayed.Way.SPREADSHEET_WITH_MARGIN),
                    100 * result.margin(),
                    result.held(Replayed.Way.ERLANG_C),
                    result.agentHours(Replayed.Way.ERLANG_C));
        }
    }
}
