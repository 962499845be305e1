package app.ringside.cli;

import app.ringside.data.InputException;
import app.ringside.data.Selection;
import app.ringside.project.UserFolder;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.work.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        description = "Write every section that the data supports, with a project's own settings if it is one.",
        sortOptions = false)
final class ReportCommand extends SectionCommand {
    private static final List<String> SECTIONS =
            List.of("seasonality", "forecast", "arrivals", "peaks", "patience", "staffing", "plan");

    private final UserFolder folder;
    private final List<Section> sections = new ArrayList<>();
    private final Map<String, String> flagsUsed = new LinkedHashMap<>();

    @CommandLine.Option(
            names = "--sections",
            paramLabel = "NAME",
            split = ",",
            description = "Only these: seasonality, forecast, arrivals, peaks, patience, staffing, plan.")
    private List<String> wanted = new ArrayList<>();

    @CommandLine.Option(
            names = "--aht",
            paramLabel = "SECONDS",
            description = "The handle time for staffing and the plan, if the data has none.")
    private @Nullable Double handleTime;

    @CommandLine.Option(
            names = "--holidays",
            paramLabel = "COUNTRY",
            description = "Public holidays for the forecast and the plan.")
    private @Nullable String holidays;

    ReportCommand(UserFolder folder) {
        super(folder);
        this.folder = folder;
    }

    @Override
    Section run(Progress progress) {
        wanted.forEach(name -> InputException.unless(
                SECTIONS.contains(name),
                "There is no section \"" + name + "\". The sections are: " + String.join(", ", SECTIONS) + "."));
        Selection selection = select(progress);
        List<String> omissions = new ArrayList<>();
        for (String name : wanted.isEmpty() ? SECTIONS : wanted) {
            List<String> flags = flagsFor(name);
            try {
                Section section = Objects.requireNonNull(
                                Terminal.commands(folder).get(name))
                        .get()
                        .runOn(selection, flags, progress);
                sections.add(section);
                flagsUsed.put(
                        section.title() + " settings",
                        flags.stream()
                                .filter(flag -> !flag.startsWith("--table") && !flag.startsWith("--seed"))
                                .collect(Collectors.joining(" ")));
            } catch (InputException | CommandLine.ParameterException refusal) {
                omissions.add("No " + name + " section: " + refusal.getMessage());
            }
        }
        InputException.unless(!sections.isEmpty(), String.join("\n", omissions));
        return reportOf(sections.get(0)).summary(omissions);
    }

    @Override
    Report reportOf(Section summary) {
        return reportOf(sections, flagsUsed);
    }

    private List<String> flagsFor(String name) {
        List<String> flags = new ArrayList<>(ProjectFlags.of(name, projectSettings()));
        boolean staffs = name.equals("staffing") || name.equals("plan");
        if (staffs && handleTime != null) {
            flags.add("--aht=" + handleTime);
        }
        if (holidays != null && (name.equals("forecast") || name.equals("plan"))) {
            flags.add("--holidays=" + holidays);
        }
        Optional.ofNullable(every())
                .filter(unused -> name.equals("seasonality"))
                .ifPresent(every -> flags.add("--every=" + every.key()));
        flags.add("--seed=" + seed());
        // Asking for a slow table is what makes a command work it out.
        Optional.ofNullable(Map.of("plan", "risk", "patience", "frailty", "peaks", "margins")
                        .get(name))
                .ifPresent(table -> flags.add("--table=" + table));
        return flags;
    }
}
