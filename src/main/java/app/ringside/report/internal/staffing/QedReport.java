package app.ringside.report.internal.staffing;

import app.ringside.engine.simulation.Measure;
import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Regime;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.Traffic;
import app.ringside.engine.staffing.internal.curves.LineGrid;
import app.ringside.engine.staffing.internal.curves.QedCurve;
import app.ringside.engine.staffing.internal.curves.SquareRootRule;
import app.ringside.report.Format;
import app.ringside.report.Scale;
import app.ringside.report.XyChart;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The QED approximations over the exact curves, the regime, and the square-root rules. */
final class QedReport {
    private static final String PAGE = "QED approximation";

    private QedReport() {}

    /** {@code slight} is the answer on the fewest lines that block 1% at most, by the exact search; null if none do. */
    static void add(StaffingResult result, @Nullable Performance slight, SectionBuilder section) {
        Traffic traffic = result.settings().traffic();
        List<Performance> exact = result.byAgents();
        QedCurve qed = QedCurve.of(traffic, exact);
        section.describe(
                PAGE,
                advice(traffic, result.focus())
                        + (slight == null
                                ? ""
                                : " From " + StaffingPresenter.linesOf(slight) + " lines, blocking is slight: "
                                        + Wording.percent(LineGrid.BLOCKING) + " of attempts or less."));
        double[] agents = Values.of(exact, Performance::agents);
        TableMaker<Integer> table = TableMaker.ofRows("qed", "QED beside exact", exact.size())
                .column("agents", "Agents", Format.COUNT, row -> agents[row]);
        for (Measure measure :
                List.of(Measure.P_WAIT, Measure.P_BLOCK, Measure.P_ABANDON_GIVEN_WAIT, Measure.MEAN_WAIT_GIVEN_WAIT)) {
            double[] truth = Values.of(exact, measure::of);
            double[] approximate = Values.of(qed.points(), measure::of);
            double worst = IntStream.range(0, truth.length)
                    .mapToDouble(i -> Math.abs(approximate[i] - truth[i]))
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
            String name = Wording.plain(measure);
            Format format = SimulationPresenter.formatOf(measure);
            section.chart(
                    PAGE,
                    XyBuilder.of(
                                    "qed_" + name,
                                    SimulationPresenter.nameOf(measure),
                                    Scales.of("Agents", Scale.Kind.WHOLE),
                                    SimulationPresenter.scaleOf(measure))
                            .caption("The largest error is "
                                    + format.display(worst).replace("%", " points") + ".")
                            .add("Exact", XyChart.Style.DOTTED_LINE, 0, agents, truth)
                            .add("QED", XyChart.Style.DASHED, 1, agents, approximate)
                            .build());
            table.column(name, SimulationPresenter.nameOf(measure) + ", QED", format, row -> approximate[row])
                    .column(name + "_error", "Error", format, row -> approximate[row] - truth[row]);
        }
        section.table(table.build());
        if (qed.clamped()
                || (!result.asked().equals(exact)
                        && QedCurve.of(traffic, result.asked()).clamped())) {
            section.warn(
                    "Far from the QED regime the approximation gives shares above 100%; they are clamped. Trust the exact values there.");
        }
    }

    static String nameOf(Regime regime) {
        return regime == Regime.QED ? "QED" : Wording.name(regime).replace(' ', '-');
    }

    private static String advice(Traffic traffic, Performance focus) {
        double load = traffic.agentLoad();
        if (load == 0) {
            return "";
        }
        String regime = switch (Regime.of(focus)) {
            case EFFICIENCY_DRIVEN -> "Efficiency-driven: nearly every caller waits, and agents are never idle.";
            case QED -> "Quality- and efficiency-driven (QED): agents are busy, yet many callers never wait.";
            case QUALITY_DRIVEN -> "Quality-driven: few callers wait, at the price of idle agents.";
        };
        SquareRootRule rule = SquareRootRule.of(traffic, focus);
        String agents = Double.isNaN(rule.mostAgents())
                ? " The lines are too few for the square-root rule."
                : " By the square-root rule, QED service takes "
                        + (Double.isInfinite(rule.mostAgents())
                                ? "more agents than the load."
                                : Wording.count(rule.fewestAgents()) + " to " + Wording.count(rule.mostAgents())
                                        + " agents.");
        return regime + " The load is " + Wording.count(load) + " agents, and the staff is "
                + Wording.decimals(rule.beta(), 2) + " square roots from it (β)." + agents;
    }
}
