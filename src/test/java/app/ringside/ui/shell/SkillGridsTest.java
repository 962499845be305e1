package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.event.ActionEvent;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class SkillGridsTest extends WindowFixture {
    private TableView<Integer> grid(String id) {
        return lookup(id).queryTableView();
    }

    private void enter(String id, int row, int column, String text) {
        interact(() -> {
            grid(id).layout();
            grid(id).edit(row, grid(id).getColumns().get(column));
        });
        interact(() -> {
            TextField field = (TextField) grid(id).lookup(".text-field");
            field.setText(text);
            field.fireEvent(new ActionEvent());
        });
    }

    private String stored(String setting) {
        return onFx(() -> model.screen("skills").field(setting).textProperty().get());
    }

    @Test
    void queuesAndTeamsAreTypedIntoTheGridsWithNoFile() {
        interact(() -> model.screen("skills").field("calls").textProperty().set("10000"));
        press("#nav-skills");
        assertThat(headline()).startsWith("The cheapest teams");
        interact(() ->
                lookup(".tab-pane").queryAs(TabPane.class).getSelectionModel().select(1));
        settle();
        press("#adopt");
        assertThat(headline()).contains("every queue meets its target");

        enter("#queue_grid", 0, 1, "900");
        enter("#queue_grid", 0, 0, "Sales");
        String before = stored("teams");
        assertThat(before).startsWith("team,agents,cost,most,Sales,Support,Web chat\n");
        enter("#team_grid", 0, 4, "soon");
        assertThat(lookup("#team_grid-fault").queryLabeled().getText()).contains("priority for Sales");
        assertThat(stored("teams")).isEqualTo(before);
        interact(() -> {
            lookup("#add-queue_grid").queryButton().fire();
            lookup("#add-queue_grid").queryButton().fire();
            grid("#queue_grid")
                    .getSelectionModel()
                    .select(1, grid("#queue_grid").getColumns().get(0));
            lookup("#remove-queue_grid").queryButton().fire();
        });
        enter("#team_grid", 3, 6, "1");
        settle();

        assertThat(stored("teams")).startsWith("team,agents,cost,most,Sales,Web chat,New 1,New 2\n");
        assertThat(headline()).startsWith("No team takes New 2").contains("the target is missed in Sales");
    }
}
