package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.queues.QueueColumns;
import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.engine.simulation.internal.Team;
import app.ringside.engine.skills.internal.TeamTable;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Teams as an analyst lists them, with a column for each queue. */
public final class TeamColumns {
    private static final int LAST_PRIORITY = 999;
    private static final Pattern TICK = Pattern.compile("(?iu)x|y|yes|true|ja|oui|s[ií]|sim|[✓✔]");
    private static final Pattern CROSS = Pattern.compile("(?iu)n|no|false|nein|non|n[aã]o");

    private static final Column TEAM = Column.sought("team", Column.Kind.NAME, "The team's name.")
            .headed("(teams?|equipos?|equipes?)( name)?", "name|nom|nombre|nome|group|grupo|groupe|gruppe");
    private static final Column AGENTS = Column.optional(
                    "agents", Column.Kind.NUMBER, "How many it has. Leave them all blank to have them found.")
            .headed("(number |no |anzahl )?(agent(s|es|en)?|headcount|people|ftes?|mitarbeiter|effectifs?|conseillers"
                    + "|personas|pessoas|atendentes)|(team )?size|staff");
    private static final Column COST = Column.optional(
                    "cost", Column.Kind.NUMBER, "The cost of one of its agents, for every team or for none.")
            .headed("(hourly )?(costs?|rate)( per (hour|agent))?|kosten|cout|costo|coste|custo");
    private static final Column MOST = Column.optional(
                    "most", Column.Kind.NUMBER, "The largest that a search may make it. Blank is any size.")
            .headed("(most|max|maximum|maximo|maximal)( agents| size| people)?");
    private static final Column QUEUE = Column.optional(
                    "queue",
                    Column.Kind.NUMBER,
                    "Head this column with a queue's name. Give each team's priority for it, 1 first; blank or 0 lacks the skill.")
            .toldBy(text -> text.matches("\\p{Nd}{1,3}([.,]0+)?([eE]\\+?0+)?")
                    || TICK.matcher(text).matches()
                    || CROSS.matcher(text).matches());

    public static final SideTable<TeamTable> TABLE =
            SideTable.of(TableForm.of("teams", TEAM, AGENTS, COST, MOST).withAnyNumberOf(QUEUE), TeamColumns::teams);

    private TeamColumns() {}

    private static TeamTable teams(Table table) {
        List<Column> queues =
                table.others().stream().filter(queue -> !queue.name().isEmpty()).toList();
        InputException.unless(
                !queues.isEmpty(),
                "The teams need a column for each queue, headed by its name, with their priority for it.");
        QueueColumns.checkCount(queues.size(), "queue");
        Set<String> seen = new HashSet<>();
        queues.forEach(queue -> InputException.unless(
                seen.add(queue.name().toLowerCase(Locale.ROOT)), "The queue " + queue.name() + " is given twice."));
        List<Line> lines = table.lines();
        QueueColumns.checkCount(lines.size(), "team");
        table.requireNames(TEAM, "team", true);
        boolean isCosted = lines.stream().anyMatch(line -> !line.lacks(COST));
        boolean hasAgents = lines.stream().anyMatch(line -> !line.lacks(AGENTS));
        lines.stream()
                .filter(line -> hasAgents && line.lacks(AGENTS))
                .findFirst()
                .ifPresent(line -> table.note(line.about(AGENTS, "the number is missing, so the team has nobody.")));
        return new TeamTable(
                queues.stream().map(Column::name).toList(),
                lines.stream().map(line -> team(line, queues, isCosted)).toList(),
                hasAgents);
    }

    private static Team team(Line line, List<Column> queues, boolean isCosted) {
        line.check(
                !isCosted || !line.lacks(COST), COST, "the cost is missing. Give a cost for every team, or for none.");
        double cost = isCosted ? line.amount(COST) : 1;
        line.check(cost > 0, COST, "the cost must be above 0.");
        return new Team(
                line.text(TEAM),
                line.whole(AGENTS, 0, Team.UNLIMITED, 0),
                cost,
                line.whole(MOST, 0, Team.UNLIMITED, Team.UNLIMITED),
                queues.stream().map(queue -> priority(line, queue)).toList());
    }

    /** A tick, as in a matrix of skills, is a first priority. */
    private static int priority(Line line, Column queue) {
        String text = line.text(queue);
        if (TICK.matcher(text).matches() || CROSS.matcher(text).matches()) {
            return TICK.matcher(text).matches() ? 1 : 0;
        }
        line.check(
                text.chars().noneMatch(Character::isLetter) || Character.isDigit(text.charAt(0)),
                queue,
                "the priority for " + queue.name() + " must be a whole number from 1, or blank, not "
                        + line.quoted(queue) + ".");
        return line.whole(queue, 0, LAST_PRIORITY, 0);
    }
}
