package app.ringside.ui.shell;

import java.util.Locale;
import org.kordamp.ikonli.feather.Feather;

/** The screens, in the order of the navigation. */
enum ScreenId {
    START(Feather.HOME, false),
    DATA(Feather.DATABASE, false),
    SEASONALITY(Feather.CALENDAR, true),
    FORECAST(Feather.TRENDING_UP, true),
    ARRIVALS(Feather.ACTIVITY, true),
    PEAKS(Feather.LAYERS, true),
    PATIENCE(Feather.CLOCK, true),
    STAFFING(Feather.USERS, true),
    PLAN(Feather.CLIPBOARD, true);

    private final Feather icon;
    private final boolean filtered;

    ScreenId(Feather icon, boolean filtered) {
        this.icon = icon;
        this.filtered = filtered;
    }

    /** Projects store settings under it. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    Feather icon() {
        return icon;
    }

    boolean isFiltered() {
        return filtered;
    }
}
