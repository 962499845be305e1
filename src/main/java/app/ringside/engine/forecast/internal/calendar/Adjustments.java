package app.ringside.engine.forecast.internal.calendar;

import app.ringside.engine.forecast.internal.LevelShifts;
import app.ringside.engine.forecast.internal.Robust;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is known of a day apart from the level and the season, in log calls: special days, the month's cycle, the
 * analyst's drivers and the trend. The models that know the calendar forecast what is left, and put these back.
 */
public final class Adjustments {

    private static final int BLOCKS_IN_YEAR = 13;

    /** Growth that is steeper, in log calls a year, is followed back for one year, and not three. */
    private static final double STEEP = 0.2;

    private final OpenDays past;
    private final SpecialDays special;
    private final MonthCycle month;
    private final DriverEffects drivers;
    private final LevelShifts shifts;
    private final Growth trend;
    private final double[] adjusted;
    private final WeekPattern weekdays;

    Adjustments(OpenDays past) {
        this.past = past;
        int week = past.week();
        double[] logs = IntStream.range(0, past.size())
                .mapToDouble(day -> Double.isNaN(past.observed(day)) ? Double.NaN : past.logs()[day])
                .toArray();
        weekdays = new WeekPattern(past, logs);
        special = new SpecialDays(past, weekdays);
        double[] level = new double[logs.length];
        Arrays.setAll(
                level,
                day -> weekdays.isQuiet(day) ? Double.NaN : logs[day] - weekdays.effect(day) - special.effect(day));
        drivers = new DriverEffects(past.drivers(), past::date, level, 4 * week);
        Arrays.setAll(level, day -> level[day] - drivers.effect(day));
        month = new MonthCycle(past, weekdays, level);
        Arrays.setAll(level, day -> level[day] - monthEffect(day));
        shifts = new LevelShifts(level.clone(), week, past.explainedShift());
        Arrays.setAll(level, day -> level[day] - shifts.effect(day));
        trend = Growth.of(Robust.blockMedians(level, 4 * week), BLOCKS_IN_YEAR);
        double[] usual = weekdays.usual();
        adjusted = new double[logs.length];

        Arrays.setAll(
                adjusted,
                day -> special.wasDisrupted(day) ? Double.NaN : level[day] - trendEffect(day) + usual[day % week]);
    }

    /** NaN where not observed. Not to be written to. */
    public double[] adjusted() {
        return adjusted;
    }

    public double[] weekdayEffects() {
        return weekdays.usual();
    }

    public WeekPattern weekdays() {
        return weekdays;
    }

    public SpecialDays special() {
        return special;
    }

    public DriverEffects drivers() {
        return drivers;
    }

    public LevelShifts shifts() {
        return shifts;
    }

    public Growth trend() {
        return trend;
    }

    public double monthEffect(int day) {
        return month.effect(past.date(day));
    }

    /** Growth is followed back for as long as it was judged on; earlier days keep their place. */
    public double trendEffect(int day) {
        int days = (int) ChronoUnit.DAYS.between(past.date(past.size() - 1), past.date(day));
        return trend.change(Math.max(Math.abs(trend.perYear()) > STEEP ? -365 : -3 * 365, days));
    }

    public double effect(int day) {
        return weekdays.drift(day) + special.effect(day) + drivers.effect(day) + monthEffect(day) + trendEffect(day);
    }

    /** The calls to expect from forecasts of the adjusted series. */
    public double[] toCalls(double[] logMeans, double[] variances) {
        return Prediction.toCalls(
                IntStream.range(0, logMeans.length)
                        .mapToDouble(step -> logMeans[step] + effect(past.size() + step))
                        .toArray(),
                variances);
    }
}
