package app.ringside.report.internal.forecast;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.forecast.Forecast;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import com.google.common.collect.Maps;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The special days ahead, each with its effect and the past days that this rests on. */
public final class SpecialDaysReport {
    public static final String TABLE = "special_days";

    private static final int EVIDENCE_SHOWN = 3;

    private SpecialDaysReport() {}

    /** The rows of the table. */
    public static List<SpecialDay> ahead(Forecast forecast) {
        Set<LocalDate> span = forecast.days().stream().map(Forecast.Day::date).collect(Collectors.toSet());
        return forecast.details().named().stream()
                .filter(day -> span.contains(day.date()))
                .toList();
    }

    public static Table table(Forecast forecast) {
        Map<LocalDate, Forecast.Day> days = Maps.uniqueIndex(forecast.days(), Forecast.Day::date);
        Function<SpecialDay, Forecast.Day> forecastOn = day -> requireNonNull(days.get(day.date()));
        return TableMaker.of(TABLE, "Special days", ahead(forecast))
                .text("date", "Date", SpecialDay::date)
                .text(
                        "weekday",
                        "Day",
                        day -> day.date().getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .text("name", "Occasion", SpecialDay::name)
                .column(
                        "calls",
                        "Calls",
                        Format.COUNT,
                        day -> forecastOn.apply(day).calls())
                .text("effect", "Effect", day -> effect(day, forecastOn.apply(day)))
                .text("evidence", "Like days in the history", SpecialDaysReport::evidence)
                .text("basis", "Known from", day -> basis(day.basis()))
                .build();
    }

    private static String effect(SpecialDay special, Forecast.Day day) {
        return switch (day.source()) {
            case OVERRIDE -> "your figure";
            case CLOSED -> "closed";
            default -> special.basis() == SpecialDay.Basis.SWITCHED_OFF ? "switched off" : change(special.factor());
        };
    }

    private static String basis(SpecialDay.Basis basis) {
        return switch (basis) {
            case CALENDAR, IN_LIEU -> "the calendar";
            case LEARNT -> "the history";
            case EVENT, SWITCHED_OFF -> "your mark";
            case BESIDE_A_HOLIDAY -> "its holiday";
        };
    }

    private static String evidence(SpecialDay day) {
        if (day.evidence().isEmpty()) {
            return switch (day.basis()) {
                case SWITCHED_OFF -> "";
                case EVENT -> "None, so it changes nothing";
                default -> "None, so it follows other such days";
            };
        }
        int more = day.evidence().size() - EVIDENCE_SHOWN;
        return day.evidence().stream()
                        .limit(EVIDENCE_SHOWN)
                        .map(seen -> Wording.date(seen.date()) + ": " + change(seen.factor()))
                        .collect(Collectors.joining("; "))
                + (more > 0 ? "; and " + more + " more" : "");
    }

    /** Against an ordinary day of that weekday. */
    private static String change(double factor) {
        long percent = Math.round(100 * Math.abs(factor - 1));
        return factor == 0
                ? "closed"
                : percent == 0 ? "as usual" : factor < 1 ? Math.min(99, percent) + "% fewer" : percent + "% more";
    }
}
