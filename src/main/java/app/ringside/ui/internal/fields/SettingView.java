package app.ringside.ui.internal.fields;

import app.ringside.analysis.internal.settings.Editor;
import app.ringside.analysis.internal.settings.Setting;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.internal.SettingViewModel;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The control of one setting, with where its value is from and its fault. */
public final class SettingView {
    private final SettingViewModel model;
    private final Setting<?> setting;

    private SettingView(SettingViewModel model) {
        this.model = model;
        setting = model.setting();
    }

    /** {@code ownTable} is the control that the screen has for a setting of marks. */
    public static Node create(SettingViewModel model, Optional<Node> ownTable) {
        return new SettingView(model).create(ownTable);
    }

    private Node create(Optional<Node> ownTable) {
        VBox box = switch (setting.codec().editor()) {
            case NUMBER -> number();
            case TOGGLE -> new VBox(toggle());
            case TEXT -> labelled(text());
            case MARKS -> labelled(ownTable.map(this::withText).orElseGet(this::text));
            case TABLE -> labelled(withText(CellTable.create(model)));
            case CHOICE -> choice();
            case PLACE -> labelled(ListEditors.place(model));
            case CHECKS -> labelled(ListEditors.checks(model));
            case AMOUNTS -> new VBox(ListEditors.amounts(model));
        };
        if (setting.lines() > 1) {
            TextBoxes.takeDroppedFile(box, model::load);
        }
        if (setting.table().isPresent()) {
            box.getChildren().add(fileButtons());
        }
        box.getChildren()
                .add(Controls.withId(
                        setting.id() + "-error", Controls.paragraph(model.errorProperty(), "field-error")));
        return Controls.shownWhen(Controls.styled("setting", box), isOfUse());
    }

    /** A list with nothing to pick is left out. */
    private ObservableValue<Boolean> isOfUse() {
        Editor editor = setting.codec().editor();
        return Bindings.createBooleanBinding(
                () -> model.appliesProperty().get()
                        && ((editor != Editor.CHOICE && editor != Editor.CHECKS)
                                || model.options().size() > 1),
                model.appliesProperty(),
                model.offerProperty(),
                model.textProperty());
    }

    private VBox number() {
        NumberField.Spec spec = new NumberField.Spec(
                setting.id(), setting.label(), setting.codec().unit(), setting.whenBlank(), help());
        VBox box = new VBox(NumberControls.row(spec, model.textProperty(), model.errorProperty(), source()));
        setting.slider()
                .ifPresent(range -> box.getChildren()
                        .add(NumberControls.slider(
                                spec, model.textProperty(), range.least(), range.most(), range.step())));
        return box;
    }

    private Node toggle() {
        CheckBox box = Controls.withId(setting.id(), new CheckBox(setting.label()));
        box.setMnemonicParsing(false);
        box.setTooltip(Controls.tooltip(help()));
        model.textProperty().subscribe(text -> box.setSelected(Boolean.parseBoolean(text)));
        box.selectedProperty()
                .addListener((property, before, now) -> model.textProperty().set(String.valueOf(now)));
        return box;
    }

    private Node withText(Node table) {
        return new VBox(6, table, Controls.folded("As text, for pasting", text()));
    }

    private Node text() {
        TextInputControl box = setting.lines() == 1
                ? new TextField()
                : TextBoxes.area(setting.lines(), model.textProperty().get());
        box.textProperty().bindBidirectional(model.textProperty());
        box.setPromptText(setting.whenBlank()
                + (setting.table().isPresent() && !setting.whenBlank().isEmpty()
                        ? "; paste cells or drop a file"
                        : ""));
        if (box instanceof TextArea area && setting.table().isPresent()) {
            // A row that wraps cannot be told from two.
            area.wrapTextProperty().bind(area.textProperty().map(text -> !text.contains("\n")));
        }
        box.setAccessibleText(setting.label());
        box.setAccessibleHelp(help());

        return Controls.withId(setting.id(), box);
    }

    private Node fileButtons() {
        Button open = Controls.button("Open a file…", Feather.FOLDER, model::chooseFile, Styles.FLAT, Styles.SMALL);
        open.setTooltip(
                Controls.tooltip("Takes this table from a workbook or a text file. You can also drop the file here."));
        Button template =
                Controls.button("Template…", Feather.DOWNLOAD, model::saveTemplate, Styles.FLAT, Styles.SMALL);
        template.setTooltip(
                Controls.tooltip("Saves a blank workbook with this table's columns, to fill in and open here."));
        return new HBox(
                Controls.withId("open-" + setting.id(), open), Controls.withId("template-" + setting.id(), template));
    }

    private VBox choice() {
        Choice<String> choice = new Choice<>(model.options(), model.textProperty()::set);
        Runnable list = () -> choice.reset(model.options(), model.textProperty().get());
        model.offerProperty().subscribe(offer -> list.run());
        model.textProperty().addListener((property, before, now) -> {
            // A box cannot have its list changed while it is reporting a choice from it.
            if (!now.equals(choice.get())) {
                list.run();
            }
        });
        return labelled(Controls.withId(setting.id(), Controls.choice(choice, setting::words)));
    }

    private VBox labelled(Node control) {
        Label label = Controls.label(setting.label(), "setting-name");
        label.setLabelFor(control);
        label.setTooltip(Controls.tooltip(help()));
        HBox heading = new HBox(label, Controls.spacer(), source());
        heading.setAlignment(Pos.BASELINE_LEFT);
        return new VBox(heading, control);
    }

    /** For one of the center's settings, the source is also the switch between all screens and this one. */
    private Node source() {
        if (setting.center().isEmpty()) {
            return Controls.paragraph(model.sourceProperty(), "source");
        }
        Hyperlink link = Controls.withId(setting.id() + "-scope", new Hyperlink());
        link.textProperty().bind(model.sourceProperty());
        link.getStyleClass().add("scope");
        link.setOnAction(
                event -> model.setOverridden(!model.overriddenProperty().get()));
        model.overriddenProperty().subscribe(own -> {
            link.pseudoClassStateChanged(PseudoClass.getPseudoClass("overridden"), own);
            link.setTooltip(
                    Controls.tooltip(
                            own
                                    ? "This screen has its own value. Click to use that of all screens again."
                                    : "This describes your center, so every screen uses it. Click to give this screen its own value."));
        });
        return link;
    }

    private String help() {
        String example = setting.example();
        return setting.help()
                + (setting.codec().unit().equals("s") ? " Type seconds, or minutes as 3:00." : "")
                + (setting.codec().editor() == Editor.TEXT && !example.isEmpty() && !example.contains("\n")
                        ? " Such as " + example + "."
                        : "");
    }
}
