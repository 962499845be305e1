package app.ringside.analysis.internal.settings;

import app.ringside.data.InputException;
import app.ringside.importing.internal.tables.TableFile;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Takes a setting's text from a file, whether that is named in a flag or dropped on its box. */
public final class TableFiles {
    private TableFiles() {}

    public static String textFor(Setting<?> setting, String file) {
        try {
            Path path = Path.of(file);
            return setting.table()
                    .map(table -> TableFile.textOf(path, table.form()))
                    .orElseGet(() -> TableFile.textOf(path));
        } catch (InvalidPathException e) {
            throw new InputException(file + " is not the name of a file.", e);
        }
    }

    /** A flag that takes a table's text takes the name of its file as well. */
    public static String orItsText(Setting<?> setting, String value) {
        return setting.table().isPresent() && new File(value).isFile() ? textFor(setting, value) : value;
    }
}
