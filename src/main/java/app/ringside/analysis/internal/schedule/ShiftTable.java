package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.data.WallTime;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.ShiftType;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.importing.internal.values.Words;
import com.google.common.base.Splitter;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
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

    private static final int MOST_TYPES = 20;
    private static final String YES = "yes|y|true|1|x|si|sim|oui|ja|wahr|vrai|verdadero|verdadeiro";
    private static final String NO = "no|n|false|0|nao|non|nein|falsch|faux|falso";
    private static final Pattern PAUSE =
            Pattern.compile("(\\d{1,3})@(\\d\\d?):([0-5]\\d)(?::00)?(?:[-–](\\d\\d?):([0-5]\\d)(?::00)?)?");

    private static final Column SHIFT = Column.sought("shift", Column.Kind.NAME, "A name for this kind of shift.")
            .headed(
                    "(name |nom |nombre |nome )?(shifts?|turnos?|schicht(en|name)?|dienst|vacation|poste|quart)( name| type)?",
                    "name|nom|nombre|nome|type|code");
    private static final Column LENGTH = Column.sought(
                    "length", Column.Kind.DURATION, "From its start to its end, such as 8:30, 8.5 or 8h.")
            .headed(
                    "(shift )?(length|duration|duracion|duree|(schicht)?(dauer|lange)|duracao)( h| hours| hrs)?",
                    "(shift )?(hours|hrs|horas|heures|stunden)");
    private static final Column PAID = Column.optional(
                    "paid_hours", Column.Kind.DURATION, "The hours that are paid. Blank is the whole length.")
            .headed("(hours )?paid( hrs| time| h)?|horas (pagadas|pagas)|heures payees|bezahlte? ?(stunden|zeit)?");
    private static final Column PART_TIME = Column.optional("part_time", Column.Kind.TEXT, "Yes or no. Blank is no.")
            .headed("(is )?part ?time|pt|teilzeit|(temps partiel|tiempo parcial|tempo parcial|meio periodo)")
            .toldBy(text -> Words.normalize(text).matches(YES + "|" + NO) && !text.matches("\\d+"));
    private static final Column EARLIEST = Column.optional(
                    "earliest_start", Column.Kind.CLOCK, "Such as 07:00. Blank is when the center opens.")
            .headed(
                    "earliest|fruhester (beginn|start)|debut (au )?plus tot|inicio (mas temprano|mais cedo)",
                    "start( time)?|from|beginn|von|debut|inicio");
    private static final Column LATEST = Column.optional(
                    "latest_end", Column.Kind.CLOCK, "Such as 22:00. Blank is when the center closes.")
            .headed(
                    "latest( finish)?|spatestes ende|fin (au )?plus tard|fin mas tardio|fim mais tarde",
                    "(end|finish)( time)?|to|until|ende|bis|fin|fim");
    private static final Column PAUSES = Column.optional(
                    "pauses",
                    Column.Kind.TEXT,
                    "Each is its minutes, then its first and last start within the shift, as in 15@1:30-2:30 30@3:30-5:00.")
            .headed("breaks?|pausen?|pausas?|descansos?")
            .toldBy(text -> text.contains("@"));
    private static final Column COST = Column.optional(
                    "hourly_cost", Column.Kind.NUMBER, "The cost of a paid hour, for every shift or for none.")
            .headed("(hourly )?(cost|rate|wage|pay)( (per|an) hour)?|stundenlohn|stundensatz|kosten( pro stunde)?"
                    + "|cout( horaire)?|(costo|coste|custo)( (por )?hora)?");
    private static final Column MOST = Column.optional(
                    "most_people", Column.Kind.NUMBER, "The most who may start it on one day. Blank is any number.")
            .headed(
                    "(most|max|maximum|maximo|maximal|limit)( (people|agents|staff|personen|personas|personnes|pessoas))?");

    public static final SideTable<List<ShiftType>> TABLE = SideTable.of(
            TableForm.of("shifts", SHIFT, LENGTH, PAID, PART_TIME, EARLIEST, LATEST, PAUSES, COST, MOST),
            ShiftTable::types);

    private ShiftTable() {}

    private static List<ShiftType> types(Table table) {
        // A start and an end fix the length, as an earliest start and a latest end do not.
        boolean isFixed = !table.has(LENGTH)
                && table.header(EARLIEST).matches("\\p{L}+( (?i)time)?")
                && !table.header(EARLIEST).equalsIgnoreCase("earliest")
                && table.has(LATEST);
        if (!isFixed) {
            table.require(LENGTH);
        }
        List<Line> lines = table.lines();
        InputException.unless(lines.size() <= MOST_TYPES, "There can be at most " + MOST_TYPES + " kinds of shift.");
        table.requireNames(SHIFT, "shift", false);
        boolean isCosted = lines.stream().anyMatch(line -> !line.lacks(COST));
        lines.forEach(line -> line.check(
                !isCosted || !line.lacks(COST),
                COST,
                "the cost is missing. Give an hourly cost for every shift, or for none."));
        return lines.stream().map(line -> type(line, isFixed)).toList();
    }

    private static ShiftType type(Line line, boolean isFixed) {
        Integer earliest = limit(line, EARLIEST);
        Integer latest = limit(line, LATEST);
        line.check(
                isFixed ? earliest != null && latest != null : !line.lacks(LENGTH), LENGTH, "the length is missing.");
        int minutes = isFixed && earliest != null && latest != null
                ? Math.floorMod(latest - earliest, Need.DAY)
                : (int) Math.round(seconds(line, LENGTH) / WallTime.MINUTE);
        double paid = line.lacks(PAID) ? minutes / 60.0 : seconds(line, PAID) / WallTime.HOUR;
        String partTime = Words.normalize(line.text(PART_TIME));
        line.check(
                partTime.isEmpty() || partTime.matches(YES + "|" + NO),
                PART_TIME,
                line.quoted(PART_TIME) + " must be yes or no.");
        List<ShiftType.Pause> pauses = Splitter.onPattern("[\\s,;]+")
                .omitEmptyStrings()
                .splitToStream(line.text(PAUSES).replaceAll("\\s*([@–-])\\s*", "$1"))
                .map(pause -> pause(line, pause))
                .sorted(Comparator.comparingInt(ShiftType.Pause::first))
                .toList();
        double cost = line.amount(COST);
        Integer most = line.lacks(MOST) ? null : Integer.valueOf(line.whole(MOST, 0, 1_000_000, 0));
        try {
            return new ShiftType(
                    line.text(SHIFT), minutes, paid, partTime.matches(YES), earliest, latest, pauses, cost, most);
        } catch (InputException refusal) {
            throw new InputException("In row " + line.number() + ": " + refusal.getMessage(), refusal);
        }
    }

    /** A bare number is hours, unless it can only be minutes or a spreadsheet's part of a day. */
    private static double seconds(Line line, Column column) {
        if (!line.isBareNumber(column)) {
            double hours = line.seconds(column, WallTime.HOUR, true) / WallTime.HOUR;
            boolean isPartOfADay = hours < 0.5 && line.text(column).matches("0[.,]\\d{3,}");
            return hours * (isPartOfADay ? WallTime.DAY : WallTime.HOUR);
        }
        line.check(
                !line.text(column).matches("\\d\\d?[.,](15|30|45)"),
                column,
                line.quoted(column) + " may be hours and minutes, or a decimal. Write it as 8:30 or as 8.5.");
        double number = line.amount(column);
        return number * (number < 0.5 ? WallTime.DAY : number >= 60 ? WallTime.MINUTE : WallTime.HOUR);
    }

    private static @Nullable Integer limit(Line line, Column column) {
        return line.minuteOfDay(column).stream().boxed().findFirst().orElse(null);
    }

    private static ShiftType.Pause pause(Line line, String text) {
        Matcher parts = PAUSE.matcher(text);
        line.check(parts.matches(), PAUSES, "\"" + text + "\" is not a pause such as 30@3:30-5:00.");
        IntUnaryOperator clock =
                group -> 60 * Integer.parseInt(parts.group(group)) + Integer.parseInt(parts.group(group + 1));
        return new ShiftType.Pause(
                Integer.parseInt(parts.group(1)),
                clock.applyAsInt(2),
                clock.applyAsInt(parts.group(4) == null ? 2 : 4));
    }
}
