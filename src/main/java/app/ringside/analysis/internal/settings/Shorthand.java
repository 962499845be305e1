package app.ringside.analysis.internal.settings;

import java.util.List;
import java.util.function.Function;

/**
 * A flag that sets several settings at once. A list may also be given by repeating the flag.
 *
 * @param expand gives the value of each target's own flag, in order
 */
public record Shorthand(
        String flag, String syntax, String help, List<Setting<?>> targets, Function<String, List<String>> expand) {
    /** A flag that gives a setting's table in a file. */
    public static Shorthand fromFile(String flag, Setting<?> setting) {
        return new Shorthand(
                flag,
                "FILE",
                setting.label() + ", from a workbook or a text file. " + setting.help(),
                List.of(setting),
                file -> List.of(TableFiles.textFor(setting, file)));
    }

    /** Whether its value is a list, with a part for each target. */
    public boolean isList() {
        return syntax.contains(",");
    }
}
