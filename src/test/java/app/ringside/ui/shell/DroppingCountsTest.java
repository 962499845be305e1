package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.SmallCenter;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.input.DataFormat;
import javafx.scene.input.MouseButton;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DroppingCountsTest extends WindowFixture {
    /** The headless toolkit keeps the window of an earlier test's drag, and would fail on telling it of this one. */
    @BeforeEach
    void forgetEarlierDrags() throws ReflectiveOperationException {
        Class<?> mouse = Class.forName("com.sun.glass.ui.monocle.MouseInput");
        Method instance = mouse.getDeclaredMethod("getInstance");
        Field window = mouse.getDeclaredField("dragView");
        instance.setAccessible(true);
        window.setAccessible(true);
        window.set(instance.invoke(null), null);
    }

    @Test
    void aFileDroppedOnTodaysBoxUpdatesTheDayAndIsNotOpenedAsData() throws IOException {
        open(file("log.csv", SmallCenter.log(35)));
        press("#nav-plan");
        press("Today so far");
        Path counts = file("today.txt", "4\n9\n");
        // A label stands in for the file manager.
        Label source = lookup(".headline").query();
        interact(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(counts.toFile())))));

        drag(source, MouseButton.PRIMARY).moveBy(0, 30).dropTo("#so-far");
        settle();

        assertThat(lookup("#so-far").queryTextInputControl().getText()).isEqualTo("4\n9\n");
        assertThat(text(".finding")).contains("13 calls came");
        assertThat(headline()).startsWith("Today's calls so far are");
    }
}
