package app.ringside.analysis.internal;

import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.report.Section;
import com.google.common.base.Ascii;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A result and its presentation, with what it was asked and what it took from the data. */
public record Answer(Analysis analysis, Inputs inputs, Result result, Section section, Map<Panel.Item, Offer> offers) {
    private static final int LONGEST_VALUE = 200;

    /** A setting and its value, in words. */
    public record Assumption(Setting<?> setting, String value) {
        @Override
        public String toString() {
            return setting.label() + ": " + value;
        }
    }

    /** The settings that are always in view, the center's that have a value, and any that is not a new window's. */
    public List<Assumption> assumptions() {
        Set<Setting<?>> inView = analysis.panel().groups().stream()
                .filter(group -> !group.isFolded())
                .flatMap(group -> group.settings().stream())
                .filter(setting -> setting.hasControl() && setting.codec().editor() != Editor.TOGGLE)
                .collect(Collectors.toSet());
        return inputs.settings().stream()
                .filter(setting ->
                        inputs.applies(setting) && !analysis.watched().contains(setting))
                // A toggle with no control only spares a command the work for tables that it will not print.
                .filter(setting -> setting.hasControl() || setting.tables().isEmpty())
                .filter(setting -> inView.contains(setting)
                        || suggestion(setting).isPresent()
                        || ((setting.center().isPresent() || setting.isOfTheCenter())
                                && !inputs.text(setting).isBlank())
                        || setting.followsData()
                        || !inputs.text(setting).equals(setting.fallback(Defaults.WINDOW)))
                .map(setting -> new Assumption(setting, Ascii.truncate(valueOf(setting), LONGEST_VALUE, "…")))
                .filter(assumption -> !assumption.value.isEmpty())
                .toList();
    }

    /** What the analysis had to say beside its settings. */
    public List<String> remarks() {
        return offers.values().stream()
                .flatMap(offer -> offer instanceof Offer.Remark remark ? Stream.of(remark.text()) : Stream.empty())
                .filter(text -> !text.isEmpty())
                .sorted()
                .toList();
    }

    private String valueOf(Setting<?> setting) {
        return suggestion(setting)
                .map(own -> setting.words(own.text()) + " (" + own.source() + ")")
                .orElseGet(() -> setting.words(inputs.text(setting)));
    }

    private Optional<Offer.Suggestion> suggestion(Setting<?> setting) {
        return !inputs.values().has(setting)
                        && offers.get(setting) instanceof Offer.Suggestion own
                        && !own.text().isEmpty()
                ? Optional.of(own)
                : Optional.empty();
    }
}
