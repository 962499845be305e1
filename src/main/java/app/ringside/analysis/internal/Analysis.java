package app.ringside.analysis.internal;

import app.ringside.analysis.internal.settings.Defaults;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.analysis.internal.settings.Panel;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SettingValues;
import app.ringside.analysis.internal.settings.Shorthand;
import app.ringside.engine.forecast.MarkedDays;
import com.google.common.base.Ascii;
import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;

/** One question that Ringside answers: its settings, the engines that it runs, and the result that it gives. */
public interface Analysis {
    /** The navigation's groups. */
    enum Stage {
        SETUP,
        UNDERSTAND,
        EACH_WEEK,
        AHEAD
    }

    /**
     * How it is presented.
     *
     * @param name of its command, and the start of its stored keys
     * @param icon the name of a Feather icon
     * @param sample the sample workbook that shows it off
     * @param purpose a sentence for the command's help
     */
    record About(String name, Stage stage, String icon, String sample, String purpose) {
        public String title() {
            return titleOf(name);
        }

        public static String titleOf(String name) {
            return Ascii.toUpperCase(name.charAt(0)) + name.substring(1);
        }
    }

    About about();

    Panel panel();

    /** Other analyses' settings that it reads, and that its command takes as flags too. */
    default List<Setting<?>> borrowed() {
        return List.of();
    }

    /** Other analyses' settings that it reads, but whose flags mean something else in its command. */
    default List<Setting<?>> watched() {
        return List.of();
    }

    default List<Shorthand> shorthands() {
        return panel().shorthands();
    }

    /** Whether its section says how the files were read, so that a command need not. */
    default boolean showsTheImport() {
        return false;
    }

    /** The calendar that its run applies to the data. */
    default MarkedDays calendar(Inputs inputs) {
        return MarkedDays.NONE;
    }

    default DayOfWeek weekStart(Inputs inputs) {
        return DayOfWeek.MONDAY;
    }

    Result compute(AnalysisRun run);

    default Inputs inputs(SettingValues values, Defaults defaults) {
        return new Inputs(
                Stream.of(panel().settings(), borrowed(), watched())
                        .flatMap(List::stream)
                        .toList(),
                values,
                defaults);
    }
}
