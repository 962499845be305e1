package app.ringside.ui.common;

import static java.util.Objects.requireNonNull;

import app.ringside.analysis.internal.Result;
import app.ringside.report.Chart;
import app.ringside.report.Section;
import app.ringside.report.Table;
import app.ringside.ui.common.internal.ChartClick;
import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A section on screen: the summary, then a tab for each page of charts and one for the tables. */
final class SectionView extends VBox {
    private final SummaryView summary = new SummaryView();
    private final TabPane tabs = new TabPane();
    private final Map<String, ChartGrid> grids = new HashMap<>();
    private final Map<String, EditedPage> edited = new HashMap<>();
    private final TablesPane tables;
    private final Tab tablesTab;
    private final Services services;
    private final Function<Chart, Optional<ChartClick>> clicks;
    private final Supplier<Optional<Result>> result;
    private @Nullable Section section;

    SectionView(Services services, Function<Chart, Optional<ChartClick>> clicks, Supplier<Optional<Result>> result) {
        this.result = result;
        this.clicks = clicks;
        this.services = services;

        tables = new TablesPane(services);
        tablesTab = new Tab("Tables", tables);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setMinHeight(0);
        tabs.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> drawSelected());
        services.theme().addListener((property, before, now) -> drawSelected());
        setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(summary, tabs);
    }

    void show(@Nullable Section newSection) {
        section = null;
        if (newSection == null) {
            // Letting go of the old result frees the data behind it.
            tabs.getTabs().clear();
            grids.clear();
            tables.show(List.of());
            return;
        }
        summary.show(newSection);
        List<String> titles =
                newSection.pages().stream().map(Section.Page::title).toList();
        if (tabs.getTabs().isEmpty()
                || !titles.equals(tabs.getTabs().stream()
                        .filter(tab -> !tab.equals(tablesTab))
                        .map(Tab::getText)
                        .toList())) {
            Tab before = tabs.getSelectionModel().getSelectedItem();
            tabs.getTabs().clear();
            grids.clear();
            for (Section.Page page : newSection.pages()) {
                tabs.getTabs()
                        .add(new Tab(
                                page.title(),
                                editorOf(page).orElse(null) instanceof Node editor
                                        ? editor
                                        : grids.computeIfAbsent(
                                                page.title(),
                                                unused -> new ChartGrid(
                                                        services,
                                                        new DayMarker(services.workspace(), () -> section),
                                                        clicks))));
            }
            tabs.getTabs().add(tablesTab);
            tabs.getSelectionModel()
                    .select(
                            tablesTab.equals(before)
                                    ? titles.size()
                                    : Math.max(0, before == null ? 0 : titles.indexOf(before.getText())));
        }
        section = newSection;
        drawSelected();
    }

    void turnTo(String page) {
        tabs.getTabs().stream().filter(tab -> tab.getText().equals(page)).forEach(tabs.getSelectionModel()::select);
    }

    private Optional<EditedPage> editorOf(Section.Page page) {
        return page.tables().stream()
                .filter(table -> result.get().isPresent())
                .map(Table::name)
                .filter(EditedPage.BY_TABLE::containsKey)
                .findFirst()
                .map(name -> edited.computeIfAbsent(
                        name,
                        unused -> requireNonNull(EditedPage.BY_TABLE.get(name)).apply(services)));
    }

    /** Only the tab in view is drawn. */
    private void drawSelected() {
        int index = tabs.getSelectionModel().getSelectedIndex();
        if (section == null || index < 0) {
            return;
        }
        EditedPage editor = index < section.pages().size()
                ? editorOf(section.pages().get(index)).orElse(null)
                : null;
        if (editor != null) {
            editor.show(result.get().orElseThrow(), section, services.theme().get());
        } else if (index < section.pages().size()) {
            Section.Page page = section.pages().get(index);
            requireNonNull(grids.get(page.title())).show(page, services.theme().get());
        } else {
            tables.show(section.tables());
        }
    }
}
