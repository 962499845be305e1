package app.ringside.report.internal.skills;

import app.ringside.engine.simulation.Measure;
import app.ringside.engine.simulation.internal.SkillCenter;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.Baselines;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.engine.skills.internal.SteadyState;
import app.ringside.engine.skills.internal.Training;
import app.ringside.engine.staffing.internal.Shrinkage;
import app.ringside.report.Format;
import app.ringside.report.HeatMap;
import app.ringside.report.Scale;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.SectionBuilder;
import app.ringside.report.internal.kit.TableMaker;
import app.ringside.report.internal.values.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Several queues with shared agents. */
public final class SkillsPresenter {
    /** The name of the table of teams by queues. */
    public static final String TEAM_GRID = "team_grid";

    private static final String GRID = "Teams by queues";
    private static final double WIDE_INTERVAL = 0.06;

    private final SkillFindings found;
    private final SkillFindings.Question question;
    private final SteadyState shown;
    private final SkillCenter center;
    private final QueueService service;
    private final SectionBuilder section = new SectionBuilder("Skills");

    private SkillsPresenter(SkillFindings found) {
        this.found = found;
        question = found.question();
        shown = found.shown();
        center = shown.center();
        service = new QueueService(center.queues(), shown.outcome(), shown.growing());
    }

    public static Section of(SkillFindings found) {
        return new SkillsPresenter(found).build();
    }

    private Section build() {
        section.chart("Service", service.chart());
        section.chart("Service", whoAnswers());
        section.table(service.table());
        section.table(teams());
        section.table(service.intervals());
        section.table(answers());
        section.show(
                GRID,
                grid(
                        TEAM_GRID,
                        "Teams, with their priority for each queue",
                        question.teams().cells()));
        section.show(GRID, grid("queue_grid", "Queues", QueueTable.cells(question.queues())));
        addComparison();
        addTraining();
        addCaveats();
        List<String> untaken = question.teams().untaken();
        return section.build(
                (untaken.isEmpty() ? "" : "No team takes " + Wording.list(untaken) + ", which is left out. ")
                        + verdict()
                        + alternatives()
                        + (question.time().isEmpty() ? "" : " That is for " + question.time() + "."));
    }

    private boolean showsCheapest() {
        return shown.equals(found.cheapest());
    }

    private String verdict() {
        String agents = Wording.counted(center.headcount(), "agent");
        String scheduled = question.shrinkage() == 0
                ? ""
                : "; with shrinkage, schedule "
                        + Wording.count(center.teams().stream()
                                .mapToDouble(this::scheduled)
                                .sum());
        if (showsCheapest()) {
            return "The cheapest teams that meet every target have " + agents + scheduled + ".";
        }
        List<String> growing = shown.growing().stream()
                .map(queue -> center.queues().get(queue).name())
                .toList();
        return "With " + agents + " in these teams, "
                + (!growing.isEmpty()
                        ? Wording.list(growing) + (growing.size() == 1 ? " is" : " are")
                                + " overloaded: the wait grows without end, so there is no service level"
                        : !service.missing().isEmpty()
                                ? "the target is missed in " + service.describeMissing()
                                : shown.meets(question.limits())
                                        ? "every queue meets its target" + scheduled
                                        : "every service level is met, but not every further limit")
                + ".";
    }

    private String alternatives() {
        SteadyState cheapest = found.cheapest();
        Baselines ends = found.baselines();
        return (cheapest == null || showsCheapest()
                        ? ""
                        : " The cheapest teams that meet them all have "
                                + Wording.count(cheapest.center().headcount()) + ".")
                + (ends == null || center.queues().size() < 2
                        ? ""
                        : " Pooled takes " + Wording.count(ends.pooled()) + ", and apart "
                                + Wording.count(ends.apartInAll()) + ".");
    }

    private void addCaveats() {
        for (int queue : shown.growing()) {
            SkillQueue own = center.queues().get(queue);
            section.warn(own.name() + " is overloaded: it is work for " + Wording.count(own.load(center.slowdown()))
                    + " agents, and of the " + center.agentsFor(queue) + " who can take it too few are free"
                    + (own.channel() == SkillQueue.Channel.EMAIL && center.reserve() > 0
                            ? ", with " + center.reserve() + " kept for calls."
                            : "."));
        }
        IntStream.range(0, center.queues().size())
                .filter(queue -> center.agentsFor(queue) == 0
                        && !shown.growing().contains(queue)
                        && center.queues().get(queue).callsPerHour() > 0)
                .forEach(queue -> section.warn(
                        "No team that takes " + center.queues().get(queue).name() + " has any agents."));
        List<String> rough = IntStream.range(0, center.queues().size())
                .filter(queue -> service.estimate(queue, Measure.SERVICE_LEVEL).upper()
                                - service.estimate(queue, Measure.SERVICE_LEVEL).lower()
                        > WIDE_INTERVAL)
                .mapToObj(queue -> center.queues().get(queue).name())
                .toList();
        if (!rough.isEmpty()) {
            section.warn("The service level of " + Wording.list(rough) + " is rough. Simulate more calls.");
        }
        List<String> close = IntStream.range(0, center.queues().size())
                .filter(queue -> service.estimate(queue, Measure.SERVICE_LEVEL).lower()
                                < center.queues().get(queue).target()
                        && service.level(queue) >= center.queues().get(queue).target())
                .mapToObj(queue -> center.queues().get(queue).name())
                .toList();
        if (!close.isEmpty()) {
            section.note("The target is met only within the simulation's error in " + Wording.list(close) + ".");
        }
        if (question.teamsAreFromALog() && !showsCheapest()) {
            section.warn(
                    "The teams are those who answered at that time, taken as never on a break, so real service is likely to be lower. Staffing measures how available they were.");
        }
        if (center.teams().stream().mapToDouble(Team::cost).min().orElse(0) < 2
                && center.teams().stream().map(Team::cost).distinct().count() > 1
                && found.cheapest() != null) {
            section.note("Costs are relative. Unless you type them, each skill beyond the first adds 5%.");
        }
        service.addChannelNotes(center, section);
    }

    private double scheduled(Team team) {
        return (double) Shrinkage.peopleFor(team.agents(), question.shrinkage());
    }

    private Table teams() {
        List<Team> teams = center.teams();
        IntFunction<Measure.Estimate> busy =
                team -> Measure.OCCUPANCY.estimateFrom(shown.outcome().teams().get(team));
        return TableMaker.ofRows("teams", "Teams", teams.size())
                .text("team", "Team", team -> teams.get(team).name())
                .column(
                        "agents",
                        "Agents",
                        Format.COUNT,
                        team -> teams.get(team).agents())
                .column(
                        "occupancy",
                        "Occupancy",
                        Format.PERCENT,
                        team -> shown.outcome().occupancies()[team])
                .column(
                        "occupancy_lower",
                        "from",
                        Format.PERCENT,
                        team -> Math.min(1, busy.apply(team).lower()))
                .column(
                        "occupancy_upper",
                        "to",
                        Format.PERCENT,
                        team -> Math.min(1, busy.apply(team).upper()))
                .column("scheduled", "Scheduled", Format.COUNT, team -> scheduled(teams.get(team)))
                .column(
                        "cost",
                        "Cost",
                        Format.COUNT,
                        team -> teams.get(team).agents() * teams.get(team).cost())
                .build();
    }

    private double shareOf(int team, int queue) {
        long[][] answered = shown.outcome().answered();
        return (double) answered[team][queue]
                / Stream.of(answered).mapToDouble(own -> (double) own[queue]).sum();
    }

    private Table answers() {
        TableMaker<Integer> table = TableMaker.ofRows(
                        "answers", "Who answers whose calls", center.teams().size())
                .text("team", "Team", team -> center.teams().get(team).name());
        IntStream.range(0, center.queues().size())
                .forEach(queue -> table.column(
                        center.queues().get(queue).name(),
                        center.queues().get(queue).name(),
                        Format.PERCENT,
                        team -> center.teams().get(team).takes(queue) ? shareOf(team, queue) : Double.NaN));
        return table.build();
    }

    private HeatMap whoAnswers() {
        return new HeatMap(
                "answers",
                "Who answers whose calls",
                "Each queue's answered calls, by team.",
                false,
                service.names(),
                Scales.categories("", center.teams().stream().map(Team::name).toList()),
                Scales.of("Share of the queue", Scale.Kind.PERCENT),
                0.94,
                IntStream.range(0, center.teams().size())
                        .boxed()
                        .flatMap(team -> IntStream.range(0, center.queues().size())
                                .filter(center.teams().get(team)::takes)
                                .mapToObj(queue -> new HeatMap.Tile(
                                        queue, team, shareOf(team, queue) > 0 ? shareOf(team, queue) : 0)))
                        .toList());
    }

    private static Table grid(String name, String title, List<List<String>> cells) {
        TableMaker<List<String>> table = TableMaker.of(name, title, cells.subList(1, cells.size()));
        IntStream.range(0, cells.get(0).size())
                .forEach(column -> table.text(
                        cells.get(0).get(column), cells.get(0).get(column).replace('_', ' '), row -> row.get(column)));
        return table.build();
    }

    private void addComparison() {
        Baselines ends = found.baselines();
        if (ends == null) {
            return;
        }
        record Way(String name, int agents, double cost, boolean meets) {}
        List<Way> ways = new ArrayList<>(List.of(new Way("Pooled", ends.pooled(), Double.NaN, true)));
        SteadyState cheapest = found.cheapest();
        SteadyState given = found.given();
        if (cheapest != null) {
            ways.add(new Way(
                    "Cheapest teams",
                    cheapest.center().headcount(),
                    cheapest.center().cost(),
                    true));
        }
        if (given != null) {
            ways.add(new Way(
                    "These teams", given.center().headcount(), given.center().cost(), given.meets(question.limits())));
        }
        ways.add(new Way("Apart", ends.apartInAll(), Double.NaN, true));
        section.describe(
                "Compare",
                "Pooled, everyone takes every queue; apart, nobody takes two. "
                        + (ends.isAsInStaffing()
                                ? "Pooled is Staffing's figure for these calls and this patience, with one target over them all. Otherwise every queue meets its own."
                                : "In both, every queue meets its own target."));
        if (cheapest != null && ends.isAsInStaffing() && cheapest.center().headcount() < ends.pooled()) {
            section.note(
                    "The cheapest teams come out below pooled because they are simulated with each queue's own handle time and patience, and pooled is by formula on their means. Their margin is thin.");
        }
        section.show(
                "Compare",
                TableMaker.of("comparison", "Pooled, apart and teams", ways)
                        .text("staffing", "Staffing", Way::name)
                        .column("agents", "Agents", Format.COUNT, Way::agents)
                        .column("cost", "Cost", Format.COUNT, Way::cost)
                        .text("meets_targets", "Meets the targets", way -> way.meets ? "yes" : "no")
                        .build());
        if (cheapest != null) {
            List<Team> teams = cheapest.center().teams();
            section.show(
                    "Compare",
                    TableMaker.ofRows("cheapest", "The cheapest teams", teams.size())
                            .text("team", "Team", team -> teams.get(team).name())
                            .column(
                                    "agents",
                                    "Agents",
                                    Format.COUNT,
                                    team -> teams.get(team).agents())
                            .column(
                                    "agents_now",
                                    "Now",
                                    Format.COUNT,
                                    team -> given == null
                                            ? Double.NaN
                                            : given.center().teams().get(team).agents())
                            .build());
        }
    }

    private void addTraining() {
        List<Training> steps = found.trainings();
        Table table = TableMaker.of("training", "Next steps of cross-training", steps)
                .text("team", "Team", Training::team)
                .text("queue", "Learns", Training::queue)
                .column("agents_saved", "Agents saved", Format.COUNT, Training::saved)
                .column("agents_trained", "Its size then", Format.COUNT, Training::trained)
                .build();
        if (steps.isEmpty()) {
            section.table(table);
            return;
        }
        Training best = steps.get(0);
        section.describe(
                "Cross-training",
                (best.saved() > 0
                                ? "Teaching " + best.queue() + " to the team " + best.team() + " saves "
                                        + Wording.counted(best.saved(), "agent") + "."
                                : "No single step saves a whole agent.")
                        + " Each step starts from the teams shown, brought to target, and only the trained team may grow."
                        + (steps.size() == Training.MOST_SEARCHED
                                ? " The " + Training.MOST_SEARCHED + " most promising are listed."
                                : ""));
        section.show("Cross-training", table);
    }
}
