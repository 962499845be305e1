package app.ringside.report.export;

import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.jfree.chart.JFreeChart;

/** Contents and a summary, then each section with its tables beside their charts, then an appendix of the rest. */
final class PdfReport {
    private static final int CHART_HEIGHT = 165;
    private static final int MOST_ROWS_BESIDE = 32;
    private static final float LINE_OF_CONTENTS = 15;

    private final PdfPages pages;
    private final PdfParts parts;
    private final Report report;
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final Map<String, PdfPages.Place> contents = new LinkedHashMap<>();
    private final IdentityHashMap<Section, List<Table>> leftOver = new IdentityHashMap<>();

    private PdfReport(PdfPages pages, Report report, Progress progress) {
        this.pages = pages;
        this.report = report;
        parts = new PdfParts(pages, progress);
    }

    static void write(Report report, ReportStyle style, OutputStream out, Progress progress) throws IOException {
        if (style.isBrief()) {
            PdfBrief.write(report, style, out, progress);
            return;
        }
        try (PDDocument document = new PDDocument()) {
            try (PdfPages pages = new PdfPages(document, style.paper())) {
                PdfReport writer = new PdfReport(pages, report, progress);
                writer.print(style);
                document.getDocumentCatalog().setDocumentOutline(writer.outline);
            }
            save(document, style.titleOf(report), out);
        }
    }

    static void writeChart(JFreeChart chart, int width, int height, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDPage page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                PdfPages.draw(document, content, new PdfText(document), chart, width, height);
            }
            save(document, chart.getTitle() == null ? "" : chart.getTitle().getText(), out);
        }
    }

    static void save(PDDocument document, String title, OutputStream out) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Ringside");
        document.save(org.apache.commons.io.output.CloseShieldOutputStream.wrap(out));
    }

    private void print(ReportStyle style) throws IOException {
        List<Section> sections = report.sections();
        boolean hasSeveral = sections.size() > 1;
        parts.head(report, style);
        pages.paragraph(hasSeveral ? "Contents" : "", PdfParts.HEADING);
        PdfPages.Place table = pages.here();
        if (hasSeveral) {
            pages.down(LINE_OF_CONTENTS * (sections.size() + 2));
            summary();
        }
        for (int i = 0; i < sections.size(); i++) {
            parts.progress()
                    .step(
                            i / (double) sections.size(),
                            "Writing " + sections.get(i).title());
            section(sections.get(i), hasSeveral || !style.titleOf(report).equals(report.title()));
        }
        appendix();
        pages.goBackTo(table);
        for (Map.Entry<String, PdfPages.Place> entry :
                hasSeveral ? contents.entrySet() : Set.<Map.Entry<String, PdfPages.Place>>of()) {
            String number = String.valueOf(entry.getValue().page() + 1);
            pages.put(entry.getKey(), PdfParts.BODY, 0, 0);
            pages.put(number, PdfParts.BODY, 160 - pages.width(number, PdfParts.BODY), 0);
            pages.link(entry.getValue(), LINE_OF_CONTENTS);
            pages.down(LINE_OF_CONTENTS);
        }
        pages.numberPages(Provenance.of(report).data() + " · " + style.titleOf(report));
    }

    private void summary() throws IOException {
        chapter("Summary", 100, true);
        Set<String> said = new HashSet<>();
        for (Section section : report.sections()) {
            pages.makeRoom(45);
            pages.paragraph(section.title(), PdfParts.HEADING);
            pages.paragraph(section.headline(), PdfParts.BODY);
            for (Section.Note note : section.notes()) {
                if (note.isWarning() && said.add(note.text())) {
                    pages.bullet(note.text(), PdfParts.WARNING);
                }
            }
            pages.down(3);
        }
    }

    private void section(Section section, boolean showsTitle) throws IOException {
        PDOutlineItem chapter = chapter(section.title(), CHART_HEIGHT + 170, showsTitle);
        pages.paragraph(section.headline(), PdfParts.HEADLINE);
        parts.figures(section.figures());
        for (Section.Note note : section.notes()) {
            pages.paragraph(note.text(), note.isWarning() ? PdfParts.WARNING : PdfParts.SMALL);
        }
        List<Table> rest = new ArrayList<>(report.printedTables(section));
        for (Section.Page page : section.pages()) {
            // A page's first table is about its charts, and so is any that has the name of one.
            List<Table> beside = rest.stream()
                    .filter(table -> PdfTable.height(table)
                                    <= (page.tables().contains(table) ? 2 : 1) * MOST_ROWS_BESIDE
                            && (page.tables().indexOf(table) == 0
                                    || page.charts().stream()
                                            .anyMatch(chart -> chart.name().equals(table.name()))))
                    .toList();
            if (page.charts().isEmpty() && beside.isEmpty()) {
                continue;
            }
            rest.removeAll(beside);
            pages.down(6);
            pages.makeRoom(
                    page.charts().isEmpty()
                            ? 250
                            : CHART_HEIGHT + (page.finding().isEmpty() ? 22 : 55));
            bookmark(chapter, page.title());
            pages.paragraph(page.title(), PdfParts.HEADING);
            pages.paragraph(page.finding(), PdfParts.BODY);
            parts.charts(page.charts(), CHART_HEIGHT);
            for (Table table : beside) {
                new PdfTable(pages, table).print(parts.progress());
            }
        }
        leftOver.put(section, rest);
    }

    private void appendix() throws IOException {
        PDOutlineItem chapter = chapter("Appendix", 200, true);
        bookmark(chapter, "Data and settings");
        pages.paragraph("Data and settings", PdfParts.HEADING);
        for (Map.Entry<String, String> line : report.about().entrySet()) {
            pages.paragraph(line.getKey() + ": " + line.getValue(), PdfParts.SMALL);
        }
        for (Section section : report.sections()) {
            List<Table> rest = leftOver.getOrDefault(section, List.of());
            List<String> unprinted = section.tables().stream()
                    .filter(table -> table.rowCount() > 0
                            && !report.printedTables(section).contains(table))
                    .map(Table::title)
                    .toList();
            if (!rest.isEmpty() || !unprinted.isEmpty()) {
                pages.down(6);
                pages.makeRoom(rest.isEmpty() ? 50 : 250);
                bookmark(chapter, section.title());
                pages.paragraph(section.title() + ": further tables", PdfParts.HEADING);
                pages.paragraph(
                        unprinted.isEmpty()
                                ? ""
                                : "Too long to print, but in the workbook: " + String.join("; ", unprinted) + ".",
                        PdfParts.SMALL);
                for (Table table : rest) {
                    new PdfTable(pages, table).print(parts.progress());
                }
            }
        }
    }

    /** It starts on this page if so much room is left. */
    private PDOutlineItem chapter(String title, float room, boolean showsTitle) throws IOException {
        pages.down(showsTitle ? 14 : 0);
        pages.makeRoom(room);
        contents.put(title, pages.here());
        PDOutlineItem item = bookmark(outline, title);
        pages.paragraph(showsTitle ? title : "", PdfParts.SECTION);
        return item;
    }

    private PDOutlineItem bookmark(PDOutlineNode parent, String title) {
        PDOutlineItem item = new PDOutlineItem();
        item.setTitle(title);
        item.setDestination(pages.destination(pages.here()));
        parent.addLast(item);
        return item;
    }
}
