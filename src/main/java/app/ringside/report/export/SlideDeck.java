package app.ringside.report.export;

import app.ringside.report.Chart;
import app.ringside.report.Report;
import app.ringside.report.Section;
import app.ringside.report.XyChart;
import app.ringside.report.internal.Provenance;
import app.ringside.report.internal.ReportStyle;
import app.ringside.work.Progress;
import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.sl.usermodel.PictureData;
import org.apache.poi.sl.usermodel.TextParagraph;
import org.apache.poi.sl.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xslf.usermodel.SlideLayout;
import org.apache.poi.xslf.usermodel.XMLSlideShow;
import org.apache.poi.xslf.usermodel.XSLFChart;
import org.apache.poi.xslf.usermodel.XSLFPictureShape;
import org.apache.poi.xslf.usermodel.XSLFSlide;
import org.apache.poi.xslf.usermodel.XSLFTextParagraph;
import org.apache.poi.xslf.usermodel.XSLFTextRun;
import org.apache.poi.xslf.usermodel.XSLFTextShape;
import org.openxmlformats.schemas.drawingml.x2006.main.CTTextBody;
import org.openxmlformats.schemas.presentationml.x2006.main.CTPicture;
import org.openxmlformats.schemas.presentationml.x2006.main.CTShape;

/** A title slide, then a slide for each finding, headed by it, with charts that can be edited. */
final class SlideDeck {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 540;
    private static final int MARGIN = 40;
    private static final int ROOM = WIDTH - 2 * MARGIN;
    private static final int POINTS_A_SLIDE = 6;
    private static final int WARNINGS_BESIDE = 2;
    private static final Color INK = new Color(PdfPages.INK);
    private static final Color WARNING = new Color(0x9a4200);

    private final XMLSlideShow show;
    private final Provenance source;
    private final Progress progress;

    private SlideDeck(XMLSlideShow show, Provenance source, Progress progress) {
        this.source = source;
        this.show = show;
        this.progress = progress;
    }

    static void write(Report report, ReportStyle style, OutputStream out, Progress progress) throws IOException {
        try (XMLSlideShow show = new XMLSlideShow()) {
            show.setPageSize(new java.awt.Dimension(WIDTH, HEIGHT));

            show.getProperties().getCoreProperties().setCreator("Ringside");
            show.getProperties().getCoreProperties().setTitle(Exports.printable(style.titleOf(report)));
            SlideDeck deck = new SlideDeck(show, Provenance.of(report), progress);
            deck.cover(report, style);
            for (Section section : report.sections()) {
                if (style.isBrief()) {
                    deck.parts(section);
                } else {
                    deck.section(section, report.sections().size() == 1);
                }
            }
            deck.list(
                    "Warnings",
                    report.sections().stream()
                            .flatMap(section -> warnings(section).stream())
                            .distinct()
                            .toList());
            show.write(org.apache.commons.io.output.CloseShieldOutputStream.wrap(out));
        }
    }

    private void cover(Report report, ReportStyle style) throws IOException {
        XSLFSlide slide = slide();
        fill(
                        slide.getPlaceholder(0),
                        List.of(style.titleOf(report)),
                        36,
                        new Color(PdfPages.ACCENT),
                        new Rectangle2D.Double(MARGIN, 130, ROOM, 120))
                .setVerticalAlignment(VerticalAlignment.BOTTOM);
        fill(
                slide.createTextBox(),
                Stream.concat(Stream.of(source.inFull()), style.note().lines()).toList(),
                style.note().length() > 400 ? 13 : 16,
                INK,
                new Rectangle2D.Double(MARGIN, 260, ROOM, 240));
        BufferedImage logo = style.readLogo().orElse(null);
        if (logo != null) {
            double scale = Math.min(200.0 / logo.getWidth(), 80.0 / logo.getHeight());
            picture(
                    slide,
                    logo,
                    "Logo",
                    new Rectangle2D.Double(
                            WIDTH - MARGIN - scale * logo.getWidth(),
                            MARGIN,
                            scale * logo.getWidth(),
                            scale * logo.getHeight()));
        }
    }

    private void parts(Section brief) throws IOException {
        for (Section.Page part : brief.pages()) {
            List<String> points = part.finding().lines().toList();
            if (part.charts().isEmpty()) {
                list(
                        part.title(),
                        points.size() > 1
                                ? points
                                : Splitter.onPattern("(?<=\\.) ").splitToList(points.get(0)));
            } else {
                finding(part.title(), points.get(0), points.subList(1, points.size()), List.of(), part.charts());
            }
        }
    }

    /** A deck of one section has all its charts; otherwise each has its first. */
    private void section(Section section, boolean isAlone) throws IOException {
        List<Section.Page> charted = section.pages().stream()
                .filter(page -> !page.charts().isEmpty())
                .toList();
        List<Chart> first = charted.isEmpty()
                ? List.of()
                : charted.get(0).charts().stream().limit(2).toList();
        finding(
                section.title(),
                section.headline(),
                List.of(section.figures().stream()
                        .limit(6)
                        .map(figure -> figure.label() + ": " + figure.value())
                        .collect(Collectors.joining("  ·  "))),
                warnings(section),
                first);
        for (Section.Page page : isAlone ? charted : List.<Section.Page>of()) {
            for (List<Chart> pair : Lists.partition(
                    page.charts().stream()
                            .filter(chart -> !first.contains(chart))
                            .toList(),
                    2)) {
                finding(section.title(), page.title(), List.of(page.finding()), List.of(), pair);
            }
        }
    }

    private void finding(String topic, String headline, List<String> points, List<String> warnings, List<Chart> charts)
            throws IOException {
        progress.step(0.5, "Writing the slides");
        XSLFSlide slide = slide();
        fill(
                slide.createTextBox(),
                List.of(topic),
                13,
                new Color(PdfPages.ACCENT),
                new Rectangle2D.Double(MARGIN, 14, ROOM, 26));
        double size = headline.length() > 170 ? 18 : 22;
        double top = 38 + heightOf(List.of(headline), size);
        fill(slide.getPlaceholder(0), List.of(headline), size, INK, new Rectangle2D.Double(MARGIN, 38, ROOM, top - 38));
        if (!String.join("", points).isEmpty()) {
            fill(
                    slide.createTextBox(),
                    points,
                    14,
                    INK,
                    new Rectangle2D.Double(MARGIN, top, ROOM, heightOf(points, 14)));
            top += heightOf(points, 14);
        }
        List<String> beside = Stream.concat(
                        warnings.stream().limit(WARNINGS_BESIDE),
                        Stream.of("The last slides have every warning.")
                                .limit(warnings.size() > WARNINGS_BESIDE ? 1 : 0))
                .toList();
        double bottom = HEIGHT - 16 - (beside.isEmpty() ? 0 : heightOf(beside, 11));
        if (!beside.isEmpty()) {
            fill(
                    slide.createTextBox(),
                    beside,
                    11,
                    WARNING,
                    new Rectangle2D.Double(MARGIN, bottom, ROOM, heightOf(beside, 11)));
        }
        double across = ROOM / Math.max(1.0, charts.size());
        for (int i = 0; i < charts.size(); i++) {
            chart(
                    slide,
                    charts.get(i),
                    new Rectangle2D.Double(MARGIN + i * across, top, across, Math.max(140, bottom - top)));
        }
    }

    private void list(String title, List<String> points) {
        for (List<String> some : Lists.partition(points, POINTS_A_SLIDE)) {
            XSLFSlide slide = slide();
            fill(slide.getPlaceholder(0), List.of(title), 26, INK, new Rectangle2D.Double(MARGIN, 30, ROOM, 50));
            XSLFTextShape text = fill(
                    slide.createTextBox(),
                    some,
                    heightOf(some, 18) > 370 ? 14 : 18,
                    INK,
                    new Rectangle2D.Double(MARGIN, 90, ROOM, HEIGHT - 110));
            for (XSLFTextParagraph point : text.getTextParagraphs()) {
                point.setSpaceBefore(-8.0);
                point.setBullet(true);
                point.setLeftMargin(20.0);
                point.setIndent(-20.0);
            }
        }
    }

    private void chart(XSLFSlide slide, Chart chart, Rectangle2D box) throws IOException {
        if (!NativeChart.suits(chart)) {
            picture(
                    slide,
                    ChartImage.render(source.draw(chart), (int) box.getWidth(), (int) box.getHeight()),
                    chart.title(),
                    box);
            return;
        }
        XSLFChart drawn = show.createChart();
        slide.addChart(
                drawn,
                new Rectangle2D.Double(
                        Units.toEMU(box.getX()),
                        Units.toEMU(box.getY()),
                        Units.toEMU(box.getWidth()),
                        Units.toEMU(box.getHeight())));
        AtomicInteger column = new AtomicInteger();
        try {
            new NativeChart(
                            (XyChart) chart,
                            drawn,
                            drawn.getWorkbook().getSheetAt(0),
                            rows -> new CellAddress(0, column.getAndAdd(2)))
                    .plot(source);
        } catch (InvalidFormatException e) {
            throw new IllegalStateException("A new chart's workbook is empty", e);
        }
        // Without a size of its own, a chart's text is as large as a slide's.
        CTTextBody text = drawn.getCTChartSpace().addNewTxPr();
        text.addNewBodyPr();
        text.addNewP().addNewPPr().addNewDefRPr().setSz(1_100);
    }

    private void picture(XSLFSlide slide, BufferedImage image, String description, Rectangle2D box) throws IOException {
        XSLFPictureShape picture =
                slide.createPicture(show.addPicture(Exports.png(image), PictureData.PictureType.PNG));
        picture.setAnchor(box);
        ((CTPicture) picture.getXmlObject()).getNvPicPr().getCNvPr().setDescr(Exports.printable(description));
    }

    private XSLFSlide slide() {
        return show.createSlide(show.getSlideMasters().get(0).getLayout(SlideLayout.TITLE_ONLY));
    }

    private static XSLFTextShape fill(
            XSLFTextShape shape, List<String> lines, double size, Color color, Rectangle2D box) {
        shape.clearText();
        CTShape xml = (CTShape) shape.getXmlObject();
        if (!xml.getSpPr().isSetXfrm()) {
            // Without a place of its own, POI would move the master's title, and so every slide's.
            xml.getSpPr().addNewXfrm();
        }
        shape.setAnchor(box);
        shape.setVerticalAlignment(VerticalAlignment.TOP);
        shape.setWordWrap(true);
        for (String line : lines) {
            XSLFTextParagraph paragraph = shape.addNewTextParagraph();
            paragraph.setTextAlign(TextParagraph.TextAlign.LEFT);
            XSLFTextRun run = paragraph.addNewTextRun();
            run.setText(Exports.printable(line));
            run.setFontSize(size);
            run.setFontColor(color);
            run.setBold(shape.isPlaceholder());
        }
        // Clearing leaves an empty paragraph, which would push the text down.
        while (shape.getTextParagraphs().size() > Math.max(1, lines.size())) {
            shape.removeTextParagraph(shape.getTextParagraphs().get(0));
        }
        return shape;
    }

    /** A generous guess, since the viewer's font is not known. */
    private static double heightOf(List<String> lines, double size) {
        return 10
                + 1.25
                        * size
                        * lines.stream()
                                .mapToDouble(line -> Math.ceil((line.length() + 1) * 0.6 * size / ROOM))
                                .sum();
    }

    private static List<String> warnings(Section section) {
        return section.notes().stream()
                .filter(Section.Note::isWarning)
                .map(Section.Note::text)
                .toList();
    }
}
