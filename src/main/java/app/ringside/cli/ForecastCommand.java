package app.ringside.cli;

import app.ringside.data.Interval;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.Loss;
import app.ringside.engine.forecast.PayScheme;
import app.ringside.engine.forecast.Tournament;
import app.ringside.engine.staffing.Targets;
import app.ringside.project.UserFolder;
import app.ringside.report.ForecastSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.util.Objects;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Forecast daily calls. The tables ranking, tests, value and horizons compare all methods.",
        sortOptions = false)
final class ForecastCommand extends SectionCommand {
    private static final PayScheme PAPER = PayScheme.PAPER;

    @CommandLine.Mixin
    private ForecastOptions forecasting;

    @CommandLine.Option(names = "--compare", description = "Compare the methods, whichever table is printed.")
    private boolean compare;

    @CommandLine.Option(
            names = "--under-cost",
            paramLabel = "RATIO",
            description = "How many times worse a call too few is than one too many (default: 1).")
    private double underCost = 1;

    @CommandLine.Option(
            names = "--loss-power",
            paramLabel = "P",
            description = "1 for absolute misses, 2 (default) for squared.")
    private double power = Loss.DEFAULT.power();

    @CommandLine.Option(names = "--fixed-pay", paramLabel = "N", description = "The manager's daily pay (default: 43).")
    private double fixedPay = PAPER.fixedPay();

    @CommandLine.Option(
            names = "--risk-aversion",
            paramLabel = "N",
            description = "The manager's absolute risk aversion (default: 0.0002).")
    private double riskAversion = PAPER.riskAversion();

    @CommandLine.Option(
            names = "--bonuses",
            paramLabel = "N,…",
            description = "Seven amounts, from badly understaffed to badly overstaffed.")
    private String bonuses = PAPER.bonusesAsText();

    @CommandLine.Option(
            names = "--days-ahead",
            paramLabel = "N",
            description = "How far ahead the manager staffs (default: 1).")
    private int daysAhead = PAPER.daysAhead();

    @CommandLine.Option(
            names = "--aht",
            paramLabel = "SECONDS",
            description = "The handle time staffed for (default: 180).")
    private double handleTime = PAPER.handleTime();

    @CommandLine.Option(
            names = "--open-hours",
            paramLabel = "N",
            description = "The hours that a day's calls are spread over (default: 14).")
    private double openHours = PAPER.openHours();

    @CommandLine.Option(
            names = "--target",
            paramLabel = "SHARE",
            description = "The service level staffed for (default: 0.8).")
    private double serviceLevel = PAPER.targets().serviceLevel();

    @CommandLine.Option(names = "--answer-within", paramLabel = "SECONDS", description = "Its time (default: 20).")
    private double answerWithin = PAPER.targets().answerWithin();

    ForecastCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        ForecastSettings settings = forecasting.settings();
        Loss loss = Loss.ofCostRatio(underCost, power);
        PayScheme scheme = new PayScheme(
                fixedPay,
                riskAversion,
                PayScheme.parseBonuses(bonuses),
                daysAhead,
                handleTime,
                openHours,
                Targets.ofServiceLevel(serviceLevel, answerWithin));
        History.Daily history = History.Daily.of(select(progress));
        Forecast forecast = ForecastEngine.forecast(history, settings, progress);
        League league = compare || shows("ranking", "tests", "value", "horizons", "error_by_horizon")
                ? League.of(Tournament.run(history, settings, method -> true, progress), loss, scheme, seed(), progress)
                : null;
        return ForecastSection.of(forecast, Objects.requireNonNullElse(every(), Interval.DAY), league);
    }
}
