package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.engine.numerics.Lbfgs;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The roster with fractions of people, by the revised simplex method. Its rows are the slots that need someone, the
 * part-time share and the caps, each as "at least". Tours are never listed: the finder prices them at the duals.
 */
final class Relaxation {
    private static final int PIVOTS_A_ROW = 100;
    private static final double TINY = 1e-7;

    /** The running mean of the duals is over about one in so many of the pivots so far. */
    private static final double RECENCY = 20;

    /** A surplus is a short step beside a tour, so its gain counts this many times. */
    private static final double SURPLUS_FIRST = 3;

    /** A row that nothing can meet is met by an imaginary person, at this many times the dearest tour. */
    private static final double IMAGINARY = 500;

    private final ShiftGrid grid;
    private final Rules rules;
    private final TourFinder finder;
    private final int[] rowOfSlot;
    private final int partTimeRow;

    /** By type, that of its first day; -1 if it has no cap. */
    private final int[] capRows;

    private final double[] least;
    private final double[][] inverse;
    private final double[] amounts;
    private final double[] duals;
    private final @Nullable Tour[] basis;

    /** For each place of the basis, the row whose imaginary person holds it; otherwise -1. */
    private final int[] imaginary;

    private final double lockedCost;
    private boolean isOptimal;
    private double bestBound;
    private double[] bestPrices;

    Relaxation(ShiftGrid grid, List<Tour> locked, Progress progress) {
        this.grid = grid;
        rules = grid.rules;
        finder = new TourFinder(grid);
        int[] covered = grid.cover(locked);
        List<Double> rows = new ArrayList<>();
        rowOfSlot = new int[grid.slots()];
        for (int slot = 0; slot < rowOfSlot.length; slot++) {
            rowOfSlot[slot] = grid.wanted[slot] > covered[slot] ? rows.size() : -1;
            if (rowOfSlot[slot] >= 0) {
                rows.add((double) (grid.wanted[slot] - covered[slot]));
            }
        }
        partTimeRow = rows.size();
        rows.add(-locked.stream().mapToDouble(rules::partTimeRoom).sum());
        capRows = new int[rules.shifts().size()];
        Staff kept = new Staff(grid, locked);
        for (int type = 0; type < capRows.length; type++) {
            capRows[type] = rules.shifts().get(type).most() == null ? -1 : rows.size();
            for (int day = 0; capRows[type] >= 0 && day < grid.need.days(); day++) {
                rows.add((double) -Math.max(0, kept.room(type, day)));
            }
        }
        least = Doubles.toArray(rows);
        lockedCost = kept.cost();
        inverse = new double[least.length][least.length];
        amounts = new double[least.length];
        duals = new double[least.length];
        basis = new Tour[least.length];
        imaginary = new int[least.length];
        bestPrices = new double[least.length];
        solve(progress);
        offerBound(duals);
    }

    /** Any prices give a bound, once they are checked against every tour and scaled until none is worth more than it costs. */
    private void offerBound(double[] candidates) {
        double[] prices =
                Arrays.stream(candidates).map(dual -> Math.max(0, dual)).toArray();
        double excess = priced(prices).stream()
                .mapToDouble(found -> found.worth() / rules.cost(found.tour()))
                .max()
                .orElse(1);
        double bound = Lbfgs.dot(prices, least) / Math.max(1e-9, excess);
        if (bound > bestBound) {
            bestBound = bound;
            bestPrices = prices;
        }
    }

    /** No roster costs less. */
    double bound() {
        return lockedCost + bestBound;
    }

    /** What one more person in each slot is worth. */
    double[] slotPrices() {
        return IntStream.of(rowOfSlot)
                .mapToDouble(row -> row < 0 ? 0 : bestPrices[row])
                .toArray();
    }

    /** Like tours stand together, and each passes its fraction on to the next. */
    List<Tour> rounded() {
        List<Tour> tours = new ArrayList<>();
        double carried = 0.5;
        for (Map.Entry<Tour, Double> part : IntStream.range(0, basis.length)
                .boxed()
                .flatMap(row -> Stream.ofNullable(basis[row]).map(tour -> Map.entry(tour, amounts[row])))
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Tour::type)
                        .thenComparingInt(tour -> tour.duties().stream()
                                .mapToInt(duty -> 1 << duty.day())
                                .sum())
                        .thenComparingInt(tour -> tour.duties().get(0).start())))
                .toList()) {
            for (carried += part.getValue(); carried >= 1; carried--) {
                tours.add(part.getKey());
            }
        }
        return tours;
    }

    /** Refuses rules under which not even fractions of people meet the need. */
    void checkMet() {
        int row = IntStream.range(0, basis.length)
                .filter(place -> isOptimal && imaginary[place] >= 0 && amounts[place] > 1e-3)
                .map(place -> imaginary[place])
                .min()
                .orElse(-1);
        InputException.unless(
                row != partTimeRow, "The locked shifts have more part-time hours than the part-time share allows.");
        if (row >= 0) {
            throw unmet(Ints.indexOf(rowOfSlot, row));
        }
    }

    InputException unmet(int slot) {
        double[] only = new double[grid.slots()];
        only[slot] = 1;
        finder.setValues(only);
        List<ShiftType> able = IntStream.range(0, capRows.length)
                .filter(type -> Optional.ofNullable(finder.best(type, new double[grid.need.days()]))
                        .filter(found -> found.worth() > 0.5)
                        .isPresent())
                .mapToObj(rules.shifts()::get)
                .toList();
        String capped = able.stream()
                .filter(type -> type.most() != null)
                .map(type -> type.name() + " (" + type.most() + ")")
                .collect(Collectors.joining(", "));
        List<String> causes = new ArrayList<>();
        if (able.isEmpty()) {
            causes.add("no shift is on the phones then, given their earliest starts, latest ends and pauses");
        }
        if (!capped.isEmpty()) {
            causes.add("the most people allowed on " + capped + " are too few");
        }
        if (able.stream().anyMatch(type -> type.partTime() && rules.partTimeShare() < 1)) {
            causes.add("the part-time share of " + Math.round(100 * rules.partTimeShare()) + "% is too low");
        }
        return new InputException(grid.nameOf(slot) + " needs " + grid.wanted[slot] + ", but "
                + (causes.isEmpty() ? "no roster was found that has them" : String.join(", and ", causes)) + ".");
    }

    private void solve(Progress progress) {
        double dearest = rules.shifts().stream()
                .mapToDouble(type -> Rules.DAYS_ON * type.paidHours() * (rules.hasCosts() ? type.hourlyCost() : 1))
                .max()
                .orElseThrow();
        for (int row = 0; row < least.length; row++) {
            // Easing each row by its own hair breaks the ties on which the method could stall.
            double eased = least[row] - 1e-5 * (1 + row * 0.618034 % 1);
            inverse[row][row] = eased > 0 ? 1 : -1;
            amounts[row] = Math.abs(eased);
            imaginary[row] = eased > 0 ? row : -1;
            duals[row] = eased > 0 ? IMAGINARY * dearest : 0;
        }
        double[] steady = new double[duals.length];
        for (int pivots = 0; pivots < PIVOTS_A_ROW * least.length + 1_000 && !isOptimal; pivots++) {
            progress.checkCancelled();
            // The duals swing from pivot to pivot until the very end, but their running mean soon gives a close bound.
            double fresh = Math.min(1, RECENCY / (pivots + 1.0));
            for (int row = 0; row < steady.length; row++) {
                steady[row] += fresh * (duals[row] - steady[row]);
            }
            if (pivots % 100 == 99) {
                offerBound(steady);
            }
            int surplus = Doubles.indexOf(duals, Doubles.min(duals));
            TourFinder.Found best = priced(duals).stream()
                    .max(Comparator.comparingDouble(found -> found.worth() - rules.cost(found.tour())))
                    .orElse(null);
            double gain = best == null ? 0 : best.worth() - rules.cost(best.tour());
            double[] column = new double[least.length];
            if (best != null && gain > TINY * dearest && gain > -duals[surplus] * SURPLUS_FIRST) {
                fill(column, best.tour());
                pivot(column, gain, best.tour());
            } else if (duals[surplus] < -TINY * dearest / grid.slots()) {
                column[surplus] = -1;
                pivot(column, -duals[surplus], null);
            } else {
                isOptimal = true;
            }
        }
    }

    /** The best tour of each type, with what the prices pay for it. */
    private List<TourFinder.Found> priced(double[] prices) {
        double[] values = new double[rowOfSlot.length];
        Arrays.setAll(values, slot -> rowOfSlot[slot] < 0 ? 0 : prices[rowOfSlot[slot]]);
        finder.setValues(values);
        List<TourFinder.Found> best = new ArrayList<>();
        for (int type = 0; type < capRows.length; type++) {
            int days = grid.need.days();
            TourFinder.Found found = finder.best(
                    type,
                    capRows[type] < 0
                            ? new double[days]
                            : Arrays.copyOfRange(prices, capRows[type], capRows[type] + days));
            if (found != null) {
                best.add(new TourFinder.Found(
                        found.tour(), found.worth() + prices[partTimeRow] * rules.partTimeRoom(found.tour())));
            }
        }
        return best;
    }

    private void fill(double[] column, Tour tour) {
        for (int slot : grid.slotsOf(tour)) {
            if (rowOfSlot[slot] >= 0) {
                column[rowOfSlot[slot]]++;
            }
        }
        column[partTimeRow] = rules.partTimeRoom(tour);
        if (capRows[tour.type()] >= 0) {
            tour.duties().forEach(duty -> column[capRows[tour.type()] + duty.day()]--);
        }
    }

    /** The inverse is held by columns, so that both of its passes run along memory. */
    private void pivot(double[] column, double gain, @Nullable Tour entering) {
        double[] direction = new double[column.length];
        for (int row = 0; row < column.length; row++) {
            addMultiple(direction, column[row], inverse[row]);
        }
        int leaving = -1;
        for (int place = 0; place < direction.length; place++) {
            if (direction[place] > TINY
                    && (leaving < 0 || amounts[place] * direction[leaving] < amounts[leaving] * direction[place])) {
                leaving = place;
            }
        }
        if (leaving < 0) {
            isOptimal = true;
            return;
        }
        double size = direction[leaving];
        double amount = Math.max(0, amounts[leaving]) / size;
        addMultiple(amounts, -amount, direction);
        amounts[leaving] = amount;
        for (int row = 0; row < inverse.length; row++) {
            double share = inverse[row][leaving] / size;
            addMultiple(inverse[row], -share, direction);
            inverse[row][leaving] = share;
            duals[row] -= gain * share;
        }
        basis[leaving] = entering;
        imaginary[leaving] = -1;
    }

    private static void addMultiple(double[] target, double multiple, double[] addend) {
        if (Math.abs(multiple) > 1e-13) {
            for (int i = 0; i < target.length; i++) {
                target[i] += multiple * addend[i];
            }
        }
    }
}
