package app.ringside.engine.forecast.internal;

import app.ringside.data.InputException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the analyst knows of the future beyond marked days.
 *
 * @param growth a year, as a share; null takes the history's
 * @param newHours null unless they are known to have changed
 */
public record Assumptions(
        @Nullable Double growth,
        List<Driver> drivers,
        @Nullable NewHours newHours) {
    /** The first day of changed opening hours, and the largest step in log calls that they explain. */
    public record NewHours(LocalDate date, double step) {}

    public static final Assumptions NONE = new Assumptions(null, List.of());

    public Assumptions(@Nullable Double growth, List<Driver> drivers) {
        this(growth, drivers, null);
    }

    public static void checkGrowth(double growth) {
        InputException.unless(growth >= -0.95 && growth <= 10, "Growth must be from −95% to 1,000% a year.");
    }
}
