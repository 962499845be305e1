package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.data.HourRange;
import app.ringside.data.InputException;
import app.ringside.engine.center.internal.NamedSpans;
import app.ringside.engine.center.internal.OpenHours;
import app.ringside.engine.center.internal.ShrinkageTable;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import java.time.DayOfWeek;
import java.time.Month;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Shrinkage as an analyst lists it: a row for each category, which may hold only on some weekdays, hours or months. */
public final class ShrinkageColumns {
    private static final Column CATEGORY = Column.sought(
                    "category", Column.Kind.NAME, "Such as breaks, training or leave.")
            .headed("reason|activity|type|kind|name");
    private static final Column SHARE = Column.sought("share", Column.Kind.NUMBER, "Of paid time, such as 8%.")
            .headed("shrinkage|percent(age)?|pct|rate");
    private static final Column WEEKDAYS = Column.optional(
                    "weekdays", Column.Kind.TEXT, "Such as Mon-Fri. Blank is every day.")
            .headed("(week)?days?");
    private static final Column HOURS = Column.optional(
                    "hours", Column.Kind.TEXT, "Such as 14:00-16:00. Blank is all day.")
            .headed("times?");
    private static final Column MONTHS = Column.optional(
                    "months", Column.Kind.TEXT, "Such as Jul-Aug. Blank is all year.")
            .headed("month");

    public static final SideTable<ShrinkageTable> TABLE =
            SideTable.of(TableForm.of("shrinkage", CATEGORY, SHARE, WEEKDAYS, HOURS, MONTHS), ShrinkageColumns::read);

    private ShrinkageColumns() {}

    /** With its header first, as {@link #TABLE} reads it back. */
    public static List<List<String>> cells(ShrinkageTable table) {
        return Stream.concat(
                        Stream.of(TABLE.form().columns().stream()
                                .map(Column::name)
                                .toList()),
                        table.parts().stream()
                                .map(part -> List.of(
                                        part.category(),
                                        TypedNumber.exact(part.share(), "%") + "%",
                                        part.weekdays().size() == DayOfWeek.values().length
                                                ? ""
                                                : NamedSpans.write(part.weekdays()),
                                        part.hours().equals(HourRange.ALL_DAY)
                                                ? ""
                                                : OpenHours.write(List.of(part.hours())),
                                        part.months().size() == Month.values().length
                                                ? ""
                                                : NamedSpans.write(part.months()))))
                .toList();
    }

    /** Bare numbers are percentages, unless all of them are under 1, as a workbook stores percentages. */
    private static ShrinkageTable read(Table table) {
        table.require(SHARE);
        Predicate<Line> isBare = line -> !line.text(SHARE).endsWith("%");
        boolean arePercents = table.lines().stream().filter(isBare).anyMatch(line -> line.amount(SHARE) >= 1);
        if (!arePercents && table.lines().stream().anyMatch(isBare)) {
            table.note("The shares are all under 1, so 0.08 is read as 8%.");
        }
        return new ShrinkageTable(table.lines().stream()
                .map(line -> {
                    double share = line.amount(SHARE) / (arePercents && isBare.test(line) ? 100 : 1);
                    line.check(share >= 0 && share < 1, SHARE, "the share must be from 0% to under 100%.");
                    return new ShrinkageTable.Part(
                            line.text(CATEGORY),
                            share,
                            limit(line, WEEKDAYS, NamedSpans::weekdays, EnumSet.allOf(DayOfWeek.class)),
                            limit(line, HOURS, HourRange::parse, HourRange.ALL_DAY),
                            limit(line, MONTHS, NamedSpans::months, EnumSet.allOf(Month.class)));
                })
                .toList());
    }

    private static <T> T limit(Line line, Column column, Function<String, T> parse, T whenBlank) {
        try {
            return line.lacks(column) ? whenBlank : parse.apply(line.text(column));
        } catch (InputException refusal) {
            throw line.refusal(column, String.valueOf(refusal.getMessage()));
        }
    }
}
