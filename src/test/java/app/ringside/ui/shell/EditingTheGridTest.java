package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class EditingTheGridTest extends WindowFixture {
    private TableView<Integer> grid() {
        return lookup(".tab-content-area #table-view")
                .match(node -> Stream.<Node>iterate(node, Objects::nonNull, Node::getParent)
                        .allMatch(Node::isVisible))
                .query();
    }

    private String cell(int row, int column) {
        return onFx(() -> String.valueOf(grid().getColumns().get(column).getCellData(row)));
    }

    @Test
    void aRangeIsSetAndTheChanceFollowsUntilTheEditsAreDropped() throws IOException {
        open(file("log.csv", SmallCenter.log(35)));
        press("#nav-plan");
        String before = headline();
        press("Grid");
        String planned = cell(1, 2);

        interact(() -> {
            grid().getSelectionModel()
                    .selectRange(
                            0,
                            grid().getColumns().get(1),
                            1,
                            grid().getColumns().get(2));
            grid().requestFocus();
        });
        write("0").type(KeyCode.ENTER);
        pressAtOnce(grid(), KeyCode.MINUS, KeyCode.PLUS, KeyCode.PLUS, KeyCode.PLUS, KeyCode.PLUS);
        assertThat(List.of(cell(0, 1), cell(1, 2))).containsOnly("4");
        interact(() -> {
            lookup("#grid-less")
                    .match(Node::isVisible)
                    .match(node -> !node.isDisabled())
                    .queryButton()
                    .fire();
            grid().getSelectionModel().clearAndSelect(0, grid().getColumns().get(1));
        });
        settle();
        write("---");
        settle();
        assertThat(List.of(cell(0, 1), cell(1, 2)))
                .as("an answer leaves the selection alone")
                .containsExactly("0", "3");
        assertThat(headline()).isNotEqualTo(before);
        assertThat(text(".finding")).contains("as edited", "chance to hold");

        press("#restore-grid");
        assertThat(cell(1, 2)).isEqualTo(planned);
        assertThat(headline()).isEqualTo(before);

        press("#backtest");
        assertThat(text(".finding")).contains("would have held on");
    }
}
