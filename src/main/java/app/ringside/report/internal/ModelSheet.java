package app.ringside.report.internal;

import java.util.function.BiConsumer;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;

/**
 * A sheet of live formulas, which a workbook has before the charts and tables of the result that it models.
 *
 * @param write fills a sheet that keeps all its rows in memory, given the style of a heading
 */
public record ModelSheet(String name, BiConsumer<Sheet, CellStyle> write) {}
