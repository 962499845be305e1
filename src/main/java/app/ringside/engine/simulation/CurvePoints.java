package app.ringside.engine.simulation;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulates some points of both staffing curves, all with the same callers. */
public final class CurvePoints {
    private static final int POINTS_A_CURVE = 6;
    private static final double CALLS_A_POINT = 500_000;

    private CurvePoints() {}

    /** The result's focus comes first, if it is stable. */
    public static List<Simulation> of(StaffingResult result, Behavior behavior, Progress progress) {
        List<Performance> points = Stream.of(
                        Stream.of(result.focus()), spread(result.byAgents()), spread(result.byLines()))
                .flatMap(part -> part)
                .filter(Performance::isStable)
                .distinct()
                .toList();
        return IntStream.range(0, points.size())
                .mapToObj(i -> Simulation.steady(
                        result.settings().traffic(),
                        points.get(i).agents(),
                        points.get(i).lines(),
                        result.settings().targets().rule(),
                        behavior,
                        CALLS_A_POINT,
                        1,
                        progress.stage(i / (double) points.size(), (i + 1.0) / points.size())))
                .toList();
    }

    private static Stream<Performance> spread(List<Performance> curve) {
        return IntStream.range(0, curve.size())
                .filter(i -> i % (curve.size() / POINTS_A_CURVE + 1) == 0)
                .mapToObj(curve::get);
    }
}
