package app.ringside.engine.peaks.internal.coming;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import app.ringside.engine.peaks.Peaks;
import app.ringside.engine.peaks.Seasons;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The paper's percentiles laid over the coming periods, for a history that is too short to backtest. */
public final class SeasonalPeaks {
    private SeasonalPeaks() {}

    /**
     * So many periods after the selection's last day. A season that the data lacks takes the highest.
     *
     * @param isOpen whether the model speaks for an hour or a day of that date
     */
    public static List<ComingPeaks.Peak> of(Peaks peaks, Selection selection, int ahead, Predicate<LocalDate> isOpen) {
        Interval every = peaks.model().interval();
        Seasons seasons = peaks.model().settings().seasons();
        long first = (WallTime.day(selection.withEveryDay().last()) + 1) * WallTime.DAY;
        return LongStream.iterate(VolumeSeries.of(selection, every).start(0), start -> WholePeriods.next(start, every))
                .dropWhile(start -> start < first)
                .limit(ahead)
                .filter(start -> every.isLongerThanDay() || isOpen.test(WallTime.date(start)))
                .boxed()
                .flatMap(start -> {
                    int stratum = peaks.model()
                            .strata()
                            .indexOf(
                                    every.isWithinDay()
                                            ? WallTime.clock(WallTime.secondOfDay(start))
                                            : seasons.names()
                                                    .get(seasons.seasonOfMonth()
                                                            .get(WallTime.date(start)
                                                                            .getMonthValue()
                                                                    - 1)));
                    Peaks.Percentile own =
                            stratum < 0 ? peaks.highest() : peaks.percentiles().get(stratum);
                    return stratum < 0 && every.isWithinDay()
                            ? Stream.empty()
                            : Stream.of(new ComingPeaks.Peak(start, own.mean(), own.copula(), own.independent()));
                })
                .toList();
    }
}
