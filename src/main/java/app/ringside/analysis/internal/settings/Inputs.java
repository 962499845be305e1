package app.ringside.analysis.internal.settings;

import app.ringside.data.InputException;
import com.google.common.base.Preconditions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one analysis is asked. It can read only the settings that it declares, so that whoever watches those knows when
 * its answer is out of date.
 */
public record Inputs(List<Setting<?>> settings, SettingValues values, Defaults defaults) {
    public String text(Setting<?> setting) {
        Preconditions.checkArgument(settings.contains(setting), "%s is not declared", setting);
        return values.text(setting, defaults);
    }

    public <T> T get(Setting<T> setting) {
        try {
            return setting.codec().parse().apply(text(setting));
        } catch (InputException refusal) {
            throw new SettingException(setting, refusal);
        }
    }

    /** Null if blank. */
    public <T> @Nullable T optional(Setting<T> setting) {
        return text(setting).isBlank() ? null : get(setting);
    }

    public <T> T orElse(Setting<T> setting, T whenBlank) {
        return Objects.requireNonNullElse(optional(setting), whenBlank);
    }

    /** Whether it bears on the answer, given the setting that it depends on. */
    public boolean applies(Setting<?> setting) {
        return setting.condition()
                // A screen's override comes before anything that the center says.
                .filter(condition -> !(condition.other().isOfTheCenter() && values.has(setting)))
                .filter(condition -> settings.contains(condition.other()))
                .map(condition -> applies(condition.other()) && isOn(condition.other()) == condition.on())
                .orElse(true);
    }

    private boolean isOn(Setting<?> setting) {
        return !text(setting).isBlank() && !text(setting).equals("false");
    }

    /** Why its text cannot be used. */
    public Optional<SettingException> fault(Setting<?> setting) {
        boolean mayBeBlank = !setting.whenBlank().isEmpty() || (setting.followsData() && !values.has(setting));
        try {
            if (!mayBeBlank || !text(setting).isBlank()) {
                setting.check(text(setting));
            }
            return Optional.empty();
        } catch (InputException refusal) {
            return Optional.of(new SettingException(setting, refusal));
        }
    }

    public List<SettingException> faults() {
        return settings.stream()
                .filter(this::applies)
                .flatMap(setting -> fault(setting).stream())
                .toList();
    }

    /** Equal for two inputs that must give the same answer. */
    public List<String> question() {
        return settings.stream()
                .map(setting -> (setting.followsData() && values.has(setting) ? "=" : "") + text(setting))
                .toList();
    }
}
