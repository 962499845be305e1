package app.ringside.report.internal.schedule;

import app.ringside.engine.schedule.internal.Assigner;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.schedule.internal.ShiftGrid;
import app.ringside.engine.schedule.internal.ShiftType;
import app.ringside.engine.schedule.internal.Tour;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.TableMaker;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A roster as people read it: every shift, each person's week, and each day's list. */
final class RosterTables {
    static final String BOARD = "Roster";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.US);

    private final Need need;
    private final List<Row> rows;

    private record Row(RosterShift shift, ShiftType type, Tour.Duty duty) {}

    RosterTables(ScheduleFindings found) {
        ShiftGrid grid = found.grid();
        need = grid.need();
        rows = found.roster().stream()
                .flatMap(own -> own.tour().duties().stream()
                        .map(duty -> new Row(
                                RosterShift.of(grid, own, duty),
                                grid.rules().shifts().get(own.tour().type()),
                                duty)))
                .toList();
    }

    Table shifts() {
        return TableMaker.of(RosterShift.TABLE, "Every shift", rows)
                .text("person", "Person", row -> row.shift.person())
                .text("shift", "Shift", row -> row.shift.shift())
                .text("start", "Start", row -> row.shift.start())
                .text("end", "End", row -> row.shift.end())
                .text("pauses", "Pauses", row -> row.shift.pauseTimes())
                .column("paid_hours", "Paid hours", Format.COUNT, row -> row.type.paidHours())
                .text("locked", "Locked", row -> row.shift.isLocked() ? "yes" : "")
                .build();
    }

    Table byPerson() {
        List<List<Row>> weeks = List.copyOf(rows.stream()
                .collect(Collectors.groupingBy(row -> row.shift.person(), LinkedHashMap::new, Collectors.toList()))
                .values());
        TableMaker<List<Row>> table = TableMaker.of("by_person", "By person", weeks)
                .text("person", "Person", week -> week.get(0).shift.person());
        for (int day = 0; day < need.days(); day++) {
            int own = day;
            table.text(
                    need.first().plusDays(day).toString(),
                    DAY.format(need.first().plusDays(day)),
                    week -> week.stream()
                            .filter(row -> row.duty.day() == own)
                            .map(row -> row.shift.hours())
                            .findFirst()
                            .orElse("off"));
        }
        return table.column(
                        "paid_hours",
                        "Paid hours",
                        Format.COUNT,
                        week -> week.stream()
                                .mapToDouble(row -> row.type.paidHours())
                                .sum())
                .column(
                        "late",
                        "Late",
                        Format.COUNT,
                        week -> week.stream()
                                .filter(row -> Assigner.isLate(row.type, row.duty))
                                .count())
                .column(
                        "weekend",
                        "Weekend",
                        Format.COUNT,
                        week -> week.stream()
                                .filter(row -> Assigner.isOnWeekend(need, row.duty))
                                .count())
                .build();
    }

    List<Table> byDay() {
        return rows.stream()
                .sorted(Comparator.comparingInt(row -> row.duty.start()))
                .collect(Collectors.groupingBy(
                        row -> need.first().plusDays(row.duty.day()),
                        TreeMap::new,
                        Collectors.mapping(Row::shift, Collectors.toList())))
                .entrySet()
                .stream()
                .map(day -> TableMaker.of("on_" + day.getKey(), DAY.format(day.getKey()), day.getValue())
                        .text("person", "Person", RosterShift::person)
                        .text("shift", "Shift", RosterShift::shift)
                        .text("hours", "Hours", RosterShift::hours)
                        .text("pauses", "Pauses", RosterShift::pauseTimes)
                        .build())
                .toList();
    }
}
