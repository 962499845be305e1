package app.ringside.engine.forecast;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.engine.staffing.StaffSearch;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.work.Progress;
import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How a manager is paid for staffing from a forecast (section 2.5 of the paper).
 *
 * @param bonuses for agents over those needed in each of {@link #BANDS}, and above the last
 * @param daysAhead the open days between the forecast and the day staffed
 */
public record PayScheme(
        double fixedPay,
        double riskAversion,
        List<Double> bonuses,
        int daysAhead,
        double handleTime,
        double openHours,
        Targets targets) {
    /** In percent, so that 19 agents for 20 falls exactly on a bound. */
    private static final int[] BANDS = {80, 90, 95, 105, 110, 120};

    public static final PayScheme PAPER = new PayScheme(
            43,
            0.0002,
            List.of(-10.0, -5.0, -2.5, 10.0, -1.25, -2.5, -10.0),
            1,
            180,
            14,
            Targets.ofServiceLevel(0.8, 20));

    /** What one method is worth over the days judged. */
    public record Worth(double pay, double certaintyEquivalent, double valueOfInformation) {}

    public PayScheme {
        InputException.unless(fixedPay >= 0 && fixedPay < 1e9, "The fixed pay must be 0 or more.");
        InputException.unless(
                riskAversion > 0 && riskAversion <= 1, "The risk aversion must be above 0 and at most 1.");
        InputException.unless(
                bonuses.size() == BANDS.length + 1 && bonuses.stream().allMatch(bonus -> Math.abs(bonus) < 1e9),
                "Give a bonus or penalty for each of the seven bands.");
        InputException.unless(daysAhead >= 1, "Staffing must be at least 1 day ahead.");
        InputException.unless(openHours > 0 && openHours <= 24, "The opening hours must be above 0 and at most 24.");
        InputException.unless(handleTime > 0 && handleTime < 1e5, "The handle time must be above 0.");
    }

    public static List<Double> parseBonuses(String text) {
        return Splitter.onPattern("[\\s,;]+")
                .omitEmptyStrings()
                .splitToStream(text)
                .map(word -> Objects.requireNonNullElse(Doubles.tryParse(word), Double.NaN))
                .toList();
    }

    public String bonusesAsText() {
        return bonuses.stream()
                .map(bonus -> BigDecimal.valueOf(bonus).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(", "));
    }

    List<Worth> worthOf(Tournament tournament, Progress progress) {
        InputException.unless(
                daysAhead <= tournament.steps(),
                "The methods are compared only " + tournament.steps() + " open days ahead.");
        Map<Long, Integer> known = new HashMap<>();
        DoubleToIntFunction agents = calls -> known.computeIfAbsent(
                Math.round(calls),
                whole -> new StaffSearch(Traffic.plain(whole / openHours, handleTime), targets, progress)
                        .fewest(null)
                        .agents());
        return IntStream.range(0, tournament.methods().size())
                .mapToObj(method -> {
                    double[] days = new double[bonuses.size()];
                    tournament.sum(
                            method,
                            daysAhead - 1,
                            daysAhead,
                            (calls, forecast) -> days[bandOf(agents.applyAsInt(forecast), agents.applyAsInt(calls))]++);
                    return worthOf(days);
                })
                .toList();
    }

    static int bandOf(int staffed, int needed) {
        return staffed == needed
                ? 3
                : (int) IntStream.of(BANDS)
                        .filter(bound -> 100L * staffed >= (long) bound * needed)
                        .count();
    }

    /** From the days that fell in each band. */
    Worth worthOf(double[] days) {
        double count = Arrays.stream(days).sum();
        double worst = Collections.min(bonuses);
        double scaled = IntStream.range(0, days.length)
                .mapToDouble(band -> days[band] / count * Math.exp(-riskAversion * (bonuses.get(band) - worst)))
                .sum();
        double certain = count * (fixedPay + worst) - count / riskAversion * Math.log(scaled);
        double perfect = count * (fixedPay + Collections.max(bonuses));
        return new Worth(
                count * fixedPay + Lbfgs.dot(days, Doubles.toArray(bonuses)),
                certain,
                perfect * Math.expm1(-riskAversion * certain) / Math.expm1(-riskAversion * perfect));
    }
}
