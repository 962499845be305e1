package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class ClassGridTest extends WindowFixture {
    private Section section() {
        return onFx(() -> model.screen("hiring").sectionProperty().get());
    }

    @Test
    void aClassIsRemovedAndThePlanSavedWithItsFormulas() throws IOException {
        interact(() -> {
            model.screen("hiring").field("attrition").textProperty().set("10");
            model.screen("hiring").field("weeks").textProperty().set("26");
        });
        Path calls = Files.writeString(folder.resolve("calls.csv"), SmallCenter.halfHours(0, 42));
        interact(() -> model.data().openFiles(List.of(calls)));
        settle();
        press("#nav-hiring");
        interact(() ->
                lookup(".tab-pane").queryAs(TabPane.class).getSelectionModel().select(1));
        settle();
        List<String> starts = Tables.column(section(), "classes", "start");
        TableView<Integer> grid = lookup("#class_grid").queryTableView();
        interact(() -> Stream.of(0, 0).forEach(row -> {
            grid.getSelectionModel().select(row, grid.getColumns().get(0));
            lookup("#remove-class_grid").queryButton().fire();
        }));
        settle();
        assertThat(Tables.column(section(), "classes", "start")).isEqualTo(starts.subList(2, starts.size()));
        assertThat(headline()).startsWith("Your classes start").contains("short even if calls come as forecast");

        press("#save-hiring");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("hiring.xlsx")))) {
            XSSFCell available = book.getSheet("Hiring model").getRow(26).getCell(5);
            assertThat(available.getCellFormula()).isEqualTo("D27-E27");
            assertThat(available.getNumericCellValue())
                    .isEqualTo(Double.parseDouble(
                            Tables.column(section(), "weeks", "available_fte").get(25)));
        }
        interact(() -> lookup("#replan").queryButton().fire());
        settle();
        assertThat(Tables.column(section(), "classes", "start")).isEqualTo(starts);
    }
}
