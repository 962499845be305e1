package app.ringside.cli;

import app.ringside.analysis.internal.Findings;
import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.brief.Briefs;
import app.ringside.analysis.internal.brief.ReportPanel;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingException;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.settings.TableFiles;
import app.ringside.data.InputException;
import app.ringside.project.Project;
import app.ringside.project.UserFolder;
import app.ringside.report.Section;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.ReportStyle;
import app.ringside.report.internal.brief.ReportSummary;
import app.ringside.work.Progress;
import com.google.common.base.Joiner;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Every section that the data supports. A project's is the report that its window would export. */
final class ReportCommand extends SectionCommand {
    /** A flag that sets what has the same flag in each of these analyses; in all, if none is named. */
    private record SharedFlag(String flag, String syntax, String help, List<String> analyses) {}

    private static final String SECTIONS = "--sections";
    private static final String BRIEF = "--brief";

    private static final List<SharedFlag> SHARED = List.of(
            new SharedFlag("--aht", "SECONDS", "The handle time, in place of the data's.", List.of()),
            new SharedFlag("--holidays", "COUNTRY", "The center's public holidays.", List.of()),
            new SharedFlag(
                    "--mark",
                    "DATE=WHAT",
                    "A day or a range FROM..TO that is closed, to exclude, or an event.",
                    List.of()),
            new SharedFlag("--target", "SHARE", "The service level.", List.of()),
            new SharedFlag("--answer-within", "SECONDS", "The time that it counts up to.", List.of()),
            new SharedFlag("--level-over", "offered|answered", "The calls that it is a share of.", List.of()),
            new SharedFlag("--short-abandon", "SECONDS", "Leaves out those who hang up sooner.", List.of()),
            new SharedFlag(
                    "--open",
                    "HOURS",
                    "Such as Mon-Fri 08:00-18:00; Sat 09:00-13:00.",
                    List.of(Setting.CENTER, "plan")),
            new SharedFlag("--shrinkage", "SHARE", "Paid time off the phones.", List.of()),
            new SharedFlag("--agent-cost", "N", "The cost of an agent-hour.", List.of("plan", "hiring")),
            new SharedFlag("--currency", "SIGN", "Shown with every amount.", List.of(Setting.CENTER)),
            new SharedFlag("--confidence", "SHARE", "The share of days that the plan is to hold on.", List.of("plan")),
            new SharedFlag("--every", "INTERVAL", "The interval of the seasonality section.", List.of("seasonality")),
            new SharedFlag("--seed", "N", "Seeds whatever is random (default: 1).", List.of()));

    ReportCommand(UserFolder folder) {
        super(folder);
    }

    @Override
    String purpose() {
        return "Write every section that the data supports, with a project's own settings if it is one.";
    }

    @Override
    void addOwnOptions(CommandLine.Model.CommandSpec command) {
        command.addOption(CommandLine.Model.OptionSpec.builder(SECTIONS)
                .type(String[].class)
                .arity("1")
                .splitRegex(",")
                .paramLabel("NAME")
                .description("Only these: " + String.join(", ", names())
                        + ". Without a project, these are left out unless they are named: "
                        + String.join(", ", Briefs.OPTIONAL) + ".")
                .build());
        command.addOption(CommandLine.Model.OptionSpec.builder(BRIEF)
                .type(boolean.class)
                .description(
                        "Write three pages at most, for a manager, in place of the full report. It always has the forecast and the plan; --sections adds to them.")
                .build());
        ReportPanel.settings()
                .forEach(setting -> command.addOption(CommandLine.Model.OptionSpec.builder(setting.flag())
                        .type(String.class)
                        .paramLabel(setting.codec().syntax())
                        .description(setting.help())
                        .build()));
        command.addOption(CommandLine.Model.OptionSpec.builder(QueueSettings.FILE.flag())
                .type(String.class)
                .paramLabel(QueueSettings.FILE.syntax())
                .description(QueueSettings.FILE.help())
                .build());
        SHARED.forEach(shared -> command.addOption(CommandLine.Model.OptionSpec.builder(shared.flag)
                .type(settingsOf(shared).get(0).joiner().isPresent() ? String[].class : String.class)
                .arity("1")
                .paramLabel(shared.syntax)
                .description(shared.help)
                .build()));
    }

    @Override
    Product run(@Nullable Project project, CommandLine.ParseResult parsed, Progress progress) {
        SettingValues values = withFlags(
                withCenter(
                        project == null ? SettingValues.NONE : SettingValues.fromProject(project.settings()), progress),
                parsed);
        ReportStyle style = ReportPanel.style(values, parsed.hasMatchedOption(BRIEF));
        // A bad logo is refused before the slow work.
        style.readLogo();
        List<String> usual = style.isBrief()
                ? Briefs.screens(
                        name -> project != null && Briefs.isInUse(name, SettingValues.fromProject(project.settings())))
                : names().stream()
                        .filter(name -> project != null || !Briefs.OPTIONAL.contains(name))
                        .toList();
        List<String> named = List.of(parsed.matchedOptionValue(SECTIONS, usual.toArray(String[]::new)));
        List<String> wanted = style.isBrief() ? Briefs.screens(named::contains) : named;
        named.forEach(name -> InputException.unless(
                names().contains(name),
                "There is no section \"" + name + "\". The sections are: " + String.join(", ", names()) + "."));
        InputException.unless(hasFiles(), "Name at least one file to read.");
        Results results = read(project, List.of(), progress);
        sayHowRead(results);
        Defaults defaults = project != null || wantsWindowSettings() ? Defaults.WINDOW : Defaults.REPORT;
        Findings findings = Findings.of(
                wanted.stream().map(Analyses::named).toList(),
                style.isBrief() ? Briefs.settings(values) : values,
                defaults,
                results,
                progress);
        List<String> omissions = findings.refusals().entrySet().stream()
                .map(refusal -> "No " + refusal.getKey().about().name() + " section: " + explain(refusal.getValue()))
                .toList();
        InputException.unless(!findings.answers().isEmpty(), String.join("\n", omissions));
        if (defaults == Defaults.REPORT) {
            findings.answers()
                    .forEach(answer ->
                            say("Assumed for " + answer.analysis().about().name() + ": "
                                    + Joiner.on("; ").join(answer.assumptions()) + "."));
        }
        Publication publication =
                style.isBrief() ? new Publication(Briefs.of(findings), style) : findings.report(style);
        List<Section> sections = publication.report().sections();
        Section shown = style.isBrief() ? sections.get(0) : ReportSummary.of(sections, omissions);
        return new Product(shown, shown.tables().get(0), findings, () -> publication);
    }

    private static SettingValues withFlags(SettingValues start, CommandLine.ParseResult parsed) {
        SettingValues values = start;
        for (Setting<?> setting : ReportPanel.settings()) {
            try {
                values = parsed.hasMatchedOption(setting.flag())
                        ? SettingFlags.with(values, setting, parsed.matchedOptionValue(setting.flag(), ""))
                        : values;
            } catch (InputException refusal) {
                throw SettingFlags.naming(setting.flag(), refusal);
            }
        }
        String queues = QueueSettings.FILE.flag();
        try {
            values = parsed.hasMatchedOption(queues)
                    ? SettingFlags.with(
                            values,
                            QueueSettings.QUEUES,
                            TableFiles.textFor(QueueSettings.QUEUES, parsed.matchedOptionValue(queues, "")))
                    : values;
        } catch (InputException refusal) {
            throw SettingFlags.naming(queues, refusal);
        }
        for (SharedFlag shared : SHARED) {
            if (parsed.hasMatchedOption(shared.flag)) {
                try {
                    for (Setting<?> setting : settingsOf(shared)) {
                        values = SettingFlags.with(
                                values,
                                setting,
                                String.join(
                                        setting.joiner().orElse(""),
                                        parsed.matchedOption(shared.flag).stringValues()));
                    }
                } catch (InputException refusal) {
                    throw SettingFlags.naming(shared.flag, refusal);
                }
            }
        }
        return values;
    }

    private static List<Setting<?>> settingsOf(SharedFlag shared) {
        return (shared.analyses.isEmpty() ? names() : shared.analyses)
                .stream()
                        .flatMap(name -> Analyses.named(name).panel().settings().stream())
                        .filter(setting -> setting.flag().equals(shared.flag))
                        .toList();
    }

    private static String explain(InputException refusal) {
        return refusal.getMessage()
                + SHARED.stream()
                        .filter(shared -> refusal instanceof SettingException fault
                                && settingsOf(shared).contains(fault.setting()))
                        .map(shared -> " (" + shared.flag + ")")
                        .collect(Collectors.joining());
    }

    private static List<String> names() {
        return Analyses.SCREENS.stream()
                .map(analysis -> analysis.about().name())
                .toList();
    }
}
