package app.ringside.ui.data;

import app.ringside.data.Dataset;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.Workspace;
import app.ringside.ui.internal.fields.NumberControls;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/** A field for each group's size, filled from the file's size column if it has one. */
final class GroupSizesView extends ScrollPane {
    private static final int MOST_GROUPS_SHOWN = 300;

    GroupSizesView(DataViewModel model, Workspace workspace) {
        FlowPane fields = Controls.styled("group-sizes", new FlowPane());
        setContent(Controls.styled(
                "tables",
                new VBox(
                        Controls.paragraph(
                                "The customers or population of each group, for comparing groups of different sizes. Leave them blank if you do not need that.",
                                "hint"),
                        fields)));
        setFitToWidth(true);
        Runnable list = () -> fields.getChildren()
                .setAll(workspace.dataset().stream()
                        .flatMap(dataset -> dataset.groupNames().stream()
                                .limit(MOST_GROUPS_SHOWN)
                                .map(group -> field(model, dataset, group)))
                        .toList());
        list.run();
        workspace.scopeProperty().addListener((property, before, now) -> {
            if (!now.hasSameCalls(before)) {
                list.run();
            }
        });
    }

    private static Node field(DataViewModel model, Dataset dataset, String group) {
        NumberField.Spec spec =
                new NumberField.Spec("size-" + dataset.groupNames().indexOf(group), group, "", "none", group);
        NumberField size = new NumberField(spec, "", value -> dataset.withGroupSize(group, value));
        size.suggest(dataset.groupSizes().getOrDefault(group, Double.NaN), "");
        size.textProperty().addListener((property, before, now) -> model.setGroupSize(group, size));
        VBox view = new VBox();
        NumberControls.fill(view, size);
        view.setPrefWidth(245);
        return view;
    }
}
