package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.Loss;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.PayScheme;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Driver;
import app.ringside.engine.forecast.internal.outlook.Tracking;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;

/** The settings of Forecast. */
public final class ForecastPanel {
    static final Panel PANEL = new Panel("forecast");
    private static final PayScheme PAPER = PayScheme.PAPER;
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group DAYS = PANEL.folded("Closed days, events, overrides");
    private static final Panel.Group AHEAD = PANEL.folded("Growth and drivers");
    private static final Panel.Group TRACKING = PANEL.folded("Track against what comes");
    private static final Panel.Group LEAGUE = PANEL.open("");
    private static final Panel.Group PAY = PANEL.folded("Pay for staffing well");

    public static final Setting<Integer> HORIZON = MAIN.add(Declaration.of(
                    "horizon",
                    "--horizon",
                    "Days ahead",
                    Codecs.whole(1, ForecastSettings.LONGEST_HORIZON),
                    "Up to two years.")
            .byDefault("28")
            .suchAs("35"));
    static final Setting<Interval> EVERY = MAIN.add(Declaration.of(
                    "every",
                    "--every",
                    "Totals per",
                    Codecs.interval(Interval.DAY, Interval.WEEK, Interval.MONTH),
                    "The period of each row: 1d, 1w or 1mo.")
            .byDefault("1d"));
    static final Setting<String> HOLIDAYS = MAIN.put(CalendarSettings.HOLIDAYS);
    static final Setting<String> METHOD = MAIN.add(Declaration.of(
                    "method",
                    "--method",
                    "Method",
                    // The plan command also takes the flags of staffing, whose --method exact is what it always does.
                    Codecs.coded(
                                    "NAME",
                                    name -> name.equalsIgnoreCase("exact")
                                            ? Method.AUTOMATIC
                                            : Method.named(name).name(),
                                    name -> name)
                            .offering(
                                    () -> Method.all().stream()
                                            .map(Method::name)
                                            .toList(),
                                    name -> name),
                    "Automatic, a model such as sarmax or m4, or a combination such as median_g1.")
            .byDefault(Method.AUTOMATIC));
    static final Setting<String> MARKS = DAYS.put(CalendarSettings.MARKS);

    static {
        DAYS.hint(
                "Click a day on the chart, or drag over several. A mark is closed, exclude, ordinary, a number of calls, or an event's name, whose effect is learnt from its past days.");
    }

    static final Setting<Double> GROWTH = AHEAD.add(Declaration.of(
                    "growth",
                    "--growth",
                    "Growth a year",
                    Codecs.number("%", Assumptions::checkGrowth),
                    "From today's level. Blank takes the history's trend, which fades.")
            .orBlank("the history's")
            .suchAs("15")
            .ofTheData());
    static final Setting<List<Driver>> DRIVERS = AHEAD.add(Declaration.table(
                    "drivers",
                    "--driver",
                    "Your own drivers",
                    DriverTable.TABLE,
                    drivers -> drivers.stream().map(Driver::name).collect(Collectors.joining(", ")),
                    "A driver is numbers, past and future, such as mailings or customers.")
            .orBlank("none")
            .suchAs("2024-02-05=900")
            .lines(4)
            .repeatable("\n")
            .ofTheData());

    static {
        AHEAD.hint(
                "Give dates and numbers, with their headers. The effect is learnt from the past values, and the future ones move the forecast.");
    }

    static final Panel.Action KEEP = TRACKING.put(new Panel.Action(
            "keep",
            "Keep this forecast",
            "Saves it with the project. When you add exports, it is shown against what came.",
            ""));
    static final Panel.Action FORGET =
            TRACKING.put(new Panel.Action("forget", "Drop the kept forecasts", "Undo brings them back.", ""));
    static final Setting<List<Tracking.Kept>> KEPT = TRACKING.add(Declaration.of(
                    "kept",
                    "--kept",
                    "Kept forecasts",
                    Codecs.text("DATE=N", ForecastTable::kept).describedAs(kept -> String.valueOf(kept.size())),
                    "A line a day: the date, the calls, and the edges of the 80% band.")
            .orBlank("none")
            .suchAs("2024-02-05 90 70 110")
            .repeatable("\n")
            .ofTheData()
            .withoutControl());
    static final Setting<Tracking.Kept> OWN = TRACKING.add(Declaration.table(
                    "own-forecast",
                    "--own-forecast",
                    "Your own forecast",
                    ForecastTable.TABLE,
                    own -> own.days().size() + " dates",
                    "It is judged beside Ringside's.")
            .orBlank("none")
            .suchAs("2024-02-05=95")
            .lines(4)
            .repeatable("\n")
            .ofTheData());
    static final Setting<Interval> INTERVAL = MAIN.add(Declaration.of(
                    "interval",
                    "--interval",
                    "Intervals of",
                    Codecs.interval(Interval.HALF_HOUR, Interval.QUARTER_HOUR, Interval.HOUR),
                    "For the table intervals. Half an hour, unless the data is coarser.")
            .orBlank("automatic")
            .suchAs("1h")
            .ofTheData());
    static final Setting<Boolean> BY_GROUP =
            MAIN.add(Declaration.toggle("by-group", "--by-group", "Forecast each group", "Whichever table is printed.")
                    .byDefault("true", Defaults.WINDOW)
                    .neededFor("group")
                    .withoutControl());
    static final Setting<Boolean> BY_INTERVAL = MAIN.add(Declaration.toggle(
                    "by-interval", "--by-interval", "Forecast intervals and handle time", "Whichever table is printed.")
            .byDefault("true", Defaults.WINDOW)
            .neededFor("interval", "handle_time")
            .withoutControl());

    static {
        PANEL.add(Shorthand.fromFile("--drivers", DRIVERS));
        PANEL.add(Shorthand.fromFile("--own-forecasts", OWN));
    }

    static final Setting<Boolean> CHOOSE_LAGS = DAYS.add(Declaration.toggle(
            "choose-lags", "--choose-lags", "Choose ARMA lags from the data", "By the Schwarz criterion."));
    static final Setting<Boolean> COMPARE = LEAGUE.add(Declaration.toggle(
                    "compare",
                    "--compare",
                    "Compare methods",
                    "Tries every method on the last year, day by day. It can take a minute.")
            .neededFor("ranking", "tests", "value", "horizons", "error_by_horizon")
            .opening("League")
            .ofTheData());
    static final Setting<Double> UNDER_COST = LEAGUE.add(compared(Declaration.of(
                    "under-cost",
                    "--under-cost",
                    "Too few is worse by",
                    Codecs.number("×", Codecs.POSITIVE),
                    "How many times worse a call too few is than a call too many."))
            .byDefault("1")
            .suchAs("2")
            .slider(0.2, 5, 0.1));
    static final Setting<Double> LOSS_POWER = LEAGUE.add(compared(Declaration.of(
                    "loss-power",
                    "--loss-power",
                    "Misses count",
                    Codecs.number("", power -> new Loss(0.5, power))
                            .offering(
                                    () -> List.of("2", "1"),
                                    power -> power == 2
                                            ? "squared"
                                            : power == 1 ? "as they are" : "to the power " + power),
                    "2 squares each miss, and 1 takes it as it is."))
            .byDefault("2"));
    static final Setting<Double> FIXED_PAY = PAY.add(pay(
                    "fixed-pay",
                    "--fixed-pay",
                    "Fixed pay a day",
                    "",
                    PAPER.fixedPay(),
                    "The manager's, in any currency.",
                    pay -> InputException.unless(pay >= 0 && pay < 1e9, "Enter a number of 0 or more."))
            .suchAs("60"));
    static final Setting<Double> RISK_AVERSION = PAY.add(pay(
                    "risk-aversion",
                    "--risk-aversion",
                    "Risk aversion",
                    "",
                    PAPER.riskAversion(),
                    "One over the sum that the manager could bear to lose.",
                    Codecs.POSITIVE)
            .suchAs("0.01"));
    static final Setting<Double> DAYS_AHEAD = PAY.add(pay(
                    "days-ahead",
                    "--days-ahead",
                    "Staffed days ahead",
                    "",
                    PAPER.daysAhead(),
                    "How long before a day its staff are fixed.",
                    Codecs.wholeBetween(1, ForecastSettings.LONGEST_HORIZON))
            .suchAs("3"));
    static final Setting<Double> HANDLE_TIME =
            PAY.add(compared(Declaration.following(CallSettings.HANDLE_TIME, "pay-handle-time")));
    static final Setting<OpenHours> OPEN = PAY.add(compared(Declaration.following(CenterSettings.OPEN, "open")));
    static final Setting<Double> OPEN_HOURS = PAY.add(compared(Declaration.of(
                    "open-hours",
                    "--open-hours",
                    "Open a day",
                    Codecs.number("h", Codecs.POSITIVE),
                    "The hours that a day's calls are spread over. Blank takes the opening hours, or else 14."))
            .orBlank("automatic")
            .suchAs("9"));
    static final Setting<Double> SERVICE_LEVEL =
            PAY.add(compared(Declaration.following(CenterSettings.SERVICE_LEVEL, "pay-service-level")));
    static final Setting<Double> ANSWER_WITHIN =
            PAY.add(compared(Declaration.following(CenterSettings.ANSWER_WITHIN, "pay-answer-within")));
    static final Setting<List<Double>> BONUSES = PAY.add(compared(Declaration.of(
                    "bonuses",
                    "--bonuses",
                    "Bonuses",
                    Codecs.text("N,…", ForecastPanel::bonuses),
                    "For agents under 80% of those needed, to 90%, 95%, 105%, 110%, 120%, and over."))
            .byDefault(PAPER.bonusesAsText())
            .suchAs("-20, -9, -3, 15, -1, -2, -5")
            .lines(2));
    static final Setting<Long> SEED = PAY.add(compared(Declaration.seed()));

    private ForecastPanel() {}

    private static <T> Declaration<T> compared(Declaration<T> declaration) {
        return declaration.onlyIf(COMPARE, true);
    }

    private static Declaration<Double> pay(
            String id, String flag, String label, String unit, double papers, String help, DoubleConsumer check) {
        return compared(Declaration.of(id, flag, label, Codecs.number(unit, check), help))
                .byDefault(TypedNumber.exact(papers, unit));
    }

    private static List<Double> bonuses(String text) {
        return new PayScheme(0, 1, PayScheme.parseBonuses(text), 1, 1, 1, PAPER.targets()).bonuses();
    }
}
