package app.ringside.engine.patience.internal;

import app.ringside.data.CallLog;
import app.ringside.data.Selection;
import app.ringside.engine.patience.HazardCurve;
import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/**
 * A wait at which hang-ups leap, as they do after a recorded announcement.
 *
 * @param hazard the smoothed hazard of all calls there
 * @param queues those that it comes from; empty if it is common to them, or if they cannot be told apart
 */
public record Spike(double seconds, double hazard, List<String> queues) {
    /** In bins, as the spike was found. */
    private static final int REACH = 2;

    private static final int BACKGROUND_REACH = 20;
    private static final double DEVIATIONS = 3;
    /** The other queues lack a spike if theirs is clearly under this share of the named queues'. */
    private static final double FAINT = 0.5;

    /** One queue's hang-ups and seconds of waiting: before a spike, in it, and after it. */
    private static final class Around {
        private final double[] abandoned = new double[3];
        private final double[] exposure = new double[3];

        void add(double wait, boolean hungUp, double[] edges) {
            for (int part = 0; part < abandoned.length; part++) {
                exposure[part] += Math.max(0, Math.min(wait, edges[part + 1]) - edges[part]);
                abandoned[part] += hungUp && wait > edges[part] && wait <= edges[part + 1] ? 1 : 0;
            }
        }

        /** The side with the higher hazard, since one that merely falls is no spike. */
        private int side() {
            return abandoned[0] * exposure[2] >= abandoned[2] * exposure[0] ? 0 : 2;
        }

        private double scale() {
            return exposure[side()] > 0 ? exposure[1] / exposure[side()] : 0;
        }

        double background() {
            return scale() * abandoned[side()];
        }

        double excess() {
            return abandoned[1] - background();
        }

        double variance() {
            return Math.max(1, abandoned[1] + scale() * background());
        }
    }

    /** Those of the curve of all the selected calls, in order. */
    static List<Spike> of(Selection selection, CallLog log, HazardCurve hazard) {
        return of(hazard).stream()
                .map(spike -> new Spike(
                        spike.seconds, spike.hazard, sources(selection, log, spike.seconds, hazard.seconds(0))))
                .toList();
    }

    /** Without their queues. */
    static List<Spike> of(HazardCurve hazard) {
        return hazard.spikes().stream()
                .map(seconds -> new Spike(seconds, hazard.smoothed((int) (seconds / hazard.seconds(0)) - 1), List.of()))
                .toList();
    }

    private static List<String> sources(Selection selection, CallLog log, double seconds, double width) {
        double from = seconds - (REACH + 1) * width;
        double to = seconds + REACH * width;
        double[] edges = {Math.max(0, from - BACKGROUND_REACH * width), from, to, to + BACKGROUND_REACH * width};
        Map<String, Around> queues = new TreeMap<>();
        selection.forEachRow(row -> {
            if (log.waitSeconds(row) > edges[0] && log.answered(row) + log.abandoned(row) > 0) {
                queues.computeIfAbsent(log.groups().label(row), unused -> new Around())
                        .add(log.waitSeconds(row), log.abandoned(row) > 0, edges);
            }
        });
        Map<String, Around> spiking =
                Maps.filterValues(queues, queue -> queue.excess() > DEVIATIONS * Math.sqrt(queue.variance()));
        Collection<Around> others =
                Maps.filterKeys(queues, name -> !spiking.containsKey(name)).values();
        double leap = sum(spiking.values(), Around::excess) / sum(spiking.values(), queue -> queue.exposure[1]);
        double ifShared = leap * sum(others, queue -> queue.exposure[1]);
        double theirs = sum(others, Around::excess);
        boolean othersLackIt =
                theirs < FAINT * ifShared && ifShared - theirs > DEVIATIONS * Math.sqrt(sum(others, Around::variance));
        return othersLackIt ? List.copyOf(spiking.keySet()) : List.of();
    }

    private static double sum(Collection<Around> queues, ToDoubleFunction<Around> of) {
        return queues.stream().mapToDouble(of).sum();
    }
}
