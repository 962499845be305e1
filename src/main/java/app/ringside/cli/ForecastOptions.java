package app.ringside.cli;

import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;

/** The flags that say how to forecast. */
final class ForecastOptions {
    @CommandLine.Option(names = "--horizon", paramLabel = "DAYS", description = "From 1 to 366 (default: 28).")
    private int horizon = ForecastSettings.DEFAULT.horizon();

    @CommandLine.Option(
            names = "--method",
            paramLabel = "NAME",
            description = "automatic (default), a model such as sarmax or m4, or a combination such as median_g1.")
    private String method = Method.AUTOMATIC;

    @CommandLine.Option(
            names = "--holidays",
            paramLabel = "COUNTRY",
            description = "Public holidays, such as US, GB or CA-BC.")
    private String holidays = "";

    @CommandLine.Option(
            names = "--mark",
            paramLabel = "DATE=WHAT",
            description = "Mark a day or a range FROM..TO: closed, exclude, a number of calls, or an event's name.")
    private List<String> marks = new ArrayList<>();

    @CommandLine.Option(names = "--choose-lags", description = "Choose the ARMA lags by the Schwarz criterion.")
    private boolean chooseLags;

    ForecastSettings settings() {
        // The plan command also takes the flags of staffing, whose --method exact is what it always does.
        return new ForecastSettings(
                horizon,
                method.equalsIgnoreCase("exact") ? Method.AUTOMATIC : method,
                MarkedDays.parse(holidays, String.join("\n", marks)),
                chooseLags);
    }
}
