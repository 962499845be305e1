package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.staffing.internal.LevelRule;
import java.util.List;
import java.util.function.BooleanSupplier;

/** How the center counts its service level. */
public final class CountingSettings {
    /** The calls that it is a share of. */
    public enum Over {
        OFFERED,
        ANSWERED
    }

    private static final Panel.Group ALL = CenterSettings.newGroup();

    public static final Setting<Over> OVER = ALL.add(Declaration.of(
                    "level-over",
                    "--level-over",
                    "Level counted over",
                    Codecs.constant(Over.class, Codecs::codeOf)
                            .offering(
                                    () -> List.of(Codecs.codeOf(Over.ANSWERED)),
                                    over -> "calls " + Codecs.codeOf(over)),
                    "Over calls offered, a caller who hangs up counts against the service level. Over calls answered, none does.")
            .orBlank("calls offered")
            .suchAs("answered"));
    public static final Setting<Double> SHORT_ABANDON = ALL.add(Declaration.of(
                    "short-abandon",
                    "--short-abandon",
                    "Short abandons",
                    Codecs.number("s", seconds -> new LevelRule(1, seconds)),
                    "Callers who hang up sooner than this are left out of the service level.")
            .orBlank("counted")
            .suchAs("5"));

    private CountingSettings() {}

    public static List<Setting<?>> all() {
        return ALL.settings();
    }

    /** As {@link LevelRule} takes it. */
    static double shortAbandon(Inputs inputs) {
        return inputs.optional(OVER) == Over.ANSWERED
                ? LevelRule.ANSWERED
                : inputs.orElse(SHORT_ABANDON, LevelRule.OFFERED);
    }

    /** For an answer that may be worked out with endless patience. */
    public static void warnIfNobodyHangsUp(AnalysisRun run, BooleanSupplier isEndless) {
        if (shortAbandon(run.inputs()) != LevelRule.OFFERED && isEndless.getAsBoolean()) {
            run.warn(
                    "These agents are for callers who never hang up, so leaving abandoned calls out of the service level saves none.");
        }
    }
}
