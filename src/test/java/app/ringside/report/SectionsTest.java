package app.ringside.report;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.data.Interval;
import app.ringside.data.Selection;
import app.ringside.engine.seasonality.SeasonalityEngine;
import app.ringside.engine.staffing.AgentRange;
import app.ringside.engine.staffing.StaffingEngine;
import app.ringside.engine.staffing.StaffingSettings;
import app.ringside.engine.staffing.Targets;
import app.ringside.engine.staffing.Traffic;
import app.ringside.report.export.ChartImage;
import app.ringside.report.internal.kit.Scales;
import app.ringside.report.internal.kit.XyBuilder;
import app.ringside.report.internal.values.Values;
import app.ringside.testing.Imports;
import app.ringside.testing.RealData;
import app.ringside.work.Progress;
import java.awt.image.BufferedImage;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every chart draws and every cell prints, however little or odd the data. */
class SectionsTest {
    static void assertPresentable(Section section) {
        assertThat(section.headline()).endsWith(".").doesNotContain("NaN", "null", "  ");
        assertThat(section.notes()).allSatisfy(note -> assertThat(note.text()).doesNotContain("NaN", "null", "  "));
        for (Chart chart : section.charts()) {
            for (ChartTheme theme : ChartTheme.values()) {
                BufferedImage image = ChartImage.render(chart.draw(theme), 300, 200);
                assertThat(image.getRGB(1, 1))
                        .as(chart.name())
                        .isEqualTo(theme.background().getRGB());
            }
        }
        for (Table table : section.tables()) {
            for (Table.Column column : table.columns()) {
                assertThat(IntStream.range(0, table.rowCount())
                                .mapToObj(row -> column.display(row) + column.plain(row)))
                        .as(table.name() + " " + column.name())
                        .noneMatch(cell -> cell.contains("NaN") || cell.contains("Infinity"));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Date,Calls;2024-01-15,5",
                "Date,Calls;2024-01-15,0;2024-01-16,0;2024-01-17,0",
                "Timestamp;2024-01-15 08:00:07",
                "Month,Calls;2024-01,5;2024-04,9;2024-07,N/A;2024-10,3",
                "Week of,Calls;2024-01-07,5;2024-01-14,9;2024-01-21,3",
                "Date,Outcome;2024-01-15,answered;2024-01-15,abandoned;2024-01-16,answered",
                "Start,Calls;2024-01-15 08:10,5;2024-01-15 08:30,9;2024-01-15 08:50,0"
            })
    void scantData(String lines) {
        Selection selection = Selection.all(Imports.text(lines.replace(';', '\n')));
        assertPresentable(DataSection.of(selection));
        assertPresentable(SeasonalitySection.of(SeasonalityEngine.analyze(selection, null, Progress.NONE)));
    }

    @ParameterizedTest
    @CsvSource({
        "bank-1999/january.txt,15m",
        "us-bank-5min.csv,5m",
        "vancouver-311-daily.csv,1d",
        "nhs111-monthly.csv,1mo"
    })
    void realData(String file, String every) {
        assertPresentable(SeasonalitySection.of(
                SeasonalityEngine.analyze(Selection.all(RealData.read(file)), Interval.parse(every), Progress.NONE)));
    }

    @ParameterizedTest
    @CsvSource({"0,,", "0,,0.01", "200,5,", "200,,0.01", "1900000,,"})
    void staffing(double calls, Integer agents, Double maxBlocking) {
        Targets targets = new Targets(0.8, 20, null, null, null, 0.97, maxBlocking);
        StaffingSettings settings = new StaffingSettings(
                Traffic.plain(calls, 180), targets, null, agents == null ? null : new AgentRange(agents, agents), 0.3);
        assertPresentable(StaffingSection.of(StaffingEngine.analyze(settings, Progress.NONE)));
    }

    @Test
    void thinningKeepsASpikeAndZoomingRevealsEveryPoint() {
        double[] calls = new double[50_000];
        calls[31_337] = 9;
        Scale scale = Scales.of("", Scale.Kind.COUNT);
        XYPlot plot = XyBuilder.of("", "", scale, scale)
                .add("", XyChart.Style.THIN, 0, Values.positions(calls.length), calls)
                .build()
                .draw(ChartTheme.LIGHT)
                .getXYPlot();
        XYDataset shown = plot.getDataset();
        Supplier<DoubleStream> positions =
                () -> IntStream.range(0, shown.getItemCount(0)).mapToDouble(i -> shown.getXValue(0, i));
        assertThat(positions.get()).hasSizeLessThan(4_000).contains(31_337.0);
        plot.getDomainAxis().setRange(100, 199);
        assertThat(positions.get().filter(x -> x >= 100 && x <= 199)).hasSize(100);
    }
}
