package app.ringside.analysis.internal.schedule;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.analysis.internal.skills.SkillsPanel;
import app.ringside.data.InputException;
import app.ringside.engine.schedule.internal.Need;
import app.ringside.engine.schedule.internal.Person;
import app.ringside.engine.schedule.internal.RosterEdit;
import app.ringside.engine.schedule.internal.Rules;
import app.ringside.engine.schedule.internal.ShiftType;
import java.util.List;
import java.util.stream.Collectors;

/** The settings of Schedule. */
public final class SchedulePanel {
    static final Panel PANEL = new Panel("schedule");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group KINDS = PANEL.open("");
    private static final Panel.Group STAFF = PANEL.folded("People");
    private static final Panel.Group OWN_NEED = PANEL.folded("A need of your own");

    static final Setting<String> TEAM = MAIN.add(
            Declaration.of("team", "--team", "Team", Codecs.name("NAME"), "Rosters this team of a plan by team.")
                    .orBlank("the first, or everyone")
                    .suchAs("Both")
                    .ofTheData());
    static final Setting<Rules.Tours> TOURS = MAIN.add(Declaration.of(
                    "tours",
                    "--tours",
                    "Tours",
                    Codecs.constant(
                            Rules.Tours.class,
                            tours -> tours == Rules.Tours.NONE
                                    ? "none: days alone"
                                    : tours == Rules.Tours.FIXED ? "same start all week" : "start may move"),
                    "A tour is five days on and two off together.")
            .orBlank("automatic")
            .suchAs("free"));
    static final Setting<Double> PART_TIME = MAIN.add(Declaration.of(
                    "max-part-time",
                    "--max-part-time",
                    "Part-time, at most",
                    Codecs.number(
                            "%",
                            share -> InputException.unless(
                                    share >= 0 && share <= 1, "The part-time share must be from 0% to 100%.")),
                    "As a share of the paid hours.")
            .orBlank("any")
            .byDefault("25", Defaults.WINDOW)
            .suchAs("80"));
    static final Setting<Integer> HEADCOUNT = MAIN.add(Declaration.of(
                    "headcount",
                    "--headcount",
                    "Headcount",
                    Codecs.whole(1, 5_000),
                    "Finds the best service that so many can give. With days alone it counts shifts.")
            .orBlank("as needed")
            .suchAs("6"));
    static final Setting<Boolean> REPEAT = MAIN.add(Declaration.toggle(
            "repeat", "--repeat", "The end wraps to the start", "The last night's shifts cover the first morning."));
    static final Panel.Action SOLVE_REST = MAIN.put(new Panel.Action(
            "solve-rest",
            "Solve the rest",
            "Keeps the tours that you moved or locked, and finds the others afresh.",
            ""));
    static final Panel.Action UNLOCK =
            MAIN.put(new Panel.Action("unlock", "Drop my moves and locks", "Undo brings them back.", ""));

    static final Panel.Action USE_IN_HIRING = MAIN.put(new Panel.Action(
            "use-in-hiring",
            "Use this fit in Hiring",
            "Adds to Hiring's need the share of hours that these shifts pay beyond Plan's.",
            "hiring"));
    static final Setting<List<RosterEdit>> MOVES = MAIN.add(Declaration.of(
                    "moves",
                    "--move",
                    "Moves by hand",
                    Codecs.text("MOVE", RosterEdit::parse).describedAs(moves -> String.valueOf(moves.size())),
                    "A shift's start, 0 for it or the number of a pause, the minutes to move it by, and the person.")
            .orBlank("none")
            .suchAs("2024-04-01T09:00 0 +30 Person 1")
            .repeatable("\n")
            .ofTheData()
            .withoutControl());
    static final Setting<List<String>> LOCKED = MAIN.add(Declaration.of(
                    "locked",
                    "--lock",
                    "Locked tours",
                    Codecs.text("TOUR", Codecs::lines).describedAs(tours -> String.valueOf(tours.size())),
                    "A tour to keep, as a project stores it.")
            .orBlank("none")
            .suchAs("Person 1|Four|2024-04-01T09:00 90")
            .repeatable("\n")
            .ofTheData()
            .withoutControl());
    static final Setting<Boolean> CHANCE = MAIN.add(Declaration.toggle(
                    "chance",
                    "--chance",
                    "Simulate the roster",
                    "Finds its chance of holding, whichever table is printed.")
            .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
            .neededFor("days")
            .withoutControl());
    public static final Setting<Boolean> COMPARE = MAIN.add(
            Declaration.toggle("compare", "--compare", "Try other rules and headcounts", "Whichever table is printed.")
                    .byDefault("true", Defaults.WINDOW, Defaults.REPORT)
                    .neededFor("rules", "headcount")
                    .withoutControl());

    static final Setting<List<ShiftType>> SHIFTS = KINDS.add(Declaration.table(
                    "shifts",
                    "--shift-table",
                    "Shifts",
                    ShiftTable.TABLE,
                    types -> types.stream().map(ShiftType::name).collect(Collectors.joining(", ")),
                    "The first two are needed. A pause is its minutes, then its first and last start within the shift. Blank limits are the opening hours.")
            .editedAs(Editor.TABLE)
            .byDefault(ShiftTable.USUAL)
            .suchAs("shift,length,pauses\nShort,2:00,15@0:30-1:15")
            .lines(5));
    static final Setting<List<Person>> PEOPLE = STAFF.add(Declaration.table(
                    "people",
                    "--people-table",
                    "People",
                    PeopleTable.TABLE,
                    people -> String.valueOf(people.size()),
                    "Only the name is needed.")
            .orBlank("none")
            .suchAs("name,unavailable\nA,Sat Sun\nB,")
            .lines(5));
    static final Setting<Need> NEED = OWN_NEED.add(Declaration.table(
                    "need",
                    "--need-table",
                    "Agents needed",
                    NeedTable.TABLE,
                    need -> "your own, from " + need.first(),
                    "A start is a date and a time, in one column or in two.")
            .orBlank("Plan's")
            .suchAs("start,agents\n2024-04-01T09:00,2\n2024-04-07T10:00,1")
            .lines(5)
            .ofTheData());

    static {
        KINDS.hint("The need, the targets, shrinkage and the confidence are Plan's.");
        STAFF.hint(
                "The columns are name, contract, unavailable and recent. A contract is a shift's name, full, part or weekly hours. Unavailable is as in Sat; Mon 07:00-12:00. Recent counts late and weekend shifts lately worked.");
        OWN_NEED.hint("The columns are start and agents. It takes the place of Plan's.");
        PANEL.add(Shorthand.fromFile("--shifts", SHIFTS));
        PANEL.add(Shorthand.fromFile("--people", PEOPLE));
        PANEL.add(Shorthand.fromFile("--need", NEED));
        SkillsPanel.FILES.forEach(PANEL::add);
    }

    private SchedulePanel() {}
}
