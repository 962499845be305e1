package app.ringside.importing.internal.matching;

import app.ringside.data.Dataset;
import app.ringside.data.ImportChoices;
import app.ringside.importing.internal.detection.Layout;
import java.util.List;

/**
 * The files as read under some answers.
 *
 * @param layouts one for each of the data set's sources, in their order
 * @param sheets those that the first file has to choose from
 */
public record Reading(Dataset dataset, ImportChoices choices, List<Layout> layouts, List<String> sheets) {
    Layout layout() {
        return layouts.get(0);
    }
}
