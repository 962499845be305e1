package app.ringside.engine.schedule.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import app.ringside.analysis.internal.schedule.PeopleTable;
import app.ringside.analysis.internal.schedule.ShiftTable;
import app.ringside.data.InputException;
import app.ringside.work.Progress;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private static Schedule solve(ShiftGrid grid) {
        // Cancel may keep any roster that is shown on the way.
        return Schedule.covering(
                grid,
                List.of(),
                1,
                soFar -> assertKeepsTheRules(grid.need(), grid.rules(), soFar.tours(), true),
                Progress.NONE);
    }

    private static Need need(int days, int step, IntUnaryOperator byMinute) {
        return new Need(
                MONDAY,
                step,
                IntStream.range(0, days * Need.DAY / step)
                        .map(slot -> byMinute.applyAsInt(slot * step))
                        .boxed()
                        .toList());
    }

    /** Minute by minute, from the rules as they are written, with none of the engine's code. */
    private static void assertKeepsTheRules(Need need, Rules rules, List<Tour> tours, boolean covers) {
        int[] present = new int[need.days() * 1440];
        int[][] starters = new int[rules.shifts().size()][need.days()];
        double[] hours = new double[2];
        for (Tour tour : tours) {
            ShiftType type = rules.shifts().get(tour.type());
            for (Tour.Duty duty : tour.duties()) {
                hours[type.partTime() ? 1 : 0] += type.paidHours();
                assertThat(++starters[tour.type()][duty.start() / 1440])
                        .isLessThanOrEqualTo(type.most() == null ? 9_999 : type.most());
                if (type.earliest() != null) {
                    assertThat(Math.floorMod(duty.start() - type.earliest(), 1440) + type.minutes())
                            .isLessThanOrEqualTo(Math.floorMod(type.latest() - type.earliest() - 1, 1440) + 1);
                }
                boolean[] away = new boolean[type.minutes()];
                for (int i = 0; i < type.pauses().size(); i++) {
                    assertThat(duty.pauses().get(i))
                            .isBetween(
                                    type.pauses().get(i).first(),
                                    type.pauses().get(i).last());
                    Arrays.fill(
                            away,
                            duty.pauses().get(i),
                            duty.pauses().get(i) + type.pauses().get(i).minutes(),
                            true);
                }
                IntStream.range(0, away.length)
                        .filter(minute -> !away[minute] && (rules.repeats() || duty.start() + minute < present.length))
                        .forEach(minute -> present[(duty.start() + minute) % present.length]++);
            }
            if (rules.tours() != Rules.Tours.NONE) {
                Set<Integer> days =
                        tour.duties().stream().map(duty -> duty.start() / 1440).collect(Collectors.toSet());
                assertThat(days)
                        .hasSize(5)
                        .matches(on -> IntStream.range(0, 7)
                                .anyMatch(day -> !on.contains(day) && !on.contains((day + 1) % 7)));
                IntStream.range(0, 5)
                        .forEach(i -> assertThat(Math.floorMod(
                                                tour.duties().get((i + 1) % 5).start()
                                                        - tour.duties().get(i).start(),
                                                7 * 1440)
                                        - type.minutes())
                                .isGreaterThanOrEqualTo(660));
                assertThat(rules.tours() == Rules.Tours.FREE
                                || tour.duties().stream()
                                                .map(duty -> duty.start() % 1440)
                                                .distinct()
                                                .count()
                                        == 1)
                        .isTrue();
            }
        }
        assertThat(hours[1]).isLessThanOrEqualTo(rules.partTimeShare() * (hours[0] + hours[1]) + 1e-6);
        assertThat(IntStream.range(0, present.length)
                        .filter(minute ->
                                covers && present[minute] < need.people().get(minute / need.step())))
                .isEmpty();
    }

    static List<ReferenceShifts.Problem> references() {
        return ReferenceShifts.all();
    }

    @ParameterizedTest
    @MethodSource("references")
    void referenceProblemsAreSolvedNearTheBestKnown(ReferenceShifts.Problem problem) {
        Schedule found = solve(problem.grid());

        assertKeepsTheRules(problem.grid().need(), problem.grid().rules(), found.tours(), true);
        assertThat(found.paidHours()).isLessThanOrEqualTo(problem.allowed());
        assertThat(found.bound()).isLessThanOrEqualTo(problem.bestKnown());
    }

    @Test
    void everyRosterKeepsRandomRules() {
        Random random = new Random(7);
        int solved = 0;
        for (int trial = 0; trial < 45; trial++) {
            Rules.Tours tours = Rules.Tours.values()[trial % 3];
            int opens = 60 * random.nextInt(24);
            int span = 60 * (5 + random.nextInt(4));
            Need need = need(
                    tours == Rules.Tours.NONE ? 1 + random.nextInt(3) : 7,
                    List.of(15, 30, 60).get(tours == Rules.Tours.NONE ? random.nextInt(3) : 1 + random.nextInt(2)),
                    minute -> Math.floorMod(minute - opens, 1440) < span ? 1 + random.nextInt(3) : 0);
            List<ShiftType> types = IntStream.range(0, 1 + random.nextInt(3))
                    .mapToObj(type -> new ShiftType(
                            "S" + type,
                            180 + 30 * random.nextInt(5),
                            3 + random.nextInt(2),
                            type > 0,
                            Math.floorMod(opens - 60 * random.nextInt(2), 1440),
                            (opens + span + 60 * random.nextInt(2)) % 1440,
                            random.nextBoolean()
                                    ? List.of()
                                    : List.of(
                                            new ShiftType.Pause(List.of(10, 30).get(random.nextInt(2)), 60, 120)),
                            Double.NaN,
                            random.nextInt(4) == 0 ? 2 + random.nextInt(6) : null))
                    .toList();
            Rules rules = new Rules(types, random.nextInt(5) / 4.0, tours, opens + span > 1440 || random.nextBoolean());
            ShiftGrid grid = new ShiftGrid(need, rules);
            try {
                Schedule found = solve(grid);
                assertKeepsTheRules(need, rules, found.tours(), true);
                assertThat(found.cost()).isGreaterThanOrEqualTo(found.bound());
                assertThat(RosterCheck.faults(grid, Assigner.of(found, List.of(), List.of(), Progress.NONE), List.of()))
                        .isEmpty();
                assertKeepsTheRules(
                        need,
                        rules,
                        HeadcountSearch.best(grid, List.of(), 2, Service.ofNeed(grid), 1, Progress.NONE),
                        false);
                solved++;
            } catch (InputException unmet) {
                assertThat(unmet).hasMessageContaining("the most people allowed on");
            }
        }
        assertThat(solved).isGreaterThan(32);
    }

    /** Every way of taking up to {@code left} more of the tours from {@code from} on. */
    private static void enumerate(List<Tour> all, int from, int left, Deque<Tour> taken, Consumer<List<Tour>> visit) {
        visit.accept(List.copyOf(taken));
        for (int next = from; next < all.size() && left > 0; next++) {
            taken.push(all.get(next));
            enumerate(all, next, left - 1, taken, visit);
            taken.pop();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void tinyProblemsMatchBruteForce(int seed) {
        Random random = new Random(seed);
        ShiftGrid grid = new ShiftGrid(
                need(1, 60, minute -> minute >= 540 && minute < 900 ? 1 + random.nextInt(2) : 0),
                new Rules(
                        ShiftTable.TABLE.parse(
                                "shift,length,paid_hours,part_time,pauses\nLong,5:00,4,no,60@1:00-3:00\nShort,2:00,2.5,yes,"),
                        0.5,
                        Rules.Tours.NONE,
                        false));
        List<Tour> all = Stream.concat(
                        IntStream.range(0, 6)
                                .mapToObj(i -> new Tour(
                                        0, List.of(new Tour.Duty(540 + i / 3 * 60, List.of(60 + i % 3 * 60))))),
                        IntStream.range(0, 5)
                                .mapToObj(i -> new Tour(1, List.of(new Tour.Duty(540 + 60 * i, List.of())))))
                .toList();
        Service service = Service.ofNeed(grid);
        double[] best = {Double.POSITIVE_INFINITY, 0};
        enumerate(all, 0, 6, new ArrayDeque<>(), tours -> {
            int[] cover = grid.cover(tours);
            double paid = tours.stream().mapToDouble(grid.rules()::paidHours).sum();
            if (2.5 * tours.stream().filter(tour -> tour.type() == 1).count() <= paid / 2) {
                best[0] = IntStream.range(0, 24).allMatch(slot -> cover[slot] >= grid.wanted(slot))
                        ? Math.min(best[0], paid)
                        : best[0];
                best[1] = tours.size() == 2 ? Math.max(best[1], service.level(cover, 0, 24)) : best[1];
            }
        });

        assertThat(solve(grid).cost()).isEqualTo(best[0]);
        assertThat(solve(grid).bound()).isLessThanOrEqualTo(best[0]);
        assertThat(service.level(
                        grid.cover(HeadcountSearch.best(grid, List.of(), 2, service, 1, Progress.NONE)), 0, 24))
                .isCloseTo(best[1], within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "no,10:00,|Mon 1 Jan 09:00 needs 3, but no shift is on the phones then",
                "no,,2|the most people allowed on Day (2)",
                "yes,,|the part-time share of 25% is too low"
            })
    void rulesThatCannotBeMetNameTheIntervalAndTheRule(String cells, String message) {
        ShiftGrid grid = new ShiftGrid(
                need(1, 60, minute -> minute >= 540 && minute < 780 ? 3 : 0),
                new Rules(
                        ShiftTable.TABLE.parse("shift,length,part_time,earliest_start,most_people\nDay,4:00," + cells),
                        0.25,
                        Rules.Tours.NONE,
                        false));

        assertThatThrownBy(() -> solve(grid)).hasMessageContaining("Mon 1 Jan").hasMessageContaining(message);
    }

    @Test
    void peopleGetToursThatTheyCanWorkAndShareTheLateOnes() {
        ShiftGrid grid = new ShiftGrid(
                need(7, 60, minute -> minute / 1440 < 5 && minute % 1440 >= 780 && minute % 1440 < 1260 ? 2 : 0),
                new Rules(ShiftTable.TABLE.parse("shift,length\nHalf,4:00"), 1, Rules.Tours.FREE, false));
        List<Person> people = PeopleTable.TABLE.parse(
                "name\tcontract\tunavailable\nA\t20\t17:00-24:00\nB\tHalf\t\nC\t\t\nD\tfull\t\nE\t\tWed");
        Schedule found = solve(grid);
        List<Tour> steady = IntStream.of(780, 780, 1020, 1020)
                .mapToObj(start -> new Tour(
                        0,
                        IntStream.range(0, 5)
                                .mapToObj(day -> new Tour.Duty(1440 * day + start, List.of()))
                                .toList()))
                .toList();

        List<Assignment> roster = Assigner.of(new Schedule(grid, steady, 0), List.of(), people, Progress.NONE);

        assertThat(found.paidHours()).isEqualTo(80);
        assertThat(RosterCheck.faults(grid, roster, people)).isEmpty();
        assertThat(grid.cover(roster.stream().map(Assignment::tour).toList())).isEqualTo(grid.cover(steady));
        assertThat(roster.stream()
                        .collect(Collectors.toMap(
                                Assignment::person,
                                own -> own.tour().duties().stream()
                                        .filter(duty -> duty.start() % 1440 == 1020)
                                        .count())))
                .containsOnlyKeys("A", "B", "C", "D")
                .containsEntry("A", 0L)
                .allSatisfy((name, late) -> assertThat(late).isIn(0L, 3L, 4L));
    }

    @Test
    void theRuleOfOneStartAllWeekIsPriced() {
        ShiftGrid grid = new ShiftGrid(
                need(
                        7,
                        60,
                        minute -> minute / 1440 < 5
                                        && (minute % 1440 - 480) / 240 == minute / 1440 % 2
                                        && minute % 1440 >= 480
                                ? 1
                                : 0),
                new Rules(ShiftTable.TABLE.parse("shift,length\nHalf,4:00"), 1, Rules.Tours.FIXED, false));

        assertThat(RuleCost.of(grid, Progress.NONE).get(0)).satisfies(cost -> {
            assertThat(cost.rule()).contains("same start");
            assertThat(cost.saving()).isCloseTo(20, within(1e-6));
        });
    }
}
