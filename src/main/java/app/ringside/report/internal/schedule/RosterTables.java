package app.ringside.report.internal.schedule;

import app.ringside.engine.schedule.internal.Assigner;
import app.ringside.engine.schedule.internal.Assignment;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.ScheduleFindings;
import app.ringside.engine.schedule.internal.ShiftType;
import app.ringside.engine.schedule.internal.Tour;
import app.ringside.report.Format;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A roster as people read it: every shift, each person's week, and each day's list. */
final class RosterTables {
    static final String BOARD = "Roster";
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.US);

    private final Need need;
    private final List<Shift> shifts;

    private record Shift(Assignment of, ShiftType type, Tour.Duty duty) {}

    RosterTables(ScheduleFindings found) {
        need = found.grid().need();
        shifts = found.roster().stream()
                .flatMap(own -> own.tour().duties().stream()
                        .map(duty -> new Shift(
                                own,
                                found.grid().rules().shifts().get(own.tour().type()),
                                duty)))
                .toList();
    }

    Table shifts() {
        return TableMaker.of("shifts", "Every shift", shifts)
                .text("person", "Person", shift -> shift.of.person())
                .text("shift", "Shift", shift -> shift.type.name())
                .text("start", "Start", shift -> need.at(shift.duty.start()))
                .text("end", "End", shift -> need.at(shift.duty.start() + shift.type.minutes()))
                .text("pauses", "Pauses", this::pauses)
                .column("paid_hours", "Paid hours", Format.COUNT, shift -> shift.type.paidHours())
                .text("locked", "Locked", shift -> shift.of.isLocked() ? "yes" : "")
                .build();
    }

    void addTo(SectionBuilder section) {
        List<List<Shift>> weeks = List.copyOf(shifts.stream()
                .collect(Collectors.groupingBy(shift -> shift.of.person(), LinkedHashMap::new, Collectors.toList()))
                .values());
        TableMaker<List<Shift>> byPerson = TableMaker.of("by_person", "By person", weeks)
                .text("person", "Person", week -> week.get(0).of.person());
        for (int day = 0; day < need.days(); day++) {
            int own = day;
            byPerson.text(
                    need.first().plusDays(day).toString(),
                    DAY.format(need.first().plusDays(day)),
                    week -> week.stream()
                            .filter(shift -> shift.duty.day() == own)
                            .map(this::hours)
                            .findFirst()
                            .orElse("off"));
        }
        section.show(
                "By person",
                byPerson.column(
                                "paid_hours",
                                "Paid hours",
                                Format.COUNT,
                                week -> week.stream()
                                        .mapToDouble(shift -> shift.type.paidHours())
                                        .sum())
                        .column(
                                "late",
                                "Late",
                                Format.COUNT,
                                week -> week.stream()
                                        .filter(shift -> Assigner.isLate(shift.type, shift.duty))
                                        .count())
                        .column(
                                "weekend",
                                "Weekend",
                                Format.COUNT,
                                week -> week.stream()
                                        .filter(shift -> Assigner.isOnWeekend(need, shift.duty))
                                        .count())
                        .build());
        shifts.stream()
                .sorted(Comparator.comparingInt(shift -> shift.duty.start()))
                .collect(Collectors.groupingBy(shift -> shift.duty.day(), TreeMap::new, Collectors.toList()))
                .forEach((day, own) -> section.table(TableMaker.of(
                                "on_" + need.first().plusDays(day),
                                DAY.format(need.first().plusDays(day)),
                                own)
                        .text("person", "Person", shift -> shift.of.person())
                        .text("shift", "Shift", shift -> shift.type.name())
                        .text("hours", "Hours", this::hours)
                        .text("pauses", "Pauses", this::pauses)
                        .build()));
    }

    private String hours(Shift shift) {
        return span(shift.duty.start(), shift.type.minutes());
    }

    private String pauses(Shift shift) {
        return IntStream.range(0, shift.duty.pauses().size())
                .mapToObj(i -> span(
                        shift.duty.start() + shift.duty.pauses().get(i),
                        shift.type.pauses().get(i).minutes()))
                .collect(Collectors.joining(" "));
    }

    private String span(int start, int minutes) {
        return need.at(start).toLocalTime() + "-" + need.at(start + minutes).toLocalTime();
    }
}
