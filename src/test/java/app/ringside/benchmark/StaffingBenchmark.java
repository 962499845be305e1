package app.ringside.benchmark;

import app.ringside.engine.staffing.ExactModel;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Traffic;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** A 200-point curve around 600 agents and 1,300 lines, with an IVR. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class StaffingBenchmark {
    private static final Traffic TRAFFIC = new Traffic(40_000, 180, 90.0, 60.0, 0.3);

    @Benchmark
    public List<Performance> curveOverAgents() {
        ExactModel model = new ExactModel(TRAFFIC, 20);
        return IntStream.range(500, 700)
                .mapToObj(agents -> model.evaluate(agents, 1_300))
                .toList();
    }

    @Benchmark
    public List<Performance> curveOverLines() {
        ExactModel model = new ExactModel(TRAFFIC, 20);
        return IntStream.range(1_200, 1_400)
                .mapToObj(lines -> model.evaluate(600, lines))
                .toList();
    }
}
