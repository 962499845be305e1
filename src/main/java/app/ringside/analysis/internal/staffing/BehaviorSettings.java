package app.ringside.analysis.internal.staffing;

import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.simulation.Behavior;
import app.ringside.engine.simulation.Shape;
import app.ringside.report.internal.values.Wording;
import java.util.List;

/** What a simulation adds to the formulas. */
final class BehaviorSettings {
    final Setting<Behavior.Times> times;
    final Setting<Double> variation;

    final Setting<Double> redial;
    final Setting<Double> redialDelay;

    BehaviorSettings(Panel.Group group, Setting<Boolean> simulating) {
        times = group.add(Declaration.of(
                        "times",
                        "--times",
                        "IVR and handle times",
                        Codecs.constant(Behavior.Times.class, Wording::name),
                        "Their law; empirical times are drawn from the log.")
                .byDefault("exponential")
                .onlyIf(simulating, true));
        variation = group.add(Declaration.of(
                        "variation",
                        "--variation",
                        "Lognormal spread",
                        Codecs.number("", Shape::lognormal),
                        "Standard deviation over mean of lognormal times. Blank takes the log's, or else 1.")
                .orBlank("automatic")
                .suchAs("1.5")
                .onlyIf(simulating, true));

        redial = group.add(Declaration.of(
                        "redial",
                        "--redial",
                        "Redial",
                        Codecs.number(
                                "%", share -> Behavior.of(null, Behavior.Times.EXPONENTIAL, null, false, share, 1)),
                        "The share of blocked and abandoned calls that are made again.")
                .byDefault("0")
                .suchAs("40")
                .onlyIf(simulating, true));
        redialDelay = group.add(Declaration.of(
                        "redial-delay",
                        "--redial-delay",
                        "Redial after",
                        Codecs.number(
                                "s", delay -> Behavior.of(null, Behavior.Times.EXPONENTIAL, null, false, 0, delay)),
                        "The mean delay before a redial.")
                .byDefault("120")
                .suchAs("60")
                .onlyIf(simulating, true));
    }

    List<Setting<?>> all() {
        return List.of(times, variation, redial, redialDelay);
    }

    Behavior behavior(AnalysisRun run, boolean callersHangUp) {
        return Behavior.of(
                run.hasData() ? run.selection() : null,
                run.get(times),
                run.optional(variation),
                callersHangUp && run.get(StaffingPanel.PATIENCE_CURVE),
                run.get(redial),
                run.get(redialDelay));
    }
}
