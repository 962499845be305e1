package app.ringside.cli;

import app.ringside.analysis.internal.Analysis;
import app.ringside.analysis.internal.AnalysisRun;
import app.ringside.analysis.internal.Answer;
import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.NeedsData;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import app.ringside.project.Project;
import app.ringside.project.UserFolder;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The command of any one analysis. */
final class AnalysisCommand extends SectionCommand {
    private final Analysis analysis;
    private final SettingFlags flags;

    AnalysisCommand(Analysis analysis, UserFolder folder) {
        super(folder);
        this.analysis = analysis;
        flags = new SettingFlags(analysis);
    }

    @Override
    String purpose() {
        return analysis.about().purpose();
    }

    @Override
    void addOwnOptions(CommandLine.Model.CommandSpec command) {
        flags.addTo(command);
    }

    @Override
    Product run(@Nullable Project project, CommandLine.ParseResult parsed, Progress progress) {
        Inputs inputs = inputs(project, parsed, progress);
        List<String> columns = inputs.settings().stream()
                .filter(setting -> setting.namesColumns() && flags.wasGiven(setting))
                .flatMap(setting -> Codecs.lines(inputs.text(setting)).stream())
                .toList();
        Results results = read(project, columns, progress);
        if (analysis.showsTheImport()) {
            sayHowSure(results, true);
        } else {
            sayHowRead(results);
        }
        Answer answer;
        try {
            answer = AnalysisRun.of(analysis, inputs, results, progress, new AnalysisRun.Watcher() {
                @Override
                public boolean readsAll() {
                    return writesAFile() || wantsWindowSettings();
                }
            });
        } catch (NeedsData lack) {
            throw results.dataset() != null
                    ? lack
                    : new InputException(
                            project == null
                                    ? "Name at least one file to read."
                                    : "The project holds settings but no data.",
                            lack);
        } catch (InputException refusal) {
            throw flags.explain(refusal);
        }
        sayWhatWasAssumed(answer, project != null);
        Findings findings = new Findings(results, List.of(answer), Map.of());
        return new Product(
                answer.section(),
                answer.result()
                        .tableToRead()
                        .map(answer.section()::table)
                        .orElse(answer.section().tables().get(0)),
                findings,
                () -> findings.report(ReportStyle.PLAIN));
    }

    private Inputs inputs(@Nullable Project project, CommandLine.ParseResult parsed, Progress progress) {
        boolean fromWindow = startsFromTheWindow();
        SettingValues values = flags.over(
                withCenter(
                        fromWindow && project != null
                                ? SettingValues.fromProject(project.settings())
                                : SettingValues.NONE,
                        progress),
                parsed);
        for (Setting<?> setting : analysis.panel().settings()) {
            if (shows(setting.tables())) {
                values = values.with(setting, "true");
            }
        }
        return analysis.inputs(values, fromWindow ? Defaults.WINDOW : Defaults.COMMAND);
    }

    /** A center is the same in the window and in its command, whose point is to show what a project holds. */
    private boolean startsFromTheWindow() {
        return wantsWindowSettings() || analysis.equals(Analyses.CENTER);
    }

    private static boolean isSetByTheCenter(Setting<?> setting, SettingValues values) {
        return setting.center().map(values::has).orElse(setting.isOfTheCenter() && values.has(setting));
    }

    private void sayWhatWasAssumed(Answer answer, boolean fromProject) {
        answer.remarks().forEach(this::say);
        List<String> assumed = answer.assumptions().stream()
                .filter(assumption -> !flags.wasGiven(assumption.setting())
                        && !shows(assumption.setting().tables()))
                .filter(assumption ->
                        !isSetByTheCenter(assumption.setting(), answer.inputs().values()))
                .map(assumption -> assumption + " [" + flags.flagOf(assumption.setting()) + "]")
                .toList();
        if (!startsFromTheWindow() && !assumed.isEmpty()) {
            say("Assumed: " + String.join("; ", assumed) + ".");
            say("These are the command's defaults. Add --window-settings to start from "
                    + (fromProject ? "the project's settings." : "the window's."));
        }
    }
}
