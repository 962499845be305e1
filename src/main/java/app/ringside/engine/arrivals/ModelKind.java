package app.ringside.engine.arrivals;

import app.ringside.work.Progress;
import java.util.Locale;

/** The nine models, the simplest first. */
public enum ModelKind {
    POISSON("Pure chance"),
    PGINDEP("Periods vary on their own"),
    PGSINGLE("Busy and quiet days"),
    PG2("Busy days and busy periods"),
    PG2SP("Busy days and periods, smoothed"),
    PG2POW("Busy days that hit some periods more"),
    PGNORTA("Each pair of periods linked"),
    PGNORTA_AR1("Links that fade with time"),
    PGNORTA_ARM("Links that fade to a level");

    private final String meaning;

    ModelKind(String meaning) {
        this.meaning = meaning;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    public ArrivalModel fit(DayCounts days, Progress progress) {
        return new ModelFitter(days, progress).fit(this);
    }
}
