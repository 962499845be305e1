package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.importing.internal.detection.Hint;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Moment;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** A need as an analyst keeps it: the agents for each interval. An interval that it leaves out needs nobody. */
public final class NeedTable {
    private static final Column START = Column.sought(
                    "start",
                    Column.Kind.DATE,
                    "The date and time at which the interval starts, such as 2024-05-06 08:00.")
            .headed("from|von|ab|desde|comienzo|comeco|anfang|data|when")
            .hinted(List.of(Hint.START, Hint.DATE, Hint.TIME, Hint.DAY));
    private static final Column TIME = Column.sought("time", Column.Kind.CLOCK, "")
            .headed("from|von|ab|desde|startzeit")
            .hinted(List.of(Hint.START, Hint.TIME, Hint.DATE));
    private static final Column AGENTS = Column.sought(
                    "agents", Column.Kind.NUMBER, "The agents needed on the phones. Write 0 if nobody is.")
            .headed(
                    "(?!.*\\b(hours|sl|service|level|calls)\\b).*\\b(required|requirements?|req|need(ed|s)?|\\w*bedarf|soll|benotigte?"
                            + "|necesari[oa]s|requerid[oa]s|necesidad|besoins?|requis|necessaires|necessari[oa]s|necessidade)\\b.*",
                    "(number |no |anzahl |nombre |numero |total )?(agent(s|en|es)?|staff|people|heads|headcount|ftes?"
                            + "|mitarbeiter|personal|personas|personnes|pessoas|operadores|atendentes|conseillers|effectifs?)")
            .perhapsHeaded(".*\\b(agent\\w*|staff\\w*|fte|demand)\\b.*");

    public static final SideTable<Need> TABLE = SideTable.of(
                    TableForm.of("need", START, AGENTS).alsoReading(TIME), NeedTable::need)
            .near(Need.WEEK_DAYS, 4 * Need.WEEK_DAYS);

    private NeedTable() {}

    private static Need need(Table table) {
        InputException.unless(
                table.has(START),
                "The times have no date. Add a column of dates, or write each start as 2024-05-06 08:00.");
        table.require(AGENTS);
        List<Moment> moments = table.moments(START, TIME);
        InputException.unless(
                moments.stream().anyMatch(moment -> moment.second() != null),
                "The starts have no time of day. Give a row for each interval, as in 2024-05-06 08:00.");
        NavigableMap<LocalDateTime, Integer> agents = new TreeMap<>();
        Map<LocalDateTime, Integer> rows = new HashMap<>();
        for (Moment moment : moments) {
            Line line = moment.line();
            LocalDate date = moment.date();
            if (date == null) {
                throw line.refusal(START, "the date is missing.");
            }
            long minute = Math.round(Objects.requireNonNullElse(moment.second(), 0) / 60.0);
            line.check(
                    minute % NeedIntervals.SHORTEST == 0,
                    table.has(TIME) ? TIME : START,
                    "the interval does not start on a quarter of an hour. The need must be given per 15, 30 or 60 minutes.");
            LocalDateTime start = date.atStartOfDay().plusMinutes(minute);
            Integer earlier = rows.put(start, line.number());
            line.check(earlier == null, START, "this interval is given twice. Row " + earlier + " has it too.");
            agents.put(start, agents(line));
        }
        return NeedIntervals.spread(agents, table::note);
    }

    private static int agents(Line line) {
        double agents = line.amount(AGENTS);
        line.check(!Double.isNaN(agents), AGENTS, "the number is missing. Write 0 if nobody is needed.");
        line.check(agents >= 0, AGENTS, "the agents must be a number of 0 or more.");
        line.check(agents <= Need.MOST_AT_ONCE, AGENTS, "a schedule can have at most 5,000 people at once.");
        return (int) Math.ceil(agents - 1e-9);
    }
}
