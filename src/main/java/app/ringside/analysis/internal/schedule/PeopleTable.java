package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.data.InputException;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.importing.internal.tables.Column;
import app.ringside.importing.internal.tables.Line;
import app.ringside.importing.internal.tables.Table;
import app.ringside.importing.internal.tables.TableForm;
import app.ringside.importing.internal.values.Words;
import com.google.common.primitives.Doubles;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The people to roster, as an analyst lists them. */
public final class PeopleTable {
    private static final int MOST = 3_000;
    private static final int FEWEST_WEEKLY_HOURS = 10;
    private static final Pattern FULL = Pattern.compile("full ?(time)?|ft|vollzeit|vz|(temps )?(plein|complet)( temps)?"
            + "|((tiempo|jornada) )?complet[oa]|((tempo|periodo) )?(integral|inteiro)");
    private static final Pattern PART = Pattern.compile("part ?(time)?|pt|teilzeit|tz|(temps )?partiel|mi temps"
            + "|((tiempo|tempo|jornada) )?parcial|media jornada|medio tiempo|meio periodo");
    private static final Pattern HOURS = Pattern.compile(
            "(?i)(\\d{1,3}(?:[.,]\\d+)?)(?::([0-5]\\d)(?::00)?)? ?(h|hrs?|hours|horas|heures|std|stunden)?\\.?");

    private static final Column NAME = Column.sought("name", Column.Kind.NAME, "Each person's own name.")
            .headed(
                    "(full|agent|employee|staff|person)s? name|nombre( completo)?|nom( complet)?|nome( completo)?|names",
                    "(first|given) ?name|forename|vorname|prenom",
                    "person(s|a|as|ne|nes|en)?|people|agent(s|e|es|en)?|employee?s?|staff( member)?|advisor|rep"
                            + "|mitarbeiter(in)?|emplead[oa]|conseiller|salarie|pessoa|funcionari[oa]|colaborador|atendente");
    private static final Column FIRST_NAME =
            Column.optional("given", Column.Kind.TEXT, "").headed("(first|given) ?name|forename|vorname|prenom");
    private static final Column SURNAME = Column.optional("surname", Column.Kind.TEXT, "")
            .headed("(last|family) ?name|nachname|apellidos?|sobrenome|apelido");
    private static final Column CONTRACT = Column.optional(
                    "contract",
                    Column.Kind.TEXT,
                    "A shift's name, full, part, or the hours of a week. Blank takes any shift.")
            .headed(
                    "(type |tipo )?(contracts?|contrato|contrat|(arbeits)?vertrag(sart)?)( type| hours)?",
                    "(weekly |contracted )?(hours|hrs)( (per|a) week)?|(wochen)?stunden|horas( semanales| semanais)?"
                            + "|heures( hebdo\\w*)?|jornada|employment( type)?")
            .toldBy(PeopleTable::isContract);
    private static final Column UNAVAILABLE = Column.optional(
                    "unavailable", Column.Kind.TEXT, "Days, dates or hours, such as Sat; 2024-05-02; Mon 07:00-12:00.")
            .headed(
                    "unavailab\\w+( days| times| on)?|not available|cannot work|absen(t|ces?)|(days?|time) off|off( days)?"
                            + "|no disponib\\w+|non disponible|indispon\\w+|nao disponivel|ausen(te|cias?)|nicht verfugbar"
                            + "|abwesen\\w+|verhindert")
            .toldBy(Absences::areIn);
    private static final Column RECENT = Column.optional(
                    "recent", Column.Kind.NUMBER, "How many late and weekend shifts they have lately worked.")
            .headed("recent(e|es|s|ly)?( late)?( shifts)?|recientes?|zuletzt|kurzlich|letzte");

    public static final SideTable<List<Person>> TABLE = SideTable.of(
                    TableForm.of("people", NAME, CONTRACT, UNAVAILABLE, RECENT).alsoReading(FIRST_NAME, SURNAME),
                    PeopleTable::people)
            .orIfBlank(List.of());

    private PeopleTable() {}

    private static List<Person> people(Table table) {
        InputException.unless(table.lines().size() <= MOST, "There can be at most 3,000 people.");
        Absences absences = new Absences(table, UNAVAILABLE);
        Map<String, Person> people = new LinkedHashMap<>();
        for (Line line : table.lines()) {
            line.check(!line.lacks(NAME), NAME, "the name is missing.");
            String name = (line.text(FIRST_NAME) + " " + line.text(NAME) + " " + line.text(SURNAME)).strip();
            Person person = new Person(
                    name,
                    contract(line.text(CONTRACT)),
                    absences.of(line),
                    line.lacks(RECENT) ? 0 : line.amount(RECENT));
            people.merge(name, person, (first, again) -> joined(first, again, line, table));
        }
        return List.copyOf(people.values());
    }

    /** A person may have a row for each absence, as when their name is merged over several. */
    private static Person joined(Person first, Person again, Line line, Table table) {
        boolean addsAnAbsence = !first.unavailable().isEmpty()
                && !again.unavailable().isEmpty()
                && Collections.disjoint(first.unavailable(), again.unavailable())
                && (again.contract().equals(first.contract()) || line.lacks(CONTRACT))
                && (again.recent() == first.recent() || line.lacks(RECENT));
        line.check(addsAnAbsence, NAME, first.name() + " is given twice. Give each person a name of their own.");
        table.note("Rows of the same name are read as one person, with the absences of all.");
        return new Person(
                first.name(),
                first.contract(),
                Stream.concat(first.unavailable().stream(), again.unavailable().stream())
                        .toList(),
                first.recent());
    }

    private static Person.Contract contract(String text) {
        String words = Words.normalize(text);
        Matcher hours = HOURS.matcher(text);
        return new Person.Contract(
                text,
                FULL.matcher(words).matches(),
                PART.matcher(words).matches(),
                hours.matches()
                        ? Double.parseDouble(hours.group(1).replace(',', '.'))
                                + (hours.group(2) == null ? 0 : Integer.parseInt(hours.group(2)) / 60.0)
                        : Objects.requireNonNullElse(Doubles.tryParse(text), Double.NaN));
    }

    /** A shift's name cannot be told from any other word. */
    private static boolean isContract(String text) {
        Person.Contract contract = contract(text);
        return contract.isFullTime()
                || contract.isPartTime()
                || (contract.weeklyHours() >= FEWEST_WEEKLY_HOURS && contract.weeklyHours() <= 60);
    }
}
