package app.ringside.analysis.internal;

import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.internal.ModelSheet;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.Quoted;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The answers that go into a report. The window's export and the {@code report} command are both this.
 *
 * @param refusals why the other analyses have no answer
 */
public record Findings(Results results, List<Answer> answers, Map<Analysis, InputException> refusals) {
    public static Findings of(
            List<Analysis> analyses, SettingValues values, Defaults defaults, Results results, Progress progress) {
        List<Answer> answers = new ArrayList<>();
        Map<Analysis, InputException> refusals = new LinkedHashMap<>();
        double count = analyses.size();
        for (int i = 0; i < count; i++) {
            Analysis analysis = analyses.get(i);
            try {
                answers.add(AnalysisRun.of(
                        analysis,
                        analysis.inputs(values, defaults),
                        results,
                        progress.stage(i / count, (i + 1) / count),
                        AnalysisRun.Watcher.NONE));
            } catch (InputException refusal) {
                refusals.put(analysis, refusal);
            }
        }
        return new Findings(results, answers, refusals);
    }

    public Publication report(ReportStyle style) {
        Map<String, String> assumptions = new LinkedHashMap<>();
        answers.forEach(answer -> assumptions.put(
                answer.section().title() + " settings",
                answer.assumptions().stream().map(Object::toString).collect(Collectors.joining(" · "))));
        Map<Section, ModelSheet> models = new HashMap<>();
        answers.forEach(answer -> answer.result().model().ifPresent(model -> models.put(answer.section(), model)));
        return new Publication(
                Report.of(
                        results.dataset(),
                        results.filter(),
                        assumptions,
                        answers.stream().map(Answer::section).toList()),
                style,
                models);
    }

    /** The answer whose result is of this type, if there is one. */
    public <R extends Result> Optional<Quoted<R>> find(Class<R> type) {
        return answers.stream()
                .filter(answer -> type.isInstance(answer.result()))
                .map(answer -> new Quoted<>(type.cast(answer.result()), answer.section()))
                .findFirst();
    }
}
