package app.ringside.analysis.internal;

import app.ringside.analysis.internal.settings.SettingValues;

/**
 * Where a click on a chart leads.
 *
 * @param hint what it does, in words
 * @param screen the analysis to show afterwards
 */
public record ChartLink(String hint, String screen, Edit edit) {
    /** The settings after a click on a point; {@code row} is a heat map's. */
    public interface Edit {
        SettingValues apply(SettingValues values, double x, int row);
    }
}
