package app.ringside.cli;

import app.ringside.analysis.internal.Results;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.center.StoredCenter;
import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.analysis.internal.settings.Inputs;
import app.ringside.data.InputException;
import app.ringside.project.internal.CenterFile;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.report.export.ChartImage;
import app.ringside.report.export.ReportFile;
import app.ringside.report.export.TableText;
import app.ringside.report.internal.MissingLetters;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.schedule.RosterFiles;
import app.ringside.work.Progress;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The flags that say what to print or write. */
final class OutputOptions {
    static final String OUT = "--out";

    @CommandLine.Option(names = "--csv", description = "Print the first table alone, as CSV.")
    private boolean csv;

    @CommandLine.Option(names = "--table", paramLabel = "NAME", description = "Print this table alone, as CSV.")
    private @Nullable String table;

    @CommandLine.Option(
            names = OUT,
            paramLabel = "FILE",
            description =
                    "Write the section as .pdf, .xlsx, .pptx or .html, a chart as .png or .svg, a table as .csv, a schedule's calendars as .zip, or the center as .ringside-center.")
    private @Nullable Path out;

    @CommandLine.Option(
            names = "--chart",
            paramLabel = "NAME",
            description = "The chart to write, if not the first; with it, a .pdf holds that chart alone.")
    private @Nullable String chart;

    @CommandLine.Option(names = "--width", paramLabel = "PIXELS", description = "Of a chart (default: 1600).")
    private int width = 2 * ChartImage.WIDTH;

    @CommandLine.Option(names = "--height", paramLabel = "PIXELS", description = "Of a chart (default: 900).")
    private int height = 2 * ChartImage.HEIGHT;

    /** Refuses an unknown kind of file, or one of those being read, before any slow work is done. */
    void check(List<Path> inputs) {
        for (Path input : inputs) {
            InputException.unless(
                    out == null || !isSameFile(input, out),
                    "--out would write over " + input + ", which is being read. Choose another name.");
        }
        InputException.unless(
                out == null
                        || CenterFile.isCenter(out)
                        || List.of("pdf", "xlsx", "html", "pptx", "png", "svg", "csv", "zip")
                                .contains(ReportFile.extensionOf(out)),
                "--out writes .pdf, .xlsx, .pptx, .html, .png, .svg or .csv, not " + out + ".");
    }

    /** Whether a table or chart was asked for whose name starts with one of these. */
    boolean shows(List<String> tables) {
        return Stream.concat(Stream.ofNullable(table), Stream.ofNullable(chart))
                .anyMatch(name -> tables.stream().anyMatch(name.toLowerCase(Locale.ROOT)::startsWith));
    }

    boolean writesAFile() {
        return out != null;
    }

    /** Notes go to standard error when standard output is for a script. */
    void deliver(SectionCommand.Product product, PrintWriter stdout, PrintWriter stderr, Progress progress)
            throws IOException {
        Section section = product.section();
        Table chosen;
        try {
            chosen = table == null ? section.tables().get(0) : section.table(table);
        } catch (InputException absent) {
            // A warning may say why the table could not be made.
            section.notes().stream().filter(Section.Note::isWarning).forEach(note -> stderr.println(note.text()));
            throw absent;
        }
        if (out != null) {
            write(product, chosen, out, progress).forEach(stderr::println);
        }
        if (csv || table != null) {
            section.notes().forEach(note -> stderr.println(note.text()));
            TableText.writeCsv(chosen, stdout, Progress.NONE);
            return;
        }
        stdout.println(section.headline());
        section.notes().forEach(note -> stdout.println(note.text()));
        if (out == null) {
            stdout.println();
            AlignedTable.print(product.toRead(), stdout);
        }
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException absent) {
            return false;
        }
    }

    /** Gives any warnings about the file. */
    private List<String> write(SectionCommand.Product product, Table chosen, Path file, Progress progress) {
        Section section = product.section();
        String kind = ReportFile.extensionOf(file);
        if (kind.equals("csv")) {
            TableText.saveCsv(chosen, file, progress);
        } else if (CenterFile.isCenter(file)) {
            Inputs asked = product.findings().answers().stream()
                    .filter(answer -> answer.analysis().equals(Analyses.CENTER))
                    .findFirst()
                    .orElseThrow(() -> new InputException("Only the center command writes a center."))
                    .inputs();
            CenterFile.save(StoredCenter.toFile(asked.values(), asked.defaults()), file);
        } else if (kind.equals("zip")) {
            ScheduleResult roster = product.findings()
                    .find(ScheduleResult.class)
                    .orElseThrow(() -> new InputException("Only a schedule has calendars to write as .zip."))
                    .found();
            RosterFiles.saveCalendars(roster.found(), roster.zone(), file);
        } else if (ReportFile.EXTENSIONS.contains(kind) && (chart == null || !kind.equals("pdf"))) {
            return ReportFile.save(product.publication().get(), file, progress);
        } else if (section.charts().isEmpty()) {
            throw new InputException("This command has no chart to write.");
        } else {
            Chart picture = chart == null ? section.charts().get(0) : section.chart(chart);
            Results read = product.findings().results();
            ChartImage.save(Provenance.of(read.dataset(), read.filter()).draw(picture), file, width / 2, height / 2);
            return MissingLetters.in(MissingLetters.textsOf(picture)).filter(warning -> !kind.equals("svg")).stream()
                    .toList();
        }
        return List.of();
    }
}
