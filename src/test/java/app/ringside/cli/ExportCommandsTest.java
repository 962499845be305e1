package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.Filter;
import app.ringside.data.HourRange;
import app.ringside.data.ImportChoices;
import app.ringside.project.Project;
import app.ringside.project.ProjectFile;
import app.ringside.testing.Imports;
import app.ringside.work.Progress;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class ExportCommandsTest {
    private static final List<String> QUEUES = List.of("=1+1", "<b>x</b>", "Élan Ωμέγα Москва", "東京 😀");

    @TempDir
    Path folder;

    private Path export(String name, String flags) throws IOException {
        StringBuilder table = new StringBuilder("date,queue,calls\n");
        IntStream.range(0, 400)
                .forEach(i -> table.append(LocalDate.of(2024, 1, 1).plusDays(i / 4))
                        .append(',')
                        .append(QUEUES.get(i % 4))
                        .append(',')
                        .append(100 + i * 37 % 23)
                        .append('\n'));
        Run run = Run.of(flags, Files.writeString(folder.resolve("queues.csv"), table), "--out", folder.resolve(name));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return folder.resolve(name);
    }

    @Test
    void thePdfHasTheNamesAndBreaksItsTables() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(export("a.pdf", "seasonality").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains(QUEUES.subList(0, 3))
                    .contains("queues.csv", "2024-01-01", "2024-04-09", "Page 3 of " + pdf.getNumberOfPages());
        }
    }

    @Test
    void theWorkbookIsTypedAndHasNoFormulas() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(export("a.xlsx", "seasonality")))) {
            List<org.apache.poi.ss.usermodel.Cell> cells = Streams.stream(book)
                    .flatMap(Streams::stream)
                    .flatMap(Streams::stream)
                    .toList();
            assertThat(cells)
                    .noneMatch(cell -> cell.getCellType() == CellType.FORMULA)
                    .anyMatch(cell -> cell.toString().equals("=1+1"));
            assertThat(book.getSheetAt(1).getDrawingPatriarch().getCharts()).isNotEmpty();
            assertThat(book.getSheetAt(2).getPaneInformation().isFreezePane()).isTrue();
            assertThat(book.getSheetAt(2).getRow(1).getCell(0).getLocalDateTimeCellValue())
                    .isEqualTo(LocalDateTime.of(2024, 1, 1, 0, 0));
            assertThat(book.getSheetAt(2).getRow(1).getCell(1).getNumericCellValue())
                    .isEqualTo(400 + 14 + 5 + 19);
        }
    }

    @Test
    void namesNeverBecomeMarkup() throws Exception {
        assertThat(Files.readString(export("a.html", "seasonality")))
                .contains("&lt;b&gt;x&lt;/b&gt;", "東京")
                .doesNotContain("<b>x", "<script", "src=\"http");
        org.w3c.dom.Document svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(Files.readString(export("a.svg", "peaks --chart correlations"))
                        .replaceFirst("(?s)<!DOCTYPE.*?>", ""))));
        assertThat(svg.getElementsByTagName("b").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains("<b>x</b>");
    }

    @Test
    void aFailedExportSaysWhy() {
        Run.of("staffing --calls-per-hour 200 --aht 180 --out", folder.resolve("missing/a.pdf"))
                .assertRefused("folder does not exist");
        Run.of("staffing --calls-per-hour 200 --aht 180 --out a.docx").assertRefused("--out writes");
    }

    @Test
    void aProjectsReportUsesItsFilterAndSettings() {
        Path samples = Path.of("sample-workbooks/synthetic-intervals.xlsx");
        Path file = folder.resolve("work.ringside");
        Filter filter = new Filter(
                null, LocalDate.of(2024, 2, 16), Filter.NONE.weekdays(), HourRange.ALL_DAY, Set.of(), Set.of());
        ProjectFile.save(
                new Project(
                        Imports.files(samples),
                        filter,
                        ImportChoices.AUTOMATIC,
                        "",
                        Map.of(
                                "staffing.service-level",
                                "95",
                                "staffing.calls-per-hour",
                                "100",
                                "staffing.period",
                                "30m",
                                "staffing.handle-time",
                                "180")),
                file,
                Progress.NONE);
        assertThat(Run.of("seasonality --csv", file).table())
                .isEqualTo(Run.of("seasonality --csv --to 2024-02-16", samples).table());
        Run report = Run.of("report --csv --sections staffing,patience", file);
        assertThat(report.column("headline")).singleElement().asString().startsWith("16 agents");
        assertThat(report.err()).contains("No patience section");
    }
}
