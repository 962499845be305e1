package app.ringside.engine.seasonality.internal.fit;

import app.ringside.data.VolumeSeries;
import app.ringside.data.WallTime;
import com.google.common.collect.EnumMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Doubles;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The regression's columns: the trend's knots, its steps, and then each era's weekdays and yearly harmonics. Cycles
 * drift over the years, so each era of about three has its own.
 */
final class Terms {
    static final double YEAR = 365.25;
    private static final int YEARS_AN_ERA = 3;
    private static final int MOST_HARMONICS = 10;
    private static final int DAYS_BETWEEN_SUPPLE_KNOTS = 28;

    final int knots;
    final int weekdays;
    final int harmonics;
    private final VolumeSeries series;
    private final double knotSpacing;

    /** It has no column, so that the level belongs to the trend and cannot jump between eras. */
    private final int baseWeekday;

    /** The first row of each, the latest first. */
    private final List<Integer> eras = new ArrayList<>();

    private final List<Integer> steps = new ArrayList<>();

    Terms(VolumeSeries series, int[] usable) {
        this.series = series;
        int size = series.size();
        double span = dayOf(size - 1);
        boolean yearly = showsAYearlyCycle(usable, 0, size);
        harmonics = yearly ? (int) Math.min(MOST_HARMONICS, Math.round(YEAR / daysARow() / 2)) : 0;
        weekdays = daysARow() == 1 ? 7 : 0;
        // With a yearly cycle in the model, a more supple trend would absorb it.
        knots = (int) Math.max(
                        1, Math.round(span / (yearly ? YEAR : Math.max(DAYS_BETWEEN_SUPPLE_KNOTS, 6 * daysARow()))))
                + 1;
        knotSpacing = span / (knots - 1);
        double[] calls = new double[7];
        IntStream.of(usable).forEach(row -> calls[weekdayOf(row)] += series.calls(row));
        baseWeekday = Doubles.indexOf(calls, Doubles.max(calls));
        int end = size;
        for (int row = size - 1; row > 0 && yearly; row--) {
            boolean isAnniversary = Math.floor((span - dayOf(row)) / YEAR) < Math.floor((span - dayOf(row - 1)) / YEAR);
            if (isAnniversary
                    && dayOf(end - 1) - dayOf(row) > (YEARS_AN_ERA - 0.5) * YEAR
                    && showsAYearlyCycle(usable, row, end)
                    && showsAYearlyCycle(usable, 0, row)) {
                eras.add(row);
                end = row;
            }
        }
        eras.add(0);
    }

    /** It takes two years, with every month seen twice. */
    private boolean showsAYearlyCycle(int[] usable, int from, int to) {
        Multiset<Month> seen = EnumMultiset.create(Month.class);
        IntStream.of(usable)
                .filter(row -> row >= from && row < to)
                .mapToObj(row -> YearMonth.from(WallTime.date(series.start(row))))
                .distinct()
                .forEach(month -> seen.add(month.getMonth()));
        return Stream.of(Month.values()).allMatch(month -> seen.count(month) >= 2)
                && dayOf(to - 1) - dayOf(from) + daysARow() >= 2 * YEAR - 3;
    }

    double daysARow() {
        return series.interval().meanSeconds() / WallTime.DAY;
    }

    double dayOf(int row) {
        return (series.start(row) - series.start(0)) / (double) WallTime.DAY;
    }

    int weekdayOf(int row) {
        return WallTime.weekdayIndex(series.start(row));
    }

    /** 0 is the latest. */
    int eraOf(int row) {
        return Iterables.indexOf(eras, first -> first <= row);
    }

    /** The rows from which the trend runs at another level. */
    List<Integer> steps() {
        return List.copyOf(steps);
    }

    void addStep(int row) {
        steps.add(row);
    }

    void dropLastStep() {
        steps.remove(steps.size() - 1);
    }

    int ofTheTrend() {
        return knots + steps.size();
    }

    int firstOfWeekdays(int era) {
        return ofTheTrend() + era * (weekdays + 2 * harmonics);
    }

    int count() {
        return firstOfWeekdays(eras.size());
    }

    double[] of(int row) {
        double[] terms = new double[count()];
        double position = dayOf(row) / knotSpacing;
        int knot = Math.min(knots - 2, (int) position);
        terms[knot] = knot + 1 - position;
        terms[knot + 1] = position - knot;
        for (int step = 0; step < steps.size(); step++) {
            terms[knots + step] = row >= steps.get(step) ? 1 : 0;
        }
        int first = firstOfWeekdays(eraOf(row));
        if (weekdays > 0 && weekdayOf(row) != baseWeekday) {
            terms[first + weekdayOf(row)] = 1;
        }
        LocalDate date = WallTime.date(series.start(row));
        double partOfYear = series.interval().months() > 0
                ? (date.getMonthValue() - 1) / 12.0
                : (date.getDayOfYear() - 1.0) / date.lengthOfYear();
        for (int harmonic = 0; harmonic < harmonics; harmonic++) {
            double angle = 2 * Math.PI * (harmonic + 1) * partOfYear;
            terms[first + weekdays + 2 * harmonic] = Math.cos(angle);
            terms[first + weekdays + 2 * harmonic + 1] = Math.sin(angle);
        }
        return terms;
    }
}
