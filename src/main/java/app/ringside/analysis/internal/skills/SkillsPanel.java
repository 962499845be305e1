package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.center.CallSettings;
import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.center.TargetSettings;
import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.queues.QueueEntry;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.TeamTable;
import java.util.List;
import java.util.stream.Collectors;

/** The settings of Skills. */
public final class SkillsPanel {
    static final Panel PANEL = new Panel("skills");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group GOALS = PANEL.open("Targets, unless a queue has its own");
    private static final Panel.Group CHANNELS = PANEL.open("Chat and email");
    private static final Panel.Group TIMES = PANEL.folded("Calls taken from the data");
    private static final Panel.Group LIMITS = PANEL.folded("More targets");
    private static final Panel.Group PASTED = PANEL.folded("Queues and teams from a file");
    private static final Panel.Group SIMULATION = PANEL.folded("Simulation");

    static final Panel.Hint PROVENANCE = MAIN.put(new Panel.Hint("provenance", ""));
    static final Setting<Boolean> OPTIMISE = MAIN.add(Declaration.toggle(
            "optimise",
            "--optimise",
            "Show the cheapest teams",
            "Gives the service of the cheapest teams that meet every target, in place of these."));
    static final Panel.Action ADOPT = MAIN.put(new Panel.Action(
            "adopt", "Keep the cheapest teams", "Puts their sizes in the grid. Undo brings yours back.", ""));
    static final Panel.Action USE_DATA = MAIN.put(new Panel.Action(
            "use-data-skills", "Use the data's queues and teams", "Drops what was typed over them.", ""));
    static final Setting<Boolean> COMPARE = MAIN.add(Declaration.toggle(
                    "compare",
                    "--compare",
                    "Compare with pooled and apart",
                    "Also ranks the steps of cross-training, whichever table is printed.")
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
            .neededFor("comparison", "training", "cheapest")
            .withoutControl());
    static final TargetSettings TARGETS = new TargetSettings("skills-", GOALS, LIMITS);
    static final Setting<Double> HANDLE_TIME =
            TIMES.add(Declaration.following(CallSettings.HANDLE_TIME, "skills-handle-time"));
    static final Setting<Double> PATIENCE = TIMES.add(Declaration.following(CallSettings.PATIENCE, "skills-patience"));

    static final Setting<Double> SLOWDOWN =
            CHANNELS.add(Declaration.following(CenterSettings.CHAT_SLOWDOWN, "skills-chat-slowdown"));
    static final Setting<Integer> RESERVE = CHANNELS.add(Declaration.of(
                    "reserve",
                    "--reserve",
                    "Kept free of email",
                    Codecs.whole(0, 1_000),
                    "An agent who also takes calls or chats starts an email only if so many others stay free.")
            .byDefault("1")
            .suchAs("2"));

    static final Setting<List<QueueEntry>> QUEUES = PASTED.add(Declaration.table(
                    "queues",
                    "--queue-calls",
                    "Calls by queue",
                    SideTable.of(QueueColumns.OF_CALLS, QueueColumns::ofCalls),
                    QueueSettings::namesOf,
                    "The first three are needed, and all count in Skills alone. Channels and targets are in the table of queues.")
            .orBlank("the data's")
            .suchAs("queue,calls_per_hour,aht\nCare,30,200\nSales,20,240")
            .lines(5)
            .filledFromData());
    static final Setting<TeamTable> TEAMS = PASTED.add(Declaration.table(
                    "teams",
                    "--team-table",
                    "Teams",
                    TeamColumns.TABLE,
                    table -> table.teams().stream().map(Team::name).collect(Collectors.joining(", ")),
                    "Under a queue stands the team's priority for it, 1 first.")
            .orBlank("the data's")
            .suchAs("team,agents,cost,Care,Sales\nFront,3,20,1,\nBoth,4,22,2,1")
            .lines(5)
            .filledFromData());
    static final Setting<Integer> CALLS = SIMULATION.add(Declaration.of(
                    "calls",
                    "--calls",
                    "Calls simulated",
                    Codecs.whole(1_000, 2_000_000_000),
                    "More give narrower intervals, and take longer.")
            .byDefault("1000000")
            .suchAs("50000"));
    static final Setting<Long> SEED = SIMULATION.add(Declaration.seed());
    public static final List<Shorthand> FILES = List.of(QueueSettings.FILE, Shorthand.fromFile("--teams", TEAMS));

    static {
        FILES.forEach(PANEL::add);
    }

    private SkillsPanel() {}

    /** Those that describe the teams, which Plan and Schedule read too. */
    public static List<Setting<?>> ofTeams() {
        return List.of(TEAMS, SLOWDOWN, RESERVE);
    }
}
