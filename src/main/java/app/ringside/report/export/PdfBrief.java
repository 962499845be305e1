package app.ringside.report.export;

import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import com.google.common.base.Ascii;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;

/** A brief in three pages at most. If it runs over, its charts shrink, and then its last warnings are counted instead of printed. */
final class PdfBrief {
    private static final int MOST_PAGES = 3;
    private static final int MOST_WARNINGS = 24;
    private static final int LONGEST_WARNING = 600;

    private PdfBrief() {}

    static void write(Report report, ReportStyle style, OutputStream out, Progress progress) throws IOException {
        int warnings = Math.min(MOST_WARNINGS, report.sections().get(0).notes().size());
        for (float chartHeight = 170; ; chartHeight = Math.max(110, chartHeight - 30)) {
            try (PDDocument document = new PDDocument()) {
                try (PdfPages pages = new PdfPages(document, style.paper())) {
                    print(new PdfParts(pages, progress), report, style, chartHeight, warnings);
                }
                if (document.getNumberOfPages() <= MOST_PAGES || warnings == 0) {
                    PdfReport.save(document, style.titleOf(report), out);
                    return;
                }
            }
            warnings = chartHeight > 110 ? warnings : 3 * warnings / 4;
        }
    }

    private static void print(PdfParts parts, Report report, ReportStyle style, float chartHeight, int warnings)
            throws IOException {
        PdfPages pages = parts.pages();
        Section brief = report.sections().get(0);
        parts.head(report, style);
        pages.paragraph(brief.headline(), PdfParts.HEADLINE);
        parts.figures(brief.figures());
        if (!brief.notes().isEmpty()) {
            pages.paragraph(
                    (brief.notes().size() == 1
                                    ? "Read the warning"
                                    : "Read the " + brief.notes().size() + " warnings")
                            + " at the end before you act on this.",
                    PdfParts.WARNING);
        }
        for (Section.Page part : brief.pages()) {
            List<String> points = part.finding()
                    .lines()
                    .filter(point -> !point.equals(brief.headline()))
                    .toList();
            pages.down(6);
            pages.makeRoom(24 + 20 * points.size() + (part.charts().isEmpty() ? 0 : chartHeight));
            pages.paragraph(part.title(), PdfParts.HEADING);
            for (String point : points) {
                if (part.charts().isEmpty() && points.size() > 1) {
                    pages.bullet(point, PdfParts.BODY);
                } else {
                    pages.paragraph(point, PdfParts.BODY);
                }
            }
            parts.charts(part.charts(), chartHeight);
        }
        if (!brief.notes().isEmpty()) {
            pages.down(6);
            pages.makeRoom(50);
            pages.paragraph("Warnings", PdfParts.HEADING);
            for (Section.Note note : brief.notes().subList(0, warnings)) {
                pages.bullet(Ascii.truncate(note.text(), LONGEST_WARNING, "…"), PdfParts.WARNING);
            }
            if (warnings < brief.notes().size()) {
                pages.bullet(
                        "There are " + (brief.notes().size() - warnings) + " more, which the full report has.",
                        PdfParts.WARNING);
            }
        }
        pages.numberPages(Provenance.of(report).data() + " · " + style.titleOf(report));
    }
}
