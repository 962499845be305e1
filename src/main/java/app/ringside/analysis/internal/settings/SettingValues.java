package app.ringside.analysis.internal.settings;

import com.google.common.collect.ImmutableSortedMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The text of every setting that has been set, by key. Keys that this release does not know are carried along. */
public record SettingValues(Map<String, String> texts) {
    public static final SettingValues NONE = new SettingValues(Map.of());

    private static final String VERSION_KEY = "settings.version";
    private static final String SOURCE = ".source";

    public SettingValues {
        texts = ImmutableSortedMap.copyOf(texts);
    }

    public static SettingValues fromProject(Map<String, String> stored) {
        Map<String, String> texts = new HashMap<>(stored);
        String version = Objects.requireNonNullElse(texts.remove(VERSION_KEY), "1");
        return new SettingValues(
                switch (version) {
                    case "1" -> VersionTwo.upgrade(VersionOne.upgrade(texts));
                    case "2" -> VersionTwo.upgrade(texts);
                    default -> texts;
                });
    }

    public Map<String, String> toProject() {
        Map<String, String> stored = new TreeMap<>(texts);
        stored.put(VERSION_KEY, "3");
        return stored;
    }

    /** Whether it has a value of its own, rather than the center's, the data's or the default. */
    public boolean has(Setting<?> setting) {
        return texts.containsKey(setting.key());
    }

    public String text(Setting<?> setting, Defaults defaults) {
        String own = texts.get(setting.key());
        return own == null
                ? inherited(setting, defaults)
                : setting.codec().tidy().apply(own);
    }

    /** The text that it would have with no value of its own. */
    public String inherited(Setting<?> setting, Defaults defaults) {
        return setting.center().map(center -> text(center, defaults)).orElseGet(() -> setting.fallback(defaults));
    }

    /** Where its value was taken from, if not typed; otherwise empty. */
    public String source(Setting<?> setting) {
        return texts.getOrDefault(setting.key() + SOURCE, "");
    }

    public SettingValues with(Setting<?> setting, String text) {
        return with(setting, text, "");
    }

    public SettingValues with(Setting<?> setting, String text, String source) {
        Map<String, String> changed = new HashMap<>(without(List.of(setting)).texts);
        changed.put(setting.key(), setting.codec().tidy().apply(text));
        if (!source.isEmpty()) {
            changed.put(setting.key() + SOURCE, source);
        }
        return new SettingValues(changed);
    }

    public SettingValues without(List<? extends Setting<?>> settings) {
        Map<String, String> kept = new HashMap<>(texts);
        for (Setting<?> setting : settings) {
            kept.remove(setting.key());
            kept.remove(setting.key() + SOURCE);
        }
        return new SettingValues(kept);
    }
}
