package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.schedule.ScheduleResult;
import app.ringside.report.internal.schedule.RosterShift;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class RosterBoardTest extends WindowFixture {
    private List<RosterShift> shifts() {
        return RosterShift.allIn(
                onFx(() -> (ScheduleResult) model.screen("schedule").result().orElseThrow())
                        .found());
    }

    private Node first(String query) {
        return onFx(() -> lookup(query).queryAll().stream()
                .filter(node -> node.getScene() != null
                        && node.getParent().getParent().getParent().isVisible())
                .min(Comparator.comparingDouble(node -> node.localToScene(0, 0).getY()))
                .orElseThrow());
    }

    @Test
    void aShiftIsDraggedLockedAndKeptWhileTheRestIsSolved() throws IOException {
        press("#nav-schedule");
        interact(() -> model.screen("schedule")
                .field("need")
                .textProperty()
                .set(IntStream.range(0, 20)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 8, 0).plusMinutes(30L * i) + ",3")
                        .collect(Collectors.joining("\n", "start,agents\n", ""))));
        settle();
        assertThat(headline()).contains("paid hours").doesNotContain("short");
        RosterShift before = shifts().get(0);
        double hour = first(".roster-shift").getLayoutBounds().getWidth() * 60 / before.minutes();

        drag(point(first(".roster-shift")).atPosition(0.03, 0.5), MouseButton.PRIMARY)
                .dropBy(hour / 2, 0);
        pressAtOnce(lookup("#roster-rows").query(), KeyCode.RIGHT, KeyCode.LEFT, KeyCode.RIGHT, KeyCode.RIGHT);
        type(KeyCode.P, KeyCode.RIGHT, KeyCode.RIGHT);
        drag(first(".roster-pause"), MouseButton.PRIMARY).dropBy(-hour / 4, 0);
        settle();
        assertThat(shifts().get(0).start()).isEqualTo(before.start().plusHours(1));
        assertThat(shifts().get(0).pauses().get(0).from())
                .isEqualTo(before.pauses().get(0).from() + 15);
        assertThat(headline()).contains("short of the need");

        RosterShift moved = shifts().get(0);
        press("#solve-rest");
        assertThat(shifts()).contains(moved).filteredOn(RosterShift::isLocked).hasSize(1);
        assertThat(headline()).doesNotContain("short");

        press("#save-roster");
        try (XSSFWorkbook book = new XSSFWorkbook(Files.newInputStream(folder.resolve("roster.xlsx")))) {
            assertThat(book.getSheet("By person").getLastRowNum()).isEqualTo(shifts().size());
            assertThat(book.getSheet("Mon 1 Jan").getRow(1).getCell(2).getStringCellValue())
                    .startsWith("08:00-");
        }

        interact(() -> lookup("#add-shifts").queryButton().fire());
        settle();
        assertThat(onFx(() ->
                        model.screen("schedule").field("shifts").textProperty().get()))
                .endsWith("New 4,4:00,4,yes,,,15@1:30-2:30,,");
    }
}
