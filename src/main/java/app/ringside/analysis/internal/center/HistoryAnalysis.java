package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.forecast.MarkedDays;
import java.time.DayOfWeek;
import java.util.List;

/** An analysis that learns from past calls, and so obeys the center's calendar and takes its flags. */
public interface HistoryAnalysis extends Analysis {
    /** Whoever overrides this must still declare the calendar's settings, here or in the panel. */
    @Override
    default List<Setting<?>> borrowed() {
        return CalendarSettings.all();
    }

    @Override
    default MarkedDays calendar(Inputs inputs) {
        return CalendarSettings.read(inputs);
    }

    @Override
    default DayOfWeek weekStart(Inputs inputs) {
        return CalendarSettings.weekStart(inputs);
    }
}
