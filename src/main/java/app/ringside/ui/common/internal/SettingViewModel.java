package app.ringside.ui.common.internal;

import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.settings.TableFiles;
import app.ringside.data.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One setting on one screen. Editing one of the center's changes it for every screen, unless this one overrides it. */
public final class SettingViewModel {
    /** The dialogs behind the files of a setting that is a table. */
    public interface TableDialogs {
        Optional<Path> chooseFile(Setting<?> setting);

        void saveTemplate(Setting<?> setting, String text);
    }

    /** A box with more than this would make the window crawl. */
    private static final int MOST_LETTERS = 2_000_000;

    private final Setting<?> setting;
    private final Edits edits;
    private final TableDialogs files;
    private final ObservableValue<@Nullable Offer> offer;
    private final StringProperty text = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private final StringProperty source = new SimpleStringProperty("");
    private final BooleanProperty applies = new SimpleBooleanProperty(true);
    private final BooleanProperty overridden = new SimpleBooleanProperty();
    private boolean syncing;
    private boolean isOnTheCenter;

    public SettingViewModel(
            Setting<?> setting, Edits edits, TableDialogs files, ObservableValue<@Nullable Offer> offer) {
        this.setting = setting;
        this.edits = edits;
        this.files = files;
        this.offer = offer;
        text.addListener((property, before, now) -> {
            if (!syncing) {
                store(now);
            }
        });
    }

    /** On the Center screen every setting is for all screens, so none need say so. */
    public void placeOnTheCenter() {
        isOnTheCenter = true;
    }

    public Setting<?> setting() {
        return setting;
    }

    /** Setting it is an edit. */
    public StringProperty textProperty() {
        return text;
    }

    public ReadOnlyStringProperty errorProperty() {
        return error;
    }

    /** Where the value is from, such as "from data" or "all screens"; may be empty. */
    public ReadOnlyStringProperty sourceProperty() {
        return source;
    }

    public ReadOnlyBooleanProperty appliesProperty() {
        return applies;
    }

    public ReadOnlyBooleanProperty overriddenProperty() {
        return overridden;
    }

    public ObservableValue<@Nullable Offer> offerProperty() {
        return offer;
    }

    /** The texts to choose from: blank if that is allowed, the fixed ones, the data's, and the present one. */
    public List<String> options() {
        return Stream.of(
                        setting.whenBlank().isEmpty() ? List.<String>of() : List.of(""),
                        setting.codec().options().get(),
                        offered(),
                        List.of(text.get()))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public List<String> offered() {
        return offer.getValue() instanceof Offer.Options options ? options.texts() : List.of();
    }

    /** Gives this screen a value of its own, or makes it follow the center's again. */
    public void setOverridden(boolean own) {
        edits.change(values ->
                own ? values.with(setting, values.text(setting, Defaults.WINDOW)) : values.without(List.of(setting)));
    }

    /** Puts a file's table in the place of the text, as one step to undo. A file that cannot be read changes nothing. */
    public void load(Path file) {
        try {
            String loaded = TableFiles.textFor(setting, file.toString()).replaceAll("\r\n?", "\n");
            InputException.unless(
                    loaded.length() <= MOST_LETTERS,
                    file.getFileName() + " is too large for this box. Drop it elsewhere to open it as data.");
            edits.change(values -> values.with(target(values), loaded));
        } catch (InputException unreadable) {
            reject(String.valueOf(unreadable.getMessage()));
        }
    }

    public void chooseFile() {
        files.chooseFile(setting).ifPresent(this::load);
    }

    public void saveTemplate() {
        files.saveTemplate(setting, text.get());
    }

    public void reject(String message) {
        error.set(message);
    }

    /** Takes the stored value, but leaves alone text that only spells it differently, as 3:00 does 180. */
    public void sync(Inputs inputs, boolean hasData) {
        SettingValues values = inputs.values();
        Offer.Suggestion suggestion =
                !values.has(setting) && offer.getValue() instanceof Offer.Suggestion own ? own : null;
        String wanted = suggestion != null && setting.followsData() ? suggestion.text() : inputs.text(setting);
        syncing = true;
        if (!setting.codec().tidy().apply(text.get()).equals(wanted)) {
            text.set(wanted);
        }
        syncing = false;
        applies.set(inputs.applies(setting));
        overridden.set(setting.center().isPresent() && values.has(setting));
        source.set(sourceOf(values, suggestion, hasData));
    }

    private String sourceOf(SettingValues values, Offer.@Nullable Suggestion suggestion, boolean hasData) {
        if (setting.center().isPresent()) {
            return values.has(setting)
                    ? "only here; others " + setting.words(values.inherited(setting, Defaults.WINDOW))
                    : "all screens";
        }
        if (setting.isOfTheCenter() && suggestion == null) {
            return isOnTheCenter ? "" : "all screens";
        }
        if (suggestion != null && !suggestion.text().isEmpty()) {
            return (setting.followsData() ? "" : setting.words(suggestion.text()) + " ") + suggestion.source();
        }
        boolean typedOverData = hasData && setting.followsData() && values.has(setting);
        return values.source(setting).isEmpty() && typedOverData ? "typed" : values.source(setting);
    }

    private Setting<?> target(SettingValues values) {
        return setting.center().isPresent() && !values.has(setting)
                ? setting.center().get()
                : setting;
    }

    private void store(String typed) {
        UnaryOperator<SettingValues> edit = values -> {
            Setting<?> target = target(values);
            boolean isDefault = target.center().isEmpty()
                    && !target.followsData()
                    && target.codec().tidy().apply(typed).equals(target.fallback(Defaults.WINDOW));
            return isDefault ? values.without(List.of(target)) : values.with(target, typed);
        };
        if (setting.codec().editor().isTyped()) {
            edits.type(setting, edit);
        } else {
            edits.change(edit);
        }
    }
}
