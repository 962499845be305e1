package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.Document;
import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.hiring.internal.HiringPlan;
import app.ringside.engine.hiring.internal.WeeksAhead;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The classes to hire: those that were found, until the analyst makes them their own.
 *
 * @param sizes by the first day of the week in which each starts
 */
public record EditedClasses(WeeksAhead weeks, SortedMap<LocalDate, Integer> sizes) implements Document<EditedClasses> {
    public static EditedClasses of(HiringResult result, Inputs asked) {
        HiringPlan plan = result.found().plan();
        SortedMap<LocalDate, Integer> sizes = new TreeMap<>();
        plan.classes().forEach((week, size) -> sizes.put(plan.start(week), size));
        return new EditedClasses(plan.demand().weeks(), sizes).under(asked);
    }

    /** A class that the plan leaves out for its date stays here, so that the date can be mended. */
    @Override
    public EditedClasses under(Inputs now) {
        if (!now.get(HiringPanel.ONLY_OWN)) {
            return this;
        }
        SortedMap<LocalDate, Integer> own = new TreeMap<>();
        Maps.filterValues(now.get(HiringPanel.CLASSES), size -> size > 0)
                .forEach((date, size) -> own.merge(weeks.start(weeks.weekOf(date)), size, Integer::sum));
        return new EditedClasses(weeks, own);
    }

    public TypedRows rows() {
        return new TypedRows(
                List.of("start", "people"),
                sizes.entrySet().stream()
                        .map(own -> row(own.getKey(), own.getValue()))
                        .toList());
    }

    /** A class the size of the first, in the first week that has none. */
    public List<String> nextRow() {
        return row(
                IntStream.range(0, weeks.size())
                        .mapToObj(weeks::start)
                        .filter(start -> !sizes.containsKey(start))
                        .findFirst()
                        .orElse(weeks.start(0)),
                sizes.values().stream().findFirst().orElse(1));
    }

    /** The edit that makes these the only classes. Rows that cannot be used are refused here. */
    public UnaryOperator<SettingValues> storing(TypedRows classes) {
        return HiringPanel.storing(classes.rows());
    }

    private static List<String> row(LocalDate start, int size) {
        return List.of(start.toString(), String.valueOf(size));
    }
}
