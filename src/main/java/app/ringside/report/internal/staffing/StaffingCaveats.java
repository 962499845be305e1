package app.ringside.report.internal.staffing;

import app.ringside.engine.simulation.Measure;
import app.ringside.engine.simulation.Simulation;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.Availability;
import app.ringside.report.Format;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.Map;

/** Where a staffing answer would be other than the formulas say: measured patience, availability and redials. */
final class StaffingCaveats {

    private StaffingCaveats() {}

    static void addPatience(StaffingResult result, StaffingResult other, SectionBuilder section) {
        boolean curveInUse = result.settings().traffic().patienceLaw() != null;
        Requirement own = result.requirement();
        Requirement theirs = other.requirement();
        boolean differs = own != null && theirs != null && own.agents() != theirs.agents();
        String text = "With " + (curveInUse ? "exponential patience" : "the log's patience curve")
                + " the service level would be "
                + Format.PERCENT.display(other.focus().serviceLevel()) + " and "
                + Format.PERCENT.display(other.focus().abandonment()) + " would hang up"
                + (theirs == null
                        ? "."
                        : "; the targets would " + (differs ? "" : "still ") + "need "
                                + Wording.counted(theirs.agents(), "agent") + ".");
        if (differs && !curveInUse) {
            section.warn(text);
        } else if (curveInUse) {
            section.note(text);
        }
        section.table(StaffingPresenter.withMeasures(
                        TableMaker.of(
                                        "patience_laws",
                                        "By the law of patience",
                                        curveInUse ? List.of(other, result) : List.of(result, other))
                                .text(
                                        "patience",
                                        "Patience",
                                        row -> row.settings().traffic().patienceLaw() == null
                                                ? "exponential"
                                                : "measured")
                                .column(
                                        "required",
                                        "Agents required",
                                        Format.COUNT,
                                        row -> row.requirement() == null
                                                ? ""
                                                : row.requirement().agents())
                                .column(
                                        "agents",
                                        "Agents",
                                        Format.COUNT,
                                        row -> row.focus().agents()),
                        StaffingResult::focus)
                .build());
    }

    static void addAvailability(Availability measured, SectionBuilder section) {
        String page = "Availability";
        section.describe(
                page,
                "Agents were available for " + Wording.percent(measured.share())
                        + " of their time on shift: a shrinkage of " + Wording.percent(measured.shrinkage())
                        + ", before training, leave and absence. The errors are over "
                        + Wording.counted(measured.halfHoursTested(), "half hour") + " from "
                        + Wording.date(measured.testedFrom()) + ", with a fit to the days before.");
        section.show(
                page,
                TableMaker.of(
                                "availability",
                                "How well each count of agents explains the waiting",
                                List.of(
                                        Map.entry("Everyone on shift", measured.errorOnShift()),
                                        Map.entry("On shift, less the shrinkage", measured.errorWithShare()),
                                        Map.entry("As each half hour's calls show", measured.errorCounted()),
                                        Map.entry("Those, less the time that the log hides", measured.errorFitted())))
                        .text("agents", "Agents", Map.Entry::getKey)
                        .column("p_wait_error", "P(W>0), mean miss", Format.PERCENT, Map.Entry::getValue)
                        .column("shrinkage", "Shrinkage", Format.PERCENT, row -> measured.shrinkage())
                        .build());
    }

    /** Returns what the headline must add; empty if nobody redialled. */
    static String addRedials(Simulation simulation, SectionBuilder section) {
        if (!SimulationPresenter.hasRedials(simulation)) {
            return "";
        }
        SimulationPresenter.addCallers(simulation, section);
        return " That ignores redials: with them the simulated level is "
                + Wording.percent(simulation.estimate(Measure.SERVICE_LEVEL).value()) + ".";
    }
}
