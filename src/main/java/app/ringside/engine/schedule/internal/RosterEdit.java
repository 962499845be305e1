package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import com.google.common.primitives.Ints;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A change by hand to the shift that a person starts at a time. It also locks that person's tour.
 *
 * @param part 0 for the shift, or the number of one of its pauses
 * @param minutes later, or below 0 earlier
 */
public record RosterEdit(LocalDateTime start, int part, int minutes, String person) {
    private static final Pattern LINE = Pattern.compile("(\\S+) (\\d{1,2}) ([-+]?\\d{1,4}) (.+)");

    public static List<RosterEdit> parse(String text) {
        return text.lines()
                .filter(line -> !line.isBlank())
                .map(line -> {
                    Matcher parts = LINE.matcher(line.strip());
                    String refusal = "\"" + line + "\" is not a move such as 2024-05-02T09:00 0 +30 Person 3.";
                    InputException.unless(parts.matches(), refusal);
                    try {
                        return new RosterEdit(
                                LocalDateTime.parse(parts.group(1)),
                                Integer.parseInt(parts.group(2)),
                                Integer.parseInt(parts.group(3)),
                                parts.group(4));
                    } catch (DateTimeException e) {
                        throw new InputException(refusal, e);
                    }
                })
                .toList();
    }

    /** Changes the roster in place; false if it has no such shift. A fixed tour moves on all its days. */
    public boolean applyTo(List<Assignment> roster, ShiftGrid grid) {
        for (int i = 0; i < roster.size(); i++) {
            Assignment own = roster.get(i);
            Tour.Duty duty = own.tour().duties().stream()
                    .filter(each -> own.person().equals(person)
                            && grid.need.at(each.start()).equals(start))
                    .findFirst()
                    .orElse(null);
            if (duty != null && part <= duty.pauses().size()) {
                roster.set(i, new Assignment(person, moved(own.tour(), duty, grid), own.isFilled(), true));
                return true;
            }
        }
        return false;
    }

    /** A shift stays within its day, and a pause between its neighbours. */
    private Tour moved(Tour tour, Tour.Duty duty, ShiftGrid grid) {
        int by = grid.step * Math.round(minutes / (float) grid.step);
        if (part == 0) {
            int within = Ints.constrainToRange(
                    by, -(duty.start() % Need.DAY), Need.DAY - grid.step - duty.start() % Need.DAY);
            return new Tour(
                    tour.type(),
                    tour.duties().stream()
                            .map(each -> each.equals(duty) || grid.rules.tours() == Rules.Tours.FIXED
                                    ? new Tour.Duty(each.start() + within, each.pauses())
                                    : each)
                            .toList());
        }
        ShiftType type = grid.rules.shifts().get(tour.type());
        IntUnaryOperator length =
                pause -> grid.step * ShiftGrid.up(type.pauses().get(pause).minutes(), grid.step);
        List<Integer> pauses = new ArrayList<>(duty.pauses());
        int least = part == 1 ? 0 : pauses.get(part - 2) + length.applyAsInt(part - 2);
        int most = (part == pauses.size() ? type.minutes() / grid.step * grid.step : pauses.get(part))
                - length.applyAsInt(part - 1);
        pauses.set(part - 1, Math.max(least, Math.min(most, pauses.get(part - 1) + by)));
        return tour.with(duty, new Tour.Duty(duty.start(), pauses));
    }

    @Override
    public String toString() {
        return start + " " + part + " " + (minutes < 0 ? "" : "+") + minutes + " " + person;
    }
}
