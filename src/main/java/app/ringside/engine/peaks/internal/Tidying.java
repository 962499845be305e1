package app.ringside.engine.peaks.internal;

/**
 * What is done to the data before the paper's model is fitted.
 *
 * @param likeDays whether hours and days come only from the busiest like weekdays, without their holidays
 * @param foldsTinyGroups whether groups with a sliver of the calls count as one
 * @param removesClearTrend whether periods are restated at today's level if the total has a clear trend
 */
public record Tidying(boolean likeDays, boolean foldsTinyGroups, boolean removesClearTrend) {
    public static final Tidying NONE = new Tidying(false, false, false);
}
