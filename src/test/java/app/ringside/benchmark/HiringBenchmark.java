package app.ringside.benchmark;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.Filter;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A first 52-week plan for the US bank, with patience, once its forecast has been made. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@State(Scope.Benchmark)
@Fork(3)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class HiringBenchmark {
    private Results results;
    private SettingValues values = SettingValues.NONE;

    @Setup
    public void forecast() {
        results = new Results(RealData.read("us-bank-5min.csv"), Filter.NONE);
        set("forecast", "--horizon", "370");
        set("plan", "--patience", "240");
        answer("forecast", Defaults.COMMAND);
    }

    @Benchmark
    public Answer beyondItsForecast() {
        return answer("hiring", Defaults.WINDOW);
    }

    private void set(String analysis, String flag, String text) {
        values = values.with(
                Analyses.named(analysis).panel().settings().stream()
                        .filter(setting -> setting.flag().equals(flag))
                        .findFirst()
                        .orElseThrow(),
                text);
    }

    private Answer answer(String name, Defaults defaults) {
        Analysis analysis = Analyses.named(name);
        return AnalysisRun.of(
                analysis, analysis.inputs(values, defaults), results, Progress.NONE, AnalysisRun.Watcher.NONE);
    }
}
