package app.ringside.benchmark;

import app.ringside.data.Selection;
import app.ringside.engine.patience.FrailtyBootstrap;
import app.ringside.engine.patience.FrailtyModel;
import app.ringside.engine.patience.FrailtySettings;
import app.ringside.engine.patience.SimulatedSeries;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The frailty fit and its bootstrap on four months of the bank log, and how the fit scales on simulated series. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
public class PatienceBenchmark {
    private static final FrailtySettings SETTINGS = FrailtySettings.DEFAULT.withCovariates(List.of("priority"));

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Bank {
        final Selection calls = Selection.all(RealData.read(RealData.BANK_MONTHS));
        final FrailtyModel model = FrailtyModel.fit(calls, SETTINGS, Progress.NONE);
    }

    @State(org.openjdk.jmh.annotations.Scope.Benchmark)
    public static class Simulated {
        @Param({"10000", "100000"})
        public int series;

        Supplier<FrailtyModel> fit;

        @Setup
        public void draw() {
            fit = SimulatedSeries.inWholeSeconds(series);
        }
    }

    @Benchmark
    public FrailtyModel fit(Bank bank) {
        return FrailtyModel.fit(bank.calls, SETTINGS, Progress.NONE);
    }

    @Benchmark
    @Warmup(iterations = 0)
    @Measurement(iterations = 2)
    public FrailtyBootstrap bootstrap(Bank bank) {
        return FrailtyBootstrap.of(bank.model, 150, 1, Progress.NONE);
    }

    @Benchmark
    @Warmup(iterations = 1)
    @Measurement(iterations = 3)
    public FrailtyModel scaling(Simulated simulated) {
        return simulated.fit.get();
    }
}
