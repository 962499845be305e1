package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.analysis.internal.center.CenterSettings;
import app.ringside.analysis.internal.settings.Defaults;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class WeekGridTest extends WindowFixture {
    private String hours() {
        return onFx(() -> model.services().workspace().edits().values().text(CenterSettings.OPEN, Defaults.WINDOW));
    }

    private Bounds onScreen(String query) {
        Node node = lookup(query).query();
        return node.localToScreen(node.getLayoutBounds());
    }

    private Point2D at(int row, double hour) {
        Bounds grid = onScreen("#week-grid");
        return new Point2D(
                grid.getMinX() + grid.getWidth() * hour / 24,
                onScreen("#hours-" + row).getCenterY());
    }

    @Test
    void hoursAreDraggedKeyedAndTypedWithNoData() {
        press("#nav-center");
        drag(at(0, 8.25), MouseButton.PRIMARY).dropTo(at(4, 17.75));
        settle();
        assertThat(hours()).isEqualTo("Mon-Fri 08:00-18:00");
        assertThat(headline()).startsWith("Open 50 hours a week");

        push(KeyCode.SHIFT, KeyCode.LEFT);
        push(KeyCode.SPACE);
        assertThat(hours()).isEqualTo("Mon-Thu 08:00-18:00; Fri 08:00-17:00");

        enter("#hours-5", "9:15-13");
        pressAtOnce(lookup("#hours-5").query(), KeyCode.ENTER);
        assertThat(hours()).endsWith("Sat 09:15-13:00");
    }

    @Test
    void theRowsStartOnTheCentersDay() {
        press("#nav-center");
        choose("#week-start", "sunday");
        drag(at(0, 7.25), MouseButton.PRIMARY).dropTo(at(1, 7.75));

        assertThat(hours()).isEqualTo("Mon, Sun 07:00-08:00");
    }

    @Test
    void theOneFigureForShrinkageIsShownToBeOutOfUse() {
        press("#nav-center");
        enter("#shrinkage", "30");
        interact(() -> model.center().shrinkage().rows().add());
        settle();

        assertThat(lookup("#shrinkage").query().isDisabled()).isTrue();
        assertThat(text(".side-panel .hint")).contains("not used");
    }
}
