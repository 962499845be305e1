package app.ringside.benchmark;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.peaks.FitSettings;
import app.ringside.engine.peaks.ModelText;
import app.ringside.engine.peaks.PeakModel;
import app.ringside.engine.peaks.PeakQuestion;
import app.ringside.engine.peaks.Peaks;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 5)
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class PeaksBenchmark {
    private final String sevenGroups = "group,size,scale,all,A,B,C,D,E,F,G\n"
            + IntStream.range(0, 7)
                    .mapToObj(group -> "G" + group + ",1000,0.01," + (5 + 40 * group)
                            + IntStream.range(0, 7)
                                    .mapToObj(other -> other == group ? ",1" : ",0.6")
                                    .collect(Collectors.joining()))
                    .collect(Collectors.joining("\n"));
    private final Selection fiftyGroups = fiftyGroups();

    /** Building the margins' tables is included. */
    @Benchmark
    public Peaks millionDraws() {
        return Peaks.of(ModelText.parse(sevenGroups), PeakQuestion.DEFAULT, 1_000_000, Progress.NONE);
    }

    /** The fit and its percentiles. */
    @Benchmark
    public Peaks fitFiftyGroups() {
        FitSettings daily = new FitSettings(
                Interval.DAY,
                FitSettings.DEFAULT.seasons(),
                null,
                FitSettings.Dependence.GAUSSIAN,
                FitSettings.Method.IFM,
                false);
        return Peaks.of(PeakModel.fit(fiftyGroups, daily, Progress.NONE), PeakQuestion.DEFAULT, Progress.NONE);
    }

    private static Selection fiftyGroups() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("Date,Region,Calls\n");
        LocalDate.of(2020, 1, 1)
                .datesUntil(LocalDate.of(2020, 1, 1).plusDays(1_000))
                .forEach(day -> {
                    double shared = random.nextGaussian();
                    IntStream.range(0, 50)
                            .forEach(group -> text.append(day + ",R" + group + ","
                                    + Math.round(500 * Math.exp(0.1 * shared + 0.1 * random.nextGaussian())) + "\n"));
                });
        return Selection.all(Imports.text(text.toString()));
    }
}
