package app.ringside.engine.staffing;

import app.ringside.data.InputException;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The agents and lines that meet a set of targets, and the cheapest of them.
 *
 * @param blockingLimit the targets' own, or the usual one: with none, turning every caller away would pass
 */
public record FeasibleRegion(
        Costs costs, double blockingLimit, List<Column> columns, Performance cheapest, double cost) {
    private static final double USUAL_BLOCKING_LIMIT = 0.05;
    private static final int MOST_COLUMNS = 30;
    private static final int TRIES_PAST_THE_BEST = 12;

    /** With so many agents, the lines that do. {@code mostLines} is null if no number is too many. */
    public record Column(
            int agents, int fewestLines, @Nullable Integer mostLines, Performance cheapest, double cost) {}

    public static FeasibleRegion of(Traffic traffic, Targets given, Costs costs, Progress progress) {
        InputException.unless(traffic.agentLoad() > 0, "No calls ask for an agent, so there is nothing to cost.");
        double limit = Objects.requireNonNullElse(given.maxBlocking(), USUAL_BLOCKING_LIMIT);
        Targets targets = given.withMaxBlocking(limit);
        StaffSearch search = new StaffSearch(traffic, targets, progress);
        ExactModel model = new ExactModel(traffic, targets.rule());
        IntFunction<Optional<Column>> columnOf =
                agents -> column(agents, search, model, targets, point -> costs.perHour(traffic, point));
        int fewest = search.fewest(null).agents();
        List<Column> all = new ArrayList<>();
        Column best = columnOf.apply(fewest).orElseThrow();
        for (int agents = fewest;
                agents <= Math.min(StaffingInput.MOST_AGENTS, best.agents + TRIES_PAST_THE_BEST);
                agents++) {
            progress.step((agents - fewest) / (agents - fewest + 20.0), "Mapping agents and lines");
            Column column = columnOf.apply(agents).orElse(null);
            if (column != null) {
                all.add(column);
                best = column.cost < best.cost ? column : best;
            }
        }
        int stride = all.size() / MOST_COLUMNS + 1;
        int chosen = best.agents;
        return new FeasibleRegion(
                costs,
                limit,
                all.stream()
                        .filter(column -> (column.agents - fewest) % stride == 0 || column.agents == chosen)
                        .toList(),
                best.cheapest,
                best.cost);
    }

    /** More lines lower blocking and worsen all else, so those that do form one run, along which cost falls and then rises. */
    private static Optional<Column> column(
            int agents, StaffSearch search, ExactModel model, Targets targets, ToDoubleFunction<Performance> cost) {
        int fewest = search.fewestLines(agents, targets::allowsBlocking).orElse(0);
        if (fewest == 0 || !targets.areMetBy(model.evaluate(agents, fewest))) {
            return Optional.empty();
        }
        int most = targets.areMetBy(model.evaluate(agents, null))
                ? StaffingInput.MOST_LINES
                : search.smallest(
                                        fewest,
                                        StaffingInput.MOST_LINES,
                                        fewest,
                                        lines -> !targets.areMetBy(model.evaluate(agents, lines)))
                                .orElse(StaffingInput.MOST_LINES + 1)
                        - 1;
        IntToDoubleFunction costOn = lines -> cost.applyAsDouble(model.evaluate(agents, lines));
        int best = search.smallest(
                        fewest,
                        most,
                        fewest,
                        lines -> lines == most
                                || costOn.applyAsDouble(lines + 1) >= costOn.applyAsDouble(lines) * (1 - 1e-9))
                .orElse(most);
        return Optional.of(new Column(
                agents,
                fewest,
                most == StaffingInput.MOST_LINES ? null : most,
                model.evaluate(agents, best),
                costOn.applyAsDouble(best)));
    }
}
