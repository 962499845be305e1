package app.ringside.engine.schedule.internal;

import app.ringside.data.InputException;
import app.ringside.data.internal.PastedTable;
import com.google.common.base.Splitter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Shift types as an analyst keeps them in a spreadsheet. */
public final class ShiftTable {
    public static final String USUAL = """
            shift,length,paid_hours,part_time,earliest_start,latest_end,pauses,hourly_cost,most_people
            Full,8:30,8,no,,,15@1:30-2:30 30@3:30-5:00 15@6:15-7:15,,
            Six,6:00,6,yes,,,15@1:30-2:30 15@3:45-4:45,,
            Four,4:00,4,yes,,,15@1:30-2:30,,""";

    private static final List<String> COLUMNS = PastedTable.cells(USUAL).get(0);
    private static final Pattern PAUSE = Pattern.compile("(\\d{1,3})@([\\d:]+)(?:[-–]([\\d:]+))?");
    private static final int MOST_TYPES = 20;

    private ShiftTable() {}

    public static List<ShiftType> parse(String text) {
        List<ShiftType> types = PastedTable.read(text, "shift", "length").stream()
                .map(ShiftTable::type)
                .toList();
        InputException.unless(types.size() <= MOST_TYPES, "There can be at most " + MOST_TYPES + " kinds of shift.");
        InputException.unless(
                types.stream()
                                .map(ShiftType::name)
                                .filter(name -> !name.isEmpty())
                                .distinct()
                                .count()
                        == types.size(),
                "Give each shift a name of its own.");
        long costed =
                types.stream().filter(type -> !Double.isNaN(type.hourlyCost())).count();
        InputException.unless(
                costed == 0 || costed == types.size(), "Give an hourly cost for every shift, or for none.");
        return types;
    }

    private static ShiftType type(PastedTable.Line line) {
        // A rule under a misspelt header would be dropped unseen.
        line.cells()
                .forEach((column, cell) -> InputException.unless(
                        COLUMNS.contains(column) || cell.isEmpty(),
                        "\"" + column + "\" is not a column of shifts. They are: " + String.join(", ", COLUMNS) + "."));
        int minutes = line.minutes(line.text("length"));
        double paid = line.text("paid_hours").contains(":")
                ? line.minutes(line.text("paid_hours")) / 60.0
                : line.number("paid_hours");
        String partTime = line.text("part_time").toLowerCase(Locale.ROOT);
        InputException.unless(
                partTime.matches("|yes|no|y|n|true|false|1|0"), line.where() + "part_time must be yes or no.");
        double most = line.number("most_people");
        InputException.unless(
                Double.isNaN(most) || (most >= 0 && most == Math.rint(most)),
                line.where() + "most_people must be a whole number.");
        return new ShiftType(
                line.text("shift"),
                minutes,
                Double.isNaN(paid) ? minutes / 60.0 : paid,
                partTime.matches("[yt1].*"),
                limit(line, "earliest_start"),
                limit(line, "latest_end"),
                Splitter.onPattern("\\s+")
                        .omitEmptyStrings()
                        .splitToStream(line.text("pauses"))
                        .map(pause -> pause(line, pause))
                        .sorted(Comparator.comparingInt(ShiftType.Pause::first))
                        .toList(),
                line.number("hourly_cost"),
                Double.isNaN(most) ? null : Integer.valueOf((int) Math.min(1e6, most)));
    }

    private static @Nullable Integer limit(PastedTable.Line line, String column) {
        return line.text(column).isEmpty() ? null : Integer.valueOf(line.minutes(line.text(column)));
    }

    private static ShiftType.Pause pause(PastedTable.Line line, String text) {
        Matcher parts = PAUSE.matcher(text);
        InputException.unless(parts.matches(), line.where() + "\"" + text + "\" is not a pause such as 30@3:30-5:00.");
        return new ShiftType.Pause(
                Integer.parseInt(parts.group(1)),
                line.minutes(parts.group(2)),
                line.minutes(parts.group(parts.group(3) == null ? 2 : 3)));
    }
}
