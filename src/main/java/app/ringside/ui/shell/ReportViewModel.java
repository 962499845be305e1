package app.ringside.ui.shell;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.brief.Briefs;
import app.ringside.analysis.internal.brief.ReportPanel;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import app.ringside.report.export.ReportFile;
import app.ringside.report.internal.PagePictures;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.ReportStyle;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Jobs;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.internal.export.Saving;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** Sets up a report, previews it and saves it. What the screens have worked out is not worked out again. */
final class ReportViewModel {
    private final Services services;
    private final Edits edits;
    private final Jobs.Slot previewing;
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final BooleanProperty brief = new SimpleBooleanProperty(true);
    private final Map<String, BooleanProperty> inBrief = new HashMap<>();
    private final Map<String, BooleanProperty> inFull = new HashMap<>();
    private final ObjectProperty<@Nullable PagePictures> preview = new SimpleObjectProperty<>();
    private final StringProperty message = new SimpleStringProperty("");

    /** The settings as they were when a job started. */
    private record Order(List<Analysis> analyses, SettingValues values, Results results, boolean isBrief) {}

    private record Made(Publication publication, String omissions) {}

    ReportViewModel(Services services) {
        this.services = services;
        edits = services.workspace().edits();
        previewing = services.jobs().newSlot();
        Briefs.OPTIONAL.forEach(name -> inBrief.put(name, new SimpleBooleanProperty()));
        Analyses.SCREENS.forEach(analysis -> inFull.put(analysis.about().name(), new SimpleBooleanProperty(true)));
        Stream.of(List.of(shown, brief), inBrief.values(), inFull.values())
                .flatMap(Collection::stream)
                .forEach(choice -> choice.addListener((property, before, now) -> refresh()));
        edits.onChange(this::refresh);
        services.workspace().scopeProperty().addListener((property, before, now) -> refresh());
    }

    /** Schedule, Skills and Hiring go in if the analyst has been there, or has set anything on them. */
    void suggest(Predicate<String> wasVisited) {
        for (String name : Briefs.OPTIONAL) {
            boolean isWanted = wasVisited.test(name) || Briefs.isInUse(name, edits.values());
            includes(name, true).set(isWanted);
            includes(name, false).set(isWanted);
        }
    }

    BooleanProperty shownProperty() {
        return shown;
    }

    BooleanProperty briefProperty() {
        return brief;
    }

    BooleanProperty includes(String screen, boolean inTheBrief) {
        return Objects.requireNonNull((inTheBrief ? inBrief : inFull).get(screen));
    }

    /** Null while there is none. */
    ReadOnlyObjectProperty<@Nullable PagePictures> previewProperty() {
        return preview;
    }

    ReadOnlyStringProperty messageProperty() {
        return message;
    }

    String text(Setting<?> setting) {
        return edits.values().text(setting, Defaults.WINDOW);
    }

    void set(Setting<?> setting, String text) {
        edits.type(
                setting,
                values -> text.equals(setting.fallback(Defaults.WINDOW))
                        ? values.without(List.of(setting))
                        : values.with(setting, text));
    }

    void chooseLogo() {
        services.dialogs()
                .choosePicture()
                .ifPresent(file -> set(ReportPanel.LOGO, file.toAbsolutePath().toString()));
    }

    void save(String extension) {
        Order order = order();
        String name = order.isBrief
                ? "brief"
                : order.analyses.size() == 1 ? order.analyses.get(0).about().name() : "report";
        Saving.chooseFile(services.dialogs(), name + "." + extension, ReportFile.EXTENSIONS)
                .ifPresent(file -> services.jobs()
                        .newSlot()
                        .run(
                                progress -> {
                                    Made made = make(order, progress.stage(0, 0.8));
                                    return Stream.concat(
                                                    Stream.of(made.omissions),
                                                    ReportFile.save(made.publication, file, progress.stage(0.8, 1))
                                                            .stream())
                                            .collect(Collectors.joining("\n\n"))
                                            .strip();
                                },
                                remarks -> {
                                    services.status().set("Saved " + file);
                                    if (!remarks.isEmpty()) {
                                        services.dialogs().showInformation("Saved, but not all is in it", remarks);
                                    }
                                },
                                cause -> Saving.explain(services.dialogs(), "The report was not saved", cause)));
    }

    private void refresh() {
        if (!shown.get()) {
            previewing.abandon();
            preview.set(null);
            return;
        }
        Order order = order();
        message.set("Preparing the preview…");
        previewing.run(
                progress -> {
                    Made made = make(order, progress.stage(0, 0.7));
                    try {
                        return PagePictures.of(
                                ReportFile.pdf(
                                        made.publication.report(), made.publication.style(), progress.stage(0.7, 0.85)),
                                progress.stage(0.85, 1));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                pictures -> {
                    preview.set(pictures);
                    message.set(
                            pictures.pages().size() < pictures.count()
                                    ? "The first " + pictures.pages().size() + " of " + pictures.count() + " pages."
                                    : Wording.counted(pictures.count(), "page") + ".");
                },
                cause -> {
                    preview.set(null);
                    message.set(
                            cause instanceof InputException
                                    ? String.valueOf(cause.getMessage())
                                    : "The preview was stopped. The report can still be saved.");
                });
    }

    private Order order() {
        List<String> names = brief.get()
                ? Briefs.screens(name -> includes(name, true).get())
                : Analyses.SCREENS.stream()
                        .map(analysis -> analysis.about().name())
                        .filter(name -> includes(name, false).get())
                        .toList();
        return new Order(
                names.stream().map(Analyses::named).toList(),
                brief.get() ? Briefs.settings(edits.values()) : edits.values(),
                services.workspace().results(),
                brief.get());
    }

    private static Made make(Order order, Progress progress) {
        ReportStyle style = ReportPanel.style(order.values, order.isBrief);
        Findings findings = Findings.of(order.analyses, order.values, Defaults.WINDOW, order.results, progress);
        String omissions = findings.refusals().entrySet().stream()
                .map(refusal -> refusal.getKey().about().title() + ": "
                        + refusal.getValue().getMessage())
                .collect(Collectors.joining("\n\n"));
        InputException.unless(!findings.answers().isEmpty(), "There is nothing to export.\n\n" + omissions);
        return order.isBrief
                ? new Made(new Publication(Briefs.of(findings), style), "")
                : new Made(findings.report(style), omissions);
    }
}
