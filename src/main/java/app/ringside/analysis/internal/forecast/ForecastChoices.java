package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.center.CalendarSettings;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.internal.Assumptions;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings that say how to forecast, to and from the engine's form of them. */
public final class ForecastChoices {
    private ForecastChoices() {}

    public static List<Setting<?>> settings() {
        return List.of(
                ForecastPanel.METHOD,
                ForecastPanel.HOLIDAYS,
                ForecastPanel.MARKS,
                CalendarSettings.WEEK_START,
                ForecastPanel.CHOOSE_LAGS,
                ForecastPanel.GROWTH,
                ForecastPanel.DRIVERS);
    }

    public static Setting<String> marks() {
        return ForecastPanel.MARKS;
    }

    public static Assumptions assumptions(AnalysisRun run) {
        return new Assumptions(run.optional(ForecastPanel.GROWTH), run.get(ForecastPanel.DRIVERS));
    }

    public static ForecastSettings read(Inputs inputs, int days) {
        return new ForecastSettings(
                days,
                inputs.get(ForecastPanel.METHOD),
                CalendarSettings.read(inputs),
                inputs.get(ForecastPanel.CHOOSE_LAGS));
    }

    public static SettingValues write(ForecastSettings settings, SettingValues values) {
        MarkedDays marked = settings.marked();
        String marks = Stream.of(
                        marked.closed().stream().map(day -> day + " closed"),
                        marked.excluded().stream().map(day -> day + " exclude"),
                        marked.events().entrySet().stream().map(event -> event.getKey() + " " + event.getValue()),
                        marked.overrides().entrySet().stream().map(own -> own.getKey() + " " + own.getValue()))
                .flatMap(lines -> lines)
                .sorted()
                .collect(Collectors.joining("\n"));
        return values.with(ForecastPanel.METHOD, settings.method())
                .with(ForecastPanel.HOLIDAYS, marked.holidays())
                .with(ForecastPanel.MARKS, marks)
                .with(ForecastPanel.CHOOSE_LAGS, String.valueOf(settings.chooseLags()));
    }
}
