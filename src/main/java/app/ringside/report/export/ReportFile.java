package app.ringside.report.export;

import app.ringside.data.InputException;
import app.ringside.report.Report;
import app.ringside.work.Progress;
import com.google.common.io.MoreFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Writes a report in the form that its file's extension names. */
public final class ReportFile {
    public static final List<String> EXTENSIONS = List.of("pdf", "xlsx", "html");

    private ReportFile() {}

    public static String extensionOf(Path file) {
        return MoreFiles.getFileExtension(file).toLowerCase(Locale.ROOT);
    }

    public static void save(Report report, Path file, Progress progress) {
        switch (extensionOf(file)) {
            case "pdf" -> Exports.write(file, out -> PdfReport.write(report, out, progress));
            case "xlsx" -> Exports.write(file, out -> WorkbookReport.write(report, out, progress));
            case "html" -> Exports.write(file, out -> HtmlReport.write(report, out, progress));
            default ->
                throw new InputException(
                        "A report is written as .pdf, .xlsx or .html, not as " + file.getFileName() + ".");
        }
    }
}
