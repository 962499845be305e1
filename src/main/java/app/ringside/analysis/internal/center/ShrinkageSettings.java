package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.center.internal.ShrinkageTable;

/** Which shrinkage is in force on a screen: its own, else the center's by category, else the center's one figure. */
public final class ShrinkageSettings {
    private ShrinkageSettings() {}

    public static Declaration<Double> following(String id) {
        return Declaration.following(CenterSettings.SHRINKAGE, id).onlyIf(CenterSettings.SHRINKAGE_PARTS, false);
    }

    public static ShrinkageTable read(Inputs inputs, Setting<Double> screens) {
        ShrinkageTable parts = inputs.values().has(screens) ? null : inputs.optional(CenterSettings.SHRINKAGE_PARTS);
        return parts != null ? parts : ShrinkageTable.flat(inputs.orElse(screens, 0.0));
    }
}
