package app.ringside.importing.internal.detection;

import app.ringside.importing.internal.values.Cell;
import app.ringside.importing.internal.values.DateText;
import app.ringside.importing.internal.values.Row;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the date in a line above a table, as in "Date: 3/14/2024", for reports that give only times in their rows. */
public final class TitleDates {
    private static final Pattern ABOUT_THE_REPORT =
            Pattern.compile("(?i)print|generat|export|creat|run\\b|gedruckt|impr");
    private static final Pattern DATE_IN_TEXT = Pattern.compile(
            "\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{2,4}|\\d{1,2}\\.? \\p{L}{3,10}\\.?,? \\d{4}|\\p{L}{3,10}\\.? \\d{1,2},? \\d{4}");

    private TitleDates() {}

    /** Such as when it was printed, which says nothing of when the calls came. */
    public static boolean isAboutTheReport(Row row) {
        return row.cells()
                .anyMatch(cell -> ABOUT_THE_REPORT.matcher(cell.text()).find());
    }

    public static Optional<Cell> in(Row row) {
        DateText dates = new DateText();
        for (int column = 0; column < row.width(); column++) {
            Cell cell = row.cell(column);
            if (ABOUT_THE_REPORT.matcher(cell.text()).find()) {
                return Optional.empty();
            }
            Optional<Cell> found = cell.kind() == Cell.Kind.TEXT && cell.length() < 300
                    ? DATE_IN_TEXT
                            .matcher(cell.text())
                            .results()
                            .map(match -> Cell.of(match.group()))
                            .filter(dates::looksLikeDate)
                            .findFirst()
                    : Optional.of(cell).filter(dates::looksLikeDate);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
