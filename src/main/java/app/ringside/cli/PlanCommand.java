package app.ringside.cli;

import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.History;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.WhatIf;
import app.ringside.project.UserFolder;
import app.ringside.report.PlanSection;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Plan agents for each interval of the forecast. The table risk simulates the plan.",
        sortOptions = false)
final class PlanCommand extends SectionCommand {
    @CommandLine.Mixin
    private ForecastOptions forecasting;

    @CommandLine.Mixin
    private ModelOptions model;

    @CommandLine.Mixin
    private TargetOptions goals;

    @CommandLine.Option(
            names = "--confidence",
            paramLabel = "SHARE",
            description =
                    "The chance with which each day is to meet the service level (default: staff for the forecast).")
    private @Nullable Double confidence;

    @CommandLine.Option(
            names = "--open",
            paramLabel = "HH:MM-HH:MM",
            description = "Opening hours (default: as the data shows).")
    private @Nullable HourRange open;

    @CommandLine.Option(
            names = "--profile",
            paramLabel = "N,…",
            description = "Relative calls through the opening hours, for data with no times of day.")
    private String profile = "";

    @CommandLine.Option(names = "--agent-cost", paramLabel = "N", description = "The cost of a scheduled hour.")
    private double hourly = PlanSection.Pay.UNKNOWN.hourly();

    @CommandLine.Option(names = "--weekly-hours", paramLabel = "N", description = "The hours of one FTE (default: 40).")
    private double weeklyHours = PlanSection.Pay.UNKNOWN.weeklyHours();

    @CommandLine.Option(
            names = "--if-volume",
            paramLabel = "CHANGE",
            description = "What if volume changes, such as by 0.1 or 10%%; see the table comparison.")
    private double volumeChange;

    @CommandLine.Option(names = "--if-aht", paramLabel = "CHANGE", description = "What if handle time changes.")
    private double handleChange;

    @CommandLine.Option(names = "--if-shrinkage", paramLabel = "SHARE", description = "What if shrinkage is this.")
    private @Nullable Double otherShrinkage;

    @CommandLine.Option(
            names = {"--roster", "--agents"},
            paramLabel = "N,…",
            description = "Your own agents by interval, to compare; repeat it for each day.")
    private List<String> roster = new ArrayList<>();

    PlanCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    Section run(Progress progress) {
        InputException.unless(
                !model.hasCallsPerHour(),
                "A plan takes its calls from the forecast, not from --calls-per-hour. Try --if-volume or --mark.");
        PlanSection.Pay pay = new PlanSection.Pay(hourly, weeklyHours);
        WhatIf whatIf =
                new WhatIf(volumeChange, handleChange, otherShrinkage, WhatIf.parseRoster(String.join("\n", roster)));
        Selection selection = select(progress);
        Interval usual = Interval.HALF_HOUR.isMultipleOf(selection.data().resolution()) || !profile.isEmpty()
                ? Interval.HALF_HOUR
                : Interval.HOUR;
        PlanSettings settings = new PlanSettings(
                Objects.requireNonNullElse(every(), usual),
                open,
                PlanSettings.numbers(profile),
                model.figures(),
                goals.targets(),
                model.lines(),
                goals.shrinkage(),
                confidence);
        Forecast forecast = ForecastEngine.forecast(History.Daily.of(selection), forecasting.settings(), progress);
        Planner planner = new Planner(selection, forecast, settings, progress);
        boolean simulates = confidence != null || shows("risk", "weakest", "confidence", "comparison");
        return PlanSection.of(
                simulates
                        ? planner.withRisk(planner.fitNoise(seed(), progress), whatIf, seed(), progress)
                        : planner.forForecast(whatIf, progress),
                pay,
                forecast.warnings());
    }
}
