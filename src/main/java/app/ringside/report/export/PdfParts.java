package app.ringside.report.export;

import app.ringside.report.Chart;
import app.ringside.report.ChartTheme;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Lists;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** The pieces that the full report and the brief share. */
record PdfParts(PdfPages pages, Progress progress) {
    static final PdfPages.Type SECTION = new PdfPages.Type(true, 17, PdfPages.ACCENT);
    static final PdfPages.Type HEADLINE = new PdfPages.Type(true, 11.5f, PdfPages.INK);
    static final PdfPages.Type HEADING = new PdfPages.Type(true, 11, PdfPages.ACCENT);
    static final PdfPages.Type BODY = new PdfPages.Type(false, 9.5f, PdfPages.INK);
    static final PdfPages.Type WARNING = new PdfPages.Type(false, 8.5f, 0x9a4200);
    static final PdfPages.Type SMALL = new PdfPages.Type(false, 8, PdfPages.MUTED);
    private static final PdfPages.Type TITLE = new PdfPages.Type(true, 22, PdfPages.ACCENT);
    private static final int MOST_LINES_OF_A_NOTE = 8;
    private static final float LOGO_WIDTH = 120;
    private static final float LOGO_HEIGHT = 46;

    /** The title and the logo, what data it is from, and the analyst's note. */
    void head(Report report, ReportStyle style) throws IOException {
        BufferedImage logo = style.readLogo().orElse(null);
        float room = logo == null ? pages.width : pages.width - LOGO_WIDTH - 12;
        if (logo != null) {
            pages.picture(logo, LOGO_WIDTH, LOGO_HEIGHT);
        }
        pages.paragraph(style.titleOf(report), TITLE, 0, room);
        pages.paragraph(Provenance.of(report).inFull(), SMALL, 0, room);
        pages.down(4);
        pages.paragraph(
                style.note().lines().count() > MOST_LINES_OF_A_NOTE
                        ? CharMatcher.whitespace().collapseFrom(style.note(), ' ')
                        : style.note(),
                BODY);
        pages.down(4);
    }

    void figures(List<Section.Figure> figures) throws IOException {
        int across = figures.size() == 5 || figures.size() == 6 ? 3 : 4;
        float column = pages.width / across;
        for (List<Section.Figure> row : Lists.partition(figures, across)) {
            pages.makeRoom(34);
            for (int i = 0; i < row.size(); i++) {
                String value = row.get(i).value();
                pages.put(pages.wrap(row.get(i).label(), SMALL, column - 4).get(0), SMALL, i * column, 2);
                pages.put(
                        value,
                        new PdfPages.Type(
                                true,
                                Math.min(
                                        HEADLINE.size(), HEADLINE.size() * (column - 6) / pages.width(value, HEADLINE)),
                                PdfPages.INK),
                        i * column,
                        13);
            }
            pages.down(33);
        }
    }

    void charts(List<Chart> charts, float height) throws IOException {
        int next = 0;
        while (next < charts.size()) {
            progress.checkCancelled();
            int across = next + 1 < charts.size()
                            && !charts.get(next).isWide()
                            && !charts.get(next + 1).isWide()
                    ? 2
                    : 1;
            pages.makeRoom(height);
            for (int i = 0; i < across; i++) {
                pages.chart(
                        charts.get(next++).draw(ChartTheme.LIGHT),
                        i * pages.width / across,
                        pages.width / across,
                        height);
            }
            pages.down(height + 4);
        }
    }
}
