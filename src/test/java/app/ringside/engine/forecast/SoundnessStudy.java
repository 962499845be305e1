package app.ringside.engine.forecast;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.forecast.internal.Assumptions;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.outlook.PeriodHistory;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Looks for absurd figures, from many origins of every real series out to two years, and in many generated centers. */
public final class SoundnessStudy {
    private static final int ORIGINS = 12;
    private static final int SHORTEST_HISTORY = 28;
    private static final int GENERATED = 300;

    /** A day with more calls than this, and than this share of the median day, was open. */
    private static final double STRAYS = 10;

    private static final double STRAY_SHARE = 0.02;

    private SoundnessStudy() {}

    public static void print() {
        System.out.println("| Series | Forecasts | Highest figure | Highest 95% band | Open days called closed |");
        ForecastStudy.everySeries().forEach(series -> {
            History.Daily daily = series.daily();
            double[] calls = daily.calls();
            double least = Math.max(STRAYS, STRAY_SHARE * Robust.median(calls, 0, calls.length));
            Set<LocalDate> open = IntStream.range(0, calls.length)
                    .filter(day -> calls[day] > least)
                    .mapToObj(daily.first()::plusDays)
                    .collect(Collectors.toSet());
            print(
                    series.name(),
                    IntStream.range(0, ORIGINS)
                            .parallel()
                            .mapToObj(index -> {
                                int origin =
                                        SHORTEST_HISTORY + (calls.length - SHORTEST_HISTORY) * index / (ORIGINS - 1);
                                int end = IntStream.rangeClosed(1, origin)
                                        .filter(day -> calls[day - 1] > 0)
                                        .max()
                                        .orElseThrow();
                                return Soundness.of(
                                        SimulatedCenter.forecast(
                                                daily.between(0, end), 730, index % 2 == 0 ? series.holidays() : ""),
                                        open::contains);
                            })
                            .toList());
        });
        printMonths();
        print(
                "Generated",
                IntStream.range(0, GENERATED)
                        .parallel()
                        .mapToObj(seed -> UnrulyCenter.of(1_000L + seed).soundness())
                        .toList());
    }

    static void printMonths() {
        History.Daily all = PeriodHistory.of(Selection.all(RealData.read("nhs111-monthly.csv")));
        ForecastSettings settings = new ForecastSettings(730, Method.AUTOMATIC, MarkedDays.NONE, false);
        print(
                "NHS 111, months",
                IntStream.rangeClosed(4, 12)
                        .mapToObj(months -> all.between(0, (int)
                                ChronoUnit.DAYS.between(all.first(), all.first().plusMonths(months))))
                        .map(past -> Soundness.of(
                                ForecastEngine.forecast(
                                        past, Interval.MONTH, settings, Assumptions.NONE, Progress.NONE),
                                date -> true))
                        .toList());
    }

    private static void print(String name, List<Soundness> all) {
        Soundness worst = all.stream().reduce(Soundness::orWorse).orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.2f | %.2f | %s |%n",
                name,
                all.size(),
                worst.figure(),
                worst.band(),
                worst.wronglyClosed());
    }
}
