package app.ringside.ui.common.internal;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.center.Places;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.ui.common.Services;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * What the screens' released view-models have beyond {@link ScreenViewModel}: their settings as text, by id.
 *
 * @deprecated Only they use it.
 */
@Deprecated
public abstract class ReleasedViewModel extends ScreenViewModel {
    @SuppressWarnings("this-escape") // Only final methods are called.
    protected ReleasedViewModel(Services services, String analysis, Consumer<String> goTo) {
        super(services, Analyses.named(analysis), goTo);
        Edits edits = services.workspace().edits();
        for (Setting<?> setting : analysis().panel().settings()) {
            Supplier<String> read = () -> edits.values().text(setting, Defaults.WINDOW);
            Consumer<String> write = text -> edits.change(
                    values -> !setting.followsData() && text.equals(values.inherited(setting, Defaults.WINDOW))
                            ? values.without(List.of(setting))
                            : values.with(setting, text));
            if (setting.followsData()) {
                settings()
                        .addOptional(
                                setting.id(),
                                () -> scope().dataset() == null
                                                || edits.values().has(setting)
                                        ? read.get()
                                        : null,
                                write);
            } else if (setting.codec().editor() == Editor.PLACE) {
                settings()
                        .add("country", () -> Places.countryOf(read.get()), write)
                        .add(
                                "region",
                                () -> Places.at(read.get(), 0).contains("-") ? Places.at(read.get(), 0) : "",
                                region -> write.accept(region.isEmpty() ? Places.countryOf(read.get()) : region));
            } else {
                settings().add(setting.id(), read, write);
            }
        }
    }
}
