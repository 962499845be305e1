package app.ringside.samples;

import app.ringside.engine.numerics.RandomStreams;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Eight weeks of weekday half hours in two queues of calls, one of chat and one of email. */
final class SyntheticChannels {
    private record Source(String name, double peak, int peakHalfHour, int handleTime) {}

    private static final List<Source> SOURCES = List.of(
            new Source("Orders", 60, 5, 200),
            new Source("Support", 24, 7, 480),
            new Source("Web chat", 16, 11, 620),
            new Source("Email", 12, 3, 330));

    private SyntheticChannels() {}

    static SampleSheet generate(long seed) {
        UniformRandomProvider random = RandomStreams.stream(seed, 4);
        List<List<Object>> rows = new ArrayList<>();
        LocalDate first = LocalDate.of(2024, 1, 8);
        first.datesUntil(first.plusWeeks(8))
                .filter(day -> day.getDayOfWeek().getValue() <= 5)
                .forEach(day -> {
                    double level =
                            (day.getDayOfWeek() == DayOfWeek.MONDAY ? 1.2 : 1) * RandomStreams.unitGamma(random, 200);
                    for (int half = 0; half < 20; half++) {
                        for (Source source : SOURCES) {
                            double shape = 0.4 + 0.6 * Math.exp(-Math.pow((half - source.peakHalfHour) / 6.0, 2));
                            rows.add(List.of(
                                    day.atTime(8, 0).plusMinutes(30L * half),
                                    source.name,
                                    RandomStreams.poisson(random, source.peak * shape * level),
                                    Math.rint(source.handleTime * RandomStreams.unitGamma(random, 100))));
                        }
                    }
                });
        return new SampleSheet(
                "synthetic-channels.xlsx",
                "The center is invented.",
                List.of("Interval start", "Queue", "Calls offered", "Average handle time (seconds)"),
                rows);
    }
}
