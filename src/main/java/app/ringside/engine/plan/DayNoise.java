package app.ringside.engine.plan;

import app.ringside.engine.arrivals.ArrivalModel;
import app.ringside.engine.arrivals.DayCounts;
import app.ringside.engine.arrivals.LikeDays;
import app.ringside.engine.arrivals.ModelKind;
import app.ringside.engine.arrivals.Ranking;
import app.ringside.work.Progress;
import com.google.common.base.Suppliers;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** The best arrival model for each set of like weekdays, which says how a day strays from its profile. */
public final class DayNoise {
    private final Map<DayOfWeek, Ranking.Entry> models = new EnumMap<>(DayOfWeek.class);
    private final int[] periodOfInterval;

    DayNoise(DayProfile profile, long seed, Progress progress) {
        DayCounts days = profile.recent();
        periodOfInterval = IntStream.of(profile.starts())
                .map(start -> days == null ? 0 : Ints.indexOf(days.starts(), start))
                .toArray();
        if (days == null) {
            return;
        }
        List<Set<DayOfWeek>> sets = LikeDays.of(days);
        Supplier<Ranking.Entry> pooled = Suppliers.memoize(() ->
                Ranking.of(days, EnumSet.allOf(ModelKind.class), seed, progress).best());
        for (int i = 0; i < sets.size(); i++) {
            Set<DayOfWeek> set = sets.get(i);
            DayCounts own = days.only(day -> set.contains(days.dates().get(day).getDayOfWeek()));
            Ranking.Entry best = own.days() < DayCounts.FEWEST_DAYS
                    ? pooled.get()
                    : Ranking.of(
                                    own,
                                    EnumSet.allOf(ModelKind.class),
                                    seed,
                                    progress.stage(i / (double) sets.size(), (i + 1.0) / sets.size()))
                            .best();
            set.forEach(weekday -> models.put(weekday, best));
        }
    }

    /** Empty if calls fall on the profile by chance alone. */
    public List<String> modelNames() {
        return models.values().stream()
                .map(entry -> entry.kind().key())
                .distinct()
                .toList();
    }

    Function<UniformRandomProvider, double[]> busyness(DayOfWeek weekday) {
        Ranking.Entry entry = models.get(weekday);
        if (entry == null) {
            return random ->
                    IntStream.of(periodOfInterval).mapToDouble(period -> 1).toArray();
        }
        ArrivalModel.Days days = entry.model().given(new int[0]);
        return random -> {
            double[] drawn = days.drawBusyness(random);
            return IntStream.of(periodOfInterval)
                    .mapToDouble(period -> drawn[period])
                    .toArray();
        };
    }
}
