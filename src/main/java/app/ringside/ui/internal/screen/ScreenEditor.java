package app.ringside.ui.internal.screen;

import app.ringside.analysis.internal.settings.Setting;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.ui.internal.charts.DayMenu;
import app.ringside.ui.internal.tables.TableEditor;
import java.util.Optional;
import javafx.scene.Node;

/** The places on a screen where the analyst changes its answer by hand. Whoever makes the screen supplies them. */
public interface ScreenEditor {
    ScreenEditor NONE = new ScreenEditor() {};

    /** It takes the place of the page that has the table of this name. */
    static ScreenEditor ofPage(String table, Node editor) {
        return new ScreenEditor() {
            @Override
            public Optional<Node> inPlaceOf(Section.Page page) {
                return Optional.of(editor)
                        .filter(own -> page.tables().stream().map(Table::name).anyMatch(table::equals));
            }
        };
    }

    default Optional<Node> inPlaceOf(Section.Page page) {
        return Optional.empty();
    }

    default Optional<TableEditor> ofTables() {
        return Optional.empty();
    }

    default Optional<DayMenu> ofDaysOn(Chart chart) {
        return Optional.empty();
    }

    /** A control that stands above a setting's box of text. */
    default Optional<Node> ofSetting(Setting<?> setting) {
        return Optional.empty();
    }
}
