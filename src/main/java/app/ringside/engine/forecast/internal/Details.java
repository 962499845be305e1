package app.ringside.engine.forecast.internal;

import app.ringside.data.Interval;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;

/**
 * What lies behind a forecast.
 *
 * @param resolution a day, or the data's own longer period, over whose days its calls are spread evenly
 * @param growth the change over the coming year that the history suggests, as a share
 * @param parts of each day forecast
 * @param backtest past days, each as forecast from the latest origin before it
 * @param spans the backtest, span by span
 * @param specialDays the past holidays, events and outages and the days that they moved, which say little of an ordinary day
 * @param named the special days of the history and of the days forecast, in order
 * @param excluded the past days that the analyst ruled out
 * @param warningsFrom the warnings that matter only from some date
 */
public record Details(
        Interval resolution,
        double growth,
        List<Parts> parts,
        NavigableMap<LocalDate, Double> backtest,
        List<Score> spans,
        Set<LocalDate> specialDays,
        List<SpecialDay> named,
        Set<LocalDate> excluded,
        List<String> notes,
        Map<String, LocalDate> warningsFrom) {
    public static final Details NONE = new Details(
            Interval.DAY,
            0,
            List.of(),
            Collections.emptyNavigableMap(),
            List.of(),
            Set.of(),
            List.of(),
            Set.of(),
            List.of(),
            Map.of());

    /** Today's level, and the calls that each further influence adds to it. They sum to the day's figure. */
    public record Parts(
            double level,
            double trend,
            double season,
            double weekday,
            double month,
            double holiday,
            double drivers,
            double override) {
        /** From a level and changes in log calls, applied in turn. What is left of {@code figure} is the analyst's, or a closure. */
        public static Parts of(double level, double[] changes, double figure, boolean isAnalysts) {
            double[] added = new double[changes.length];
            double calls = level;
            for (int part = 0; part < changes.length; part++) {
                added[part] = calls * Math.expm1(changes[part]);
                calls += added[part];
            }
            double rest = figure - calls;
            return new Parts(
                    level,
                    added[0],
                    added[1],
                    added[2],
                    added[3],
                    added[4] + (isAnalysts ? 0 : rest),
                    added[5],
                    isAnalysts ? rest : 0);
        }
    }

    public Details per(Interval period) {
        return new Details(period, growth, parts, backtest, spans, specialDays, named, excluded, notes, warningsFrom);
    }
}
