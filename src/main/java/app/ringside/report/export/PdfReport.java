package app.ringside.report.export;

import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.work.Progress;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jfree.chart.JFreeChart;

/** A title page, a page of findings, then each section with vector charts and its tables. */
final class PdfReport {
    private static final PdfPages.Type TITLE = new PdfPages.Type(true, 30, PdfPages.ACCENT);
    private static final PdfPages.Type SECTION = new PdfPages.Type(true, 18, PdfPages.ACCENT);
    private static final PdfPages.Type HEADLINE = new PdfPages.Type(true, 12, PdfPages.INK);
    private static final PdfPages.Type HEADING = new PdfPages.Type(true, 11, PdfPages.ACCENT);
    private static final PdfPages.Type BODY = new PdfPages.Type(false, 9.5f, PdfPages.INK);
    private static final PdfPages.Type WARNING = new PdfPages.Type(false, 9, 0x9a4200);
    private static final PdfPages.Type SMALL = new PdfPages.Type(false, 8, PdfPages.MUTED);
    private static final int CHART_HEIGHT = 180;
    private static final int FIGURES_A_ROW = 4;

    private final PdfPages pages;
    private final Report report;

    private PdfReport(PdfPages pages, Report report) {
        this.pages = pages;
        this.report = report;
    }

    static void write(Report report, OutputStream out, Progress progress) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(report.title());
            document.getDocumentInformation().setCreator("Ringside");
            try (PdfPages pages = new PdfPages(document)) {
                new PdfReport(pages, report).print(progress);
            }
            document.save(org.apache.commons.io.output.CloseShieldOutputStream.wrap(out));
        }
    }

    static void writeChart(JFreeChart chart, int width, int height, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                PdfPages.draw(document, content, chart, width, height);
            }
            document.save(org.apache.commons.io.output.CloseShieldOutputStream.wrap(out));
        }
    }

    private void print(Progress progress) throws IOException {
        pages.down(170);
        pages.paragraph(report.title(), TITLE);
        pages.paragraph(report.source(), HEADLINE);
        pages.down(40);
        for (Map.Entry<String, String> line : report.about().entrySet()) {
            pages.paragraph(line.getKey() + ": " + line.getValue(), SMALL);
        }
        List<Section> sections = report.sections();
        if (sections.size() > 1) {
            pages.newPage();
            pages.paragraph("Summary", SECTION);
            for (Section section : sections) {
                pages.paragraph(section.title(), HEADING);
                pages.paragraph(section.headline(), BODY);
                pages.paragraph(
                        section.figures().stream()
                                .limit(FIGURES_A_ROW)
                                .map(figure -> figure.label() + ": " + figure.value())
                                .collect(Collectors.joining("  ·  ")),
                        SMALL);
                pages.down(10);
            }
        }
        for (int i = 0; i < sections.size(); i++) {
            progress.step(
                    i / (double) sections.size(), "Writing " + sections.get(i).title());
            section(sections.get(i), progress);
        }
        pages.numberPages(report.title() + " · " + report.source());
    }

    private void section(Section section, Progress progress) throws IOException {
        pages.newPage();
        pages.paragraph(section.title(), SECTION);
        pages.paragraph(section.headline(), HEADLINE);
        float column = PdfPages.WIDTH / FIGURES_A_ROW;
        for (List<Section.Figure> row : Lists.partition(section.figures(), FIGURES_A_ROW)) {
            for (int i = 0; i < row.size(); i++) {
                String value = row.get(i).value();
                pages.put(pages.wrap(row.get(i).label(), SMALL, column - 4).get(0), SMALL, i * column, 2);
                pages.put(
                        value,
                        new PdfPages.Type(
                                true, Math.min(12, 12 * (column - 6) / pages.width(value, HEADLINE)), PdfPages.INK),
                        i * column,
                        13);
            }
            pages.down(36);
        }
        for (Section.Note note : section.notes()) {
            pages.paragraph(note.text(), note.isWarning() ? WARNING : SMALL);
        }
        for (Section.Page page : section.pages()) {
            if (Report.prints(page)) {
                pages.down(8);
                pages.makeRoom(page.charts().isEmpty() ? 60 : CHART_HEIGHT + 70);
                pages.paragraph(page.title(), HEADING);
                pages.paragraph(page.finding(), BODY);
                charts(page.charts(), progress);
            }
        }
        pages.down(10);
        for (Table table : report.printedTables(section)) {
            new PdfTable(pages, table).print(progress);
        }
    }

    private void charts(List<Chart> charts, Progress progress) throws IOException {
        int next = 0;
        while (next < charts.size()) {
            progress.checkCancelled();
            int across = next + 1 < charts.size()
                            && !charts.get(next).isWide()
                            && !charts.get(next + 1).isWide()
                    ? 2
                    : 1;
            pages.makeRoom(CHART_HEIGHT);
            for (int i = 0; i < across; i++) {
                pages.chart(
                        charts.get(next++).draw(ChartTheme.LIGHT),
                        i * PdfPages.WIDTH / across,
                        PdfPages.WIDTH / across,
                        CHART_HEIGHT);
            }
            pages.down(CHART_HEIGHT + 4);
        }
    }
}
