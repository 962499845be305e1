package app.ringside.analysis.internal;

import app.ringside.data.CallData;
import app.ringside.data.Selection;
import app.ringside.data.WallTime;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Sets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the center's calendar makes of the days that pass the filter. */
public final class PastDays {

    private final MarkedDays calendar;
    private final Set<LocalDate> leftOut;
    private final Selection kept;
    private @Nullable Set<LocalDate> special;

    public PastDays(Selection everyDay, MarkedDays calendar) {

        this.calendar = calendar;
        leftOut = calendar.leftOut().stream().filter(everyDay::spans).collect(Collectors.toSet());
        kept = everyDay.without(leftOut);
    }

    /** The part of a calendar that bears on some data, so that a mark on a day ahead repeats no work. */
    static List<?> keyOf(MarkedDays calendar, CallData data) {
        // A row can be as long as a year.
        LocalDate end = WallTime.date(data.last()).plusDays(data.resolution().isLongerThanDay() ? 366 : 1);
        return List.of(
                calendar.holidays(),
                Set.copyOf(Sets.filter(calendar.leftOut(), end::isAfter)),
                Set.copyOf(Sets.filter(calendar.events().keySet(), end::isAfter)));
    }

    public Selection kept() {
        return kept;
    }

    /** The days that are closed or excluded. */
    public int countLeftOut() {
        return leftOut.size();
    }

    /** The holidays and events among the days kept. There are none if they would be most days, or rows are longer. */
    Set<LocalDate> special() {
        if (special == null) {
            LocalDate first = WallTime.date(kept.first());
            LocalDate last = WallTime.date(kept.last());
            Predicate<LocalDate> isKept = day -> kept.spans(day) && !leftOut.contains(day);
            Set<LocalDate> found = Set.copyOf(Sets.filter(calendar.specialBetween(first, last), isKept::test));
            special = kept.data().resolution().isLongerThanDay()
                            || 2L * found.size()
                                    > first.datesUntil(last.plusDays(1))
                                            .filter(isKept)
                                            .count()
                    ? Set.of()
                    : found;
        }
        return special;
    }

    /** Empty if every day counted. */
    Optional<String> note(boolean withSpecial) {
        int unusual = withSpecial ? special().size() : 0;
        List<String> parts = new ArrayList<>();
        if (!leftOut.isEmpty()) {
            parts.add(Wording.counted(leftOut.size(), "closed or excluded day")
                    + (!kept.data().resolution().isLongerThanDay()
                            ? ""
                            : leftOut.size() == 1 ? " with its whole period" : " with their whole periods"));
        }
        if (unusual > 0) {
            parts.add(unusual + (unusual == 1 ? " holiday or event" : " holidays or events"));
        }
        return parts.isEmpty() ? Optional.empty() : Optional.of("The calendar leaves out " + Wording.list(parts) + ".");
    }
}
