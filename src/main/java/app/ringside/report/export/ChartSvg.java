package app.ringside.report.export;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.jfree.chart.JFreeChart;

/** A chart as SVG. It is built as a DOM, so no label can become markup. */
final class ChartSvg {
    private ChartSvg() {}

    static byte[] of(JFreeChart chart, int width, int height) throws IOException {
        SVGGeneratorContext context;
        try {
            context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("Every Java runtime has a DOM", e);
        }
        context.setPrecision(2);
        context.setComment(null);
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        graphics.setSVGCanvasSize(new java.awt.Dimension(width, height));
        chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height));
        org.w3c.dom.Element root = graphics.getRoot();
        root.setAttribute("viewBox", "0 0 " + width + " " + height);
        StringWriter text = new StringWriter();
        graphics.stream(root, text, false, false);
        return Exports.printable(text.toString()
                        .replaceAll(
                                "font-family=\"('|&apos;)Inter('|&apos;)\"",
                                "font-family=\"Inter, Helvetica, Arial, sans-serif\""))
                .getBytes(StandardCharsets.UTF_8);
    }
}
