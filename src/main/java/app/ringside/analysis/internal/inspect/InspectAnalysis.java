package app.ringside.analysis.internal.inspect;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.data.CallTotals;
import app.ringside.data.Gap;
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
    public Result compute(AnalysisRun run) {
        run.require(data -> true, "There is no data to inspect.");
        return new Inspection(run.selection(), CallTotals.of(run.selection()), Gap.findIn(run.selection()));
    }
}
