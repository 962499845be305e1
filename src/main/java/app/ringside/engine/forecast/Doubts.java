package app.ringside.engine.forecast;

import app.ringside.engine.forecast.internal.LevelShifts;
import app.ringside.engine.forecast.internal.Robust;
import app.ringside.engine.forecast.internal.calendar.Adjustments;
import app.ringside.engine.forecast.internal.calendar.DriverEffects;
import app.ringside.engine.forecast.internal.calendar.Growth;
import app.ringside.engine.forecast.internal.calendar.NamedDays;
import app.ringside.engine.forecast.internal.calendar.OpenDays;
import app.ringside.engine.forecast.internal.calendar.SpecialDays;
import com.google.common.collect.Iterables;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** What a backtest cannot show about the days ahead: it is said in words, and widens their bands. */
final class Doubts {
    private static final int WEEKS_A_SHIFT_IS_NEWS = 13;

    /** In log calls: days this far to either side of their weekday's level are of two kinds. */
    private static final double SPLIT = 0.25;

    private static final double FEWEST_CALLS_TO_SPLIT = 100;

    /** A holiday that has never been seen may be this much quieter, in log calls, than the others suggest. */
    private static final double UNSEEN_HOLIDAY = 0.7;

    /** Callers who found the center shut try again on the next working day. */
    private static final double UNSEEN_DAY_AFTER = 0.15;

    /** How far off a year's growth may be, beyond what the backtest shows. */
    private static final double GROWTH_A_YEAR = 0.03;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.ENGLISH);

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
        if (shift.believed() > 0.9) {
            notes.add(what + " The forecast follows this shift.");
        } else if (left > 0.4 && since.length <= 6 * week) {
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
                        "The few " + history.date(slot).getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                                + "s in this history disagree, and the forecast lies between them: calls were far fewer on "
                                + String.join(" and ", quiet)
                                + ". If that is not usual, exclude those days or pick a country for its holidays; otherwise that weekday is forecast too low.");
                for (int step = Math.floorMod(slot - own.length, week); step < above.length; step += week) {
                    reach(step, misses[busy[busy.length - 1]]);
                }
            }
        }
    }

    void ofHolidays(OpenDays history, MarkedDays marked, LocalDate last) {
        SpecialDays special = history.adjustments().special();
        NamedDays named = special.named();
        Set<String> said = new HashSet<>();
        for (int step = 0;
                step < below.length && !history.date(history.size() + step).isAfter(last);
                step++) {
            int day = history.size() + step;
            LocalDate date = history.date(day);
            if (marked.closed().contains(date) || marked.overrides().containsKey(date)) {
                continue;
            }
            List<Integer> seen = named.instances(day);
            String name = named.nameOf(day).orElse("");
            if (special.isUnlearntDayAfter(day)) {
                reach(step, UNSEEN_DAY_AFTER);
            }
            if (name.isEmpty()) {
                if (history.holidays().isEmpty()
                        && MonthDay.from(date).equals(MonthDay.of(12, 25))
                        && history.date(0).isAfter(date.minusYears(1))) {
                    warn(
                            date,
                            "The history has never seen 25 December, which is forecast as an ordinary day. Pick a country for its holidays, or mark the day.");
                }
            } else if (seen.isEmpty()) {
                reach(step, -UNSEEN_HOLIDAY);
                reach(step, -special.effect(day));
                if (said.add(name)) {
                    warn(
                            date,
                            "The history has never seen " + holiday(history, date) + ". It is taken as "
                                    + (named.isClosed(day)
                                            ? "closed, as the other holidays were"
                                            : named.closesOnHolidays()
                                                    ? "open, though other holidays were closed"
                                                    : "like the other holidays")
                                    + "; mark it if you know better.");
                }
            } else if (seen.size() == 1 && !named.isClosed(day)) {
                reach(step, special.miss(seen.get(0)) - special.effect(day));
            } else if (seen.size() == 1 && !history.holidays().containsKey(date) && said.add(name)) {
                warn(
                        date,
                        date(date) + " is taken as closed, as " + date(history.date(seen.get(0)))
                                + " was. Override it if you will be open.");
            }
        }
    }

    /** {@code years} gives how far ahead each step is. */
    void ofGrowth(Growth trend, IntToDoubleFunction years) {
        for (int step = 0; step < below.length; step++) {
            double ahead = years.applyAsDouble(step);
            double doubt = GROWTH_A_YEAR * Math.max(0, ahead - 0.25) + 0.2 * Math.abs(trend.change(365.25 * ahead));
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

    private static String holiday(OpenDays history, LocalDate date) {
        return history.holidays()
                        .getOrDefault(date, "")
                        .toLowerCase(Locale.ROOT)
                        .replace('_', ' ') + " (" + date(date) + ")";
    }
}
