package app.ringside.analysis.internal.skills;

import app.ringside.analysis.internal.Document;
import app.ringside.analysis.internal.TypedRows;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.engine.simulation.internal.SkillQueue;
import app.ringside.engine.skills.internal.QueueTable;
import app.ringside.engine.skills.internal.SkillFindings;
import app.ringside.engine.skills.internal.TeamTable;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * The queues and the teams of Skills. The teams have a column for each queue, in the queues' order.
 *
 * @param areAssumed whether the teams were neither typed nor found in a log, and so are made from the queues
 */
public record EditedTeams(List<SkillQueue> queues, TeamTable teams, boolean areAssumed)
        implements Document<EditedTeams> {
    public static EditedTeams of(SkillsResult result, Inputs asked) {
        SkillFindings.Question question = result.found().question();
        return new EditedTeams(
                question.queues(),
                question.teams(),
                asked.optional(SkillsPanel.TEAMS) == null && !question.teamsAreFromALog());
    }

    @Override
    public EditedTeams under(Inputs now) {
        List<SkillQueue> present = now.orElse(SkillsPanel.QUEUES, queues);
        TeamTable typed = now.optional(SkillsPanel.TEAMS);
        return typed == null && areAssumed
                ? new EditedTeams(present, TeamTable.usual(present), true)
                : new EditedTeams(
                        present, Objects.requireNonNullElse(typed, teams).forQueues(present), false);
    }

    public TypedRows queueRows() {
        return TypedRows.ofHeaderAndRows(QueueTable.cells(queues));
    }

    public TypedRows teamRows() {
        return TypedRows.ofHeaderAndRows(teams.cells());
    }

    /** The edit that stores these teams. Rows that cannot be used are refused here. */
    public UnaryOperator<SettingValues> storingTeams(TypedRows rows) {
        return SkillsPanel.storing(true, rows.headerAndRows());
    }

    /** The same for the queues. The teams keep their priorities for a queue that is renamed. */
    public UnaryOperator<SettingValues> storingQueues(TypedRows rows) {
        UnaryOperator<SettingValues> edit = SkillsPanel.storing(false, rows.headerAndRows());
        List<SkillQueue> changed = new Inputs(
                        List.of(SkillsPanel.QUEUES), edit.apply(SettingValues.NONE), Defaults.WINDOW)
                .get(SkillsPanel.QUEUES);
        List<String> names = changed.stream().map(SkillQueue::name).toList();
        if (names.equals(teams.queues())) {
            return edit;
        }
        TeamTable followed = names.size() == queues.size()
                ? new TeamTable(names, teams.teams(), teams.hasAgents())
                : teams.forQueues(changed);
        UnaryOperator<SettingValues> columns = SkillsPanel.storing(true, followed.cells());
        return values -> columns.apply(edit.apply(values));
    }
}
