package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.report.Section;
import app.ringside.testing.SmallCenter;
import app.ringside.testing.Tables;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TypedOnceTest {
    @TempDir
    Path folder;

    private static List<String> notes(Section section) {
        return section.notes().stream().map(Section.Note::text).toList();
    }

    @Test
    void aHandleTimeTypedInPlanIsStaffingsToo() {
        Desk desk = new Desk(folder).open("calls.csv", SmallCenter.halfHours(0, 28));
        assertThat(notes(desk.show("staffing"))).anyMatch(note -> note.contains("180 seconds is assumed"));

        desk.set("plan.plan-handle-time", "240");

        assertThat(notes(desk.show("staffing"))).noneMatch(note -> note.contains("is assumed. Give"));
        assertThat(desk.field("staffing.handle-time").textProperty().get()).isEqualTo("240");
        assertThat(desk.field("staffing.handle-time").sourceProperty().get()).isEqualTo("the center's");
    }

    @Test
    void whatIsTriedInStaffingBecomesTheCentersOnlyWhenAsked() {
        Desk desk = new Desk(folder).open("calls.csv", SmallCenter.halfHours(0, 28));
        desk.show("staffing");
        desk.set("staffing.handle-time", "300").set("staffing.patience", "60");
        Map<String, String> tried = Tables.of(desk.show("staffing"));
        assertThat(desk.edits().values().texts()).containsOnlyKeys("staffing.handle-time", "staffing.patience");

        desk.press("staffing", "share-times");

        assertThat(desk.edits().values().texts())
                .isEqualTo(Map.of("center.handle-time", "300", "center.patience", "60"));
        assertThat(Tables.of(desk.show("staffing"))).isEqualTo(tried);
    }
}
