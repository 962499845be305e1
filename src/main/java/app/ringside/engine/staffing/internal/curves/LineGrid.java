package app.ringside.engine.staffing.internal.curves;

import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.StaffingInput;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The measures over agents and lines together, around a staffing answer.
 *
 * @param needed the answer's agents on the fewest lines that block 1% at most; null if no number does
 * @param lines the rows, fewest first
 * @param cells by row, the agents of the answer's curve for whom there are enough lines
 */
public record LineGrid(@Nullable Performance needed, List<Integer> lines, List<List<Performance>> cells) {
    public static final double BLOCKING = 0.01;
    private static final int MOST_ROWS = 15;
    private static final int MOST_COLUMNS = 25;

    public static LineGrid of(StaffingResult result, Progress progress) {
        Traffic traffic = result.settings().traffic();
        int agents = result.focus().agents();
        if (traffic.agentLoad() == 0) {
            return new LineGrid(null, List.of(), List.of());
        }
        ExactModel model = new ExactModel(traffic, result.settings().targets().rule());
        OptionalInt fewest = new StaffSearch(traffic, result.settings().targets(), progress)
                .fewestLines(agents, blocking -> blocking <= BLOCKING);
        int middle = fewest.orElse(agents + (int) (traffic.ivrLoad() + 2 * Math.sqrt(agents)));
        int step = (int) Math.ceil(Math.max(middle - agents, Math.sqrt(agents)) / (MOST_ROWS / 2.0));
        List<Integer> lines = IntStream.rangeClosed(-MOST_ROWS / 2, MOST_ROWS / 2)
                .map(row -> middle + row * step)
                .filter(count -> count >= agents && count <= StaffingInput.MOST_LINES)
                .boxed()
                .toList();
        int first = result.byAgents().get(0).agents();
        int last = result.byAgents().get(result.byAgents().size() - 1).agents();
        int stride = (last - first) / MOST_COLUMNS + 1;
        return new LineGrid(
                fewest.isPresent() ? model.evaluate(agents, middle) : null,
                lines,
                lines.stream()
                        .map(count -> {
                            progress.checkCancelled();
                            return IntStream.iterate(first, own -> own <= Math.min(last, count), own -> own + stride)
                                    .mapToObj(own -> model.evaluate(own, count))
                                    .toList();
                        })
                        .toList());
    }

    /** The row of the lines that are needed; empty if no number will do. */
    public List<Performance> onNeededLines() {
        return needed == null ? List.of() : cells.get(lines.indexOf(needed.lines()));
    }

    /** The columns. The row with the most lines has them all. */
    public List<Integer> agents() {
        return cells.get(cells.size() - 1).stream().map(Performance::agents).toList();
    }

    /** The rows as a map has them, from its top. */
    public List<Integer> linesFromMost() {
        return Lists.reverse(lines);
    }
}
