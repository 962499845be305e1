package app.ringside.engine.schedule.internal;

import app.ringside.engine.numerics.Parallel;
import app.ringside.work.Progress;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** How far the least possible cost, with fractions of people, falls when one rule is lifted. */
public record RuleCost(String rule, double saving) {
    public static List<RuleCost> of(ShiftGrid grid, Progress progress) {
        Rules rules = grid.rules;
        Function<UnaryOperator<ShiftType>, Rules> withShifts = change -> new Rules(
                rules.shifts().stream().map(change).toList(), rules.partTimeShare(), rules.tours(), rules.repeats());
        Map<String, Rules> eased = new LinkedHashMap<>();
        eased.put("", rules);
        eased.put("The part-time share", new Rules(rules.shifts(), 1, rules.tours(), rules.repeats()));
        eased.put(
                "The same start all week",
                new Rules(
                        rules.shifts(),
                        rules.partTimeShare(),
                        rules.tours() == Rules.Tours.FIXED ? Rules.Tours.FREE : rules.tours(),
                        rules.repeats()));
        eased.put(
                "Weekly tours, against days alone",
                new Rules(rules.shifts(), rules.partTimeShare(), Rules.Tours.NONE, rules.repeats()));
        eased.put(
                "Earliest starts and latest ends",
                withShifts.apply(type -> new ShiftType(
                        type.name(),
                        type.minutes(),
                        type.paidHours(),
                        type.partTime(),
                        null,
                        null,
                        type.pauses(),
                        type.hourlyCost(),
                        type.most())));
        eased.put(
                "The most people on a shift",
                withShifts.apply(type -> new ShiftType(
                        type.name(),
                        type.minutes(),
                        type.paidHours(),
                        type.partTime(),
                        type.earliest(),
                        type.latest(),
                        type.pauses(),
                        type.hourlyCost(),
                        null)));
        eased.entrySet()
                .removeIf(entry -> !entry.getKey().isEmpty() && entry.getValue().equals(rules));
        List<String> names = List.copyOf(eased.keySet());
        List<Double> bounds = Parallel.map(
                names.size(),
                "Pricing each rule",
                progress,
                i -> new Relaxation(
                                new ShiftGrid(grid.need, Objects.requireNonNull(eased.get(names.get(i)))),
                                List.of(),
                                progress)
                        .bound());
        return IntStream.range(1, names.size())
                .mapToObj(i -> new RuleCost(names.get(i), Math.max(0, bounds.get(0) - bounds.get(i))))
                .toList();
    }
}
