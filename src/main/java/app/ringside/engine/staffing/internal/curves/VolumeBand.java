package app.ringside.engine.staffing.internal.curves;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingInputException;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A staffing answer on a quiet day and on a busy one, between which eight days in ten lie. */
public record VolumeBand(Day quiet, Day busy) {
    /** {@code required} is null if no number of agents meets the targets on the lines that are given. */
    public record Day(double callsPerHour, @Nullable Requirement required, Map<Size, Performance> bySize) {
        public Performance at(Performance usual) {
            return requireNonNull(bySize.get(Size.of(usual)));
        }
    }

    /** Null lines are unlimited. */
    public record Size(int agents, @Nullable Integer lines) {
        static Size of(Performance center) {
            return new Size(center.agents(), center.lines());
        }
    }

    /** It holds the points of the result's curves, and those of the grid on the lines that are needed. */
    public static VolumeBand of(StaffingResult result, LineGrid grid, VolumeSpread spread, Progress progress) {
        List<Size> sizes = Stream.of(
                        List.of(result.focus()),
                        result.asked(),
                        result.byAgents(),
                        result.byLines(),
                        grid.onNeededLines())
                .flatMap(List::stream)
                .map(Size::of)
                .distinct()
                .toList();
        return new VolumeBand(
                day(result.settings(), spread.quiet(), sizes, progress),
                day(result.settings(), spread.busy(), sizes, progress));
    }

    public double lower(Performance usual, ToDoubleFunction<Performance> measure) {
        return Math.min(measure.applyAsDouble(quiet.at(usual)), measure.applyAsDouble(busy.at(usual)));
    }

    public double upper(Performance usual, ToDoubleFunction<Performance> measure) {
        return Math.max(measure.applyAsDouble(quiet.at(usual)), measure.applyAsDouble(busy.at(usual)));
    }

    private static Day day(StaffingSettings settings, double factor, List<Size> sizes, Progress progress) {
        Traffic traffic = settings.traffic().at(factor * settings.traffic().callsPerHour());
        ExactModel model = new ExactModel(traffic, settings.targets().rule());
        Map<Size, Performance> bySize = Maps.toMap(sizes, size -> {
            progress.checkCancelled();
            return model.evaluate(size.agents, size.lines);
        });
        try {
            Performance fewest = new StaffSearch(traffic, settings.targets(), progress).fewest(settings.lines());
            return new Day(traffic.callsPerHour(), new Requirement(fewest, settings.shrinkage()), bySize);
        } catch (StaffingInputException unmet) {
            return new Day(traffic.callsPerHour(), null, bySize);
        }
    }
}
