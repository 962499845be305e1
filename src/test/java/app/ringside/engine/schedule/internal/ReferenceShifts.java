package app.ringside.engine.schedule.internal;

import app.ringside.analysis.internal.schedule.NeedTable;
import app.ringside.analysis.internal.schedule.ShiftTable;
import app.ringside.testing.Reference;
import app.ringside.work.Progress;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The reference problems: a week of needs at three centers, with the cheapest rosters known. */
public final class ReferenceShifts {
    private ReferenceShifts() {}

    record Problem(String name, ShiftGrid grid, double bestKnown) {
        double allowed() {
            return name.endsWith("week") ? 1.01 * bestKnown : Math.max(1.01 * bestKnown, bestKnown + 2);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static List<Problem> all() {
        return Reference.rows("shifts/optima.csv").stream()
                .map(row -> {
                    Need week = NeedTable.TABLE.parse(
                            text("need-" + row.get("center") + "-" + row.get("minutes") + ".csv"));
                    String limits = Map.of("us-bank", "07:00,21:00", "bank-1999", "05:30,24:00", "all-day", ",")
                            .get(row.get("center"));
                    String table =
                            ShiftTable.USUAL.replace("no,,", "no," + limits).replace("yes,,", "yes," + limits);
                    List<ShiftType> shifts =
                            ShiftTable.TABLE.parse(week.step() == 30 ? table.replaceAll("15@[\\d:-]+", "") : table);
                    int day = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")
                            .indexOf(row.get("day"));
                    int perDay = Need.DAY / week.step();
                    Need need = day < 0
                            ? week
                            : new Need(
                                    week.first().plusDays(day),
                                    week.step(),
                                    week.people().subList(day * perDay, (day + 1) * perDay));
                    return new Problem(
                            row.get("center") + " " + row.get("minutes") + " " + row.get("day"),
                            new ShiftGrid(
                                    need,
                                    new Rules(shifts, 0.25, day < 0 ? Rules.Tours.FIXED : Rules.Tours.NONE, true)),
                            Double.parseDouble(row.get("best_known")));
                })
                .toList();
    }

    /** Solves and times every problem, with the seed given. */
    public static void main(String[] arguments) {
        for (Problem problem : all()) {
            long start = System.nanoTime();
            Schedule found = Schedule.covering(
                    problem.grid,
                    List.of(),
                    arguments.length > 0 ? Long.parseLong(arguments[0]) : 1,
                    unused -> {},
                    Progress.NONE);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.0f hours, bound %.0f, best known %.0f, %.1f s%s%n",
                    problem.name,
                    found.cost(),
                    found.bound(),
                    problem.bestKnown,
                    (System.nanoTime() - start) / 1e9,
                    found.cost() > problem.allowed() || found.bound() > problem.bestKnown ? " MISSED" : "");
        }
    }

    private static String text(String name) {
        try {
            return Resources.toString(Resources.getResource("reference/shifts/" + name), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
