package app.ringside.report.internal.seasonality;

import app.ringside.engine.seasonality.internal.Span;
import app.ringside.report.Format;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;

/** Says which dates an average is of, and how far a figure is from another. */
final class SpanWords {
    private SpanWords() {}

    /** The end of a sentence, with its leading space; empty if every date counts. */
    static String within(Span span) {
        return switch (span.kind()) {
            case ALL -> "";
            case LAST_YEAR -> " in the last 12 months";
            case LAST_WEEKS -> " in the last " + span.weeks() + " weeks";
        };
    }

    static String dates(Span span) {
        return Wording.date(span.from()) + " to " + Wording.date(span.to());
    }

    /** With its sign; empty if it is not a number. */
    static String change(double share) {
        return Double.isFinite(share) ? (share < 0 ? "−" : "+") + Format.PERCENT.display(Math.abs(share)) : "";
    }

    /** "Sun to Thu" for a run of days, and otherwise a list. */
    static String weekdays(Set<DayOfWeek> days) {
        List<DayOfWeek> firsts =
                days.stream().filter(day -> !days.contains(day.minus(1))).toList();
        return firsts.size() == 1 && days.size() > 2
                ? Wording.weekdays(Set.of(firsts.get(0))) + " to "
                        + Wording.weekdays(Set.of(firsts.get(0).plus(days.size() - 1L)))
                : Wording.weekdays(days);
    }
}
