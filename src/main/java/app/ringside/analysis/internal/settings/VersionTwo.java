package app.ringside.analysis.internal.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Brings the settings of a version 2 project up to date. There some of what describes the center lay with one screen. */
final class VersionTwo {
    /** The screen's key, and then the center's. These are spelt out so that they never move. */
    private static final Map<String, String> MOVED = Map.of(
            "forecast.holidays", "center.holidays",
            "forecast.marks", "center.marks",
            "plan.plan-handle-time", "center.handle-time",
            "plan.plan-patience", "center.patience");

    private VersionTwo() {}

    /** A screen's own value was the one in force, so it takes the place of the center's. */
    static Map<String, String> upgrade(Map<String, String> stored) {
        Map<String, String> texts = new HashMap<>(stored);
        MOVED.forEach((screens, centers) ->
                Optional.ofNullable(texts.remove(screens)).ifPresent(text -> texts.put(centers, text)));
        return texts;
    }
}
