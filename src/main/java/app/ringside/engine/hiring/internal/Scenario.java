package app.ringside.engine.hiring.internal;

import app.ringside.data.InputException;
import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A year other than the forecast's. Each figure is a share.
 *
 * @param growth a year, on top of the forecast's own
 * @param attrition a month
 * @param unit the calls of a new unit, against all the others
 * @param unitFrom null if it is there from the start
 */
public record Scenario(
        double volume,
        double growth,
        double handleTime,
        double attrition,
        double unit,
        @Nullable LocalDate unitFrom) {
    /** Projects store this form, so the order of the values is fixed. */
    public static Scenario parse(String line) {
        List<String> cells = Splitter.on(';').trimResults().splitToList(line);
        try {
            double[] shares =
                    cells.stream().limit(5).mapToDouble(Double::parseDouble).toArray();
            InputException.unless(
                    cells.size() == 6
                            && Arrays.stream(shares).allMatch(share -> share > -1 && share <= 9)
                            && shares[3] >= 0
                            && shares[3] < 1,
                    "A pinned scenario is damaged.");
            return new Scenario(
                    shares[0],
                    shares[1],
                    shares[2],
                    shares[3],
                    shares[4],
                    cells.get(5).isEmpty() ? null : LocalDate.parse(cells.get(5)));
        } catch (NumberFormatException | DateTimeException e) {
            throw new InputException("A pinned scenario is damaged.", e);
        }
    }

    public String write() {
        return Joiner.on(';').useForNull("").join(volume, growth, handleTime, attrition, unit, unitFrom);
    }

    double factor(LocalDate first, LocalDate date) {
        return (1 + volume)
                * Math.pow(1 + growth, (double) ChronoUnit.DAYS.between(first, date) / 365.25)
                * (unitFrom == null || !date.isBefore(unitFrom) ? 1 + unit : 1);
    }
}
