package app.ringside.report.export;

import app.ringside.data.InputException;
import app.ringside.report.Report;
import app.ringside.report.internal.MissingLetters;
import app.ringside.report.internal.Publication;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import com.google.common.collect.Streams;
import com.google.common.io.MoreFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Writes a report in the form that its file's extension names. */
public final class ReportFile {
    public static final List<String> EXTENSIONS = List.of("pdf", "xlsx", "html", "pptx");

    private ReportFile() {}

    public static String extensionOf(Path file) {
        return MoreFiles.getFileExtension(file).toLowerCase(Locale.ROOT);
    }

    public static void save(Report report, Path file, Progress progress) {
        save(report, ReportStyle.PLAIN, file, progress);
    }

    /** Gives what the analyst should know of the file. {@code ReportStyle} is internal, and may change. */
    public static List<String> save(Report report, ReportStyle style, Path file, Progress progress) {
        return save(new Publication(report, style), file, progress);
    }

    /** The same. {@code Publication} is internal, and may change. */
    public static List<String> save(Publication publication, Path file, Progress progress) {
        Report report = publication.report();
        ReportStyle style = publication.style();
        switch (extensionOf(file)) {
            case "pdf" -> Exports.write(file, out -> PdfReport.write(report, style, out, progress));
            case "xlsx" -> Exports.write(file, out -> WorkbookReport.write(publication, out, progress));
            case "html" -> Exports.write(file, out -> HtmlReport.write(report, style, out, progress));
            case "pptx" -> Exports.write(file, out -> SlideDeck.write(report, style, out, progress));
            default ->
                throw new InputException(
                        "A report is written as .pdf, .xlsx, .html or .pptx, not as " + file.getFileName() + ".");
        }
        // Text that is left as text is drawn by whoever opens the file, with their own fonts.
        boolean isPdf = extensionOf(file).equals("pdf");
        Stream<String> charts = report.sections().stream()
                .flatMap(section -> section.charts().stream())
                .filter(chart -> isPdf || (!extensionOf(file).equals("html") && !NativeChart.suits(chart)))
                .flatMap(MissingLetters::textsOf);
        return MissingLetters.in(
                        !isPdf
                                ? charts
                                : Streams.concat(
                                        Stream.of(style.title(), style.note(), report.source()),
                                        charts,
                                        report.sections().stream().flatMap(MissingLetters::textsOf)))
                .stream()
                .toList();
    }

    /** The PDF's bytes, for a preview. {@code ReportStyle} is internal, and may change. */
    public static byte[] pdf(Report report, ReportStyle style, Progress progress) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        PdfReport.write(report, style, bytes, progress);
        return bytes.toByteArray();
    }
}
