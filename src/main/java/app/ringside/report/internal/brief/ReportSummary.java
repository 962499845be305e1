package app.ringside.report.internal.brief;

import app.ringside.report.Section;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.util.List;

/** A report's headlines as a section of their own. */
public final class ReportSummary {
    private ReportSummary() {}

    /** {@code omissions} say what the data could not support. */
    public static Section of(List<Section> sections, List<String> omissions) {
        SectionBuilder summary = new SectionBuilder("Report");
        omissions.forEach(summary::note);
        summary.table(TableMaker.of("sections", "Sections", sections)
                .text("section", "Section", Section::title)
                .text("headline", "Finding", Section::headline)
                .build());
        sections.stream()
                .flatMap(section -> section.charts().stream())
                .forEach(chart -> summary.chart("Charts", chart));
        return summary.build("The report has " + Wording.counted(sections.size(), "section") + ".");
    }
}
