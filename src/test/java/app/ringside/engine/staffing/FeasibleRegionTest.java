package app.ringside.engine.staffing;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.work.Progress;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeasibleRegionTest {
    @ParameterizedTest
    @CsvSource({"90,,0.5,5", ",,2,1", "200,40,0.1,40", "30,20,6,0"})
    void theCheapestPointIsThatOfAFullSearch(Double patience, Double ivr, double line, double lost) {
        Traffic traffic = new Traffic(500, 180, patience, ivr, 0.9);
        Targets targets = new Targets(0.8, 20, null, null, null, 0.9, 0.03);
        Costs costs = new Costs(25, line, lost);
        ExactModel model = new ExactModel(traffic, 20);
        List<Performance> feasible = IntStream.range(1, 60)
                .boxed()
                .flatMap(agents -> IntStream.range(agents, 120).mapToObj(lines -> model.evaluate(agents, lines)))
                .filter(targets::areMetBy)
                .toList();
        FeasibleRegion region = FeasibleRegion.of(traffic, targets, costs, Progress.NONE);
        assertThat(region.cheapest())
                .isEqualTo(
                        Collections.min(feasible, Comparator.comparingDouble(point -> costs.perHour(traffic, point))));
        for (FeasibleRegion.Column column : region.columns()) {
            IntSummaryStatistics lines = feasible.stream()
                    .filter(point -> point.agents() == column.agents())
                    .mapToInt(Performance::lines)
                    .summaryStatistics();
            assertThat(List.of(column.fewestLines(), Objects.requireNonNullElse(column.mostLines(), 119)))
                    .containsExactly(lines.getMin(), lines.getMax());
        }
    }
}
