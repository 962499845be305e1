package app.ringside.analysis.internal.hiring;

import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.center.QueueSettings;
import app.ringside.analysis.internal.center.ShrinkageSettings;
import app.ringside.analysis.internal.plan.PlanPanel;
import app.ringside.analysis.internal.settings.Codec;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.data.InputException;
import app.ringside.engine.forecast.ForecastSettings;
import app.ringside.engine.hiring.internal.Scenario;
import app.ringside.engine.hiring.internal.WeeksAhead;
import app.ringside.engine.plan.PlanSettings;
import app.ringside.engine.staffing.StaffingInput;
import com.google.common.base.Splitter;
import com.google.common.collect.Comparators;
import com.google.common.collect.Range;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The settings of Hiring. */
public final class HiringPanel {
    static final Panel PANEL = new Panel("hiring");
    private static final Panel.Group MAIN = PANEL.open("");
    private static final Panel.Group NEW_PEOPLE = PANEL.open("New people");
    private static final Panel.Group NEED = PANEL.folded("Months and shifts");
    private static final Panel.Group COST = PANEL.folded("Cost and overtime");
    private static final Panel.Group OWN = PANEL.folded("Your own classes");
    private static final Panel.Group WHAT_IF = PANEL.folded("What if");
    private static final Panel.Group PINS = PANEL.open("");
    private static final int MOST_PEOPLE = 100_000;
    private static final int LONGEST_LEARNING = 26;

    static final Setting<Double> STAFF = MAIN.add(Declaration.of(
                    "staff",
                    "--staff",
                    "Staff now, FTE",
                    Codecs.number(
                            "",
                            staff -> InputException.unless(
                                    staff >= 0 && staff <= MOST_PEOPLE, "The staff must be from 0 to 100,000.")),
                    "Trained agents in the first week, as full-time equivalents.")
            .orBlank("as needed")
            .suchAs("3"));
    static final Setting<Double> ATTRITION = MAIN.add(Declaration.of(
                    "attrition",
                    "--attrition",
                    "Leave each month",
                    share("Attrition", 0.5),
                    "The share of the staff, trainees included.")
            .byDefault("0")
            .byDefault("3", Defaults.WINDOW)
            .suchAs("5"));
    static final Setting<Double> SHRINKAGE = MAIN.add(ShrinkageSettings.following("hiring-shrinkage"));
    static final Setting<Integer> WEEKS = MAIN.add(Declaration.of(
                    "weeks",
                    "--weeks",
                    "Weeks ahead",
                    Codecs.whole(1, WeeksAhead.MOST),
                    "They start after the data ends.")
            .byDefault("52")
            .suchAs("12"));
    static final Setting<Integer> DAYS = MAIN.add(Declaration.of(
                    "hiring-horizon",
                    "--horizon",
                    "Days ahead",
                    Codecs.whole(1, ForecastSettings.LONGEST_HORIZON),
                    "In place of the weeks, if they are not given: rounded up to whole weeks, 104 at most.")
            .orBlank("as the weeks")
            .suchAs("84")
            .withoutControl());
    static final Setting<Double> CONFIDENCE = MAIN.add(Declaration.of(
                    "hiring-confidence",
                    "--confidence",
                    "Hire for calls up to",
                    Codecs.number("%", PlanSettings::checkConfidence),
                    "A percentile of each week's calls. Blank hires for the forecast, which half of weeks exceed.")
            .orBlank("forecast")
            .suchAs("80"));
    static final Setting<Integer> TRAINING = NEW_PEOPLE.add(Declaration.of(
                    "training-weeks",
                    "--training-weeks",
                    "Weeks of training",
                    Codecs.whole(0, LONGEST_LEARNING),
                    "A class is paid for them, and takes no calls.")
            .byDefault("0")
            .byDefault("4", Defaults.WINDOW)
            .suchAs("2"));
    static final Setting<List<Double>> RAMP = NEW_PEOPLE.add(Declaration.of(
                    "ramp",
                    "--ramp",
                    "Ramp after training",
                    Codecs.text("SHARE,…", HiringPanel::ramp),
                    "A new agent's share of a full one, week by week.")
            .orBlank("none")
            .byDefault("0.6, 0.8", Defaults.WINDOW)
            .suchAs("0.5"));
    static final Setting<Range<Integer>> CLASS_SIZE = NEW_PEOPLE.add(Declaration.of(
                    "class-size",
                    "--class-size",
                    "Class size",
                    Codecs.text("A..B", HiringPanel::sizes).editedAs(Editor.NUMBER),
                    "The smallest and the largest, such as 6..15.")
            .orBlank("automatic")
            .suchAs("2..6"));
    static final Setting<Integer> AT_ONCE = NEW_PEOPLE.add(Declaration.of(
                    "classes-at-once",
                    "--classes-at-once",
                    "Classes at once",
                    Codecs.whole(1, LONGEST_LEARNING),
                    "The most that can be in training together. At most one starts in a week.")
            .orBlank("any")
            .suchAs("1"));
    static final Setting<Integer> RECRUITING = NEW_PEOPLE.add(Declaration.of(
                    "recruiting-weeks",
                    "--recruiting-weeks",
                    "Weeks to recruit",
                    Codecs.whole(0, 52),
                    "No new class can start sooner.")
            .byDefault("0")
            .suchAs("1"));
    static final Setting<Map<Month, Double>> BY_MONTH = NEED.add(Declaration.of(
                    "monthly-shrinkage",
                    "--monthly-shrinkage",
                    "Shrinkage by month",
                    Codecs.text("MONTH=PERCENT,…", HiringPanel::byMonth),
                    "For the months that differ.")
            .orBlank("none")
            .suchAs("Jul=38, Aug=40"));
    public static final Setting<Double> SHIFT_EXTRA = NEED.add(Declaration.of(
                    "shift-extra",
                    "--shift-extra",
                    "Shifts add",
                    share("What shifts add", 3),
                    "What rounding and shift fit add to the hours with shrinkage. Schedule can fill this in.")
            .orBlank("nothing")
            .suchAs("8"));
    static final Setting<Double> WEEKLY_HOURS =
            NEED.add(Declaration.following(CenterSettings.WEEKLY_HOURS, "hiring-weekly-hours"));
    static final Setting<Integer> OPEN_DAYS = NEED.add(Declaration.of(
                    "open-days",
                    "--open-days",
                    "Days open a week",
                    Codecs.whole(1, 7),
                    "Only for weekly or monthly data, and unless the center's hours name its days.")
            .byDefault("5")
            .suchAs("7"));
    static final Setting<Double> WAGE =
            COST.add(Declaration.following(CenterSettings.AGENT_COST, "wage").alsoAs("--wage"));
    static final Setting<Double> HIRE_COST = COST.add(Declaration.of(
                    "hire-cost",
                    "--hire-cost",
                    "A hire",
                    Codecs.number(
                            "", cost -> InputException.unless(cost >= 0 && cost < 1e12, "A cost must be 0 or more.")),
                    "Recruiting and training one person, without their wages.")
            .orBlank("nothing")
            .suchAs("1500"));
    static final Setting<Double> OVERTIME = COST.add(Declaration.of(
                    "overtime",
                    "--overtime",
                    "Overtime, at most",
                    share("Overtime", 1),
                    "As a share of the hours available in a week.")
            .byDefault("0")
            .byDefault("5", Defaults.WINDOW)
            .suchAs("10"));
    static final Setting<Double> OVERTIME_RATE = COST.add(Declaration.of(
                    "overtime-rate",
                    "--overtime-rate",
                    "Overtime pays",
                    Codecs.number(
                            "",
                            rate -> InputException.unless(
                                    rate >= 1 && rate <= 10, "Overtime must pay from 1 to 10 times the wage.")),
                    "As a multiple of the wage.")
            .byDefault("1.5")
            .suchAs("2"));
    static final Setting<Map<LocalDate, Integer>> CLASSES = OWN.add(Declaration.of(
                    "classes",
                    "--class",
                    "Fixed classes",
                    Codecs.text("DATE=N", HiringPanel::classes),
                    "A start and a size on each line. A class may have begun already, and a size of 0 keeps a week free.")
            .orBlank("none")
            .suchAs("2024-04-15=2")
            .lines(4)
            .repeatable("\n")
            .ofTheData());
    static final Setting<Boolean> ONLY_OWN = OWN.add(Declaration.toggle(
                    "only-own", "--only-own-classes", "Add no others", "Shows what the fixed classes alone would give.")
            .ofTheData());
    static final Setting<Double> IF_VOLUME = WHAT_IF.add(
            PlanPanel.change("hiring-if-volume", "--if-volume", "Volume changes by", "From the first week."));
    static final Setting<Double> IF_GROWTH = WHAT_IF.add(
            PlanPanel.change("if-growth", "--if-growth", "More growth a year", "On top of the forecast's own."));
    static final Setting<Double> IF_HANDLE_TIME = WHAT_IF.add(
            PlanPanel.change("hiring-if-handle-time", "--if-aht", "AHT changes by", "From the first week."));
    static final Setting<Boolean> NEW_UNITS = WHAT_IF.add(Declaration.toggle(
            "new-units",
            "--new-units",
            "Add the new units of Peaks",
            "Each brings calls in proportion to its group's."));
    static final Setting<LocalDate> UNITS_FROM = WHAT_IF.add(Declaration.of(
                    "units-from",
                    "--units-from",
                    "They start on",
                    Codecs.text("DATE", HiringPanel::date),
                    "The first day of their calls.")
            .orBlank("the first day")
            .suchAs("2024-05-01")
            .onlyIf(NEW_UNITS, true)
            .ofTheData());
    static final Setting<Long> SEED = WHAT_IF.add(Declaration.seed());
    static final Setting<List<Scenario>> SCENARIOS = PINS.add(Declaration.of(
                    "scenarios",
                    "--scenario",
                    "Pinned scenarios",
                    Codecs.text(
                                    "VALUES",
                                    text -> Codecs.lines(text).stream()
                                            .map(Scenario::parse)
                                            .toList())
                            .describedAs(pinned -> String.valueOf(pinned.size())),
                    "As shares: volume;growth;handle time;attrition;new unit;its first day.")
            .orBlank("none")
            .suchAs("0;0.1;0;0.02;0;")
            .repeatable("\n")
            .opening("Scenarios")
            .withoutControl());
    static final Panel.Action PIN = PINS.put(new Panel.Action(
            "pin-hiring",
            "Pin scenario",
            "Keeps the attrition and what is under What if, to compare with others.",
            ""));
    static final Panel.Action UNPIN =
            PINS.put(new Panel.Action("unpin-hiring", "Clear the scenarios", "Drops every pinned scenario.", ""));
    static final Panel.Action REPLAN = PINS.put(new Panel.Action(
            "replan", "Drop my classes", "Finds the cheapest classes afresh. Undo brings yours back.", ""));

    static {
        PINS.hint("The calls are Forecast's. Handle time, targets, opening hours and the profile are Plan's.");
        PANEL.add(QueueSettings.FILE);
    }

    private HiringPanel() {}

    /** What Hiring allows for beyond the center's shrinkage, and Plan does not. */
    public static List<Setting<?>> ownAllowances() {
        return List.of(BY_MONTH, SHIFT_EXTRA);
    }

    /** The edit that makes these rows of a date and a size the only classes. Rows that cannot be used are refused here. */
    public static UnaryOperator<SettingValues> storing(List<List<String>> rows) {
        String text = rows.stream().map(row -> row.get(0) + "=" + row.get(1)).collect(Collectors.joining("\n"));
        CLASSES.codec().check(text);
        return values -> values.with(CLASSES, text).with(ONLY_OWN, "true");
    }

    private static Codec<Double> share(String name, double most) {
        return Codecs.number(
                "%",
                share -> InputException.unless(
                        share >= 0 && share <= most, name + " must be from 0% to " + Math.round(100 * most) + "%."));
    }

    private static List<Double> ramp(String text) {
        List<Double> shares = PlanSettings.numbers(text.replace("%", " ")).stream()
                .map(share -> share > 1 ? share / 100 : share)
                .toList();
        InputException.unless(
                shares.size() <= LONGEST_LEARNING
                        && shares.stream().allMatch(share -> share >= 0 && share <= 1)
                        && Comparators.isInOrder(shares, Comparator.<Double>naturalOrder()),
                "The ramp is up to " + LONGEST_LEARNING + " shares of a full agent that never fall, such as 0.6, 0.8.");
        return shares;
    }

    private static Range<Integer> sizes(String text) {
        List<Integer> ends = Splitter.onPattern("\\.\\.|[-–]")
                .limit(2)
                .splitToStream(text)
                .map(Codecs.whole(1, MOST_PEOPLE).parse())
                .toList();
        InputException.unless(ends.get(0) <= ends.get(ends.size() - 1), "The smallest class comes first, as in 6..15.");
        return Range.closed(ends.get(0), ends.get(ends.size() - 1));
    }

    private static Map<Month, Double> byMonth(String text) {
        Map<Month, Double> shares = new EnumMap<>(Month.class);
        for (String part :
                Splitter.onPattern("[,;\\n]").trimResults().omitEmptyStrings().split(text)) {
            Matcher cells = Pattern.compile("([A-Za-z]{3,})\\s*[=:\\s]\\s*(\\d*\\.?\\d+)\\s*(%?)")
                    .matcher(part);
            Optional<Month> month = Stream.of(Month.values())
                    .filter(own -> cells.matches()
                            && own.name().startsWith(cells.group(1).toUpperCase(Locale.ROOT)))
                    .findFirst();
            InputException.unless(
                    month.isPresent(), "Write \"" + part + "\" as a month and its shrinkage, such as Aug=40.");
            double typed = Double.parseDouble(cells.group(2));
            double share = typed < 1 && cells.group(3).isEmpty() ? typed : typed / 100;
            StaffingInput.SHRINKAGE.check(share);
            shares.put(month.orElseThrow(), share);
        }
        return shares;
    }

    private static Map<LocalDate, Integer> classes(String text) {
        Map<LocalDate, Integer> classes = new TreeMap<>();
        for (String line : Codecs.lines(text)) {
            List<String> cells = Splitter.onPattern("[=,;\\s]+").splitToList(line.strip());
            InputException.unless(
                    cells.size() == 2, "Write \"" + line + "\" as a start and a size, such as 2025-03-03=12.");
            classes.merge(
                    date(cells.get(0)), Codecs.whole(0, MOST_PEOPLE).parse().apply(cells.get(1)), Integer::sum);
        }
        return classes;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text.strip());
        } catch (DateTimeException e) {
            throw new InputException("\"" + text + "\" is not a date such as 2025-03-03.", e);
        }
    }
}
