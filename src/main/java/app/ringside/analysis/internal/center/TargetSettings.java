package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.staffing.Targets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One screen's use of the center's targets and shrinkage. */
public final class TargetSettings {
    private final List<Setting<?>> all = new ArrayList<>();
    private final Setting<Double> serviceLevel;
    private final Setting<Double> answerWithin;
    private final Setting<Double> shrinkage;
    private final Setting<Double> maxOccupancy;
    private final Setting<Double> maxBlocking;
    private final Setting<Double> maxAbandonment;
    private final Setting<Double> maxWaiting;
    private final Setting<Double> maxAsa;

    /** {@code prefix} starts the keys of the screen's overrides. */
    public TargetSettings(String prefix, Panel.Group main, Panel.Group limits) {
        BiFunction<Panel.Group, Setting<Double>, Setting<Double>> follow = (group, center) -> {
            Setting<Double> own = group.add(Declaration.following(center, prefix + center.id()));
            all.add(own);
            return own;
        };
        serviceLevel = follow.apply(main, CenterSettings.SERVICE_LEVEL);
        answerWithin = follow.apply(main, CenterSettings.ANSWER_WITHIN);
        shrinkage = main.add(ShrinkageSettings.following(prefix + CenterSettings.SHRINKAGE.id()));
        all.add(shrinkage);
        all.add(main.put(CenterSettings.SHRINKAGE_PARTS));
        maxOccupancy = follow.apply(limits, CenterSettings.MAX_OCCUPANCY);
        maxBlocking = follow.apply(limits, CenterSettings.MAX_BLOCKING);
        maxAbandonment = follow.apply(limits, CenterSettings.MAX_ABANDONMENT);
        maxWaiting = follow.apply(limits, CenterSettings.MAX_WAITING);
        maxAsa = follow.apply(limits, CenterSettings.MAX_ASA);
        CountingSettings.all().forEach(setting -> all.add(limits.put(setting)));
    }

    public List<Setting<?>> all() {
        return List.copyOf(all);
    }

    public Setting<Double> shrinkage() {
        return shrinkage;
    }

    public Targets targets(Inputs inputs) {
        return new Targets(
                inputs.get(serviceLevel),
                inputs.get(answerWithin),
                inputs.optional(maxAsa),
                inputs.optional(maxWaiting),
                inputs.optional(maxAbandonment),
                inputs.optional(maxOccupancy),
                inputs.optional(maxBlocking),
                CountingSettings.shortAbandon(inputs));
    }

    public ShrinkageTable shrinkageTable(Inputs inputs) {
        return ShrinkageSettings.read(inputs, shrinkage);
    }

    /** For a question that is of no time in particular. */
    public double shrinkage(Inputs inputs) {
        return shrinkageTable(inputs).mean();
    }

    /** With this screen following it. */
    public SettingValues withCenterShrinkage(SettingValues values, double share) {
        return values.without(List.of(shrinkage, CenterSettings.SHRINKAGE_PARTS))
                .with(CenterSettings.SHRINKAGE, String.valueOf(Math.round(100 * share)), "from the log");
    }
}
