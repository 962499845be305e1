package app.ringside.ui.internal.hiring;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.hiring.EditedClasses;
import app.ringside.analysis.internal.hiring.HiringResult;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.export.ReportFile;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.ReportStyle;
import app.ringside.ui.common.Services;
import app.ringside.ui.internal.export.ExportCommands;
import app.ringside.ui.internal.screen.LiveDocument;
import app.ringside.ui.internal.screen.ScreenViewModel;
import app.ringside.ui.internal.tables.RowsViewModel;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;

/** Hiring's classes as the analyst changes them. The first edit makes them all the analyst's own. */
public final class ClassesViewModel {
    private final ScreenViewModel screen;
    private final ExportCommands exports;
    private final LiveDocument<HiringResult, EditedClasses> document;
    private final RowsViewModel classes;

    public ClassesViewModel(ScreenViewModel screen, Services services) {
        this.screen = screen;
        exports = new ExportCommands(services);
        document = new LiveDocument<>(screen, services.workspace(), HiringResult.class, EditedClasses::of);
        classes = new RowsViewModel(
                document.value().map(EditedClasses::rows),
                () -> requireNonNull(document.value().getValue()).nextRow(),
                rows -> document.edit(present -> present.storing(rows)));
    }

    public RowsViewModel classes() {
        return classes;
    }

    public ObservableValue<Boolean> canSave() {
        return document.answered();
    }

    public void saveWorkbook() {
        Section shown = requireNonNull(screen.sectionProperty().get());
        Publication workbook = new Publication(
                new Report("Hiring plan", Map.of(), List.of(shown)),
                ReportStyle.PLAIN,
                Map.of(shown, document.result().flatMap(HiringResult::model).orElseThrow()));
        exports.save("hiring.xlsx", List.of("xlsx"), (file, progress) -> ReportFile.save(workbook, file, progress));
    }
}
