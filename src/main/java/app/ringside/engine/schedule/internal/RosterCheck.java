package app.ringside.engine.schedule.internal;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Maps;
import com.google.common.collect.Multiset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Holds a roster against the rules, whoever made it. It shares no arithmetic with the searches. */
public final class RosterCheck {
    private RosterCheck() {}

    /** Each rule that is broken, in words. The need is not among them. */
    public static List<String> faults(ShiftGrid grid, List<Assignment> roster, List<Person> people) {
        Rules rules = grid.rules;
        Set<String> faults = new LinkedHashSet<>();
        Map<String, Person> byName = Maps.uniqueIndex(people, Person::name);
        Multiset<List<Integer>> starters = HashMultiset.create();
        for (Assignment own : roster) {
            ShiftType type = rules.shifts().get(own.tour().type());
            Person person = byName.get(own.person());
            for (Tour.Duty duty : own.tour().duties()) {
                if (!grid.mayStart(own.tour().type(), duty.start())) {
                    faults.add(own.person() + " starts at a time that " + type.name() + " does not allow.");
                }
                if (IntStream.range(0, type.pauses().size())
                        .anyMatch(i -> duty.pauses().get(i)
                                        < type.pauses().get(i).first()
                                || duty.pauses().get(i) > type.pauses().get(i).last())) {
                    faults.add(own.person() + " has a pause outside its window.");
                }
                if (person != null && !person.isFree(grid.need.at(duty.start()), type.minutes())) {
                    faults.add(own.person() + " is unavailable for the shift on "
                            + grid.need.at(duty.start()).toLocalDate() + ".");
                }
                if (starters.add(List.of(own.tour().type(), duty.day()), 1)
                        >= Objects.requireNonNullElse(type.most(), Integer.MAX_VALUE)) {
                    faults.add("More than " + type.most() + " people are on " + type.name() + ".");
                }
            }
        }
        roster.stream()
                .collect(Collectors.groupingBy(
                        Assignment::person,
                        LinkedHashMap::new,
                        Collectors.mapping(Assignment::tour, Collectors.toList())))
                .forEach((name, tours) -> {
                    if (!restsEnough(grid, tours)) {
                        faults.add(name + " has under 11 hours of rest.");
                    }
                });
        double all = roster.stream()
                .map(Assignment::tour)
                .mapToDouble(rules::paidHours)
                .sum();
        if (roster.stream()
                        .map(Assignment::tour)
                        .filter(tour -> rules.shifts().get(tour.type()).partTime())
                        .mapToDouble(rules::paidHours)
                        .sum()
                > rules.partTimeShare() * all + 1e-5) {
            faults.add("The part-time share is exceeded.");
        }
        return List.copyOf(faults);
    }

    /** Of one person's tours. A week is taken to come round again if it repeats, or is made of tours. */
    static boolean restsEnough(ShiftGrid grid, List<Tour> tours) {
        List<int[]> spans = tours.stream()
                .flatMap(tour -> tour.duties().stream().map(duty -> new int[] {
                    duty.start(),
                    duty.start() + grid.rules.shifts().get(tour.type()).minutes()
                }))
                .sorted(Comparator.comparingInt(span -> span[0]))
                .toList();
        boolean comesRound = grid.rules.repeats() || grid.rules.tours() != Rules.Tours.NONE;
        return IntStream.range(1, spans.size()).allMatch(i -> spans.get(i)[0] - spans.get(i - 1)[1] >= Rules.REST)
                && (!comesRound
                        || spans.get(0)[0] + grid.need.days() * Need.DAY - spans.get(spans.size() - 1)[1]
                                >= Rules.REST);
    }
}
