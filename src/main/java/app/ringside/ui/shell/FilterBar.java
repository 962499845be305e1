package app.ringside.ui.shell;

import app.ringside.data.Interval;
import app.ringside.data.WallTime;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Controls;
import atlantafx.base.theme.Styles;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Set;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.collections.ListChangeListener;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DatePicker;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.controlsfx.control.CheckComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The shared filter, above every analysis screen. */
final class FilterBar extends VBox {
    FilterBar(FilterViewModel model) {
        HBox weekdays = new HBox();
        for (DayOfWeek day : DayOfWeek.values()) {
            ToggleButton toggle = Controls.withId(
                    "filter-" + day.name().toLowerCase(Locale.ROOT),
                    new ToggleButton(Wording.name(day).substring(0, 2)));
            toggle.selectedProperty().bindBidirectional(model.weekday(day));
            toggle.setAccessibleText(Wording.name(day));
            toggle.setMinWidth(USE_PREF_SIZE);
            toggle.getStyleClass()
                    .addAll(
                            "weekday",
                            day == DayOfWeek.MONDAY
                                    ? Styles.LEFT_PILL
                                    : day == DayOfWeek.SUNDAY ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            weekdays.getChildren().add(toggle);
        }
        ComboBox<Integer> opens = Controls.choice(model.opens(), WallTime::clock);
        ComboBox<Integer> closes = Controls.choice(model.closes(), WallTime::clock);
        opens.setAccessibleText("From hour");
        closes.setAccessibleText("Until hour");
        HBox parts = Controls.styled(
                "filter-parts",
                new HBox(
                        range(
                                datePicker("filter-from", "First date", model.fromProperty()),
                                datePicker("filter-to", "Last date", model.toProperty())),
                        Controls.shownWhen(weekdays, model.hasResolution(resolution -> !resolution.isLongerThanDay())),
                        Controls.shownWhen(range(opens, closes), model.hasResolution(Interval::isWithinDay)),
                        Controls.shownWhen(
                                groups(model), Bindings.size(model.groups()).greaterThan(1)),
                        Controls.shownWhen(
                                Controls.withId(
                                        "filter-reset", Controls.button("Reset", Feather.X, model::reset, Styles.FLAT)),
                                model.isActive())));
        getChildren().addAll(parts, Controls.paragraph(model.errorProperty(), "field-error"));
        getStyleClass().add("filter-bar");
    }

    private static Node range(Node first, Node last) {
        return Controls.styled("range", new HBox(first, Controls.label("–", Styles.TEXT_MUTED), last));
    }

    private static DatePicker datePicker(String id, String name, ObjectProperty<@Nullable LocalDate> date) {
        DatePicker picker = Controls.withId(id, new DatePicker());
        picker.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable LocalDate value) {
                return value == null ? "" : value.toString();
            }

            /** What is not a date puts the last one back. */
            @Override
            public @Nullable LocalDate fromString(String text) {
                try {
                    return text.isBlank() ? null : LocalDate.parse(text.strip());
                } catch (DateTimeParseException e) {
                    picker.getEditor().setText(toString(picker.getValue()));
                    return picker.getValue();
                }
            }
        });
        picker.valueProperty().bindBidirectional(date);
        picker.setPromptText("yyyy-mm-dd");
        picker.setAccessibleText(name);
        return picker;
    }

    private static Node groups(FilterViewModel model) {
        CheckComboBox<String> box = Controls.withId("filter-groups", new CheckComboBox<>());
        ObjectProperty<Set<String>> chosen = model.chosenGroupsProperty();
        boolean[] syncing = {false};
        Runnable adopt = () -> {
            if (!syncing[0]) {
                syncing[0] = true;
                box.getCheckModel().clearChecks();
                if (!box.getItems().equals(model.groups())) {
                    box.getItems().setAll(model.groups());
                }
                chosen.get().forEach(box.getCheckModel()::check);
                syncing[0] = false;
            }
        };
        model.groups().subscribe(adopt);
        chosen.subscribe(names -> adopt.run());
        box.getCheckModel().getCheckedItems().addListener((ListChangeListener<String>) change -> {
            if (!syncing[0]) {
                syncing[0] = true;
                chosen.set(Set.copyOf(change.getList()));
                syncing[0] = false;
            }
        });
        box.titleProperty()
                .bind(chosen.map(names -> names.isEmpty()
                        ? "All groups"
                        : names.size() == 1 ? names.iterator().next() : names.size() + " groups"));
        box.setAccessibleText("Groups");
        box.setPrefWidth(150);
        return box;
    }
}
