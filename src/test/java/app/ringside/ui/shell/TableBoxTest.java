package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.analysis.internal.settings.SideTable;
import app.ringside.importing.internal.tables.TableFile;
import app.ringside.importing.internal.tables.TableReading;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each table's box takes a file and offers a template. */
class TableBoxTest {
    private static final String NEED = "start,agents\n2024-05-06 08:00,2\n2024-05-06 09:00,2";

    @TempDir
    Path folder;

    static Stream<Setting<?>> tables() {
        return Analyses.SCREENS.stream()
                .flatMap(analysis -> analysis.panel().settings().stream())
                .filter(setting -> setting.table().isPresent());
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everyTemplateReadsBackAsABlankTable(Setting<?> setting) {
        SideTable<?> table = setting.table().orElseThrow();
        Desk desk = new Desk(folder);
        desk.field(setting.key()).saveTemplate();
        desk.field(setting.key()).load(folder.resolve(table.form().name() + "-template.xlsx"));

        assertThatThrownBy(() -> table.parse(desk.text(setting.key()))).hasMessageContaining("no rows beneath it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            schedule.need         ~ 2024-05-06 08:00,2
            schedule.shifts       ~ Day,8:30
            schedule.people       ~ A,full,Sat
            skills.queues         ~ Care,30,3:00
            skills.teams          ~ Front,3,,,1
            forecast.drivers      ~ 2024-05-06,900
            forecast.own-forecast ~ 2024-05-06,95
            plan.so-far           ~ 08:00,52
            """)
    void aTemplateThatIsFilledInReadsWithoutANote(String key, String typed) throws IOException {
        List<String> cells = Splitter.on(',').splitToList(typed);
        Desk desk = new Desk(folder);
        SideTable<?> table = desk.field(key).setting().table().orElseThrow();
        desk.field(key).saveTemplate();
        Path template = folder.resolve(table.form().name() + "-template.xlsx");
        String header = TableFile.textOf(template);

        Path filled = folder.resolve("filled.xlsx");
        try (InputStream in = Files.newInputStream(template);
                XSSFWorkbook book = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(filled)) {
            XSSFRow row = book.getSheetAt(0).createRow(1);
            IntStream.range(0, cells.size())
                    .forEach(place -> row.createCell(place).setCellValue(cells.get(place)));
            book.write(out);
        }
        desk.dialogs.toOpen = List.of(filled);
        desk.field(key).chooseFile();
        TableReading.Result<?> read = table.read(desk.text(key)).settle();

        assertThat(read.notes()).isEmpty();
        assertThat(read.value()).isEqualTo(table.parse(header.replace('\t', ',') + "\n" + typed));
    }

    @Test
    void aTemplateOfTeamsHasThePresentQueues() {
        Desk desk = new Desk(folder).set("skills.teams", "team,Care,Sales\nA,1,2");
        desk.field("skills.teams").saveTemplate();

        assertThat(TableFile.textOf(folder.resolve("teams-template.xlsx")))
                .isEqualTo("team\tagents\tcost\tmost\tCare\tSales");
    }

    @Test
    void aDroppedFileIsOneStepToUndoAndItsUnusedColumnsAreNamed() {
        Desk desk = new Desk(folder).set("schedule.need", NEED);
        desk.field("schedule.need").load(desk.file("need.csv", "start;agents;site\r\n06.05.2024 08:00;1;North\r\n"));

        assertThat(desk.show("schedule").notes())
                .anyMatch(note -> note.text().startsWith("Agents needed: The column \"site\" is not used."));

        desk.edits().undo();

        assertThat(desk.text("schedule.need")).isEqualTo(NEED);
    }

    @Test
    void aFileThatCannotBeReadLeavesTheTableAsItWas() {
        Desk desk = new Desk(folder).set("schedule.need", NEED);
        desk.field("schedule.need").load(desk.file("need.csv", "%PDF-1.4"));

        assertThat(desk.field("schedule.need").errorProperty().get()).contains("need.csv", "a PDF document");
        assertThat(desk.text("schedule.need")).isEqualTo(NEED);
    }

    @Test
    void theRostersWeekSettlesTheDatesOfAbsences() {
        Desk desk = new Desk(folder)
                .set("schedule.need", NEED)
                .set("schedule.people", "name,unavailable\nA,06/05/2024\nB,\nC,");

        assertThat(desk.show("schedule").notes())
                .anyMatch(note -> note.text().contains("day first, so the earliest is 2024-05-06"));
    }
}
