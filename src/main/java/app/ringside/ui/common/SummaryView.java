package app.ringside.ui.common;

import app.ringside.report.Section;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The top of a section: its headline, key figures and notes. */
public final class SummaryView extends VBox {
    private static final int NOTES_SHOWN = 2;

    private final Label headline = Controls.paragraph("", "headline");
    private final FlowPane figures = Controls.styled("figures", new FlowPane());
    private final VBox notes = Controls.styled("notes", new VBox());

    public SummaryView() {
        getChildren().addAll(headline, figures, notes);
        getStyleClass().add("summary");
        setMinHeight(USE_PREF_SIZE);
    }

    public void show(Section section) {
        headline.setText(section.headline());
        figures.getChildren()
                .setAll(section.figures().stream().map(SummaryView::figure).toList());
        List<Section.Note> all = section.notes();
        int shown = all.size() <= NOTES_SHOWN + 1 ? all.size() : NOTES_SHOWN;
        notes.getChildren()
                .setAll(all.stream().limit(shown).map(SummaryView::note).toList());
        notes.setManaged(!all.isEmpty());
        if (shown < all.size()) {
            Hyperlink more = new Hyperlink((all.size() - shown) + " more notes");
            more.setOnAction(event -> {
                ScrollPane list = new ScrollPane(Controls.styled(
                        "notes", new VBox(all.stream().map(SummaryView::note).toArray(Node[]::new))));
                list.setFitToWidth(true);
                list.setPrefViewportHeight(Math.min(150, 24 * all.size()));
                notes.getChildren().setAll(list);
            });
            notes.getChildren().add(more);
        }
    }

    private static Node figure(Section.Figure figure) {
        VBox tile =
                new VBox(Controls.label(figure.label(), "figure-name"), Controls.label(figure.value(), "figure-value"));
        Tooltip.install(tile, Controls.tooltip(figure.help()));
        tile.setAccessibleHelp(figure.help());
        return tile;
    }

    private static Node note(Section.Note note) {
        Label label = Controls.paragraph(note.text(), note.isWarning() ? "warning-note" : "note");
        label.setGraphic(new FontIcon(note.isWarning() ? Feather.ALERT_TRIANGLE : Feather.INFO));
        return label;
    }
}
