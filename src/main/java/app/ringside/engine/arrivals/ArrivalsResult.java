package app.ringside.engine.arrivals;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.RandomStreams;
import app.ringside.work.Progress;
import com.google.common.base.Splitter;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ranking, and one model beside the data.
 *
 * @param simulated ordinary days from the model shown
 * @param restOfToday days that began as today did; none if no counts were given
 */
public record ArrivalsResult(
        Ranking ranking,
        Ranking.Entry shown,
        List<Set<DayOfWeek>> likeDays,
        Diagnostics.Banded dispersions,
        Diagnostics.Banded splitCorrelations,
        DayCounts simulated,
        int[] today,
        DayCounts restOfToday) {
    private static final int DAYS_SIMULATED = 3_000;

    /** A null model is the best. */
    public static ArrivalsResult of(
            Ranking ranking, @Nullable ModelKind model, int[] soFar, long seed, Progress progress) {
        DayCounts days = ranking.days();

        Ranking.Entry shown = ranking.entries().stream()
                .filter(entry -> entry.kind() == model)
                .findFirst()
                .orElse(ranking.best());
        return new ArrivalsResult(
                ranking,
                shown,
                LikeDays.of(days),
                Diagnostics.bandedDispersions(days, seed, progress.stage(0, 0.4)),
                Diagnostics.bandedSplitCorrelations(days, seed, progress.stage(0.4, 1)),
                days.with(shown.model().drawDays(DAYS_SIMULATED, new int[0], RandomStreams.stream(seed, -1))),
                soFar,
                days.with(shown.model()
                        .drawDays(soFar.length == 0 ? 0 : DAYS_SIMULATED, soFar, RandomStreams.stream(seed, -2))));
    }

    /** Reads the counts of a day's first periods, parted by commas or spaces. */
    public static int[] parseCounts(String text, DayCounts days) {
        int[] counts = Splitter.onPattern("[\\s,;]+")
                .omitEmptyStrings()
                .splitToStream(text)
                .mapToInt(word -> {
                    InputException.unless(word.matches("\\d{1,8}"), "\"" + word + "\" is not a number of calls.");
                    return Integer.parseInt(word);
                })
                .toArray();
        InputException.unless(
                counts.length < days.periods(),
                "A day has " + days.periods() + " periods, so give at most " + (days.periods() - 1) + " counts, not "
                        + counts.length + ".");
        return counts;
    }
}
