package app.ringside.ui.data;

import app.ringside.data.Dataset;
import app.ringside.data.InputException;
import app.ringside.data.Origin;
import app.ringside.data.internal.Account;
import app.ringside.importing.ImportQuestion;
import app.ringside.importing.internal.matching.Expectation;
import app.ringside.report.internal.inspect.ReadingStanding;
import app.ringside.ui.common.Controls;
import app.ringside.ui.common.Workspace;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** Asks for the one figure that confirms a reading or puts it right, and says so once it is confirmed. */
final class TotalPane extends VBox {
    /** A total cannot settle these. */
    private static final Set<ImportQuestion.Topic> OF_DATES =
            Set.of(ImportQuestion.Topic.DATE_ORDER, ImportQuestion.Topic.DATE_COLUMN, ImportQuestion.Topic.YEAR);

    private final TextField calls = field("expect-calls", "Calls");
    private final TextField answered = field("expect-answered", "Answered (optional)");
    private final TextField abandoned = field("expect-abandoned", "Abandoned (optional)");
    private final TextField day = field("expect-day", "Whole file, or yyyy-mm-dd");

    TotalPane(DataViewModel model, Workspace workspace) {
        ObservableValue<Origin> origin =
                workspace.scopeProperty().map(Workspace.Scope::dataset).map(Dataset::origin);
        ObservableValue<Boolean> settled = model.pending().map(waiting -> !waiting);
        ObservableValue<Boolean> asks = model.pending()
                .flatMap(waiting -> waiting
                        ? model.refusalProperty()
                                .map(refusal -> refusal instanceof ImportQuestion question
                                        && !OF_DATES.contains(question.topic()))
                        : origin.map(open -> !ReadingStanding.isConfirmed(open)))
                .orElse(false);
        Runnable check = () -> {
            List<String> texts = Stream.of(calls, answered, abandoned, day)
                    .map(field -> field.getText().strip())
                    .toList();
            model.expect(() ->
                    new Expectation(total(texts.get(0)), total(texts.get(1)), total(texts.get(2)), date(texts.get(3))));
        };
        Stream.of(calls, answered, abandoned, day).forEach(field -> field.setOnAction(event -> check.run()));
        model.readingProperty()
                .map(Reading::sources)
                .subscribe(sources -> Stream.of(calls, answered, abandoned, day).forEach(TextField::clear));
        FlowPane fields = Controls.styled(
                "total-fields",
                new FlowPane(
                        calls,
                        answered,
                        abandoned,
                        day,
                        Controls.withId("expect", Controls.button("Check", Feather.CHECK, check, Styles.ACCENT))));
        Hyperlink confirm = Controls.withId("confirm", new Hyperlink("The totals above are right"));
        confirm.setOnAction(event -> model.confirm(Account.Standing.BY_WORD));
        HBox heading = Controls.styled(
                "total-line",
                new HBox(
                        Controls.label("How many calls does your phone system report?", Styles.TEXT_BOLD),
                        Controls.shownWhen(confirm, settled)));
        ObservableValue<String> miss = model.mismatchProperty()
                .map(cause -> cause instanceof ImportQuestion question ? question.prompt() : cause.getMessage())
                .orElse("");
        Label standing = Controls.withId(
                "standing",
                Controls.paragraph(origin.map(ReadingStanding::inWords).orElse(""), "reading-text"));
        getChildren()
                .addAll(
                        Controls.shownWhen(standing, settled),
                        Controls.shownWhen(
                                Controls.styled(
                                        "total-question",
                                        new VBox(
                                                heading,
                                                fields,
                                                Controls.shownWhen(
                                                        Controls.withId("mismatch", Controls.paragraph(miss)),
                                                        model.mismatchProperty().isNotNull()),
                                                Controls.withId(
                                                        "nearest", new QuestionPane(model, model.mismatchProperty())))),
                                asks));
        getStyleClass().add("total");
        asks.subscribe(open -> pseudoClassStateChanged(PseudoClass.getPseudoClass("asking"), open));
        Controls.shownWhen(this, settled.flatMap(isSettled -> isSettled ? workspace.hasData() : asks));
        setMinHeight(USE_PREF_SIZE);
        VBox.setMargin(this, new Insets(4, 0, 4, 0));
    }

    private static TextField field(String id, String prompt) {
        TextField field = Controls.withId(id, new TextField());
        field.setPromptText(prompt);
        field.setAccessibleText(prompt);
        field.setPrefWidth(Math.max(90, 30 + 7 * prompt.length()));
        return field;
    }

    /** A total is whole, so any mark in it groups thousands. */
    private static double total(String text) {
        InputException.unless(
                text.matches("\\d{0,15}|\\d{1,3}([,.'\\h]\\d{3})+"),
                "\"" + text + "\" is not a whole number of calls.");
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text.replaceAll("\\D", ""));
    }

    private static @Nullable LocalDate date(String text) {
        try {
            return text.isEmpty() ? null : LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new InputException("Write the day as yyyy-mm-dd, or leave it blank for the whole file.", e);
        }
    }
}
