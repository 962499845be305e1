package app.ringside.analysis.internal.catalog;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.arrivals.ArrivalsAnalysis;
import app.ringside.analysis.internal.center.CenterAnalysis;
import app.ringside.analysis.internal.forecast.ForecastAnalysis;
import app.ringside.analysis.internal.hiring.HiringAnalysis;
import app.ringside.analysis.internal.inspect.InspectAnalysis;
import app.ringside.analysis.internal.patience.PatienceAnalysis;
import app.ringside.analysis.internal.peaks.PeaksAnalysis;
import app.ringside.analysis.internal.plan.PlanAnalysis;
import app.ringside.analysis.internal.schedule.ScheduleAnalysis;
import app.ringside.analysis.internal.seasonality.SeasonalityAnalysis;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.skills.SkillsAnalysis;
import app.ringside.analysis.internal.staffing.SimulationAnalysis;
import app.ringside.analysis.internal.staffing.StaffingAnalysis;
import java.util.List;
import java.util.stream.Stream;

/** The one list of analyses. Screens, commands and reports are all made from it. */
public final class Analyses {
    /** In the order of a report, and of each group of the navigation. */
    public static final List<Analysis> SCREENS = List.of(
            new SeasonalityAnalysis(),
            new ForecastAnalysis(),
            new ArrivalsAnalysis(),
            new PeaksAnalysis(),
            new PatienceAnalysis(),
            new StaffingAnalysis(),
            new PlanAnalysis(),
            new ScheduleAnalysis(),
            new SkillsAnalysis(),
            new HiringAnalysis());

    /** It has a screen and a command, but is no part of a report. */
    public static final Analysis CENTER = new CenterAnalysis();

    /** Those that are commands alone. */
    public static final List<Analysis> WITHOUT_SCREEN = List.of(new SimulationAnalysis(), new InspectAnalysis());

    private Analyses() {}

    /** In the order of the commands. */
    public static List<Analysis> all() {
        return Stream.concat(withScreen().stream(), WITHOUT_SCREEN.stream()).toList();
    }

    public static List<Analysis> withScreen() {
        return Stream.concat(Stream.of(CENTER), SCREENS.stream()).toList();
    }

    public static Analysis named(String name) {
        return all().stream()
                .filter(analysis -> analysis.about().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** What does not carry over to other data. */
    public static List<Setting<?>> settingsOfTheData() {
        return SCREENS.stream()
                .flatMap(analysis -> analysis.panel().settings().stream())
                .filter(Setting::belongsToData)
                .toList();
    }
}
