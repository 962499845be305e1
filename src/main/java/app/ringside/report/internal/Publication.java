package app.ringside.report.internal;

import app.ringside.report.Report;
import app.ringside.report.Section;
import java.util.Map;

/** A report with all that writing it needs: how it is dressed, and the models of those sections that have one. */
public record Publication(Report report, ReportStyle style, Map<Section, ModelSheet> models) {
    public Publication(Report report, ReportStyle style) {
        this(report, style, Map.of());
    }
}
