package app.ringside.analysis.internal.forecast;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Offer;
import app.ringside.data.Filter;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.outlook.ForecastFindings;
import app.ringside.engine.forecast.internal.outlook.Tracking;
import app.ringside.report.internal.values.Wording;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Offers to keep a forecast, and judges those that were kept. */
final class ForecastTracking {
    private ForecastTracking() {}

    static List<ForecastFindings.Tracked> of(AnalysisRun run, Forecast forecast) {
        String scope = scopeOf(run.selection().filter());
        offerActions(run, Tracking.write(forecast, scope));
        Tracking.Kept own = run.get(ForecastPanel.OWN);
        List<ForecastFindings.Tracked> tracked = new ArrayList<>();
        for (Tracking.Kept kept : run.get(ForecastPanel.KEPT)) {
            if (kept.scope().equals(scope)) {
                tracked.add(judged(kept, List.of(Tracking.seasonalNaive(kept, forecast), own), forecast));
            } else {
                run.warn("The forecast kept from " + kept.days().firstKey() + " was of "
                        + (kept.scope().isEmpty() ? "all calls" : kept.scope()) + ". Set that filter to track it.");
            }
        }
        if (!own.days().isEmpty()
                && tracked.stream()
                        .flatMap(one -> one.scores().stream())
                        .noneMatch(score -> score.name().equals(own.name()))) {
            tracked.add(judged(own, List.of(Tracking.seasonalNaive(own, forecast)), forecast));
        }
        return tracked;
    }

    private static ForecastFindings.Tracked judged(Tracking.Kept kept, List<Tracking.Kept> rivals, Forecast now) {
        return new ForecastFindings.Tracked(
                kept,
                Stream.concat(Stream.of(kept), rivals.stream())
                        .flatMap(one -> Tracking.score(one, kept.days().keySet(), now).stream())
                        .toList(),
                rivals);
    }

    /** A forecast takes the place of one kept for the same calls from the same day. */
    private static void offerActions(AnalysisRun run, String latest) {
        List<String> earlier = Splitter.on("\n\n")
                .trimResults()
                .omitEmptyStrings()
                .splitToList(run.inputs().text(ForecastPanel.KEPT));
        String start = latest.substring(0, latest.indexOf(' ', latest.indexOf('\n')));
        String all = Stream.concat(earlier.stream().filter(block -> !block.startsWith(start)), Stream.of(latest))
                .collect(Collectors.joining("\n\n"));
        if (!earlier.contains(latest)) {
            run.offer(ForecastPanel.KEEP, new Offer.Change(values -> values.with(ForecastPanel.KEPT, all)));
        }
        if (!earlier.isEmpty()) {
            run.offer(ForecastPanel.FORGET, new Offer.Change(values -> values.without(List.of(ForecastPanel.KEPT))));
        }
    }

    /** All of the filter but its dates, which do not change what a day's calls are. */
    private static String scopeOf(Filter filter) {
        return Stream.of(
                        filter.only().isEmpty() ? "" : "only " + String.join(", ", new TreeSet<>(filter.only())),
                        filter.except().isEmpty() ? "" : "all but " + String.join(", ", new TreeSet<>(filter.except())),
                        filter.limitsWeekdays()
                                ? filter.weekdays().stream()
                                        .sorted()
                                        .map(Wording::name)
                                        .collect(Collectors.joining(", "))
                                : "",
                        filter.limitsHours()
                                ? WallTime.clock(filter.hours().start()) + "-"
                                        + WallTime.clock(filter.hours().end())
                                : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }
}
