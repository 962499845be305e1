package app.ringside.analysis.internal.peaks;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Dataset;
import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.peaks.internal.coming.ComingPeaks;
import app.ringside.engine.peaks.internal.coming.PeakFindings;
import app.ringside.engine.peaks.internal.coming.PeakOutlook;
import app.ringside.engine.peaks.internal.coming.WholePeriods;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Multimap;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Judges the peaks to come on periods that they have not seen: the whole analysis is run again at each origin. */
public final class PeaksStudy {
    private static final List<Integer> PERCENTILES = List.of(95, 99);
    private static final String AMBULANCE = "ambulance-regions-daily.csv";

    /** The last origin is {@code daysApart} days before the end of the data. */
    record Trial(List<String> files, String every, int ahead, int origins, int daysApart) {}

    private record Outcome(ComingPeaks.Peak peak, double calls) {}

    private PeaksStudy() {}

    public static void print() {
        Stream.of(
                        new Trial(List.of(AMBULANCE), "1d", 28, 13, 28),
                        new Trial(RealData.BANK_MONTHS, "1h", 168, 10, 7),
                        new Trial(List.of("vancouver-311-daily.csv"), "1d", 28, 13, 28),
                        new Trial(List.of("turkish-daily.xlsx"), "1d", 28, 13, 28),
                        new Trial(List.of("us-bank-5min.csv"), "1h", 168, 13, 7),
                        new Trial(List.of("us-service-30min.csv"), "1h", 168, 13, 28),
                        new Trial(List.of("county-office-hourly.csv"), "1h", 168, 13, 28))
                .forEach(PeaksStudy::print);
    }

    static void print(Trial trial) {
        Dataset dataset = RealData.read(trial.files);
        Selection all = Selection.all(dataset);
        Multimap<Integer, Outcome> outcomes = ArrayListMultimap.create();
        for (int origin = 1; origin <= trial.origins; origin++) {
            Results results = upTo(dataset, WallTime.date(all.last()).minusDays((long) origin * trial.daysApart));
            for (int percentile : PERCENTILES) {
                PeakOutlook outlook = found(results, trial, percentile).outlook();
                Map<Long, Double> came = WholePeriods.of(all, outlook.every());
                outlook.peaks().stream()
                        .filter(peak -> came.containsKey(peak.start()))
                        .forEach(peak ->
                                outcomes.put(percentile, new Outcome(peak, came.getOrDefault(peak.start(), 0.0))));
            }
        }
        outcomes.asMap()
                .forEach((percentile, own) -> System.out.printf(
                        Locale.US,
                        "%s per %s, percentile %d of %d periods: copula %s; independent %s%n",
                        trial.files.get(0),
                        trial.every,
                        percentile,
                        own.size(),
                        score(own, ComingPeaks.Peak::copula, percentile / 100.0),
                        score(own, ComingPeaks.Peak::independent, percentile / 100.0)));
    }

    static PeakFindings found(Results results, Trial trial, int percentile) {
        Analysis peaks = new PeaksAnalysis();
        SettingValues typed = SettingValues.NONE
                .with(PeaksPanel.EVERY, trial.every)
                .with(PeaksPanel.AHEAD, String.valueOf(trial.ahead))
                .with(PeaksPanel.PERCENTILE, String.valueOf(percentile));
        return ((PeaksToCome) AnalysisRun.of(
                                peaks,
                                peaks.inputs(typed, Defaults.WINDOW),
                                results,
                                Progress.NONE,
                                AnalysisRun.Watcher.NONE)
                        .result())
                .found();
    }

    private static String score(Collection<Outcome> outcomes, ToDoubleFunction<ComingPeaks.Peak> level, double share) {
        double[] misses = outcomes.stream()
                .mapToDouble(one -> one.calls - level.applyAsDouble(one.peak))
                .toArray();
        return String.format(
                Locale.US,
                "exceeded %d, pinball loss %.4f",
                Arrays.stream(misses).filter(miss -> miss > 0).count(),
                Arrays.stream(misses)
                                .map(miss -> miss * (miss > 0 ? share : share - 1))
                                .sum()
                        / outcomes.stream().mapToDouble(Outcome::calls).sum());
    }

    static Results upTo(Dataset dataset, LocalDate last) {
        return new Results(
                dataset, new Filter(null, last, Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(), Set.of()));
    }
}
