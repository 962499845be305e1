package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.LevelShifts;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.SpecialDay;
import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.DriverEffects;
import app.ringside.engine.forecast.internal.calendar.Growth;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import com.google.common.collect.Iterables;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;

/** What a backtest cannot show about the days ahead: it is said in words, and widens their bands. */
final class Doubts {
    private static final int WEEKS_A_SHIFT_IS_NEWS = 13;

    /** In log calls: days this far to either side of their weekday's level are of two kinds. */
    private static final double SPLIT = 0.25;

    private static final double FEWEST_CALLS_TO_SPLIT = 100;

    /** A holiday that has never been seen may be this much quieter, in log calls, than the others suggest. */
    private static final double UNSEEN_HOLIDAY = 0.7;

    /** In log calls: far enough down for a band to reach no calls at all. */
    private static final double DOWN_TO_NONE = 12;
    /** A weekday that stopped having calls within so many weeks is pointed out. */
    private static final int WEEKS_A_CLOSURE_IS_NEWS = 26;

    /** How far off a year's growth may be, beyond what the backtest shows. */
    private static final double GROWTH_A_YEAR = 0.03;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

    /** A trend may be off by this share of itself. */
    private static final double SHARE_OF_THE_TREND = 0.2;

    /** A step that is followed this far gets a note, and no warning. */
    private static final double AS_GOOD_AS_SURE = 0.9;

    /** A step is in doubt while it keeps this share of itself, for up to {@link #WEEKS_IN_DOUBT} weeks. */
    private static final double STILL_THERE = 0.4;

    private static final int WEEKS_IN_DOUBT = 6;

    final List<String> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    final Map<String, LocalDate> warningsFrom = new HashMap<>();
    final double[] below;
    final double[] above;

    Doubts(int steps) {
        below = new double[steps];
        above = new double[steps];
    }

    static String date(LocalDate date) {
        return DATE.format(date);
    }

    /** {@code levels} are the forecast's, in the terms of the adjusted history less its weekdays. */
    void ofShifts(OpenDays history, double[] levels) {
        Adjustments known = history.adjustments();
        int week = history.week();
        LevelShifts.Shift shift = Iterables.getLast(known.shifts().all(), null);
        if (shift == null || shift.day() < history.size() - WEEKS_A_SHIFT_IS_NEWS * week) {
            return;
        }
        double[] weekdays = known.weekdayEffects();
        double[] since = IntStream.range(shift.day(), history.size())
                .mapToDouble(day -> known.adjusted()[day] - weekdays[day % week])
                .toArray();
        double now = Robust.median(since, since.length - 2 * week, since.length);
        double left = 1 + (now - Robust.median(since, 0, 4 * week)) / shift.size();
        String what = String.format(
                Locale.ROOT,
                "From %s calls stepped %s, to about %.0f%% %s their earlier level.",
                date(history.date(shift.day())),
                shift.size() > 0 ? "up" : "down",
                100 * Math.abs(Math.expm1(shift.size())),
                shift.size() > 0 ? "above" : "below");
        if (shift.believed() > AS_GOOD_AS_SURE) {
            notes.add(what + " The forecast follows this shift.");
        } else if (left > STILL_THERE && since.length <= WEEKS_IN_DOUBT * week) {
            warnings.add(
                    what
                            + " It is too soon to tell a lasting shift from a spell, so the forecast follows it in part, and the bands reach both levels. If it is over, exclude those days.");
            double level = Robust.median(levels, 0, 4 * week);
            double earlier = Robust.median(since, 0, 4 * week) - shift.size();
            for (int step = 0; step < below.length; step++) {
                reach(step, now - level);
                reach(step, (1 - shift.believed()) * (earlier - level));
            }
        }
    }

    /** In a few weeks of history, two holidays that nobody named pass for their weekday's usual level. */
    void ofSplitWeekdays(OpenDays history) {
        Adjustments known = history.adjustments();
        int week = history.week();
        if (history.size() > WEEKS_A_SHIFT_IS_NEWS * week) {
            return;
        }
        double[] own = new double[history.size()];
        double[] weekdays = known.weekdayEffects();
        Arrays.setAll(own, day -> known.adjusted()[day] - weekdays[day % week]);
        double[] misses = MathArrays.ebeSubtract(own, Robust.runningMedian(own, week));
        for (int slot = 0; slot < week; slot++) {
            int[] days = IntStream.iterate(slot, day -> day < own.length, day -> day + week)
                    .filter(day -> Double.isFinite(misses[day]))
                    .toArray();
            int[] busy = IntStream.of(days)
                    .filter(day -> misses[day] > SPLIT && history.observed(day) > FEWEST_CALLS_TO_SPLIT)
                    .toArray();
            List<String> quiet = IntStream.of(days)
                    .filter(day -> misses[day] < -SPLIT)
                    .mapToObj(day -> date(history.date(day)))
                    .toList();
            if (busy.length > 0 && !quiet.isEmpty() && 3 * busy.length >= days.length) {
                warnings.add(
                        "The few " + plural(history.date(slot))
                                + " in this history disagree, and the forecast lies between them: calls were far fewer on "
                                + String.join(" and ", quiet)
                                + ". If that is not usual, exclude those days or pick a country for its holidays; otherwise that weekday is forecast too low.");
                for (int step = Math.floorMod(slot - own.length, week); step < above.length; step += week) {
                    reach(step, misses[busy[busy.length - 1]]);
                }
            }
        }
    }

    void ofClosedWeekdays(OpenDays history, History.Daily daily) {
        double[] calls = daily.calls();
        for (int last = calls.length - 1; last >= Math.max(0, calls.length - 7); last--) {
            LocalDate date = daily.first().plusDays(last);
            int[] open = IntStream.iterate(last, day -> day >= 0, day -> day - 7)
                    .limit(WEEKS_A_CLOSURE_IS_NEWS)
                    .filter(day -> calls[day] > 0)
                    .toArray();
            if (!history.opensOn(date) && open.length > WEEKS_A_CLOSURE_IS_NEWS / 4) {
                notes.add(plural(date) + " have had no calls since "
                        + date(daily.first().plusDays(open[0])) + ", so they are taken as closed.");
            }
        }
    }

    void ofSpecialDays(OpenDays history, List<SpecialDay> days, MarkedDays marked, LocalDate last) {
        Set<String> said = new HashSet<>();
        for (SpecialDay day : days) {
            int step = history.daysBefore(day.date()) - history.size();
            if (step >= 0
                    && step < below.length
                    && !marked.closed().contains(day.date())
                    && !marked.overrides().containsKey(day.date())) {
                widen(step, day);
                warningOf(day).filter(unused -> said.add(day.key())).ifPresent(warning -> warn(day.date(), warning));
            }
        }
        LocalDate next = history.date(history.size());
        LocalDate christmas = LocalDate.of(next.plusDays(6).getYear(), Month.DECEMBER, 25);
        if (history.holidays().isEmpty()
                && !christmas.isAfter(last)
                && history.opensOn(christmas)
                && history.date(0).isAfter(christmas.minusYears(1))
                && Stream.of(
                                marked.closed(),
                                marked.overrides().keySet(),
                                marked.events().keySet())
                        .noneMatch(dates -> dates.contains(christmas))) {
            warn(
                    christmas,
                    "The history has never seen 25 December, which is forecast as an ordinary day. Pick a country for its holidays, or mark the day.");
        }
    }

    /** With no like day to go by, the band reaches an ordinary day and a far quieter one; with one or two, it reaches them. */
    private void widen(int step, SpecialDay day) {
        double effect = Math.log(day.factor());
        List<SpecialDay.Seen> open =
                day.evidence().stream().filter(seen -> seen.factor() > 0).toList();
        if (open.isEmpty() && day.basis() != SpecialDay.Basis.EVENT) {
            reach(step, -effect);
            reach(
                    step,
                    switch (day.basis()) {
                        case BESIDE_A_HOLIDAY, SWITCHED_OFF -> effect;
                        default -> -UNSEEN_HOLIDAY;
                    });
        } else if (open.size() <= 2) {
            open.forEach(seen -> reach(step, Math.log(seen.factor()) - effect));
        }
        if (day.mayBeClosed()) {
            reach(step, -DOWN_TO_NONE);
        }
    }

    private static Optional<String> warningOf(SpecialDay day) {
        String named = day.name() + " (" + date(day.date()) + ")";
        if (day.evidence().isEmpty() && day.basis() == SpecialDay.Basis.CALENDAR) {
            return Optional.of("The history has never seen " + named + " on such a weekday. It is taken as "
                    + (day.isClosed()
                            ? "closed, as the other holidays were"
                            : day.mayBeClosed() ? "open, though other holidays were closed" : "like the other holidays")
                    + "; mark it if you know better.");
        }
        if (day.mayBeClosed()) {
            return Optional.of(
                    named
                            + " may be closed, but the history does not prove it, so it is taken as open. Mark it if you will close.");
        }
        return day.isClosed() && day.evidence().size() == 1 && day.basis() == SpecialDay.Basis.LEARNT
                ? Optional.of(date(day.date()) + " is taken as closed, as "
                        + date(day.evidence().get(0).date())
                        + " was. Switch it off under Special days if you will be open.")
                : Optional.empty();
    }

    private static String plural(LocalDate date) {
        return date.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + "s";
    }

    /** {@code years} gives how far ahead each step is. */
    void ofGrowth(Growth trend, IntToDoubleFunction years) {
        for (int step = 0; step < below.length; step++) {
            double ahead = years.applyAsDouble(step);
            double doubt = GROWTH_A_YEAR * Math.max(0, ahead - 0.25)
                    + SHARE_OF_THE_TREND * Math.abs(trend.change(365.25 * ahead));
            below[step] += doubt;
            above[step] += doubt;
        }
    }

    void ofDrivers(List<DriverEffects.Effect> effects, LocalDate lastKnown, LocalDate last) {
        for (DriverEffects.Effect effect : effects) {
            String name = '"' + effect.driver().name() + '"';
            LocalDate end = effect.driver().values().lastKey();
            if (effect.finding().isEmpty()) {
                warnings.add("The history shows no clear effect of " + name
                        + ", so it changes nothing. It needs past values that varied.");
                continue;
            }
            notes.add(name + ": " + effect.finding() + ".");
            if (effect.isPulse() && !end.isAfter(lastKnown)) {
                warnings.add(name + " has no future dates, so none is expected.");
            } else if (!effect.isPulse() && end.plusMonths(1).isBefore(last)) {
                warn(
                        end.plusMonths(1),
                        name + " has no value after " + date(end) + ", so it moves the forecast no further.");
            }
        }
    }

    void reach(int step, double change) {
        if (Double.isFinite(change)) {
            below[step] = Math.max(below[step], -change);
            above[step] = Math.max(above[step], change);
        }
    }

    private void warn(LocalDate from, String warning) {
        warnings.add(warning);
        warningsFrom.put(warning, from);
    }
}
