package app.ringside.ui.shell;

import app.ringside.analysis.internal.brief.Briefs;
import app.ringside.analysis.internal.brief.ReportPanel;
import app.ringside.analysis.internal.catalog.Analyses;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.internal.Edits;
import app.ringside.ui.internal.export.Pictures;
import app.ringside.ui.internal.fields.TextBoxes;
import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The pages of the report as they will be saved, beside what goes in it. */
final class ReportView extends BorderPane {
    private static final double WIDEST_PAGE = 760;

    private final ReportViewModel model;
    private final Edits edits;

    ReportView(ReportViewModel model, Edits edits) {
        this.model = model;
        this.edits = edits;
        VBox pages = Controls.withId("report-pages", Controls.styled("report-pages", new VBox()));
        ScrollPane paper = new ScrollPane(pages);
        paper.setFitToWidth(true);
        model.previewProperty()
                .subscribe(pictures -> pages.getChildren()
                        .setAll(
                                pictures == null
                                        ? List.of()
                                        : pictures.pages().stream()
                                                .map(page -> picture(page, paper))
                                                .toList()));
        VBox.setVgrow(paper, Priority.ALWAYS);
        HBox saves = Controls.styled(
                "bar",
                new HBox(
                        saver("pdf", "Save PDF…", Styles.ACCENT),
                        saver("pptx", "PowerPoint…"),
                        saver("xlsx", "Excel…"),
                        saver("html", "Web page…")));
        setCenter(Controls.styled(
                "screen-content",
                new VBox(
                        8,
                        saves,
                        Controls.withId("report-message", Controls.paragraph(model.messageProperty(), "note")),
                        paper)));

        ToggleGroup kinds = new ToggleGroup();
        RadioButton brief = Controls.withId("brief", new RadioButton("Brief: three pages at most"));
        RadioButton full = Controls.withId("full-report", new RadioButton("Full report"));
        kinds.getToggles().addAll(brief, full);
        model.briefProperty().subscribe(isBrief -> kinds.selectToggle(isBrief ? brief : full));
        brief.selectedProperty()
                .addListener((property, before, now) -> model.briefProperty().set(now));
        Choice<String> size =
                new Choice<>(ReportPanel.PAPER.codec().options().get(), code -> model.set(ReportPanel.PAPER, code));
        StringProperty logo = new SimpleStringProperty("");
        follow(ReportPanel.LOGO, text -> logo.set(text.replaceFirst(".*[/\\\\]", "")));
        follow(ReportPanel.PAPER, code -> size.selectedProperty().set(code));
        setRight(Controls.sidePanel(
                Controls.styled("settings", new VBox(brief, full)),
                screens(true, Briefs.OPTIONAL),
                screens(
                        false,
                        Analyses.SCREENS.stream()
                                .map(analysis -> analysis.about().name())
                                .toList()),
                Controls.styled(
                        "settings",
                        new VBox(
                                typed(ReportPanel.TITLE, new TextField()),
                                typed(ReportPanel.NOTE, TextBoxes.area(3, "")),
                                Controls.setting(
                                        "Paper",
                                        Controls.withId("paper", Controls.choice(size, ReportPanel.PAPER::words))),
                                Controls.styled(
                                        "bar",
                                        new HBox(
                                                Controls.withId(
                                                        "choose-logo",
                                                        Controls.button("Logo…", Feather.IMAGE, model::chooseLogo)),
                                                Controls.shownWhen(
                                                        Controls.button(
                                                                "Remove",
                                                                Feather.X,
                                                                () -> model.set(ReportPanel.LOGO, ""),
                                                                Styles.FLAT),
                                                        logo.isNotEmpty()))),
                                Controls.paragraph(logo, "hint")))));
    }

    private Node saver(String extension, String label, String... styles) {
        return Controls.withId(
                "save-" + extension, Controls.button(label, Feather.DOWNLOAD, () -> model.save(extension), styles));
    }

    private Node screens(boolean inTheBrief, List<String> names) {
        VBox boxes = Controls.styled(
                "settings",
                new VBox(Controls.label(inTheBrief ? "Beside Forecast and Plan" : "Screens", "settings-heading")));
        for (String name : names) {
            CheckBox box = new CheckBox(Analyses.named(name).about().title());
            box.selectedProperty().bindBidirectional(model.includes(name, inTheBrief));
            boxes.getChildren().add(box);
        }
        return Controls.shownWhen(boxes, model.briefProperty().map(isBrief -> isBrief == inTheBrief));
    }

    private Node typed(Setting<String> setting, TextInputControl box) {
        follow(setting, text -> {
            if (!text.equals(box.getText())) {
                box.setText(text);
            }
        });
        box.setPromptText(setting.whenBlank());
        box.textProperty().addListener((property, before, now) -> model.set(setting, now));
        return Controls.setting(setting.label(), Controls.withId("report-" + setting.id(), box));
    }

    private void follow(Setting<?> setting, Consumer<String> show) {
        show.accept(model.text(setting));
        edits.onChange(() -> show.accept(model.text(setting)));
    }

    private static Node picture(BufferedImage page, ScrollPane within) {
        ImageView view = new ImageView(Pictures.of(page));
        view.setPreserveRatio(true);
        view.fitWidthProperty()
                .bind(within.widthProperty()
                        .map(width -> Math.max(100, Math.min(WIDEST_PAGE, width.doubleValue() - 48))));
        view.setAccessibleText("A page of the report");
        return view;
    }
}
