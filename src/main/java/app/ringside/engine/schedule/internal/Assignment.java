package app.ringside.engine.schedule.internal;

import com.google.common.base.Splitter;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A tour and who works it.
 *
 * @param isFilled false if nobody on the list of people can
 * @param isLocked whether solving again keeps it
 */
public record Assignment(String person, Tour tour, boolean isFilled, boolean isLocked) {
    /** As a project stores it. */
    public String write(ShiftGrid grid) {
        return String.join(
                "|",
                isFilled ? person.replace('|', ' ') : "",
                grid.rules.shifts().get(tour.type()).name().replace('|', ' '),
                tour.duties().stream()
                        .map(duty -> grid.need.at(duty.start())
                                + duty.pauses().stream()
                                        .map(pause -> " " + pause)
                                        .collect(Collectors.joining()))
                        .collect(Collectors.joining("|")));
    }

    /** Empty if it is damaged, or no longer fits the days and the shifts. */
    public static Optional<Assignment> read(String line, ShiftGrid grid) {
        List<String> parts = Splitter.on('|').splitToList(line);
        int type = parts.size() < 3
                ? -1
                : grid.rules.shifts().stream()
                        .map(shift -> shift.name().replace('|', ' '))
                        .toList()
                        .indexOf(parts.get(1));
        try {
            Tour tour = new Tour(
                    type,
                    parts.stream()
                            .skip(2)
                            .map(Splitter.on(' ')::splitToList)
                            .map(words -> new Tour.Duty(
                                    Math.toIntExact(ChronoUnit.MINUTES.between(
                                            grid.need.at(0), LocalDateTime.parse(words.get(0)))),
                                    words.stream().skip(1).map(Integer::valueOf).toList()))
                            .toList());
            return type >= 0
                            && tour.duties().size() == (grid.rules.tours() == Rules.Tours.NONE ? 1 : Rules.DAYS_ON)
                            && tour.duties().stream()
                                    .allMatch(duty -> duty.day() >= 0
                                            && duty.day() < grid.need.days()
                                            && duty.start() % grid.step == 0
                                            && duty.pauses().size()
                                                    == grid.rules
                                                            .shifts()
                                                            .get(type)
                                                            .pauses()
                                                            .size()
                                            && duty.pauses().stream().allMatch(pause -> pause % grid.step == 0))
                    ? Optional.of(new Assignment(parts.get(0), tour, true, true))
                    : Optional.empty();
        } catch (DateTimeException | NumberFormatException | ArithmeticException damaged) {
            return Optional.empty();
        }
    }
}
