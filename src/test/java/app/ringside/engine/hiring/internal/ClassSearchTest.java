package app.ringside.engine.hiring.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;

class ClassSearchTest {
    private static final Workforce.Costs COSTS = new Workforce.Costs(20, 40, 1_000, 1.5);

    /** People are stepped through the weeks, one cohort at a time. Gives the shortage, then the cost. */
    private static double[] outcome(Workforce force, double[] needed, Map<Integer, Integer> classes) {
        double stay = Math.pow(1 - force.attrition(), 12.0 / 52);
        double staff = force.staff();
        double[] cohorts = new double[needed.length];
        double[] sums = new double[2];
        for (int week = 0; week < needed.length; week++) {
            cohorts[week] = classes.getOrDefault(week, 0);
            double available = staff;
            for (int start = 0; start <= week; start++) {
                int onPhones = week - start - force.trainingWeeks();
                available += cohorts[start]
                        * (onPhones < 0
                                ? 0
                                : onPhones < force.ramp().size() ? force.ramp().get(onPhones) : 1);
            }
            double overtime = Math.min(Math.max(0, needed[week] - available), force.overtime() * available);
            sums[0] += Math.max(0, needed[week] - available - overtime);
            sums[1] += 800 * (staff + Arrays.stream(cohorts).sum() + 1.5 * overtime) + 1_000 * cohorts[week];
            staff *= stay;
            Arrays.setAll(cohorts, start -> cohorts[start] * stay);
        }
        return sums;
    }

    private static boolean keepsTheLimit(Map<Integer, Integer> classes, int training, int atOnce) {
        return classes.keySet().stream()
                .allMatch(week -> classes.keySet().stream()
                                .filter(start -> start <= week && week < start + training)
                                .count()
                        <= atOnce);
    }

    @Test
    void theFlowOfStaffIsAsWorkedOutOnPaper() {
        // A month of 52/12 weeks with 10% left each week. Ten start in week 1, train for two, and give half for one.
        Workforce force = new Workforce(100, 1 - Math.pow(0.9, 52.0 / 12), 2, List.of(0.5), 0, COSTS);
        assertThat(force.available(Map.of(1, 10), 5))
                .containsExactly(new double[] {100, 90, 81, 72.9 + 4.05, 65.61 + 7.29}, within(1e-9));
        assertThat(force.onPayroll(Map.of(1, 10), 3)).containsExactly(new double[] {100, 100, 90}, within(1e-9));
        assertThat(force.available(Map.of(-2, 10), 2)).containsExactly(new double[] {104.05, 97.29}, within(1e-9));
    }

    @Test
    void smallProblemsMatchTryingEveryChoice() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            int training = random.nextInt(4);
            Workforce force = new Workforce(
                    20,
                    0.15 * random.nextDouble(),
                    training,
                    List.of(0.4, 0.7).subList(random.nextInt(3), 2),
                    random.nextInt(3) * 0.06,
                    COSTS);
            double slope = 2 * random.nextDouble();
            double[] needed = IntStream.range(0, 7 + training)
                    .mapToDouble(week -> 17 + slope * week + 4 * random.nextDouble())
                    .toArray();
            int smallest = 1 + random.nextInt(4);
            ClassRules rules = new ClassRules(smallest, smallest + 2, 1 + random.nextInt(3), 0, Map.of());
            SortedMap<Integer, Integer> found = ClassSearch.of(force, rules, needed, Progress.NONE);
            assertThat(found.values()).allMatch(size -> size >= smallest && size <= smallest + 2);
            assertThat(keepsTheLimit(found, training, rules.atOnce())).isTrue();
            double[] own = outcome(force, needed, found);
            for (List<Integer> sizes :
                    Lists.cartesianProduct(Collections.nCopies(7, List.of(0, smallest, smallest + 1, smallest + 2)))) {
                Map<Integer, Integer> classes = IntStream.range(0, 7)
                        .boxed()
                        .filter(week -> sizes.get(week) > 0)
                        .collect(Collectors.toMap(week -> week, sizes::get));
                double[] other = outcome(force, needed, classes);
                if ((other[0] < own[0] - 1e-4 || (other[0] < own[0] + 1e-9 && other[1] < own[1] - 0.01))
                        && keepsTheLimit(classes, training, rules.atOnce())) {
                    throw new AssertionError("Seed " + seed + ": " + classes + Arrays.toString(other) + " beats "
                            + found + Arrays.toString(own));
                }
            }
        }
    }

    @Test
    void fixedClassesStayAndHoldTheRoom() {
        Workforce force = new Workforce(10, 0, 3, List.of(), 0, COSTS);
        double[] needed =
                IntStream.range(0, 12).mapToDouble(week -> week < 9 ? 10 : 20).toArray();
        assertThat(ClassSearch.of(force, new ClassRules(1, 20, 1, 0, Map.of(5, 4)), needed, Progress.NONE))
                .isEqualTo(Map.of(2, 6, 5, 4));
        assertThat(ClassSearch.of(force, new ClassRules(1, 20, 1, 0, Map.of(6, 0)), needed, Progress.NONE))
                .isEqualTo(Map.of(5, 10));
    }

    /** With a normal need and binomial survivors, the chance is a sum that can be written down. */
    @Test
    void theChanceOfBeingShortMatchesItsLaw() {
        Workforce force = new Workforce(30, 0.06, 2, List.of(0.5), 0.05, COSTS);
        double[][] fte = IntStream.range(0, 20)
                .mapToObj(week -> Arrays.stream(WeeksAhead.SCORES)
                        .map(score -> 28 + score * (1 + 0.1 * week))
                        .toArray())
                .toArray(double[][]::new);
        ShortageRisk risk = ShortageRisk.of(fte, 0.8, force, Map.of(6, 8), 1, Progress.NONE);
        for (int week = 0; week < 20; week++) {
            double stay = Math.pow(0.94, 12.0 / 52);
            BinomialDistribution staff = BinomialDistribution.of(30, Math.pow(stay, week));
            BinomialDistribution hired = BinomialDistribution.of(8, Math.pow(stay, Math.max(0, week - 6)));
            NormalDistribution need = NormalDistribution.of(28, 1 + 0.1 * week);
            double[] chances = new double[2];
            for (int old = 0; old <= 30; old++) {
                for (int fresh = 0; fresh <= 8; fresh++) {
                    double available = old + fresh * (week < 8 ? 0 : week == 8 ? 0.5 : 1);
                    chances[0] +=
                            staff.probability(old) * hired.probability(fresh) * need.survivalProbability(available);
                    chances[1] += staff.probability(old)
                            * hired.probability(fresh)
                            * need.survivalProbability(1.05 * available);
                }
            }
            assertThat(new double[] {risk.beforeOvertime()[week], risk.afterOvertime()[week]})
                    .containsExactly(chances, within(0.025));
        }
        double ifIndependent = 1
                - Arrays.stream(risk.afterOvertime()).map(chance -> 1 - chance).reduce(1, (a, b) -> a * b);
        assertThat(risk.inAnyWeek()).isBetween(Doubles.max(risk.afterOvertime()), ifIndependent - 0.1);
    }
}
