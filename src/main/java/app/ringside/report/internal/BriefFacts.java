package app.ringside.report.internal;

import app.ringside.report.Section;
import java.util.List;

/**
 * What a brief is written from.
 *
 * @param wage the cost of a paid hour, or NaN
 * @param assumptions in sentences
 * @param gaps what the analyst should still give, in sentences
 * @param omissions why sections are missing
 */
public record BriefFacts(
        List<Section> sections, double wage, List<String> assumptions, List<String> gaps, List<String> omissions) {}
