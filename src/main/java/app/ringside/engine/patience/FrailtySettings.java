package app.ringside.engine.patience;

import app.ringside.data.InputException;
import java.util.List;

/**
 * Which calls make the series, and the model fitted to them.
 *
 * @param monthlyLimit a caller with so many calls in some calendar month is taken for a shared or false id, and dropped
 * @param gapHours a gap of this length from arrival to arrival starts a new series
 * @param quietDays if above 0, each caller gives only their first series that follows so many days with no call
 */
public record FrailtySettings(
        List<String> covariates,
        FrailtyFamily family,
        int monthlyLimit,
        double gapHours,
        int callsKept,
        int quietDays) {
    public static final FrailtySettings DEFAULT = new FrailtySettings(List.of(), FrailtyFamily.GAMMA, 30, 72, 5, 0);

    public FrailtySettings {
        covariates = covariates.stream().distinct().toList();
        InputException.unless(monthlyLimit >= 2, "The monthly limit must be at least 2 calls.");
        InputException.unless(
                gapHours > 0 && Double.isFinite(gapHours), "The gap between series must be more than 0 hours.");
        InputException.unless(callsKept >= 1 && callsKept <= 10, "From 1 to 10 calls of a series can be kept.");
        InputException.unless(quietDays >= 0, "The quiet spell cannot be negative.");
    }

    public FrailtySettings withCovariates(List<String> names) {
        return new FrailtySettings(names, family, monthlyLimit, gapHours, callsKept, quietDays);
    }
}
