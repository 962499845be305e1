package app.ringside.engine.forecast.internal.calendar;

import static java.util.Objects.requireNonNull;

import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.SpecialDay.Basis;
import com.google.common.collect.Lists;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names each special day, and finds the past days that its effect rests on. */
public final class SpecialDayList {
    /** A day beside a holiday is listed from this change in log calls, or from its usual noise if that is less. */
    private static final double WORTH_LISTING = 0.05;

    private final SpecialDays special;
    private final OpenDays past;
    private final Map<String, List<SpecialDay.Seen>> seen = new HashMap<>();

    private SpecialDayList(SpecialDays special) {
        this.special = special;
        past = special.past;
    }

    /** Those of the history, and those ahead up to a date. */
    public static List<SpecialDay> upTo(LocalDate last, SpecialDays special) {
        SpecialDayList list = new SpecialDayList(special);
        List<SpecialDay> days = new ArrayList<>();
        for (int day = 0; !special.past.date(day).isAfter(last); day++) {
            list.describe(day).ifPresent(days::add);
        }
        return days;
    }

    private Optional<SpecialDay> describe(int day) {
        LocalDate date = past.date(day);
        String event = past.marked().events().get(date);
        if (past.marked().isOrdinary(date)) {
            String name =
                    special.named.evenIfSwitchedOff(date).map(Occasion::name).orElse("An ordinary day");
            return Optional.of(new SpecialDay(date, "", name, Basis.SWITCHED_OFF, 1, false, List.of()));
        }
        Occasion occasion = special.named.on(date).orElse(null);
        if (event != null && (occasion == null || !special.isClosed(day))) {
            return Optional.of(described(day, event, event, Basis.EVENT));
        }
        if (occasion != null) {
            return Optional.of(
                    special.named.isInLieu(date)
                            ? described(day, occasion.key() + " in lieu", occasion.name() + ", in lieu", Basis.IN_LIEU)
                            : described(
                                    day,
                                    occasion.key(),
                                    occasion.name(),
                                    occasion.family() == Occasion.Family.CALENDAR ? Basis.CALENDAR : Basis.LEARNT));
        }
        return special.terms.of(day).stream()
                .filter(part -> part.term().kind().label().isPresent())
                .findFirst()
                .map(part -> beside(day, part))
                .filter(own -> Math.abs(Math.log(own.factor())) > Math.min(WORTH_LISTING, special.odd.spread(day))
                        && !special.weekdays.isQuiet(day));
    }

    private SpecialDay beside(int day, DayTerms.Part part) {
        Optional<Occasion> holiday = special.named.on(requireNonNull(part.beside()));
        Term.Kind kind = part.term().kind();
        return described(
                day,
                kind + " " + holiday.map(Occasion::key).orElse(""),
                kind.label()
                        .orElseThrow()
                        .replace(
                                "*",
                                holiday.map(Occasion::name)
                                        .orElse("a closure")
                                        .replaceFirst("^The day after ", "")
                                        .replaceFirst("^The ", "the ")),
                Basis.BESIDE_A_HOLIDAY);
    }

    /** A weekend's ratio says little of a working day's, so they are not compared unless the day was closed. */
    private SpecialDay described(int day, String key, String name, Basis basis) {
        LocalDate date = past.date(day);
        List<SpecialDay.Seen> alike = seen.computeIfAbsent(key, unused -> new ArrayList<>());
        boolean isAhead = day >= past.size();
        if (!isAhead && special.odd.isKnown(day)) {
            alike.add(new SpecialDay.Seen(date, special.odd.isShut(day) ? 0 : Math.exp(special.miss(day))));
        }
        return new SpecialDay(
                date,
                key,
                name,
                basis,
                special.isClosed(day) ? 0 : Math.exp(special.effect(day)),
                special.closures.mayBeClosed(date),
                Lists.reverse(alike).stream()
                        .filter(other -> isAhead
                                && (other.factor() == 0
                                        || basis == Basis.EVENT
                                        || special.weekdays.isWorking(other.date())
                                                == special.weekdays.isWorking(date)))
                        .toList());
    }
}
