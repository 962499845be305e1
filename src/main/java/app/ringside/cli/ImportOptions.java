package app.ringside.cli;

import app.ringside.data.Appending;
import app.ringside.data.CallLog;
import app.ringside.data.Dataset;
import app.ringside.data.DateOrder;
import app.ringside.data.DurationUnit;
import app.ringside.data.ImportChoices;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.data.internal.Account;
import app.ringside.engine.patience.PatienceCurves;
import app.ringside.importing.CallerKey;
import app.ringside.importing.ImportSource;
import app.ringside.importing.Importer;
import app.ringside.importing.internal.matching.Expectation;
import app.ringside.project.Project;
import app.ringside.project.UserFolder;
import app.ringside.work.Progress;
import com.google.common.primitives.Doubles;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that say how to read the files. */
final class ImportOptions {
    @CommandLine.Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description =
                    "Give a column its role: date, time, calls, group, size, caller, agent, outcome, ivr, wait, handle, ignore and others.")
    private List<String> columns = new ArrayList<>();

    @CommandLine.Option(
            names = "--outcome",
            paramLabel = "WORD=MEANING",
            description = "Say what an outcome word means: answered, abandoned, hung_up, left_in_ivr, other or ignore.")
    private List<String> outcomes = new ArrayList<>();

    @CommandLine.Option(
            names = "--size",
            paramLabel = "GROUP=N",
            split = ",",
            description = "A group's customers or population.")
    private List<String> sizes = new ArrayList<>();

    @CommandLine.Option(names = "--sheet", paramLabel = "NAME", description = "Read this sheet alone.")
    private @Nullable String sheet;

    @CommandLine.Option(
            names = "--header-row",
            paramLabel = "N",
            description = "The header's row number; 0 if there is none.")
    private @Nullable Integer headerRow;

    @CommandLine.Option(names = "--separator", paramLabel = "CHAR", description = "A character, or tab or space.")
    private @Nullable String separator;

    @CommandLine.Option(names = "--encoding", paramLabel = "NAME", description = "Such as UTF-8 or windows-1250.")
    private @Nullable Charset encoding;

    @CommandLine.Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "The order of all-number dates.")
    private @Nullable DateOrder dateOrder;

    @CommandLine.Option(
            names = "--duration-unit",
            paramLabel = "UNIT",
            description = "milliseconds, seconds, minutes, hours or days.")
    private @Nullable DurationUnit durationUnit;

    @CommandLine.Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "Convert times from UTC to this zone.")
    private @Nullable ZoneId timeZone;

    @CommandLine.Option(names = "--keep-outbound", description = "Keep outbound and internal calls.")
    private boolean keepOutbound;

    @CommandLine.Option(names = "--year", paramLabel = "N", description = "The first row's year, if dates have none.")
    private @Nullable Integer year;

    @CommandLine.Option(
            names = "--unit",
            paramLabel = "HEADER=UNIT",
            description = "The unit of one column of durations.")
    private List<String> units = new ArrayList<>();

    @CommandLine.Option(
            names = "--keep",
            paramLabel = "WORD",
            description = "Count the rows with this direction or kind.")
    private List<String> kept = new ArrayList<>();

    @CommandLine.Option(
            names = "--drop",
            paramLabel = "WORD",
            description = "Leave out the rows with this direction or kind.")
    private List<String> dropped = new ArrayList<>();

    @CommandLine.Mixin
    private CorrectionOptions corrections;

    /**
     * If there is a project, it is the first of the files, and the others are added to its data. Null for a project
     * with no data. The files are read again if they dropped one of the {@code wanted} columns for its many values.
     */
    @Nullable
    Dataset read(
            @Nullable Project project, List<Path> files, List<String> wanted, UserFolder folder, Progress progress) {
        if (project != null && project.dataset() == null && files.size() == 1) {
            return null;
        }
        Dataset dataset = read(project, files, folder, progress);
        List<String> unread = wanted.stream()
                .filter(name -> dataset.data() instanceof CallLog log
                        && PatienceCurves.findColumn(log, name).isEmpty())
                .toList();
        for (Origin.Column column : dataset.origin().sources().get(0).columns()) {
            InputException.unless(
                    column.role() == Role.IGNORE || unread.stream().noneMatch(column.name()::equalsIgnoreCase),
                    "\"" + column.name() + "\" is read as the "
                            + column.role().label().toLowerCase(Locale.ROOT)
                            + ", so it cannot also be a covariate or split the curves.");
        }
        unread.forEach(header -> columns.add(Role.DETAIL.key() + "=" + header));
        return unread.isEmpty() ? dataset : read(project, files, folder, progress);
    }

    private Dataset read(@Nullable Project project, List<Path> files, UserFolder folder, Progress progress) {
        Importer importer = new Importer(new CallerKey(folder.callerKey(CallerKey.BYTES)));
        List<ImportSource> exports = files.stream()
                .skip(project == null ? 0 : 1)
                .map(ImportSource::of)
                .toList();
        Expectation expected = corrections.expectation().orElse(null);
        Function<ImportChoices, Dataset> read = choices -> expected == null
                ? importer.read(exports, choices, progress)
                : importer.match(exports, choices, expected, progress).dataset();
        Dataset dataset = project == null ? read.apply(choices()) : project.dataset();
        if (dataset == null) {
            throw new InputException(files.get(0).getFileName() + " holds settings but no data.");
        }
        if (project != null && !exports.isEmpty()) {
            dataset = Appending.of(
                    dataset,
                    read.apply(choices().equals(ImportChoices.AUTOMATIC) ? project.mapping() : choices()),
                    progress);
        } else if (project != null && expected != null) {
            dataset = expected.confirm(dataset, progress);
        }
        if (corrections.isConfirmed()) {
            dataset = dataset.withStanding(Account.Standing.BY_WORD);
        }
        for (String size : sizes) {
            Map.Entry<String, String> pair = Converters.pair("--size", size, true);
            dataset = dataset.withGroupSize(
                    pair.getKey(), Objects.requireNonNullElse(Doubles.tryParse(pair.getValue()), Double.NaN));
        }
        return dataset;
    }

    private ImportChoices choices() {
        if (headerRow != null && headerRow < 0) {
            throw new InputException("--header-row must be 0 or more, not " + headerRow + ".");
        }
        InputException.unless(
                year == null || (year >= 1900 && year <= 2199), "--year must be from 1900 to 2199, not " + year + ".");
        ImportChoices.Builder choices = ImportChoices.AUTOMATIC
                .edit()
                .sheet(sheet)
                .headerRow(headerRow)
                .separator(separator == null ? null : separatorOf(separator))
                .encoding(encoding)
                .dateOrder(dateOrder)
                .durationUnit(durationUnit)
                .timeZone(timeZone)
                .year(year)
                .keepOutbound(keepOutbound)
                .correct(none -> corrections.corrections());
        kept.forEach(word -> choices.keep(word, true));
        dropped.forEach(word -> choices.keep(word, false));
        for (String unit : units) {
            Map.Entry<String, String> pair = Converters.pair("--unit", unit, true);
            choices.unit(pair.getKey(), Converters.constant(DurationUnit.class, "a unit", pair.getValue()));
        }
        for (String column : columns) {
            Map.Entry<String, String> pair = Converters.pair("--column", column, false);
            choices.role(pair.getValue(), Converters.constant(Role.class, "a role", pair.getKey()));
        }
        for (String outcome : outcomes) {
            Map.Entry<String, String> pair = Converters.pair("--outcome", outcome, true);
            choices.outcome(pair.getKey(), Converters.constant(OutcomeMeaning.class, "a meaning", pair.getValue()));
        }
        return choices.build();
    }

    private static char separatorOf(String text) {
        String character = Map.of("tab", "\t", "\\t", "\t", "space", " ").getOrDefault(text, text);
        if (character.length() != 1) {
            throw new InputException("--separator takes one character, or tab or space, not \"" + text + "\".");
        }
        return character.charAt(0);
    }
}
