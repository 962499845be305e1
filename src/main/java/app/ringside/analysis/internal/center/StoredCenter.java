package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.queues.QueueGoals;
import app.ringside.analysis.internal.queues.QueueTexts;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Dataset;
import app.ringside.data.InputException;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.engine.plan.internal.Wages;
import app.ringside.engine.setup.internal.Center;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.staffing.Targets;
import app.ringside.importing.internal.tables.TableCells;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The center as the settings hold it, which is how projects and undo come to cover it. */
public final class StoredCenter {
    private StoredCenter() {}

    static Center read(AnalysisRun run, @Nullable Dataset dataset) {
        Inputs inputs = run.inputs();
        ShrinkageTable parts = run.optional(CenterSettings.SHRINKAGE_PARTS);
        return new Center(
                inputs.orElse(CenterSettings.OPEN, OpenHours.UNKNOWN),
                CalendarSettings.weekStart(inputs),
                inputs.optional(LocalSettings.TIME_ZONE),
                queuesIn(inputs.values()).withThoseOf(dataset).stream()
                        .map(StoredCenter::queueOf)
                        .toList(),
                new Targets(
                        inputs.get(CenterSettings.SERVICE_LEVEL),
                        inputs.get(CenterSettings.ANSWER_WITHIN),
                        inputs.optional(CenterSettings.MAX_ASA),
                        inputs.optional(CenterSettings.MAX_WAITING),
                        inputs.optional(CenterSettings.MAX_ABANDONMENT),
                        inputs.optional(CenterSettings.MAX_OCCUPANCY),
                        inputs.optional(CenterSettings.MAX_BLOCKING),
                        CountingSettings.shortAbandon(inputs)),
                inputs.optional(CallSettings.HANDLE_TIME),
                inputs.optional(CallSettings.PATIENCE),
                parts != null ? parts : ShrinkageTable.flat(inputs.orElse(CenterSettings.SHRINKAGE, 0.0)),
                new Center.Prices(
                        new Wages(
                                inputs.orElse(CenterSettings.AGENT_COST, Double.NaN),
                                inputs.get(CenterSettings.WEEKLY_HOURS),
                                inputs.get(LocalSettings.CURRENCY)),
                        inputs.get(CenterSettings.LINE_COST),
                        inputs.get(CenterSettings.LOST_CALL_COST)),
                CalendarSettings.read(inputs));
    }

    public static SettingValues withHours(SettingValues values, OpenHours hours) {
        return with(values, CenterSettings.OPEN, hours.write());
    }

    public static SettingValues withShrinkage(SettingValues values, ShrinkageTable categories) {
        return with(
                values,
                CenterSettings.SHRINKAGE_PARTS,
                categories.parts().isEmpty() ? "" : TableCells.write(ShrinkageColumns.cells(categories)));
    }

    /**
     * With any targets that a flag gave.
     *
     * @throws InputException if they are mistyped
     */
    public static CenterQueues queuesIn(SettingValues values) {
        Inputs inputs = new Inputs(QueueSettings.all(), values, Defaults.WINDOW);
        return new CenterQueues(QueueGoals.over(inputs.get(QueueSettings.QUEUES), inputs.get(QueueSettings.GOALS)));
    }

    public static SettingValues withQueues(SettingValues values, List<QueueEntry> queues) {
        return with(values.without(QueueSettings.all()), QueueSettings.QUEUES, QueueTexts.ofTheCenter(queues));
    }

    /** Blank text leaves nothing stored. */
    public static SettingValues with(SettingValues values, Setting<?> setting, String text) {
        return text.isBlank() ? values.without(List.of(setting)) : values.with(setting, text);
    }

    /**
     * What a center's file holds. Defaults are written out too, since a command's differ from the window's.
     *
     * @throws InputException if a setting is at fault
     */
    public static Map<String, String> toFile(SettingValues values, Defaults defaults) {
        Map<String, String> texts = new TreeMap<>(ofTheCenter(values.texts()));
        CenterPanel.settings().forEach(setting -> texts.put(setting.key(), values.text(setting, defaults)));
        texts.values().removeIf(String::isBlank);
        check(values, defaults, "");
        return texts;
    }

    /**
     * The values with a saved center in the place of their own. What is not the center's stays.
     *
     * @param saved by key; any that are not the center's are passed over
     * @param source names the file in a refusal
     */
    public static SettingValues fromFile(SettingValues values, Map<String, String> saved, String source) {
        Map<String, String> texts = new HashMap<>(values.texts());
        texts.keySet().removeAll(ofTheCenter(values.texts()).keySet());
        texts.putAll(ofTheCenter(saved));
        SettingValues loaded = new SettingValues(texts);
        check(loaded, Defaults.WINDOW, source + " cannot be used. ");
        return loaded;
    }

    private static Center.Queue queueOf(QueueEntry typed) {
        return new Center.Queue(
                typed.name(),
                typed.channel(),
                typed.target(),
                typed.answerWithin(),
                typed.channel() == SkillQueue.Channel.CHAT ? typed.chatsAtOnce() : 1,
                typed.handleTime(),
                typed.patience());
    }

    private static Map<String, String> ofTheCenter(Map<String, String> texts) {
        return Maps.filterKeys(texts, key -> key.startsWith(Setting.CENTER + "."));
    }

    private static void check(SettingValues values, Defaults defaults, String lead) {
        List<SettingException> faults = new Inputs(CenterPanel.settings(), values, defaults).faults();
        if (!faults.isEmpty()) {
            SettingException fault = faults.get(0);
            throw new InputException(lead + fault.setting().label() + ": " + fault.getMessage(), fault);
        }
    }
}
