package app.ringside.analysis.internal.inspect;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.report.Section;
import app.ringside.report.internal.inspect.DataPresenter;
import javafx.stage.Stage;

/** How the files were read. In the window this is the Data screen, which has no settings and ignores the filter. */
public final class InspectAnalysis implements Analysis {
    private static final Panel PANEL = new Panel("inspect");

    @Override
    public About about() {
        return new About(
                "inspect",
                Stage.UNDERSTAND,
                "database",
                "call_log",
                "Show how files are read: totals, dates, problems and column roles.");
    }

    @Override
    public Panel panel() {
        return PANEL;
    }

    @Override
    public boolean showsTheImport() {
        return true;
    }

    @Override
    public Section answer(AnalysisRun run) {
        run.require(data -> true, "There is no data to inspect.");
        return DataPresenter.of(run.selection());
    }
}
