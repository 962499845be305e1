package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.work.Progress;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives tours to people, so that as many as can be are filled, and late and weekend shifts are shared out. */
public final class Assigner {
    private static final int EVENING = 19 * 60;
    private static final int SWAP_SWEEPS = 4;

    private final ShiftGrid grid;
    private final List<Person> people;
    private final Tour[] tours;

    /** By tour; -1 while it is unfilled. */
    private final int[] holders;

    private final int locked;

    private Assigner(Schedule schedule, List<Assignment> kept, List<Person> people) {
        grid = schedule.grid();
        this.people = people;
        tours = schedule.tours().toArray(Tour[]::new);
        locked = kept.size();
        holders = new int[tours.length];
        List<String> names = people.stream().map(Person::name).toList();
        Arrays.setAll(
                holders, tour -> tour < locked ? names.indexOf(kept.get(tour).person()) : -1);
    }

    /** The schedule's first tours are those {@code kept}. With no people, they are numbered in order of starting. */
    public static List<Assignment> of(
            Schedule schedule, List<Assignment> kept, List<Person> listed, Progress progress) {
        listed.forEach(person -> InputException.unless(
                schedule.grid().rules.shifts().stream().anyMatch(person::mayWork),
                "No shift fits the contract \"" + person.contract().name() + "\" of " + person.name()
                        + ". Give a shift's name, full, part, or the paid hours of five days."));
        Assigner assigner = new Assigner(schedule, kept, listed);
        List<Integer> heaviestFirst = IntStream.range(0, assigner.tours.length)
                .boxed()
                .sorted(Comparator.comparingInt(tour -> -assigner.burden(assigner.tours[tour])))
                .toList();
        if (schedule.grid().rules.tours() == Rules.Tours.NONE) {
            heaviestFirst.forEach(assigner::giveShift);
        } else {
            assigner.match(heaviestFirst, progress);
        }
        for (int sweep = 0; sweep < SWAP_SWEEPS && schedule.grid().rules.tours() == Rules.Tours.FREE; sweep++) {
            assigner.swapDays(progress);
        }
        return assigner.named(kept);
    }

    /** Whether it ends after 19:00, or in the night. */
    public static boolean isLate(ShiftType type, Tour.Duty duty) {
        return Math.floorMod(duty.start(), Need.DAY) + type.minutes() > EVENING;
    }

    public static boolean isOnWeekend(Need need, Tour.Duty duty) {
        return need.at(duty.start()).getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
    }

    private int burden(Tour tour) {
        return tour.duties().stream()
                .mapToInt(duty -> (isLate(typeOf(tour), duty) ? 1 : 0) + (isOnWeekend(grid.need, duty) ? 1 : 0))
                .sum();
    }

    private ShiftType typeOf(Tour tour) {
        return grid.rules.shifts().get(tour.type());
    }

    private boolean suits(int person, Tour tour) {
        return person < 0
                || (people.get(person).mayWork(typeOf(tour))
                        && tour.duties().stream()
                                .allMatch(duty -> people.get(person)
                                        .isFree(
                                                grid.need.at(duty.start()),
                                                typeOf(tour).minutes())));
    }

    /** A day alone goes to whoever has had the fewest unwelcome ones, and then the fewest of all. */
    private void giveShift(int tour) {
        if (holders[tour] >= 0) {
            return;
        }
        ListMultimap<Integer, Tour> worked = ArrayListMultimap.create();
        IntStream.range(0, tours.length).forEach(other -> worked.put(holders[other], tours[other]));
        holders[tour] = IntStream.range(0, people.size())
                .filter(person -> suits(person, tours[tour])
                        && worked.get(person).size() < Rules.DAYS_ON
                        && worked.get(person).stream()
                                .noneMatch(other -> other.duties().get(0).day()
                                        == tours[tour].duties().get(0).day())
                        && RosterCheck.restsEnough(
                                grid,
                                Stream.concat(worked.get(person).stream(), Stream.of(tours[tour]))
                                        .toList()))
                .boxed()
                .min(Comparator.<Integer>comparingDouble(person -> burden(tours[tour]) == 0
                                ? 0
                                : people.get(person).recent()
                                        + worked.get(person).stream()
                                                .mapToInt(this::burden)
                                                .sum())
                        .thenComparingInt(person -> worked.get(person).size()))
                .orElse(-1);
    }

    /** By augmenting paths, which fill as many tours as any assignment can. */
    private void match(List<Integer> order, Progress progress) {
        int[] tourOf = new int[people.size()];
        Arrays.setAll(tourOf, person -> Ints.indexOf(holders, person));
        List<Integer> leastBurdened = IntStream.range(0, people.size())
                .filter(person -> tourOf[person] < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(person -> people.get(person).recent()))
                .toList();
        List<List<Integer>> able = Stream.of(tours)
                .map(tour -> {
                    progress.checkCancelled();
                    return leastBurdened.stream()
                            .filter(person -> suits(person, tour))
                            .toList();
                })
                .toList();
        order.stream()
                .filter(tour -> holders[tour] < 0)
                .forEach(tour -> place(tour, able, tourOf, new boolean[people.size()]));
    }

    private boolean place(int tour, List<List<Integer>> able, int[] tourOf, boolean[] asked) {
        int found = able.get(tour).stream()
                .filter(person -> tourOf[person] < 0)
                .findFirst()
                .orElse(-1);
        for (Iterator<Integer> others = able.get(tour).iterator(); found < 0 && others.hasNext(); ) {
            int person = others.next();
            if (!asked[person]) {
                asked[person] = true;
                found = place(tourOf[person], able, tourOf, asked) ? person : -1;
            }
        }
        if (found >= 0) {
            tourOf[found] = tour;
            holders[tour] = found;
        }
        return found >= 0;
    }

    /** Two people on one kind of shift trade a day, if that evens out their late ones. The cover stays as it was. */
    private void swapDays(Progress progress) {
        for (int one = locked; one < tours.length; one++) {
            progress.checkCancelled();
            for (int other = locked; other < tours.length; other++) {
                for (int day = 0;
                        day < Rules.DAYS_ON && tours[one].type() == tours[other].type() && load(one) > load(other) + 1;
                        day++) {
                    trade(one, other, tours[one].duties().get(day));
                }
            }
        }
    }

    private double load(int tour) {
        return burden(tours[tour])
                + (holders[tour] < 0 ? 0 : people.get(holders[tour]).recent());
    }

    private void trade(int one, int other, Tour.Duty late) {
        ShiftType type = typeOf(tours[one]);
        tours[other].duties().stream()
                .filter(duty -> duty.day() == late.day() && isLate(type, late) && !isLate(type, duty))
                .findFirst()
                .ifPresent(early -> {
                    Tour lighter = tours[one].with(late, early);
                    Tour heavier = tours[other].with(early, late);
                    if (suits(holders[one], lighter)
                            && suits(holders[other], heavier)
                            && RosterCheck.restsEnough(grid, List.of(lighter))
                            && RosterCheck.restsEnough(grid, List.of(heavier))) {
                        tours[one] = lighter;
                        tours[other] = heavier;
                    }
                });
    }

    private List<Assignment> named(List<Assignment> kept) {
        Set<String> taken = kept.stream().map(Assignment::person).collect(Collectors.toSet());
        Iterator<String> spare = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> (people.isEmpty() ? "Person " : "Unfilled ") + number)
                .filter(name -> !taken.contains(name))
                .iterator();
        return IntStream.range(0, tours.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(tour -> grid.rules.tours() == Rules.Tours.NONE
                                ? tours[tour].duties().get(0).start()
                                : tours[tour].duties().get(0).start() % Need.DAY)
                        .thenComparingInt(tour -> tours[tour].type()))
                .map(tour -> new Assignment(
                        holders[tour] >= 0
                                ? people.get(holders[tour]).name()
                                : tour < locked
                                                && people.isEmpty()
                                                && !kept.get(tour).person().isEmpty()
                                        ? kept.get(tour).person()
                                        : spare.next(),
                        tours[tour],
                        people.isEmpty() || holders[tour] >= 0,
                        tour < locked))
                .toList();
    }
}
