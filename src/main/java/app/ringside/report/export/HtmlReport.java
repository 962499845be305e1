package app.ringside.report.export;

import app.ringside.report.Chart;
import app.ringside.report.Format;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import com.google.common.html.HtmlEscapers;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;

/** One HTML file that needs nothing beside it and runs no script. */
final class HtmlReport {
    private static final String STYLE = """
            body{font:15px/1.5 Inter,Helvetica,Arial,sans-serif;color:#1f2328;max-width:1040px;margin:2em auto;padding:0 1em}
            h1{font-size:2em;margin-bottom:0}h2{color:#0072b2;margin-top:2em;border-bottom:1px solid #e6e9ed}a{color:#0072b2}
            .headline{font-size:1.25em;font-weight:600}.muted,dt{color:#59636e}.warning{color:#9a4200}
            .figures{display:flex;flex-wrap:wrap;gap:.6em 2.2em}.figures dd{margin:0;font-size:1.3em;font-weight:600}
            img{width:49%;min-width:320px}img.wide{width:100%}img.logo{float:right;width:auto;min-width:0;max-width:200px;max-height:72px}.scroll{overflow:auto;max-height:32em}summary{cursor:pointer;margin:.4em 0}
            table{border-collapse:collapse;font-size:13px}th,td{padding:.25em .7em;border-bottom:1px solid #e6e9ed;text-align:left}
            th{position:sticky;top:0;background:#f3f5f7}.n{text-align:right;white-space:nowrap}
            """;

    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    static void write(Report report, ReportStyle style, OutputStream out, Progress progress) throws IOException {
        HtmlReport page = new HtmlReport();
        page.html
                .append(
                        "<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\"><style>")
                .append(STYLE)
                .append("</style>");
        page.add("title", style.titleOf(report));
        BufferedImage logo = style.readLogo().orElse(null);
        if (logo != null) {
            page.html
                    .append("<img class=logo alt=Logo src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(Exports.png(logo)))
                    .append("\">");
        }
        page.add("h1", style.titleOf(report)).add("p class=muted", report.source());
        style.note().lines().forEach(line -> page.add("p", line));
        List<Section> sections = report.sections();
        for (int i = 0; i < sections.size() && sections.size() > 1; i++) {
            page.html
                    .append("<p><a href=\"#s")
                    .append(i)
                    .append("\"><b>")
                    .append(escape(sections.get(i).title()))
                    .append("</b></a>: ")
                    .append(escape(sections.get(i).headline()))
                    .append("</p>");
            sections.get(i).notes().stream()
                    .filter(Section.Note::isWarning)
                    .forEach(note -> page.add("p class=warning", note.text()));
        }
        for (int i = 0; i < sections.size(); i++) {
            page.add("h2 id=s" + i, sections.get(i).title())
                    .section(
                            sections.get(i),
                            Provenance.of(report),
                            style.isBrief(),
                            progress.stage(i / (double) sections.size(), (i + 1.0) / sections.size()));
            report.printedTables(sections.get(i)).forEach(page::table);
        }
        page.add("h2", "Data and settings");
        report.about().forEach((label, value) -> page.add("p class=muted", label + ": " + value));
        out.write(page.html.append("</html>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    private void section(Section section, Provenance source, boolean isBrief, Progress progress) throws IOException {
        add("p class=headline", section.headline()).html.append("<dl class=figures>");
        for (Section.Figure figure : section.figures()) {
            html.append("<div title=\"").append(escape(figure.help())).append("\">");
            add("dt", figure.label()).add("dd", figure.value()).html.append("</div>");
        }
        html.append("</dl>");
        section.notes().forEach(note -> add(note.isWarning() ? "p class=warning" : "p class=muted", note.text()));
        for (Section.Page page : section.pages()) {
            if (isBrief || Report.prints(page)) {
                add("h3", page.title());
                page.finding().lines().forEach(point -> add("p", point));
            }
            for (Chart chart : page.charts()) {
                progress.step(0.5, "Drawing " + chart.title());
                byte[] svg = ChartSvg.of(source.draw(chart), chart.isWide() ? 1_040 : 510, 340);
                html.append(chart.isWide() ? "<img class=wide" : "<img")
                        .append(" alt=\"")
                        .append(escape(chart.title()))
                        .append("\" src=\"data:image/svg+xml;base64,")
                        .append(Base64.getEncoder().encodeToString(svg))
                        .append("\">\n");
            }
        }
    }

    private void table(Table table) {
        html.append("<details>");
        add("summary", "Table: " + Report.printedTitle(table)).html.append("<div class=scroll><table><tr>");
        table.columns().forEach(column -> add(column.format() == Format.TEXT ? "th" : "th class=n", column.label()));
        for (int row = 0; row < Report.printedRows(table); row++) {
            html.append("\n<tr>");
            for (Table.Column column : table.columns()) {
                add(column.format() == Format.TEXT ? "td" : "td class=n", column.display(row));
            }
        }
        html.append("</table></div></details>\n");
    }

    private HtmlReport add(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag.replaceFirst(" .*", ""))
                .append('>');
        return this;
    }

    private static String escape(String text) {
        return HtmlEscapers.htmlEscaper().escape(Exports.printable(text));
    }
}
