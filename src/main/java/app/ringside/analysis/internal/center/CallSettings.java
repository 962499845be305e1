package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.CallTotals;
import app.ringside.engine.staffing.StaffingInput;
import java.util.List;

/** What is typed about the center's calls, in place of what the data shows. */
public final class CallSettings {
    /** For data that has none. */
    public static final double USUAL_HANDLE_TIME = 180;

    private static final Panel.Group ALL = CenterSettings.newGroup();

    public static final Setting<Double> HANDLE_TIME = ALL.add(Declaration.staffing(
                    "handle-time",
                    "--aht",
                    "Handle time",
                    StaffingInput.HANDLE_TIME,
                    "AHT: talk, hold and after-call work. Blank takes it from the data.")
            .orBlank("the data's")
            .suchAs("240"));
    public static final Setting<Double> PATIENCE = ALL.add(Declaration.staffing(
                    "patience",
                    "--patience",
                    "Mean patience",
                    StaffingInput.PATIENCE,
                    "Blank takes the data's if patience is measured from it; otherwise callers never hang up.")
            .orBlank("the data's")
            .suchAs("90"));

    private CallSettings() {}

    public static List<Setting<?>> all() {
        return ALL.settings();
    }

    /** One handle time for a whole day: that typed in {@code own}, or else the one that Staffing opens on. */
    public static double handleTime(AnalysisRun run, Setting<Double> own) {
        Double typed = run.optional(own);
        if (typed != null) {
            return typed;
        }
        double seen = CallTotals.of(run.selection()).meanHandle() > 0
                ? ObservedCalls.at(run, null, null).meanHandleTime()
                : Double.NaN;
        double seconds = seen > 0 ? seen : USUAL_HANDLE_TIME;
        run.offer(own, new Offer.Suggestion(TypedNumber.rounded(seconds, "s"), seen > 0 ? "from data" : "assumed"));
        return seconds;
    }
}
