package app.ringside.report.internal.forecast;

import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.Details;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** One of the influences that a forecast's figure is the sum of. Today's level comes first. */
public enum ForecastPart {
    LEVEL("Level", Details.Parts::level),
    TREND("Trend", Details.Parts::trend),
    SEASON("Season", Details.Parts::season),
    WEEKDAY("Weekday", Details.Parts::weekday),
    DAY_OF_MONTH("Month day", Details.Parts::month),
    HOLIDAY("Holiday", Details.Parts::holiday),
    DRIVERS("Drivers", Details.Parts::drivers),
    OVERRIDE("Override", Details.Parts::override);

    /** The calls of a day, week or month ahead, and those that each part gives it. */
    public record MakeUp(double calls, Map<ForecastPart, Double> parts) {}

    private final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a reference to an accessor.
    private final ToDoubleFunction<Details.Parts> ofADay;

    ForecastPart(String label, ToDoubleFunction<Details.Parts> ofADay) {
        this.label = label;
        this.ofADay = ofADay;
    }

    /** That of the period that holds the date. Empty if the date is not ahead, or the forecast has no parts. */
    public static Optional<MakeUp> makeUpOn(LocalDate date, ForecastFindings found) {
        Forecast forecast = found.forecast();
        return found.totalsOf(forecast).stream()
                .filter(total -> !forecast.details().parts().isEmpty()
                        && !date.isBefore(total.start())
                        && date.isBefore(total.start().plusDays(total.days())))
                .findFirst()
                .map(total -> new MakeUp(
                        total.calls(), Maps.toMap(List.of(values()), part -> part.callsIn(forecast, total))));
    }

    public String label() {
        return label;
    }

    double callsIn(Forecast forecast, Forecast.Total total) {
        double calls = ForecastBreakdown.daysOf(forecast, total)
                .mapToObj(forecast.details().parts()::get)
                .mapToDouble(ofADay)
                .sum();
        return Math.abs(calls) < 1e-6 ? 0 : calls;
    }
}
