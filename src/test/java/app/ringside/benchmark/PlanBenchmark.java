package app.ringside.benchmark;

import app.ringside.data.Selection;
import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.ForecastEngine;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.forecast.History;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.engine.forecast.Method;
import app.ringside.engine.plan.Plan;
import app.ringside.engine.plan.PlanBacktest;
import app.ringside.engine.plan.Planner;
import app.ringside.engine.plan.WhatIf;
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

/** The US bank, once its forecast is made: four weeks of half hours, and one week's risk at 90% confidence. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class PlanBenchmark {
    private Selection bank;
    private Forecast month;
    private Forecast week;

    @Setup
    public void forecast() {
        bank = Selection.all(RealData.read("us-bank-5min.csv"));
        month = ForecastEngine.forecast(History.Daily.of(bank), ForecastSettings.DEFAULT, Progress.NONE);
        week = ForecastEngine.forecast(
                History.Daily.of(bank),
                new ForecastSettings(7, Method.AUTOMATIC, MarkedDays.NONE, false),
                Progress.NONE);
    }

    @Benchmark
    public Plan fourWeeks() {
        return new Planner(bank, month, PlanBacktest.SETTINGS, Progress.NONE).forForecast(WhatIf.NONE, Progress.NONE);
    }

    @Benchmark
    public Plan riskOfAWeek() {
        Planner planner = new Planner(bank, week, PlanBacktest.SETTINGS, Progress.NONE);
        return planner.withRisk(planner.fitNoise(1, Progress.NONE), WhatIf.NONE, 1, Progress.NONE);
    }
}
