package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.Result;
import app.ringside.analysis.internal.center.HistoryAnalysis;
import app.ringside.analysis.internal.forecast.ForecastChoices;
import app.ringside.analysis.internal.forecast.ForecastPanel;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import java.util.List;
import java.util.Optional;
import javafx.stage.Stage;

/** How high might the coming periods go across groups, and what if one grows? */
public final class PeaksAnalysis implements HistoryAnalysis {

    @Override
    public About about() {
        return new About(
                "peaks",
                Stage.UNDERSTAND,
                "layers",
                "regions",
                "Find a high percentile of the total calls across groups, and what new units would do.");
    }

    @Override
    public Panel panel() {
        return PeaksPanel.PANEL;
    }

    @Override
    public List<Setting<?>> borrowed() {
        return ForecastChoices.settings();
    }

    @Override
    public List<Setting<?>> watched() {
        return List.of(ForecastPanel.HORIZON);
    }

    @Override
    public Result compute(AnalysisRun run) {
        if (run.get(PeaksPanel.ENTERED) || !run.hasData()) {
            return PaperSteps.compute(run, false);
        }
        List<String> ofThePaper = PeaksPanel.OF_THE_PAPER.stream()
                .filter(run.inputs().values()::has)
                .map(Setting::label)
                .toList();
        if (run.optional(PeaksPanel.AHEAD) == null && (run.get(PeaksPanel.USES_PAPER) || !ofThePaper.isEmpty())) {
            run.offer(
                    PeaksPanel.BEST,
                    new Offer.Change(values -> values.without(PeaksPanel.OF_THE_PAPER)
                            .without(List.of(PeaksPanel.USES_PAPER, PeaksPanel.COPULA))));
            return PaperSteps.compute(run, false);
        }
        run.offer(
                PeaksPanel.PAPER,
                new Offer.Change(values -> values.without(List.of(PeaksPanel.AHEAD))
                        .with(PeaksPanel.COPULA, "gaussian")
                        .with(PeaksPanel.DAYS, "all")
                        .with(PeaksPanel.CLEAR_TREND, "false")
                        .with(PeaksPanel.FOLD, "false")));
        Optional<Result> coming = ComingSteps.compute(run);
        if (coming.isPresent() && !ofThePaper.isEmpty()) {
            run.warn("With periods ahead these settings of the paper's model change nothing: "
                    + String.join("; ", ofThePaper) + ".");
        }
        return coming.orElseGet(() -> PaperSteps.compute(run, true));
    }
}
