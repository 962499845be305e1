package app.ringside.ui.data;

import app.ringside.data.DateOrder;
import app.ringside.importing.ImportQuestion;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.DataOffers;
import app.ringside.ui.common.Services;
import app.ringside.ui.common.SummaryView;
import app.ringside.ui.internal.tables.TableBrowser;
import atlantafx.base.theme.Styles;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Lays out the Data screen: what was read or what stands in the way, the preview, the problems, and the options. */
public final class DataView {
    private DataView() {}

    public static Node create(DataViewModel model, Services services, DataOffers offers) {
        SummaryView summary = new SummaryView();
        TableBrowser tables = new TableBrowser(services, null);
        ReadingLines lines = new ReadingLines();
        model.summaryProperty().subscribe(section -> {
            // The problems are what the analyst comes here for, and the totals already stand above.
            tables.show(
                    section == null
                            ? List.of()
                            : section.tables().stream()
                                    .filter(table -> !table.name().equals("reading"))
                                    .sorted(Comparator.comparing(
                                            table -> !table.name().equals("problems")))
                                    .toList());
            if (section != null) {
                summary.show(section);
                lines.show(section.table("reading"));
            }
        });
        ObservableValue<Boolean> pending = model.pending();
        ObservableValue<Boolean> settled = pending.flatMap(
                        waiting -> model.summaryProperty().map(section -> !waiting))
                .orElse(false);
        PreviewTable preview = new PreviewTable(model);
        VBox.setVgrow(preview, Priority.ALWAYS);
        ObservableValue<String> caption = model.readingProperty()
                .map(reading -> reading.sources().get(0).name()
                        + (reading.preview().shape().isEmpty()
                                ? ""
                                : " · " + reading.preview().shape()));
        Tab first = new Tab(
                "Preview",
                Controls.styled("tables", new VBox(Controls.paragraph(caption.orElse(""), "hint"), preview)));
        TabPane tabs = new TabPane(
                first,
                new Tab("Problems and totals", tables),
                new Tab("Unread columns", new UnreadView(model, services.workspace())),
                new Tab("Group sizes", new GroupSizesView(model, services.workspace())));
        // A project keeps its calls and their account, but not the file's rows.
        ObservableValue<Boolean> hasRows = model.readingProperty().isNotNull();
        first.disableProperty().bind(model.readingProperty().isNull());
        hasRows.subscribe(rows -> tabs.getSelectionModel().select(rows ? 0 : 1));
        tabs.getTabs().stream().skip(1).forEach(tab -> tab.disableProperty().bind(pending));
        pending.subscribe(waiting -> tabs.getSelectionModel()
                .select(waiting ? first : tabs.getSelectionModel().getSelectedItem()));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        tabs.setMinHeight(0);
        VBox.setVgrow(tabs, Priority.ALWAYS);

        BorderPane screen = new BorderPane(Controls.styled(
                "screen-content",
                new VBox(
                        Controls.shownWhen(banner(model), pending),
                        Controls.shownWhen(summary, settled),
                        new TotalPane(model, services.workspace()),
                        Controls.shownWhen(
                                lines,
                                settled.flatMap(isSettled ->
                                        model.mismatchProperty().isNull().map(agrees -> isSettled && agrees))),
                        tabs)));
        screen.setRight(Controls.shownWhen(new ReadingOptions(model).create(), hasRows));
        screen.visibleProperty()
                .bind(model.readingProperty()
                        .isNotNull()
                        .or(model.summaryProperty().isNotNull()));
        HBox remedies = Controls.styled(
                "bar",
                new HBox(
                        Controls.button("Open a file…", Feather.FOLDER, offers.chooseFiles(), Styles.ACCENT),
                        Controls.button("Try a sample", null, offers.openSample())));
        remedies.setAlignment(Pos.CENTER);
        VBox empty = Controls.styled(
                "obstacle",
                new VBox(
                        Controls.paragraph("Open, drop or paste a table to see how it is read.", "obstacle-message"),
                        remedies));
        empty.visibleProperty().bind(screen.visibleProperty().not());
        return new StackPane(screen, empty);
    }

    private static Node banner(DataViewModel model) {
        ObservableValue<Boolean> asksDateOrder = model.refusalProperty()
                .map(refusal -> refusal instanceof ImportQuestion question
                        && question.topic() == ImportQuestion.Topic.DATE_ORDER)
                .orElse(false);
        Button apply = Controls.withId("import", Controls.button("Import", Feather.CHECK, model::apply, Styles.ACCENT));
        apply.disableProperty().bind(model.refusalProperty().isNotNull());
        ObservableValue<Boolean> offersAnswers = model.refusalProperty()
                .map(refusal -> refusal instanceof ImportQuestion question
                        && (!question.candidates().isEmpty()
                                || question.topic() == ImportQuestion.Topic.DATE_ORDER
                                || question.topic() == ImportQuestion.Topic.YEAR))
                .orElse(false);
        ObservableValue<String> advice = model.refusalProperty()
                .map(refusal -> refusal instanceof ImportQuestion question
                                && !question.candidates().isEmpty()
                        ? question.prompt()
                        : refusal.getMessage() + " Roles can be set above each column, and the rest in the panel.")
                .orElse("Check the preview, then import. Your answers are remembered for files with the same headers.");
        VBox banner = Controls.styled(
                "banner",
                new VBox(
                        Controls.paragraph(
                                model.refusalProperty()
                                        .map(refusal -> refusal instanceof ImportQuestion
                                                ? "One answer is needed."
                                                : "This cannot be imported as it stands.")
                                        .orElse("Not imported yet."),
                                "headline"),
                        Controls.withId("import-advice", Controls.paragraph(advice)),
                        Controls.withId("candidates", new QuestionPane(model, model.refusalProperty())),
                        Controls.styled(
                                "bar",
                                new HBox(
                                        Controls.shownWhen(
                                                Controls.button(
                                                        "Day first",
                                                        null,
                                                        () -> model.answerDateOrder(DateOrder.DMY),
                                                        Styles.ACCENT),
                                                asksDateOrder),
                                        Controls.shownWhen(
                                                Controls.button(
                                                        "Month first",
                                                        null,
                                                        () -> model.answerDateOrder(DateOrder.MDY),
                                                        Styles.ACCENT),
                                                asksDateOrder),
                                        Controls.shownWhen(apply, offersAnswers.map(offers -> !offers)),
                                        Controls.withId(
                                                "discard", Controls.button("Discard", null, model::discard))))));
        banner.setMinHeight(Region.USE_PREF_SIZE);
        return banner;
    }
}
