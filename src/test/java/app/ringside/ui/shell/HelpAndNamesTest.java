package app.ringside.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.ringside.testing.SmallCenter;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TabPane;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class HelpAndNamesTest extends WindowFixture {
    private String help() {
        return onFx(() -> lookup(".help-words").queryAllAs(Text.class).stream()
                .map(Text::getText)
                .collect(Collectors.joining()));
    }

    @Test
    void helpStandsBesideTheWorkAndFollowsTheScreen() {
        press("#nav-staffing");
        interact(() -> model.helpShownProperty().set(true));
        assertThat(help()).contains("Staffing: how many agents", "Pin scenario").doesNotContain("**", "](");
        assertThat(headline()).contains("14 agents");
        press("#nav-hiring");
        assertThat(help()).contains("Hiring: how many people");
        press("#help-glossary");
        assertThat(help()).contains("Shrinkage").doesNotContain("|");
        press("#close-help");
        assertThat(help()).isEmpty();
        assertThat(dialogs.notices).isEmpty();
        assertThat(Help.about(ScreenId.REPORT)).contains("brief");
    }

    @Test
    void everyControlHasANameForAScreenReader() throws IOException {
        open(file("log.csv", SmallCenter.log(21)));
        Set<String> unnamed = new TreeSet<>();
        for (ScreenId screen :
                Stream.concat(ScreenId.ALL.stream(), Stream.of(ScreenId.REPORT)).toList()) {
            interact(() -> model.screenProperty().set(screen));
            // A first answer is enough to put its controls on the screen.
            WaitForAsyncUtils.waitForFxEvents();
            if (screen.key().matches("seasonality|staffing|plan")) {
                settle();
            }
            interact(() -> lookup((Node node) -> node instanceof Control
                            && node.isFocusTraversable()
                            && !(node instanceof TabPane
                                    || node instanceof ScrollPane
                                    || node instanceof IndexedCell<?>))
                    .queryAll()
                    .stream()
                    .filter(node -> !isNamed(node)
                            && Stream.<Node>iterate(node.getParent(), Objects::nonNull, Node::getParent)
                                    .noneMatch(ComboBoxBase.class::isInstance))
                    .forEach(node ->
                            unnamed.add(screen.key() + " " + node.getClass().getSimpleName() + " " + node.getId())));
        }
        assertThat(unnamed).isEmpty();
    }

    private static boolean isNamed(Node node) {
        return !Strings.isNullOrEmpty(node.getAccessibleText())
                || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null
                || (node instanceof Labeled own && !Strings.isNullOrEmpty(own.getText()));
    }

    @Test
    void aDoubleClickedProjectIsOpenedButTheCommandLineIsNotOpenedTwice() throws IOException {
        String given = file("given.csv", "").toString();
        Path clicked = file("work.ringside", "");
        List<List<Path>> opened = new ArrayList<>();
        FinderOpenings events = new FinderOpenings(null, List.of(given), opened::add);
        events.handleOpenFilesAction(null, 0, new String[] {"app.ringside.Launcher", given});
        events.handleOpenFilesAction(null, 0, new String[] {clicked.toString()});
        assertThat(opened).containsExactly(List.of(clicked));
    }
}
