package app.ringside.data;

/** The unit of a duration written as a plain number. The names are stored: rename none. */
public enum DurationUnit {
    MILLISECONDS(0.001),
    SECONDS(1),
    MINUTES(WallTime.MINUTE),
    HOURS(WallTime.HOUR),
    DAYS(WallTime.DAY);

    private final double seconds;

    DurationUnit(double seconds) {
        this.seconds = seconds;
    }

    public double seconds() {
        return seconds;
    }
}
