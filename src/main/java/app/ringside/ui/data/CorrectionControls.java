package app.ringside.ui.data;

import app.ringside.data.Origin;
import app.ringside.data.Role;
import app.ringside.data.internal.Corrections;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Controls;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The controls with which any file can be put right, whatever was detected. */
final class CorrectionControls extends VBox {
    private static final String AUTOMATIC = "Automatic";

    private final DataViewModel model;
    /** The columns whose values are on show though none is picked yet. */
    private final Set<String> opened = new LinkedHashSet<>();

    CorrectionControls(DataViewModel model) {
        this.model = model;
        getStyleClass().add("settings");
        model.readingProperty().map(Reading::sources).subscribe(sources -> opened.clear());
        model.readingProperty().subscribe(reading -> {
            if (reading != null) {
                show(reading);
            }
        });
    }

    private void show(Reading reading) {
        Corrections now = reading.choices().corrections();
        List<Origin.Column> columns = reading.preview().columns();
        List<String> names = columns.stream().map(Origin.Column::name).toList();
        boolean isTable =
                columns.stream().anyMatch(column -> column.role() == Role.CALLS || column.role() == Role.ANSWERED);
        MenuButton where = menu("where", "Choose a column…");
        names.forEach(name -> where.getItems().add(item(name, () -> {
            opened.add(name);
            show(reading);
        })));
        getChildren()
                .setAll(
                        Controls.label("Which rows count", "settings-heading"),
                        Controls.setting("Keep only the rows where", where));
        opened.addAll(now.where().keySet());
        opened.stream().filter(names::contains).forEach(name -> getChildren().add(values(name, reading)));
        getChildren()
                .addAll(
                        Controls.setting("The rows of one call share", callKey(now.callKey(), names)),
                        choice(
                                "all-rows",
                                "Every row is",
                                List.of(Corrections.OneOutcome.values()),
                                Wording::name,
                                now.oneOutcome(),
                                Corrections::withOneOutcome),
                        check("Count repeated rows again", now.countsCopies(), Corrections::withCopies));
        if (isTable) {
            getChildren()
                    .add(check(
                            "Count groups that look like totals", now.countsEveryGroup(), Corrections::withEveryGroup));
            columns.stream()
                    .filter(column -> column.role() == Role.HANDLE || column.role() == Role.WAIT)
                    .map(Origin.Column::name)
                    .forEach(name -> getChildren()
                            .add(choice(
                                    "total-" + names.indexOf(name),
                                    "\"" + name + "\" is",
                                    List.of(true, false),
                                    isTotal -> isTotal ? "Each period's total" : "A mean for one call",
                                    now.totals().get(name),
                                    (was, isTotal) -> was.withTotal(name, isTotal))));
        }
    }

    private Node values(String column, Reading reading) {
        Set<String> picked = reading.choices().corrections().where().getOrDefault(column, Set.of());
        BiConsumer<String, Boolean> pick = (word, isKept) -> correct(was -> {
            Set<String> words = new HashSet<>(was.where().getOrDefault(column, Set.of()));
            if (isKept) {
                words.add(word);
            } else {
                words.remove(word);
            }
            return was.withOnly(column, words);
        });
        VBox box = Controls.styled(
                "setting",
                new VBox(Controls.paragraph(
                        "\"" + column + "\" is " + (picked.isEmpty() ? "anything" : "one of these"), "hint")));
        Stream.concat(reading.preview().words().getOrDefault(column, List.of()).stream(), picked.stream())
                .distinct()
                .forEach(word -> {
                    CheckBox value = new CheckBox(word.isEmpty() ? "(blank)" : word);
                    value.setMnemonicParsing(false);
                    value.setSelected(picked.contains(word));
                    value.setOnAction(event -> pick.accept(word, value.isSelected()));
                    box.getChildren().add(value);
                });
        TextField other = new TextField();
        other.setPromptText("Another value; * is any text");
        other.setAccessibleText("Another value of " + column);
        other.setOnAction(event -> pick.accept(other.getText().strip(), true));
        box.getChildren().add(other);
        return box;
    }

    private MenuButton callKey(@Nullable List<String> key, List<String> names) {
        String none = "Nothing: each row is a call";
        MenuButton menu = menu("call-key", key == null ? AUTOMATIC : key.isEmpty() ? none : String.join(" + ", key));
        menu.getItems()
                .addAll(
                        item(AUTOMATIC, () -> correct(was -> was.withCallKey(null))),
                        item(none, () -> correct(was -> was.withCallKey(List.of()))),
                        new SeparatorMenuItem());
        List<String> chosen = key == null ? List.of() : key;
        for (String name : names) {
            List<String> toggled = names.stream()
                    .filter(other -> chosen.contains(other) != other.equals(name))
                    .toList();
            CheckMenuItem column = new CheckMenuItem(name);
            column.setMnemonicParsing(false);
            column.setSelected(chosen.contains(name));
            column.setOnAction(event -> correct(was -> was.withCallKey(toggled.isEmpty() ? null : toggled)));
            menu.getItems().add(column);
        }
        return menu;
    }

    private <T> Node choice(
            String id,
            String name,
            List<T> options,
            Function<T, String> describe,
            @Nullable T chosen,
            BiFunction<Corrections, @Nullable T, Corrections> set) {
        MenuButton menu = menu(id, chosen == null ? AUTOMATIC : describe.apply(chosen));
        menu.getItems().add(item(AUTOMATIC, () -> correct(was -> set.apply(was, null))));
        options.forEach(option ->
                menu.getItems().add(item(describe.apply(option), () -> correct(was -> set.apply(was, option)))));
        return Controls.setting(name, menu);
    }

    private CheckBox check(String text, boolean isOn, BiFunction<Corrections, Boolean, Corrections> set) {
        CheckBox box = new CheckBox(text);
        box.setSelected(isOn);
        box.setOnAction(event -> correct(was -> set.apply(was, box.isSelected())));
        return box;
    }

    private static MenuButton menu(String id, String text) {
        MenuButton menu = Controls.withId(id, new MenuButton(text));
        menu.setMnemonicParsing(false);
        menu.setMaxWidth(Double.MAX_VALUE);
        return menu;
    }

    private static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    private void correct(UnaryOperator<Corrections> correction) {
        model.change(edit -> edit.correct(correction));
    }
}
