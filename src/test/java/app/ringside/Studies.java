package app.ringside;

import app.ringside.analysis.internal.peaks.PeaksStudy;
import app.ringside.engine.arrivals.HeldOutStudy;
import app.ringside.engine.forecast.ForecastStudy;
import app.ringside.engine.forecast.IntervalStudy;
import app.ringside.engine.forecast.SoundnessStudy;
import app.ringside.engine.forecast.TournamentStudy;
import app.ringside.engine.hiring.internal.YearAheadStudy;
import app.ringside.engine.patience.ReportStudy;
import app.ringside.engine.patience.ThesisSimulation;
import app.ringside.engine.plan.PlanBacktest;
import app.ringside.engine.staffing.BandStudy;
import app.ringside.importing.ImportStudy;
import java.util.LinkedHashMap;
import java.util.Map;

/** Prints the accuracy figures that the docs quote. */
public final class Studies {
    private Studies() {}

    public static void main(String[] names) {
        Map<String, Runnable> studies = new LinkedHashMap<>();
        studies.put("import", ImportStudy::print);
        studies.put("peaks", PeaksStudy::print);
        studies.put("patience", ThesisSimulation::print);
        studies.put("reports", ReportStudy::print);
        studies.put("band", BandStudy::print);
        studies.put("arrivals", HeldOutStudy::print);
        studies.put("forecast", ForecastStudy::print);
        studies.put("soundness", SoundnessStudy::print);
        studies.put("intervals", IntervalStudy::print);
        studies.put("tournament", TournamentStudy::print);
        studies.put("chance", PlanBacktest::printKnownCenters);
        studies.put("plan", PlanBacktest::print);
        studies.put("year", YearAheadStudy::print);
        studies.forEach((name, study) -> {
            if (names[0].equals("all") || names[0].equals(name)) {
                System.out.println("## " + name);
                study.run();
            }
        });
    }
}
