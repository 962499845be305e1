package app.ringside.ui.internal.fields;

import app.ringside.analysis.internal.Offer;
import app.ringside.analysis.internal.center.Places;
import app.ringside.analysis.internal.settings.Codecs;
import app.ringside.analysis.internal.settings.TypedNumber;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.NumberField;
import app.ringside.ui.common.internal.SettingViewModel;
import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.VBox;

/** The editors that take several controls to make one setting's text. */
final class ListEditors {
    private static final int MOST_GROUPS_SHOWN = 60;

    private ListEditors() {}

    /** A row for each calendar, and a blank one in which to add another. */
    static Node place(SettingViewModel model) {
        VBox rows = Controls.styled("setting", new VBox());
        StringProperty text = model.textProperty();
        text.subscribe(places -> {
            while (rows.getChildren().size() <= Places.each(places).size()) {
                rows.getChildren().add(placeRow(model, rows.getChildren().size()));
            }
        });
        return rows;
    }

    private static Node placeRow(SettingViewModel model, int row) {
        StringProperty text = model.textProperty();
        Consumer<String> choose = place -> {
            Runnable change = () -> text.set(Places.with(text.get(), row, place));
            if (place.isEmpty()) {
                // The next row moves up into this box, which ignores a new value while it reports one.
                Platform.runLater(change);
            } else {
                change.run();
            }
        };
        Choice<String> country = new Choice<>(List.of(""), choose);
        Choice<String> region = new Choice<>(List.of(""), choose);
        text.subscribe(places -> {
            String place = Places.at(places, row);
            String code = Places.countryOf(place);
            country.reset(distinct(List.of(""), Places.countries(), List.of(code)), code);
            region.reset(distinct(List.of(code), Places.regionsOf(code), List.of(place)), place);
        });
        String suffix = row == 0 ? "" : "-" + (row + 1);
        ComboBox<String> countries = Controls.withId(
                "country" + suffix,
                Controls.choice(
                        country,
                        code -> row > 0 && code.isEmpty()
                                ? "no other country"
                                : model.setting().words(code)));
        countries.setAccessibleText(row == 0 ? "Country" : "Another country");
        ComboBox<String> regions = Controls.withId(
                "region" + suffix,
                Controls.choice(region, code -> code.contains("-") ? Places.nameOf(code) : "the whole country"));
        regions.setAccessibleText("Region");
        return Controls.shownWhen(
                Controls.styled(
                        "setting",
                        new VBox(
                                countries,
                                Controls.shownWhen(
                                        regions, Bindings.size(region.options()).greaterThan(1)))),
                Bindings.createBooleanBinding(
                        () -> row <= Places.each(text.get()).size(), text));
    }

    static Node checks(SettingViewModel model) {
        VBox boxes = Controls.styled("settings", new VBox());
        Map<String, CheckBox> byName = new LinkedHashMap<>();
        follow(model, () -> {
            List<String> chosen = Codecs.lines(model.textProperty().get());
            List<String> names = distinct(model.offered(), chosen);
            if (!names.equals(List.copyOf(byName.keySet()))) {
                byName.clear();
                for (String name : names) {
                    CheckBox box = Controls.withId(model.setting().id() + "-" + byName.size(), new CheckBox(name));
                    box.setMnemonicParsing(false);
                    box.setOnAction(event -> model.textProperty()
                            .set(String.join(
                                    "\n",
                                    Maps.filterValues(byName, CheckBox::isSelected)
                                            .keySet())));
                    byName.put(name, box);
                }
                boxes.getChildren().setAll(byName.values());
            }
            byName.forEach((name, box) -> box.setSelected(chosen.contains(name)));
        });
        return boxes;
    }

    /** An amount is in customers where its group has a size, and otherwise a share of the group. */
    static Node amounts(SettingViewModel model) {
        VBox rows = Controls.styled("settings", new VBox());
        Map<NumberField.Spec, StringProperty> typed = new LinkedHashMap<>();
        boolean[] syncing = {false};
        follow(model, () -> {
            if (syncing[0]) {
                return;
            }
            syncing[0] = true;
            Map<String, String> amounts = amountsIn(model.textProperty().get());
            List<NumberField.Spec> specs = specsOf(model, amounts.keySet());
            if (!specs.equals(List.copyOf(typed.keySet()))) {
                typed.clear();
                rows.getChildren().clear();
                for (NumberField.Spec spec : specs) {
                    StringProperty text = new SimpleStringProperty("");
                    text.addListener((property, before, now) -> {
                        if (!syncing[0]) {
                            syncing[0] = true;
                            model.textProperty().set(linesOf(typed));
                            syncing[0] = false;
                        }
                    });
                    typed.put(spec, text);
                    rows.getChildren().add(NumberControls.row(spec, text, new SimpleStringProperty(""), new VBox()));
                }
            }
            typed.forEach((spec, text) -> {
                String amount = amounts.getOrDefault(spec.label(), "");
                if (!amountOf(spec, text.get()).equals(amount)) {
                    text.set(spec.unit().isEmpty() ? amount : amount.replace("%", ""));
                }
            });
            syncing[0] = false;
        });
        return rows;
    }

    private static List<NumberField.Spec> specsOf(SettingViewModel model, Set<String> withAmounts) {
        Map<String, Double> sizes =
                model.offerProperty().getValue() instanceof Offer.Groups groups ? groups.sizes() : Map.of();
        List<String> groups =
                distinct(sizes.keySet().stream().limit(MOST_GROUPS_SHOWN).toList(), List.copyOf(withAmounts));
        return groups.stream()
                .map(group -> {
                    double size = sizes.getOrDefault(group, Double.NaN);
                    return new NumberField.Spec(
                            "unit-" + groups.indexOf(group),
                            group,
                            size > 0 || !sizes.containsKey(group) ? "" : "%",
                            "none",
                            size > 0
                                    ? "Customers to add to its " + Wording.count(size) + ", or a share such as 20%."
                                    : "The new unit as a share of this group. Give sizes on the Data screen to add customers.");
                })
                .toList();
    }

    private static Map<String, String> amountsIn(String text) {
        Map<String, String> amounts = new LinkedHashMap<>();
        Codecs.lines(text).stream()
                .filter(line -> line.contains("="))
                .forEach(line -> amounts.put(
                        line.substring(0, line.lastIndexOf('=')), line.substring(line.lastIndexOf('=') + 1)));
        return amounts;
    }

    private static String linesOf(Map<NumberField.Spec, StringProperty> typed) {
        return typed.entrySet().stream()
                .filter(row -> !row.getValue().get().isBlank())
                .map(row -> row.getKey().label() + "="
                        + amountOf(row.getKey(), row.getValue().get()))
                .collect(Collectors.joining("\n"));
    }

    private static String amountOf(NumberField.Spec spec, String typed) {
        return typed.isBlank()
                ? ""
                : TypedNumber.tidy(typed.replace("%", ""), "") + (typed.contains("%") ? "%" : spec.unit());
    }

    private static void follow(SettingViewModel model, Runnable update) {
        model.offerProperty().subscribe(offer -> update.run());
        model.textProperty().subscribe(text -> update.run());
    }

    @SafeVarargs
    private static List<String> distinct(List<String>... lists) {
        Set<String> all = new LinkedHashSet<>();
        for (List<String> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }
}
