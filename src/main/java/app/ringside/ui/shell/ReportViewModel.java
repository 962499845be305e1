package app.ringside.ui.shell;

import app.ringside.data.InputException;
import app.ringside.report.Phrases;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.export.ReportFile;
import app.ringside.ui.common.AnalysisViewModel;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.Workspace;
import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.application.Platform;

/** Exports screens as a report. Each is first brought up to date, with the settings that it has. */
final class ReportViewModel {
    private static final List<String> FORMS = List.of("PDF", "Excel workbook", "Web page");

    private final Services services;
    private final Map<ScreenId, AnalysisViewModel> screens;
    private Runnable whenIdle = () -> {};

    ReportViewModel(Services services, Map<ScreenId, AnalysisViewModel> screens) {
        this.services = services;
        this.screens = screens;
        services.jobs().busy().subscribe(busy -> {
            if (!busy) {
                Platform.runLater(this::continueIfIdle);
            }
        });
    }

    void export(ScreenId shown) {
        List<ScreenId> offered = List.copyOf(screens.keySet());
        List<String> names = offered.stream().map(Phrases::name).toList();
        services.dialogs()
                .chooseReport(names, screens.containsKey(shown) ? List.of(Phrases.name(shown)) : names, FORMS)
                .ifPresent(answer -> {
                    List<ScreenId> chosen = offered.stream()
                            .filter(id -> answer.screens().contains(Phrases.name(id)))
                            .toList();
                    services.dialogs()
                            .chooseFileToSave(
                                    (chosen.size() == 1 ? chosen.get(0).key() : "report") + "."
                                            + ReportFile.EXTENSIONS.get(answer.form()))
                            .ifPresent(file -> prepare(chosen, file));
                });
    }

    private void prepare(List<ScreenId> chosen, Path file) {
        int cancellations = services.jobs().cancellations();
        Map<ScreenId, AnalysisViewModel> wanted = Maps.filterKeys(screens, chosen::contains);
        wanted.values().forEach(screen -> screen.setNeeded(true));
        whenIdle = () -> {
            screens.values().forEach(screen -> screen.setNeeded(false));
            if (cancellations == services.jobs().cancellations()) {
                write(wanted, file);
            }
        };
        continueIfIdle();
    }

    private void continueIfIdle() {
        if (!services.jobs().busy().getValue()) {
            Runnable next = whenIdle;
            whenIdle = () -> {};
            next.run();
        }
    }

    private void write(Map<ScreenId, AnalysisViewModel> wanted, Path file) {
        List<Section> sections = new ArrayList<>();
        List<String> omitted = new ArrayList<>();
        Map<String, String> settings = new LinkedHashMap<>();
        wanted.forEach((id, screen) -> {
            AnalysisViewModel.Obstacle obstacle = screen.obstacleProperty().get();
            Section section = screen.sectionProperty().get();
            if (obstacle != null) {
                omitted.add(Phrases.name(id) + ": " + obstacle.message());
            } else if (section != null) {
                sections.add(section);
                String changed = Joiner.on(", ")
                        .withKeyValueSeparator(" ")
                        .join(screen.settings().changed());
                settings.put(
                        Phrases.name(id) + " settings",
                        changed.isEmpty() ? "defaults" : Ascii.truncate(changed.replace('\n', ' '), 600, "…"));
            }
        });
        if (sections.isEmpty()) {
            services.dialogs().showError("There is nothing to export", String.join("\n\n", omitted));
            return;
        }
        Workspace.Scope scope = services.workspace().scope();
        services.jobs()
                .newSlot()
                .run(
                        progress -> {
                            ReportFile.save(
                                    Report.of(scope.dataset(), scope.filter(), settings, sections), file, progress);
                            return file;
                        },
                        saved -> {
                            services.status().set("Saved " + saved);
                            if (!omitted.isEmpty()) {
                                services.dialogs()
                                        .showInformation("Saved without some screens", String.join("\n\n", omitted));
                            }
                        },
                        cause -> {
                            if (cause instanceof InputException) {
                                services.dialogs().showError("Not saved", String.valueOf(cause.getMessage()));
                            }
                        });
    }
}
