package app.ringside.engine.patience;

import app.ringside.data.CallLog;
import app.ringside.data.Category;
import app.ringside.data.InputException;
import app.ringside.data.Outcome;
import app.ringside.data.Selection;
import app.ringside.work.Progress;
import com.google.common.primitives.Booleans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularMatrixException;

/**
 * The fitted model of Khudyakov (2010), chapter 4: call j of series i has hazard λ_j(t)·w_i·exp(β'z). Its j − 1 is
 * {@code place}, β the effects, and θ the variance of the frailty w. Without caller ids it is Cox's model.
 */
public final class FrailtyModel {
    private static final int FEWEST_ABANDONMENTS = 5;

    private final Sweep fit;
    private final FrailtyFamily family;
    private final boolean hasFrailty;
    private final List<Effect> effects;
    private final List<String> notes;

    /**
     * A covariate's effect on the log hazard.
     *
     * @param reference the level that it is against; empty for a number, whose effect is per unit
     * @param standardError from the information matrix in Cox's model; NaN under frailty, which needs the bootstrap
     */
    public record Effect(String name, String reference, double estimate, double standardError) {}

    FrailtyModel(Sweep fit, FrailtyFamily family, boolean hasFrailty, List<Effect> effects, List<String> notes) {
        this.fit = fit;
        this.family = family;
        this.hasFrailty = hasFrailty;
        this.effects = effects;
        this.notes = List.copyOf(notes);
    }

    /** Throws an {@link InputException} if the calls cannot support a model. */
    public static FrailtyModel fit(Selection selection, FrailtySettings settings, Progress progress) {
        CallLog log = PatienceCurves.logOf(selection);
        progress.step(0, "Fitting the model of repeat calls");
        List<String> notes = new ArrayList<>();
        SeriesRows rows = SeriesRows.ofCallers(selection, log, settings, progress);
        boolean hasFrailty = IntStream.range(0, rows.rows().length)
                .anyMatch(call -> rows.places()[call] > 0 && log.waitSeconds(rows.rows()[call]) > 0);
        if (hasFrailty) {
            return fit(log, rows, settings, true, notes, progress);
        }
        notes.add(
                (log.hasCallers() ? "No known caller waited in a repeat call of a series" : "The log has no caller ids")
                        + ", so repeat calls cannot be studied. Covariates are fitted by Cox's model.");
        boolean byGroup =
                settings.covariates().isEmpty() && log.groups().levels().size() > 1;
        return fit(
                log,
                SeriesRows.ofSingleCalls(selection, log),
                byGroup ? settings.withCovariates(List.of(log.groups().name())) : settings,
                false,
                notes,
                progress);
    }

    private static FrailtyModel fit(
            CallLog log,
            SeriesRows rows,
            FrailtySettings settings,
            boolean hasFrailty,
            List<String> earlierNotes,
            Progress progress) {
        List<String> notes = new ArrayList<>(earlierNotes);
        double[] waits = IntStream.of(rows.rows())
                .mapToDouble(row -> log.waitSeconds(row) > 0 ? log.waitSeconds(row) : 0)
                .toArray();
        boolean[] abandoned = new boolean[waits.length];
        IntStream.range(0, waits.length)
                .forEach(call ->
                        abandoned[call] = waits[call] > 0 && log.outcome(rows.rows()[call]) == Outcome.ABANDONED);
        if (Booleans.countTrue(abandoned) < FEWEST_ABANDONMENTS) {
            throw new TooFewAbandonments("Fewer than " + FEWEST_ABANDONMENTS + " calls"
                    + (hasFrailty ? " of known callers" : "") + " were abandoned, too few to fit a model.");
        }
        List<Category> columns = settings.covariates().stream()
                .map(name -> PatienceCurves.columnNamed(log, name))
                .toList();
        List<Covariates.Term> terms = new Covariates(rows.rows(), waits, abandoned, notes).code(columns);
        SeriesData data = new SeriesData(
                rows.series(),
                rows.places(),
                waits,
                abandoned,
                terms.stream().map(Covariates.Term::values).toArray(double[][]::new),
                rows.callerOfSeries());
        FrailtySolver solver = FrailtySolver.of(data, settings.family(), progress);
        try {
            Sweep fit = hasFrailty ? solver.solve() : solver.solveWithoutFrailty();
            RealMatrix covariance = hasFrailty || terms.isEmpty()
                    ? null
                    : MatrixUtils.inverse(solver.slopesAt(fit, false).scalarMultiply(-1));
            if (rows.sampledShare() < 1) {
                notes.add("The log is so large that the model uses one caller in " + Math.round(1 / rows.sampledShare())
                        + ".");
            }
            if (fit.theta >= FrailtySolver.LARGEST_THETA) {
                notes.add(
                        "The frailty did not converge: its variance grows without bound, so the model should not be relied on.");
            }
            List<Effect> effects = IntStream.range(0, terms.size())
                    .mapToObj(term -> new Effect(
                            terms.get(term).name(),
                            terms.get(term).reference(),
                            fit.effects[term] / data.termScales[term],
                            covariance == null
                                    ? Double.NaN
                                    : Math.sqrt(covariance.getEntry(term, term)) / data.termScales[term]))
                    .toList();
            return new FrailtyModel(fit, settings.family(), hasFrailty, effects, notes);
        } catch (FrailtySolver.Separation | SingularMatrixException e) {
            String column = terms.get(
                            e instanceof FrailtySolver.Separation separation ? separation.term : terms.size() - 1)
                    .column();
            earlierNotes.add(
                    column
                            + " is left out: it separates abandoned from answered calls so well that its effect has no finite estimate.");
            List<String> rest = settings.covariates().stream()
                    .filter(name -> !name.strip().equalsIgnoreCase(column))
                    .toList();
            return fit(log, rows, settings.withCovariates(rest), hasFrailty, earlierNotes, progress);
        }
    }

    /** The curves stand even so, which is why this refusal can be told from the others. */
    public static final class TooFewAbandonments extends InputException {
        private TooFewAbandonments(String message) {
            super(message);
        }
    }

    Sweep sweep() {
        return fit;
    }

    public FrailtyFamily family() {
        return family;
    }

    public boolean hasFrailty() {
        return hasFrailty;
    }

    public double theta() {
        return fit.theta;
    }

    /** How alike one caller's calls are; NaN unless the frailty is gamma. */
    public double kendallTau() {
        return family == FrailtyFamily.GAMMA ? fit.theta / (fit.theta + 2) : Double.NaN;
    }

    public List<Effect> effects() {
        return effects;
    }

    public List<String> notes() {
        return notes;
    }

    public int seriesCount() {
        return fit.data.seriesCount;
    }

    public int places() {
        return fit.data.places();
    }

    public int calls(int place) {
        return fit.data.callsByPlace[place];
    }

    public int abandonments(int place) {
        return fit.data.abandonedByPlace[place];
    }

    /** The cumulative baseline hazard, with every covariate at 0, that is, at its reference level. */
    public double baseline(int place, double seconds) {
        int time = fit.data.lastTimeAtOrBefore(seconds);
        return time < 0 ? 0 : fit.baselines[time][place] * riskAtZero(fit);
    }

    /** The longest wait that at least ten calls in this place reach. */
    public double reliableUntil(int place) {
        SeriesData data = fit.data;
        return IntStream.range(0, data.place.length)
                .filter(call -> data.place[call] == place)
                .skip(9)
                .mapToDouble(call -> data.times[data.lastTime[call]])
                .findFirst()
                .orElse(0);
    }

    /** The baseline hazard of one place in the series, smoothed as the plain hazard is. */
    public HazardCurve hazard(int place, double horizon) {
        int width = HazardCurve.binWidth(horizon);
        int bins = Math.max(1, (int) (Math.min(horizon, reliableUntil(place)) / width));
        double[] events = new double[bins];
        double[] exposure = new double[bins];
        double[] times = fit.data.times;
        for (int time = 0; time < times.length && times[time] <= (double) bins * width; time++) {
            events[(int) Math.ceil(times[time] / width) - 1] += fit.events[time][place];
        }
        Arrays.setAll(exposure, bin -> {
            int next = fit.data.lastTimeAtOrBefore((double) bin * width) + 1;
            return next < times.length ? width * fit.riskSets[next][place] / riskAtZero(fit) : 0;
        });
        return new HazardCurve(width, events, exposure);
    }

    static double riskAtZero(Sweep sweep) {
        return Math.exp(-IntStream.range(0, sweep.effects.length)
                .mapToDouble(term -> sweep.effects[term] * sweep.data.termMeans[term] / sweep.data.termScales[term])
                .sum());
    }
}
