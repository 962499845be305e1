package app.ringside.benchmark;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.arrivals.ArrivalModel;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.arrivals.Ranking;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** On the US bank's 164 days: by 28 half hours, and by 169 periods of five minutes. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class ArrivalsBenchmark {
    private final Selection calls = Selection.all(RealData.read("us-bank-5min.csv"));
    private final DayCounts halfHours = DayCounts.of(calls, Interval.HALF_HOUR);
    private final DayCounts fiveMinutes = DayCounts.of(calls, Interval.parse("5m"));

    @Benchmark
    public ArrivalModel pg2() {
        return ModelKind.PG2.fit(halfHours, Progress.NONE);
    }

    @Benchmark
    public ArrivalModel pg2On169Periods() {
        return ModelKind.PG2.fit(fiveMinutes, Progress.NONE);
    }

    @Benchmark
    public Ranking allNineRanked() {
        return Ranking.of(halfHours, EnumSet.allOf(ModelKind.class), 1, Progress.NONE);
    }
}
