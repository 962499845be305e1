package app.ringside.ui.internal.screen;

import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.SummaryView;
import app.ringside.ui.common.internal.ChartClick;
import app.ringside.ui.internal.tables.TableBrowser;
import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A section on screen: the summary, then a tab for each page of charts and one for the tables. */
public final class SectionView extends VBox {
    private final SummaryView summary = new SummaryView();
    private final TabPane tabs = new TabPane();
    private final Map<String, Tab> tabsOfPages = new HashMap<>();
    private final TableBrowser tables;
    private final Tab tablesTab;
    private final Services services;
    private final ScreenEditor editor;
    private final Function<Chart, Optional<ChartClick>> clicks;
    private @Nullable Section section;

    /** It turns to each page whose title {@code wantedPage} takes. */
    public SectionView(
            Services services,
            ScreenEditor editor,
            Function<Chart, Optional<ChartClick>> clicks,
            ObservableValue<String> wantedPage) {
        this.services = services;
        this.editor = editor;
        this.clicks = clicks;
        tables = new TableBrowser(services, editor.ofTables().orElse(null));
        tablesTab = new Tab("Tables", tables);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setMinHeight(0);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> drawSelected());
        services.theme().addListener((property, before, now) -> drawSelected());
        wantedPage.subscribe(this::turnTo);
        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(summary, tabs);
    }

    void show(@Nullable Section newSection) {
        section = null;
        if (newSection == null) {
            // Letting go of the old result frees the data behind it.
            tabs.getTabs().clear();
            tabsOfPages.clear();
            tables.show(List.of());
            return;
        }
        summary.show(newSection);
        List<Tab> wanted = Stream.concat(newSection.pages().stream().map(this::tabOf), Stream.of(tablesTab))
                .toList();
        tabsOfPages.values().retainAll(wanted);
        arrange(wanted);
        section = newSection;
        drawSelected();
    }

    private void turnTo(String page) {
        Optional.ofNullable(tabsOfPages.get(page)).ifPresent(tabs.getSelectionModel()::select);
    }

    private Tab tabOf(Section.Page page) {
        return tabsOfPages.computeIfAbsent(
                page.title(),
                title -> new Tab(
                        title, editor.inPlaceOf(page).orElseGet(() -> new ChartGrid(services, editor, clicks))));
    }

    /** A draft has fewer pages than its answer. The tabs that stay are left alone, so an editor keeps the keyboard. */
    private void arrange(List<Tab> wanted) {
        Tab before = tabs.getSelectionModel().getSelectedItem();
        List<Tab> present = tabs.getTabs();
        present.retainAll(wanted);
        for (int place = 0; place < wanted.size(); place++) {
            if (present.indexOf(wanted.get(place)) != place) {
                present.remove(wanted.get(place));
                present.add(place, wanted.get(place));
            }
        }
        tabs.getSelectionModel().select(before == null ? 0 : Math.max(0, wanted.indexOf(before)));
    }

    /** Only the tab in view is drawn. An editor draws itself. */
    private void drawSelected() {
        Tab tab = tabs.getSelectionModel().getSelectedItem();
        if (section == null || tab == null) {
            return;
        }
        if (tab.equals(tablesTab)) {
            tables.show(section.tables());
        } else if (tab.getContent() instanceof ChartGrid grid) {
            grid.show(
                    section.pages().get(tabs.getTabs().indexOf(tab)),
                    services.theme().get());
        }
    }
}
