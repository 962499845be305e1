package app.ringside.engine.patience;

import app.ringside.data.CallTotals;
import app.ringside.data.Selection;
import app.ringside.engine.patience.internal.MeanPatience;
import app.ringside.engine.patience.internal.ReportedPatience;
import app.ringside.testing.Imports;
import app.ringside.testing.SimulatedReport;
import app.ringside.work.Progress;
import java.util.List;
import java.util.Locale;

/** How well patience is recovered from the reports of simulated centers. */
public final class ReportStudy {
    private static final int SAMPLES = 40;
    private static final int DAYS = 56;
    private static final long FIRST_SEED = 80_000;

    private ReportStudy() {}

    public static void print() {
        System.out.println(
                "| Calls an hour | Agents | Patience | Leave at once | Rows | Abandoned | Mean error | Within 10% | Covered | Warned | Missed unwarned | By ASA alone |");
        for (SimulatedReport center : List.of(
                new SimulatedReport(12, 2, 120, 0, 0.3),
                new SimulatedReport(12, 1, 300, 0, 0.3),
                new SimulatedReport(60, 5, 200, 0, 0.3),
                new SimulatedReport(60, 5, 200, 0, 0),
                new SimulatedReport(60, 5, 200, 0.03, 0.3),
                new SimulatedReport(60, 5, 200, 0.03, 0),
                new SimulatedReport(150, 8, 200, 0, 0.3),
                new SimulatedReport(150, 12, 45, 0, 0.3),
                new SimulatedReport(150, 12, 1_200, 0.01, 0.3),
                new SimulatedReport(150, 13, 200, 0.03, 0.3),
                new SimulatedReport(900, 70, 400, 0.02, 0.3))) {
            print(center, false);
        }
        print(new SimulatedReport(150, 12, 200, 0, 0.3), true);
        print(new SimulatedReport(900, 66, 400, 0, 0.3), true);
        print(new SimulatedReport(150, 12, 200, 0, 0), true);
        print(new SimulatedReport(20, 2, 200, 0, 0.3), true);
        print(new SimulatedReport(150, 12, 200, 0.03, 0.3), true);
    }

    private static void print(SimulatedReport center, boolean daily) {
        double error = 0;
        double plainError = 0;
        double abandonment = 0;
        int close = 0;
        int covered = 0;
        int warned = 0;
        int silentMisses = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            Selection report = Selection.all(
                    Imports.text(SimulatedReport.HEADER + center.rows("Calls", DAYS, FIRST_SEED + sample, daily)));
            ReportedPatience estimate = ReportedPatience.of(report, Progress.NONE);
            MeanPatience found = estimate.all();
            CallTotals totals = CallTotals.of(report);
            error += found.seconds() / center.patience() - 1;
            plainError += totals.meanWait() * totals.answered() / totals.abandoned() / center.patience() - 1;
            abandonment += totals.abandonment();
            boolean isClose = Math.abs(found.seconds() / center.patience() - 1) <= 0.1;
            close += isClose ? 1 : 0;
            warned += estimate.mayBeLonger() ? 1 : 0;
            silentMisses += isClose || estimate.mayBeLonger() ? 0 : 1;
            covered += found.lower() <= center.patience() && center.patience() <= found.upper() ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "| %.0f | %d | %.0f s | %.0f%% | %s | %.0f%% | %+.1f%% | %d | %d | %d | %d | %+.0f%% |%n",
                center.callsPerHour(),
                center.agents(),
                center.patience(),
                100 * center.atOnce(),
                (daily ? "Days" : "Half hours") + (center.swing() == 0 ? ", all alike" : ""),
                100 * abandonment / SAMPLES,
                100 * error / SAMPLES,
                close,
                covered,
                warned,
                silentMisses,
                100 * plainError / SAMPLES);
    }
}
