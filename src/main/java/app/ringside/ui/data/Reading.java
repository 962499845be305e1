package app.ringside.ui.data;

import app.ringside.data.ImportChoices;
import app.ringside.importing.ImportSource;
import app.ringside.importing.Importer;
import app.ringside.importing.Preview;
import app.ringside.project.RememberedMappings;
import app.ringside.work.Progress;
import java.util.List;
import java.util.stream.Stream;

/**
 * Some sources, the answers about them, and how the first looks under those answers.
 *
 * @param headersKey what the answers are remembered under
 * @param remembered whether the answers came from an earlier file
 */
record Reading(
        List<ImportSource> sources, ImportChoices choices, Preview preview, String headersKey, boolean remembered) {

    /** Uses remembered answers as far as they fit: the date order and sheet of one file need not be the next one's. */
    static Reading first(
            List<ImportSource> sources, Importer importer, RememberedMappings mappings, Progress progress) {
        progress.step(0, "Opening " + sources.get(0).name());
        Preview automatic = importer.preview(sources.get(0), ImportChoices.AUTOMATIC, progress);
        String key = automatic.headersKey();
        return mappings.find(key).stream()
                .flatMap(known -> Stream.of(
                        known,
                        known.edit().sheet(null).build(),
                        known.edit().sheet(null).dateOrder(null).headerRow(null).build()))
                .distinct()
                .map(known -> new Reading(sources, known, importer.preview(sources.get(0), known, progress), key, true))
                .filter(reading -> reading.preview.obstacle() == null)
                .findFirst()
                .orElse(new Reading(sources, ImportChoices.AUTOMATIC, automatic, key, false));
    }

    Reading under(ImportChoices newChoices, Importer importer, Progress progress) {
        return new Reading(
                sources, newChoices, importer.preview(sources.get(0), newChoices, progress), headersKey, false);
    }

    String title() {
        return sources.get(0).name() + (sources.size() > 1 ? " and " + (sources.size() - 1) + " more" : "");
    }
}
