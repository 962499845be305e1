package app.ringside.report.export;

import app.ringside.report.Chart;
import app.ringside.report.XyChart;
import app.ringside.report.internal.Provenance;
import app.ringside.work.Progress;
import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.xssf.streaming.SXSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFDrawing;

/** A workbook's charts, which read their values from one data sheet. */
final class WorkbookCharts {
    static final String DATA_SHEET = "Chart data";
    private static final int COLUMNS_A_CHART = 10;
    private static final int ROWS_A_CHART = 20;

    private final SXSSFSheet data;
    private final Provenance source;
    private int nextRow;

    WorkbookCharts(SXSSFSheet data, Provenance source) {
        this.source = source;
        this.data = data;
    }

    void draw(List<Chart> charts, SXSSFSheet sheet, Progress progress) throws IOException {
        sheet.setDisplayGridlines(false);
        sheet.createDrawingPatriarch();
        XSSFDrawing drawing = sheet.getDrawingPatriarch();
        for (int i = 0; i < charts.size(); i++) {
            progress.checkCancelled();
            int left = i % 2 * COLUMNS_A_CHART;
            int top = i / 2 * ROWS_A_CHART;
            XSSFClientAnchor anchor =
                    drawing.createAnchor(0, 0, 0, 0, left, top, left + COLUMNS_A_CHART, top + ROWS_A_CHART);
            if (NativeChart.suits(charts.get(i))) {
                new NativeChart((XyChart) charts.get(i), drawing.createChart(anchor), data, this::below).plot(source);
            } else {
                drawing.createPicture(
                        anchor,
                        sheet.getWorkbook()
                                .addPicture(
                                        Exports.png(ChartImage.render(source.draw(charts.get(i)), 640, 400)),
                                        Workbook.PICTURE_TYPE_PNG));
            }
        }
    }

    private CellAddress below(int rows) {
        nextRow += rows;
        return new CellAddress(nextRow - rows, 0);
    }
}
