package app.ringside.analysis.internal.center;

import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.Declaration;
import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.engine.forecast.MarkedDays;
import app.ringside.report.internal.values.Wording;
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;

/** The center's one calendar, which every screen obeys. */
public final class CalendarSettings {
    private static final Panel.Group ALL = CenterSettings.newGroup();

    public static final Setting<String> HOLIDAYS = ALL.add(Declaration.of(
                    "holidays",
                    "--holidays",
                    "Public holidays",
                    Codecs.name("COUNTRY").describedAs(Places::nameOf).editedAs(Editor.PLACE),
                    "The country, or country and region, whose holidays the center follows. Give several with commas, as in US,PH.")
            .orBlank("learnt from the history")
            .suchAs("CA-BC"));
    public static final Setting<String> MARKS = ALL.add(Declaration.of(
                    "marks",
                    "--mark",
                    "Marked days",
                    Codecs.text("DATE=WHAT", lines -> {
                                MarkedDays.parse("", lines);
                                return lines;
                            })
                            .editedAs(Editor.MARKS),
                    "A day or a range FROM..TO, then closed, exclude, ordinary, a number of calls, or an event's name.")
            .orBlank("none")
            .suchAs("2024-01-15 exclude")
            .lines(5)
            .repeatable("\n"));

    public static final Setting<DayOfWeek> WEEK_START = ALL.add(Declaration.of(
                    "week-start",
                    "--week-start",
                    "Weeks start on",
                    Codecs.coded("WEEKDAY", Codecs::weekday, Codecs::codeOf)
                            .offering(
                                    () -> Stream.of(DayOfWeek.values())
                                            .skip(1)
                                            .map(Codecs::codeOf)
                                            .toList(),
                                    Wording::name),
                    "The first day of a week, wherever calls or people are counted by week.")
            .orBlank("Monday")
            .suchAs("sunday"));

    private CalendarSettings() {}

    public static List<Setting<?>> all() {
        return ALL.settings();
    }

    public static DayOfWeek weekStart(Inputs inputs) {
        return inputs.orElse(WEEK_START, DayOfWeek.MONDAY);
    }

    public static MarkedDays read(Inputs inputs) {
        return MarkedDays.parse(inputs.get(HOLIDAYS), inputs.get(MARKS));
    }
}
