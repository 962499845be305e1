package app.ringside.analysis.internal.staffing;

/**
 * The mean patience that Staffing takes, in seconds.
 *
 * @param time whose calls it was measured on; empty if it was typed
 */
public record PatienceInUse(double mean, String time) {}
