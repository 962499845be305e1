package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.testing.SmallCenter;
import app.ringside.ui.common.Workspace;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class PreparationTest extends WindowFixture {
    @Test
    void hiddenScreensAreAnsweredUnseenAndFollowALaterChange() throws IOException, TimeoutException {
        open(file("calls.csv", SmallCenter.halfHours(0, 21)));
        WaitForAsyncUtils.waitFor(2, TimeUnit.MINUTES, () -> onFx(model::isPrepared));
        Analysis arrivals = Analyses.named("arrivals");
        Workspace workspace = model.services().workspace();
        Progress cancelled = new Progress() {
            @Override
            public void report(double fraction, String activity) {}

            @Override
            public boolean isCancelled() {
                return true;
            }
        };

        // Any work at all would be stopped, so this answer is one that was there already.
        Answer ready = AnalysisRun.prepared(
                arrivals,
                arrivals.inputs(workspace.edits().values(), Defaults.WINDOW),
                workspace.results(),
                cancelled,
                AnalysisRun.Watcher.NONE);
        press("#nav-arrivals");
        assertThat(headline()).isEqualTo(ready.section().headline());

        press("#nav-staffing");
        enter("#shrinkage", "30");
        press("#nav-plan");
        assertThat(headline()).contains("to schedule");
    }

    @Test
    void leavingAScreenStopsItsWork() throws IOException {
        open(file("calls.csv", SmallCenter.halfHours(0, 21)));

        assertThat(onFx(() -> {
                    model.show("plan");
                    boolean started = model.screen("plan").busyProperty().get();
                    model.show("start");
                    return List.of(started, model.screen("plan").busyProperty().get());
                }))
                .containsExactly(true, false);
        press("#nav-plan");
        assertThat(headline()).contains("of days");
    }

    @Override
    boolean prepares() {
        return true;
    }
}
