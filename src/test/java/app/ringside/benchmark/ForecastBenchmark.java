package app.ringside.benchmark;

import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.League;
import app.ringside.engine.forecast.Loss;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.forecast.PayScheme;
import app.ringside.engine.forecast.Tournament;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.State;

/** On Vancouver's calls to the end of 2019. Each is timed cold, as a user first meets it. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(2)
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class ForecastBenchmark {
    private final History.Daily all = History.Daily.of(Selection.all(RealData.read("vancouver-311-daily.csv")));
    private final int end = (int) ChronoUnit.DAYS.between(all.first(), LocalDate.of(2020, 1, 1));

    @Benchmark
    public Forecast defaultFromThreeYears() {
        return ForecastEngine.forecast(all.between(end - 1_096, end), ForecastSettings.DEFAULT, Progress.NONE);
    }

    @Benchmark
    public League thePapersDesign() {
        Tournament tournament = Tournament.run(
                all.between(end - 749, end), ForecastSettings.DEFAULT, Method::isThePapers, Progress.NONE);
        System.out.println("\nnote: " + tournament.methods().size() + " forecasts at " + tournament.actual().length
                + " origins " + tournament.failures());
        return League.of(tournament, Loss.DEFAULT, PayScheme.PAPER, 1, Progress.NONE);
    }
}
