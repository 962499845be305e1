package app.ringside.report.internal.staffing;

import app.ringside.engine.staffing.Performance;
import app.ringside.engine.staffing.Requirement;
import app.ringside.engine.staffing.StaffingResult;
import app.ringside.engine.staffing.internal.curves.VolumeBand;
import app.ringside.report.Format;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the day's uncertain volume does to a staffing answer, and what it costs in agents. */
final class BandReport {

    private BandReport() {}

    static void addFigure(StaffingResult result, VolumeBand band, SectionBuilder section) {
        Requirement usual = result.requirement();
        Requirement busy = band.busy().required();
        if (usual != null && busy != null) {
            section.figure(
                    "On a busy day",
                    Wording.count(busy.agents())
                            + (busy.agents() > usual.agents()
                                    ? " (+" + Wording.count(busy.agents() - usual.agents()) + ")"
                                    : ""),
                    "The agents that meet the targets on nine days in ten, and how many more that is.");
        }
    }

    static void add(StaffingResult result, VolumeBand band, SectionBuilder section) {
        double usual = result.settings().traffic().callsPerHour();
        if (usual > 0) {
            section.note(
                    band.busy().callsPerHour() > usual
                            ? busyDay(result, band.busy())
                            : "From day to day these calls vary only by chance, which the answer allows for.");
        }
        record Row(
                String day, double callsPerHour, @Nullable Requirement required, Performance atTheAnswer) {}
        BiFunction<String, VolumeBand.Day, Row> row =
                (name, day) -> new Row(name, day.callsPerHour(), day.required(), day.at(result.focus()));
        List<Row> rows = List.of(
                row.apply("quiet", band.quiet()),
                new Row("usual", usual, result.requirement(), result.focus()),
                row.apply("busy", band.busy()));
        section.table(StaffingPresenter.withMeasures(
                        TableMaker.of("volume", "Quiet and busy days, one in ten each", rows)
                                .text("day", "Day", Row::day)
                                .column("calls_per_hour", "Calls an hour", Format.COUNT, Row::callsPerHour)
                                .column(
                                        "required",
                                        "Agents required",
                                        Format.COUNT,
                                        own -> own.required == null ? "" : own.required.agents())
                                .column(
                                        "scheduled",
                                        "Scheduled",
                                        Format.COUNT,
                                        own -> own.required == null ? "" : own.required.scheduled())
                                .column("agents", "Agents", Format.COUNT, own -> own.atTheAnswer.agents()),
                        Row::atTheAnswer)
                .build());
    }

    private static String busyDay(StaffingResult result, VolumeBand.Day busy) {
        Performance then = busy.at(result.focus());
        return "One day in ten has " + Wording.count(Math.ceil(busy.callsPerHour()))
                + " calls an hour or more. At that rate "
                + Wording.counted(then.agents(), "agent")
                + (then.isStable()
                        ? " would answer " + Wording.percent(then.serviceLevel()) + " in time"
                        : " could not keep up")
                + (busy.required() == null
                        ? ", and no number would meet the targets on these lines."
                        : "; the targets would need "
                                + Wording.count(busy.required().agents()) + ".");
    }

    static TableMaker<Performance> withBounds(TableMaker<Performance> table, @Nullable VolumeBand band) {
        return band == null
                ? table
                : table.column(
                                "p_wait_lower",
                                "P(W>0), quiet day",
                                Format.PERCENT,
                                point -> band.lower(point, Performance::waitProbability))
                        .column(
                                "p_wait_upper",
                                "P(W>0), busy day",
                                Format.PERCENT,
                                point -> band.upper(point, Performance::waitProbability))
                        .column(
                                "p_block_lower",
                                "P(block), quiet day",
                                Format.PERCENT,
                                point -> band.lower(point, Performance::blocking))
                        .column(
                                "p_block_upper",
                                "P(block), busy day",
                                Format.PERCENT,
                                point -> band.upper(point, Performance::blocking));
    }
}
