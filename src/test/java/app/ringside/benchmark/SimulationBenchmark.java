package app.ringside.benchmark;

import app.ringside.engine.numerics.RandomStreams;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Center;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.simulation.Tally;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** Ten million calls, with 100 agents, 150 lines and abandonment. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx32m")
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 2)
public class SimulationBenchmark {
    private static final Traffic TRAFFIC = new Traffic(2_000, 180, 240.0, null, 1);

    @Benchmark
    public List<Tally> oneCore() {
        Center center = new Center(
                List.of(new Center.Period(1e7 / 2_000 * 3_600, TRAFFIC, 100, 150)), 20, Behavior.AS_THE_FORMULAS);
        return center.run(center.arrivals(), RandomStreams.stream(1, 0), Progress.NONE);
    }

    @Benchmark
    public Simulation allCores() {
        return Simulation.steady(TRAFFIC, 100, 150, 20, Behavior.AS_THE_FORMULAS, 1e7, 1, Progress.NONE);
    }
}
