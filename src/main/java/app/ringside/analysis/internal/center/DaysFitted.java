package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;

/** Which days a model is fitted to. */
public enum DaysFitted {
    LIKE,
    ALL;

    public static Declaration<DaysFitted> declare(String help) {
        return Declaration.of(
                        "days",
                        "--days",
                        "Days",
                        Codecs.constant(
                                DaysFitted.class, days -> days == LIKE ? "ordinary, like days" : "all together"),
                        help)
                .byDefault("like")
                .byDefault("all", Defaults.COMMAND);
    }
}
