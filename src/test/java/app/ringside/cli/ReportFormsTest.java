package app.ringside.cli;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.report.export.ReportFile;
import app.ringside.report.internal.ReportStyle;
import app.ringside.testing.SmallCenter;
import app.ringside.work.Progress;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFGraphicFrame;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.apache.xmlbeans.XmlError;
import org.apache.xmlbeans.XmlException;
import org.apache.xmlbeans.XmlObject;
import org.apache.xmlbeans.XmlOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openxmlformats.schemas.drawingml.x2006.chart.ChartSpaceDocument;

class ReportFormsTest {
    @TempDir
    static Path folder;

    private static Report full;
    private static Path log;

    @BeforeAll
    static void makeAReportOfEveryKindOfChart() throws IOException {
        log = Files.writeString(folder.resolve("log.csv"), SmallCenter.log(35));
        full = Commands.report(
                "report",
                log.toString(),
                "--sections=seasonality,forecast,arrivals,peaks,patience,staffing,plan,hiring");
    }

    private static Path saved(String name) {
        ReportFile.save(full, folder.resolve(name), Progress.NONE);
        return folder.resolve(name);
    }

    private static String textOf(PDDocument pdf, int page) throws IOException {
        PDFTextStripper stripper = new PDFTextStripper();
        stripper.setStartPage(page);
        stripper.setEndPage(page);
        return stripper.getText(pdf);
    }

    /** The faults of every XML part, those of embedded workbooks too. Counts the parts that are charts. */
    private static int validate(byte[] zip, Set<String> faults) throws IOException, XmlException {
        int charts = 0;
        ZipFile parts = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip))
                .get();
        for (ZipArchiveEntry part : Collections.list(parts.getEntries())) {
            byte[] bytes = parts.getInputStream(part).readAllBytes();
            String name = part.getName();
            if (name.endsWith(".xlsx")) {
                validate(bytes, faults);
            } else if (name.endsWith(".xml")
                    && !name.equals("[Content_Types].xml")
                    && !name.equals("docProps/core.xml")) {
                // Those two belong to the packaging, which POI checks as it opens the file.
                XmlObject xml =
                        ChartSpaceDocument.type.getTypeSystem().parse(new ByteArrayInputStream(bytes), null, null);
                List<XmlError> errors = new ArrayList<>();
                xml.validate(new XmlOptions().setErrorListener(errors));
                errors.stream()
                        .limit(2)
                        .forEach(error -> faults.add(name.replaceAll("\\d", "") + ": " + error.getMessage()));
                charts += name.contains("charts/chart") ? 1 : 0;
            }
        }
        return charts;
    }

    @ParameterizedTest
    @CsvSource({"all.xlsx, 30", "all.pptx, 8"})
    void everyPartKeepsToItsSchema(String name, int fewestCharts) throws IOException, XmlException {
        Set<String> faults = new TreeSet<>();
        assertThat(validate(Files.readAllBytes(saved(name)), faults)).isGreaterThanOrEqualTo(fewestCharts);
        assertThat(faults).isEmpty();
    }

    @Test
    void eachFindingHeadsASlideWhoseChartHasItsData() throws IOException, InvalidFormatException {
        try (XMLSlideShow deck = new XMLSlideShow(Files.newInputStream(saved("deck.pptx")))) {
            assertThat(deck.getSlides().stream().map(XSLFSlide::getTitle))
                    .containsSubsequence(
                            full.sections().stream().map(Section::headline).toList())
                    .contains("Warnings");
            for (XSLFSlide slide : deck.getSlides()) {
                XSLFTextShape title = slide.getPlaceholder(0);
                assertThat(title.getTextParagraphs()).hasSize(1);
                assertThat(slide.getShapes())
                        .filteredOn(shape -> shape != title)
                        .noneMatch(shape -> shape.getAnchor()
                                .intersects(
                                        title.getAnchor().getX(),
                                        title.getAnchor().getY() + 3,
                                        100,
                                        title.getAnchor().getHeight() - 6));
            }
            XSLFChart forecast = deck.getSlides().get(2).getShapes().stream()
                    .filter(XSLFGraphicFrame.class::isInstance)
                    .map(frame -> ((XSLFGraphicFrame) frame).getChart())
                    .findFirst()
                    .orElseThrow();
            assertThat(forecast.getWorkbook().getSheetAt(0).getRow(1).getCell(1).getNumericCellValue())
                    .isEqualTo(((XyChart) full.sections().get(1).charts().get(0))
                            .series()
                            .get(0)
                            .y()[0]);
        }
    }

    @Test
    void theFullReportsContentsAndBookmarksLeadToItsSections() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(saved("all.pdf").toFile())) {
            List<String> titles = new ArrayList<>();
            for (PDOutlineItem item :
                    pdf.getDocumentCatalog().getDocumentOutline().children()) {
                int page = pdf.getPages().indexOf(item.findDestinationPage(pdf)) + 1;
                assertThat(textOf(pdf, page).lines()).contains(item.getTitle());
                assertThat(textOf(pdf, 1).lines()).contains(item.getTitle() + " " + page);
                titles.add(item.getTitle());
            }
            assertThat(titles).hasSize(10).startsWith("Summary", "Seasonality").endsWith("Appendix");
            assertThat(textOf(pdf, 1)).contains("over four weeks ago").doesNotContain("settings:");
            assertThat(new PDFTextStripper().getText(pdf))
                    .as("a chart's own title")
                    .contains("History and forecast");
        }
    }

    @Test
    void aBriefKeepsToThreePagesAndCountsTheWarningsThatItDrops() throws IOException {
        Path logo = folder.resolve("logo.png");
        ImageIO.write(new BufferedImage(60, 20, BufferedImage.TYPE_INT_RGB), "png", logo.toFile());
        Path file = folder.resolve("brief.pdf");
        assertThat(Run.of(
                                "report",
                                log,
                                "--brief --sections hiring --paper letter --title Week --note Hello --shrinkage 0.3 --agent-cost 20 --logo",
                                logo,
                                "--out",
                                file)
                        .exitCode())
                .isZero();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getPage(0).getMediaBox().getHeight()).isEqualTo(792);
            assertThat(new PDFTextStripper().getText(pdf))
                    .containsSubsequence(
                            "Week",
                            "Hello",
                            "What is coming",
                            "The plan costs",
                            "The risk",
                            "What to do",
                            "30% of paid time",
                            "Warnings");
        }
        Section crowded = Commands.section("report", log.toString(), "--brief", "--sections=hiring")
                .withWarnings(IntStream.range(0, 200)
                        .mapToObj(number -> "Warning " + number + " is long.".repeat(20))
                        .toList());
        assertThat(crowded.charts()).hasSize(4);
        ReportFile.save(
                new Report("", Map.of(), List.of(crowded)),
                new ReportStyle(
                        true, "Long title ".repeat(10), "A note.\n".repeat(120), null, ReportStyle.Paper.LETTER),
                file,
                Progress.NONE);
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(3);
            assertThat(textOf(pdf, 3)).contains("more, which the full report has");
        }
        Run.of("report", log, "--brief --logo", log).assertRefused("is not a PNG");
    }

    /** DejaVu Sans has Hebrew and Arabic. No font has the last name's letters, which are for private use. */
    @Test
    void otherScriptsAreDrawnAndSelectableOrElseWarnedOf() throws IOException {
        Function<String, Run> export = name -> Run.of(
                "seasonality",
                write(IntStream.range(0, 60)
                        .mapToObj(i -> LocalDate.of(2024, 1, 1).plusDays(i / 2) + "," + (i % 2 == 0 ? "Sales" : name)
                                + "," + (100 + i * 37 % 23))
                        .collect(Collectors.joining("\n", "date,queue,calls\n", "\n"))),
                "--out",
                folder.resolve("names.pdf"));
        assertThat(export.apply("מכירות مبيعات").err()).doesNotContain("No font");
        assertThat(export.apply("東京\uDBFF\uDFF0").err()).contains("No font on this computer has all the letters of 東京");
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("names.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("東京").doesNotContain("??");
        }
    }

    private static Path write(String text) {
        try {
            return Files.writeString(folder.resolve("names.csv"), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final String SOURCE = "log\\.csv · \\d+ \\w+ \\d{4} to \\d+ \\w+ \\d{4}";

    @ParameterizedTest
    @CsvSource({"pptx", "xlsx"})
    void aChartThatCanBeCopiedOutCarriesItsSourceAndDates(String extension) throws IOException {
        Path file = folder.resolve("one." + extension);
        ReportFile.save(new Report(full.source(), full.about(), full.sections().subList(0, 1)), file, Progress.NONE);
        try (ZipFile parts = ZipFile.builder().setPath(file).get()) {
            assertThat(Collections.list(parts.getEntries()))
                    .filteredOn(part -> part.getName().matches(".*charts/chart\\d+\\.xml"))
                    .isNotEmpty()
                    .allSatisfy(part -> assertThat(parts.getInputStream(part))
                            .asString(StandardCharsets.UTF_8)
                            .containsPattern(SOURCE));
        }
    }

    @Test
    void aChartWrittenAloneNamesItsFileDatesAndFilter() throws IOException {
        Path file = folder.resolve("volume.svg");
        Commands.exitCodeOf("seasonality", log.toString(), "--from=1990-01-01", "--hours=09:00-12:00", "--out=" + file);
        assertThat(file)
                .content(StandardCharsets.UTF_8)
                .containsPattern("Source: " + SOURCE + " · Reading: not confirmed · Hours: 09:00")
                .doesNotContain("Jan 1990");
    }
}
