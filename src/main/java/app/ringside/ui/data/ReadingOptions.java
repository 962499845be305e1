package app.ringside.ui.data;

import app.ringside.data.DateOrder;
import app.ringside.data.DurationUnit;
import app.ringside.data.ImportChoices;
import app.ringside.data.OutcomeMeaning;
import app.ringside.data.Role;
import app.ringside.importing.Preview;
import app.ringside.report.internal.values.Wording;
import app.ringside.ui.common.Choice;
import app.ringside.ui.common.Controls;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The side panel of the Data screen: how the file is read, with what was detected shown as the default. */
final class ReadingOptions {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
    private static final Map<Character, String> SEPARATOR_NAMES =
            Map.of(',', "comma", ';', "semicolon", '\t', "tab", '|', "pipe", ' ', "spaces");
    private static final List<Charset> ENCODINGS = Stream.of(
                    "UTF-8",
                    "UTF-16LE",
                    "UTF-16BE",
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "windows-1253",
                    "windows-1254",
                    "windows-1255",
                    "windows-1256",
                    "windows-1257",
                    "IBM850",
                    "x-MacRoman",
                    "Shift_JIS",
                    "GBK")
            .filter(Charset::isSupported)
            .map(Charset::forName)
            .toList();
    private static final List<ZoneId> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.matches("(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .map(ZoneId::of)
            .toList();
    private static final int LAST_HEADER_ROW_OFFERED = 100;

    private final DataViewModel model;
    private final VBox outcomes = Controls.styled("settings", new VBox());

    ReadingOptions(DataViewModel model) {
        this.model = model;
    }

    private CheckBox outboundBox() {
        CheckBox outbound = new CheckBox("Keep outbound and internal calls");
        outbound.setOnAction(event -> model.change(edit -> edit.keepOutbound(outbound.isSelected())));
        model.readingProperty().subscribe(reading -> {
            if (reading != null) {
                outbound.setSelected(reading.choices().keepOutbound());
                showOutcomes(reading.preview());
            }
        });
        return outbound;
    }

    Node create() {
        CheckBox outbound = outboundBox();
        ObservableValue<Boolean> isText =
                when(reading -> reading.preview().sheets().isEmpty());
        return Controls.sidePanel(
                Controls.paragraph(
                        model.readingProperty()
                                .map(reading -> reading.remembered()
                                        ? "Read with your answers for an earlier file that had these headers."
                                        : "")
                                .orElse(""),
                        "hint"),
                Controls.shownWhen(
                        option(
                                "Sheet",
                                Preview::sheets,
                                name -> name,
                                ImportChoices::sheet,
                                Preview::sheet,
                                (edit, name) -> edit.sheet(name).clearRoles()),
                        isText.map(text -> !text)),
                option(
                        "Header row",
                        unused -> IntStream.rangeClosed(0, LAST_HEADER_ROW_OFFERED)
                                .boxed()
                                .toList(),
                        row -> row == 0 ? "none" : "row " + row,
                        ImportChoices::headerRow,
                        Preview::headerRow,
                        (edit, row) -> edit.headerRow(row).clearRoles()),
                Controls.shownWhen(
                        option(
                                "Separator",
                                unused -> SEPARATORS,
                                mark -> SEPARATOR_NAMES.getOrDefault(mark, mark.toString()),
                                ImportChoices::separator,
                                Preview::separator,
                                (edit, mark) -> edit.separator(mark).clearRoles()),
                        isText),
                Controls.shownWhen(
                        option(
                                "Encoding",
                                unused -> ENCODINGS,
                                Charset::name,
                                ImportChoices::encoding,
                                Preview::encoding,
                                (edit, charset) -> edit.encoding(charset).clearRoles()),
                        isText),
                option(
                        "Date order",
                        unused -> List.of(DateOrder.values()),
                        DateOrder::label,
                        ImportChoices::dateOrder,
                        Preview::dateOrder,
                        ImportChoices.Builder::dateOrder),
                option(
                        "Duration unit",
                        unused -> List.of(DurationUnit.values()),
                        Wording::name,
                        ImportChoices::durationUnit,
                        unused -> null,
                        ImportChoices.Builder::durationUnit),
                option(
                        "Convert from UTC to",
                        unused -> ZONES,
                        ZoneId::getId,
                        ImportChoices::timeZone,
                        unused -> null,
                        ImportChoices.Builder::timeZone),
                Controls.shownWhen(
                        outbound,
                        when(reading -> reading.preview().columns().stream()
                                .anyMatch(column -> column.role() == Role.DIRECTION || column.role() == Role.CALLED))),
                new CorrectionControls(model),
                outcomes,
                Controls.shownWhen(
                        Controls.button("Detect everything again", Feather.ROTATE_CCW, model::detectAgain),
                        when(reading -> !reading.choices().equals(ImportChoices.AUTOMATIC))));
    }

    private ObservableValue<Boolean> when(Predicate<Reading> test) {
        return model.readingProperty().map(test::test).orElse(false);
    }

    private <T> Node option(
            String name,
            Function<Preview, List<T>> options,
            Function<T, String> describe,
            Function<ImportChoices, @Nullable T> chosen,
            Function<Preview, @Nullable T> detected,
            BiFunction<ImportChoices.Builder, @Nullable T, ImportChoices.Builder> set) {
        Choice<Optional<T>> choice = new Choice<>(
                List.of(Optional.empty()), value -> model.change(edit -> set.apply(edit, value.orElse(null))));
        String automatic = name.startsWith("Convert") ? "No conversion" : "Automatic";
        ComboBox<Optional<T>> box = Controls.withId(
                name.toLowerCase(Locale.ROOT).replace(' ', '-'),
                Controls.choice(choice, value -> value.map(describe).orElse(automatic)));
        VBox setting = Controls.setting(name, box);
        Label label = (Label) setting.getChildren().get(0);
        model.readingProperty().subscribe(reading -> {
            if (reading != null) {
                Optional<T> own = Optional.ofNullable(chosen.apply(reading.choices()));
                T found = detected.apply(reading.preview());
                label.setText(name + (own.isEmpty() && found != null ? ": " + describe.apply(found) : ""));
                choice.reset(
                        Stream.concat(
                                        Stream.of(Optional.<T>empty()),
                                        options.apply(reading.preview()).stream()
                                                .map(Optional::of))
                                .toList(),
                        own);
            }
        });
        return setting;
    }

    private void showOutcomes(Preview preview) {
        outcomes.getChildren().clear();
        if (!preview.outcomes().isEmpty()) {
            outcomes.getChildren().add(Controls.label("What each outcome means", "settings-heading"));
        }
        preview.outcomes().forEach((word, meaning) -> {
            Choice<OutcomeMeaning> choice = new Choice<>(
                    List.of(OutcomeMeaning.values()), chosen -> model.change(edit -> edit.outcome(word, chosen)));
            choice.reset(meaning);
            ComboBox<OutcomeMeaning> box = Controls.choice(choice, OutcomeMeaning::label);
            box.setTooltip(Controls.tooltip(meaning.label()));
            box.getStyleClass().add("outcome-choice");
            outcomes.getChildren().add(Controls.setting(word, box));
        });
    }
}
