package app.ringside.engine.arrivals;

import app.ringside.work.Progress;
import java.util.Locale;

/** The nine models, the simplest first. */
public enum ModelKind {
    POISSON("Pure chance, as Erlang C assumes"),
    PGINDEP("Each period varies on its own"),
    PGSINGLE("The whole day is busy or quiet"),
    PG2("A busy day, and each period on its own"),
    PG2SP("As pg2, smoothed across the day"),
    PG2POW("As pg2, with some periods feeling a busy day more"),
    PGNORTA("Each pair of periods has its own link"),
    PGNORTA_AR1("Links fade with the time between periods"),
    PGNORTA_ARM("Links fade to a level that lasts all day");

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
