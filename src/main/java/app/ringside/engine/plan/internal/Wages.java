package app.ringside.engine.plan.internal;

import app.ringside.data.InputException;

/** The cost of a scheduled hour, or NaN, and the weekly hours of one full-time equivalent. The currency may be blank. */
public record Wages(double hourly, double weeklyHours, String currency) {
    public static final Wages UNKNOWN = new Wages(Double.NaN, 40);

    public Wages {
        check(hourly, weeklyHours);
    }

    public Wages(double hourly, double weeklyHours) {
        this(hourly, weeklyHours, "");
    }

    public static void check(double hourly, double weeklyHours) {
        InputException.unless(!(hourly < 0) && !Double.isInfinite(hourly), "The cost of an hour must be 0 or more.");
        InputException.unless(
                weeklyHours > 0 && weeklyHours <= 168, "A full-time week must be above 0 and at most 168 hours.");
    }
}
